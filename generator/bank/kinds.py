"""What a quantity is, by its name and its dimension together: a `nu` in m²/s is a kinematic viscosity.

A name with several meanings needs a clue as well: an `epsilon` is an emissivity only beside a T⁴.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from sympy import Expr

from generator.algebra.layout import plain
from generator.bank.dimensions import TEMPERATURE, Dimension, Unit
from generator.bank.problem import Quantity
from generator.bank.relations import Equation
from generator.bank.units import read_unit
from generator.errors import Location
from generator.yamlfile import load_yaml

_TABLE = Path(__file__).with_name("quantities.yaml")
_NOTHING = "(?!)"


@dataclass(frozen=True)
class Kind:
    """The fields are explained in quantities.yaml."""

    unit: Unit
    names: re.Pattern[str]
    maybe: re.Pattern[str]
    clue: re.Pattern[str]
    family: str

    @property
    def takes_any_name(self) -> bool:
        return bool(self.names.fullmatch("?"))

    def is_called(self, name: str, equations: Iterable[str]) -> bool:
        if self.names.fullmatch(name):
            return True
        marked = (re.sub(rf"\b{re.escape(name)}\b", "@", text) for text in equations)
        return bool(self.maybe.fullmatch(name)) and any(map(self.clue.search, marked))


@cache
def kinds() -> dict[str, Kind]:
    return {
        key: Kind(
            read_unit(kind["unit"], Location(_TABLE.name)),
            _with_subscript(kind.get("names", _NOTHING)),
            _with_subscript(kind.get("maybe", _NOTHING)),
            re.compile(kind.get("clue", _NOTHING)),
            kind.get("family", key),
        )
        for key, kind in load_yaml(_TABLE).data.items()
    }


def dimension_of_kind(kind: str) -> Dimension:
    return kinds()[kind].unit.dimension


def kind_of(quantity: Quantity, equations: Iterable[Equation]) -> str | None:
    is_difference = quantity.dimension == TEMPERATURE and not quantity.is_point
    printed = [
        _printed(each.left, each.right)
        for each in equations
        if quantity.symbol in each.left.free_symbols | each.right.free_symbols
    ]
    fitting = (
        key
        for key, kind in kinds().items()
        if kind.unit.dimension == quantity.dimension
        and (kind.family == "temperature_difference") == is_difference
        and kind.is_called(quantity.symbol.name, printed)
    )
    return next(fitting, None)


def _with_subscript(names: str) -> re.Pattern[str]:
    return re.compile(rf"(?:{names})(?:_\w*|\d\w*)?")


@lru_cache(maxsize=1024)
def _printed(left: Expr, right: Expr) -> str:
    return f"{plain(left)} = {plain(right)}"
