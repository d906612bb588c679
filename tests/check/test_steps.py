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
