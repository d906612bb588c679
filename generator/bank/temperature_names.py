"""What the names in an equation say of its temperatures: whether each is a point or a difference."""

import re

from generator.bank.dimensions import ENERGY, MASS, POWER, SUBSTANCE, TEMPERATURE, Unit
from generator.bank.symbols import names_a_difference
from generator.bank.units import symbols_in
from generator.yamlfile import YamlFile

_DIFFERENCE = re.compile(
    r"(?:DT|Dt|dt|[Dd]elta_?t|TD)(?![a-z]{3}).*|(?i:.*lmtd.*|cltd|mtd)"
    r"|(?i:(?:.*_|T|temp)?(?:rise|diff|difference|change|excess|increase|decrease|swing))(?:_.*|\d*)"
)
# A drop may be a droplet, and θ is some books' letter for any temperature.
_PERHAPS_A_DIFFERENCE = re.compile(
    r"(?i:theta|θ|delta|δ|(?:.*_|T)?(?:drop|fall|gain|lift|superheat|subcool(?:ing)?|approach|range))(?:_.*|\d*)"
)
_CONSTANT = re.compile(r"[A-Da-d](?:_\w+|\d*)|lambda")
_ENTROPIES = tuple(each / TEMPERATURE for each in (ENERGY, ENERGY / MASS, ENERGY / SUBSTANCE, POWER))
_CAPACITY_NAME = re.compile(r"(?:[cC][pv]?|m_?c_?p?|UA|hA|G|K)(?:_.*|\d*)")
_ABSOLUTE_NAME = re.compile(r"(?:R[ug]?|k_?B|(?:d|[Dd]elta_?|Δ)?[sS])(?:_.*|\d*)")


def is_called_a_difference(name: str) -> bool:
    return names_a_difference(name) or bool(_DIFFERENCE.fullmatch(name))


def may_name_a_difference(name: str) -> bool:
    return bool(_PERHAPS_A_DIFFERENCE.fullmatch(name)) or is_called_a_constant(name)


def is_called_a_constant(name: str) -> bool:
    """As those of a fitted formula are."""
    return bool(_CONSTANT.fullmatch(name))


def is_called_a_temperature(name: str) -> bool:
    return name.startswith(("T", "t", "theta", "θ"))


def is_marked(file: YamlFile, name: str) -> bool:
    """Whether the author has said which it is."""
    return any(keys[-2:] == (name, "difference") for keys in file.lines)


def is_like_a_capacity(unit: Unit) -> bool:
    return unit.dimension in _ENTROPIES


def acts_on_differences(name: str, unit: Unit) -> bool:
    """True of h, cp, a thermal resistance and an expansion coefficient; false of R, s and σ."""
    degrees = unit.dimension.temperature
    if degrees > 0:
        return degrees == 1 and unit.dimension.mass < 0
    if is_like_a_capacity(unit):
        is_per_degree = bool(symbols_in(unit) & {"°C", "°F"}) and not _ABSOLUTE_NAME.fullmatch(name)
        return is_per_degree or bool(_CAPACITY_NAME.fullmatch(name))
    # A Seebeck coefficient multiplies an absolute temperature in the Peltier effect.
    is_thermoelectric = unit.dimension.current == -1 and "K" in symbols_in(unit)
    return -4 < degrees < 0 and not is_thermoelectric
