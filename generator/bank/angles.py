"""A plain number is an angle in radians, and an angle in degrees needs no converting."""

import math
from collections.abc import Mapping, Set

import sympy
from sympy import Add, Expr, Symbol

from generator.bank.dimensions import Unit
from generator.bank.ranges import ends_of
from generator.bank.ratios import Ratio, gap_between, ratios_in
from generator.bank.scope import Scope
from generator.bank.units import symbols_in
from generator.errors import InputError, Location

_CIRCULAR = (sympy.sin, sympy.cos, sympy.tan)
_INVERSES = (sympy.asin, sympy.acos, sympy.atan)


def check_angles(scope: Scope, units: Mapping[Symbol, Unit | None]) -> None:
    in_degrees = {symbol for symbol, unit in units.items() if unit and "°" in symbols_in(unit)}
    for left, right, where in scope.relations:
        gap = gap_between(left, right)
        if gap.free_symbols & in_degrees and any(
            _converts(each, in_degrees) for each in ratios_in(left, right)
        ):
            cause = "This converts an angle between degrees and radians, which would be done twice."
            remedy = "Leave out the pi/180 or 180/pi: the unit does it. A full turn is 360 deg, or 2*pi."
            raise InputError(cause, remedy, where)
        sums = [total for total in gap.atoms(Add) if _holds_an_angle(total, in_degrees)]
        arguments = [call.args[0] for call in gap.atoms(*_CIRCULAR)]
        for term in sorted({term for angle in (*sums, *arguments) for term in Add.make_args(angle)}, key=str):
            _check_term(scope, term, where)


def _converts(ratio: Ratio, in_degrees: Set[Symbol]) -> bool:
    """Whether it divides an angle in degrees by 180, 360 or 57.3."""
    powers = {ratio.powers[symbol] for symbol in ratio.powers.keys() & in_degrees} & {1, -1}
    for divisor in (ratio.number**-power for power in powers if ratio.number):
        is_rounded = not ratio.power_of_pi and math.isclose(divisor, math.degrees(1), rel_tol=0.004)
        multiples = range(180, 5761, 180) if ratio.power_of_pi else (180, 360)
        if is_rounded or any(math.isclose(divisor, each) for each in multiples):
            return True
    return False


def _holds_an_angle(total: Expr, in_degrees: Set[Symbol]) -> bool:
    terms = (term.as_coeff_Mul()[1] for term in total.args)
    return any(term in in_degrees or isinstance(term, _INVERSES) for term in terms)


def _check_term(scope: Scope, term: Expr, where: Location) -> None:
    if term.is_Number and abs(term) > math.tau:
        number = f"{abs(float(term)):g}"
        cause = f"The angle {number} has no unit, and would be taken in radians."
        raise InputError(cause, f"Write {number} deg, or {number} rad if that is meant.", where)
    if term.is_Integer and abs(term) > 1:
        scope.file.warn(f"The angle {abs(term)} is taken in radians.", "Write deg or rad after it.", where)
    given = scope.givens.get(term.as_coeff_Mul()[1])
    if given and not given.unit.text and not term.as_coeff_Mul()[0].is_Float:
        values = [
            given.default or 0,
            *(ends_of(given.choices) if given.choices else ()),
            *(given.between or ()),
        ]
        if any(abs(float(value) * float(term.as_coeff_Mul()[0])) > math.tau for value in values):
            cause = f"The angle '{given.name}' has no unit, and is taken in radians."
            scope.file.warn(cause, "Give it the unit deg, or rad if that is meant.", given.where)
