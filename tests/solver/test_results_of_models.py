"""What formulas may name: values at a body's faces, unknowns of one name, and answers by their keys."""

import math

import pytest
from scipy.optimize import brentq

from generator.errors import InputError
from generator.markup.markdown import plain_text
from generator.sheets.compose import part_prompt
from generator.templating import templates_for
from tests.support.solving import equations, values, words
from tests.support.systems import solve, solved

SLAB = """given: {L: 10 cm, k: 2 W/m·K, e: 8000 W/m^3, T_1: 50 °C, T_2: 30 °C}
model: {kind: steady, geometry: plane_wall, area: 2 m^2, layers: [{thickness: L, k: k, generation: e}],
  left: {temperature: T_1}, right: {temperature: T_2}}
"""
PIN = """given: {D: 5 mm, L: 10 cm, k: 400 W/m·K, h: 100 W/m^2·K, T_b: 100 °C, T_inf: 25 °C}
model: {kind: fin, geometry: pin_fin, diameter: D, length: L, k: k, base: {temperature: T_b},
  surface: {convection: {h: h, T_inf: T_inf}}, tip: insulated}
"""
BALL = """given: {h: 100 W/m^2·K}
model: {kind: transient, geometry: sphere, initial: 75 °C, outer: {convection: {h: h, T_inf: 25 °C}},
  layers: [{thickness: 3 mm, k: 400 W/m·K, density: 9000 kg/m^3, cp: 400 J/kg·K}]}
"""
WINDOW = """
given: {L: 6 mm, k: 0.8 W/m·K, T_i: 20 °C, T_o: -10 °C, C: 1.42 W/m^2·K^(5/4)}
models:
  glass: {kind: steady, geometry: plane_wall, layers: [{thickness: L, k: k}],
    left: {convection: {h: inside.h, T_inf: T_i}}, right: {convection: {h: outside.h, T_inf: T_o}}}
  inside:
    kind: equations
    unknowns: {h: W/m^2·K, theta: K}
    equations: [theta = T_i - glass.left_temperature, h = C*theta^(1/4)]
  outside:
    kind: equations
    unknowns: {h: W/m^2·K, theta: K}
    equations: [theta = glass.right_temperature - T_o, h = 2*C*theta^(1/4)]
parts: [{ask: heat_flux}, {ask: value, of: h, in: outside, name: h}, {ask: value, of: inside.h}]
"""
FORCES, BALANCES = "x: N, y: N, z: N", ["x + y + z = 2*P", "x + 2*y + 3*z = P"]


def prompts(variant):
    templates = templates_for()
    return [plain_text(part_prompt(variant, part, templates), templates) for part in variant.problem.parts]


@pytest.mark.parametrize(
    ("text", "result", "expected"),
    [
        (SLAB, "left_temperature", 50),
        (SLAB, "center_temperature", 40 + 8000 * 0.1**2 / (8 * 2)),
        (SLAB, "right_heat_flux", 400 + 400),
        (SLAB, "outer_heat_rate", 2 * (400 + 400)),
        (SLAB.replace("8000", "2000"), "left_heat_flux", 400 - 100),
        (PIN, "tip_temperature", 25 + 75 / math.cosh(math.sqrt(200) * 0.1)),
    ],
)
def test_a_formula_may_name_a_value_at_a_place(text, result, expected):
    assert values(solved(text + f"parts: [{{ask: value, of: model.{result}}}]")) == pytest.approx([expected])


def test_a_place_that_the_body_lacks_is_refused():
    with pytest.raises(InputError, match=r"line 4: .*no place called 'surface'.\n.*right_temperature"):
        solved(SLAB + "parts: [{ask: value, of: model.surface_temperature}]")


def test_two_models_may_each_have_an_h():
    flux = brentq(lambda q: (q / 1.42) ** 0.8 + q * 0.006 / 0.8 + (q / 2.84) ** 0.8 - 30, 1, 500)
    variant = solved(WINDOW)
    assert values(variant) == pytest.approx([flux, 2.84**0.8 * flux**0.2, 1.42**0.8 * flux**0.2])
    assert all(rf"h_{{\mathrm{{{side}}}}}" in " ".join(equations(variant)) for side in ("inside", "outside"))


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("of: inside.h", "of: 2/h", "line 14: Several models have an unknown 'h'.\n.*inside.h or outside.h"),
        ("h: outside.h", "h: h", "line 5: Several models"),
        ("models:", "derived: {R: 1/h}\nmodels:", "line 3: Several models"),
        ("L: 6 mm", "h: 1 m, L: 6 mm", "'h' is also used on line 2"),
        ("models:", "derived: {h: 2*L}\nmodels:", "'h' is also used"),
    ],
)
def test_a_name_that_could_mean_two_things_is_refused(old, new, said):
    with pytest.raises(InputError, match=said):
        solved(WINDOW.replace(old, new))


