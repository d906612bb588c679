"""Numbers and their units in LaTeX."""

import re
from decimal import Decimal

from generator.bank.dimensions import Unit
from generator.variants.rounding import split

_MONEY = re.compile(r"\\mathrm\{(?P<sign>\\\$|\\text\{[€£]\})(?:/(?P<per>.+))?\}")
_SPELLED_OUT = re.compile(r"\\mathrm\{(day|week|month)s?\}")


def numeral(number: Decimal) -> str:
    digits, power = split(number)
    return digits if power is None else rf"{digits}\times10^{{{power}}}"


def in_column(number: Decimal) -> str:
    """With its decimals written out, so that it lines up with its neighbours."""
    return (
        f"{number:f}"
        if -10 <= int(number.as_tuple().exponent) <= 0 and abs(number) < 10**7
        else numeral(number)
    )


def amount(number: Decimal, unit: Unit) -> str:
    if not unit.latex:
        return numeral(number)
    if money := _MONEY.fullmatch(unit.latex):
        return _price(number, money["sign"], money["per"])
    if word := _SPELLED_OUT.fullmatch(unit.latex):
        return rf"{numeral(number)}\ \mathrm{{{word[1]}{'s' * (numeral(number) != '1')}}}"
    if unit.text == "°":
        return numeral(number) + unit.latex
    return numeral(number) + (r"\," if unit.latex.startswith(("{}", r"\%")) else r"\ ") + unit.latex


def _price(number: Decimal, sign: str, per: str | None) -> str:
    """$12.50 and $0.12/kWh."""
    size = abs(number)
    digits = (
        f"{size:.2f}"
        if size.as_tuple().exponent == -1
        else f"{size:f}"
        if 1e-4 < size < 1e9
        else numeral(size)
    )
    return f"{'-' * (number < 0)}{sign}{digits}" + (rf"/\mathrm{{{per}}}" if per else "")
