"""Whatever the readers of values and files are given, only an InputError escapes."""

import io
from contextlib import suppress

from hypothesis import given
from hypothesis import strategies as st
from ruamel.yaml import YAML
from sympy import Symbol

from generator.bank.expressions import parse
from generator.bank.numbers import split_number
from generator.bank.units import read_unit
from generator.course.assignment_file import AssignmentFile
from generator.errors import InputError, Location
from generator.loading import read_problem
from generator.markup.math import check
from generator.yamlfile import read_yaml

HERE = Location("fuzz")
NAMES = {name: Symbol(name, real=True) for name in ("L", "k", "h", "T_1")}
NUMBERS = "0|1|2|5|10|105|99|0.5|.|,|1e30|1e-30|e|-|−|–|+| | |×|x|*|^|**|/|(|)|²|⁻|½|1/2|\u202c|\uf0b0|٣"
UNITS = "m|mm|km|W|K|°|C|°F|Btu|h|%|·|deg|per|furlong|Δ|{|}|$|\\mathrm{|\\SI{|\\times|\\per|\\|″"
FORMULAS = "L|k|T_1|T|pi|exp(|sqrt(|log(|tan(|cot(|acosh(|min(|abs(|<|==|[|]"
SYNTAX = (
    "\n|\n  |\n- |\t|:|: |- |? |[|]|{|}|,|'|''|\"|\\| #|#2|&a |*a|!|>|<<: |---|%|text|seed|\xa0|\xad|\x85|\0"
)
PROBLEM = """\
title: A wall
given:
  L: {value: 8 mm, range: [5, 12], step: 1}
  k: {value: 2 W/m·K, choices: [1, 2]}
  T_1: 80 °C
derived:
  y: {formula: L/k, unit: m^2·K/W}
model:
  kind: steady
  geometry: plane_wall
  layers:
    - {thickness: L, k: k, generation: 5 W/m^3}
  left: {temperature: T_1}
  right: {temperature: 20 °C}
parts:
  - {ask: temperature, at: 2 mm, expect: 60 °C, tolerance: 2%}
require: T_1 > 5 °C
"""
VALUES = ("8 mm", "12", "80 °C", "L/k", "m^2·K/W", "5 W/m^3", "20 °C", "2 mm", "60 °C", "2%", "T_1 > 5 °C")
ASSIGNMENT = (
    "seed: s\ntolerance: 2%\nanswer_space: 5 cm\nproblems:\n  - a\n  - {pick: 1, from: [b, c], points: 2}\n"
)


def texts(*vocabularies, most=10):
    pieces = [piece for vocabulary in vocabularies for piece in vocabulary.split("|")]
    return st.lists(st.sampled_from(pieces), max_size=most).map("".join) | st.text(max_size=most)


def damaged(text):
    edits = st.tuples(st.integers(0, len(text)), st.integers(0, 6), texts(SYNTAX, NUMBERS, most=3))
    return edits.map(lambda edit: text[: edit[0]] + edit[2] + text[edit[0] + edit[1] :])


@given(texts(NUMBERS, most=3), texts(NUMBERS, UNITS))
def test_a_quantity_that_is_read_is_finite_and_can_be_printed(number, rest):
    try:
        value, unit_text = split_number(number + rest, HERE)
        unit = read_unit(unit_text, HERE, is_point=True)
    except InputError:
        return
    assert value.is_finite()
    assert 0 < unit.scale < float("inf")
    check(f"1 {unit.latex}", HERE)


@given(texts(NUMBERS, UNITS, FORMULAS, most=14), st.sampled_from(["value", "comparison", "equation"]))
def test_a_formula_that_is_read_holds_only_known_symbols(text, form):
    with suppress(InputError):
        formula = parse(text, NAMES, HERE, form)
        assert all(
            side.free_symbols <= {*NAMES.values(), *formula.amounts}
            for side in formula.sides + formula.written
        )


@given(texts(SYNTAX, "a|1|0,5| ", most=16) | damaged(ASSIGNMENT))
def test_a_refusal_of_yaml_points_into_the_file(text):
    try:
        read_yaml(text, "fuzz").validate(AssignmentFile)
    except InputError as error:
        assert 1 <= (error.where.line or 1) <= text.count("\n") + text.count("\r") + 1


@given(
    damaged(PROBLEM)
    | st.builds(
        lambda old, new: PROBLEM.replace(old, f"'{new}'", 1),
        st.sampled_from(VALUES),
        texts(NUMBERS, UNITS, FORMULAS, most=6),
    )
)
def test_a_refusal_of_a_problem_names_the_file(text):
    try:
        read_problem(text, "wall", "wall.yaml")
    except InputError as error:
        assert error.where.source == "wall.yaml"


PROSE = texts("a|b:c|Note: | |\n|\t|- |– x|#|'|\"|[|]|{|}|, |%|>", most=8).filter(
    lambda text: all(" " <= letter <= "~" or letter in "\n\t–" for letter in text)
)


@given(
    st.lists(st.fixed_dictionaries({"text": PROSE, "more": st.fixed_dictionaries({"b": PROSE})})),
    st.booleans(),
)
def test_mending_the_spacing_changes_no_sound_file(parts, in_brackets):
    writer, stream = YAML(typ="safe", pure=True), io.StringIO()
    writer.default_flow_style, writer.width = in_brackets, 1000
    writer.dump({"parts": parts}, stream)
    try:
        data = read_yaml(stream.getvalue(), "fuzz").data
    except InputError as error:
        assert "would lose its backslash" in error.cause  # as \tan would
    else:
        assert data == writer.load(stream.getvalue())
