"""Short ways to write a problem in a test, solve it and read its sheet."""

from generator.check.survey import faults_in
from generator.loading import read_problem
from generator.markup.document import Equation, Figure, Table
from generator.sheets.compose import solution_blocks, step_records
from generator.templating import templates_for
from generator.variants.exercise import Exercise


def exercise(given, model, parts, more=""):
    text = f"format: 1\ngiven: {{{given}}}\nmodel: {{{model}}}\nparts: [{parts}]\n{more}"
    return Exercise(read_problem(text, "test", "test.yaml"))


def solve(given, model, parts, more=""):
    """At the default values, once the independent check has no fault to find."""
    variant = exercise(given, model, parts, more).variant()
    assert faults_in(variant)[0] == list(variant.cautions)
    return variant


def wall(layers, **faces):
    conditions = "".join(f", {side}: {{{terms}}}" for side, terms in faces.items())
    return f"kind: steady, geometry: plane_wall, layers: [{layers}]{conditions}"


def values(variant):
    return [answer.value for answer in variant.answers]


def blocks(variant, kind):
    return [block for block in solution_blocks(variant, templates_for()) if isinstance(block, kind)]


def equations(variant):
    return [block.latex for block in blocks(variant, Equation)]


def tables(variant):
    """Those of the working, as rows of numbers."""
    return [
        [[float(cell[0].latex) for cell in row] for row in table.rows] for table in blocks(variant, Table)[1:]
    ]


def figures(variant):
    return [block.name for block in blocks(variant, Figure)]


def words(variant):
    return " ".join(step["text"] for step in step_records(variant, templates_for()))
