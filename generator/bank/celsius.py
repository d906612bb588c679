"""A temperature in a product is absolute. These are the signs that its author meant it otherwise."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from sympy import Expr, Number, Pow, Symbol, preorder_traversal

from generator.bank.dimensions import TEMPERATURE, Unit
from generator.bank.imbalance import SCALES_ARE_CONVERTED, ZEROS_OF_SCALES
from generator.bank.problem import Given
from generator.bank.ratios import gap_between, ratios_in
from generator.bank.scope import Scope
from generator.bank.temperature_names import (
    acts_on_differences,
    is_called_a_constant,
    is_like_a_capacity,
    is_marked,
    may_name_a_difference,
)
from generator.bank.temperatures import shift_of
from generator.bank.units import is_english
from generator.errors import InputError, Location

_DEGREES_IN_A_DEGREE = {1.8, 5 / 9, 1 / 1.8}
_LEAST_FITTED_OFFSET = 100  # those of Magnus and Antoine are near 240 °C


@dataclass(frozen=True)
class _Relation:
    scope: Scope
    left: Expr
    right: Expr
    where: Location

    @cached_property
    def gap(self) -> Expr:
        return gap_between(self.left, self.right)

    @cached_property
    def points(self) -> list[Symbol]:
        return sorted(self.gap.free_symbols & self.scope.points, key=str)

    @cached_property
    def is_absolute(self) -> bool:
        return shift_of(self.gap, set(self.points)) != 0

    def added_to_points(self, within: Expr) -> Iterator[tuple[Given, Symbol, bool]]:
        """Each fixed temperature with a point in the same sum, and whether the two have the same sign."""
        for total in (part for part in preorder_traversal(within) if part.is_Add):
            signs = {rest: sign > 0 for sign, rest in (term.as_coeff_Mul() for term in total.args)}
            for given in filter(None, map(self.scope.givens.get, signs)):
                own = given.quantity.symbol
                if given.unit.dimension == TEMPERATURE and given.default is not None and not given.choices:
                    others = (point for point in self.points if point in signs and point != own)
                    yield from ((given, point, signs[point] == signs[own]) for point in others)

    def coefficients(self) -> Iterator[tuple[Symbol, Given]]:
        """Each point with a given that multiplies it, and that usually multiplies a difference."""
        for ratio in ratios_in(self.left, self.right):
            for given in filter(None, map(self.scope.givens.get, ratio.powers)):
                if given.role == "known" and acts_on_differences(given.name, given.unit):
                    degrees = ratio.powers[given.quantity.symbol] * given.unit.dimension.temperature
                    yield from ((each, given) for each in self.points if ratio.powers.get(each) == -degrees)


def check_temperatures(scope: Scope, units: Mapping[Symbol, Unit | None]) -> None:
    relations = [each for relation in scope.relations if (each := _Relation(scope, *relation)).points]
    on_scales = {symbol: unit for symbol, unit in units.items() if unit and unit.offset}
    for relation in relations:
        _check_conversions(relation, units)
    absolute = [relation for relation in relations if relation.is_absolute]
    for relation in absolute:
        _refuse_fitted_offsets(relation)
    doubts: dict[Symbol, Location] = {}
    for point, where in _doubtful_points(absolute):
        is_named = point in scope.names.values() or point in scope.results.values()
        if (
            point in on_scales
            and is_named
            and not is_marked(scope.file, scope.namesakes.as_typed(point.name))
        ):
            doubts.setdefault(point, where)
    for point, where in doubts.items():
        name, unit = scope.namesakes.as_typed(point.name), on_scales[point].text
        remedy = (
            f"If it is a difference, give it 'difference: true'. If the formula is one in {unit}, write "
            f"({name} - T_zero), with a given T_zero: 0 {unit}. If it is absolute, give it "
            "'difference: false'."
        )
        scope.file.warn(f"'{name}', in {unit}, is taken as an absolute temperature here.", remedy, where)


def _check_conversions(relation: _Relation, units: Mapping[Symbol, Unit | None]) -> None:
    """T + 273.15 K, and 1.8*T + 32 °F."""
    scales = [unit for point in relation.points if (unit := units.get(point))]
    numbers = {abs(float(number)) for number in relation.gap.atoms(Number)}
    if len(set(map(is_english, scales))) > 1 and numbers & _DEGREES_IN_A_DEGREE:
        cause = "This looks like a conversion between scales of temperature, which would be made twice."
        relation.scope.file.warn(cause, SCALES_ARE_CONVERTED, relation.where)
    for given, point, is_added in relation.added_to_points(relation.gap):
        size = abs(float(given.default or 0))
        is_zero = size in ZEROS_OF_SCALES and is_english(given.unit) == (size > 400)
        if given.quantity.is_point:  # it may well be the temperature of melting ice
            own = units.get(point)
            converts = is_added and relation.is_absolute and own and own.offset and not given.unit.offset
        else:
            converts = any(unit.offset for unit in scales)
        if is_zero and converts:
            cause = f"The {given.default} {given.unit.text} here would convert a temperature a second time."
            if given.is_literal:
                raise InputError(cause, SCALES_ARE_CONVERTED, relation.where)
            relation.scope.file.warn(cause, SCALES_ARE_CONVERTED, relation.where)


def _refuse_fitted_offsets(relation: _Relation) -> None:
    """B/(C + T), where C is in °C, can only be a formula in °C."""
    for power in (each for each in relation.gap.atoms(Pow) if each.exp == -1):
        for given, point, is_added in relation.added_to_points(power.base):
            is_constant = given.is_literal or is_called_a_constant(given.name)
            is_fitted = (
                is_constant and given.unit.text[0] == "°" and (given.default or 0) > _LEAST_FITTED_OFFSET
            )
            if is_fitted and is_added and shift_of(power.base, {*relation.points} - {given.quantity.symbol}):
                unit = given.unit.text
                cause = f"This formula is one in {unit}, but '{point.name}' would be absolute in it."
                remedy = (
                    f"Write each of its temperatures like ({point.name} - T_zero), with a given T_zero: "
                    f"0 {unit}, and give its constants in {unit} 'difference: true'."
                )
                raise InputError(cause, remedy, relation.where)


def _doubtful_points(relations: Sequence[_Relation]) -> Iterator[tuple[Symbol, Location]]:
    uses = [(relation, *pair) for relation in relations for pair in relation.coefficients()]
    for relation, point, given in uses:
        # The zero drops out of a balance of heat, also where each enthalpy has an equation of its own.
        is_heat = given.unit.dimension.mass and not given.unit.dimension.current
        is_shared = any(other == given and each != point for _, each, other in uses)
        is_capacity = is_like_a_capacity(given.unit)
        if not (((is_heat or is_capacity) and len(relation.points) > 1) or (is_capacity and is_shared)):
            yield point, relation.where
    for relation in relations:
        for point in relation.points:
            if may_name_a_difference(relation.scope.namesakes.as_typed(point.name)):
                yield point, relation.where
