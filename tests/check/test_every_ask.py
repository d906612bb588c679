"""The asks and faces that the random problems leave out agree with the numerical solution too."""

import pytest

from generator.check.survey import faults_in
from generator.loading import read_problem
from generator.variants.exercise import Exercise

GIVEN = """given: {L: 2 cm, d: 5 mm, r_1: 3 cm, k: 20 W/m·K, b: 0.002 1/K, alpha: 5e-6 m^2/s, h: 50 W/m^2·K,
  H: 900 W/m^2·K, T_i: 300 °C, T_f: 20 °C, t_1: 200 s, q: 5000 W/m^2, e: 2e5 W/m^3}"""
GENTLE, BRISK = "{convection: {h: h, T_inf: T_f}}", "{convection: {h: H, T_inf: T_f}}"
SOLID = "kind: transient, initial: T_i, layers: [{thickness: L, k: k, diffusivity: alpha}]"
FIN = f"kind: fin, length: L, k: k, base: {{temperature: T_i}}, surface: {BRISK}"
TIMED = [f"{ask}, time: t_1" for ask in ("temperature, at: d", "heat_flux", "energy_lost", "min_temperature")]
ALONG_A_FIN = ["heat_rate, at: tip", "gradient, at: d", "resistance", "efficiency", "min_location", "profile"]

CASES = {
    "lumped between two fluids": (
        f"{SOLID}, geometry: plane_wall, area: 2 m^2, right: {GENTLE}, "
        "left: {convection: {h: 2*h, T_inf: T_i}}",
        [*TIMED, "biot", "time_constant", "energy_lost, time: t_1, unit: kJ/m^2"],
    ),
    "lumped under a flux alone": (f"{SOLID}, geometry: sphere, method: lumped, outer: {{flux_in: q}}", TIMED),
    "series insulated on the right": (
        f"{SOLID}, geometry: plane_wall, left: {BRISK}, right: {{insulated: true}}",
        [*TIMED, "biot", "temperature, at: center, time: t_1"],
    ),
    "semi-infinite": (
        f"{SOLID.replace('thickness: L, ', '')}, geometry: semi_infinite, left: {BRISK}",
        TIMED,
    ),
    "resistance with k(T) and radiation": (
        "kind: steady, geometry: cylinder, inner_radius: r_1, length: 3 m, inner: {temperature: T_i}, "
        "layers: [{thickness: L, k: k*(1 + b*T)}, {thickness: L, k: k}], "
        "outer: {convection: {h: h, T_inf: T_f}, radiation: {emissivity: 0.8, T_surr: T_f}}",
        ["resistance", "resistance, unit: m·K/W", "heat_rate_per_length"],
    ),
    "core behind a contact": (
        f"kind: steady, geometry: sphere, outer: {GENTLE}, layers: "
        "[{thickness: L, k: k, generation: e}, {contact_resistance: 0.001 m^2·K/W}, {thickness: L, k: k}]",
        [
            "resistance",
            "critical_radius",
            "temperature, at: L, side: inner",
            "temperature, at: L, side: outer",
        ],
    ),
    "an extra condition that nearly agrees": (
        "kind: steady, geometry: plane_wall, layers: [{thickness: L, k: k}], "
        "left: {temperature: 100 °C, flux_in: q}, right: {temperature: 95.01 °C}",
        ["temperature, at: d", "heat_flux", "profile"],
    ),
    "k falling as 1/T": (
        "kind: steady, geometry: plane_wall, layers: [{thickness: L, k: k/(b*T), generation: e}], "
        f"left: {{temperature: T_i}}, right: {BRISK}",
        ["heat_flux", "temperature, at: d"],
    ),
    "fin per unit width": (f"{FIN}, geometry: straight_fin, thickness: d, tip: convection", ALONG_A_FIN),
    "endless fin with a length": (f"{FIN}, geometry: pin_fin, diameter: d, tip: infinite", ALONG_A_FIN),
}


@pytest.mark.parametrize("name", CASES)
def test_the_solver_agrees(name):
    model, asks = CASES[name]
    parts = ", ".join(f"{{ask: {ask}}}" for ask in asks)
    problem = read_problem(f"{GIVEN}\nmodel: {{{model}}}\nparts: [{parts}]", "case", "case.yaml")
    faults, lines = faults_in(Exercise(problem).variant())
    assert faults == []
    assert lines > 0


def test_a_nearly_isothermal_radiator_in_english_units_agrees():
    # Its temperatures differ by less than the rounding of σ would move them.
    text = """
given: {L: 0.5 in, k: 220 Btu/(h·ft·R), q: 300 Btu/(h·ft^2), T_s: 500 R}
model:
  kind: steady
  geometry: plane_wall
  layers: [{thickness: L, k: k}]
  left: {flux_in: q}
  right: {radiation: {emissivity: 0.8, T_surr: T_s}}
parts: [{ask: temperature, at: left}]
"""
    faults, lines = faults_in(Exercise(read_problem(text, "case", "case.yaml")).variant())
    assert faults == []
    assert lines > 0