def test_a_named_law_takes_the_models_own_unknown():
    variant = solved("""
given: {V: 12 V, R_1: 4 ohm, R_2: 6 ohm}
models:
  a: {kind: equations, unknowns: {I: A}, equations: [{law: ohms_law, with: {R: R_1}}]}
  b: {kind: equations, unknowns: {I: A}, equations: [{law: ohms_law, with: {R: R_2}}]}
parts: [{ask: value, of: a.I + b.I}]""")
    assert values(variant) == pytest.approx([5])


def test_an_answer_may_be_called_t():
    variant = solved(
        BALL
        + """parts: [{ask: temperature, at: center, time: 36 s, name: T}, {ask: value, of: T - 25 °C},
  {ask: plot, of: T, against: h, over: [50, 200]}]
require: [T < 60 °C]"""
    )
    assert values(variant) == pytest.approx([25 + 50 / math.e, 50 / math.e])
    assert variant.curves["c"].points[-1] == pytest.approx((200, 25 + 50 / math.e**2))


def test_the_name_of_a_lone_symbols_part_is_only_its_key():
    parts = "{ask: value, of: x, name: x_far}, {ask: value, of: 2*x_far}, "
    parts += "{ask: value, of: x_far, name: y, unit: cm}"
    variant = solve("a: 2 m", "x: m", ["x = 3*a"], parts)
    assert {each.part.name: each.value for each in variant.answers} == pytest.approx(
        {"x_far": 6, "b": 12, "y": 600}
    )
    assert "far" not in " ".join(equations(variant))
    assert "Therefore" not in words(variant)


@pytest.mark.parametrize("time", ["model.time_constant", "3*model.time_constant"])
def test_a_question_explains_a_time_that_is_a_result(time):
    (prompt,) = prompts(solved(BALL + f"parts: [{{ask: temperature, at: center, time: {time}}}]"))
    assert "(where " in prompt
    assert prompt.endswith(" is the time constant).")


@pytest.mark.parametrize("of", ["lagging.heat_rate_per_length", "loss"])
def test_a_result_is_called_what_its_topic_calls_it(of):
    variant = solved(f"""
derived: {{loss: lagging.heat_rate_per_length}}
models:
  lagging: {{kind: steady, geometry: cylinder, inner_radius: 5 cm, layers: [{{thickness: 5 cm, k: 1 W/m·K}}],
    inner: {{temperature: 120 °C}}, outer: {{temperature: 20 °C}}}}
parts: [{{ask: value, of: {of}}}]""")
    assert values(variant) == pytest.approx([200 * math.pi / math.log(2)])
    assert "the heat rate per unit length" in prompts(variant)[0]


@pytest.mark.parametrize(
    ("given", "unknowns", "laws", "said"),
    [
        ("P: 1 N, a: 0", FORCES, [*BALANCES, "a*(x - y + z) = P"], "is false, so there is no solution"),
        ("P: 1 N, a: 0", FORCES, [*BALANCES, "a*(x - y + z) = a*P"], "holds for any values"),
        (
            "C: 2000 W/K, UA: 2500 W/K, T_1: 120 °C, T_3: 20 °C",
            "x: W, T_2: °C, T_4: °C",
            [
                "x = C*(T_1 - T_2)",
                "x = C*(T_4 - T_3)",
                "x = UA*((T_1 - T_4) - (T_2 - T_3))/ln((T_1 - T_4)/(T_2 - T_3))",
            ],
            "comes to 0/0.\nA log-mean",
        ),
    ],
)
def test_an_equation_that_fixes_nothing_is_told_why(given, unknowns, laws, said):
    with pytest.raises(InputError, match=said):
        solve(given, unknowns, laws, ["x"])


def test_measurements_that_say_the_same_are_called_measurements():
    with pytest.raises(
        InputError, match=r"this measurement .* the other on this line.* do not fix h and k\."
    ):
        solved("""
given: {L: 10 cm, k: {unknown: W/m·K}, h: {unknown: W/m^2·K}, T_s: 60 °C, T_m: 130 °C}
model: {kind: steady, geometry: plane_wall, layers: [{thickness: L, k: k}], left: {temperature: 200 °C},
  right: {convection: {h: h, T_inf: 20 °C}}}
measured: [{quantity: temperature, at: right, equals: T_s}, {quantity: temperature, at: L/2, equals: T_m}]
parts: [{ask: value, of: k}]""")


@pytest.mark.parametrize("key", ["radius", "diameter", "outer_radius"])
def test_a_bodys_size_is_sent_to_its_layer(key):
    with pytest.raises(InputError, match="layer's 'thickness'"):
        solved(BALL.replace("initial", f"{key}: 1 cm, initial") + "parts: [{ask: biot}]")
