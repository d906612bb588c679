"""Names for faces and positions, which statements and solutions share."""

from sympy import Expr, Symbol

from generator.solver.steps import Phrase, equal, say
from generator.topics.bodies.model import Body


def face_name(body: Body, side: str, *, is_midplane: bool = False) -> Phrase:
    return say("body.face", geometry=body.geometry, side=side, solid=body.is_solid, mirror=is_midplane)


def place_name(variable: Symbol, position: Expr, face: Phrase | None) -> Phrase:
    """Such as "the right face (x = L)", or only "x = d" where there is no face."""
    return say("body.place", face=face, **_coordinate(variable, position))


def region_place_name(variable: Symbol, position: Expr, *, is_face: bool, is_axis: bool = False) -> Phrase:
    """Such as "the face z = H", "the axis r = 0" or "the center r = 0"."""
    return say("body.region_place", is_face=is_face, is_axis=is_axis, **_coordinate(variable, position))


def _coordinate(variable: Symbol, position: Expr) -> dict[str, object]:
    # Instructors' own phrases may use the two sides apart.
    return {"coordinate": equal(variable, position), "variable": variable, "position": position}
