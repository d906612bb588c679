"""The key agrees with the paper. Every expected value is worked here from what the sheet prints."""

import re
from dataclasses import replace

import pytest

import generator
from generator.check.survey import faults_in
from generator.loading import load_problem
from generator.variants.exercise import Exercise

WALL = """\
given: {{{given}}}
{more}
model:
  kind: steady
  geometry: plane_wall
  layers: [{{thickness: {thickness}, k: {k}}}]
  left: {{temperature: {left}}}
  right: {{temperature: {right}}}
parts: [{parts}]
"""


def wall(course, parts, given="", more="", thickness="3 cm", k="2 W/m·K", left="1300 °C", right="20 °C"):
    course.assign("[wall.yaml]")
    return course.write("wall.yaml", WALL.format(**locals()))


def foil(course, unit):
    return wall(
        course,
        "{ask: heat_flux}",
        given="T_1: 300 °C, q_0: {value: 56 kW/m^2, range: [20, 90]}, k: 390 W/m·K",
        more=f"derived: {{T_2: {{formula: T_1 - q_0*(1 mm)/k, unit: {unit}}}}}\n"
        "statement: A foil has one face at {{ T_1 }}, and the other at {{ T_2 }}.",
        thickness="1 mm",
        k="k",
        left="T_1",
        right="T_2",
    )


@pytest.mark.parametrize(("unit", "zero"), [("°C", 0), ("K", 273.15)])
def test_the_key_follows_from_a_derived_value_as_the_question_prints_it(course, unit, zero):
    foil(course, unit)
    course.build(variants=8)
    for row in course.key():
        question = (course.output / f"{row['sheet']}.md").read_text("utf-8")
        printed = float(re.search(r"other at \$([\d.]+)", question)[1]) - zero
        assert 390 * (300 - printed) / 0.001 == pytest.approx(float(row["value"]), abs=5)


def test_check_fails_a_question_whose_numbers_give_another_answer(course):
    variant = Exercise(load_problem(foil(course, "°C"))).variant()
    assert faults_in(variant)[0] == []
    (fault,) = faults_in(replace(variant, stated_figures={}))[0]
    assert "numerically it is 39000" in fault  # 390 × 0.1 / 0.001


def test_a_derived_value_that_matters_little_keeps_its_usual_figures(course):
    more = "derived: {A: L^2/3}\nstatement: Its area is {{ A }}."
    path = wall(course, "{ask: heat_flux}", "L: 1 m", more)
    assert "area is $0.3333\\" in generator.write_solution(path).data.decode()


@pytest.mark.parametrize(
    ("part", "shown"),
    [
        ("tolerance: 0.2 K", "1214.7"),
        ("tolerance: 0.01 K", "1214.667"),
        ("tolerance: 2 K, figures: 2", "1215"),
        ("tolerance: 5 K", "1215"),
    ],
)
def test_the_box_lies_well_inside_the_tolerance(course, part, shown):
    wall(course, f"{{ask: temperature, at: 0.2 cm, {part}}}")  # 1300 - 1280/15
    course.build(variants=1)
    (row,) = course.key()
    assert row["shown"] == shown
    assert rf"\boxed{{{shown}" in (course.output / "solutions/1.md").read_text("utf-8")
    assert abs(float(shown) - float(row["value"])) <= float(row["tolerance"]) / 4


def test_a_tolerance_that_no_box_can_meet_is_refused(course):
    with pytest.raises(generator.InputError, match=r"(?s)line 9: No printed answer.*Widen"):
        generator.solve(wall(course, "{ask: temperature, at: 0.2 cm, tolerance: 0}"))
    assert (
        generator.solve(wall(course, "{ask: temperature, at: center, tolerance: 0}")).answers["a"].value
        == 660
    )


@pytest.mark.parametrize(
    ("given", "of"),
    [
        ("G: 800 W/m^2, theta: 90 deg", "G*cos(theta)"),
        ("G: 800 W/m^2, theta: 540 deg", "G*sin(theta)"),
        ("G: 800 W/m^2, theta: 60 deg", "G*cos(theta) - G/2"),
        ("G: 800 W/m^2, a: 0.1, b: 0.3", "G*log(3*a/b)"),
        ("G: 800 W/m^2, a: 100000.1, b: 100000, c: 0.1", "G*(sqrt(a - b) - sqrt(c))"),
    ],
)
def test_an_exact_zero_is_zero(course, given, of):
    wall(course, f"{{ask: value, of: '{of}'}}", given)
    course.build(variants=1)
    (row,) = course.key()
    assert (row["value"], row["shown"], row["tolerance"]) == ("0", "0", "4")
    assert r"\boxed{0\ " in (course.output / "solutions/1.md").read_text("utf-8")


def test_a_small_answer_is_not_taken_for_zero(course):
    path = wall(
        course, "{ask: value, of: G*exp(-n)}, {ask: value, of: G*(a - 1)}", "G: 1 W, n: 60, a: 1.00000001"
    )
    answers = generator.solve(path).answers
    assert (answers["a"].shown, answers["b"].shown) == ("8.757e-27", "1.000e-8")


def test_the_tangent_of_a_right_angle_is_refused(course):
    with pytest.raises(generator.InputError, match="no finite value"):
        generator.solve(wall(course, "{ask: value, of: tan(theta)}", "theta: 90 deg"))


@pytest.mark.parametrize(
    ("statement", "omitted"),
    [("A wall of {{ n }} boards.", []), ("{{ L }} thick.", []), ("Of 3 boards.", ["n"])],
)
def test_a_varying_given_that_the_question_leaves_out_gets_a_warning(course, statement, omitted):
    given = "n: {value: 3, range: [2, 9]}, T_1: {value: 90 °C, range: [80, 99]}"
    more = f"derived: {{L: n*(2 cm)}}\nstatement: '{statement}'"
    path = wall(course, "{ask: heat_flux}", given, more, thickness="L", left="T_1")
    warnings = generator.solve(path).warnings
    assert [re.search(r"line 1: '(\w+)' differs", text)[1] for text in warnings] == omitted
