"""Settles which temperatures are differences, where the author has not said.

`theta = T_s - T_inf` and `Q = h*A*theta` hold whatever the zero of the scale only if theta is one.
"""

from collections.abc import Mapping, Set
from contextlib import suppress
from dataclasses import replace

from sympy import Expr, Pow, Symbol

from generator.bank.dimensions import PRESSURE, TEMPERATURE, Unit
from generator.bank.expressions import parse
from generator.bank.scope import Scope
from generator.bank.temperature_names import (
    acts_on_differences,
    is_called_a_constant,
    is_called_a_difference,
    is_marked,
    may_name_a_difference,
)
from generator.bank.temperatures import shift_of
from generator.bank.units import read_unit
from generator.errors import InputError, Location
from generator.topics.equations.schema import EquationsKeys


def settle_differences(scope: Scope, keys: EquationsKeys) -> set[str]:
    """Changes the givens that are differences, and names the unknowns that are."""
    unknowns = {
        Symbol(name, real=True): read_unit(own.unit, scope.where("unknowns", name))
        for name, own in keys.unknowns.items()
        if not own.unit[:1].isdigit()
    }
    sought = [symbol for symbol, unit in unknowns.items() if unit.dimension == TEMPERATURE]
    marks = {symbol: keys.unknowns[symbol.name].difference for symbol in sought}
    found = {symbol for symbol in sought if marks[symbol] is None and is_called_a_difference(symbol.name)}
    undecided = [symbol for symbol in sought if marks[symbol] is None and symbol not in found]
    undecided += [
        symbol
        for symbol, given in scope.givens.items()
        if given.quantity.is_point
        and given.role != "solved"
        and may_name_a_difference(given.name)
        and not is_marked(scope.file, given.name)
    ]
    if undecided:
        units = {symbol: given.unit for symbol, given in scope.givens.items()} | unknowns
        points = scope.points | {symbol for symbol in sought if not marks[symbol]}
        gaps, where = _gaps(scope, keys), scope.where("unknowns")
        found |= _shown_by_use(gaps, units, set(sought), points - found, undecided, where)
    for symbol in found & scope.givens.keys():
        given = scope.givens[symbol]
        scope.update(quantity := replace(given.quantity, is_point=False))
        scope.givens[symbol] = replace(given, quantity=quantity, unit=replace(given.unit, offset=0.0))
    return {symbol.name for symbol in found}


def _shown_by_use(
    gaps: list[Expr],
    units: Mapping[Symbol, Unit],
    sought: Set[Symbol],
    points: Set[Symbol],
    undecided: list[Symbol],
    where: Location,
) -> set[Symbol]:
    temperatures = points | {symbol for symbol, unit in units.items() if unit.dimension == TEMPERATURE}
    telling = [gap for gap in gaps if _is_telling(gap, units, temperatures, sought)]

    def soundness(differences: Set[Symbol]) -> int:
        return sum(shift_of(gap, points - differences) == 0 for gap in telling)

    def may_be_one(symbol: Symbol) -> bool:
        if any(_is_radiant(gap, symbol) for gap in gaps):
            return False
        sums = (gap for gap in telling if gap.is_Add and len(gap.free_symbols & temperatures) > 1)
        if any({symbol, -symbol} & set(gap.args) for gap in sums):
            return True
        # In a ratio such as Q/T = c ΔT/T_b, a temperature that is named like one is absolute.
        return not (_is_named_a_point(symbol) or any(_is_of_a_gas(gap, symbol, units) for gap in gaps))

    def merit(trial: Set[Symbol]) -> tuple[int, bool]:
        return soundness(found | trial), not any(map(_is_named_a_point, trial))

    candidates = list(filter(may_be_one, undecided))
    # θ/θ_b needs both at once, and so do the constants of a fitted formula.
    together = {symbol for symbol in candidates if may_name_a_difference(symbol.name)}
    found: set[Symbol] = set()
    while merit(best := max([*({x} for x in candidates), together], key=merit))[0] > soundness(found):
        rivals = (x for x in candidates if x not in best | found and merit({x}) == merit(best))
        if rival := next((x for x in rivals if soundness(found | best | {x}) <= merit(best)[0]), None):
            names = f"{min(best, key=str)} and {rival}"
            cause = f"One of {names} is a temperature difference, and the equations do not show which."
            raise InputError(cause, "Mark that one with 'difference: true'.", where)
        found |= best
    return found


def _is_named_a_point(symbol: Symbol) -> bool:
    return symbol.name.startswith("T") and not may_name_a_difference(symbol.name)


def _is_telling(
    gap: Expr, units: Mapping[Symbol, Unit], temperatures: Set[Symbol], sought: Set[Symbol]
) -> bool:
    """Whether it should hold on any scale. A ratio of two givens, as in Carnot's efficiency, need not."""
    if any(acts_on_differences(symbol.name, units[symbol]) for symbol in gap.free_symbols & units.keys()):
        return True
    own = gap.free_symbols & temperatures
    if any(may_name_a_difference(symbol.name) for symbol in own & sought):
        return True
    return len(own) > 1 and any(symbol in sought or is_called_a_constant(symbol.name) for symbol in own)


def _is_radiant(gap: Expr, symbol: Symbol) -> bool:
    return any(power.base == symbol and power.exp == 4 for power in gap.atoms(Pow))


def _is_of_a_gas(gap: Expr, symbol: Symbol, units: Mapping[Symbol, Unit]) -> bool:
    has_pressure = any(units[each].dimension == PRESSURE for each in gap.free_symbols & units.keys())
    return has_pressure and gap.has(symbol) and not is_called_a_constant(symbol.name)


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
