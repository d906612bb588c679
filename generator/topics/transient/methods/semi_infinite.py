"""A semi-infinite solid whose surface meets a temperature T_s, a heat flux q̇_s or a fluid at T∞.

In each case some u obeys the heat equation and is constant at the surface: T, q̇, or T - (k/h) ∂T/∂x. That u
depends only on the similarity variable η. See Carslaw and Jaeger, Conduction of Heat in Solids.
"""

import math

from sympy import Expr, Integral, Max, Rational, S, Symbol, erf, erfc, exp, pi, sqrt

from generator.algebra.evaluation import compiled
from generator.algebra.layout import At, Product, Quotient, Slope, Sum, plain
from generator.bank.dimensions import LENGTH, NUMBER, TIME, Dimension
from generator.errors import InputError
from generator.solver.steps import Graph, Relation, SideBySide, SignOf, Supplied, Trace, equal, say
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.model import TIME_VARIABLE as t
from generator.topics.bodies.model import BodyAsk
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.printed_profile import numeric_profile
from generator.topics.transient.methods.method import Method, drop
from generator.topics.transient.methods.tables import ERF, ERFC, ERFCX

# Beyond it a calculator overflows, and four terms of the expansion of erfc are good to eight digits.
_LARGEST_ARGUMENT = 12


