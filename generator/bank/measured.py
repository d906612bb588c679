"""Reads `measured`: what fixes the unknown givens of a design problem."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from generator.bank import roles
from generator.bank.dimensions import ENERGY, HEAT_FLUX, LENGTH, POWER, TEMPERATURE
from generator.bank.fields import read_field
from generator.bank.formulas import dimension_in, interpret, read_formula
from generator.bank.keys import ModelEntry
from generator.bank.parts import read_ask, read_of
from generator.bank.problem import Measurement, Model
from generator.bank.schema import MeasuredKeys
from generator.bank.scope import Scope
from generator.errors import InputError
from generator.spelling import listed

_NAMES = {TEMPERATURE: "T_m", HEAT_FLUX: "q_m", POWER: "Q_m", ENERGY: "Q_m", LENGTH: "L_m"}


def read_measured(
    scope: Scope, models: Mapping[str, Model], entries: Sequence[tuple[MeasuredKeys, ModelEntry]]
) -> tuple[Measurement, ...]:
    unknowns = [given for given in scope.givens.values() if given.role == "unknown"]
    has_laws = any(model.topic.states_laws for model in models.values())  # any of which may fix an unknown
    if unknowns and not entries and not has_laws:
        remedy = "Add, for example, measured: [{quantity: temperature, at: outer, equals: T_s}]"
        raise InputError(f"Nothing fixes the unknown '{unknowns[0].name}'.", remedy, unknowns[0].where)
    if len(unknowns) != len(entries) and not has_laws:
        names = listed(f"'{given.name}'" for given in unknowns) if unknowns else "none"
        cause = (
            f"Each unknown needs one measurement: the file has {len(entries)}, and its unknowns are {names}."
        )
        remedy = "Mark a given like {unknown: W/m^2·K} for each entry under 'measured'."
        raise InputError(cause, remedy, scope.file.where("measured"))
    found = tuple(_measurement(scope, models[entry.name], keys, n) for n, (keys, entry) in enumerate(entries))
    if not scope.is_system and unknowns and unknowns[0] not in scope.givens_behind(scope.in_model):
        cause = f"The model never uses the unknown '{unknowns[0].name}', so no measurement can fix it."
        raise InputError(
            cause, "Use it in 'model', or as the measurement's 'at' or 'time'.", unknowns[0].where
        )
    return found


def _measurement(scope: Scope, model: Model, keys: MeasuredKeys, index: int) -> Measurement:
    path = ("measured", index)
    where = scope.file.where(*path, "equals")
    if (
        keys.quantity not in model.topic.asks
        and keys.quantity in scope.usable.keys() - scope.variables.keys()
    ):
        keys = keys.model_copy(update={"quantity": "value", "of": keys.quantity})
    ask = read_ask(scope, model, keys.quantity, keys, path)
    if not ask.is_number:
        remedy = "Measure a result of the model, such as temperature or heat_flux."
        raise InputError(f"'{keys.quantity}' cannot be measured.", remedy, ask.where)
    if keys.of is not None:
        meaning = interpret(scope, read_of(scope, keys.of, keys, path), as_written=True)
        ask = replace(ask, of=meaning.expr, dimensions=(meaning.dimension,), is_point=meaning.is_point)
    formula = read_formula(scope, keys.equals, where)
    dimension = ask.dimension_like(dimension_in(scope, formula, formula.sides[0]))
    role = roles.signed("the measured value", dimension, _NAMES.get(dimension, "y_m"))
    if ask.is_point:
        role = roles.temperature("the measured temperature", role.name)
    elif formula.sides[0].is_zero:
        return Measurement(ask, scope.zero(role, where))
    equals = read_field(scope, keys.equals, role, where, is_input=ask.of is None)
    if ask.of is not None:
        scope.relate(ask.of, equals, where)
    return Measurement(ask, equals)
