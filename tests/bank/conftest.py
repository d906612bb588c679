import pytest

from generator.errors import InputError
from generator.loading import read_problem

_GIVEN = {"L": "8 mm", "k": "15 W/m·K", "T_1": "80 °C", "T_2": "20 °C", "h": "90 W/m^2·K", "q": "500 W/m^2"}
_MODEL = {
    "kind": "steady",
    "geometry": "plane_wall",
    "layers": "[{thickness: L, k: k}]",
    "left": "{temperature: T_1}",
    "right": "{temperature: T_2}",
}


def _text(given=None, model=None, parts="[{ask: profile}]", **top):
    def section(name, usual, changes):
        entries = usual | (changes or {})
        return [f"{name}:", *(f"  {key}: {value}" for key, value in entries.items() if value is not None)]

    others = [f"{key}: {value}" for key, value in top.items()]
    return "\n".join(
        [*section("given", _GIVEN, given), *section("model", _MODEL, model), f"parts: {parts}", *others]
    )


@pytest.fixture(scope="session")
def wall():
    """A wall between two temperatures, with some keys changed; None removes one."""
    return lambda *changes, **more: read_problem(_text(*changes, **more), "wall", "wall.yaml")


@pytest.fixture(scope="session")
def refusal(wall):
    """The message with which that wall is refused, and the line of the file that it points to."""

    def refuse(*changes, **more):
        with pytest.raises(InputError) as caught:
            wall(*changes, **more)
        error = caught.value
        assert error.where.source == "wall.yaml"
        assert error.remedy
        return f"{error.cause}\n{error.remedy}", _text(*changes, **more).split("\n")[
            error.where.line - 1
        ].strip()

    return refuse
