"""Equations and conditions as Çengel, Heat Transfer: A Practical Approach, section 2-4 gives them."""

import re

import pytest

from generator.bank.catalog import Catalog
from generator.check.calculator import formulas
from generator.loading import load_problem
from generator.sheets.compose import working_blocks
from generator.templating import templates_for
from generator.variants.exercise import Exercise

PUBLISHED = {
    "pan-on-a-range": ["-k dT(0)/dx = q_0", "T(L) = T_L"],
    "steam-pipe-start-up": ["-k dT(r_1,t)/dr = h(T_infty - T(r_1,t))", "dT(r_2,t)/dr = 0"],
    "ball-out-of-the-oven": [
        "T(r,0) = T_i",
        "dT(0,t)/dr = 0",
        "-k dT(r_0,t)/dr = h(T(r_0,t) - T_infty) + varepsilon sigma(T(r_0,t)^4 - T_surr^4)",
    ],
    "south-wall-in-sun": [
        "-k dT(0)/dx = h_1(T_infty1 - T(0))",
        "-k dT(L)/dx = h_2(T(L) - T_infty2) + varepsilon sigma(T(L)^4 - T_sky^4) - alpha_s q_s",
    ],
    "short-billet-cooling": ["1/r d/dr(r dT/dr) + d^2T/dz^2 = 1/alpha dT/dt"],
}


def plain(latex):
    """Without what only affects the look: spaces, braces, fonts and the shape of brackets."""
    text = latex.replace("}{", "/").replace(r"\partial", "d").replace("[", "(").replace("]", ")")
    return re.sub(r"\\(?:frac|left|right|mathrm|dot|,)|[\\{}&\s]", "", text)


@pytest.mark.parametrize("name", PUBLISHED)
def test_the_boxed_formulation_is_the_published_one(name):
    variant = Exercise(load_problem(Catalog().locate(name))).variant()
    boxed = plain(
        " ".join(line for line in formulas(working_blocks(variant, templates_for())) if "boxed" in line)
    )
    for equation in PUBLISHED[name]:
        assert plain(equation) in boxed
