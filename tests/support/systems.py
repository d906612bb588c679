"""A short way to write a problem of `kind: equations` in a test, and to read its sheet."""

from generator.check.survey import faults_in
from generator.loading import read_problem
from generator.variants.exercise import Exercise

FIRST_EQUATION = 6  # its line


def text_of(given, unknowns, equations, asked, model="", more=""):
    """`asked` is a list of formulas, or the parts written out."""
    parts = asked if isinstance(asked, str) else ", ".join(f"{{ask: value, of: '{of}'}}" for of in asked)
    entries = "".join(f"\n  - {each}" for each in equations)
    head = f"given: {{{given}}}\nmodel:\n  kind: equations\n  unknowns: {{{unknowns}}}\n  equations:{entries}"
    return f"{head}\n  {model}\nparts: [{parts}]\n{more}"


def solved(text):
    """At the default values, once the independent check has no fault to find."""
    variant = Exercise(read_problem(text, "test", "test.yaml")).variant()
    assert faults_in(variant)[0] == list(variant.cautions)
    return variant


def solve(*pieces, **more):
    return solved(text_of(*pieces, **more))
