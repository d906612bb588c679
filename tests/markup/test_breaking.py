import re

import pytest

from generator.markup import math
from generator.markup.breaking import fit
from generator.markup.parser import parse
from generator.markup.width import width
from tests.support.formulas import LONG, NUMERIC_LINE


def lines(latex, measure):
    body = math.to_latex(latex, measure).removeprefix(r"\begin{aligned}").removesuffix(r"\end{aligned}")
    return [line.replace(" ", "") for line in body.split(r" \\ ")]


def test_an_equation_that_fits_is_left_alone():
    assert math.to_latex(NUMERIC_LINE, 80) == math.to_latex(NUMERIC_LINE)


def test_a_chain_is_aligned_at_its_relations():
    assert lines("y = a + b + c = d + e + f = g", 8) == ["y&=a+b+c", "&=d+e+f=g"]


def test_a_long_left_side_is_parted_from_the_right_at_the_relation():
    broken = lines(r"\frac{a + b + c + d + e}{k} = 2(p + q)(r + s + t + u + v)", 13)
    assert broken == [r"&\frac{a+b+c+d+e}{k}", r"&\quad=2(p+q)", r"&\quad\quad{}\times(r+s+t+u+v)"]


def test_an_implication_starts_a_line():
    assert lines(r"0 = a + C \quad\Rightarrow\quad C = -a", 9) == ["0&=a+C", r"\Rightarrow\quadC&=-a"]


def test_a_sum_breaks_outside_brackets_first():
    assert lines("y = (a + b + c) - (d + e + f)", 11) == ["y&=(a+b+c)", r"&\quad{}-(d+e+f)"]


def test_a_product_gains_a_times_sign():
    assert lines("y = (a + b + c)(d + e + f)", 11) == ["y&=(a+b+c)", r"&\quad{}\times(d+e+f)"]


def test_a_wide_fraction_keeps_its_meaning():
    text = "".join(lines(r"y = \frac{a + b + c + d + e + f + g}{p + q} z", 12))
    plain = re.sub(r"\\big[lr]?|&|\\quad|\{\}|\\times", "", text)
    assert plain == "y=[[a+b+c+d+e+f+g]/[p+q]]z"


@pytest.mark.parametrize("measure", [21, 30, 42])
@pytest.mark.parametrize("latex", LONG, ids=range(len(LONG)))
def test_long_equations_fit_and_keep_their_numbers_whole(latex, measure):
    assert width(fit(parse(latex), measure)) <= measure
    values = r"[\d.]+(?:\\times10\^\{\d\})?\\ \\mathrm\{[A-Za-z/]+"
    assert re.findall(values, math.to_latex(latex, measure)) == re.findall(values, latex)
