from decimal import Decimal

import pytest
from sympy import Float, Rational, Symbol, exp, pi, sqrt, symbols

from generator.bank import dimensions as dim
from generator.bank.expressions import Amount, parse
from generator.bank.symbols import default_latex, reads_as_symbol
from generator.errors import InputError, Location
from generator.markup.math import check

HERE = Location("test")
NAMES = {name: Symbol(name, real=True) for name in ("L", "h", "A", "lambda", "E", "I", "in", "α", "gamma")}
L, h, A = symbols("L h A", real=True)


def parsed(text):
    return parse(text, NAMES, HERE).sides[0]


def test_any_identifier_is_a_name():
    assert parsed("lambda*E*I*in*α*gamma").free_symbols == set(NAMES.values()) - {L, h, A}


@pytest.mark.parametrize(
    ("text", "expr"),
    [
        ("-L^2", -(L**2)),
        ("2^3^2*L", 512 * L),
        ("L/2*h", L * h / 2),
        ("1/h", 1 / h),
        ("L^(1/2)", sqrt(L)),
        ("0.5*L", Float("0.5") * L),
        ("1/2*L", Rational(1, 2) * L),
        ("π·L² − [A]", pi * L**2 - A),
        ("e^(-L/h)", exp(-L / h)),
        ("L/2*10^3", 500 * L),
    ],
)
def test_formulas_read_as_on_paper(text, expr):
    assert parsed(text) == expr


@pytest.mark.parametrize(
    ("text", "amounts", "names"),
    [
        ("L + 2 mm", [("2", "mm")], {L}),
        ("L - 2mm - 1 in", [("2", "mm"), ("1", "in")], {L}),
        ("-5 °C", [("-5", "°C")], set()),
        ("2×10^5 W/m^3*L", [("2e5", "W/m^3")], {L}),
        ("5 W/m^2*A", [("5", "W/m^2")], {A}),
        ("100 W / A", [("100", "W")], {A}),
        ("100 W/A", [("100", "W")], {A}),
        ("2 mm/L", [("2", "mm")], {L}),
        ("3 Btu/h·ft·°F", [("3", "Btu/h·ft·°F")], set()),
        ("3 kcal/h", [("3", "kcal/h")], set()),
        ("3 ft²/h", [("3", "ft^2/h")], set()),
        ("3 Btu/(h*ft*degF)*L", [("3", "Btu/(h*ft*degF)")], {L}),
        ("15 W/m-K", [("15", "W/m-K")], set()),
        ("15 W/m K", [("15", "W/m K")], set()),
        ("(300 K)^4", [("300", "K")], set()),
        ("0.002/K*L", [("0.002", "/K")], {L}),
        ("1 1/2 in", [("1.5", "in")], set()),
        ("1 ft^2*h*F/Btu", [("1", "ft^2*h*F/Btu")], set()),
        ("2 h", [("2", "h")], set()),
    ],
)
def test_quantities_inside_a_formula(text, amounts, names):
    formula = parse(text, NAMES, HERE)
    assert list(formula.amounts.values()) == [Amount(Decimal(value), unit) for value, unit in amounts]
    assert formula.sides[0].free_symbols - set(formula.amounts) == names


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("__import__('os')", "cannot be used"),
        ("L.real", "is not a known name"),
        ("open(L)", "as a function"),
        ("L if h else A", "operator is missing"),
        ("lambda: 1", "cannot be used"),
        ("L // 2", "cannot be read"),
        ("exp(*L)", "cannot be read"),
        ("L, h", "cannot be read"),
        ("2L", "2*L"),
        ("2(L + h)", "Write * before"),
        ("(L + h", "missing bracket"),
        ("Lx", "Did you mean 'L'"),
        ("L/(h - h)", "divides by zero"),
        ("sqrt(-1)", "not real"),
        ("log(0)", "not real"),
        ("9^9^9^9", "too large"),
        ("(4*3^50)^(999999/1000003)", "too high a root"),
        ("(9^60)^60", "too large"),
        ("exp(exp(exp(9)))", "too large"),
        ("((L^20)^20)^20", "too large a power"),
        ("(" * 11 + "L" + ")" * 11, "10 deep"),
        ("+".join("L" * 200), "150 names"),
        ("L < h", "belong under 'require'"),
    ],
    ids=lambda value: value[:20],
)
def test_code_and_excess_are_refused(text, words):
    with pytest.raises(InputError) as caught:
        parsed(text)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("name", "dimension", "latex"),
    [
        ("T_inf", dim.TEMPERATURE, r"T_\infty"),
        ("T_inf2", dim.TEMPERATURE, r"T_{\infty 2}"),
        ("Tinf", dim.TEMPERATURE, r"T_\infty"),
        ("T_surr", dim.TEMPERATURE, r"T_{\mathrm{surr}}"),
        ("T1", dim.TEMPERATURE, "T_1"),
        ("T_s_12", dim.TEMPERATURE, "T_{s,12}"),
        ("dT_max", dim.TEMPERATURE, r"\Delta T_{\mathrm{max}}"),
        ("epsilon_2", dim.NUMBER, r"\varepsilon_2"),
        ("ρ", dim.DENSITY, r"\rho"),
        ("cp", dim.SPECIFIC_HEAT, "c_p"),
        ("q_0", dim.HEAT_FLUX, r"\dot{q}_0"),
        ("Q", dim.ENERGY, "Q"),
        ("Q_1", dim.POWER, r"\dot{Q}_1"),
        ("e_gen", dim.GENERATION, r"\dot{e}_{\mathrm{gen}}"),
        ("m_dot", dim.MASS / dim.TIME, r"\dot{m}"),
        ("Bi", dim.NUMBER, r"\mathrm{Bi}"),
        ("heat_loss", dim.POWER, r"\text{heat loss}"),
        ("eta_fin", dim.NUMBER, r"\eta_{\mathrm{fin}}"),
        ("cost", dim.NUMBER, r"\mathrm{cost}"),
    ],
)
def test_names_print_as_in_a_textbook(name, dimension, latex):
    assert default_latex(name, dimension) == latex
    check(latex, HERE)


