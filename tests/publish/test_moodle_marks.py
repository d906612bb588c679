"""What a student earns in Moodle when the instructor follows the build's notes."""

import csv
import re
from dataclasses import replace

import pytest

import generator
from generator.publish.moodle import moodle
from generator.publish.moodle_marks import whole_weights
from generator.publish.paper import Paper
from generator.templating import templates_for
from tests.publish.papers import paper
from tests.publish.readers import read_moodle


def dealt(number, id, points):
    return Paper(number, (replace(paper(number, id).items[0], points=points),))


def marked(*papers):
    """The export of one place in a quiz, its mark, and a question of each of its problems."""
    export = moodle("Quiz", papers, templates_for())
    (mark,) = marks_in(export.notes)
    return export, mark, [questions[0] for questions in read_moodle(export.files["moodle.xml"]).values()]


def marks_in(notes):
    return [float(mark) for mark in re.findall(r"enter the mark (\d+(?:\.\d+)?)", " ".join(notes))]


@pytest.mark.parametrize(
    ("points", "earnings"), [(7, [1.5, 2.5]), (10, [2.14, 3.57]), (None, [1.5, 2.5]), (0, [0, 0])]
)
def test_the_mark_leaves_out_the_written_parts(points, earnings):
    export, mark, (wall,) = marked(dealt(1, "wall", points))
    assert wall.earnings(mark) == pytest.approx(earnings)
    assert not wall.held and not export.warnings


def test_a_problem_without_points_is_worth_one_a_part():
    _, mark, (foil,) = marked(dealt(1, "foil", None))
    assert foil.earnings(mark) == [1]


def test_each_problem_of_a_pool_earns_its_own_points_under_one_mark():
    export, mark, (foil, pipe, wall) = marked(
        dealt(1, "wall", 14), dealt(2, "foil", 14), dealt(3, "pipe", 14)
    )
    assert (foil.earnings(mark), pipe.kind, wall.earnings(mark)) == ([14], "essay", [3, 5])
    assert "override mark" in export.notes[0] and not export.warnings


def test_a_pool_whose_boxes_are_worth_the_same_needs_no_extra_field():
    export, mark, (foil, wall) = marked(dealt(1, "wall", 7), dealt(2, "foil", 4))
    assert (foil.earnings(mark), wall.earnings(mark), wall.held) == ([4], [1.5, 2.5], 0)
    assert not export.warnings


def test_a_pool_of_unequal_points_is_scaled_with_a_warning():
    export, mark, (foil, wall) = marked(dealt(1, "wall", 7), dealt(2, "foil", 3))
    assert (foil.earnings(mark), wall.earnings(mark)) == ([7], [1.5, 2.5])
    assert "Give the pool `points`" in export.warnings[0]


@pytest.mark.parametrize(
    ("points", "weights"),
    [
        ([2, 4], [2, 4]),
        ([3.33, 3.33], [1, 1]),
        ([3.33, 6.67], [333, 667]),
        ([0, 0], [1, 1]),
        ([0, 0.5], [0, 1]),
    ],
)
def test_cloze_weights_are_whole_and_in_proportion(points, weights):
    assert whole_weights(points) == weights


def test_every_box_of_a_build_earns_what_the_key_gives(tmp_path):
    assignment = tmp_path / "quiz.yaml"
    assignment.write_text(
        "problems:\n"
        "  - {problem: wall-flux-and-temperature, points: 10}\n"
        "  - {pick: 1, from: [iron-sole-plate, brass-plate-generation], points: 7}\n"
    )
    report = generator.build(assignment, variants=6, formats=["moodle"], output=tmp_path / "out", jobs=1)
    marks = marks_in(report.notes)
    bank = read_moodle((tmp_path / "out/moodle.xml").read_bytes())
    earned = {
        (value, round(points, 9))
        for path, questions in bank.items()
        for question in questions
        for (_, value, _), points in zip(
            question.boxes, question.earnings(marks[path[1].startswith("Problem 2")]), strict=True
        )
    }
    rows = csv.DictReader((tmp_path / "out/key.csv").read_text(encoding="utf-8-sig").splitlines())
    assert len(bank) == 3
    assert earned == {(float(row["value"]), float(row["points"])) for row in rows}
    assert f"Maximum grade to {sum(marks):g}," in report.notes[-2]
    assert "Right answer and General feedback" in report.notes[-1]
