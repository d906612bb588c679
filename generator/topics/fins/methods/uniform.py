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
            perimeter, area, allowance = pi * model.diameter, pi * model.diameter**2 / 4, model.diameter / 4
        elif model.width:
            perimeter, area, allowance = (
                2 * Sum(model.width, model.thickness),
                model.width * model.thickness,
                None,
            )
        else:
            perimeter, area, allowance = S(2), thickness, thickness / 2
        if not perimeter.is_Number:
            perimeter = working.define(working.symbol(LENGTH, "P", "p"), perimeter, say("fin.section"))
            area = working.define(working.symbol(AREA, "A_c"), area, say("fin.section"))
        self._perimeter, self._area = perimeter, area
        ratio = self.h * perimeter / (self.k * area)
        self.m = working.define(
            working.symbol(LENGTH**-1, "m", r"m_{\mathrm{fin}}"), sqrt(ratio), say("fin.parameter")
        )
        self.end = self.tip
        if model.tip == "corrected_length":
            corrected = Sum(model.length, allowance or area / perimeter)
            self.end = working.define(working.symbol(LENGTH, "L_c"), corrected, say("fin.corrected"))

    def cross_section(self, position: Expr) -> Expr:
        return self._area

    def perimeter(self, position: Expr) -> Expr:
        return self._perimeter

    def lateral_area(self, end: Expr) -> Expr:
        return Product(self._perimeter, end)

    def position_of(self, distance: Expr) -> Expr:
        return distance

    def write_equation(self) -> Relation:
        working, x = self.working, self.variable
        working.mention(self._perimeter, self._area)
        convected = self.h * self._perimeter * Sum(T, -self.T_inf)
        balance = equal(Sum(Product(self.k * self._area, Slope(T, x, 2)), -convected), S.Zero)
        working.step("equation", say("fin.slice", per_width=self._perimeter.is_Number), balance)
        equation = equal(Sum(Slope(self.theta, x, 2), -Product(self.m**2, self.theta)), S.Zero)
        squared = equal(self.m**2, self.h * self._perimeter / (self.k * self._area))
        working.step(
            "equation",
            say("fin.equation", excess=equal(self.theta, Sum(T, -self.T_inf)), squared=squared),
            equation,
        )
        return equation

    def write_constants(self) -> None:
        (c1, c2), x, step, tip = self.constants, self.variable, self.working.step, self.model.tip
        if tip == "infinite":
            general = Sum(Product(c1, exp(self.m * x)), Product(c2, exp(-self.m * x)))
            step("integration", say("fin.general_exponential"), equal(At(self.theta, x), general))
            step("constants", say("fin.decays", term=exp(self.m * x)), equal(c1, S.Zero))
            step("constants", say("fin.apply_base"), equal(At(self.theta, 0), c2, self.theta_b))
            return
        general = Sum(Product(c1, cosh(self._from_tip(x))), Product(c2, sinh(self._from_tip(x))))
        step(
            "integration",
            say("fin.general_hyperbolic", distance=Sum(self.end, -x)),
            equal(At(self.theta, x), general),
        )
        mL = self._mL
        if tip == "temperature":
            at_tip = equal(At(self.theta, self.end), c1, self.theta_L)
            base = Sum(Product(self.theta_L, cosh(mL)), Product(c2, sinh(mL)))
            solved = (
                c2,
                Quotient(Sum(self.theta_b, -Product(self.theta_L, cosh(mL))), sinh(mL)),
            )
        else:
            at_tip = Relation((Product(-self.m, c2), S.Zero), (c2, S.Zero))
            if tip == "convection":
                at_tip = Relation(
                    (Product(self.k * self.m, c2), Product(self.h, c1)), (c2, Product(self._tip_biot, c1))
                )
            base = Product(c1, self._mode(S.Zero))
            solved = (c1, Quotient(self.theta_b, self._mode(S.Zero)))
        step("constants", say("fin.apply_tip", hyperbolic=True), at_tip)
        step("constants", say("fin.apply_base"), Relation((base, self.theta_b), solved))

    def excess(self, position: Expr) -> Expr:
        if self.model.tip == "infinite":
            return Product(self.theta_b, exp(-self.m * position))
        if self.theta_L:
            from_base = Product(self.theta_b, sinh(self._from_tip(position)))
            return Quotient(
                Sum(from_base, Product(self.theta_L, sinh(self._from_base(position)))), sinh(self._mL)
            )
        if self._mode(position) == 1:
            return Quotient(self.theta_b, self._mode(S.Zero))
        return Product(self.theta_b, Quotient(self._mode(position), self._mode(S.Zero)))

    def heat_rate(self, position: Expr) -> Expr:
        conductance = self.k * self._area * self.m
        if self.model.tip == "infinite":
            return Product(conductance, self.theta_b, exp(-self.m * position))
        if self.theta_L:
            from_base = Product(self.theta_b, cosh(self._from_tip(position)))
            driving = Sum(from_base, -Product(self.theta_L, cosh(self._from_base(position))))
            return Product(conductance, Quotient(driving, sinh(self._mL)))
        if position == 0 and self.model.tip != "convection":
            return Product(conductance, self.theta_b, tanh(self._mL))
        slope = Sum(sinh(self._from_tip(position)), Product(self._tip_biot, cosh(self._from_tip(position))))
        return Product(conductance, self.theta_b, Quotient(slope, self._mode(S.Zero)))

    def efficiency_formula(self, general: Expr) -> tuple[tuple[Expr, ...], Expr]:
        if self.model.tip not in ("insulated", "corrected_length"):
            return (), general
        written = Quotient(general.args[0], Product(self.h, self._perimeter, self.end, self.theta_b))
        return (written,), Quotient(tanh(self._mL), self._mL)

    @cached_property
    def _mL(self) -> Symbol:
        mL = self.m * self.end
        return self.working.define(self.working.written_as(mL, NUMBER), mL, say("fin.parameter"))

    @cached_property
    def _tip_biot(self) -> Expr:
        if self.model.tip != "convection":
            return S.Zero
        ratio = Quotient(self.h, Product(self.m, self.k))
        return self.working.define(self.working.written_as(ratio, NUMBER), ratio, say("fin.parameter"))

    def _from_tip(self, position: Expr) -> Expr:
        return (
            self._mL
            if position == 0
            else S.Zero
            if position == self.end
            else self.m * Sum(self.end, -position)
        )

    def _from_base(self, position: Expr) -> Expr:
        return self._mL if position == self.end else self.m * position

    def _mode(self, position: Expr) -> Expr:
        return Sum(cosh(self._from_tip(position)), Product(self._tip_biot, sinh(self._from_tip(position))))