def test_only_short_names_read_as_symbols():
    assert all(map(reads_as_symbol, ("T_0", "eta_fin", "Bi", "dT", "Tmax")))
    assert not any(map(reads_as_symbol, ("ans_1", "heat_loss", "a b")))


@pytest.mark.parametrize(
    ("formula", "is_point", "absolute"),
    [
        ("T_1 - T_2", False, False),
        ("(T_1 + T_2)/2", True, False),
        ("T_2 + q/h", True, False),
        ("T_1 + 20 K", True, False),
        ("20 °C + q/h", True, False),
        ("T_1 - 20 °C", False, False),
        ("{formula: T_1 - 20 K, difference: false}", True, False),
        ("(h*T_1 + k/L*T_2)/(h + k/L)", True, False),
        ("h*(T_1 - 300 K)", False, False),
        ("q/(20 °C)", False, False),
        ("0.9*T_1", True, True),
        ("sqrt(T_1*T_2)", True, True),
        ("T_1/T_2", False, True),
        ("(q/(5.67e-8 W/m^2·K^4))^(1/4)", True, True),
    ],
)
def test_points_and_differences_are_followed(wall, formula, is_point, absolute):
    problem = wall(derived=f"{{y: {formula}}}")
    assert (problem.derived[0].quantity.is_point, problem.system.absolute) == (is_point, absolute)


@pytest.mark.parametrize(
    ("k", "absolute"),
    [
        ("k*(1 + b*T)", True),
        ("k*(1 + b*(T - T_2))", False),
        ("k*(1 + b*(T - 300 K))", False),
        ("k*T/(300 K)", True),
    ],
)
def test_a_conductivity_may_need_absolute_temperatures(wall, k, absolute):
    problem = wall({"b": "0.001 1/K"}, {"layers": f"[{{thickness: L, k: {k}}}]"})
    assert problem.system.absolute == absolute
    assert all(given.quantity.is_point for given in problem.givens if given.default == 300)


