"""What a quantity is, by its name and its dimension together: a `nu` in m²/s is a kinematic viscosity."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from generator.bank.dimensions import TEMPERATURE, Dimension, Unit
from generator.bank.problem import Quantity
from generator.bank.units import read_unit
from generator.errors import Location
from generator.yamlfile import load_yaml

_TABLE = Path(__file__).with_name("quantities.yaml")


@dataclass(frozen=True)
class Kind:
    unit: Unit
    names: re.Pattern[str]
    family: str  # those of one family stand for each other when a law is recognised


@cache
def kinds() -> dict[str, Kind]:
    """The first that fits is taken, so the general ones come last."""
    return {
        key: Kind(
            read_unit(unit, Location(_TABLE.name)),
            re.compile(rf"(?:{names})(?:_\w*|\d\w*)?"),
            (*family, key)[0],
        )
        for key, (unit, names, *family) in load_yaml(_TABLE).data.items()
    }


def dimension_of_kind(kind: str) -> Dimension:
    return kinds()[kind].unit.dimension


def kind_of(quantity: Quantity) -> str | None:
    is_difference = quantity.dimension == TEMPERATURE and not quantity.is_point
    fitting = (
        key
        for key, kind in kinds().items()
        if kind.unit.dimension == quantity.dimension
        and (kind.family == "temperature_difference") == is_difference
        and kind.names.fullmatch(quantity.symbol.name)
    )
    return next(fitting, None)
