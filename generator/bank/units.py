"""Units in textbook spellings, where everything after a slash is the denominator."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

from generator.bank.dimensions import NUMBER, Unit
from generator.bank.keyboard import plain
from generator.bank.numbers import nearest_decimal
from generator.bank.unit_advice import advice_on
from generator.bank.unit_names import ENGLISH, NAMED_UNITS, NamedUnit, unit_from_pint
from generator.errors import InputError, Location
from generator.spelling import quoted

MOST_CHARACTERS = 60
MOST_POWER = 8

Factors = Sequence[tuple[NamedUnit, Fraction]]

_WORD = re.compile(r"[a-z]{1,2}H2O|°?[A-Za-zµΩ]+(?:_[A-Za-z]+)*|[°%$€£¢]")
_POWER = re.compile(
    r" ?(?:\^|\*\*) ?(?:[({](?P<fraction>[-+]?[0-9]+(?:/[1-9][0-9]*|\.[0-9]+)?)[)}]"
    r"|(?P<raised>[-+]?[0-9]+(?:\.[0-9]+)?))|(?P<bare>-?[0-9])"
)
_SEPARATOR = re.compile(r"[ ·*.×-]*")
# What may be run together, as in W/mK and J/kgK.
_RUN = re.compile(r"(Btu|BTU|lbm|kg|kW|kJ|cm|mm|ft|in|hr|lb|[WJmghsΩ]|(?:deg|o)?[KCFR]$)")
# Words that stand for several units. Nm³ is a normal cubic metre, and so is not among them.
_SHORTHANDS = (
    (r"\b([kM]?N)(mm|m|s)(?![A-Za-z]| ?(?:\^|\*\*)? ?3)", r"\1·\2"),
    (r"\b(?:kph|kmh|kmph)\b", "(km/h)"),
    (r"\bcc\b", "(cm^3)"),
    (r"\b(in|ft|[mc]?m)\.? ?H_?[2₂]O\b", r"\1H2O"),
)
_HEAT_RATE = re.compile(r"W|Btu|BTU|cal|J.*[sh]|[sh].*J")
_DEGREE = r"(?:°|\b[Dd]eg(?:rees?)?\.?)"
_SAME_LETTERS = str.maketrans("μΚКС", "µKKC")  # Greek and Cyrillic
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LATEX = {
    "°": r"{}^\circ ",
    "µ": r"\mu ",
    "Ω": r"\Omega ",
    "%": r"\%",
    "$": r"\$",
    "€": r"\text{€}",
    "£": r"\text{£}",
    "¢": r"\text{¢}",
    "_": r"\,",
}


class _UnreadableError(Exception):
    """Holds the word that is not a unit, or nothing where the fault is in the punctuation."""


def read_unit(text: str, where: Location, is_point: bool = False) -> Unit:
    """`is_point` matters only for a bare temperature unit, which then has its scale's zero."""
    try:
        return unit_of(_factors(text), is_point)
    except _UnreadableError as error:
        example = "Write units like mm, °C, W/m^2·K or Btu/h·ft·°F."
        if not error.args:
            raise InputError(f"The unit {quoted(text)} cannot be read.", example, where) from None
        remedy = advice_on(error.args[0]) or example
        raise InputError(f"{quoted(error.args[0])} is not a unit.", remedy, where) from None


def is_unit(text: str) -> bool:
    try:
        return bool(_factors(text))
    except _UnreadableError:
        return False


def unit_of(factors: Factors, is_point: bool = False) -> Unit:
    dimension = math.prod((unit.dimension**power for unit, power in factors), start=NUMBER)
    offset = factors[0][0].offset if is_point and len(factors) == 1 and factors[0][1] == 1 else 0
    return Unit(_text(factors), _latex(factors), dimension, float(_scale(factors)), float(offset))


def convert(value: Decimal, source: Unit, target: Unit) -> Decimal:
    """The same amount in `target`: exact where a short decimal can be, and otherwise rounded."""
    if (source.scale, source.offset) == (target.scale, target.offset):
        return value
    in_si = (Fraction(value) + Fraction(str(source.offset))) * _scale(_factors(source.text))
    return nearest_decimal(in_si / _scale(_factors(target.text)) - Fraction(str(target.offset)))


def factors_of(unit: Unit) -> Factors:
    return _factors(unit.text)


def counts_turns(unit: Unit) -> bool:
    return bool(symbols_in(unit) & {"rev", "rpm"})


def symbols_in(unit: Unit) -> set[str]:
    return {named.symbol for named, _ in _factors(unit.text)}


def is_english(unit: Unit) -> bool:
    return bool(symbols_in(unit) & ENGLISH)


def _scale(factors: Factors) -> Fraction:
    return math.prod((Fraction(unit.scale**power) for unit, power in factors), start=Fraction(1))


