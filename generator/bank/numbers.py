"""Numbers as people type them, kept as exact decimals."""

import re
from decimal import Context, Decimal, Inexact
from fractions import Fraction

from generator.bank.keyboard import plain
from generator.bank.misprints import refuse_misprints
from generator.errors import InputError, Location
from generator.spelling import quoted

MOST_DIGITS = 20
MOST_EXPONENT = 100
ROUNDED_DIGITS = 6  # of a converted value that has no exact decimal form

# Arithmetic must not depend on the decimal context of a program that imports hwgen.
EXACT = Context(prec=2 * (MOST_EXPONENT + MOST_DIGITS + 10))

_POWER_OF_TEN = r"10 ?(?:\^|\*\*) ?(?P<%s>[-+]?[0-9]+|[({][-+]?[0-9]+[)}])"
_DIGITS = r"[0-9]{1,3}(?: [0-9]{3})+(?![0-9])(?:\.[0-9]+)?|[0-9]+\.?[0-9]*|\.[0-9]+"
NUMBER = re.compile(
    rf"(?P<sign>[-+]?) ?(?:{_POWER_OF_TEN % 'alone'}"
    rf"|(?P<digits>{_DIGITS})(?:[eE](?P<e>[-+]?[0-9]+)| ?[×xX*·] ?{_POWER_OF_TEN % 'times'})?)"
)
_FRACTION = re.compile(
    r"(?P<sign>[-+]?)(?:(?P<whole>[0-9]{1,6})[ -])?(?P<top>[0-9]{1,6})/(?P<bottom>[1-9][0-9]{0,5})(?![0-9.])"
)
_MORE_NUMBERS = re.compile(r" ?[,;±·'’.×xeE] ?-?[0-9]| (?!1 ?/|1$)[0-9]")
_GROUPED = re.compile(r"^[-+−–]?[$€£]?[1-9][0-9]{0,2}(?:(?:,[0-9]{3}){2,}|,[0-9]{3}(?=\.[0-9]))")


def split_number(text: str, where: Location) -> tuple[Decimal, str]:
    """The number that a text starts with, and the rest of the text."""
    text = _GROUPED.sub(lambda grouped: grouped[0].replace(",", ""), text.strip())
    refuse_misprints(text, where)
    typed = plain(text)
    if fraction := _FRACTION.match(typed):
        return _fraction(fraction, where), _as_unit(typed[fraction.end() :])
    if number := NUMBER.match(typed):
        if _MORE_NUMBERS.match(typed, number.end()):
            remedy = "Write it like 8.5 mm or 8e-3 m. Several values go in a list: choices: [5, 8, 12]."
            raise InputError(f"{quoted(text)} is not a single number with its unit.", remedy, where)
        return decimal_of(number, where), _as_unit(typed[number.end() :])
    remedy = "Write a number and its unit, such as 8 mm. A formula belongs under 'derived'."
    raise InputError(f"{quoted(text)} does not start with a number.", remedy, where)


def decimal_of(number: re.Match[str], where: Location) -> Decimal:
    """The value of a match of NUMBER, with the digits that were typed."""
    digits = (number["digits"] or "1").replace(" ", "")
    exponent = (number["alone"] or number["e"] or number["times"] or "0").strip("(){}")
    if len(digits.replace(".", "").strip("0")) > MOST_DIGITS:
        raise InputError(f"{quoted(number[0])} has more than {MOST_DIGITS} digits.", "Round it.", where)
    value = Decimal(f"{number['sign']}{digits}E{exponent}") if len(exponent) < 6 else None
    if value is None or abs(value.adjusted()) > MOST_EXPONENT:
        remedy = f"Numbers lie between 1e-{MOST_EXPONENT} and 1e{MOST_EXPONENT} in size."
        raise InputError(f"{quoted(number[0])} is too large or too small.", remedy, where)
    return value if value else value.copy_abs()


def nearest_decimal(value: Fraction) -> Decimal:
    """Exactly `value` if twelve digits hold it; else rounded, so that what is printed is what is used."""
    context = Context(prec=12)
    exact = context.divide(value.numerator, value.denominator)
    if context.flags[Inexact]:
        return Context(prec=ROUNDED_DIGITS).divide(value.numerator, value.denominator)
    return exact


def _as_unit(rest: str) -> str:
    """Prose joins a number to its unit with a hyphen, as in an 8-cm wall, and marks inches with primes."""
    return "in" if rest in ('"', "″", "”") else re.sub(r"^-(?=[^\W\d]|°)", "", rest).strip()


def _fraction(typed: re.Match[str], where: Location) -> Decimal:
    value = int(typed["whole"] or 0) + Fraction(int(typed["top"]), int(typed["bottom"]))
    value = -value if typed["sign"] == "-" else value
    if (decimal := nearest_decimal(value)) != value:
        raise InputError(f"{typed[0]} has no exact decimal form.", f"Round it, as {decimal}.", where)
    return decimal
