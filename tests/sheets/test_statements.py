import re
import unicodedata
from textwrap import indent

import pytest
from hypothesis import given
from hypothesis import strategies as st

from generator.errors import InputError
from generator.loading import read_problem
from generator.markup import document as doc
from generator.markup import math
from generator.sheets.compose import statement_blocks
from generator.templating import templates_for
from generator.variants.exercise import Exercise
from tests.support.sketches import sketch_of

_REST = """
given: {L: 2 cm, n: 12, price: 0.08}
model:
  kind: steady
  geometry: plane_wall
  layers: [{thickness: L, k: 2 W/m K, name: NAME}]
  left: {temperature: 80 °C}
  right: {temperature: 20 °C}
parts:
  - ask: heat_flux
    text: |
      Find
      TEXT
"""


def problem(statement, name="brick", text="it."):
    rest = _REST.replace("NAME", name).replace("TEXT", text)
    return read_problem(f"statement: |\n{indent(statement, '  ')}{rest}", "wall", "wall.yaml")


def printed(statement):
    return statement_blocks(Exercise(problem(statement)).variant(), templates_for())[:-1]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("${{ price }}/kWh and ${{ n }}/therm", "$‹0.08›/kWh and $‹12›/therm"),
        ("${{ n }}-${{ n }}, or ${{ n }} per m$^2$", "$‹12›-$‹12›, or $‹12› per m‹^2›"),
        (r"${{ n }}$ and $\pm${{ n }}", r"‹12› and ‹\pm›‹12›"),
        (r"$10^{{ n }}$ $\frac{{ n }}{{ price }}$", r"‹10^{12}› ‹\frac{12}{0.08}›"),
        ("{{ n }}*{{ n }}*2 and {{ n }} % more", "‹12›*‹12›*2 and ‹12› % more"),
        ("Take\n% {{ answer }}\n739100000846 and {{ n }}", "Take 739100000846 and ‹12›"),
    ],
)
def test_a_placeholder_is_read_as_a_number(typed, meant):
    assert (sketch_of(printed(typed)), problem(typed).warnings) == (meant, ())


def test_an_unknown_name_is_refused_after_a_percent_sign_too():
    with pytest.raises(InputError, match=r"line 3: \{\{ m \}\} is not a given"):
        problem("It is\n{{ n }} % more than {{ m }}")


def test_warnings_name_the_line_of_the_file():
    statement = "A wall\nof \\SI{{{ L }}}{\\cm} makes\n5 × 105 W."
    warnings = problem(statement, name=r"$\alpha$-iron", text=r"\cite{it}").warnings
    assert sorted(int(re.match(r"wall.yaml, line (\d+)", each)[1]) for each in warnings) == [3, 4, 9, 16]


# Each piece as typed, and the digits and signs that it shows.
_WORDS = ["the wall", "is", "at", "Find", "T", "h", "it.", "and", "mm", "steady-state"]
_FORMS = [
    *[(form, form) for form in ("N", "-N", "+N", "−N", "N.N", "N%", "N°C", "(N)", "±N", "~N", "N/N", "N×N")],
    *[(form, form) for form in ("x - N", "x + N", "x > N", "x < N", "x = N", "x >= N", "x # N", "x * N")],
    *[(form, form) for form in ("N*N*N", "N**N", "(N)*(N)", "[N](N)", "T_N", "$N each", "$N/kWh", "N. Then")],
    (r"N$\times$N", "N×N"),
    ("$-$N", "-N"),
    ("$x = N - N$", "=N-N"),
    (r"N\,N", "NN"),
    (r"N\%", "N%"),
    (r"\textbf{-N}", "-N"),
    ("the *N + N*", "N+N"),
    (r"\SI{-N}{\kelvin}", "-N"),
    (r"\num{NeN}", "N×10N"),
    ("N<sup>-N</sup>", "N-N"),
    ("N&times;N", "N×N"),
]


@st.composite
def wrapped_statements(draw):
    """Sentences of numbers and signs, with a line break at any of their blanks."""
    typed, shown = "A wall of brick is at", ""
    for _ in range(draw(st.integers(1, 8))):
        form, visible = draw(st.sampled_from(_FORMS) | st.sampled_from(_WORDS).map(lambda word: (word, word)))
        while "N" in form:
            number = str(draw(st.sampled_from([1, 2, 3, 5, 40, 273])))
            form, visible = form.replace("N", number, 1), visible.replace("N", number, 1)
        typed, shown = f"{typed} {form}", f"{shown} {visible}"
    return re.sub(" ", lambda _: draw(st.sampled_from("  \n")), typed), shown


def _shown(blocks):
    for block in blocks:
        if isinstance(block, doc.ItemList):
            for number, item in enumerate(block.items, start=1):
                yield f"{number}." if block.marker == "number" else "•"
                yield from _shown(item)
        elif isinstance(block, doc.Math):
            yield re.sub("<[^>]*>", "", math.to_mathml(block.latex))
        else:
            yield block.text if isinstance(block, doc.Text) else "".join(_shown(block.content))


def _digits_and_signs(text):
    return re.findall(r"[-+±×*/<>=%$#~°\d]", unicodedata.normalize("NFKC", text).replace("−", "-"))


@given(wrapped_statements())
def test_every_digit_and_sign_reaches_the_sheet_in_order(statement):
    typed, shown = statement
    is_same = _digits_and_signs("".join(_shown(printed(typed)))) == _digits_and_signs(shown)
    assert is_same or any("item of a list" in warning for warning in problem(typed).warnings)
