"""`hwgen check` tests the steps in symbols, as they are printed."""

import random
from dataclasses import replace

import pytest
from sympy import Symbol

from generator import check_problems
from generator.algebra.layout import At, Slope, Struck, Sum
from generator.check.steps import examine_steps
from generator.loading import read_problem
from generator.solver.steps import BoxedRelations, Relation, SideBySide, equal
from generator.solver.working import Working
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.variants.exercise import Exercise
from tests.check.mutants import Sheet, mutants_of

FIN = """
given: {D: 5 mm, L: 8 cm, k: 200 W/(m·K), h: 30 W/(m^2·K), T_b: 90 °C, T_inf: 20 °C}
model: {kind: fin, geometry: pin_fin, diameter: D, length: L, k: k, base: {temperature: T_b},
        surface: {convection: {h: h, T_inf: T_inf}}, tip: insulated}
parts: [{ask: formulation}, {ask: profile}, {ask: heat_rate}]
"""
RADIATOR = """
given: {L: 6 cm, k: 1.2 W/(m·K), T_1: 300 K, T_space: 0 K}
model: {kind: steady, geometry: plane_wall, layers: [{thickness: L, k: k}], left: {temperature: T_1},
        right: {radiation: {emissivity: 0.8, T_surr: T_space}}}
parts: [{ask: formulation}, {ask: temperature, at: right}]
"""


def misprinting(monkeypatch, change):
    """Each relation goes through `change` on its way to the sheet."""
    step = Working.step

    def misprinted(working, line):
        if isinstance(line, BoxedRelations | SideBySide):
            return replace(line, relations=tuple(change(working, each) for each in line.relations))
        return change(working, line) if isinstance(line, Relation) else line

    def changed(self, kind, phrase, *lines, **more):
        step(self, kind, phrase, *(misprinted(self, line) for line in lines), **more)

    monkeypatch.setattr(Working, "step", changed)


def report_on(text):
    exercise = Exercise(read_problem(text, "case", "case.yaml"))
    return examine_steps(exercise, exercise.variant())


def test_a_flipped_sign_in_the_fin_equation_fails_the_check(monkeypatch, tmp_path):
    def flipped(working, line):
        first = line.sides[0]
        if not (isinstance(first, Sum) and first.has(Slope)):
            return line
        return replace(line, sides=(Sum(*first.args[:-1], -first.args[-1]), *line.sides[1:]))

    path = tmp_path / "fin.yaml"
    path.write_text(FIN, encoding="utf-8")
    assert check_problems([str(path)], variants=0)[0].passed
    misprinting(monkeypatch, flipped)
    (report,) = check_problems([str(path)], variants=0)
    assert not report.passed
    assert all("The printed relation" in fault for fault in report.failures[0].faults)


def test_a_term_that_is_struck_out_has_to_be_zero(monkeypatch):
    def all_struck(working, line):
        if not line.sides[0].has(Struck):
            return line
        first, *rest = line.sides[0].args
        return replace(line, sides=(Sum(Struck(first, Symbol("steady")), *rest), *line.sides[1:]))

    misprinting(monkeypatch, all_struck)
    assert len(report_on(RADIATOR).false) == 1


def test_a_given_of_zero_hides_no_factor(monkeypatch):
    def doubled(working, line):
        (sky,) = (given.quantity.symbol for given in working.problem.givens if given.name == "T_space")
        return replace(line, sides=tuple(side.xreplace({sky: 2 * sky}) for side in line.sides))

    assert report_on(RADIATOR).false == []
    misprinting(monkeypatch, doubled)
    assert report_on(RADIATOR).false


def test_a_relation_without_values_is_reported_and_is_no_failure(monkeypatch):
    def opaque(working, line):
        is_condition = line.sides[0] == At(T, 0)
        return equal(working.glyph("Y") + working.glyph("Z"), line.sides[1]) if is_condition else line

    misprinting(monkeypatch, opaque)
    report = report_on(RADIATOR)
    assert report.false == []
    assert report.untested == ["Y + Z = T_1"]


@pytest.mark.parametrize(
    "name",
    [
        "annealing-steel-ball",
        "boiler-tube-variable-k",
        "boiling-an-egg",
        "brass-plate-generation",
        "dome-under-high-sun",
        "finned-tube-annular",
        "frost-depth",
        "fuel-rod-with-cladding",
        "gravity-fed-pipeline",
        "reinforced-concrete-column",
        "unbalanced-bridge",
        "wall-through-a-day",
    ],
)
def test_a_changed_sign_or_factor_is_caught(name):
    sheet = Sheet(name)
    assert sheet.verdicts(sheet.claims) == {"true"}
    mutants = [(claim, mutant) for claim in sheet.claims for mutant in mutants_of(claim)]
    sample = random.Random(name).sample(mutants, 20)
    assert [mutant for claim, mutant in sample if sheet.fate(claim, mutant) == "missed"] == []


