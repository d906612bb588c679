"""Slips with units that balance, and so would give a wrong key without a word."""

from collections.abc import Sequence

import sympy

from generator.algebra.layout import plain
from generator.bank.angles import check_angles
from generator.bank.celsius import check_temperatures
from generator.bank.problem import Part
from generator.bank.ratios import units_of
from generator.bank.scope import Scope
from generator.bank.unit_names import CURRENCIES
from generator.bank.units import symbols_in
from generator.errors import InputError

_CONVERSION_FACTORS = {60: "min", 100: "%", 144: "psi", 778: "Btu", 1000: "k", 3600: "h"}


def check_units(scope: Scope, parts: Sequence[Part]) -> None:
    _refuse_two_currencies(scope)
    if scope.is_system:
        units = units_of(scope, parts)
        check_angles(scope, units)
        check_temperatures(scope, units)
        _doubt_conversions(scope)


def _refuse_two_currencies(scope: Scope) -> None:
    currencies = [
        (CURRENCIES[name], each)
        for each in scope.givens.values()
        for name in symbols_in(each.unit) & CURRENCIES.keys()
    ]
    if other := next((given for currency, given in currencies if currency != currencies[0][0]), None):
        raise InputError(
            f"'{other.name}' is in a second currency.", "Use one currency throughout.", other.where
        )


def _doubt_conversions(scope: Scope) -> None:
    """One that is typed into a formula would be made twice."""
    for left, right, where in scope.relations:
        symbols = left.free_symbols | right.free_symbols
        names = {
            name for symbol in symbols & scope.givens.keys() for name in symbols_in(scope.givens[symbol].unit)
        }
        names |= (
            {"min"}
            if "rpm" in names
            else {"k"}
            if any(name[0] == "k" and name != "kg" for name in names)
            else set()
        )
        names |= {"h"} if "kWh" in names else set()
        exponents = {power.exp for side in (left, right) for power in plain(side).atoms(sympy.Pow)}
        for number in sorted((left.atoms(sympy.Number) | right.atoms(sympy.Number)) - exponents):
            if _CONVERSION_FACTORS.get(float(abs(number))) in names:  # type: ignore[call-overload]
                cause = (
                    f"The {float(abs(number)):g} here looks like a conversion of units, which hwgen makes "
                    "by itself."
                )
                scope.file.warn(cause, "If it is one, remove it: the answer would be wrong.", where)
