"""Recognises a unit in a formula and says it: "watts per square meter kelvin"."""

import re
from collections.abc import Mapping
from typing import Protocol

from generator.markup import tree
from generator.markup.masking import STAND_INS
from generator.markup.tree import Node, Row, char_of

_UNITS = {"°C": "celsius", "°F": "fahrenheit", "°R": "R", "Ω": "ohm", "hr": "h", "lb": "lbm", "BTU": "Btu"}
_UNITS |= {name: name for name in ("m", "g", "s", "K", "R", "W", "J", "N", "Pa", "A", "V", "L", "h", "min")}
_UNITS |= {name: name for name in ("ft", "in", "Btu", "lbm", "lbf", "Wh", "day", "yr", "psi", "rad", "hp")}
_UNITS |= {
    name: name for name in ("yd", "mil", "mi", "mph", "gal", "gpm", "cfm", "slug", "kip", "ksi", "psf")
}
_UNITS |= {name: name for name in ("Hz", "cal", "therm", "bar", "atm", "mmHg", "inHg", "cP", "cSt", "mol")}
_UNITS |= {name: name for name in ("lbmol", "rev", "rpm", "coulomb", "farad", "Wb", "Ah")}
_UNITS |= {name: name for name in ("tonne", "MMBtu", "eV", "VA", "var", "kgf", "ksf", "cfs", "bbl", "ppm")}
_UNITS |= {name: name for name in ("ppb", "mH2O", "inH2O", "ftH2O")}
_CURRENCIES = {"$": "dollar", "¢": "cent", "€": "euro", "£": "sterling"}
_UNITS |= _CURRENCIES | {"days": "day", "%": "percent", "°": "degree"}
# Alone in a formula these are as likely an element, a point or an entropy.
_AFTER_A_VALUE = {"H": "henry", "S": "siemens", "M": "molar"}
_AFTER_A_PREFIX = _AFTER_A_VALUE | {"C": "coulomb", "F": "farad"}
_PREFIXES = {"G": "giga", "M": "mega", "k": "kilo", "c": "centi", "m": "milli", "μ": "micro", "n": "nano"}
_PREFIXES |= {"h": "hecto", "d": "deci", "p": "pico"}
_ONLY_WITH = {"h": ("Pa",), "d": ("m",), "p": ("F", "C")}  # or ds and pH would be units
_LENGTHS = ("m", "ft", "in", "yd", "mi")
_FACTOR = re.compile(rf"([a-z]+H2O|°?[A-Za-zμΩ]+|[1$¢€£%°])(?:\^([−.\d÷{STAND_INS}]+))?")
_SUPERSCRIPTS = str.maketrans({"²": "^2", "³": "^3", "·": " ", "⋅": " ", "(": " ", ")": " "})


class Wording(Protocol):
    def __call__(self, phrase: str, /, **parts: str) -> str: ...


def unit_length(row: Row, follows_value: bool) -> int:
    """How many nodes at the start of the row are upright, and so may be a unit."""
    length = 0
    while length < len(row) and _is_upright(row[length], follows_value):
        length += 1
    return length


def with_signs_after_amounts(row: Row) -> Row:
    """$0.12/kWh as it is said: 0.12 $/kWh."""
    for place, sign in enumerate(row):
        if _typed_node(sign) in _CURRENCIES and (end := _end_of_amount(row, place + 1)):
            per = row[end : end + 2]
            per = per if len(per) == 2 and char_of(per[0]) == "/" and _is_upright(per[1], True) else ()
            unit = tree.Font("mathrm", (sign, *per))
            return (
                *row[:place],
                *row[place + 1 : end],
                unit,
                *with_signs_after_amounts(row[end + len(per) :]),
            )
    return row


def _end_of_amount(row: Row, start: int) -> int | None:
    """Of 54.20, 1,200 or 3×10⁹."""
    end = start
    while end < len(row) and isinstance(tree.base_of(row[end]), tree.Number):
        after = row[end + 2 : end + 3]
        mark = _typed(row[end + 1 : end + 2])
        is_power = mark == "×" and _typed(after).startswith("10^")
        if not (is_power or (mark == "," and after and isinstance(after[0], tree.Number))):
            return end + 1
        end += 2
    return None


def spoken_unit(row: Row, after: Node | None, say: Wording) -> str | None:
    """Of a row that comes `after` that node. None where the row is not a unit after all."""
    sides = [side.split() for side in _typed(row).translate(_SUPERSCRIPTS).split("/")]
    is_singular = after == tree.Number("1")
    has_value = after is not None and isinstance(tree.base_of(after), tree.Number)
    units = _UNITS | _AFTER_A_VALUE if has_value or len(sides) > 1 else _UNITS
    words = []
    for place, factors in enumerate(sides):
        if place:
            words.append(say("per"))
        counted = [factor for factor in factors if "^−" not in factor][-1:]
        for factor in factors:
            is_plural = not is_singular and not place and factor in counted
            word = _factor(factor, units, is_plural, say)
            if word is None:
                return None
            words.append(word)
    return " ".join(words).strip() if all(sides) else None


def _is_upright(node: Node, follows_value: bool) -> bool:
    match node:
        case tree.Scripts(sub=None):
            return _is_upright(node.base, follows_value)
        case tree.Font(name="mathrm"):
            return True
        case tree.Words():
            return node.text in _CURRENCIES or (follows_value and not node.text.endswith(" "))
    return node == tree.DEGREE


def _typed(row: Row) -> str:
    return "".join(map(_typed_node, row))


def _typed_node(node: Node) -> str:
    match node:
        case tree.Symbol():
            return node.char
        case tree.Number():
            return node.digits
        case tree.Words():
            return node.text
        case tree.Space():
            return " "
        case tree.Font() | tree.Group():
            return _typed(node.body)
        case tree.Fenced():
            return f" {_typed(node.body)} "
        case tree.Scripts(sub=None, sup=tuple(power)):
            return f"{_typed_node(node.base)}^{_typed(power).replace('/', '÷')} "
    return "?"


def _factor(text: str, units: Mapping[str, str], is_plural: bool, say: Wording) -> str | None:
    found = _FACTOR.fullmatch(re.sub(f"H[{STAND_INS}]O", "H2O", text))  # its 2 is masked like any number
    if found is None:
        return None
    symbol, power = found.groups()
    if symbol == "1":
        return ""
    prefix = ""
    first, rest = symbol[0], symbol[1:]
    if symbol not in units and first in _PREFIXES and rest in _ONLY_WITH.get(first, (rest,)):
        prefix, symbol, units = say(f"prefix_{_PREFIXES[first]}"), rest, _UNITS | _AFTER_A_PREFIX
    if symbol not in units:
        return None
    is_inverse = bool(power) and power.startswith("−")
    forms = say(f"unit_{units[symbol]}").split("|")
    name = forms[-1 if is_plural and not is_inverse else 0].strip()
    unit = f"{prefix} {name}" if prefix and name.isupper() else prefix + name  # kilo B T U
    power = (power or "1").removeprefix("−")
    if power in ("2", "3"):
        shape = "area" if power == "2" else "volume"
        unit = (
            say(shape, unit=unit)
            if symbol in _LENGTHS
            else f"{unit} {say('squared' if power == '2' else 'cubed')}"
        )
    elif power != "1":
        unit = f"{unit} {say('power', power=power.replace('÷', '/'))}"
    return f"{say('per')} {unit}" if is_inverse else unit
