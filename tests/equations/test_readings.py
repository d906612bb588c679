"""Units, temperatures, angles and logarithms that can be read in two ways. Each value is worked by hand."""

import math

import pytest

from generator.bank.units import read_unit
from generator.errors import InputError, Location
from generator.loading import read_problem
from generator.markup.math import spoken
from tests.support.systems import FIRST_EQUATION, solve, text_of

TURN = math.tau / 60  # rad/s in 1 rpm
GEARS = "z_1: 20, z_2: 60"
AIR = "p: 100 kPa, R: 287 J/kg·K"
WATER = "m: 2 kg, c: 4.18 kJ/kg·K"
ZERO = "T_zero: 0 °C"


def read(given, unknowns, laws, more=""):
    return read_problem(text_of(given, unknowns, laws.split("; "), ["y"], more=more), "test", "test.yaml")


def answer(given, unknowns, laws, unit=None, more=""):
    part = f"{{ask: value, of: y{f', unit: {unit}' if unit else ''}}}"
    variant = solve(given, unknowns, laws.split("; "), part, more=more)
    (found,) = variant.answers
    return found.value, variant.problem.warnings


@pytest.mark.parametrize(
    ("given", "unknowns", "laws", "expected"),
    [
        (f"omega_1: 1800 rpm, {GEARS}", "y: rpm", "y = omega_1*z_1/z_2", 600),
        (
            f"omega_1: 1800 rpm, {GEARS}, T: 100 N·m",
            "N_2: rpm, y: W",
            "N_2 = omega_1*z_1/z_2; y = 2*pi*N_2*T",
            600 * TURN * 100,
        ),
        (
            f"n_1: 1800 rpm, {GEARS}, P: 10 kW",
            "n_2: rpm, omega: rad/s, y: N·m",
            "n_1*z_1 = n_2*z_2; omega = 2*pi*n_2; P = y*omega",
            1e4 / (600 * TURN),
        ),
        ("omega: 900 rpm, N: 300 rpm", "y: rpm", "y = omega - N", 600),
        ("N: 900 rpm, r_1: 2 cm, r_2: 6 cm", "y: rpm", "N*r_1 = y*r_2", 300),
        ("omega: 600 rpm, T: 5 N·m", "y: W", "y = 2*pi*omega*T", 3000 * TURN),
        ("omega: 600 rpm", "y: s", "y = 2*pi/omega", 0.1),
        ("omega: 600 rpm, V: 50 cm^3/rev", "y: L/min", "y = V*omega", 30),
        ("omega: 300 rpm, t: 20 s", "y: rev", "y = omega*t/2", 50),
        ("N: 600 rpm", "y: rad/s", "y = N", 600 * TURN),
        ("N: 600 rpm", "y: Hz", "y = N", 10),
        ("h: 10 W/m^2·K, A: 1 m^2, theta_b: 75 °C", "y: W", "y = h*A*theta_b", 750),
        (f"{WATER}, DT: 30 °C", "y: kJ", "y = m*c*DT", 250.8),
        (f"{WATER}, T_rise: 54 °F", "y: kJ", "y = m*c*T_rise", 250.8),
        ("U: 500 W/m^2·K, A: 10 m^2, LMTD: 40 °C", "y: kW", "y = U*A*LMTD", 200),
        ("theta_b: 80 °C, T: 20 °C", "theta: °C, y: °C", "theta/theta_b = 0.5; y = T + theta", 60),
        ("T_sat: 5 °C, superheat: 8 °C", "y: °C", "y = T_sat + superheat", 13),
        (f"{WATER}, T_drop: 50 °C, T: 20 °C", "y: kJ", "y = m*c*(T_drop - T)", 250.8),
        (
            f"R_0: 100 ohm, alpha: 0.00385 1/°C, T: 80 °C, {ZERO}",
            "y: ohm",
            "y = R_0*(1 + alpha*(T - T_zero))",
            130.8,
        ),
        (
            f"A: 8.07131, B: 1730.63 °C, C: 233.426 °C, r: 760, {ZERO}",
            "y: °C",
            "log10(r) = A - B/(C + (y - T_zero))",
            1730.63 / (8.07131 - math.log10(760)) - 233.426,
        ),
        (
            f"T: 25 °C, RH: 60 %, b: 17.62, c: {{value: 243.12 °C, difference: true}}, {ZERO}",
            "g: 1, y: °C",
            "g = ln(RH) + b*(T - T_zero)/(c + (T - T_zero)); y - T_zero = c*g/(b - g)",
            16.6931,
        ),
        ("c: 1 kJ/kg·K, T: 25 °C", "y: kJ/kg", "y = c*(T - 273.15 K)", 25),
        ("c: 1 kJ/kg·K, T: {value: 25 °C, difference: false}", "y: kJ/kg", "y = c*T", 298.15),
        ("W: 100 N", "y: N", "y = W*sin(30 deg)", 50),
        ("W: 100 N", "y: N", "y = W*sin(30*pi/180)", 50),
        ("W: 100 N, a: 30", "y: N", "y = W*sin(a*pi/180)", 50),
        ("a: 1", "y: 1", "y = atan(a)*180/pi", 45),
        ("a: 30 deg", "y: deg", "y = 90 deg - a", 60),
        ("a: 90 deg, r: 2 m", "y: m", "y = a/(360 deg)*2*pi*r", math.pi),
        ("a: 2", "y: 1", "y = log(a)", math.log(2)),
        ("q: 2e-6 coulomb, E: 500 N/coulomb", "y: N", "y = q*E", 0.001),
        ("C: 10 uF, V: 12 V", "y: mC", "y = C*V", 0.12),
        ("C: 2 mF, V: 12 V", "y: J", "y = C*V^2/2", 0.144),
        ("I: 2 A, R: 5 ohm, G: 2 W/C, T: 20 C", "y: C", "I^2*R = G*(y - T)", 30),
        ("V: 400 V, I: 25 A", "y: kVA", "y = V*I", 10),
        ("F: 2 kN, d: 3 m", "y: kNm", "y = F*d", 6),
        ("c: 20 mM, V: 2 L", "y: mol", "y = c*V", 0.04),
        ("p: 2 inH2O", "y: mmH2O", "y = p", 50.8),
        ("a: 400 ppm, m: 2 t", "y: kg", "y = a*m", 0.8),
        ("h: 6.626e-34 J·s, f: 5e14 Hz", "y: eV", "y = h*f", 3.313e-19 / 1.602177e-19),
        ("K: 1.08e-98", "y: 1", "K = 108*y^5", 1e-20),
    ],
)
def test_what_is_plain_is_read_without_a_warning(given, unknowns, laws, expected):
    assert answer(given, unknowns, laws) == (pytest.approx(expected, rel=2e-5, abs=0), ())