@lru_cache(maxsize=1024)
def _factors(text: str) -> Factors:
    typed = plain(text).translate(_SAME_LETTERS).replace("delta_", "").replace("Δ", "")
    # Left apart, the degree would be an angle that multiplies the temperature.
    typed = re.sub(rf"{_DEGREE} ?(?=(?i:celsius|fahrenheit|kelvin|rankine))", "", typed)
    typed = re.sub(rf"{_DEGREE} ?([CFKR])\b|(?<![A-Za-z])([CFKR]) ?{_DEGREE}(?![A-Za-z])", r"°\1\2", typed)
    typed = typed.replace("[", "(").replace("]", ")")
    typed = re.sub(r"\bper\b", "/", typed)
    if len(typed) > MOST_CHARACTERS:
        raise _UnreadableError
    for shorthand, meaning in _SHORTHANDS:
        typed = re.sub(shorthand, meaning, typed)
    if _HEAT_RATE.search(typed):  # W/mC has no millicoulomb
        typed = re.sub(r"(?<![A-Za-z])m([CF])(?![A-Za-z])", r"m·\1", typed)
    factors, rest = _product("" if typed == "dimensionless" else typed)
    if rest or any(abs(power) > MOST_POWER for _, power in factors) or not 1e-60 < _scale(factors) < 1e60:
        raise _UnreadableError
    if any(unit.symbol == "°" for unit, _ in factors) and any(unit.offset for unit, _ in factors):
        raise _UnreadableError
    return tuple((unit, power) for unit, power in factors if power)


def _product(text: str) -> tuple[Factors, str]:
    """Reads up to a closing bracket, and returns what is left."""
    factors: list[tuple[NamedUnit, Fraction]] = []
    sign = 1
    while (text := _SEPARATOR.sub("", text, count=1)) and text[0] != ")":
        if text[0] == "/":
            sign, text = -1, text[1:].lstrip()
        elif re.match(r"1 ?(/|$)", text) and not factors:
            text = text[1:]
            continue
        group, text = _factor(text)
        factors += [(unit, power * sign) for unit, power in group]
    return factors, text


def _factor(text: str) -> tuple[Factors, str]:
    unraised: Factors = []
    if text.startswith("("):
        raised, text = _product(text[1:])
        if not text:
            raise _UnreadableError
        text = text[1:]
    elif word := _WORD.match(text):
        *unraised, last = [(unit, Fraction(1)) for unit in _units_in(word[0])]
        raised, text = [last], text[word.end() :]
    else:
        raise _UnreadableError
    power = Fraction(1)
    if exponent := _POWER.match(text):
        power, text = Fraction(exponent[str(exponent.lastgroup)]), text[exponent.end() :]
    return [*unraised, *((unit, inner * power) for unit, inner in raised)], text


def _units_in(word: str) -> list[NamedUnit]:
    if word in NAMED_UNITS:
        return [NAMED_UNITS[word]]
    if "".join(pieces := _RUN.findall(word)) == word and all(piece in NAMED_UNITS for piece in pieces):
        return [NAMED_UNITS[piece] for piece in pieces]
    if unit := unit_from_pint(word):
        return [unit]
    raise _UnreadableError(word)


def _text(factors: Factors) -> str:
    def raised(symbol: str, power: Fraction) -> str:
        if power.denominator > 1:
            return f"{symbol}^({power})"
        return symbol if power == 1 else symbol + str(power).translate(_RAISED)

    return _quotient([(raised(unit.symbol, abs(power)), power) for unit, power in factors], "·")


def _latex(factors: Factors) -> str:
    def raised(symbol: str, power: Fraction) -> str:
        latex = "".join(_LATEX.get(letter, letter) for letter in symbol).strip()
        return (
            latex if power == 1 else f"{latex}^{power}" if power.denominator == 1 else f"{latex}^{{{power}}}"
        )

    body = _quotient([(raised(unit.symbol, abs(power)), power) for unit, power in factors], r"\cdot ")
    if len(factors) == 1 and factors[0][1] < 0:  # 0.002 1/K would read as two numbers
        body = f"{raised(factors[0][0].symbol, Fraction(1))}^{{{factors[0][1]}}}"
    if body in ("", r"{}^\circ", r"\%"):
        return body
    if degrees := re.fullmatch(r"\{\}\^\\circ ([CF])", body):
        return rf"{{}}^\circ\mathrm{{{degrees[1]}}}"
    return rf"\mathrm{{{body}}}"


def _quotient(written: list[tuple[str, Fraction]], dot: str) -> str:
    above = dot.join(text for text, power in written if power > 0)
    below = [text for text, power in written if power < 0]
    if not below:
        return above
    return f"{above or 1}/" + (below[0] if len(below) == 1 else f"({dot.join(below)})")
