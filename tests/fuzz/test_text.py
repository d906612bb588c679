"""Any text is read or refused with an InputError, and what is read can be written in every format."""

from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.bank.placeholders import MOST_CHARACTERS
from generator.errors import InputError, Location
from generator.formats.render import render
from generator.markup import math
from generator.markup.document import Document
from generator.markup.formulas import checked_formula
from generator.markup.markdown import doubts_in, read_blocks, read_inlines
from generator.templating import templates_for

_UNITS = r"\SI{ \si{ \num{ \ang{ \SIrange{ \SIlist{ }{ \per \kilo \metre \squared \square \tothe{2} e- +-"
_IN_MATH = r"""\\ \frac \sqrt \over \left( \right) \left. \big \text{ \mathrm{ \rm \dot \sum \ln \, \circ 25
    \boxed \cancelto \underbrace \overset \operatorname{ \label{ \textsuperscript \ensuremath \degree
    \begin{align} \end{align} \begin{cases} \end{cases} \begin{eqnarray} \end{eqnarray}"""
_IN_PROSE = r"""$$ $x$ \( \) \[ \] \\ \, `` '' -- ** \textbf{ \emph{ {\bf \textsuperscript{ \ensuremath{
    \alpha \item \item[ \begin{itemize} \end{itemize} \begin{enumerate} \end{enumerate} \includegraphics{
    <sup> </sup> <b> </b> <br> <!-- --> <ol> <li> &deg; ](a.png)"""
MATH = [*"{{}}^_'&$[]()|.,;x1 \n°²₁√−\\", *_UNITS.split(), *_IN_MATH.split()]
PROSE = [
    *"{}$$*_`'\"~-+>#%|[]()<&\\.:!=•\t\n\n\n   \r\x1f\ue001",
    *("wall ", "at", "5", "1. ", "2. ", "- ", "\n- ", "\n  ", "o\t", "(a) ", "```", "```math\n", "|-|-|\n"),
    *_UNITS.split(),
    *_IN_PROSE.split(),
]


def texts(pieces):
    known = st.sampled_from(pieces)
    mixed = st.lists(known | st.characters(codec="utf-8"), max_size=8)
    return (mixed | st.lists(known, max_size=30)).map("".join)


@given(texts(MATH))
def test_a_formula_is_written_in_every_form_or_refused(typed):
    try:
        latex = checked_formula(typed)
    except InputError as refusal:
        assert refusal.remedy
        return
    for measure in (None, 3):
        assert math.to_typst(latex, measure) and math.width_em(latex, measure) < 10_000
        ElementTree.fromstring(f"<math>{math.to_mathml(latex, measure)}</math>")
        assert not math.to_latex(latex, measure).endswith("\\")
    assert math.spoken(latex)


@given(texts(PROSE))
def test_a_statement_is_written_in_every_format_or_refused(text):
    try:
        blocks = read_blocks(text, Location("wall.yaml", 1))
    except InputError as refusal:
        assert refusal.remedy and 1 <= refusal.where.line <= text.count("\n") + 1
        return
    assert all(doubt.remedy and 0 <= doubt.line <= text.count("\n") for doubt in doubts_in(text))
    for format in ("md", "html", "tex"):
        assert render(Document("Wall", blocks), format, templates_for(), stem="wall").data


@given(texts(PROSE))
def test_a_phrase_is_read_alike_by_either_route_or_refused(text):
    try:
        inlines = read_inlines(f"A {text} z")
    except InputError as refusal:
        assert refusal.remedy
    else:
        # The entity stands for "A", and takes the phrase past the short cut for plain words.
        assert inlines == read_inlines(f"&#65; {text} z")


@pytest.mark.parametrize("piece", ["$1 ", "\\emph{", "``a", "<b>", "\\SI{", "a %", "\n- 5", "\\[", "<!--"])
def test_the_longest_text_of_one_opening_is_read(piece):
    """A search to the end from each opening would not finish."""
    assert read_blocks("a " + piece * (MOST_CHARACTERS // len(piece)))
