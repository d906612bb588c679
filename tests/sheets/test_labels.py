"""The words and units that head a part, a given or a column."""

import pytest

from generator.course.typed_text import typed
from generator.markup.document import Table
from tests.support.solving import blocks, solve, wall

LAYER = "{thickness: 5 cm, k: 1 W/m K}"
RADIATING = "convection: {h: 10 W/m2K, T_inf: 20 C}, radiation: {emissivity: 0.9, T_surr: 20 C}"


@pytest.mark.parametrize(("area", "unit"), [("", "W/m²"), (", area: 2 m2", "W")])
def test_a_residual_has_its_unit(area, unit):
    model = wall(LAYER, left="temperature: T_1", right=RADIATING) + area
    variant = solve("T_1: 300 C", model, "{ask: heat_rate}" if area else "{ask: heat_flux}")
    assert typed(blocks(variant, Table)[-1].header[-1]) == f"Left − right ({unit})"
