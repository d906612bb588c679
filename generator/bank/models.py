"""The physical description of an exercise.

Every field is one Symbol: a literal in the file becomes a fixed given, and a formula a derived quantity.
Only a field that varies with position, time or temperature stays an expression.
"""

from collections.abc import Iterator
from dataclasses import dataclass, fields, is_dataclass
from typing import Literal

from sympy import Expr, Symbol

from generator.bank.conditions import Convection, Face
from generator.errors import Location

# The names of these variables cannot be identifiers, so that no given is ever mistaken for one.
COORDINATES = {name: Symbol(f"#{name}", real=True) for name in ("x", "y", "z", "r", "phi", "theta")}
TIME_VARIABLE = Symbol("#t", real=True)
TEMPERATURE_VARIABLE = Symbol("#T", real=True)

Geometry = Literal["plane_wall", "cylinder", "sphere", "semi_infinite"]
Method = Literal["auto", "lumped", "one_term", "series"]


@dataclass(frozen=True)
class Material:
    k: Expr
    generation: Expr | None = None
    density: Symbol | None = None
    cp: Symbol | None = None
    diffusivity: Symbol | None = None


@dataclass(frozen=True)
class Layer:
    """Has a thickness or an outer radius, unless the body is semi-infinite."""

    material: Material
    thickness: Symbol | None
    outer_radius: Symbol | None
    where: Location
    contact_resistance: Symbol | None = None  # between this layer and the one before it
    name: str | None = None  # plain text for the schematic, such as "brick"


@dataclass(frozen=True)
class Body:
    """A one-dimensional body. The centre of a solid cylinder or sphere is an inner face with Symmetry."""

    geometry: Geometry
    layers: tuple[Layer, ...]
    inner: Face
    outer: Face
    inner_radius: Symbol | None = None
    area: Symbol | None = None
    length: Symbol | None = None

    @property
    def power(self) -> int:
        """The n in (1/rⁿ) d/dr (rⁿ k dT/dr)."""
        return {"cylinder": 1, "sphere": 2}.get(self.geometry, 0)

    @property
    def coordinate(self) -> Symbol:
        return COORDINATES["r" if self.power else "x"]

    @property
    def is_solid(self) -> bool:
        return self.power > 0 and self.inner_radius is None


@dataclass(frozen=True)
class SteadyModel:
    body: Body
    where: Location


@dataclass(frozen=True)
class TransientModel:
    body: Body
    initial: Expr
    method: Method
    where: Location


@dataclass(frozen=True)
class FinModel:
    """The coordinate x is the distance from the base, on an annular fin too."""

    geometry: Literal["pin_fin", "straight_fin", "annular_fin"]
    k: Symbol
    base_temperature: Symbol
    convection: Convection
    tip: Literal["infinite", "insulated", "convection", "corrected_length", "temperature"]
    where: Location
    tip_temperature: Symbol | None = None
    length: Symbol | None = None  # left out only where the tip is infinite
    diameter: Symbol | None = None
    thickness: Symbol | None = None
    width: Symbol | None = None  # left out: a straight fin so wide that results are per unit width
    inner_radius: Symbol | None = None


@dataclass(frozen=True)
class Span:
    """The extent of a region along one coordinate.

    An end has no Face where it is no surface: r = 0, a pole, or the seam of a full turn.
    """

    coordinate: Symbol
    low: Expr  # a Symbol, zero, or for an angle a multiple of pi
    high: Expr
    low_face: Face | None
    high_face: Face | None


@dataclass(frozen=True)
class RegionModel:
    """A body in one to three dimensions, which is formulated and not solved. Steady if `initial` is None."""

    geometry: Literal["rectangular", "cylindrical", "spherical"]
    spans: tuple[Span, ...]
    material: Material
    initial: Expr | None
    where: Location


Model = SteadyModel | TransientModel | FinModel | RegionModel


def model_fields(item: object, role: str = "") -> Iterator[tuple[str, Expr]]:
    """Every expression in a model or an ask, with the name of the field that holds it."""
    if isinstance(item, Expr):
        yield role, item
    elif isinstance(item, tuple):
        for member in item:
            yield from model_fields(member, role)
    elif is_dataclass(item):
        owner = "solar_" if getattr(item, "kind", "") == "solar" else ""
        for field in fields(item):
            yield from model_fields(getattr(item, field.name), owner + field.name)
