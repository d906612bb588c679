"""A fin."""

from dataclasses import dataclass
from typing import Literal

from sympy import Symbol

from generator.errors import Location
from generator.topics.bodies.conditions import Convection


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
