"""Roots that are easily missed, and false ones. Expected values come from SciPy, given a bracket."""

import math

import pytest
from scipy.optimize import brentq

from generator.errors import CheckError, InputError, UnphysicalError
from tests.support.solving import equations, values
from tests.support.systems import solve


@pytest.mark.parametrize(
    ("given", "unknown", "equation", "gap", "bracket"),
    [
        (
            "P: $10000, A: $2800, n: 5",
            "x: 1",
            "P = A*(1 - (1 + x)^(-n))/x",
            lambda x: sum(2800 / (1 + x) ** year for year in range(1, 6)) - 10000,
            (0.01, 1),
        ),
        (
            "V: 24 V, L: 2 H, t: 0.1 s, i: 1 A",
            "x: ohm",
            "i = V/x*(1 - exp(-x*t/L))",
            lambda x: 24 / x * -math.expm1(-x / 20) - 1,
            (1, 20),
        ),
        ("M: 3.6 rad, e: 0.37", "x: rad", "M = x - e*sin(x)", lambda x: x - 0.37 * math.sin(x) - 3.6, (3, 4)),
        ("M: 20 rad, e: 0.37", "x: rad", "M = x - e*sin(x)", lambda x: x - 0.37 * math.sin(x) - 20, (19, 21)),
        ("a: 1.0e-20", "x: 1", "x*exp(x/a) = a", lambda x: x * math.exp(x / 1e-20) - 1e-20, (0, 1e-20)),
    ],
)
def test_the_one_true_root_is_found(given, unknown, equation, gap, bracket):
    expected = brentq(gap, *bracket, xtol=1e-40)
    assert values(solve(given, unknown, [equation], ["x"])) == pytest.approx([expected], rel=1e-7, abs=0)


def test_a_reactors_three_steady_states_are_all_seen():
    balance = "T = T_0 + dT*k*exp(-E/T)/(1 + k*exp(-E/T))"
    with pytest.raises(UnphysicalError, match=r"T = 301\.8 K, 350 K and 394\.3 K"):
        solve("k: 7.2e10, E: 8750 K, T_0: 300 K, dT: 100 K", "T: K", [balance], ["T"])


def test_a_square_root_is_positive_whatever_signs_follow():
    circle = ["R^2 = a^2 + b^2", "s_1 = c + R", "s_2 = c - R"]
    variant = solve("a: 30 MPa, b: 40 MPa, c: 20 MPa", "R: MPa, s_1: MPa, s_2: MPa", circle, ["s_1", "s_2"])
    assert values(variant) == pytest.approx([70, -30])


def test_flows_between_three_reservoirs_find_their_own_directions():
    levels, pipes, unknowns = (20, 100, 40), ["V_1 + V_2 + V_3 = 0"], "h: m"
    for n in "123":
        unknowns += f", V_{n}: m/s, f_{n}: 1"
        pipes += [
            f"z_{n} - h = f_{n}*L/D*V_{n}*abs(V_{n})/(2*g)",
            f"1/sqrt(f_{n}) = -2*log10(2.51*nu/(abs(V_{n})*D*sqrt(f_{n})))",
        ]

    def speed(head):
        shear = math.sqrt(
            2 * 9.81 * 0.1 * abs(head) / 100
        )  # V√f, with which Colebrook's equation is explicit
        return math.copysign(-2 * shear * math.log10(2.51e-6 / (0.1 * shear)), head)

    given = "z_1: 20 m, z_2: 100 m, z_3: 40 m, L: 100 m, D: 0.1 m, nu: 1.0e-6 m^2/s, g: 9.81 m/s^2"
    expected = brentq(lambda h: sum(speed(z - h) for z in levels), 20.5, 99.3)
    assert values(solve(given, unknowns, pipes, ["h"])) == pytest.approx([expected])


def test_a_root_that_no_trial_by_hand_reaches_is_refused():
    given = "C: 500 W/K, C_c: 4180 W/K, UA: 12000 W/K, T_i: 150 °C, T_c: 20 °C"
    log_mean = "((T_i - T_o) - (T_e - T_c))/ln((T_i - T_o)/(T_e - T_c))"
    rating = ["Q = C*(T_i - T_e)", "Q = C_c*(T_o - T_c)", f"Q = UA*{log_mean}"]
    with pytest.raises(CheckError, match="Trials by hand do not converge"):
        equations(solve(given, "Q: W, T_e: °C, T_o: °C", rating, ["Q"]))


@pytest.mark.parametrize(
    ("unknown", "is_cautioned"),
    [
        ("m: kg", True),
        ("m: {unit: kg, between: [-9, 9]}", False),
        (r"m: {unit: kg, latex: '\Delta m'}", False),
    ],
)
def test_a_negative_mass_is_cautioned_unless_it_is_meant(unknown, is_cautioned):
    variant = solve(
        "Q: 100 kJ, c: 4 kJ/kg·K, T_1: 50 °C, T_2: 20 °C", unknown, ["Q = m*c*(T_2 - T_1)"], ["m"]
    )
    assert any("comes out negative" in caution for caution in variant.cautions) == is_cautioned


@pytest.mark.parametrize("unknowns", ["T_t: °C, error: K", "error: K, T_t: °C", "T_t: °C, error: °C"])
def test_a_thermocouples_error_is_the_difference_in_any_order(unknowns):
    given = "T_g: 600 °C, T_w: 250 °C, h: 90 W/m^2·K, sigma: 5.67e-8 W/m^2·K^4"
    laws = ["h*(T_g - T_t) = sigma*(T_t^4 - T_w^4)", "error = T_g - T_t"]
    kelvin = brentq(lambda T: 90 * (873.15 - T) - 5.67e-8 * (T**4 - 523.15**4), 500, 900)
    variant = solve(given, unknowns, laws, ["T_t", "error"])
    assert values(variant) == pytest.approx([kelvin - 273.15, 873.15 - kelvin])


def test_a_doubt_about_which_is_the_difference_is_refused():
    with pytest.raises(InputError, match="One of T_a and T_b is a temperature difference"):
        solve("T_g: 600 °C, n: 9", "T_a: K, T_b: K", ["T_a = T_g - T_b", "T_a = n*T_b"], ["T_a"])
