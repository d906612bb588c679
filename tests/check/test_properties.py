"""Random problems: the solver agrees with the numerical solution, and its sheet obeys the calculator rule."""

from itertools import product

import pytest

from generator.check.compare import values_of
from generator.check.steps import examine_steps
from generator.check.survey import faults_in
from generator.variants.exercise import Exercise
from tests.support import random_problems
from tests.support.random_problems import GEOMETRIES, TIPS

FINS = ("pin_fin", "straight_fin", "annular_fin")


def checked(sketch):
    exercise = Exercise(sketch.problem())
    variant = exercise.variant()
    steps = examine_steps(exercise, variant)
    assert steps.false + steps.untested == [], sketch.text()
    faults, lines = faults_in(variant)
    assert not faults, sketch.text()
    assert lines > 0, sketch.text()
    return variant


@pytest.mark.parametrize("seed", range(40))
def test_any_steady_body(seed):
    checked(random_problems.steady(seed))


@pytest.mark.parametrize(("geometry", "tip"), list(product(FINS, TIPS)))
@pytest.mark.parametrize("m_times_length", [0.01, 1.5, 300])
def test_any_fin(geometry, tip, m_times_length):
    checked(random_problems.fin(f"{geometry} {tip} {m_times_length}", geometry, tip, m_times_length))


@pytest.mark.parametrize("geometry", [*GEOMETRIES, "semi_infinite"])
@pytest.mark.parametrize(
    ("biot", "fourier"),
    [(0.002, 200), (0.5, 0.003), (0.5, 3), (8, 0.25), (900, 0.05), (None, 0.01), (None, 0.4)],
)
def test_any_transient(geometry, biot, fourier):
    checked(random_problems.transient(f"{geometry} {biot} {fourier}", geometry, biot, fourier))


@pytest.mark.parametrize("geometry", GEOMETRIES)
def test_one_term_is_the_slowest_mode(geometry):
    checked(random_problems.transient(geometry, geometry, 2, 0.3, "one_term"))


@pytest.mark.parametrize(("method", "biot", "fourier"), [("lumped", 3, 0.5), ("one_term", 3, 0.02)])
def test_a_method_outside_its_range_is_a_fault(method, biot, fourier):
    variant = Exercise(random_problems.transient(1, "sphere", biot, fourier, method).problem()).variant()
    assert variant.cautions
    assert faults_in(variant)[0] == list(variant.cautions)


DESIGNS = {
    "fin conductivity": (lambda: random_problems.fin(1, "pin_fin", "convection", 1.2), "k", 0),
    "fin coefficient": (lambda: random_problems.fin(2, "annular_fin", "insulated", 0.8), "h", 0),
    "fin length": (lambda: random_problems.fin(3, "straight_fin", "corrected_length", 1.0), "L", 3),
    "lumped time": (lambda: random_problems.transient(4, "cylinder", 0.01, 40), "t_1", 1),
    "series time": (lambda: random_problems.transient(5, "sphere", 4, 0.1), "t_1", 0),
    "series coefficient": (lambda: random_problems.transient(6, "plane_wall", 2, 0.5), "h", 0),
    "depth": (lambda: random_problems.transient(7, "semi_infinite", None, 0.3), "d", 0),
    "semi-infinite time": (lambda: random_problems.transient(8, "semi_infinite", 3, 0.6), "t_1", 0),
}


def assert_round_trip(sketch, unknown, part):
    """A reading made numerically from the true value must lead the solver back to it."""
    forward = Exercise(sketch.problem()).variant()
    answer = forward.answers[part]
    (model,) = forward.problem.models
    solution, *_ = model.topic.references(model.spec, values_of(forward))
    reading = answer.unit.from_si(solution.total(answer.part.ask).candidates[0])
    design = checked(random_problems.as_design(sketch, unknown, part, f"{reading:.7g} {answer.unit.text}"))
    assert design.answers[0].value == pytest.approx(sketch.numbers[unknown], rel=2e-3)


@pytest.mark.parametrize("name", DESIGNS)
def test_a_fin_or_transient_design_recovers_its_unknown(name):
    make, unknown, part = DESIGNS[name]
    assert_round_trip(make(), unknown, part)


def steady_sketches_with(name, count):
    sketches = (random_problems.steady(seed) for seed in range(100, 400))
    return [sketch for sketch in sketches if name in sketch.numbers][:count]


@pytest.mark.parametrize("name", ["e_1", "T_inf1", "q_2"])
@pytest.mark.parametrize("index", range(3))
def test_a_steady_design_recovers_its_unknown(name, index):
    sketch = steady_sketches_with(name, 3)[index]
    sketch.file["parts"] = [{"ask": "temperature", "at": "d"}]
    assert_round_trip(sketch, name, 0)
