"""Reads `require`: comparisons that every draw must meet."""

from collections.abc import Iterator
from typing import Any, cast

from sympy import Expr, Float, Symbol

from generator.bank.dimensions import NUMBER
from generator.bank.expressions import Formula
from generator.bank.formulas import dimension_in, read_formula, readings_of, units_in
from generator.bank.problem import Requirement
from generator.bank.scope import Scope
from generator.bank.systems import describe
from generator.bank.temperatures import shift_of
from generator.errors import InputError, Location
from generator.spelling import quoted


def read_requirement(scope: Scope, text: str, where: Location) -> Iterator[Requirement]:
    formula = read_formula(scope, text, where, form="comparison")
    for given in scope.givens_behind(formula.sides):
        if given.role == "symbolic":
            raise InputError(f"'{given.name}' has no value to compare.", "Give it one.", where)
    for left, relation, right in zip(formula.sides, formula.relations, formula.sides[1:], strict=False):
        _check_dimensions(scope, formula, left, right)
        amounts = _amounts_in_si(scope, formula, left - right)
        yield Requirement(
            " ".join(text.split()),
            left.xreplace(amounts),
            cast(Any, relation),
            right.xreplace(amounts),
            where,
        )


def _check_dimensions(scope: Scope, formula: Formula, left: Expr, right: Expr) -> None:
    dimensions = [dimension_in(scope, formula, side) for side in (left, right)]
    # Zero needs no unit, except on a temperature scale.
    with_zero = (left.is_zero or right.is_zero) and shift_of(left - right, scope.points) not in (1, -1)
    with_zero = with_zero or ((left.is_zero or right.is_zero) and bool(formula.amounts))
    if dimensions[0] != dimensions[1] and not with_zero:
        cause = f"{quoted(formula.text)} compares {describe(dimensions[0])} with {describe(dimensions[1])}."
        remedy = (
            "Write the number with its unit." if NUMBER in dimensions else "Check the units of each side."
        )
        raise InputError(cause, remedy, formula.where)


def _amounts_in_si(scope: Scope, formula: Formula, gap: Expr) -> dict[Symbol, Expr]:
    """The two sides are alike, both points or both differences, so the gap between them is a difference."""
    readings = [
        {
            symbol: Float(unit.to_si(float(formula.amounts[symbol].value)))
            for symbol, unit in units_in(formula, points).items()
        }
        for points in readings_of(scope, formula, gap, {0})
    ]
    others = dict.fromkeys(gap.free_symbols, Float(1.5))
    gaps = [gap.xreplace(others | reading) for reading in readings]
    if any(abs(other - gaps[0]) > 1e-6 for other in gaps[1:] if other.is_finite and gaps[0].is_finite):
        cause = f"In {quoted(formula.text)} it is unclear which temperature is a difference."
        raise InputError(cause, "Write them all in the same unit.", formula.where)
    return readings[0]
