"""Whether a speed in rpm counts revolutions or stands for an angular speed, which is 2π times as large.

P = Tω and P = 2πNT are both right, so the formulas have to say which is meant. Speeds that a ratio or a sum
joins are read alike.
"""

import math
import re
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, replace

from sympy import Expr, Symbol, pi

from generator.bank.dimensions import ENERGY, LENGTH, NUMBER, TIME, Unit
from generator.bank.problem import Part
from generator.bank.ratios import Ratio, ratios_in, units_of
from generator.bank.scope import Scope
from generator.bank.units import counts_turns, factors_of, symbols_in
from generator.errors import InputError, Location
from generator.spelling import listed

_ANGULAR_NAMES = re.compile(r"(?:omega|Omega|ω|Ω|w|alpha|α|theta|θ|phi|φ)(?:_.*|\d*)")
_TURN_RATE = TIME**-1


@dataclass(frozen=True)
class _Use:
    """A place where the reading matters, and the reading that it calls for."""

    is_angular: bool
    is_sure: bool
    where: Location


def settle_revolutions(scope: Scope, parts: Sequence[Part]) -> list[Part]:
    units = units_of(scope, parts)
    turns = _turning(scope, units)
    angular = {symbol for symbol in units if symbol not in turns and _is_in_radians(symbol, units[symbol])}
    answers = [
        (part.quantity.symbol, part.ask.of, part.ask.where)
        for part in parts
        if part.quantity and part.quantity.symbol in turns and isinstance(part.ask.of, Symbol)
    ]
    ratios = [
        (ratio, where)
        for left, right, where in (*scope.relations, *answers)
        if turns.keys() & (left.free_symbols | right.free_symbols)
        for ratio in ratios_in(left, right)
    ]
    in_radians = frozenset(angular)
    for group in _groups(scope, turns, (ratio for ratio, _ in ratios)):
        own = {symbol: turns[symbol] for symbol in group}
        uses = [use for each in ratios if (use := _use(scope, units, in_radians, own, *each))]
        if _is_angular(scope, group, uses, _is_asked_in_radians(group, parts)):
            angular |= group
    for symbol in angular & scope.givens.keys() & turns.keys():
        scope.givens[symbol] = replace(scope.givens[symbol], unit=_in_radians(scope.givens[symbol].unit))
    for symbol, derived in scope.derived.items():
        if symbol in angular or (symbol not in turns and _is_like(derived.formula, angular)):
            angular.add(symbol)
            scope.derived[symbol] = replace(derived, unit=derived.unit and _in_radians(derived.unit))
    return [_settled(part, angular, turns.keys() - angular) for part in parts]


def _settled(part: Part, angular: Set[Symbol], counts: Set[Symbol]) -> Part:
    if part.unit is None or part.quantity is None:
        return part
    if part.ask.of in counts and symbols_in(part.unit) & {"rad", "°"}:
        return replace(part, unit=replace(part.unit, scale=part.unit.scale / math.tau))
    symbol = part.quantity.symbol
    if symbol in angular or (symbol not in counts and _is_like(part.ask.of, angular)):
        return replace(part, unit=_in_radians(part.unit))
    return part


def _turning(scope: Scope, units: Mapping[Symbol, Unit | None]) -> dict[Symbol, float]:
    """The power of a revolution in each quantity that has one. A derived speed need not state its unit."""
    turns = {symbol: _turns_in(unit) for symbol, unit in units.items() if unit and counts_turns(unit)}
    for symbol, derived in scope.derived.items():
        is_a_rate = derived.unit is None and derived.quantity.dimension == _TURN_RATE
        if is_a_rate and _is_like(derived.formula, turns.keys()):
            turns[symbol] = 1
    return turns


def _groups(scope: Scope, turns: Mapping[Symbol, float], ratios: Iterable[Ratio]) -> list[set[Symbol]]:
    """Those that share a product with no π to convert between them, or a letter, as N_1 and N_2 do."""
    ties = [ratio.powers.keys() & turns.keys() for ratio in ratios if not ratio.power_of_pi]
    named = turns.keys() & (scope.givens.keys() | scope.derived.keys())
    ties += [{other for other in named if _letter(other) == _letter(symbol)} for symbol in named]
    ties += [{symbol} for symbol in turns]
    groups: list[set[Symbol]] = []
    for tie in filter(None, ties):
        joined = tie.union(*(group for group in groups if group & tie))
        groups = [*(group for group in groups if not group & tie), joined]
    return sorted(groups, key=lambda group: min(map(str, group)))


