"""Gives a parsed formula its meaning: a dimension, a kind of temperature, and givens for its amounts."""

from collections.abc import Callable, Collection, Iterator, Set
from contextlib import contextmanager
from dataclasses import dataclass, replace

from sympy import Expr, Pow, Rational, Symbol

from generator.bank import roles
from generator.bank.coherence import CONVERSION_UNIT, WATT_IN_BTU_PER_HOUR, EnglishUnits
from generator.bank.dimensions import LENGTH, NUMBER, TEMPERATURE, TIME, Dimension, Unit
from generator.bank.expressions import Form, Formula, dimension_of, parse
from generator.bank.imbalance import likely_slip, misread_unit
from generator.bank.logarithms import doubt_logarithm
from generator.bank.scope import Scope
from generator.bank.symbols import names_a_difference, names_a_point
from generator.bank.systems import describe
from generator.bank.temperatures import MOST_AMOUNTS, best_readings, shift_of
from generator.bank.units import MOST_POWER, read_unit
from generator.errors import InputError, Location
from generator.spelling import quoted

_MARK_DIFFERENCE = "A temperature difference needs 'difference: true' where it is given."
_AMOUNT_NAMES = {LENGTH: "L_0", TIME: "t_0", TEMPERATURE: "dT"}


@dataclass(frozen=True)
class Meaning:
    expr: Expr
    dimension: Dimension
    is_point: bool


def read_formula(
    scope: Scope, text: str, where: Location, variables: Collection[str] = (), form: Form = "value"
) -> Formula:
    """`variables` are those of the model (a coordinate, say) on which this value may depend."""
    formula = parse(text, scope.usable, where, form)
    used = set().union(*(side.free_symbols for side in formula.written))
    scope.namesakes.refuse_bare(used, where)
    for name, variable in scope.variables.items():
        if name not in variables and any(side.has(variable.symbol) for side in formula.sides):
            remedy = "Write it without. The manual says which fields of a model may vary, and with what."
            raise InputError(f"This value cannot depend on {name}.", remedy, where)
    for symbol in sorted((used & set(scope.results.values())) - scope.givens.keys(), key=str):
        scope.used_results.setdefault(symbol, where)
    for amount in formula.amounts.values():
        own = [name for name in scope.results if amount.unit.replace(" ", "") == f"/{name.partition('.')[2]}"]
        if own:
            cause = f"In {quoted(text)}, {amount.unit[1:].strip()} is read as a unit."
            scope.file.warn(cause, f"For the value that the solution gives that name, write {own[0]}.", where)
    if scope.is_system:
        doubt_logarithm(scope.file, formula)
    return formula


def dimension_in(scope: Scope, formula: Formula, expr: Expr) -> Dimension:
    amounts = {symbol: unit.dimension for symbol, unit in units_in(formula, set()).items()}
    with _blamed_on(formula, lambda: likely_slip(scope, formula)):
        return dimension_of(expr, scope.dimensions | amounts)


def units_in(formula: Formula, points: Set[Symbol]) -> dict[Symbol, Unit]:
    """The unit of each amount, where those in `points` are temperatures on their scales."""
    return {
        symbol: read_unit(amount.unit, formula.where, symbol in points)
        for symbol, amount in formula.amounts.items()
    }


def readings_of(scope: Scope, formula: Formula, expr: Expr, shifts: Set[int]) -> list[frozenset[Symbol]]:
    units = units_in(formula, set())
    amounts = [symbol for symbol, unit in units.items() if unit.dimension == TEMPERATURE and expr.has(symbol)]
    if len(amounts) > MOST_AMOUNTS:
        cause = f"A formula may have at most {MOST_AMOUNTS} temperatures written out in it."
        raise InputError(cause, "Name them under 'given'.", formula.where)
    return best_readings(expr, scope.points, amounts, shifts)


def interpret(
    scope: Scope, formula: Formula, *, is_point: bool | None = None, name: str = "", as_written: bool = False
) -> Meaning:
    """`is_point` says what a temperature must be; if it is None, the formula shows it, or else its name."""
    expr = formula.sides[0]
    dimension = dimension_in(scope, formula, expr)
    if any(abs(power) > MOST_POWER for power in vars(dimension).values()):
        cause = f"The unit of {quoted(formula.text)} has a power above {MOST_POWER}."
        raise InputError(cause, "Check its powers.", formula.where)
    if dimension == TEMPERATURE:
        points = _points_of_temperature(scope, formula, is_point, name)
        is_point = _is_point(scope, formula, points, is_point)
    else:
        points, is_point = readings_of(scope, formula, expr, {0})[0], False
    if shift_of(expr, scope.points | points) != int(is_point):
        scope.needs_absolute = True
    if as_written and scope.is_system:
        expr = formula.written[0]
    expr = expr.xreplace(fixed_amounts(scope, formula, points, formula.amounts.keys(), is_literal=as_written))
    if scope.english and not scope.is_system:
        with _blamed_on(formula):
            expr = EnglishUnits(scope.dimensions, lambda: _conversion(scope, formula.where)).coherent(expr)
    return Meaning(expr, dimension, is_point)