class SemiInfinite(Method):
    def __init__(self, formulation: BodyFormulation) -> None:
        super().__init__(formulation)
        self.x, self.surface = self.shape.variable, formulation.inner
        self.T_s = self.surface.face.temperature
        self.h = self.surface.convection.h if self.surface.convection else None
        self.T_inf: Expr = self.surface.fluid_temperature if self.h else None
        self.q_s = self.surface.imposed
        self._named: dict[Expr, Symbol] = {}
        self._is_written = self._has_surface_flux = False

    @property
    def time_scale(self) -> Expr:
        return S(round(self.working.problem.system.unit(TIME).from_si(3600)))

    def write_solution(self, boxed: bool = False) -> None:
        if self._is_written:
            return
        self._is_written = True
        working, is_derived = self.working, self.is_asked("profile")
        eta, beta = working.glyph(r"\eta"), working.glyph(r"\beta")
        kind = "held" if self.T_s else "convects" if self.h else "flux"
        meaning = equal(beta, self._beta(t)) if self.h else None
        if is_derived:
            self.formulation.formulate(boxed=False)
        working.mention(self._u_limits[0], self.alpha)
        if is_derived:
            self._write_similarity_solution(T if self.T_s else self._write_substitution(), eta)
            phrase = say(f"transient.semi_{kind}", beta=meaning, initial=self.T_i)
        else:
            phrase = say(
                "transient.quote_semi", kind=kind, eta=equal(eta, self._eta(self.x, t)), beta=meaning
            )
        profile = Relation((At(T, self.x, t), self._temperature(self.x, t, eta, beta)), boxed=boxed)
        if self.T_s and not is_derived:
            profile = equal(*self._theta_meaning.sides, erf(eta))
        self.working.step("profile", phrase, profile)

    def write_profile(self, time: Symbol | None) -> None:
        was_written = self._is_written
        self.write_solution(boxed=True)
        if time is not None:
            line = numeric_profile(
                self.working,
                At(T, self.x, time),
                self._temperature_in_full(self.x, time),
                self.x,
                (S.Zero, self._penetration_depth(time)),
            )
            self.working.step("profile", say("common.profile_numbers", earlier=was_written), line)
        elif was_written:
            self.working.step(
                "profile",
                say("common.found", letter=None),
                Relation((At(T, self.x, t), self._temperature_in_full(self.x, t)), boxed=True),
            )

    def define_temperature(self, position: Expr, time: Symbol) -> Symbol:
        if self.T_s and position == 0:
            return self.T_s
        eta, beta = self._groups(position, time)
        formula = self._temperature(position, time, eta, beta)
        symbol = self.temperature_symbol(position, time)
        phrase = say("transient.semi_at", place=self.shape.place_name(position), time=time)
        if self.T_s:
            formula = formula.xreplace({erf(eta): self._theta(position, time, eta)})
            phrase = say("transient.to_temperature")
            self.working.implied.add(symbol)
        self.working.require_above_absolute_zero(compiled(self._temperature_in_full(S.Zero, time)))
        return self.working.define(symbol, formula, phrase)

    def flux(self, position: Expr, time: Symbol, ask: BodyAsk) -> Symbol:
        """Fourier's law, q̇ = -k ∂T/∂x, in W/m²."""
        via = Product(-self.k, Slope(At(T, position, time), self.x, partial=True))
        formula = self._flux(time, *self._groups(position, time))
        return self.working.define(
            self.flux_symbol(position, time), formula, say("transient.fourier_law"), via=(via,)
        )

    def energy(self, time: Symbol, dimension: Dimension, is_gain: bool) -> Symbol:
        """Q = -A ∫ q̇(0, t) dt, in J or J/m²."""
        self._write_surface_flux()
        area = self.shape.area(S.Zero, dimension / TIME)
        entered = Product(area, Integral(At(self.working.glyph(r"\dot{q}"), 0, t), (t, 0, time)))
        symbol = self.energy_symbol(dimension, "gained" if is_gain else "lost")
        formula, phrase = (
            Product(area, self._energy(time, is_gain)),
            say("transient.energy_semi", gain=is_gain),
        )
        return self.working.define(symbol, formula, phrase, via=(entered if is_gain else -entered,))

    def extreme_position(self, highest: bool, time: Symbol, ask: BodyAsk) -> Expr:
        u_s, u_far = self._u_limits
        warms = self.working.compare(u_s - u_far) >= 0
        if warms != highest:
            cause = "That extreme is the initial temperature, infinitely far from the surface."
            raise InputError(cause, "Ask for the temperature at a depth.", ask.where)
        self.working.step("evaluation", say("transient.extreme_semi", highest=highest))
        return S.Zero

    def graph(self) -> Graph:
        marks = self.marks()
        depth = Max(self._penetration_depth(self.latest_time), *(x * Rational(6, 5) for x, _ in marks))
        traces = [
            Trace(self._temperature_in_full(self.x, time), S.Zero, depth, label)
            for time, label in self.plotted_times()
        ]
        return self.formulation.temperature_graph(self.x, traces, marks)

    def check(self) -> None:
        """How deep the solid has to be."""
        self.write_solution()
        self._verify(self.shown_times[0])
        if self.times:
            working, time = self.working, self.latest_time
            depth = working.symbol(LENGTH, r"\delta", r"\delta_p")
            working.define(depth, self._penetration_depth(time), None)
            remark = say("transient.deep_enough", depth=depth)
            working.step("check", say("transient.penetration"), working.calculation(depth), remark=remark)

    def comment(self, room: int) -> None:
        (u_s, u_far), time = self._u_limits, self.latest_time
        if not self.times or self.working.compare(u_s, u_far) == 0:
            return
        surface = self._temperature_in_full(S.Zero, time)
        change = Sum(surface, -self.T_i)
        places = [x for x, moment in self.temperatures if moment == time and x != 0]
        inside = self._temperature_in_full(places[-1], time) - self.T_i if places else None
        is_changed = self.working.compare(surface, self.T_i) != 0
        phrase = say(
            "transient.comment_semi",
            room=room,
            kind="held" if self.T_s else "convects" if self.h else "flux",
            time=self.moment(time),
            sign=SignOf(u_s - u_far),
            change=self.difference(surface, self.T_i),
            surface_share=self.percentage(Quotient(change, u_s - self.T_i)) if self.h else None,
            place=self.shape.place_name(places[-1]) if places and is_changed else None,
            inner_share=self.percentage(Quotient(inside, change)) if places and is_changed else None,
            initial=self.T_i,
            final=u_s,
        )
        self.working.step("evaluation", phrase)

    @property
    def _u_limits(self) -> tuple[Expr, Expr]:
        """The constant values of u at the surface and far from it."""
        if self.T_s or self.h:
            return self.T_s or self.T_inf, self.T_i
        return self.q_s, S.Zero

    def _write_surface_flux(self) -> None:
        """As a function of time, before it is integrated."""
        if self._has_surface_flux:
            return
        self._has_surface_flux, working = True, self.working
        flux = self._flux(t, S.Zero, working.glyph(r"\beta"))
        conducted = Product(-self.k, Slope(At(T, 0, t), self.x, partial=True))
        history = equal(At(working.glyph(r"\dot{q}"), 0, t), conducted, flux)
        working.step("profile", say("transient.surface_flux_history"), history)

    def _write_substitution(self) -> Symbol:
        """u = T - (k/h) ∂T/∂x in K under convection, or else q̇ = -k ∂T/∂x in W/m²."""
        u, slope = self.working.glyph("u" if self.h else r"\dot{q}"), Slope(T, self.x, partial=True)
        meaning = Sum(T, -Product(self.k / self.h, slope)) if self.h else Product(-self.k, slope)
        phrase = say("transient.stand_in", convects=bool(self.h), value=self._u_limits[0])
        self.working.step("equation", phrase, equal(u, meaning))
        return u

    def _write_similarity_solution(self, u: Symbol, eta: Symbol) -> None:
        """d²u/dη² = -2η du/dη, so u = u_s + (u_far - u_s) erf η."""
        step, (u_s, u_far) = self.working.step, self._u_limits
        c1, c2 = self.working.glyph("C_1"), self.working.glyph("C_2")
        reduced = equal(Slope(u, eta, 2), Product(-2 * eta, Slope(u, eta)))
        step("equation", say("transient.similarity", eta=equal(eta, self._eta(self.x, t))), reduced)
        step("integration", say("transient.error_function"), equal(u, Sum(Product(c1, erf(eta)), c2)))
        constants = SideBySide((equal(c2, u_s), equal(c1, Sum(u_far, -u_s))))
        step("constants", say("transient.similarity_constants", near=u_s, far=u_far, eta=eta), constants)

    def _penetration_depth(self, time: Expr) -> Expr:
        """4√(αt), in m, where η = 2 and erfc η is below 0.5 %."""
        return 4 * sqrt(self.alpha * time)

    def _eta(self, position: Expr, time: Expr) -> Expr:
        """The similarity variable, η = x/(2√(αt))."""
        return Quotient(position, 2 * sqrt(self.alpha * time))

    def _beta(self, time: Expr) -> Expr:
        """β = h√(αt)/k, the Biot number on the distance that heat has diffused."""
        return Quotient(self.h * sqrt(self.alpha * time), self.k) if self.h else S.Zero

    def _groups(self, position: Expr, time: Symbol) -> tuple[Expr, Expr]:
        """η and β, as values on the sheet."""
        return self._name(self._eta(position, time), r"\eta"), self._name(self._beta(time), r"\beta")

    def _name(self, formula: Expr, letter: str) -> Expr:
        if formula != 0 and formula not in self._named:
            symbol = self.working.symbol(NUMBER, *(f"{letter}_{{{n}}}" for n in range(1, 9)))
            self._named[formula] = self.working.define(symbol, formula, say("transient.groups"))
        return self._named.get(formula, S.Zero)

    @property
    def _theta_meaning(self) -> Relation:
        T_s = self._u_limits[0]
        return equal(self.working.glyph(r"\theta"), Quotient(Sum(T, -T_s), Sum(self.T_i, -T_s)))

    def _theta(self, position: Expr, time: Symbol, eta: Symbol) -> Symbol:
        """θ = (T - T_s)/(T_i - T_s) = erf η, under a name so that a design problem can invert it."""
        working, meaning, is_quoted = self.working, self._theta_meaning, not self.is_asked("profile")
        symbol = working.written_as(At(meaning.sides[0], position, time), NUMBER)
        phrase = say("transient.semi_theta", theta=meaning, quoted=is_quoted, supplied=Supplied(ERF.table))
        working.define(symbol, erf(eta), phrase)
        if is_quoted:
            working.implied.add(symbol)
        return working.look_up(symbol, eta, ERF)

    def _erfc(self, argument: Expr) -> Expr:
        """Of groups that have values on the sheet, a value with a line of its own."""
        working, value = self.working, erfc(argument)
        if value not in self._named and self._is_named(argument) and self._is_moderate(argument):
            phrase = say("transient.erfc_values", supplied=Supplied(ERFC.table))
            symbol = working.define(working.written_as(value, NUMBER), value, phrase)
            self._named[value] = working.look_up(symbol, argument, ERFC)
        return self._named.get(value, value)

    def _is_named(self, expr: Expr) -> bool:
        return bool(expr != 0) and set(self._named.values()).issuperset(expr.free_symbols)

    def _is_moderate(self, argument: Expr) -> bool:
        return self.working.compare(argument, S(_LARGEST_ARGUMENT)) < 0

    def _temperature_in_full(self, position: Expr, time: Expr) -> Expr:
        return self._temperature(position, time, self._eta(position, time), self._beta(time))

    def _convection_term(self, eta: Expr, beta: Expr) -> Expr:
        """exp(2ηβ + β²) erfc(η + β).

        For a large z = η + β it is exp(-η²)/(z√π) × (1 - 1/(2z²) + 3/(4z⁴) - 15/(8z⁶)).
        """
        exponent = (
            (Product(2 * eta, beta), beta**2) if beta.is_Symbol else (plain(2 * eta * beta), plain(beta**2))
        )
        z = Sum(eta, beta)
        exact = Product(exp(Sum(*exponent)), self._erfc(z))
        if not self._is_named(z) or self._is_moderate(z):
            return exact
        if exact not in self._named:
            expansion = Sum(1, -1 / (2 * z**2), 3 / (4 * z**4), -15 / (8 * z**6))
            formula = Product(Quotient(exp(-(eta**2)), Product(sqrt(pi), z)), expansion)
            symbol = self.working.written_as(exact, NUMBER)
            self._named[exact] = self.working.define(symbol, formula, say("transient.asymptotic"))
            decay = compiled(-(eta**2))
            self.working.look_up(symbol, z, ERFCX, use=lambda v, found: math.exp(decay(v)) * found[0])
        return self._named[exact]

    def _temperature(self, position: Expr, time: Expr, eta: Expr, beta: Expr) -> Expr:
        """T(x, t), in K.

        T_s given:   T_s + (T_i - T_s) erf η
        convection:  T_i + (T∞ - T_i)(erfc η - exp(2ηβ + β²) erfc(η + β))
        q̇_s given:   T_i + (q̇_s/k)(2√(αt/π) exp(-η²) - x erfc η)
        """
        if self.T_s:
            return Sum(self.T_s, Product(Sum(self.T_i, -self.T_s), erf(eta)))
        if self.h:
            return Sum(
                self.T_i,
                Product(Sum(self.T_inf, -self.T_i), Sum(self._erfc(eta), -self._convection_term(eta, beta))),
            )
        surface_term = Product(2 * sqrt(Quotient(self.alpha * time, pi)), exp(-(eta**2)))
        return Sum(
            self.T_i, Product(self.q_s / self.k, Sum(surface_term, -Product(position, self._erfc(eta))))
        )

    def _flux(self, time: Expr, eta: Expr, beta: Expr) -> Expr:
        """q̇(x, t), in W/m².

        T_s given:   k(T_s - T_i) exp(-η²)/√(παt)
        convection:  h(T∞ - T_i) exp(2ηβ + β²) erfc(η + β)
        q̇_s given:   q̇_s erfc η
        """
        if self.T_s:
            return Product(
                Quotient(self.k * Sum(self.T_s, -self.T_i), sqrt(Product(pi, self.alpha * time))),
                exp(-(eta**2)),
            )
        if self.h:
            return Product(self.h, Sum(self.T_inf, -self.T_i), self._convection_term(eta, beta))
        return Product(self.q_s, self._erfc(eta))

    def _energy(self, time: Symbol, is_gain: bool) -> Expr:
        """Q/A = -∫ q̇(0, t) dt, in J/m², or for a gain its opposite.

        T_s given:   2k(T_i - T_s) √(t/(πα))
        convection:  (k²/(hα))(T_i - T∞)(exp(β²) erfc β - 1 + 2β/√π)
        q̇_s given:   -q̇_s t
        """
        if self.T_s:
            return Product(
                2 * self.k, drop(self.T_i, self.T_s, is_gain), sqrt(Quotient(time, pi * self.alpha))
            )
        if not self.h:
            return Product(self.q_s if is_gain else -self.q_s, time)
        beta = self._groups(S.Zero, time)[1]
        share = Sum(self._convection_term(S.Zero, beta), -1, Quotient(2 * beta, sqrt(pi)))
        return Product(self.k**2 / (self.h * self.alpha), drop(self.T_i, self.T_inf, is_gain), share)

    def _verify(self, time: Symbol) -> None:
        """α ∂²T/∂x² = ∂T/∂t and q̇ = -k ∂T/∂x at one point, T = T_i far away, and the surface condition."""
        x, verify = self.x, self.working.verify
        field = plain(self._temperature_in_full(x, t))
        inside, surface = {x: self._penetration_depth(time) / 5, t: time}, {x: 0, t: time}
        T_scale = abs(field.xreplace(surface) - self.T_i) + abs(self.T_i) / 10**6
        verify(
            "the heat equation",
            (self.alpha * field.diff(x, 2)).xreplace(inside),
            field.diff(t).xreplace(inside),
            T_scale / time,
            1e-5,
        )
        conducted = -self.k * field.diff(x)
        verify(
            "Fourier's law",
            conducted.xreplace(inside),
            self._flux(t, self._eta(x, t), self._beta(t)).xreplace(inside),
        )
        verify(
            "the initial temperature",
            field.xreplace({x: 5 * self._penetration_depth(time), t: time}),
            self.T_i,
            T_scale,
        )
        released = Integral(
            self.rho_cp * (self.T_i - self._temperature_in_full(x, time)),
            (x, 0, 3 * self._penetration_depth(time)),
        )
        if self.is_asked("energy_lost"):
            verify("the energy balance", released, self._energy(time, is_gain=False), tolerance=1e-5)
        if self.T_s:
            verify("the surface temperature", field.xreplace(surface), self.T_s, T_scale)
        else:
            verify(
                "the surface condition",
                conducted.xreplace(surface),
                self.surface.flux(field.xreplace(surface)),
                tolerance=1e-5,
            )
