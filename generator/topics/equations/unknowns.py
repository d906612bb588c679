"""Reads `unknowns`, and settles which temperatures among them are differences."""

import re
from contextlib import suppress
from dataclasses import replace

from sympy import Expr, Symbol

from generator.bank.dimensions import TEMPERATURE
from generator.bank.expressions import parse
from generator.bank.givens import between_of, declared
from generator.bank.scope import Scope
from generator.bank.symbols import names_a_difference
from generator.bank.temperatures import shift_of
from generator.bank.units import read_unit
from generator.errors import InputError
from generator.topics.equations.schema import EquationsKeys

_SOUNDS_LIKE_A_DIFFERENCE = re.compile(r"(?i)rise|drop|diff|change|lmtd|excess|superheat|subcool")


def declare_unknowns(scope: Scope, keys: EquationsKeys) -> None:
    differences = _differences(scope, keys)
    for name, own in keys.unknowns.items():
        where = scope.where("unknowns", name)
        if re.match(r"[-+]?\d(?!/|$)|[02-9]$", own.unit) and not own.unit.startswith("1 /"):
            raise InputError(
                f"The unknown '{name}' has a value.", "Write its unit alone, or move it under 'given'.", where
            )
        own = own.model_copy(update={"difference": True}) if name in differences else own
        given = replace(declared(scope, name, own.unit, own, where), role="solved")
        between = between_of(given, own.between, scope.where("unknowns", name, "between"))
        scope.givens[given.quantity.symbol] = replace(given, between=between)
        scope.results[f"{scope.model}.{name}"] = given.quantity.symbol
    for given in scope.givens.values():
        if given.unit.offset and _SOUNDS_LIKE_A_DIFFERENCE.search(scope.namesakes.as_typed(given.name)):
            cause = f"'{given.name}' is taken as a temperature on its scale."
            scope.file.warn(
                cause, "If it is a difference, add 'difference: true'; if not, rename it.", given.where
            )


def _differences(scope: Scope, keys: EquationsKeys) -> set[str]:
    """Where the author has not said: those whose name says so, and those that the equations make one.

    `theta = T_s - T_inf` holds whatever the zero of the scale only if theta is a difference.
    """
    units = {
        name: read_unit(own.unit, scope.where("unknowns", name))
        for name, own in keys.unknowns.items()
        if not own.unit[:1].isdigit()
    }
    temperatures = {
        Symbol(name, real=True): keys.unknowns[name].difference
        for name, unit in units.items()
        if unit.dimension == TEMPERATURE
    }
    undecided = [symbol for symbol, difference in temperatures.items() if difference is None]
    found = {
        symbol
        for symbol in undecided
        if names_a_difference(symbol.name) or _SOUNDS_LIKE_A_DIFFERENCE.search(symbol.name)
    }
    if len(found) < len(undecided):
        every = {
            symbol for symbol, each in scope.quantities.items() if each.dimension == TEMPERATURE
        } | temperatures.keys()
        points = scope.points | {symbol for symbol, difference in temperatures.items() if not difference}
        gaps = [gap for gap in _gaps(scope, keys) if len(gap.free_symbols & every) > 1]

        def soundness(differences: set[Symbol]) -> int:
            return sum(shift_of(gap, points - differences) == 0 for gap in gaps)

        for symbol in undecided * 2:
            # In a ratio such as Q/T = c ΔT/T_b, a temperature that is named like one is absolute.
            is_a_term = any(gap.is_Add and {symbol, -symbol} & set(gap.args) for gap in gaps)
            if (is_a_term or not symbol.name.startswith("T")) and soundness(found | {symbol}) > soundness(
                found
            ):
                found.add(symbol)
    return {symbol.name for symbol in found}


def _gaps(scope: Scope, keys: EquationsKeys) -> list[Expr]:
    """Of the equations that hold no quantity written out. Any fault in one is reported when it is read."""
    names = (
        {name: Symbol(name, real=True) for name in (*scope.promised, *keys.unknowns)}
        | scope.names
        | scope.results
    )
    gaps = []
    for entry in keys.equations:
        with suppress(InputError):
            formula = parse(entry.equation or "", names, scope.where(), "equation")
            gaps += [] if formula.amounts else [formula.sides[0] - formula.sides[1]]
    return gaps
