"""How a fin's solution reads."""

import pytest

from generator.check.survey import faults_in
from generator.loading import read_problem
from generator.sheets.compose import step_records
from generator.templating import templates_for
from generator.variants.exercise import Exercise

SHAPES = {
    "pin": "geometry: pin_fin, diameter: D",
    "plate": "geometry: straight_fin, thickness: D",
    "ring": "geometry: annular_fin, thickness: D, inner_radius: 2 cm",
}
TIPS = ("infinite", "insulated", "convection", "corrected_length", "{temperature: 50 °C}")


def solved(parts="{ask: heat_rate}", shape="pin", tip="insulated", k=200, length=10, base=120):
    """With the defaults, m = 10/m and mL = 1."""
    text = f"""
given: {{D: 1 cm, L: {length} cm, k: {k} W/m K, h: 50 W/m2 K, T_b: {base} °C, T_inf: 20 °C}}
model: {{kind: fin, {SHAPES[shape]}, length: L, k: k, base: {{temperature: T_b}}, tip: {tip},
  surface: {{convection: {{h: h, T_inf: T_inf}}}}}}
parts: [{parts}]
"""
    return Exercise(read_problem(text, "fin", "fin.yaml")).variant()


def sheet(variant):
    steps = step_records(variant, templates_for())
    return " ".join(" ".join([step["text"], *step["equations"]]) for step in steps)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("tip", TIPS)
def test_numbers_come_from_the_standard_result(shape, tip):
    variant = solved(
        "{ask: heat_rate}, {ask: temperature, at: 4 cm}, {ask: efficiency}", shape, tip, length=40
    )
    assert "standard result" in sheet(variant)
    assert "C_1" not in sheet(variant)
    assert faults_in(variant)[0] == []


@pytest.mark.parametrize("tip", TIPS)
def test_an_annular_profile_states_its_constants_and_later_parts_use_it(tip):
    text = sheet(solved("{ask: profile}, {ask: heat_rate}", "ring", tip, length=40))
    assert r"C_2 = \frac" in text
    assert "standard" not in text


def test_a_thick_fin_gets_a_warning_on_the_sheet_and_still_passes_its_check():
    variant = solved(k=0.125)  # Bi = 50 × 0.005/0.125
    assert "Biot number across this fin is 2," in sheet(variant)
    assert "conducts well" not in sheet(variant)
    assert faults_in(variant)[0] == []


def test_a_cold_fin_loses_nothing():
    parts = "{ask: profile}, {ask: min_temperature}, {ask: effectiveness}"
    text = sheet(solved(parts, tip="corrected_length", base=0))
    assert "takes in" in text
    assert not any(word in text for word in ("lost", "loses", "leaves", "gives off"))


def test_the_comment_gives_the_textbook_ratios():
    """ε = 40 tanh 1, η = tanh 1, θ_L/θ_b = 1/cosh 1."""
    text = sheet(solved())
    assert all(words in text for words in ("30.5 times", "76.2%", "64.8%", "More length would help"))


@pytest.mark.parametrize(("length", "verdict"), [(20, "would add little"), (30, "1% at most")])
def test_the_comment_says_when_length_stops_helping(length, verdict):
    """tanh 2 = 0.964 and tanh 3 = 0.995."""
    assert verdict in sheet(solved(length=length))


def test_a_rod_between_equally_hot_walls_is_fed_by_both_alike():
    text = sheet(solved(tip="{temperature: 120 °C}"))
    assert "All the heat leaves the fin by convection; 50" in text


def test_the_coolest_point_of_a_rod_between_walls_needs_no_iteration():
    """With equal ends it is the middle, where θ = θ_b/cosh(mL/2) = 100/cosh 0.5."""
    variant = solved("{ask: min_location, unit: cm}, {ask: min_temperature}", tip="{temperature: 120 °C}")
    assert [answer.value for answer in variant.answers] == pytest.approx([5, 108.6819])
    assert "secant" not in sheet(variant)
