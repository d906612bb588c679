"""A question holds all that its answer needs, in words that are true of the body."""

import math

import pytest

from generator.course.typed_text import typed
from generator.errors import InputError
from generator.markup.document import Heading, Paragraph, blocks_of
from generator.sheets.compose import question_blocks
from generator.templating import templates_for
from tests.support.solving import blocks, exercise, solve, values, wall, words

GIVEN = "L: 10 cm, d: 5 cm, k: 1 W/m K, k_2: 0.5 W/m K, b: 0.002 1/K, T_1: 60 C, T_2: 20 C"
ONE = "{thickness: L, k: k}"
TWO = "{thickness: L, k: k, name: concrete}, {thickness: d, k: k_2, name: foam}"
HOT, COLD = "temperature: T_1", "temperature: T_2"
UPRIGHT = wall(ONE, left=HOT, right=COLD)
ROOF = wall(ONE, top=HOT, bottom=f"name: the ceiling, {COLD}")
TANK = (
    f"kind: steady, geometry: sphere, inner_radius: L, layers: [{ONE}], inner: {{{COLD}}}, outer: {{{HOT}}}"
)
FIN = (
    "kind: fin, geometry: pin_fin, diameter: d, k: k, base: {temperature: T_2}, tip: infinite, "
    "surface: {convection: {h: 10 W/m2 K, T_inf: T_1}}"
)


def question(model, part, more=""):
    sheet = question_blocks(exercise(GIVEN, model, part, more).variant(), templates_for())
    return " ".join(typed(block.content) for block in blocks_of(Paragraph, sheet))


def test_a_flat_wall_has_no_left_or_right():
    part = "{ask: heat_flux, at: ceiling}, {ask: temperature, at: top}"
    variant = solve(GIVEN, ROOF, part)
    text = question(ROOF, part) + words(variant)
    assert values(variant) == pytest.approx([-400, 60])
    assert "The ceiling is at" in text
    assert "heat flows downward" in text
    assert "left" not in text
    assert "right" not in text


@pytest.mark.parametrize(("origin", "interface"), [("top", 50), ("bottom", 30)])
def test_the_layers_start_at_the_origin(origin, interface):
    model = wall(TWO.replace("k: k_2", "k: 0.5 W/m K").replace("k: k,", "k: 3 W/m K,"), top=HOT, bottom=COLD)
    variant = solve(GIVEN, f"{model}, origin: {origin}", "{ask: temperature, at: L}")
    assert values(variant) == pytest.approx([interface])


@pytest.mark.parametrize(
    ("model", "part", "cause"),
    [
        (wall(TWO, top=HOT, bottom=COLD), "{ask: heat_flux}", "upward or downward"),
        (wall(ONE, top=HOT, left=COLD), "{ask: heat_flux}", "has no face 'left'"),
        (ROOF, "{ask: temperature, at: left}", "no place called 'left'"),
        (UPRIGHT, "{ask: heat_flux, direction: up}", "names no direction"),
        (UPRIGHT, "{ask: heat_flux, direction: in}", "'at' a face"),
        (UPRIGHT, "{ask: temperature, at: left, direction: in}", "does not apply"),
    ],
)
def test_a_doubtful_side_is_refused(model, part, cause):
    with pytest.raises(InputError, match=cause):
        exercise(GIVEN, model, part)


@pytest.mark.parametrize(
    ("model", "part", "expected"),
    [
        (ROOF, "heat_flux, direction: down", 400),
        (ROOF, "heat_flux, direction: upward", -400),
        (ROOF, "heat_flux, at: top, direction: in", 400),
        (ROOF, "heat_flux, at: bottom, direction: out", 400),
        (UPRIGHT, "heat_flux, direction: left", -400),
        (TANK, "heat_rate, direction: inward", 4 * math.pi * 40 / (1 / 0.1 - 1 / 0.2)),
        (FIN, "heat_rate, direction: in", 40 * math.sqrt(10 * math.pi**2 * 0.05**3 / 4)),
    ],
)
def test_a_part_names_its_positive_direction(model, part, expected):
    assert values(solve(GIVEN, model, f"{{ask: {part}}}")) == pytest.approx([expected])


def test_heat_gained_is_positive_in_a_body_that_warms():
    model = (
        "kind: transient, geometry: semi_infinite, layers: [{k: k, diffusivity: 1e-6 m2/s}], "
        f"initial: T_2, top: {{{HOT}}}"
    )
    variant = solve(GIVEN, model, "{ask: energy_gained, time: 100 s}")
    assert values(variant) == pytest.approx([2 * 40 * math.sqrt(100 / (math.pi * 1e-6))])


@pytest.mark.parametrize(
    ("model", "text", "is_told"),
    [
        (TANK, "Find the heat rate to the contents.", True),
        (TANK, "Find the heat rate taking outward as positive.", False),
        (f"{UPRIGHT}, area: 1 m2", "Find the heat loss.", False),
        (f"{UPRIGHT}, area: 1 m2", "Find the heat rate.", True),
    ],
)
def test_the_positive_direction_is_told_once(model, text, is_told):
    assert ("Count heat that flows" in question(model, f"{{ask: heat_rate, text: {text}}}")) == is_told


@pytest.mark.parametrize(
    ("part", "is_told"),
    [
        ("temperature, at: d, text: How hot?", False),
        ("temperature, at: d, unit: °F, text: How hot?", True),
        ("temperature, at: d, unit: °F, text: How hot in °F?", False),
        ("temperature, at: d, unit: K, text: How hot in kelvin?", False),
        ("heat_flux, text: Find the loss.", False),
        ("heat_flux, unit: kW/m2, text: Find the loss in winter.", True),
        (r"heat_flux, unit: kW/m2, text: 'Find the loss in $\mathrm{kW/m^2}$.'", False),
    ],
)
def test_a_unit_that_is_not_evident_is_told_once(part, is_told):
    assert ("Give the answer in" in question(UPRIGHT, f"{{ask: {part}}}".replace("?", "."))) == is_told


@pytest.mark.parametrize(
    ("k", "statement", "is_told"),
    [
        ("k*(1 + b*T)", "", True),
        ("k*(1 + b*T)", "statement: A wall.", True),
        ("k*(1 + b*T)", "statement: Take T in kelvin.", False),
        ("k*(1 + b*(T - T_2))", "", False),
    ],
)
def test_the_scale_of_a_formula_is_told_once(k, statement, is_told):
    model = wall(f"{{thickness: L, k: {k}}}", left=HOT, right=COLD)
    assert ("T is in kelvin" in question(model, "{ask: heat_flux}", statement)) == is_told


def test_a_heading_defines_its_place():
    parts = "{ask: temperature, at: L}, {ask: temperature, at: L + d/2}"
    variant = solve(GIVEN, wall(TWO, left=HOT, right=COLD), parts, "statement: A wall.")
    first, second = (text for each in blocks(variant, Heading) if (text := typed(each.content))[0] == "(")
    assert first.endswith("the interface between the concrete and the foam")
    assert "d/2" in second


def test_a_design_takes_the_quadratic_formula_and_no_circular_check():
    model = wall(
        "{thickness: t, k: 20 W/m K, generation: 2e6 W/m3}",
        left="insulated: true",
        right="convection: {h: 500 W/m2 K, T_inf: 30 C}",
    )
    measured = "measured: {quantity: temperature, at: left, equals: 130 C}"
    variant = solve("t: {unknown: mm}", model, "{ask: value, of: t}", measured)
    assert values(variant) == pytest.approx([20])  # 80 K across the film and 20 K in the wall
    assert "quadratic" in words(variant)
    assert "back into" not in words(variant)
