"""Physical dimensions, and units as a scale and an offset from SI."""

from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Dimension:
    length: Fraction | int = 0
    mass: Fraction | int = 0
    time: Fraction | int = 0
    temperature: Fraction | int = 0
    current: Fraction | int = 0
    substance: Fraction | int = 0
    money: Fraction | int = 0

    def __hash__(self) -> int:
        # Hashing a Fraction is slow, and dimensions are looked up for every number of every student.
        return hash((self.length.numerator, self.mass.numerator, self.time.numerator))

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(vars(self).values(), vars(other).values(), strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(*(exponent * power for exponent in vars(self).values()))


NUMBER = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
CURRENT = Dimension(current=1)
SUBSTANCE = Dimension(substance=1)
MONEY = Dimension(money=1)
AREA = LENGTH**2
VOLUME = LENGTH**3
ENERGY = MASS * AREA / TIME**2
FORCE = ENERGY / LENGTH
PRESSURE = FORCE / AREA
POWER = ENERGY / TIME
HEAT_FLUX = POWER / AREA
GENERATION = POWER / VOLUME
CONDUCTIVITY = POWER / LENGTH / TEMPERATURE
FILM_COEFFICIENT = HEAT_FLUX / TEMPERATURE
DENSITY = MASS / VOLUME
SPECIFIC_HEAT = ENERGY / MASS / TEMPERATURE
DIFFUSIVITY = AREA / TIME


@dataclass(frozen=True)
class Unit:
    """`offset` is non-zero only for a point on the Celsius or Fahrenheit scale."""

    text: str  # tidy plain text: "W/(m²·K)", "°C", "" for a pure number
    latex: str  # math mode, no leading space: r"\mathrm{W/(m^2\cdot K)}", r"{}^\circ\mathrm{C}"
    dimension: Dimension
    scale: float = 1.0
    offset: float = 0.0

    def to_si(self, value: float) -> float:
        return (value + self.offset) * self.scale

    def from_si(self, value: float) -> float:
        return value / self.scale - self.offset
