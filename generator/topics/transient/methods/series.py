"""A wall, cylinder or sphere by separation of variables: the full series, or its first term.

θ = (T - T∞)/(T_i - T∞), ξ = (r - r_center)/L, Fo = αt/L² and Bi = hL/k. L is the radius, or the distance
from the surface to the plane that no heat crosses. A surface at a fixed T_s is the limit Bi = ∞, T∞ = T_s.
"""

from sympy import Expr, Rational, S, Symbol

from generator.algebra.evaluation import Values, compiled
from generator.algebra.layout import At, Product, Quotient, Series, Slope, Sum
from generator.bank.dimensions import AREA, HEAT_FLUX, NUMBER, VOLUME, Dimension
from generator.solver.steps import Graph, Relation, SideBySide, Trace, Valued, equal, say
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.model import TIME_VARIABLE as t
from generator.topics.bodies.model import BodyAsk
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.printed_profile import numeric_profile
from generator.topics.bodies.working.surface import Surface
from generator.topics.transient.methods.biot import BiotTest
from generator.topics.transient.methods.expansion import Expansion, Weight
from generator.topics.transient.methods.method import Method
from generator.topics.transient.model import MethodName

ONE_TERM_FOURIER = Rational(1, 5)
SMALLEST_FOURIER = Rational(1, 100_000)
# `auto` keeps one term only where the rest change the sum by less than this fraction.
NEGLIGIBLE = 2e-5


