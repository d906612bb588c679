"""Both the numerical solution and the solver, each on its own, against published exercises."""

from pathlib import Path

import pytest

from generator.check.survey import faults_in
from generator.check.values import Values
from generator.loading import load_problem
from generator.variants.draws import default_draw
from generator.variants.exercise import Exercise

CASES = sorted(Path(__file__).with_name("published").glob("*.yaml"))
each_case = pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)


@each_case
def test_the_numerical_solution_gives_the_published_answers(path):
    problem = load_problem(path)
    wanted = [(part.ask, part.unit.to_si(float(part.expect))) for part in problem.parts]
    # A design's published answer goes in as the unknown, and must give back the measurement.
    values = Values(
        problem, default_draw(problem), {given.quantity.symbol: wanted[0][1] for given in problem.unknowns}
    )
    if problem.measured:
        wanted = [(problem.measured[0].ask, values(problem.measured[0].equals))]
    (model,) = problem.models
    [solution] = model.topic.references(model.spec, values)
    for ask, value in wanted:
        assert solution.total(ask).candidates[0] == pytest.approx(
            value, rel=2e-4 if "radiation" in path.read_text("utf-8") else 1e-6
        )


@each_case
def test_the_solver_gives_the_published_answers(path):
    variant = Exercise(load_problem(path)).variant()
    for answer in variant.answers:
        assert answer.value == pytest.approx(float(answer.part.expect), rel=2e-4)
    faults, lines = faults_in(variant)
    assert faults == []
    assert lines > 0
