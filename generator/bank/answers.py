"""Settles each answer's unit, published value and tolerance, once the working units are known."""

from collections import Counter
from dataclasses import replace

from sympy import Expr

from generator.bank.dimensions import LENGTH, TEMPERATURE, Unit
from generator.bank.givens import value_in
from generator.bank.models import FinModel, Model, RegionModel
from generator.bank.numbers import split_number
from generator.bank.problem import Part, Quantity
from generator.bank.schema import PartKeys
from generator.bank.scope import Scope
from generator.bank.systems import UnitSystem
from generator.errors import InputError, Location


def completed(scope: Scope, model: Model, system: UnitSystem, part: Part, keys: PartKeys, index: int) -> Part:
    if part.quantity is None:
        return part
    unit = part.unit or _declared_unit(scope, part.ask.of) or _usual_unit(scope, model, system, part.quantity)
    part = replace(part, unit=unit)
    if keys.expect is not None:
        where = scope.file.where("parts", index, "expect")
        part = replace(
            part,
            expect=value_in(
                unit, keys.expect, where, is_point=bool(part.quantity and part.quantity.is_point)
            ),
        )
    if keys.tolerance is not None:
        part = replace(
            part, tolerance=_tolerance(keys.tolerance, unit, scope.file.where("parts", index, "tolerance"))
        )
    return part


def _declared_unit(scope: Scope, of: Expr | None) -> Unit | None:
    declared = scope.givens.get(of) or scope.derived.get(of)
    return declared.unit if declared else None


def _usual_unit(scope: Scope, model: Model, system: UnitSystem, quantity: Quantity) -> Unit:
    units: list[Unit] = []
    if quantity.dimension == TEMPERATURE:
        scales = [given.unit for given in scope.givens.values() if given.quantity.is_point]
        units = [
            unit if quantity.is_point else replace(unit, offset=0.0)
            for unit, _ in Counter(scales).most_common()
        ]
    elif quantity.dimension == LENGTH:
        lengths = [*scope.givens_behind(_sizes(model)), *scope.givens.values()]
        units = [given.unit for given in lengths if given.unit.dimension == LENGTH]
    return units[0] if units else system.unit(quantity.dimension, quantity.is_point)


def _sizes(model: Model) -> list[Expr]:
    if isinstance(model, RegionModel):
        return [span.high for span in model.spans]
    if isinstance(model, FinModel):
        return [] if model.length is None else [model.length]
    sizes = (size for layer in model.body.layers for size in (layer.thickness, layer.outer_radius))
    return [size for size in sizes if size is not None]


def _tolerance(text: str, unit: Unit, where: Location) -> str:
    text = text.strip().removeprefix("±").removeprefix("+/-")
    value, unit_text = split_number(text, where)
    if value < 0:
        raise InputError("A tolerance cannot be negative.", "Write it like 2% or 0.5 K.", where)
    return f"{value:f}%" if unit_text == "%" else f"{value_in(unit, text, where, is_point=False):f}"
