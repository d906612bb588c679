"""The units that a sheet is worked in."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from generator.bank import dimensions
from generator.bank.dimensions import CURRENT, ENERGY, POWER, TEMPERATURE, Dimension, Unit
from generator.bank.unit_names import NAMED_UNITS
from generator.bank.units import read_unit, unit_of
from generator.errors import Location

_NAMES = {
    dimensions.LENGTH: "a length",
    dimensions.AREA: "an area",
    dimensions.VOLUME: "a volume",
    dimensions.MASS: "a mass",
    dimensions.TIME: "a time",
    dimensions.TEMPERATURE: "a temperature",
    dimensions.ENERGY: "an energy",
    dimensions.POWER: "a heat rate",
    dimensions.HEAT_FLUX: "a heat flux",
    dimensions.GENERATION: "a heat rate per volume",
    dimensions.CONDUCTIVITY: "a conductivity",
    dimensions.FILM_COEFFICIENT: "a heat transfer coefficient",
    dimensions.DENSITY: "a density",
    dimensions.SPECIFIC_HEAT: "a specific heat",
    dimensions.DIFFUSIVITY: "a diffusivity",
    dimensions.FORCE: "a force",
    dimensions.PRESSURE: "a pressure",
    dimensions.LENGTH / dimensions.TIME: "a speed",
}
_MECHANICAL = {
    dimensions.FORCE: ("N", "lbf"),
    dimensions.PRESSURE: ("Pa", "psi"),
    dimensions.PRESSURE * dimensions.TIME: ("Pa*s", "lbm/ft*s"),
    dimensions.FORCE / dimensions.LENGTH: ("N/m", "lbf/ft"),
    dimensions.FORCE / dimensions.VOLUME: ("N/m^3", "lbf/ft^3"),
    dimensions.LENGTH / dimensions.TIME**2: ("m/s^2", "ft/s^2"),
    dimensions.LENGTH / dimensions.TIME: ("m/s", "ft/s"),
}


@dataclass(frozen=True)
class UnitSystem:
    """m, s, kg, J, W and °C, or ft, h, lbm, Btu, Btu/h and °F; K or R where `absolute`."""

    english: bool
    absolute: bool
    celsius: bool = False  # the givens write W/(m·°C), so a difference is in °C and not in K
    mechanical: bool = False  # J/m³ is a pressure, and J/m a force

    def unit(self, dimension: Dimension, is_point: bool = False) -> Unit:
        return _working_unit(self, dimension, is_point and dimension == TEMPERATURE)


def describe(dimension: Dimension, as_unit: bool = False) -> str:
    """For a message: "a heat flux (W/m²)"."""
    if dimension == dimensions.NUMBER:
        return "a plain number"
    unit = UnitSystem(english=False, absolute=True, mechanical=True).unit(dimension).text
    if as_unit:
        return unit
    return f"{_NAMES[dimension]} ({unit})" if dimension in _NAMES else f"a quantity in {unit}"


@cache
def _working_unit(system: UnitSystem, dimension: Dimension, is_point: bool) -> Unit:
    if system.mechanical and dimension in _MECHANICAL:
        return read_unit(_MECHANICAL[dimension][system.english], Location("the table of units"))
    leading = _electrical(dimension) if dimension.current else _thermal(dimension, system.english)
    leading = {"$": Fraction(dimension.money)} | leading | {"mol": Fraction(dimension.substance)}
    for symbol, power in leading.items():
        dimension /= NAMED_UNITS[symbol].dimension ** power
    if system.english:
        rest = {"h": dimension.time, "lbm": dimension.mass, "ft": dimension.length}
    else:
        rest = {"kg": dimension.mass, "m": dimension.length, "s": dimension.time}
    powers = leading | rest | {_degree(system, dimension, is_point): dimension.temperature}
    return unit_of(
        [(NAMED_UNITS[name], Fraction(power)) for name, power in powers.items() if power], is_point
    )


def _degree(system: UnitSystem, dimension: Dimension, is_point: bool) -> str:
    is_absolute = (
        system.absolute or abs(Fraction(dimension.temperature)) > 2
    )  # as in the Stefan-Boltzmann constant
    if system.english:
        return "R" if is_absolute else "°F"
    return "°C" if not is_absolute and (is_point or system.celsius) else "K"


def _thermal(dimension: Dimension, english: bool) -> dict[str, Fraction]:
    """The power of J, W or Btu that a heat-transfer book would write."""
    power = Fraction(0)
    if dimension.mass:
        if dimension.time / dimension.mass <= ENERGY.time:
            power = Fraction(dimension.mass)
    elif dimension.length * dimension.time < 0:  # per mass, like a specific heat
        whole = min(abs(Fraction(dimension.length)), abs(Fraction(dimension.time))) // 2
        power = Fraction(whole if dimension.length > 0 else -whole)
    is_rate = power and dimension.time / power <= POWER.time
    return {"Btu" if english else "W" if is_rate else "J": power}


def _electrical(dimension: Dimension) -> dict[str, Fraction]:
    mass = Fraction(dimension.mass)
    if dimension.current == (POWER / CURRENT**2).current * mass:
        return {"Ω": mass}
    return {"V": mass, "A": dimension.current + mass}
