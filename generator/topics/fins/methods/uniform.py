"""A fin of uniform cross section: a pin or a straight fin."""

from functools import cached_property

from sympy import Expr, S, Symbol, cosh, exp, pi, sinh, sqrt, tanh

from generator.algebra.layout import At, Product, Quotient, Slope, Sum
from generator.bank.dimensions import AREA, LENGTH, NUMBER
from generator.solver.steps import Relation, equal, say
from generator.solver.working import Working
from generator.topics.bodies.model import COORDINATES
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.fins.methods.fin import Fin
from generator.topics.fins.model import FinModel


class UniformFin(Fin):
    def __init__(self, working: Working, model: FinModel) -> None:
        super().__init__(working, model)
        self.variable, self.start, self.tip = COORDINATES["x"], S.Zero, model.length
        thickness: Expr = model.thickness
        if model.diameter:
            around, across, allowance = pi * model.diameter, pi * model.diameter**2 / 4, model.diameter / 4
        elif model.width:
            around, across, allowance = (
                2 * Sum(model.width, model.thickness),
                model.width * model.thickness,
                None,
            )
        else:
            around, across, allowance = S(2), thickness, thickness / 2
        if not around.is_Number:
            around = working.define(working.symbol(LENGTH, "P", "p"), around, say("fin.section"))
            across = working.define(working.symbol(AREA, "A_c"), across, say("fin.section"))
        self._around, self._across = around, across
        ratio = self.h * around / (self.k * across)
        self.m = working.define(
            working.symbol(LENGTH**-1, "m", r"m_{\mathrm{fin}}"), sqrt(ratio), say("fin.parameter")
        )
        self.end = self.tip
        if model.tip == "corrected_length":
            corrected = Sum(model.length, allowance or across / around)
            self.end = working.define(working.symbol(LENGTH, "L_c"), corrected, say("fin.corrected"))

    def section(self, position: Expr) -> Expr:
        return self._across

    def perimeter(self, position: Expr) -> Expr:
        return self._around

    def lateral_area(self, end: Expr) -> Expr:
        return Product(self._around, end)

    def position_of(self, distance: Expr) -> Expr:
        return distance

    def write_equation(self) -> Relation:
        working, x = self.working, self.variable
        working.mention(self._around, self._across)
        shed = self.h * self._around * Sum(T, -self.fluid)
        balance = equal(Sum(Product(self.k * self._across, Slope(T, x, 2)), -shed), S.Zero)
        working.step("equation", say("fin.slice", per_width=self._around.is_Number), balance)
        equation = equal(Sum(Slope(self.theta, x, 2), -Product(self.m**2, self.theta)), S.Zero)
        squared = equal(self.m**2, self.h * self._around / (self.k * self._across))
        working.step(
            "equation",
            say("fin.equation", excess=equal(self.theta, Sum(T, -self.fluid)), squared=squared),
            equation,
        )
        return equation

    def write_constants(self) -> None:
        (c1, c2), x, step, tip = self.constants, self.variable, self.working.step, self.model.tip
        if tip == "infinite":
            general = Sum(Product(c1, exp(self.m * x)), Product(c2, exp(-self.m * x)))
            step("integration", say("fin.general_exponential"), equal(At(self.theta, x), general))
            step("constants", say("fin.decays", term=exp(self.m * x)), equal(c1, S.Zero))
            step("constants", say("fin.apply_base"), equal(At(self.theta, 0), c2, self.base_excess))
            return
        general = Sum(Product(c1, cosh(self._from_tip(x))), Product(c2, sinh(self._from_tip(x))))
        step(
            "integration",
            say("fin.general_hyperbolic", distance=Sum(self.end, -x)),
            equal(At(self.theta, x), general),
        )
        reach = self._reach
        if tip == "temperature":
            at_tip = equal(At(self.theta, self.end), c1, self.tip_excess)
            base = Sum(Product(self.tip_excess, cosh(reach)), Product(c2, sinh(reach)))
            solved = (
                c2,
                Quotient(Sum(self.base_excess, -Product(self.tip_excess, cosh(reach))), sinh(reach)),
            )
        else:
            at_tip = Relation((Product(-self.m, c2), S.Zero), (c2, S.Zero))
            if tip == "convection":
                at_tip = Relation(
                    (Product(self.k * self.m, c2), Product(self.h, c1)), (c2, Product(self._tip_ratio, c1))
                )
            base = Product(c1, self._level(S.Zero))
            solved = (c1, Quotient(self.base_excess, self._level(S.Zero)))
        step("constants", say("fin.apply_tip", hyperbolic=True), at_tip)
        step("constants", say("fin.apply_base"), Relation((base, self.base_excess), solved))

    def excess(self, position: Expr) -> Expr:
        if self.model.tip == "infinite":
            return Product(self.base_excess, exp(-self.m * position))
        if self.tip_excess:
            from_base = Product(self.base_excess, sinh(self._from_tip(position)))
            return Quotient(
                Sum(from_base, Product(self.tip_excess, sinh(self._from_base(position)))), sinh(self._reach)
            )
        if self._level(position) == 1:
            return Quotient(self.base_excess, self._level(S.Zero))
        return Product(self.base_excess, Quotient(self._level(position), self._level(S.Zero)))

    def conducted(self, position: Expr) -> Expr:
        conductance = self.k * self._across * self.m
        if self.model.tip == "infinite":
            return Product(conductance, self.base_excess, exp(-self.m * position))
        if self.tip_excess:
            from_base = Product(self.base_excess, cosh(self._from_tip(position)))
            driving = Sum(from_base, -Product(self.tip_excess, cosh(self._from_base(position))))
            return Product(conductance, Quotient(driving, sinh(self._reach)))
        if position == 0 and self.model.tip != "convection":
            return Product(conductance, self.base_excess, tanh(self._reach))
        slope = Sum(sinh(self._from_tip(position)), Product(self._tip_ratio, cosh(self._from_tip(position))))
        return Product(conductance, self.base_excess, Quotient(slope, self._level(S.Zero)))

    def efficiency_formula(self, general: Expr) -> tuple[tuple[Expr, ...], Expr]:
        if self.model.tip not in ("insulated", "corrected_length"):
            return (), general
        written = Quotient(general.args[0], Product(self.h, self._around, self.end, self.base_excess))
        return (written,), Quotient(tanh(self._reach), self._reach)

    @cached_property
    def _reach(self) -> Symbol:
        reach = self.m * self.end
        return self.working.define(self.working.written_as(reach, NUMBER), reach, say("fin.parameter"))

    @cached_property
    def _tip_ratio(self) -> Expr:
        if self.model.tip != "convection":
            return S.Zero
        ratio = Quotient(self.h, Product(self.m, self.k))
        return self.working.define(self.working.written_as(ratio, NUMBER), ratio, say("fin.parameter"))

    def _from_tip(self, position: Expr) -> Expr:
        return (
            self._reach
            if position == 0
            else S.Zero
            if position == self.end
            else self.m * Sum(self.end, -position)
        )

    def _from_base(self, position: Expr) -> Expr:
        return self._reach if position == self.end else self.m * position

    def _level(self, position: Expr) -> Expr:
        return Sum(cosh(self._from_tip(position)), Product(self._tip_ratio, sinh(self._from_tip(position))))