def wanted_kind(difference: bool | None) -> bool | None:
    """A file's `difference` as `is_point`."""
    return None if difference is None else not difference


def require_dimension(subject: str, found: Dimension, wanted: Dimension, where: Location) -> None:
    if found != wanted:
        cause = f"{subject} is {describe(found)}, where {describe(wanted)} is needed."
        remedy = (
            "Write its unit." if found == NUMBER else "Check the units: all that follows a slash is below it."
        )
        raise InputError(cause, misread_unit(subject, found, wanted) or remedy, where)


def _points_of_temperature(
    scope: Scope, formula: Formula, is_point: bool | None, name: str
) -> frozenset[Symbol]:
    expr = formula.sides[0]
    readings = readings_of(scope, formula, expr, {0, 1} if is_point is None else {int(is_point)})
    if len(readings) > 1 and is_point is None and (names_a_point(name) or names_a_difference(name)):
        readings = readings_of(scope, formula, expr, {int(names_a_point(name))})
    # T_1 - 20 °C reads the same either way on its own scale; T_1 - 20 K does not.
    is_relative = all(
        unit.offset for symbol, unit in units_in(formula, readings[0]).items() if symbol in readings[0]
    )
    if len(readings) > 1 and not is_relative and scope.points & expr.free_symbols:
        cause = f"{quoted(formula.text)} could be a temperature or a temperature difference."
        raise InputError(cause, "Say which, with 'difference: true' or 'difference: false'.", formula.where)
    return readings[0]


def _is_point(scope: Scope, formula: Formula, amounts: frozenset[Symbol], wanted: bool | None) -> bool:
    expr, points = formula.sides[0], scope.points | amounts
    shift = shift_of(expr, points)
    if shift is not None and (shift < 0 or (shift > 1 and expr.is_Add)):
        cause = f"{quoted(formula.text)} adds or negates temperatures that are points on a scale."
        raise InputError(cause, _MARK_DIFFERENCE, formula.where)
    if shift == 1 and wanted is False:
        cause = f"{quoted(formula.text)} is a temperature on its scale, not a difference."
        raise InputError(cause, _MARK_DIFFERENCE, formula.where)
    if shift != 0:
        return wanted is not False
    is_radiative = any(power.exp in (Rational(1, 4), 0.25) for power in expr.atoms(Pow))  # (q/σ)^(1/4)
    if is_radiative and points.isdisjoint(expr.free_symbols):
        return wanted is not False
    if wanted:
        cause = f"{quoted(formula.text)} is a temperature difference, where a temperature is needed."
        raise InputError(cause, "Add it to the temperature from which it is measured.", formula.where)
    return False


def fixed_amounts(
    scope: Scope, formula: Formula, points: Set[Symbol], wanted: Set[Symbol], is_literal: bool = True
) -> dict[Symbol, Symbol]:
    """A fixed given for each of the `wanted` quantities that the formula writes out."""
    fixed = {}
    for symbol, unit in units_in(formula, points).items():
        role = roles.signed("a constant", unit.dimension, _AMOUNT_NAMES.get(unit.dimension, "c_1"))
        if symbol in points:
            role = roles.temperature("a temperature", "T_ref")
        if symbol in wanted:
            given = fixed[symbol] = scope.fix(role, formula.amounts[symbol].value, unit, formula.where)
            scope.givens[given] = replace(scope.givens[given], is_literal=is_literal and scope.is_system)
    return fixed


def _conversion(scope: Scope, where: Location) -> Symbol:
    symbol = next((symbol for symbol, given in scope.givens.items() if given.is_conversion), None)
    if symbol is None:
        symbol = scope.fix(
            roles.signed("a factor", NUMBER, "c_W"), WATT_IN_BTU_PER_HOUR, CONVERSION_UNIT, where
        )
        scope.givens[symbol] = replace(scope.givens[symbol], is_conversion=True)
    return symbol


@contextmanager
def _blamed_on(formula: Formula, better_remedy: Callable[[], str] = str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        cause = f"The units of {quoted(formula.text)} do not agree. {error.cause}"
        raise InputError(cause, better_remedy() or error.remedy, formula.where) from None
