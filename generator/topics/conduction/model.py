"""A body in a steady state."""

from dataclasses import dataclass

from generator.errors import Location
from generator.topics.bodies.model import Body


@dataclass(frozen=True)
class SteadyModel:
    body: Body
    where: Location
    initial: None = None
