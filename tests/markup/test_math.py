import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.errors import InputError, Location
from generator.markup import math, mathml, typst_math
from generator.markup.parser import parse
from generator.markup.speech import Speaker
from generator.templating import Templates
from tests.support.formulas import EVERY_SYMBOL, LONG, NUMERIC_LINE, TYPICAL, random_formulas

ALL = [*TYPICAL, *LONG, *EVERY_SYMBOL, *random_formulas(150)]


@pytest.mark.parametrize(
    ("latex", "named"),
    [
        (r"\input{secret}", r"\input"),
        (r"\text{\input{secret}}", r"\input"),
        (r"\def\a{b}", r"\def"),
        (r"x^^5cinput", "^"),
        (r"\SI{5}{m}", r"\SI"),
        (r"\aplha", r"Did you mean \alpha?"),
        (r"\begin{verbatim}x\end{verbatim}", "verbatim"),
        (r'#read("secret")', "'#'"),
        (r"\frac{12.5}", r"\frac{12.5}$, \frac lacks an argument"),
        (r"\left( x", r"\right is missing"),
        (r"\text{open", "} is missing"),
        ("a}", "} closes nothing"),
        ("a_1_2", "two _ scripts"),
        ("{" * 500, "nesting"),
        ("x" + "+x" * 20_000, "longer than"),
        ("\ue001", "private-use"),
    ],
    ids=lambda text: ascii(text[:20]),
)
def test_what_is_outside_the_subset_is_refused_by_name(latex, named):
    with pytest.raises(InputError) as refusal:
        math.check(latex, Location("wall.yaml", 7))
    assert named in str(refusal.value)
    assert str(refusal.value).startswith("wall.yaml, line 7")


_PIECES = [
    *"{}^_'&$[]()x1 °²\\",
    r"\\",
    r"\frac",
    r"\left",
    r"\right",
    r"\text",
    r"\rm",
    r"\sqrt",
    r"\big",
    "25",
]


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(st.sampled_from(_PIECES), max_size=8).map("".join) | st.text(max_size=6))
def test_any_input_is_converted_or_refused(latex):
    try:
        math.check(latex)
    except InputError as refusal:
        assert refusal.remedy
    else:
        assert math.spoken(latex) and math.to_typst(latex, 3) and math.to_mathml(latex, 3)


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("20℃", r"20{}^\circ\mathrm{C}"),
        (r"20^{\circ}C", r"20\degree\mathrm{C}"),
        ("m⁻² T₁₂ ė", r"m^{-2} T_{12} \dot{e}"),
        (r"\frac12 x^23", r"\frac{1}{2} x^{2} 3"),
        (r"T_{\rm in}", r"T_\mathrm{in}"),
        (r"{L + 1 \over k}", r"{\frac{L + 1}{k}}"),
        (r"\left(a \over b\right) \label{eq:1}", r"\left(\frac{a}{b}\right)"),
        ("𝑇_𝑠 = ℎ𝜃", r"T_s = h\theta"),
        (r"q^{\prime\prime}_0", "q_0''"),
    ],
)
def test_spellings_of_one_formula_agree(typed, meant):
    assert parse(typed) == parse(meant)


def test_printed_latex_reads_back_as_the_same_formula():
    for latex in (*LONG, *EVERY_SYMBOL):
        assert parse(math.to_latex(latex)) == parse(latex)


def test_portable_latex_avoids_what_sites_mangle():
    for latex in ALL:
        assert not re.search(r"\\cancelto|\{\{|\{%|[<>|*]", math.to_latex(latex, 20))


def test_masking_digits_changes_nothing():
    speaker = Speaker(Templates())
    for latex in (*ALL, r"\frac 12", r"\sqrt[3]{27} + x^ 25", r"\text{wall 12}"):
        assert math.to_typst(latex) == typst_math.formula(parse(latex))
        assert math.to_mathml(latex) == mathml.formula(parse(latex))
        assert math.spoken(latex) == speaker.read(parse(latex))


def test_formulas_that_differ_in_digits_are_parsed_once():
    math.to_typst(NUMERIC_LINE, 30)
    parses = parse.cache_info()
    assert "271.8" in math.to_typst(NUMERIC_LINE.replace("314.1", "271.8"), 30)
    assert parse.cache_info() == parses


def test_mathml_elements_have_the_children_that_they_need():
    children = dict.fromkeys(("mfrac", "mroot", "msub", "msup", "mover", "munder"), 2)
    children |= {"msubsup": 3, "munderover": 3}
    for latex in ALL:
        for element in ElementTree.fromstring(math.to_mathml(latex, 20)).iter():
            assert len(element) == children.get(element.tag, len(element))


@pytest.mark.parametrize(
    ("latex", "words"),
    [
        (r"\frac{dT}{dx}", "d T by d x"),
        (r"\frac{\partial^2 T}{\partial x^2}", "partial squared T by partial x squared"),
        (r"T_1 - T_\infty", "T sub 1 minus T sub infinity"),
        (r"T_\mathrm{s}", "T sub s"),
        (r"T(L)^4", "T of L to the 4"),
        (r"h(T - T_1)", "h times open bracket T minus T sub 1 close bracket"),
        (r"25\ \mathrm{W/(m^2\cdot K)}", "25 watts per square meter kelvin"),
        (r"\mathrm{W\,m^{-2}}", "watts per square meter"),
        (r"-4\,{}^\circ\mathrm{C}", "minus 4 degrees Celsius"),
        (r"1\ \mathrm{ft}", "1 foot"),
        (r"8\times10^{6}\ \mathrm{kW/m^3}", "8 times 10 to the 6 kilowatts per cubic meter"),
        (r"\mathrm{Bi} \le 0.1", "Bi is less than or equal to 0.1"),
        (r"\left.\frac{dT}{dx}\right|_{x=0}", "d T by d x at x equals 0"),
        (r"\int_0^L \dot e\,dx", "the integral from 0 to L of e dot d x"),
        (r"2\ln x", "2 times the natural log of x"),
    ],
)
def test_speech_sounds_like_a_lecturer(latex, words):
    assert math.spoken(latex) == words


def test_speech_holds_no_markup():
    for latex in ALL:
        assert not re.search(r"[\\{}^]", math.spoken(latex))


def test_speech_can_be_reworded(tmp_path):
    (tmp_path / "wording").mkdir()
    (tmp_path / "wording" / "speech.yaml").write_text("unit_m: metre | metres\n")
    assert math.spoken(r"5\ \mathrm{cm}", Templates(tmp_path)) == "5 centimetres"