@pytest.mark.parametrize("tip", ["insulated", "convection", "corrected_length", "infinite"])
@pytest.mark.parametrize(
    "shape",
    [
        "pin_fin, diameter: D",
        "straight_fin, thickness: D",
        "straight_fin, thickness: D, width: w",
        "annular_fin, thickness: D, inner_radius: w",
    ],
)
def test_a_fin_in_symbols_alone_is_tested(shape, tip):
    report = report_on(f"""
given: {{D: {{symbolic: m}}, L: {{symbolic: m}}, k: {{symbolic: W/(m·K)}}, h: {{symbolic: W/(m^2·K)}},
        T_b: {{symbolic: K}}, T_inf: {{symbolic: K}}, w: {{symbolic: m}}}}
model: {{kind: fin, geometry: {shape}, length: L, k: k, base: {{temperature: T_b}},
        surface: {{convection: {{h: h, T_inf: T_inf}}}}, tip: {tip}}}
parts: [{{ask: formulation}}]
""")
    assert report.tested >= 5
    assert report.false + report.untested == []


_AIR = "convection: {h: h, T_inf: T_inf}"
_PIN = "kind: fin, geometry: pin_fin, diameter: D, length: L, k: k, base: {temperature: T_b}"
FAIR = {
    "two fins and a wall, each with a θ": f"""
given: {{D: 5 mm, L: 8 cm, k: 200 W/(m·K), h: 30 W/(m^2·K), T_b: 90 °C, T_inf: 20 °C, b: 0.002 1/K}}
models:
  first: {{{_PIN}, surface: {{{_AIR}}}, tip: insulated}}
  second: {{{_PIN}, surface: {{convection: {{h: 80 W/(m^2·K), T_inf: 5 °C}}}}, tip: convection}}
  slab: {{kind: steady, geometry: plane_wall, layers: [{{thickness: L, k: k*(1 + b*T)}}],
         left: {{temperature: T_b}}, right: {{{_AIR}}}}}
parts: [{{ask: profile, in: first}}, {{ask: profile, in: second}}, {{ask: profile, in: slab}},
        {{ask: heat_rate, in: first}}, {{ask: heat_rate, in: second}}]
""",
    "layers in symbols alone": f"""
given: {{r_1: {{symbolic: ft}}, s: {{symbolic: in}}, k: {{symbolic: Btu/(h·ft·°F)}}, P: {{symbolic: Btu/h}},
        h: {{symbolic: Btu/(h·ft^2·°F)}}, T_inf: {{symbolic: °F}}, R_c: {{symbolic: h·ft^2·°F/Btu}}}}
derived: {{k_2: 3*k, e: P/r_1^3}}
model: {{kind: transient, geometry: sphere, inner_radius: r_1, initial: T_inf,
        layers: [{{thickness: s, k: k, generation: e}}, {{contact_resistance: R_c}},
                 {{thickness: s, k: k_2}}],
        inner: {{heat_rate_in: P}}, outer: {{{_AIR}, radiation: {{emissivity: 0.7, T_surr: T_inf}}}}}}
parts: [{{ask: formulation}}]
""",
    "a flow that is counted inward": f"""
given: {{k: 0.05 W/(m·K), b: 0.002 1/K, h: 10 W/(m^2·K), T_inf: 300 K}}
model: {{kind: steady, geometry: sphere, inner_radius: 2 cm, layers: [{{thickness: 2 cm, k: k*(1 + b*T)}}],
        inner: {{temperature: 100 K}}, outer: {{{_AIR}}}}}
parts: [{{ask: heat_flux, at: outer, direction: in}}, {{ask: gradient, at: outer}}]
""",
    "a sphere whose first eigenvalue is a right angle": f"""
given: {{k: 1 W/(m·K), h: 20 W/(m^2·K), T_inf: 20 °C}}
model: {{kind: transient, geometry: sphere, initial: 90 °C, outer: {{{_AIR}}},
        layers: [{{thickness: 5 cm, k: k, diffusivity: 1e-6 m^2/s}}]}}
parts: [{{ask: profile, time: 20 min}}]
""",
}


@pytest.mark.parametrize("name", FAIR)
def test_a_fair_problem_has_every_relation_tested_and_true(name):
    report = report_on(FAIR[name])
    assert report.tested >= 10
    assert report.false + report.untested == []