def test_the_givens_choose_the_working_units(wall):
    assert wall({"T_1": "400 K", "T_2": "300 K"}).system.absolute
    assert not wall({"T_1": "400 K"}).system.absolute
    assert wall({"k": "9 Btu/h·ft·°F"}).system.english
    assert wall({"k": None}, {"layers": "[{thickness: L, k: 9 Btu/h·ft·°F}]"}).system.english
    assert wall({"k": "15 W/m·°C", "h": "9 W/m²·°C"}).system.celsius


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("T_1 + T_2", "difference: true"),
        ("T_1 - 20 K", "could be a temperature or a temperature difference"),
        ("L + k", "combines"),
        ("L + 1", "a plain number"),
        ("exp(L)", "exp needs a plain number"),
        ("q*x/L", "cannot depend on x"),
        ("L^9", "power above 8"),
        ("(k^7 + h^7*L^7)^20", "power above 20"),
        ("2*y", "circle: y -> y"),
        ("{formula: q*L, unit: W}", "is a heat rate (W), where a quantity in W/m is needed"),
    ],
)
def test_unsound_formulas_are_refused(refusal, formula, words):
    message, line = refusal(derived=f"{{y: {formula}}}")
    assert words in message
    assert line.startswith("derived")


def test_a_plain_value_under_derived_is_a_given(wall):
    problem = wall(derived="{a: 5.0 m}")
    assert (problem.derived, problem.givens[-1].name, str(problem.givens[-1].default)) == ((), "a", "5.0")


def test_derived_quantities_come_after_those_they_use(wall):
    problem = wall(derived="{a: 2*b, c: L, b: 2*c}")
    assert [derived.quantity.symbol.name for derived in problem.derived] == ["c", "b", "a"]


ENGLISH = {"k": "9 Btu/h·ft·°F", "I": "10 A", "R_e": "2 ohm", "P": "100 Btu/h"}


def test_electrical_heating_in_english_units_gets_its_factor(wall):
    problem = wall(ENGLISH, derived="{Q: I^2*R_e + P, V: P/I, W: P*L/L}")
    factor = problem.givens[-1]
    assert factor.is_conversion
    values = {Symbol(name, real=True): value for name, value in {"I": 10, "R_e": 2, "P": 100}.items()}
    values[factor.quantity.symbol] = factor.unit.to_si(float(factor.default))
    btu_per_hour = 0.2930711  # in watts, from NIST Special Publication 811
    expected = [200 / btu_per_hour + 100, 100 * btu_per_hour / 10, 100]
    assert [float(derived.formula.subs(values)) for derived in problem.derived] == pytest.approx(
        expected, rel=1e-6
    )


def test_mechanical_work_in_english_units_is_refused(refusal):
    assert "SI units" in refusal(ENGLISH | {"m": "2 lbm", "v": "3 ft/s"}, derived="{E: m*v^2/2}")[0]


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("T_1 < 650 °C", [923.15]),
        ("T_1 > -40 °F", [233.15]),
        ("T_1 - T_2 > 9 °F", [5]),
        ("abs(T_1 - T_2) >= 5 °C", [5]),
        ("T_1 < T_2 + 50 °C", [50]),
        ("max(T_1, T_2) ≤ 100 °C", [373.15]),
        ("1 mm < L < 2 in", [0.001, 0.0508]),
        ("h*L/k < 10 %", [0.1]),
        ("q > 0", []),
    ],
)
def test_requirements_are_in_si(wall, text, numbers):
    requirements = wall(require=f"['{text}']").requirements
    found = [number for one in requirements for side in (one.left, one.right) for number in side.atoms(Float)]
    assert [float(number) for number in found] == pytest.approx(numbers)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("T_1 < 650", "with its unit"),
        ("T_1 > 0", "with its unit"),
        ("L < 5 W", "compares a length"),
        ("T_1", "compares nothing"),
        ("T_1 = T_2", "=="),
        ("T_1 > T_2 and q > 0", "entry of its own"),
        ("T_1 - 300 K > 5 °C", "unclear"),
    ],
)
def test_unsound_requirements_are_refused(refusal, text, words):
    assert words in refusal(require=f"['{text}']")[0]
