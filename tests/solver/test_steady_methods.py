"""A steady sheet takes the short way, and says only what is true. Expected values are worked by hand."""

import math

import pytest
from pytest import approx

from generator.solver.steps import Network
from tests.support.solving import equations, exercise, solve, values, wall, words

GIVEN = (
    "L: 0.1 m, t: 0.02 m, k: 2 W/m K, k_2: 0.4 W/m K, T_1: 400 K, T_2: 300 K, T_3: 280 K, q: 1000 W/m2, "
    "e: 1e5 W/m3, h: 50 W/m2K, b: 0.005 1/K"
)
PLAIN, HEATED = "{thickness: L, k: k}", "{thickness: L, k: k, generation: e}"
VARYING, COVER = "{thickness: L, k: k*(1 + b*T)}", "{thickness: t, k: k_2, name: sheath}"
COOLED = "convection: {h: h, T_inf: T_2}"
ROD = f"kind: steady, geometry: cylinder, layers: [{HEATED}, {COVER}], outer: {{{COOLED}}}"
LEFT, RIGHT = (f"{{ask: temperature, at: {side}, unit: K}}" for side in ("left", "right"))
FLUX = "{ask: heat_flux, at: right}"


def sections(variant):
    return [section.subject for section in variant.solution.derivation.sections]


def networks(variant):
    steps = (step for section in variant.solution.derivation.sections for step in section.steps)
    return [line for step in steps for line in step.lines if isinstance(line, Network)]


def test_the_heat_that_a_core_generates_takes_one_line():
    variant = solve(GIVEN, ROD, "{ask: heat_rate_per_length, at: outer}")
    assert values(variant) == approx([1e5 * math.pi * 0.1**2])
    assert len(equations(variant)) == 1


def test_the_axis_of_a_sheathed_rod_needs_no_differential_equation():
    variant = solve(GIVEN, ROD, "{ask: temperature, at: center, unit: K}")
    assert values(variant) == approx([300 + 500 * (1 / (50 * 0.12) + math.log(1.2) / 0.4) + 125])
    assert "heat equation" not in words(variant) and "through the sheath" in words(variant)
    assert any(r"\int" in line for line in equations(variant))


@pytest.mark.parametrize(("shape", "mean", "moment"), [("1", 1, 1 / 2), ("x/L", 1 / 2, 1 / 3)])
def test_a_wall_that_is_insulated_on_its_far_side(shape, mean, moment):
    model = wall(f"{{thickness: L, k: k, generation: e*{shape}}}", left=COOLED, right="insulated: true")
    assert values(solve(GIVEN, model, RIGHT)) == approx([300 + 200 * mean + 500 * moment])


@pytest.mark.parametrize("is_mirrored", [False, True])
def test_a_linear_conductivity_behind_a_film_is_a_quadratic(is_mirrored):
    faces = dict(
        zip(("left", "right"), ("temperature: T_1", COOLED)[:: -1 if is_mirrored else 1], strict=True)
    )
    variant = solve(GIVEN, wall(VARYING, **faces), LEFT if is_mirrored else RIGHT)
    # 20 (800 - T - T²/400) = 50 (T - 300)
    assert values(variant) == approx([-700 + math.sqrt(700**2 + 620000)])
    assert "quadratic" in words(variant) and "iterate" not in words(variant)
    assert not any(r"\theta" in line for line in equations(variant))


def test_a_profile_in_theta_is_turned_back_into_temperature():
    variant = solve(GIVEN, wall(VARYING, left="temperature: T_1", right=COOLED), "{ask: profile}")
    assert any(line.startswith("T(x)") and r"\theta(x)" in line for line in equations(variant))


def test_no_one_flow_is_said_to_cross_a_generating_wall():
    model = wall(HEATED, left="radiation: {emissivity: 0.8, T_surr: T_2}", right="temperature: T_2")
    assert "same heat" not in words(solve(GIVEN, model, LEFT))


def test_layers_that_are_alike_share_one_line():
    model = wall(f"{COVER}, {PLAIN}, {COVER}", left="temperature: T_1", right="temperature: T_2")
    variant = solve(GIVEN, model, FLUX)
    assert values(variant) == approx([100 / 0.15])
    assert sum(line.count("k_2") + line.count("k_{2}") > 0 for line in equations(variant)) == 1
    assert "check" not in sections(variant)


@pytest.mark.parametrize(("surroundings", "forks"), [("T_2", False), ("T_3", True)])
def test_a_network_includes_the_radiating_face(surroundings, forks):
    right = f"{COOLED}, radiation: {{emissivity: 0.8, T_surr: {surroundings}}}"
    (network,) = networks(solve(GIVEN, wall(PLAIN, left="temperature: T_1", right=right), RIGHT))
    assert [len(link) for link in network.links] == [1, 2]
    assert isinstance(network.nodes[-1], tuple) == forks


def test_the_comment_follows_each_students_numbers():
    shared = exercise(GIVEN, wall(f"{PLAIN}, {COVER}", left="temperature: T_1", right=COOLED), FLUX)
    thick, still = (words(shared.variant(settings=[setting])) for setting in ("t=0.4 m", "h=1 W/m2K"))
    assert "The resistance of the sheath is" in thick
    assert "The resistance of the fluid film on the right face is" in still


def test_the_comment_says_where_generated_heat_goes():
    shared = exercise(GIVEN, wall(HEATED, left="temperature: T_1", right="temperature: T_2"), FLUX)
    strong, weak = (words(shared.variant(settings=[f"e={e} W/m3"])) for e in ("1e5", "1e3"))
    assert "leaves through the right face and the rest through the left face" in strong
    assert "the rest enters through the left face" in weak


def test_a_fixed_heat_flow_is_not_said_to_change_with_the_critical_radius():
    model = (
        f"kind: steady, geometry: cylinder, inner_radius: t, layers: [{COVER}], "
        f"inner: {{flux_in: q}}, outer: {{{COOLED}}}"
    )
    variant = solve(GIVEN, model, "{ask: critical_radius, unit: m}")
    assert values(variant) == approx([0.4 / 50])
    assert "greatest" not in words(variant) and len(equations(variant)) == 2


def test_a_difference_is_not_converted_from_kelvin_to_celsius():
    parts = "{ask: temperature, at: left, name: T_hot, unit: °C}, {ask: value, of: T_hot - T_2, unit: °C}"
    variant = solve(
        GIVEN.replace("300 K", "27 °C"), wall(PLAIN, left="flux_in: q", right="temperature: T_2"), parts
    )
    assert values(variant) == approx([77, 50])
    assert "= 50" not in equations(variant)[-1]


def test_a_measured_temperature_is_not_first_solved_for():
    given = GIVEN.replace("q: 1000 W/m2", "q: {unknown: W/m2}")
    model = wall(VARYING, left="flux_in: q", right="temperature: T_2")
    measured = "measured: [{quantity: temperature, at: left, equals: T_1}]"
    variant = solve(given, model, "{ask: value, of: q}", measured)
    assert values(variant) == approx([2 * (1 + 0.005 * 350) * 100 / 0.1])
    assert not any(r"\sqrt" in line for line in equations(variant))
