"""Text pasted from Word, a PDF, a web page or LaTeX. Each right side is what its source shows."""

import pytest

from generator.errors import InputError, Location
from generator.markup.markdown import doubts_in, read_blocks
from generator.markup.parser import parse
from tests.support.sketches import sketch

DOLLARS = [
    (r"3$\times$4 m at $-$5 °C", r"3‹\times›4 m at ‹-›5 °C"),
    (r"$\pm$2, $<$0.1, $T=$20, $T = $20, $2\times$4", r"‹\pm›2, ‹<›0.1, ‹T=›20, ‹T =›20, ‹2\times›4"),
    (r"$12/m$^2$, or $5 per m$^2$ at 20$^\circ$C", r"$12/m‹^2›, or $5 per m‹^2› at 20‹^\circ›C"),
    ("$1/h$ and $2 k L$, $5$ and $ T_1$", "‹1/h› and ‹2 k L›, ‹5› and ‹T_1›"),
    ("$1.20\nper therm and\n$0.08 per kWh at $T_1$", "$1.20 per therm and $0.08 per kWh at ‹T_1›"),
]
EMPHASIS = [
    ("*use 2*3*4 here*", "emphasis[use 2*3*4 here]"),
    ("*T*(x), Δ*T*, _k_ and **Note:** it", "emphasis[T](x), Δemphasis[T], emphasis[k] and strong[Note:] it"),
]
LATEX = [
    (r"1\,200 W\;in\ 5\,\!mm", "1\u202f200 W in 5\u202fmm"),
    (r"\textbf{a \emph{b}} \textit{c} {\bf d}", "strong[a emphasis[b]] emphasis[c] strong[d]"),
    ("Fig.~2, 5~mm, $T$~is", "Fig.\xa02, 5\xa0mm, ‹T›\xa0is"),
    ("10--20---or so", "10–20—or so"),
    ("``the $q''$ flux'' and `hot' but `q'`", "“the ‹q''› flux” and ‘hot’ but code[q']"),
    ("50\\% of it\\\\\nnext\\\\[2mm] last", "50% of it ¶ next ¶ last"),
    (r"80\textdegree C, 30\textdegree{} and 5^\circ F", "80°C, 30° and 5°F"),
    (r"m\textsuperscript{2} 10\textsuperscript{-5}", "m² ‹10^{-5}›"),
    (r"\noindent P\'eclet, 1{,}200, \alpha\ldots", r"Péclet, 1,200, ‹\alpha›…"),
    ("A wall\n% answer: 12\nis hot. % 80 C\n%\nFind it.", "A wall is hot. Find it."),
    ("It is 50\n% of the loss", "It is 50 % of the loss"),
    (r"A\label{eq:1} % 12 W", "A"),
    ("k = 5 % answer: 12", "k = 5"),
    (
        "Assume\n\\begin{itemize}\n\\item steady\n state\n\\item -5 K\n"
        "\\begin{enumerate}\\item x \\item y\\end{enumerate}\n\\end{itemize}\nGo.",
        "Assume ¶ •[steady state | -5 K ¶ №[x | y]] ¶ Go.",
    ),
    (
        "\\begin{enumerate}[label=(\\alph*)]\n\\item one\n\\item[(z)] two\n\\end{enumerate}",
        "(a) one ¶ (z) two",
    ),
    ("\\begin{align}\nq &= a\n- b\n- c\n\\end{align}", r"«\begin{align} q &= a - b - c \end{align}»"),
]
LINES = [
    ("in which Bi\n> 0.1 holds", "in which Bi > 0.1 holds"),
    ("> 5 mm is thick", "> 5 mm is thick"),
    ("held at\n- 5 °C all night", "held at - 5 °C all night"),
    (
        "held at\n- 5 °C and then at\n- 2 °C. Take:\n- k\n- h",
        "held at - 5 °C and then at - 2 °C. Take: ¶ •[k | h]",
    ),
    ("The count is\n1. Find the loss.\n\n3. Repeat.", "The count is 1. Find the loss. ¶ 3. Repeat."),
    ("k = 5 and\n- T1 = 8\n- T2 = 2", "k = 5 and ¶ •[T1 = 8 | T2 = 2]"),
    ("(see Fig.\n3) or Eq.\n1. Go on.", "(see Fig. 3) or Eq. 1. Go on."),
    ("q = a\n+ b\n+ c", "q = a + b + c"),
    ("in oven\n# 2, k\n=\n5\n-\n3", "in oven # 2, k = 5 - 3"),
    ("- > 5 mm\n- - 5 K", "•[> 5 mm | - 5 K]"),
    ("Assume\n- steady state\n- constant k", "Assume ¶ •[steady state | constant k]"),
    ("The wall is made of\n- 5 mm steel\n- 20 mm foam", "The wall is made of ¶ •[5 mm steel | 20 mm foam]"),
    ("Assume:\n- steady state", "Assume: ¶ •[steady state]"),
    ("- Steel\n  - 5 mm thick\n- Foam", "•[Steel ¶ •[5 mm thick] | Foam]"),
    ("Do\n1. this\n2. that\n   - a\n   - b\n3. more", "Do ¶ №[this | that ¶ •[a | b] | more]"),
    ("Do:\n3. this\n4. that", "Do: ¶ 3. this ¶ 4. that"),
    ("1. this\n1. that", "№[this | that]"),
    (
        "Done.\n---\nTitle\n---\n## Part\n> a quotation",
        "Done. ¶ heading[Title] ¶ heading[Part] ¶ a quotation",
    ),
    (
        "Find\n(a) the flux,\n(b) that of part\n(a) again.",
        "Find ¶ (a) the flux, ¶ (b) that of part (a) again.",
    ),
    ("```\n- 5\n% 6\n```", "code[- 5] ¶ code[% 6]"),
]
WORD_AND_WEB = [
    ("Assume:\n•\tsteady\no\tflat\n•\tthin\nFind it.", "Assume: ¶ •[steady ¶ •[flat] | thin] ¶ Find it."),
    ("•\nfirst\n•\nsecond", "•[first | second]"),
    ("conduc-\ntivity, steady-\nstate, 5-\nmm, W/m-\nK", "conductivity, steady-state, 5-mm, W/m-K"),
    ("one-\nand two-\ndimensional ﬂux", "one- and two-dimensional flux"),
    ("Layer\tk\nbrick\t0.7\nFind it.", "table[Layer, k / brick, 0.7] ¶ Find it."),
    ("m<sup>2</sup> T<sub>in</sub> 80&deg;C<br><b>hot</b>", r"m² ‹\text{T}_{\text{in}}› 80°C ¶ strong[hot]"),
    ("a<!-- 12\n13 -->\n<ul><li>b</li><li>c</li></ul>", "a ¶ •[b | c]"),
]


