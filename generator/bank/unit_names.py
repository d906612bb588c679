"""The units that heat-transfer books use, with exact sizes. Pint is asked about any other.

Pint takes a third of a second to start, and gives `C`, `R`, `F` and `mK` meanings that no such book does.
"""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import Any

from generator.bank.dimensions import (
    AREA,
    CURRENT,
    ENERGY,
    LENGTH,
    MASS,
    NUMBER,
    POWER,
    TEMPERATURE,
    TIME,
    VOLUME,
    Dimension,
)


@dataclass(frozen=True)
class NamedUnit:
    symbol: str
    dimension: Dimension
    scale: Fraction
    offset: Fraction = Fraction(0)


_FOOT = Fraction("0.3048")
_POUND = Fraction("0.45359237")
_POUND_FORCE = _POUND * Fraction("9.80665")
_BTU = Fraction("1055.05585262")  # International Table, like the calorie below
_FORCE = ENERGY / LENGTH
_VOLTAGE = POWER / CURRENT
_PREFIXES = {"n": -9, "µ": -6, "m": -3, "c": -2, "d": -1, "k": 3, "M": 6, "G": 9}

# Symbol, dimension, size in SI, the prefixes it takes, and its other spellings.
_ROWS: tuple[tuple[str, Dimension, Fraction | int, str, str], ...] = (
    ("m", LENGTH, 1, "nµmcdk", "meter meters metre metres"),
    ("in", LENGTH, _FOOT / 12, "", "inch inches"),
    ("ft", LENGTH, _FOOT, "", "foot feet"),
    ("yd", LENGTH, _FOOT * 3, "", ""),
    ("mil", LENGTH, _FOOT / 12000, "", "mils"),
    ("L", VOLUME, Fraction(1, 1000), "m", "liter litre"),
    ("g", MASS, Fraction(1, 1000), "mk", ""),
    ("lbm", MASS, _POUND, "", "lb lbs lb_m"),
    ("s", TIME, 1, "µm", "sec secs second seconds"),
    ("min", TIME, 60, "", "mins minute minutes"),
    ("h", TIME, 3600, "", "hr hrs hour hours"),
    ("day", TIME, 86400, "", "d"),
    ("days", TIME, 86400, "", ""),
    ("yr", TIME, 31557600, "", "year years"),
    ("Hz", TIME**-1, 1, "k", ""),
    ("K", TEMPERATURE, 1, "", "°K degK kelvin kelvins Kelvin"),
    ("R", TEMPERATURE, Fraction(5, 9), "", "°R degR rankine Rankine"),
    ("J", ENERGY, 1, "mkMG", "joule joules"),
    ("Wh", ENERGY, 3600, "kM", ""),
    ("cal", ENERGY, Fraction("4.1868"), "k", ""),
    ("Btu", ENERGY, _BTU, "k", "BTU btu"),
    ("therm", ENERGY, _BTU * 100000, "", "therms"),
    ("W", POWER, 1, "µmkMG", "watt watts Watt Watts"),
    ("hp", POWER, 550 * _FOOT * _POUND_FORCE, "", ""),
    ("N", _FORCE, 1, "k", ""),
    ("lbf", _FORCE, _POUND_FORCE, "", ""),
    ("Pa", _FORCE / AREA, 1, "kMG", ""),
    ("bar", _FORCE / AREA, 100000, "", ""),
    ("atm", _FORCE / AREA, 101325, "", ""),
    ("psi", _FORCE / AREA, _POUND_FORCE / (_FOOT / 12) ** 2, "", "psia"),
    ("A", CURRENT, 1, "mk", "amp amps ampere amperes"),
    ("V", _VOLTAGE, 1, "mk", "volt volts"),
    ("Ω", _VOLTAGE / CURRENT, 1, "nµmk", "ohm ohms Ohm Ohms"),
    ("S", CURRENT / _VOLTAGE, 1, "M", ""),
    ("%", NUMBER, Fraction(1, 100), "", "percent"),
    ("rad", NUMBER, 1, "", "radian radians"),
    ("°", NUMBER, Fraction(math.pi) / 180, "", "deg degree degrees"),
)
ENGLISH = frozenset({"in", "ft", "yd", "mil", "lbm", "°F", "R", "Btu", "kBtu", "therm", "lbf", "psi"})


def _named_units() -> dict[str, NamedUnit]:
    celsius = NamedUnit("°C", TEMPERATURE, Fraction(1), Fraction("273.15"))
    fahrenheit = NamedUnit("°F", TEMPERATURE, Fraction(5, 9), Fraction("459.67"))
    units = dict.fromkeys(("°C", "C", "degC", "oC", "celsius", "Celsius", "centigrade"), celsius)
    units |= dict.fromkeys(("°F", "F", "degF", "oF", "fahrenheit", "Fahrenheit"), fahrenheit)
    for symbol, dimension, scale, prefixes, spellings in _ROWS:
        units |= dict.fromkeys((symbol, *spellings.split()), NamedUnit(symbol, dimension, Fraction(scale)))
        for prefix in prefixes:
            size = scale * Fraction(10) ** _PREFIXES[prefix]
            units[prefix + symbol] = NamedUnit(prefix + symbol, dimension, size)
    return units | dict.fromkeys(("um", "micron", "microns"), units["µm"])


NAMED_UNITS = _named_units()
_SHORTEST_FOR_PINT = 4  # its shorter names are mostly constants, which a typing slip would hit
_PINT_DIMENSIONS = {f"[{name}]": name for name in vars(NUMBER)}


@cache
def unit_from_pint(word: str) -> NamedUnit | None:
    if not (word.isascii() and word.replace("_", "").isalpha() and len(word) >= _SHORTEST_FOR_PINT):
        return None
    registry = _registry()
    if not registry.parse_unit_name(word):
        return None
    try:
        zero, one = (registry.Quantity(size, word).to_base_units() for size in (0.0, 1.0))
    except (TypeError, ValueError, AttributeError):  # the bases of Pint's errors
        return None
    if zero.magnitude or one.magnitude <= 0 or not set(one.dimensionality) <= set(_PINT_DIMENSIONS):
        return None
    powers = {_PINT_DIMENSIONS[name]: Fraction(power) for name, power in one.dimensionality.items()}
    dimension, scale = Dimension(**powers), Fraction(f"{one.magnitude:.14g}")
    same = (unit for unit in NAMED_UNITS.values() if (unit.dimension, unit.scale) == (dimension, scale))
    return next((unit for unit in same if not unit.offset), NamedUnit(word, dimension, scale))


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()
