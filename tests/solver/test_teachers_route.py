"""Transients and fins take a teacher's route, and print each looked-up value once."""

import math
import re
from decimal import Decimal

import pytest
from pytest import approx
from scipy.special import i1, j0, k1

from generator.bank.units import read_unit
from generator.markup.document import Figure, Table
from generator.sheets.compose import question_blocks
from generator.sheets.numerals import amount
from generator.templating import templates_for
from tests.support.solving import blocks, equations, solve, values, words

GIVEN = "L: 4 cm, k: 1.2 W/m K, alpha: 6e-7 m2/s, T_i: 200 C, T_inf: 20 C"
FLUID, HELD = "{convection: {h: h, T_inf: T_inf}}", "{temperature: T_inf}"
CENTER, ENERGY = "{ask: temperature, at: center, time: t_1}", "{ask: energy_lost, time: t_1}"
FIN = "k: 200 W/m K, T_b: 160 C, T_inf: 28 C, h: 60 W/m2K"
RING = "geometry: annular_fin, inner_radius: r_1, thickness: t, length: r_2 - r_1"
RING_SIZES = "r_1: 20 mm, r_2: 42 mm, t: 1.5 mm"
PIN, PIN_SIZES = "geometry: pin_fin, diameter: D, length: L", "D: 5 mm, L: 30 cm"


def body(geometry, surface=FLUID, method="auto", size="thickness: L"):
    faces = (
        f"left: {{symmetry: true}}, right: {surface}" if geometry == "plane_wall" else f"surface: {surface}"
    )
    layers = f"layers: [{{{size}, k: k, diffusivity: alpha}}]"
    return f"kind: transient, geometry: {geometry}, {layers}, initial: T_i, {faces}, method: {method}"


def fin(shape, tip):
    return f"kind: fin, {shape}, k: k, base: {{temperature: T_b}}, surface: {FLUID}, tip: {tip}"


def design(given, model, unknown, at="center", more_parts=""):
    measured = f"measured: [{{quantity: temperature, at: {at}, time: t_1, equals: T_0}}]"
    return solve(f"{GIVEN}, {given}", model, f"{{ask: value, of: {unknown}}}{more_parts}", measured)


def rows_under(variant, heading):
    """Of each table with this in its header."""
    return [
        [[cell[0].latex if cell else None for cell in row] for row in table.rows]
        for table in blocks(variant, Table)
        if heading in repr(table.header)
    ]


def question(variant):
    return repr(question_blocks(variant, templates_for()))


@pytest.mark.parametrize("geometry", ["plane_wall", "cylinder", "sphere"])
@pytest.mark.parametrize("start", ["T_i", "-20 C"])
def test_a_time_near_the_one_term_limit_comes_from_a_logarithm(geometry, start):
    target = "130 C" if start == "T_i" else "-5 C"
    model = body(geometry).replace("initial: T_i", f"initial: {start}")
    given = f"h: 900 W/m2K, T_0: {target}, t_1: {{unknown: min}}"
    variant = design(given, model, "t_1", more_parts=f", {CENTER}")
    sheet = words(variant)
    assert sheet.index("not known yet") < sheet.index("series solution") < sheet.index("first term alone")
    assert "secant" not in sheet and "sum the series" not in sheet
    assert len(rows_under(variant, "A_n")) == 1


def test_each_correction_can_be_repeated():
    variant = design("T_0: 170 C, t_1: {unknown: min}", body("plane_wall", HELD), "t_1")
    (rows,) = rows_under(variant, "Correction")
    for _, fourier, *_, rest, following in ([float(cell) for cell in row] for row in rows):
        assert rest == approx(-4 / (3 * math.pi) * math.exp(-((1.5 * math.pi) ** 2) * fourier), abs=2e-5)
        assert following == approx(math.log(4 / math.pi / (150 / 180 - rest)) / (math.pi / 2) ** 2, abs=1e-4)


def test_an_early_time_is_still_found_by_trials():
    variant = design("h: 100 W/m2K, T_0: 120 C, t_1: {unknown: min}", body("sphere"), "t_1", "surface")
    assert "secant" in words(variant) and "find the eigenvalues" not in words(variant)


@pytest.mark.parametrize("geometry", ["plane_wall", "cylinder", "sphere"])
def test_eigenvalues_are_tabulated_once(geometry):
    parts = f"{CENTER}, {{ask: temperature, at: 1 cm, time: t_1}}, {{ask: heat_flux, at: 3 cm, time: t_1}}"
    variant = solve(f"{GIVEN}, h: 60 W/m2K, t_1: 3 min", body(geometry), parts)
    assert len(rows_under(variant, "A_n")) == 1


@pytest.mark.parametrize("method", ["one_term", "series"])
def test_the_working_uses_the_digits_that_the_question_gives(method):
    parts = "{ask: temperature, at: right, time: t_1, tolerance: 0.01%}"
    variant = solve(f"{GIVEN}, h: 111 W/m2K, t_1: 15 min", body("plane_wall", method=method), parts)
    supplied = re.findall(r"(?:lambda|A)_1 = ([\d.]+)", question(variant))
    used = " ".join([*equations(variant), repr(rows_under(variant, "A_n"))])
    assert len(supplied) == 2 and set(supplied) <= set(re.findall(r"[\d.]+", used))
    assert "The question" in words(variant) and "root finder" not in words(variant)