def _letter(symbol: Symbol) -> str:
    return re.sub(r"(?<!^)[_\d].*", "", symbol.name)


def _use(
    scope: Scope,
    units: Mapping[Symbol, Unit | None],
    in_radians: Set[Symbol],
    turns: Mapping[Symbol, float],
    ratio: Ratio,
    where: Location,
) -> _Use | None:
    power = sum(ratio.powers.get(symbol, 0) * own for symbol, own in turns.items())
    if math.isclose(power, 0, abs_tol=1e-9):
        return None
    is_called_angular = any(map(_is_called_angular, ratio.powers.keys() & turns.keys()))
    others = {symbol: own for symbol, own in ratio.powers.items() if symbol not in turns}
    sizes = [own for symbol, own in others.items() if scope.dimensions.get(symbol) == LENGTH]
    if ratio.power_of_pi:
        # Beside a diameter squared or cubed, π may be the circle's and not the revolution's.
        is_round = any(abs(own) > abs(power) for own in sizes)
        is_simple = sum(scope.dimensions.get(symbol) != NUMBER for symbol in others) <= 2 and not is_round
        if is_called_angular and not is_simple:
            return _Use(True, True, where)
        is_sure = not (is_round and any(scope.dimensions.get(symbol, NUMBER).mass for symbol in others))
        return _Use(ratio.power_of_pi * power < 0, is_sure, where)
    if is_called_angular or ratio.is_angle or others.keys() & in_radians:
        return _Use(True, True, where)
    if len(others) == 1 and any(unit and unit.text.endswith("Hz") for unit in map(units.get, others)):
        return _Use(False, True, where)
    has_torque = any(
        unit and unit.dimension == ENERGY and "·" in unit.text for unit in map(units.get, others)
    )
    is_natural_frequency = any(abs(own / power) == 0.5 for own in others.values())
    return _Use(bool(sizes) or has_torque or is_natural_frequency, False, where)


def _is_angular(scope: Scope, group: Set[Symbol], uses: Sequence[_Use], is_asked_in_radians: bool) -> bool:
    if not uses:
        return is_asked_in_radians or any(map(_is_called_angular, group))
    named = [symbol for symbol in (*scope.givens, *scope.derived) if symbol in group]
    subject = listed(f"'{symbol.name}'" for symbol in named) if named else "The answer"
    sure = {use.is_angular: use.where for use in reversed(uses) if use.is_sure}
    if len(sure) > 1:
        cause = (
            f"{subject} would be a count of revolutions here, but an angular speed on line {sure[True].line}."
        )
        remedy = "Keep the two apart: N in rpm, omega in rad/s, and the equation omega = 2*pi*N."
        raise InputError(cause, remedy, sure[False])
    is_angular = next(iter(sure)) if sure else any(use.is_angular for use in uses)
    if doubt := next((use for use in uses if not sure or use.is_angular != is_angular), None):
        reading = "an angular speed, at 2π radians a revolution" if is_angular else "a count of revolutions"
        remedy = (
            "For a count, write the unit 1/min, and 2*pi wherever an angle is meant."
            if is_angular
            else "For an angular speed, add an unknown omega in rad/s, and an equation like omega = 2*pi*N."
        )
        scope.file.warn(f"{subject} {'are' if named[1:] else 'is'} taken as {reading}.", remedy, doubt.where)
    return is_angular


def _is_asked_in_radians(group: Set[Symbol], parts: Sequence[Part]) -> bool:
    return any(part.ask.of in group and part.unit and symbols_in(part.unit) & {"rad", "°"} for part in parts)


def _is_called_angular(symbol: Symbol) -> bool:
    return bool(_ANGULAR_NAMES.fullmatch(symbol.name))


def _is_in_radians(symbol: Symbol, unit: Unit | None) -> bool:
    if unit and symbols_in(unit) & {"rad", "°"}:
        return True
    return _is_called_angular(symbol) and (unit is None or unit.text == "1/s")


def _is_like(formula: Expr | None, angular: Set[Symbol]) -> bool:
    return formula is not None and bool(formula.free_symbols & angular) and not formula.has(pi)


def _turns_in(unit: Unit) -> float:
    return float(sum(power for named, power in factors_of(unit) if named.symbol in ("rev", "rpm")))


def _in_radians(unit: Unit) -> Unit:
    turns = 1 if unit.text.endswith("Hz") else _turns_in(unit)
    return replace(unit, scale=unit.scale * math.tau**turns)