@pytest.mark.parametrize(
    ("given", "unknowns", "laws", "unit", "expected"),
    [
        ("Q: 500 W, R: 0.05 K/W", "DT: K, y: K", "DT = Q*R; y = DT", "degF", 45),
        ("Q: 500 W, R: 0.05 K/W", "y: K", "y = Q*R", "degF", 45),
        ("N: 600 rpm", "y: rpm", "y = N/2", "rad/s", 300 * TURN),
        ("v: 3 m/s, D: 0.5 m", "y: rpm", "v = pi*D*y", "rad/s", 12),
        ("w: 30 rad/s, t: 20 s", "y: rad", "y = w*t", "rev", 600 / math.tau),
    ],
)
def test_an_answer_keeps_its_reading_in_another_unit(given, unknowns, laws, unit, expected):
    assert answer(given, unknowns, laws, unit) == (pytest.approx(expected, rel=2e-5), ())


def test_a_derived_speed_is_tied_to_its_source():
    found = answer("omega: 1800 rpm, T: 100 N·m", "y: W", "y = 2*pi*N*T", more="derived: {N: omega/3}")
    assert found == (pytest.approx(600 * TURN * 100), ())


@pytest.mark.parametrize(
    ("laws", "unknowns", "expected"),
    [
        ("y/Q = N_2/N_1; P = T*N_2", "y: cfm, T: N·m", 800 * 1450 / 1750),
        ("y/P = (N_2/N_1)^3; y = T*N_2", "y: kW, T: N·m", 15 * (1450 / 1750) ** 3),
        ("k = Q/N_1; y = k*N_2; P = T*N_2", "k: ft^3, y: cfm, T: N·m", 800 * 1450 / 1750),
        ("q/Q = N_2/N_1; P = y*N_2", "q: cfm, y: N·m", 15000 / (1450 * TURN)),
    ],
)
def test_tied_speeds_share_one_reading_and_one_warning(laws, unknowns, expected):
    value, (warning,) = answer("N_1: 1750 rpm, N_2: 1450 rev/min, Q: 800 cfm, P: 15 kW", unknowns, laws)
    assert value == pytest.approx(expected)
    assert "'N_1' and 'N_2' are taken as an angular speed" in warning


