"""The points that a schematic marks, and walls that lie flat."""

import pytest

from generator.figures.drawing import Drawing
from generator.sheets.compose import statement_blocks
from generator.templating import templates_for
from generator.topics.bodies.drawing import wall as wall_drawing
from tests.support.solving import exercise, wall

GIVEN = "a: 10 mm, b: 0.03 m, k: 2 W/m·K, T_1: 90 °C, T_2: 10 °C"
TWO_LAYERS = wall(
    "{thickness: a, k: k}, {thickness: b, k: k}", left="temperature: T_1", right="temperature: T_2"
)


def schematic(given, model, parts, more="", settings=()):
    return statement_blocks(exercise(given, model, parts, more).variant(settings=settings), templates_for())[
        -1
    ]


@pytest.mark.parametrize(
    ("ask", "places"),
    [
        ("temperature, at: 5 mm", [0.5]),
        ("temperature, at: a", [1]),
        ("temperature, at: 2.5 cm", [1.5]),
        ("temperature, at: center", [4 / 3]),
        ("temperature, at: a + b", [2]),
        ("heat_flux, at: right", [2]),
        ("max_temperature", []),
    ],
)
def test_a_point_is_marked_in_its_layer(monkeypatch, ask, places):
    marked = []
    monkeypatch.setattr(wall_drawing, "draw_points", lambda _, points, on_page: marked.extend(points))
    schematic(GIVEN, TWO_LAYERS, f"{{ask: {ask}}}")
    assert [place for place, _ in marked] == pytest.approx(places)


def test_parts_that_ask_about_one_point_share_its_mark():
    figure = schematic(GIVEN, TWO_LAYERS, "{ask: temperature, at: 5 mm}, {ask: heat_flux, at: 5 mm}")
    assert "Marked points: (a, b) x equals 5 millimeters." in figure.alt


def test_the_mark_of_an_unknown_position_does_not_give_it_away(monkeypatch):
    targets = []
    monkeypatch.setattr(Drawing, "target", lambda _, at: targets.append(at))
    given = f"{GIVEN}, T_d: 50 °C, d: {{unknown: mm, between: [0, 10]}}"
    model = wall("{thickness: a, k: k}", left="temperature: T_1", right="temperature: T_2")
    measured = "measured: [{quantity: temperature, at: d, equals: T_d}]"
    for reading in (20, 80):
        schematic(given, model, "{ask: value, of: d}", measured, [f"T_d={reading} °C"])
    first, second = targets
    assert first == second


def test_a_roof_has_its_named_top_face_above_its_bottom_one(monkeypatch):
    heights = {}
    monkeypatch.setattr(
        Drawing, "figure", lambda self, *_: heights.update({x.text: box.top for box, x in self.labels})
    )
    model = wall(
        "{thickness: a, k: k}", bottom="temperature: T_1, name: ceiling", top="temperature: T_2, name: deck"
    )
    schematic(GIVEN, model, "{ask: heat_flux}")
    assert heights["Deck"] < heights["Ceiling"]
