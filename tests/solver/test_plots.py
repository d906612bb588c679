"""An answer against a given: the ends of the range, gaps in it, and peaks and troughs."""

import math

import pytest

from generator.errors import InputError
from tests.support.solving import tables, words
from tests.support.systems import solve


def plotted(formula, over):
    return solve("x: 0.75", "y: '1'", [f"y = {formula}"], f"{{ask: plot, of: y, against: x, over: {over}}}")


def test_a_plot_stops_short_of_a_pumps_shut_off_head():
    variant = solve(
        "H_0: 40 m, a: 2000 s^2/m^5, z: 10 m, K: 3000 s^2/m^5",
        "H: m, Q: L/s",
        ["H = H_0 - a*Q^2", "H = z + K*Q^2"],
        "{ask: plot, of: Q, against: z, over: [0, 40]}",
    )
    (table,) = tables(variant)
    assert [z for z, _ in table] == [0, 10, 20, 30, 39.9]
    assert [Q for _, Q in table] == pytest.approx([math.sqrt(200 * (40 - z)) for z, _ in table], abs=0.005)
    assert "stops just short" in words(variant)


def test_both_ends_may_be_limits():
    curve = plotted("1/(x*(1 - x))", [0, 1]).curves["a"]
    assert (curve.limits, curve.points[0][0], curve.points[-1][0]) == ((0, 1), 0.01, 0.99)


@pytest.mark.parametrize(
    ("formula", "place"),
    [("sqrt(x - 0.5)", "0"), ("1/(x - 1)", "1"), ("1/(x - 0.377)^2", "0.377"), ("1/(x^2 - 2)", "1.414")],
)
def test_a_gap_is_refused_with_its_place(formula, place):
    with pytest.raises(InputError, match=rf"no value at x = {place}\. "):
        plotted(formula, [0, 2])


@pytest.mark.parametrize(
    ("formula", "over", "turns"),
    [
        ("x*exp(-x/3)", [0, 10], [(3, 3 / math.e, True)]),
        ("x^2", [-1, 2], [(0, 0, False)]),
        ("sin(x)", [0, 6], [(math.pi / 2, 1, True), (3 * math.pi / 2, -1, False)]),
        ("1/sqrt((1 - x^2)^2 + (0.002*x)^2)", [0, 2.3], [(1, 500, True)]),
        ("sin(x)^2 + cos(x)^2", [0, 6], []),
    ],
)
def test_peaks_and_troughs_are_found(formula, over, turns):
    found = plotted(formula, over).curves["a"].turns
    assert [(each.place, each.value, each.is_peak) for each in found] == [
        pytest.approx(t, rel=1e-4) for t in turns
    ]


def test_the_closing_sentence_gives_the_peak():
    assert "a peak of 1.104 at x equals 3." in words(plotted("x*exp(-x/3)", [0, 10]))
