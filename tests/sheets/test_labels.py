"""The words and units that head a part, a given or a column."""

import pytest

from generator.course.typed_text import typed
from generator.markup.document import Heading, ItemList, Table
from tests.support.solving import blocks, solve, wall

LAYER = "{thickness: 5 cm, k: 1 W/m K}"
RADIATING = "convection: {h: 10 W/m2K, T_inf: 20 C}, radiation: {emissivity: 0.9, T_surr: 20 C}"


@pytest.mark.parametrize(("area", "unit"), [("", "W/m²"), (", area: 2 m2", "W")])
def test_a_residual_has_its_unit(area, unit):
    model = wall(LAYER, left="temperature: T_1", right=RADIATING) + area
    variant = solve("T_1: 300 C", model, "{ask: heat_rate}" if area else "{ask: heat_flux}")
    assert typed(blocks(variant, Table)[-1].header[-1]) == f"Left − right ({unit})"


FLUIDS = "T_i: 80 C, T_o: 20 C, h_i: 50 W/m2K, h_o: 10 W/m2K"
INSIDE, OUTSIDE = "convection: {h: h_i, T_inf: T_i}", "convection: {h: h_o, T_inf: T_o}"
PANEL = wall(LAYER, left=INSIDE, right=OUTSIDE)


def labels(variant):
    return {typed(row[0]) for row in blocks(variant, Table)[0].rows}


@pytest.mark.parametrize(
    ("keys", "heading"),
    [
        ("text: Find the boil-off rate.", "Boil-off rate"),
        ("text: 'What is the daily loss, in kg/s? Comment.'", "Daily loss"),
        ("name: evaporation_rate", "Evaporation rate"),
        ("text: How fast does it boil away?", "Mass flow rate"),
    ],
)
def test_a_formula_is_headed_in_words(keys, heading):
    parts = f"{{ask: heat_rate, name: Q}}, {{ask: value, of: Q/h_fg, {keys}}}"
    variant = solve(f"{FLUIDS}, h_fg: 198 kJ/kg", PANEL + ", area: 1 m2", parts)
    assert any(typed(each.content).startswith(f"(b) {heading}") for each in blocks(variant, Heading))


def test_a_coefficient_has_its_place_only_where_there_are_two():
    assert "Left-side convection coefficient" in labels(solve(FLUIDS, PANEL, "{ask: heat_flux}"))
    model = wall(LAYER, left="temperature: T_i", right=OUTSIDE)
    variant = solve("T_i: 80 C, T_o: 20 C, h_o: 10 W/m2K", model, "{ask: heat_flux}")
    assert {"Convection coefficient", "Fluid temperature"} <= labels(variant)


def test_a_specified_value_says_what_it_is():
    model = wall("{thickness: L, k: 1 W/m K}", left=INSIDE, right=OUTSIDE)
    measured = "measured: [{quantity: temperature, at: right, equals: T_max}]"
    variant = solve(f"{FLUIDS}, L: {{unknown: m}}, T_max: 40 C", model, "{ask: value, of: L}", measured)
    assert "Temperature at the right face" in labels(variant)


def test_a_temperature_in_a_conductivity_is_a_reference():
    model = wall(
        "{thickness: 1 m, k: k_0*(1 + b*(T - T_ref))}", left="temperature: 90 C", right="temperature: 0 C"
    )
    variant = solve("k_0: 1 W/m K, b: 0.001 1/K, T_ref: 20 C", model, "{ask: heat_flux}")
    assert "Reference temperature" in labels(variant)


@pytest.mark.parametrize(
    ("part", "ending"),
    [
        ("heat_flux, unit: kW/m2, text: 'Find the loss. Is it safe?'", "Give the heat flux in kW/m²."),
        ("heat_flux, unit: kW/m2, text: Find the loss.", "Give the answer in kW/m²."),
        ("value, of: T_i - T_o, text: Find the drop.", "Find the drop."),
    ],
)
def test_the_note_on_a_unit_is_right_where_it_lands(part, ending):
    (question,) = blocks(solve(FLUIDS, PANEL, f"{{ask: {part}}}"), ItemList)[0].items
    assert typed(question[0].content).endswith(ending)
