"""A fin's checks: the substitution that guards its solution, and the energy balance on its sheet."""

from typing import TYPE_CHECKING

from sympy import Expr, Integral, Max, Min, Rational, S

from generator.algebra.evaluation import compiled
from generator.algebra.layout import At, Product, Sum, plain
from generator.solver.steps import Valued, say
from generator.topics.bodies.working.shape import FLOW_LETTERS

if TYPE_CHECKING:
    from generator.topics.fins.methods.fin import Fin

# The excess temperature is gone within this many 1/m of either end.
_FADED = 40


def verify(fin: "Fin") -> None:
    """-dQ̇/dx = hPθ and Q̇ = -k A_c dθ/dx at two points, and the conditions at the base and the tip."""
    x, working, scale = fin.variable, fin.working, _flow_scale(fin)
    excess = plain(fin.excess(x))
    heat_rate = -fin.k * fin.cross_section(x) * excess.diff(x)
    for fraction in (Rational(1, 7), Rational(5, 7)):
        inside = {x: fin.start + fraction * Min(fin.drawn_end - fin.start, 3 / fin.m)}
        convected = (fin.h * fin.perimeter(x) * excess).xreplace(inside)
        working.verify("the fin equation", -heat_rate.diff(x).xreplace(inside), convected, scale * fin.m)
        working.verify("Fourier's law", heat_rate.xreplace(inside), fin.heat_rate(x).xreplace(inside), scale)
    working.verify("the base temperature", excess.xreplace({x: fin.start}), fin.theta_b, _theta_scale(fin))
    at_tip = {x: fin.end}
    if fin.theta_L:
        working.verify("the tip temperature", excess.xreplace(at_tip), fin.theta_L, _theta_scale(fin))
    elif fin.model.tip != "infinite":
        lost = fin.h * fin.cross_section(x) * excess if fin.model.tip == "convection" else S.Zero
        working.verify("the tip condition", heat_rate.xreplace(at_tip), lost.xreplace(at_tip), scale)


def write_energy_balance(fin: "Fin") -> None:
    """Q̇_fin = ∫ hPθ dx + Q̇_tip, in W or W/m."""
    working, x, end = fin.working, fin.variable, fin.end if fin.model.tip != "infinite" else None
    convected, reach = fin.h * fin.perimeter(x), _FADED / fin.m
    # One quadrature over a very long fin would step over the ends, where everything happens.
    near = fin.start + reach if end is None else Min(fin.start + reach, end)
    spans = [(fin.start, near)] + ([] if end is None else [(Max(near, end - reach), end)])
    total = sum(Integral(convected * fin.excess(x), (x, *span)) for span in spans)
    written = Integral(Product(convected, At(fin.theta, x)), (x, fin.start, end or S.Infinity))
    with_tip = fin.model.tip in ("convection", "temperature")
    if with_tip:
        total += fin.heat_rate(end)
        written = Sum(written, At(working.glyph(FLOW_LETTERS[fin.flow_dimension]), end))
    symbol = working.compute(working.written_as(written, fin.flow_dimension), compiled(total))
    base = fin.flow_at(fin.start)
    working.verify("the energy balance", symbol, base, _flow_scale(fin))
    remark = say("fin.check_equals", value=Valued(base))
    working.step("check", say("fin.check", with_tip=with_tip), working.calculation(symbol), remark=remark)


def _theta_scale(fin: "Fin") -> Expr:
    return abs(fin.theta_b) + abs(fin.theta_L or 0)


def _flow_scale(fin: "Fin") -> Expr:
    return fin.k * fin.cross_section(fin.start) * fin.m * _theta_scale(fin) / 1000
