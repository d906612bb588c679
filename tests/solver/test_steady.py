"""Expected values are worked by hand here; `solve` also holds each to the numerical solution."""

import math

import pytest
from pytest import approx

from generator.algebra import calculus
from generator.errors import CheckError, InputError
from generator.topics.conduction.methods.direct import DirectField
from tests.support.solving import equations, exercise, figures, solve, values, wall, words

GIVEN = "L: 0.1 m, k: 2 W/m K, T_1: 100 C, T_2: 20 C, q: 1600 W/m2, e: 1e5 W/m3, h: 50 W/m2K"
PLAIN, HEATED = "{thickness: L, k: k}", "{thickness: L, k: k, generation: e}"
HELD = {"left": "temperature: T_1", "right": "temperature: T_2"}
FLUX, RIGHT = "{ask: heat_flux, at: right}", "{ask: temperature, at: right}"


@pytest.mark.parametrize(
    ("model", "part", "cause"),
    [
        (wall(PLAIN, left="flux_in: q", right="insulated: true"), RIGHT, "no steady state"),
        (wall(HEATED, left="insulated: true", right="insulated: true"), RIGHT, "no steady state"),
        (wall(PLAIN, left="flux_in: q", right="flux_in: -q"), RIGHT, "Too few conditions"),
        (wall(PLAIN, left="temperature: T_1, flux_in: 2*q", right="temperature: T_2"), FLUX, "contradict"),
        (wall(PLAIN, left="temperature: T_1, flux_in: 10*q"), FLUX, "below absolute zero"),
        (wall("{thickness: L, k: k, generation: -20*e}", **HELD), FLUX, "below absolute zero"),
        (
            wall(PLAIN, left="flux_in: -q", right="radiation: {emissivity: 1, T_surr: T_2}"),
            RIGHT,
            "no steady state",
        ),
        (wall("{thickness: L, k: k*(1 - T/(350 K))}", **HELD), FLUX, "conductivity"),
        (wall("{thickness: L - 2*L, k: k}", **HELD), FLUX, "thickness"),
        (wall(PLAIN, **HELD), "{ask: temperature, at: 2*L}", "outside the body"),
        (
            wall(f"{PLAIN}, {{contact_resistance: 1/h}}, {PLAIN}", **HELD),
            "{ask: temperature, at: L}",
            "two values",
        ),
    ],
)
def test_an_impossible_problem_is_refused_with_its_place_and_a_remedy(model, part, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        exercise(GIVEN, model, part).variant()
    assert refusal.value.where.line and refusal.value.remedy


def test_a_wrong_solution_is_never_printed(monkeypatch):
    right = DirectField._from_known_flux
    monkeypatch.setattr(DirectField, "_from_known_flux", lambda field, end: 2 * right(field, end))
    with pytest.raises(CheckError, match="energy balance"):
        exercise(GIVEN, wall(HEATED, left="flux_in: q", right="temperature: T_2"), "{ask: profile}").variant()


def test_a_spare_condition_that_agrees_becomes_the_check():
    variant = solve(GIVEN, wall(PLAIN, left="temperature: T_1, flux_in: q", right="temperature: T_2"), FLUX)
    assert values(variant) == approx([2 * 80 / 0.1])
    assert "serves as a check" in words(variant)


def test_resistances_are_used_until_a_profile_is_asked_for():
    model = wall(f"{PLAIN}, {PLAIN}", **HELD)
    by_network, by_integration = solve(GIVEN, model, FLUX), solve(GIVEN, model, "{ask: profile}, " + FLUX)
    assert values(by_network) == values(by_integration) == approx([800])
    assert "problem-network" in figures(by_network) and "ntegrate" not in words(by_network)
    assert "integrate once" in words(by_integration)


def test_each_student_gets_the_working_that_their_numbers_need():
    parts = "{ask: max_location, unit: m}, {ask: max_temperature}"
    shared = exercise(GIVEN, wall(HEATED, **HELD), parts)
    strong, weak, strong_again = (shared.variant(settings=[f"e={e} W/m3"]) for e in ("1e5", "1e3", "2e5"))
    # The peak is at L/2 + k(T_2 - T_1)/(eL), if that is inside the wall.
    assert values(strong)[0] == approx(0.05 - 160 / 1e4)
    assert values(weak) == approx([0, 100])
    assert values(strong_again)[0] == approx(0.05 - 160 / 2e4)
    assert strong_again.solution.derivation is strong.solution.derivation is not weak.solution.derivation


def test_a_symmetric_wall_is_coolest_at_both_faces():
    variant = solve(
        GIVEN, wall(HEATED, left="temperature: T_2", right="temperature: T_2"), "{ask: min_temperature}"
    )
    assert values(variant) == approx([20])
    assert "alike" in words(variant)


@pytest.mark.parametrize(
    ("shape", "integral"),
    [
        ("exp(-(x/L)^2)", math.sqrt(math.pi) / 2 * math.erf(1)),
        ("log(1 + x/L)", 2 * math.log(2) - 1),
        ("1/(1 + x/L)", math.log(2)),
        ("1/(2 - x/L)", math.log(2)),
        ("sqrt(x/L)", 2 / 3),
        ("exp(cos(pi*x/L))", 1.2660658777520084),  # the Bessel function I₀(1)
    ],
)
def test_any_generation_leaves_through_the_open_face(shape, integral):
    model = wall(
        f"{{thickness: L, k: k, generation: e*{shape}}}", left="insulated: true", right="temperature: T_2"
    )
    assert values(solve(GIVEN, model, FLUX + ", {ask: profile}")) == approx([1e5 * 0.1 * integral])


def test_a_source_that_reads_zero_over_zero_at_the_center():
    layer = "{thickness: L, k: k, generation: e*sin(pi*r/L)/(pi*r/L)}"
    model = f"kind: steady, geometry: sphere, layers: [{layer}], outer: {{temperature: T_2}}"
    variant = exercise(GIVEN, model, "{ask: temperature, at: center}").variant()
    assert values(variant) == approx([20 + 1e5 * 0.1**2 / (2 * math.pi**2)])


def test_an_integral_that_takes_too_long_is_refused(monkeypatch):
    def forever(*_):
        while True:
            pass

    monkeypatch.setattr(calculus, "SECONDS_FOR_AN_INTEGRAL", 0.05)
    monkeypatch.setattr(calculus, "_integrate", forever)
    with pytest.raises(InputError, match="could not be integrated"):
        exercise(GIVEN, wall("{thickness: L, k: k, generation: e*(x/L)^7}", **HELD), FLUX).variant()


@pytest.mark.parametrize("k", ["k*(1 + b*T)", "k/(1 + b*T)", "k*exp(b*T)"])
def test_a_conductivity_whose_coefficient_is_zero_is_constant(k):
    model = wall(f"{{thickness: L, k: {k}}}", left="temperature: T_1", right="convection: {h: h, T_inf: T_2}")
    assert values(solve(GIVEN + ", b: 0 1/K", model, FLUX)) == approx([80 / (0.1 / 2 + 1 / 50)])


def test_a_spherical_shell_starts_from_its_own_inner_temperature():
    model = f"kind: steady, geometry: sphere, layers: [{HEATED}, {PLAIN}], outer: {{temperature: T_2}}"
    assert not any("L - L" in line for line in equations(solve(GIVEN, model, "{ask: profile}")))