@pytest.mark.parametrize(("typed", "meant"), [*DOLLARS, *EMPHASIS, *LATEX, *LINES, *WORD_AND_WEB])
def test_text_is_read_as_it_was_meant(typed, meant):
    assert (sketch(typed), doubts_in(typed)) == (meant, ())


@pytest.mark.parametrize(
    "typed",
    [
        "$0.08/kWh for power and $1.20/therm for gas",
        "US$5 or US$10, -$5 to -$10, $5/$10, $5+$6=$11",
        "the cost ($) and the saving ($), in $/kWh or $/therm",
        "5$/kWh and 6$/therm",
        "in $ per year and in $ per day",
        "2*3*4 cm, Q = h*A*dT, 10**5 and 2**3, (a)*(b)*(c), 2 *3* 4",
        "(a)_1 + (b)_2, T* and x*, k=____, h=____",
        "k[1+bT](T1-T2) for 0<x<L and T>5",
        "~5 mm, Bi~0.1, 20~30, https://a.edu/~x--y",
        "50% of it, 50 % more, the % change (in %), 5 wt.% salt",
    ],
)
def test_plain_text_is_left_as_typed(typed):
    assert (sketch(typed), doubts_in(typed)) == (typed, ())


@pytest.mark.parametrize(
    ("typed", "named"),
    [
        (r"see \ref{wall}", r"\ref"),
        (r"\begin{tabular}{cc}", "tabular"),
        (r"\textbf{never closed", r"\textbf"),
        (r"\SI{5}{\furlong}", r"\furlong is not known"),
        ("so $Re^0.8$", "^{0.8}"),
        ("so $T_1 = 5 here", "starts no formula"),
        ("<table>", "<table"),
        ("- 5 °C", "with a sign"),
        ("the flux % twelve or so", "may be a LaTeX comment"),
        ("It is hot. % check this Find the flux.", "left out"),
    ],
)
def test_what_is_doubtful_gets_a_warning_with_its_line(typed, named):
    doubt = doubts_in(f"% note\n• one\n• two\n\nSo it\nis:\n{typed}")[0]
    assert named in f"{doubt.cause} {doubt.remedy}"
    assert doubt.line == 6


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        (r"\SI{10}{\milli\metre}", r"10\ \mathrm{mm}"),
        (r"\qty[round-mode=none]{90}{\celsius}", r"90\,\mathrm{°C}"),
        (r"\SI{25}{\watt\per\metre\squared\per\kelvin}", r"25\ \mathrm{W/(m^2\cdot K)}"),
        (r"\SI{1e5}{\kilo\watt\per\cubic\meter}", r"1\times10^5\ \mathrm{kW/m^3}"),
        (r"\si{\watt\per\metre\kelvin}", r"\mathrm{W\cdot m^{-1}\cdot K}"),
        (r"\unit{\per\second}", r"\mathrm{s^{-1}}"),
        (r"\si{\watt\per(\metre\kelvin)}", r"\mathrm{W/(m\cdot K)}"),
        (r"\si{W.m^{-2}.K^{-1}}", r"\mathrm{W\cdot m^{-2}\cdot K^{-1}}"),
        (r"\SI{5+-1}{\micro m}", r"(5\pm1)\ \mathrm{\mu m}"),
        (r"\num{-1.5e-3}", r"-1.5\times10^{-3}"),
        (r"\ang{30}", r"30^\circ"),
        (r"\SIrange{-5}{10}{\kelvin}", r"-5\ \mathrm{K}\text{ to }10\ \mathrm{K}"),
        (r"\numlist{1;2;3}", r"1,\ 2\text{ and }3"),
    ],
)
@pytest.mark.parametrize("dollar", ["", "$"])
def test_siunitx_is_read_in_prose_and_in_math(typed, meant, dollar):
    [paragraph] = read_blocks(dollar + typed + dollar)
    assert [parse(formula.latex) for formula in paragraph.content] == [parse(meant)]


@pytest.mark.parametrize(
    ("typed", "named", "line"),
    [
        ("a\nb $\\aplha$", r"Did you mean \alpha?", 11),
        ("% note\n$$\na\n+ \\choose b\n$$", r"\choose is not supported", 13),
        ("a $x +\n\\SI{5}{\\furlong}$", r"\furlong", 11),
        ("a\n\n```math\nx\n\\foo\n```", r"\foo", 14),
        ("a|b\n-|-\n1|2\n1|2|3", "more cells", 13),
        ("$1 \\over 2 \\over 3$", "twice", 10),
    ],
)
def test_a_refusal_names_its_cause_and_line(typed, named, line):
    with pytest.raises(InputError) as refusal:
        read_blocks(typed, Location("wall.yaml", 10))
    assert named in str(refusal.value)
    assert refusal.value.where == Location("wall.yaml", line)