class SeparationOfVariables(Method):
    def __init__(
        self,
        formulation: BodyFormulation,
        exposed: list[Surface],
        method: MethodName,
        failed_test: BiotTest | None,
    ) -> None:
        super().__init__(formulation)
        working, edges = self.working, self.shape.edges
        self.method, self.failed_test, self.exposed, self.surface = method, failed_test, exposed, exposed[-1]
        self.T_inf = self.surface.face.temperature or self.surface.fluid_temperature
        self.initial_excess = Sum(self.T_i, -self.T_inf)
        self.length, self.center = edges[-1], edges[0 if self.surface.side == "outer" else -1]
        if len(exposed) == 2:
            phrase = say("transient.half_thickness")
            self.length = self.center = self.shape.middle(phrase, "L_c", r"L_{\mathrm{half}}")
        self.h = self.surface.convection.h if self.surface.convection else None
        self.expansion = Expansion(
            working, self.shape.exponent, self._define_biot(self.h) if self.h else None
        )
        self.theta, self._xi, self._fo = map(working.glyph, (r"\theta", r"\xi", r"\mathrm{Fo}"))
        self._is_written = False
        self._judged: set[tuple[Symbol, bool]] = set()
        self._thetas: dict[tuple[Expr, Symbol], Symbol] = {}
        self._max_energies: dict[Dimension, Symbol] = {}
        self._xis: dict[Expr, Expr] = {}

    @property
    def time_scale(self) -> Expr:
        return self.length**2 / self.alpha / 4

    def write_solution(self) -> None:
        if self._is_written:
            return
        self._is_written = True
        working, biot = self.working, self.expansion.biot
        if self.failed_test and biot:
            number = self.failed_test.number(r"\mathrm{Bi}_c") if self.shape.is_radial else biot
            verdict = say("transient.not_lumped", biot=number)
            working.step(
                "evaluation", say("transient.biot_test"), working.calculation(number), remark=verdict
            )
        self.formulation.formulate(boxed=False)
        working.mention(self.T_inf, self.length)
        groups = [
            equal(self.theta, Quotient(Sum(T, -self.T_inf), self.initial_excess)),
            equal(self._xi, self._dimensionless(self.shape.variable)),
            equal(self._fo, self.alpha * t / self.length**2),
            *([equal(biot, self.h * self.length / self.k)] if biot and self.h else []),
        ]
        working.step("equation", say("transient.dimensionless"), SideBySide(tuple(groups)))
        self.expansion.write(self.theta, self._xi, self._fo)

    def write_profile(self, time: Symbol | None) -> None:
        self.write_solution()
        mode = self.expansion.mode_at(self._xi)
        if time is None:
            theta = self.expansion.series(mode, self._fo)
        else:
            theta = self._terms(mode, time, judged_by=self.expansion.mode_at(S.Zero))[0]
            self.working.show(*theta.free_symbols - {self._xi}, kind="profile")
        profile = Relation((At(T, self.shape.variable, time or t), self._temperature(theta)), boxed=True)
        self.working.step("profile", say("transient.series_profile"), profile)
        if time is not None and not theta.has(Series):
            r, ends = self.shape.variable, (self.shape.edges[-1] / 2, self.shape.edges[-1])
            formula = profile.sides[1].xreplace({self._xi: self._dimensionless(r)})
            line = numeric_profile(self.working, profile.sides[0], formula, r, ends)
            self.working.step("profile", say("common.profile_numbers", earlier=False), line)

    def define_temperature(self, position: Expr, time: Symbol) -> Symbol:
        if self.h is None and self._xi_at(position) in (1, -1):
            return self.T_inf
        formula = self._temperature(self._theta_at(position, time))
        return self.working.define(
            self.temperature_symbol(position, time), formula, say("transient.to_temperature")
        )

    def flux(self, position: Expr, time: Symbol, ask: BodyAsk) -> Symbol:
        """q̇ = ±h(T_i - T∞) θ at a face that convects, or else -(k/L)(T_i - T∞) ∂θ/∂ξ, in W/m²."""
        symbol, xi, define = self.flux_symbol(position, time), self._xi_at(position), self.working.define
        surface = next((surface for surface in self.exposed if surface.position == position), None)
        if surface and self.h:
            formula = Product(-surface.inward * self.h, self.initial_excess, self._theta_at(position, time))
            return define(symbol, formula, say("transient.surface_flux", face=surface.name))
        if xi == 0:
            return define(symbol, S.Zero, say("transient.no_flux"))
        minus_slope = self._sum(
            self.working.symbol(NUMBER, "G"), self.expansion.minus_slope_at(xi), time, "slope", position
        )
        via = Product(-self.k, Slope(At(T, position, time), self.shape.variable, partial=True))
        formula = Product(self.k / self.length, self.initial_excess, minus_slope)
        return define(symbol, formula, say("transient.fourier_law"), via=(via,))

    def energy_lost(self, time: Symbol, dimension: Dimension) -> Symbol:
        """Q = Q_max (1 - θ_avg), with Q_max = ρc_p V (T_i - T∞), in J, J/m or J/m²."""
        working = self.working
        if dimension not in self._max_energies:
            formula = Product(self.rho_cp, self.volume(dimension), self.initial_excess)
            self._max_energies[dimension] = working.define(
                self.energy_symbol(dimension, "max"), formula, say("transient.most_energy")
            )
        average = self._sum(working.symbol(NUMBER, r"\bar{\theta}"), self.expansion.mean, time, "mean", None)
        formula = Product(self._max_energies[dimension], Sum(1, -average))
        return working.define(self.energy_symbol(dimension, "lost"), formula, say("transient.energy_share"))

    def biot(self, ask: BodyAsk) -> Symbol:
        return self.expansion.biot or super().biot(ask)

    def fourier(self, time: Symbol, ask: BodyAsk) -> Symbol:
        return self.fourier_on(self.length, time)

    def extreme_position(self, highest: bool, time: Symbol, ask: BodyAsk) -> Expr:
        cools = self.working.compare(self.T_i, self.T_inf) >= 0
        self.working.step(
            "evaluation", say("transient.extreme", cools=cools, highest=highest, noun=self.shape.noun)
        )
        return self.center if cools == highest else self.exposed[0].position

    def graph(self) -> Graph:
        mode = self.expansion.mode_at((self.shape.variable - self.center) / self.length)
        end = self.shape.edges[-1]
        # sin(z)/z has no value at the very center.
        start = end / 10**6 if self.shape.exponent == 2 else S.Zero
        traces = (
            Trace(self._temperature(self._chosen_sum(mode, time)), start, end, time)
            for time in self.shown_times
        )
        return self.formulation.temperature_graph(self.shape.variable, tuple(traces), self.marks())

    def check(self) -> None:
        """The flux conducted to the surface equals that convected, or else that drawn from storage."""
        self.write_solution()
        working, time = self.working, self.shown_times[0]
        self.expansion.verify()
        sides = self._conducted_out(time), (self._convected(self.h, time) if self.h else self._released(time))
        one, other = (
            working.compute(working.written_as(name, HEAT_FLUX), compiled(value)) for name, value in sides
        )
        working.verify("the surface condition", one, other)
        phrase = say("transient.check_series", time=Valued(time), held=self.h is None)
        working.step("check", phrase, *map(working.calculation, (one, other)), remark=say("check.agree"))

    def _define_biot(self, h: Expr) -> Symbol:
        """Bi = hL/k."""
        symbol = self.working.symbol(NUMBER, r"\mathrm{Bi}")
        return self.working.define(
            symbol, h * self.length / self.k, say("transient.biot", radial=self.shape.is_radial)
        )

    def _conducted_out(self, time: Symbol) -> tuple[Expr, Expr]:
        """As written and as summed: q̇ = -(k/L)(T_i - T∞) ∂θ/∂ξ at ξ = 1, in W/m²."""
        slope = Slope(At(T, self.surface.position, time), self.shape.variable, partial=True)
        minus_slope = self._chosen_sum(self.expansion.minus_slope_at(S.One), time)
        summed = self.k * self.initial_excess / self.length * minus_slope
        return Product(self.surface.inward * self.k, slope), summed

    def _convected(self, h: Expr, time: Symbol) -> tuple[Expr, Expr]:
        """As written and as summed: q̇ = h(T_s - T∞) = h(T_i - T∞) θ(1, Fo), in W/m²."""
        theta_s = self._chosen_sum(self.expansion.mode_at(S.One), time)
        return h * Sum(At(T, self.surface.position, time), -self.T_inf), h * self.initial_excess * theta_s

    def _released(self, time: Symbol) -> tuple[Expr, Expr]:
        """As written and as summed: q̇ = -ρc_p (V/A_s) dT_avg/dt, in W/m², where V/A_s = L/(n + 1)."""
        glyph, mean = self.working.glyph, self.expansion.mean
        decay_rate = self._chosen_sum(lambda root: root**2 * mean(root), time) * self.alpha / self.length**2
        written = -Product(
            self.rho_cp, glyph("V", VOLUME) / glyph("A_s", AREA), Slope(glyph(r"T_{\mathrm{avg}}"), t)
        )
        summed = self.rho_cp * self.length / (self.shape.exponent + 1) * self.initial_excess * decay_rate
        return written, summed

    def _temperature(self, theta: Expr) -> Expr:
        """T = T∞ + (T_i - T∞) θ, in K."""
        return Sum(self.T_inf, Product(self.initial_excess, theta))

    def _theta_at(self, position: Expr, time: Symbol) -> Symbol:
        if (position, time) not in self._thetas:
            xi = self._xi_at(position)
            mode = self.expansion.mode_at(abs(xi) if xi.is_Number else xi)
            name = self.working.written_as(At(self.theta, position, time), NUMBER)
            self._thetas[position, time] = self._sum(name, mode, time, "theta", position)
        return self._thetas[position, time]

    def _xi_at(self, position: Expr) -> Expr:
        if position not in self._xis:
            self._xis[position] = self._define_xi(position)
        return self._xis[position]

    def _define_xi(self, position: Expr) -> Expr:
        """A plain 0 or ±1 at the center or a surface, and anywhere else a symbol."""
        for whole in (0, 1, -1):
            if self.working.compare(position, self.center + whole * self.length) == 0:
                return S(whole)
        symbol = self.working.symbol(NUMBER, *(rf"\xi_{{{n}}}" for n in range(1, 9)))
        return self.working.define(symbol, self._dimensionless(position), say("transient.place"))

    def _dimensionless(self, position: Expr) -> Expr:
        """ξ = (r - r_center)/L."""
        return Quotient(Sum(position, -self.center), self.length)

    def _chosen_sum(self, weight: Weight, time: Symbol) -> Expr:
        """The sum that the author's method stands by, for the plot and the check."""
        form = self.expansion.first_term if self.method == "one_term" else self.expansion.series
        return form(weight, self.fourier_on(self.length, time))

    def _sum(self, name: Symbol, weight: Weight, time: Symbol, what: str, position: Expr | None) -> Symbol:
        formula, one_term = self._terms(weight, time, judged_by=weight)
        place = None if position is None else self.shape.place_name(position)
        at_center = position is not None and self._xi_at(position) == 0
        phrase = say(f"transient.sum_{what}", one_term=one_term, place=place, name=name, at_center=at_center)
        return self.working.define(name, formula, phrase)

    def _terms(self, weight: Weight, time: Symbol, judged_by: Weight) -> tuple[Expr, bool]:
        """The series or its first term, and whether it is the latter. The sheet says why."""
        working, expansion, fourier = self.working, self.expansion, self.fourier_on(self.length, time)
        cause = "The Fourier number is below 0.00001, where the series needs too many terms."
        remedy = "Heat has barely entered the body: use `geometry: semi_infinite`."
        working.require_positive(fourier - SMALLEST_FOURIER, cause, working.where, remedy)
        is_late = working.compare(fourier, ONE_TERM_FOURIER) >= 0
        one_term = self.method == "one_term" or (
            self.method == "auto" and is_late and self._is_first_term_enough(judged_by, fourier)
        )
        if one_term and not is_late:
            working.caution(say("transient.caution_one_term"))
        self._write_verdict(fourier, one_term, is_late)
        return (expansion.first_term if one_term else expansion.series)(weight, fourier), one_term

    def _is_first_term_enough(self, weight: Weight, fourier: Symbol) -> bool:
        """Whether the later terms are negligible beside both the sum and 1 minus the sum."""
        whole = compiled(self.expansion.series(weight, fourier))
        first = compiled(self.expansion.first_term(weight, fourier))

        def is_enough(values: Values) -> bool:
            total = whole(values)
            return abs(total - first(values)) < NEGLIGIBLE * min(abs(total), abs(1 - total))

        return self.working.branch(is_enough)

    def _write_verdict(self, fourier: Symbol, one_term: bool, is_late: bool) -> None:
        if (fourier, one_term) in self._judged:
            return
        self._judged.add((fourier, one_term))
        is_asked = self.method != "auto"
        verdict = say("transient.terms", one_term=one_term, late=is_late, asked=is_asked, fourier=fourier)
        self.working.step(
            "evaluation", say("transient.fourier"), self.working.calculation(fourier), remark=verdict
        )
