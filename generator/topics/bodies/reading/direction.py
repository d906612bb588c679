"""Reads the direction in which a part counts a heat flow as positive."""

from generator.errors import InputError, Location
from generator.spelling import quoted
from generator.topics.bodies.model import Body, Position

_ALONG_A_WALL = {"left": ("right", "left"), "bottom": ("up", "down"), "top": ("down", "up")}


def read_sense(body: Body | None, word: str, at: Position | None, where: Location) -> int:
    """1 along the coordinate, and -1 against it. A fin has no `body`."""
    senses = _senses(body, at)
    if (stem := word.lower().removesuffix("s").removesuffix("ward")) not in senses:
        remedy = f"Choose from: {', '.join(senses)}."
        if stem in ("in", "out"):
            remedy = f"Ask for it 'at' a face. Or else choose from: {', '.join(senses)}."
        raise InputError(f"{quoted(word)} names no direction of this heat flow.", remedy, where)
    return senses[stem]


def _senses(body: Body | None, at: Position | None) -> dict[str, int]:
    if body is None or body.is_radial:
        return {"out": 1, "in": -1}
    senses = dict(zip(_ALONG_A_WALL[body.origin], (1, -1), strict=True))
    if at == "inner" or body.geometry == "semi_infinite":
        return senses | {"in": 1, "out": -1}
    return senses | {"out": 1, "in": -1} if at == "outer" else senses