@pytest.mark.parametrize(("geometry", "root"), [("sphere", r"n\pi"), ("plane_wall", "2n-1")])
def test_a_held_surface_has_its_eigenvalues_in_the_box(geometry, root):
    variant = solve(GIVEN, body(geometry, HELD), "{ask: profile}")
    (box,) = (latex.replace(" ", "") for latex in equations(variant) if "boxed" in latex)
    assert root in box and "A_n&=" in box
    assert (r"\Theta" in " ".join(equations(variant))) == (geometry == "sphere")


def test_a_depth_is_found_from_one_stated_relation_and_a_flux_is_shown_before_its_integral():
    layers = "layers: [{k: k, diffusivity: alpha}]"
    model = f"kind: transient, geometry: semi_infinite, {layers}, initial: T_i, left: {HELD}"
    variant = design("T_0: 90 C, t_1: 2 h, d: {unknown: cm}", model, "d", "d", f", {ENERGY}")
    assert sum("erf" in latex for latex in equations(variant)) == 2
    assert words(variant).index("at any time") < words(variant).index("Integrate")


def test_trials_of_a_cylinder_list_its_bessel_functions():
    given = "h: {unknown: W/m2K}, T_0: 130 C, t_1: 22 min"
    roots, zeroth, _ = rows_under(design(given, body("cylinder", method="one_term"), "h"), "Trial")[0]
    assert [float(x) for x in zeroth[1:]] == approx([j0(float(x)) for x in roots[1:]], abs=1e-4)
    assert "that go with them" in words(design(given, body("cylinder", method="series"), "h"))


def test_trials_of_an_annular_fin_list_its_bessel_functions():
    given = f"{FIN}, r_1: 20 mm, r_2: {{unknown: mm}}, t: 1.5 mm, Q: 60 W"
    measured = "measured: [{quantity: heat_rate, equals: Q}]"
    variant = solve(given, fin(RING, "insulated"), "{ask: value, of: r_2}", measured)
    arguments, first, second = ([float(x) for x in row[1:]] for row in rows_under(variant, "Trial")[0])
    assert (first, second) == (approx(i1(arguments), rel=1e-3), approx(k1(arguments), rel=1e-3))


@pytest.mark.parametrize("tip", ["insulated", "corrected_length", "convection"])
@pytest.mark.parametrize(("sizes", "shape"), [(RING_SIZES, RING), (PIN_SIZES, PIN)])
def test_a_heat_rate_follows_from_an_earlier_efficiency(sizes, shape, tip):
    variant = solve(f"{FIN}, {sizes}", fin(shape, tip), "{ask: efficiency}, {ask: heat_rate}")
    turned = solve(f"{FIN}, {sizes}", fin(shape, tip), "{ask: heat_rate}, {ask: efficiency}")
    assert values(variant) == approx(values(turned)[::-1])
    assert "efficiency times" in words(variant) and "outer radius" not in words(variant)
    assert len(rows_under(variant, "Argument")) == (shape == RING)


def test_the_gradient_is_set_to_zero_at_the_coolest_point():
    variant = solve(f"{FIN}, {PIN_SIZES}", fin(PIN, "{temperature: 120 C}"), "{ask: min_location}")
    assert any(re.search(r"frac\{d ?T.*cosh.* = 0$", latex) for latex in equations(variant))


def test_a_fin_formulation_prints_each_relation_once():
    variant = solve(f"{FIN}, {PIN_SIZES}", fin(PIN, "insulated"), "{ask: formulation}")
    boxed = [latex for latex in equations(variant) if "boxed" in latex]
    assert len(boxed) == 3 and sum(r"\theta(0)" in latex for latex in equations(variant)) == 1


@pytest.mark.parametrize(
    ("number", "unit", "word"),
    [("70", "day", "days"), ("4.5", "month", "months"), ("2", "week", "weeks"), ("1", "days", "day")],
)
def test_a_unit_that_is_a_word_agrees_with_its_number(number, unit, word):
    assert amount(Decimal(number), read_unit(unit, None)).endswith(f"{{{word}}}")


def test_like_faces_are_described_once_and_a_comment_does_not_repeat_itself():
    model = body("plane_wall", method="lumped").replace("{symmetry: true}", FLUID)
    variant = solve(f"{GIVEN}, h: 2 W/m2K, t_1: 92000 s", model, CENTER)  # 4.6 time constants
    assert question(variant).count("is exposed to") == 1
    assert words(variant).count("99") == 1


def test_a_schematic_gives_the_diameter_behind_its_radius():
    variant = solve(f"{GIVEN}, D: 37 mm, t_1: 3 min", body("sphere", HELD, size="outer_radius: D/2"), CENTER)
    assert "37" in blocks(variant, Figure)[0].alt


def test_a_conductivity_in_english_units_stands_beside_its_fin():
    given = f"{FIN.replace('200 W/m K', '110 Btu/h ft F')}, {RING_SIZES}"
    variant = solve(given, fin(RING, "insulated"), "{ask: heat_rate}")
    assert "see note" not in blocks(variant, Figure)[0].typst


def test_a_lumped_design_states_its_history_once():
    variant = design("h: 2 W/m2K, T_0: 90 C, t_1: {unknown: h}", body("sphere", method="lumped"), "t_1")
    assert sum("e^{" in latex for latex in equations(variant)) == 1
