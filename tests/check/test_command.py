"""`hwgen check` as an instructor runs it, and that it does catch a wrong solution."""

import json
import shlex
from dataclasses import replace

import pytest
from click.testing import CliRunner

import generator
from generator.check.compare import disagreements
from generator.cli.app import hwgen
from generator.loading import read_problem
from generator.variants.exercise import Exercise
from tests.support import random_problems

WALL = """\
given:
  L: {value: 20 cm, range: [10, 30], step: 10}
  k: 2 W/m·K
  T_1: {value: 80 °C, choices: [60, 80]}
  q: 500 W/m^2
model:
  kind: steady
  geometry: plane_wall
  layers: [{thickness: L, k: k}]
  left: {temperature: T_1, flux_in: q}
parts:
  - {ask: temperature, at: right, name: T_L, unit: °C, expect: 30 °C}
"""


@pytest.fixture
def check(tmp_path):
    def run(text, *options):
        (tmp_path / "my wall.yaml").write_text(text, encoding="utf-8")
        return CliRunner().invoke(
            hwgen, ["check", str(tmp_path / "my wall.yaml"), "--variants", "40", *options]
        )

    return run


def test_a_sound_problem_passes_with_its_spread(check):
    result = check(WALL)
    assert result.exit_code == 0, result.output
    assert "draws tried: 6 of 6 distinct" in result.stdout
    # T_1 - qL/k, from 60 - 75 to 80 - 25
    assert "T_L: -15 to 55 °C (6 different)" in result.stdout


def test_the_share_that_require_rejects_is_reported(check):
    [report] = json.loads(check(WALL + "require: [T_1 > 70 °C]", "--json").stdout)
    assert report["passed"]
    assert 0.3 < report["rejected"]["T_1 > 70 °C"] < 0.7
    assert report["answers"][0]["low"] == pytest.approx(5)
    assert report["lines_evaluated"] > 0


def test_the_api_returns_a_report_on_each_problem(tmp_path):
    (tmp_path / "right.yaml").write_text(WALL, encoding="utf-8")
    (tmp_path / "wrong.yaml").write_text(WALL.replace("expect: 30", "expect: 33"), encoding="utf-8")
    seen = []
    right, wrong = generator.check_problems(
        [tmp_path / "right.yaml", "wrong"], variants=8, banks=tmp_path, on_report=seen.append
    )
    assert seen == [right, wrong]
    assert (right.passed, wrong.passed) == (True, False)
    assert (right.answers[0].low, right.answers[0].high) == pytest.approx((-15, 55))
    assert wrong.failures[0].command.startswith("hwgen solve wrong --bank ")


@pytest.mark.parametrize("requirement", ["", "require: [T_1 < 70 °C]"])
def test_a_wrong_expect_fails(check, requirement):
    result = check(WALL.replace("expect: 30", "expect: 33") + requirement)
    assert result.exit_code == 1
    assert "T_L is 30 °C, but 33 °C is expected." in result.stdout


def test_an_impossible_requirement_is_named(check):
    result = check(WALL + "require: [L > 1 cm, T_L > 200 °C]")
    assert result.exit_code == 1
    assert "No draw meets the requirement 'T_L > 200 °C'" in result.stdout


def test_a_failing_draw_comes_with_a_command_that_reproduces_it(check):
    result = check(WALL.replace("range: [10, 30], step: 10", "choices: [20, 200]"), "--json")
    assert result.exit_code == 1
    failures = json.loads(result.stdout)[0]["failures"]
    assert len(failures) == 2  # Both values of T_1 give a face below absolute zero.
    for failure in failures:
        again = CliRunner().invoke(
            hwgen, [word.strip("'\"") for word in shlex.split(failure["command"], posix=False)[1:]]
        )
        assert again.exit_code == 2
        assert failure["faults"][0] in again.stderr


def test_a_file_that_cannot_be_read_is_bad_input(check):
    result = check(WALL.replace("2 W/m·K", "2 W"))
    assert result.exit_code == 2
    assert "my wall.yaml, line" in result.stderr


@pytest.mark.parametrize(
    "sketch",
    [
        random_problems.steady(3),
        random_problems.fin(1, "annular_fin", "convection", 1),
        random_problems.transient(1, "cylinder", 2, 0.1),
    ],
    ids=["steady", "fin", "transient"],
)
def test_every_answer_that_is_a_little_off_is_caught(sketch):
    variant = Exercise(sketch.problem()).variant()
    spoiled = tuple(replace(answer, value=answer.value * 1.01 + 0.01) for answer in variant.answers)
    assert len(disagreements(replace(variant, answers=spoiled))) == len(spoiled)


def test_a_misprinted_curve_is_caught():
    variant = Exercise(read_problem(WALL, "wall", "wall.yaml")).variant()
    assert disagreements(variant, [r"\boxed{T(x) = 80 - 250x}"]) == []
    [fault] = disagreements(variant, [r"\boxed{T(x) = 80 - 255x}"])
    assert "the curve gives" in fault