@pytest.mark.parametrize(
    ("given", "unknowns", "laws"),
    [
        (f"{AIR}, T: 27 °C", "y: kg/m^3", "p = y*R*T"),
        ("p: 1 bar, R: 287 J/kg·°C, T: 27 °C", "y: kg/m^3", "p = y*R*T"),
        ("k: 1.4, R: 287 J/kg·K, T: 27 °C", "y: m/s", "y = sqrt(k*R*T)"),
        ("hot: 500 °C, cold: 20 °C", "y: 1", "y = 1 - cold/hot"),
        ("sigma: 5.67e-8 W/m^2·K^4, T: 500 °C", "y: W/m^2", "y = sigma*T^4"),
        ("sigma: 5.67e-8 W/m^2·K^4, T: 500 °C", "y: W/m^2·K", "y = 4*sigma*T^3"),
        ("C_3: 2898 um·K, T: 500 °C", "y: um", "y*T = C_3"),
        ("T: 27 °C", "y: 1/K", "y = 1/T"),
        ("H: 5 kJ/mol, S: 9 J/mol·K, T: 27 °C", "y: kJ/mol", "y = H - T*S"),
        ("S_gen: 9 W/K, T: 27 °C", "y: W", "y = T*S_gen"),
        ("k: 1.38e-23 J/K, T: 27 °C", "y: J", "y = 3/2*k*T"),
        ("E: 50 kJ/mol, R: 8.314 J/mol·K, T: 27 °C", "y: 1", "y = exp(-E/(R*T))"),
        ("S: 110.4 K, T_0: 273 K, T: 27 °C", "y: 1", "y = (T/T_0)^1.5*(T_0 + S)/(T + S)"),
        ("L: 6.5 K/km, z: 2 km, T: 15 °C", "y: 1", "y = (1 - L*z/T)^5.26"),
        (
            "cp: 1 kJ/kg·°C, T_1: 9 °C, T_2: 50 °C",
            "a: J/kg, b: J/kg, y: J/kg",
            "a = cp*T_1; b = cp*T_2; y = b - a",
        ),
        (f"{WATER}, n: 1 kg, T_1: 9 °C, T_2: 50 °C", "M: kg, y: °C", "M = m + n; M*c*y = m*c*T_1 + n*c*T_2"),
        (f"{WATER}, T_1: 9 °C, T_2: 50 °C", "y: J/K", "y = m*c*ln(T_2/T_1)"),
        ("cp: 1 kJ/kg·K, T: 300 K", "y: kJ/kg", "y = cp*T"),
        ("T: 50 °C", "y: °C", "y = (T + 273 K)/2"),
    ],
)
def test_an_absolute_temperature_raises_no_alarm(given, unknowns, laws):
    assert read(given, unknowns, laws).warnings == ()


ABSOLUTE = "is taken as an absolute temperature"


@pytest.mark.parametrize(
    ("given", "unknowns", "laws", "said"),
    [
        ("R_0: 100 ohm, alpha: 0.00385 1/K, T: 80 °C", "y: ohm", "y = R_0*(1 + alpha*T)", ABSOLUTE),
        (
            "R_0: 100 ohm, alpha: 0.00385 1/°C, R: 130 ohm",
            "T: °C, y: °C",
            "R = R_0*(1 + alpha*T); y = T",
            ABSOLUTE,
        ),
        ("cp: 1.005 kJ/kg·°C, T: 25 °C, h: 38 kJ/kg", "y: kJ/kg", "y = cp*T + h", ABSOLUTE),
        ("a: 331.3 m/s, b: 0.606 m/s·°C, T: 20 °C", "y: m/s", "y = a + b*T", ABSOLUTE),
        ("h: 2 Btu/h·ft^2·°F, T: 70 °F", "y: Btu/h·ft^2", "y = h*T", "T_zero: 0 °F"),
        ("T: 20 °C", "y: °F", "y = 1.8*T + 32 °F", "conversion between scales"),
        (f"{AIR}, T: 27 °C, T_0: 273.15 K", "y: kg/m^3", "p = y*R*(T + T_0)", "a second time"),
        ("a: 30", "y: 1", "y = sin(a)", "'a' has no unit"),
        ("a: 1", "y: 1", "y = a*sin(5)", "5 is taken in radians"),
        ("Re: 1e5, r: 0.001", "y: 1", "1/sqrt(y) = -2*log(r/3.7 + 2.51/(Re*sqrt(y)))", "log10"),
        ("K_a: 1.8e-5", "pH: 1, y: 1", "pH = -log(K_a); y = pH", "log10"),
        ("a: 100", "y: 1", "y = 20*log(a)", "log10"),
        ("m: 2 tons", "y: kg", "y = m", "short tons"),
    ],
)
def test_a_doubtful_reading_gets_one_warning(given, unknowns, laws, said):
    (warning,) = read(given, unknowns, laws).warnings
    assert said in warning


