"""Remedies for units that do not agree."""

import re
from fractions import Fraction

from sympy import Number, Symbol

from generator.bank.dimensions import FORCE, MASS, NUMBER, Dimension
from generator.bank.expressions import Formula, dimension_of
from generator.bank.scope import Scope
from generator.bank.systems import describe
from generator.bank.units import factors_of, read_unit
from generator.errors import InputError

ZEROS_OF_SCALES = (273, 273.15, 273.16, 273.2, 459.67, 459.7, 460)
SCALES_ARE_CONVERTED = (
    "Leave the conversion out, and use the temperature itself: hwgen makes it absolute where it must be, "
    "and a part's 'unit' gives it on any scale."
)
_POUND_IS_A_MASS = "lb is a mass: write lbf for a force, as in lbf·ft and lbf/in^2."
_LETTERS_ARE_DEGREES = "C and F alone are degrees: write coulomb or farad."


def likely_slip(scope: Scope, formula: Formula) -> str:
    """The remedy for a known slip that would explain it, if there is one."""
    units = {symbol: given.unit for symbol, given in scope.givens.items()}
    units |= {symbol: read_unit(each.unit, formula.where) for symbol, each in formula.amounts.items()}
    used = set().union(*(side.free_symbols for side in formula.sides))
    numbers = {abs(float(number)) for side in formula.written for number in side.atoms(Number)}
    if used & scope.points and numbers & {*ZEROS_OF_SCALES, 32}:
        return SCALES_ARE_CONVERTED
    dimensions = scope.dimensions | {symbol: unit.dimension for symbol, unit in units.items()}
    as_forces = {
        symbol: dimensions[symbol] * (FORCE / MASS) ** power
        for symbol in used & units.keys()
        for named, power in factors_of(units[symbol])
        if named.symbol == "lbm"
    }
    trials = [as_forces, *({symbol: each} for symbol, each in as_forces.items())] if as_forces else []
    if any(_balances(formula, dimensions | trial) for trial in trials):
        return f"{_POUND_IS_A_MASS} If a mass is meant, its weight is m*g."
    return ""


def misread_unit(subject: str, found: Dimension, wanted: Dimension) -> str:
    """The same for one value, which `subject` quotes."""
    if wanted.current and found.temperature and not wanted.temperature:
        return _LETTERS_ARE_DEGREES
    return _POUND_IS_A_MASS if wanted / found == FORCE / MASS and re.search(r"lbs?\b", subject) else ""


def missing_factor(formula: Formula, left: Dimension, right: Dimension) -> str:
    extra = describe(left / right, as_unit=True)
    if any(Fraction(power).denominator > 1 for power in vars(left / right).values()):
        return (
            f"The left has an extra {extra}. If the formula is empirical, give its constant a unit: multiply "
            f"the right side by a given in {extra}, or its like in the units that the formula was fitted in."
        )
    remedy = f"The left has an extra {extra}. Look for a missing factor or a wrong unit"
    has_decimal = any(number.is_Float for side in formula.sides for number in side.atoms(Number))
    if NUMBER in (left, right) or has_decimal:
        return f"{remedy}; a constant that has a unit must be written with it."
    return f"{remedy}."


def _balances(formula: Formula, dimensions: dict[Symbol, Dimension]) -> bool:
    try:
        return len({dimension_of(side, dimensions) for side in formula.sides if not side.is_zero}) == 1
    except InputError:
        return False
