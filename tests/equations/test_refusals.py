import re

import pytest

from generator.errors import InputError
from generator.loading import read_problem
from tests.support.systems import FIRST_EQUATION, solve, text_of

LENGTHS = "x: m, y: m"
THROWN = "h: {} m, v: 15 m/s, g: 9.81 m/s^2"


@pytest.mark.parametrize(
    ("given", "unknowns", "laws", "offset", "said"),
    [
        ("a: 1 m", LENGTHS, ["x + y = a"], 0, "too few equations: x and y.*Add 1 equation"),
        ("a: 1 m", LENGTHS, ["y = a"], -2, "too few equations: none holds the unknown x"),
        ("a: 1 m", "x: m", ["x = a", "x = 2*a"], 1, "too many equations.*lines 6 and 7.*Remove one"),
        ("a: 1 m", "x: m", ["x = a", "a = a"], 1, "holds no unknown"),
        ("a: 1 m", LENGTHS, ["x + y = a", "2*x = 2*a - 2*y"], 1, "not independent of that on line 6"),
        ("a: 1 m", LENGTHS, ["x + y = a", "x + y = 2*a"], 1, "not independent"),
        ("a: 1 m", LENGTHS, ["x*y = a^2", "y^2 = a^4/x^2"], 1, "not independent"),
        ("a: 2", LENGTHS, ["ln(1 + x/y) = ln(1 + a)", "(x/y)^1.25 = a^1.25"], 1, "not independent"),
        (
            "a: 1 m",
            "x: m, y: m, z: m",
            ["x + y = a", "y + z = a", "x + 2*y + z = 2*a"],
            2,
            "those on lines 6 and 7",
        ),
        (
            "a: 1 m",
            "x: m",
            ["x = a^2"],
            0,
            "do not balance: the left side is a length.*right side is an area",
        ),
        ("a: 1 m, t: 1 s", "x: m", ["x = a + t"], 0, "combines a length"),
        ("a: 1 m", "x: m", ["x = a*exp(a)"], 0, "needs a plain number"),
        ("alpha: 1 m", "x: m", ["x = alpah"], 0, "'alpah' is not a known name.*Did you mean 'alpha'"),
        ("a: 1 m", "x: m", ["x + a"], 0, "is not one equation"),
        ("a: 1 m", "x: m", ["x = a = a"], 0, "is not one equation"),
        ("m: 1 m", "x: m", ["x = 2 m"], 0, "a name of this problem, and so not a unit"),
        ("a: 1 m", "x: m", ["ohm_law"], 0, "no built-in law called 'ohm_law'.*'ohms_law'"),
        ("V: 1 V", "x: A", ["{law: ohms_law, with: {I: x}}"], 0, "needs R"),
        ("V: 1 V, R: 2 m", "x: A", ["{law: ohms_law, with: {I: x}}"], 0, "R .* is a length"),
        ("a: 1 m", "x: 3 m", ["x = a"], -2, "has a value"),
        ("T_1: 20 °C, more: 15 °C", "x: °C", ["x = T_1 + more"], 0, "difference"),
        ("c: 1 J/K", "x: J", ["x = c*(20 °C)"], 0, "a temperature or a difference"),
        (
            THROWN.format(5),
            "x: s",
            ["h = v*x - g*x^2/2"],
            -2,
            "several physical roots: x = 0.3807 s and 2.677 s.*between",
        ),
        (THROWN.format(50), "x: s", ["h = v*x - g*x^2/2"], 0, "no root"),
        ("a: 2", "x: 1", ["x*tan(x) = a"], -2, "several physical roots"),
        ("a: 2", "x: 1", ["exp(x) + x^2 = -a"], 0, "no root"),
        ("T: 20 °C, dT: 400 K", "x: K", ["x = T - dT"], 0, "below absolute zero"),
        (
            "u: 5 m/s, w: 1 m/s",
            "x: m/s, y: m/s",
            ["u + 3*w = x + 3*y", "u^2 + 3*w^2 = x^2 + 3*y^2"],
            -2,
            "several",
        ),
        ("a: 1 $, b: 1 €", "x: $", ["x = a + b"], -5, "second currency"),
    ],
)
def test_a_faulty_system_is_refused_at_its_line(given, unknowns, laws, offset, said):
    with pytest.raises(InputError) as refusal:
        solve(given, unknowns, laws, ["x"])
    assert re.search(said, str(refusal.value), re.S), refusal.value
    assert refusal.value.where.line == FIRST_EQUATION + offset
    assert refusal.value.remedy


def test_a_check_that_fails_stops_the_sheet():
    with pytest.raises(InputError, match="line 7: This check fails"):
        solve("a: 1 m", "x: m", ["x = 2*a"], ["x"], model="checks: [x = 3*a]")


def test_too_many_equations_are_refused_before_any_is_read():
    with pytest.raises(InputError, match="at most 100"):
        solve("a: 1", "x: 1", ["x = nonsense"] * 101, ["x"])


@pytest.mark.parametrize(
    ("given", "unknown", "law", "said"),
    [
        ("N: 600 rpm", "x: rad/s", "x = 2*pi*N/60", "60 here looks like a conversion"),
        ("P: 600 W", "x: kW", "x = P/1000", "1000 here looks like a conversion"),
        ("N: 600 rpm, T: 5 N·m", "x: W", "x = T*N", "taken as an angular speed"),
        ("N: 600 rpm, W: 5 kJ", "x: W", "x = W*N/2", "taken as a count of revolutions"),
        ("c: 1 J/K, T: 20 °C", "x: J", "x = c*T", "taken as an absolute temperature"),
    ],
)
def test_a_likely_slip_gets_a_warning(given, unknown, law, said):
    (warning,) = read_problem(text_of(given, unknown, [law], ["x"]), "test", "test.yaml").warnings
    assert said in warning