@pytest.mark.parametrize(
    ("given", "unknowns", "laws", "said"),
    [
        (
            "omega: 900 rpm, r: 1 m, T: 5 N·m",
            "N: rpm, v: m/s, y: W",
            "y = 2*pi*N*T; N = omega/3; v = omega*r",
            r"angular speed on line 8.*omega = 2\*pi\*N",
        ),
        ("A: 8.07, B: 1730 °C, C: 233 °C, r: 760", "y: °C", "log10(r) = A - B/(C + y)", "T_zero: 0 °C"),
        ("T: 25 °C", "y: 1", "y = 17.62*T/(T + 243.12 °C)", "T_zero: 0 °C"),
        ("T: 25 °C", "y: K", "y = T + 273.15 K", "Leave the conversion out"),
        ("T: 25 °C", "y: K", "y = T + 273.15", "Leave the conversion out"),
        ("T: 300 K", "y: °C", "y = T - 273 K", "Leave the conversion out"),
        ("T: 70 °F", "y: R", "y = T + 460 R", "Leave the conversion out"),
        (f"{AIR}, T: 25 °C", "y: kg/m^3", "p = y*R*(T + 273 K)", "Leave the conversion out"),
        ("W: 100 N", "y: N", "y = W*sin(30)", "Write 30 deg"),
        ("a: 30 deg", "y: deg", "y = 90 - a", "Write 90 deg"),
        ("a: 30 deg", "y: 1", "y = cos(a + 45)", "Write 45 deg"),
        ("a: 30 deg", "y: 1", "y = sin(a*pi/180)", "done twice"),
        ("a: 30 deg", "y: 1", "y = sin(a/57.3)", "done twice"),
        ("a: 0.75", "y: deg", "y = atan(a)*180/pi", "done twice"),
        ("a: 90 deg, r: 2 m", "y: m", "y = a/360*2*pi*r", "done twice"),
        ("P: 2000 lb, A: 2 in^2", "y: psi", "y = P/A", "write lbf"),
        ("M: 500 lb·ft, d: 2 ft", "y: lbf", "M = y*d", "write lbf"),
        ("P: 5 lb, F: 2 lbf", "y: lbf", "y = P + F", "write lbf"),
        ("n: 0.015, R: 1 m, S: 0.001", "y: m/s", "y = R^(2/3)*S^(1/2)/n", r"empirical.*m\^\(1/3\)/s"),
        ("a: 1", "y: 1", "{equation: y = a, why: '![a plot](plot.png)'}", "cannot hold an image"),
    ],
)
def test_a_wrong_reading_is_refused_at_its_equation(given, unknowns, laws, said):
    with pytest.raises(InputError, match=f"(?s){said}") as caught:
        read(given, unknowns, laws)
    assert caught.value.where.line == FIRST_EQUATION


@pytest.mark.parametrize(
    ("given", "unknowns", "laws", "said"),
    [
        ("q: 2e-6 C, E: 500 N/C", "y: N", "y = q*E", "coulomb"),
        ("C: 1e-15 F", "y: F", "y = 2*C", "farad"),
        ("X: 0.002 F, V: 12 V", "y: J", "y = X*V^2/2", "farad"),
        ("F: 96485 C/mol, n: 2 mol, I: 5 A, T: 25 °C", "y: s", "I*y = n*F", "coulomb"),
        ("I: 5 A, t: 2 s", "y: C", "y = I*t", "coulomb"),
        ("p: 30 psig", "y: psi", "y = p", "gauge"),
        ("p: 3 barg", "y: bar", "y = p", "gauge"),
        ("Q: 3 ton", "y: kW", "y = Q", "several sizes"),
        ("L: 60 dB", "y: 1", "y = L", "log10"),
        ("w: 120 pcf", "y: 1", "y = w", r"lbf/ft\^3"),
        ("V: 5 Nm^3/h", "y: 1", "y = V", "standard volume"),
        ("L: 5 Mm", "y: m", "y = L", "Write units like"),
        ("p: 5 mpa", "y: Pa", "y = p", "'MPa' or 'mPa'"),
    ],
)
def test_a_unit_that_misleads_is_refused_with_what_to_write(given, unknowns, laws, said):
    with pytest.raises(InputError) as caught:
        read(given, unknowns, laws)
    assert caught.match(f"(?s)line [14]:.*\n.*{said}")


@pytest.mark.parametrize(
    ("unit", "words"),
    [
        ("inH2O", "inches of water"),
        ("mm H₂O", "millimeters of water"),
        ("mM", "millimolar"),
        ("mC/s", "millicoulombs per second"),
        ("W/mC", "watts per meter degree Celsius"),
    ],
)
def test_a_unit_is_spoken_as_it_is_read(unit, words):
    assert spoken(rf"5\ {read_unit(unit, Location('')).latex}") == f"5 {words}"
