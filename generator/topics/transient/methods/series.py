"""A wall, cylinder or sphere by separation of variables: the full series, or its first term.

θ = (T - T∞)/(T_i - T∞), ξ = (r - r_center)/L, Fo = αt/L² and Bi = hL/k. L is the radius, or the distance
from the surface to the plane that no heat crosses. A surface at a fixed T_s is the limit Bi = ∞, T∞ = T_s.
"""

from sympy import Expr, Rational, S, Symbol, exp

from generator.algebra.evaluation import Values, compiled
from generator.algebra.layout import At, Product, Quotient, Series, Slope, Sum
from generator.bank.dimensions import NUMBER, Dimension
from generator.solver.steps import (
    BoxedRelations,
    Graph,
    Phrase,
    Relation,
    SideBySide,
    SignOf,
    Trace,
    Valued,
    equal,
    say,
)
from generator.topics.bodies.conditions import Symmetry
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.model import TIME_VARIABLE as t
from generator.topics.bodies.model import BodyAsk
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.printed_profile import numeric_profile
from generator.topics.bodies.working.surface import Surface
from generator.topics.transient.methods.biot import BiotTest
from generator.topics.transient.methods.expansion import Expansion, Weight
from generator.topics.transient.methods.method import Method, drop
from generator.topics.transient.model import MethodName

ONE_TERM_FOURIER = Rational(1, 5)
SMALLEST_FOURIER = Rational(1, 100_000)
# One term is written where the rest change the sum by less than this fraction.
_NEGLIGIBLE = {"auto": 2e-5, "series": 1e-10}
_LARGE_BIOT = 20


class SeparationOfVariables(Method):
    def __init__(
        self,
        formulation: BodyFormulation,
        exposed: list[Surface],
        method: MethodName,
        test: BiotTest | None,
    ) -> None:
        super().__init__(formulation)
        working, edges = self.working, self.shape.edges
        self.method, self.test, self.exposed, self.surface = method, test, exposed, exposed[-1]
        self.T_inf = self.surface.face.temperature or self.surface.fluid_temperature
        self.initial_excess = Sum(self.T_i, -self.T_inf)
        self.length, self.center = edges[-1], edges[0 if self.surface.side == "outer" else -1]
        if len(exposed) == 2:
            phrase = say("transient.half_thickness")
            self.length = self.center = self.shape.middle(phrase, "L", "L_c", r"L_{\mathrm{half}}")
        self.h = self.surface.convection.h if self.surface.convection else None
        self.expansion = Expansion(
            working, self.shape.exponent, self._define_biot(self.h) if self.h else None
        )
        has_polar_angle = self.shape.exponent == 2 and self.is_asked("profile", "formulation")
        self._letter = r"\Theta" if has_polar_angle else r"\theta"
        self.theta, self._xi, self._fo = map(working.glyph, (self._letter, r"\xi", r"\mathrm{Fo}"))
        self._is_written = self._is_tested = False
        self._quoted: set[bool] = set()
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
        if self.test and not self.awaits_unknown(self.test.formula):
            self._write_biot_test()
        if self.is_asked("profile"):
            self._derive()

    def write_profile(self, time: Symbol | None) -> None:
        self.write_solution()
        mode = self.expansion.mode_at(self._xi)
        if time is None:
            theta = self.expansion.series(mode, self._fo)
        else:
            theta = self._terms(mode, time, judged_by=self.expansion.mode_at(S.Zero))[0]
            self.working.show(*theta.free_symbols - {self._xi}, kind="profile")
        profile = Relation((At(T, self.shape.variable, time or t), self._temperature(theta)), boxed=True)
        modes = self.expansion.explicit_modes if theta.has(Series) else ()
        box = BoxedRelations((equal(*profile.sides), *modes)) if modes else profile
        self.working.step("profile", say("transient.series_profile"), box)
        if time is not None and not theta.has(Series):
            r, ends = self.shape.variable, (self.shape.edges[-1] / 2, self.shape.edges[-1])
            formula = profile.sides[1].xreplace({self._xi: self._dimensionless(r)})
            line = numeric_profile(self.working, profile.sides[0], formula, r, ends)
            self.working.step("profile", say("common.profile_numbers", earlier=False), line)

    def define_temperature(self, position: Expr, time: Symbol) -> Symbol:
        if self.h is None and self._xi_at(position) in (1, -1):
            return self.T_inf
        formula = self._temperature(self._theta_at(position, time))
        symbol = self.temperature_symbol(position, time)
        self.working.implied.add(symbol)
        return self.working.define(symbol, formula, say("transient.to_temperature"))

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

    def energy(self, time: Symbol, dimension: Dimension, is_gain: bool) -> Symbol:
        """Q = ±Q_max (1 - θ_avg), with Q_max = ρc_p V |T_i - T∞|, in J, J/m or J/m²."""
        working, cools = self.working, self._cools
        if dimension not in self._max_energies:
            difference = drop(self.T_i, self.T_inf, is_gain=not cools)
            formula = Product(self.rho_cp, self.volume(dimension), difference)
            phrase = say("transient.most_energy", cools=cools, noun=self.shape.noun, final=self.T_inf)
            self._max_energies[dimension] = working.define(
                self.energy_symbol(dimension, "max"), formula, phrase
            )
        average = self._sum(
            working.symbol(NUMBER, rf"\bar{{{self._letter}}}"), self.expansion.mean, time, "mean", None
        )
        formula = Product(self._max_energies[dimension] * (-1 if cools == is_gain else 1), Sum(1, -average))
        phrase = say("transient.energy_share", cools=cools, gain=is_gain)
        return working.define(self.energy_symbol(dimension, "gained" if is_gain else "lost"), formula, phrase)

    def biot(self, ask: BodyAsk) -> Symbol:
        return self.expansion.biot or super().biot(ask)

    def fourier(self, time: Symbol, ask: BodyAsk) -> Symbol:
        """The answer comes with its verdict, which then needs no repeating."""
        fourier = self.fourier_on(self.length, time)
        self._judged.add((fourier, self.working.compare(fourier, ONE_TERM_FOURIER) >= 0))
        return fourier

    def extreme_position(self, highest: bool, time: Symbol, ask: BodyAsk) -> Expr:
        cools = self._cools
        self.working.step(
            "evaluation", say("transient.extreme", cools=cools, highest=highest, noun=self.shape.noun)
        )
        return self.center if cools == highest else self.exposed[0].position

    def graph(self) -> Graph:
        mode = self.expansion.mode_at((self.shape.variable - self.center) / self.length)
        end = self.shape.edges[-1]
        # sin(z)/z has no value at the very center.
        start = end / 10**6 if self.shape.exponent == 2 else S.Zero
        settled = 3 * self.length**2 / (self.alpha * self.expansion.first_mode[0] ** 2)
        traces = [
            Trace(self._temperature(self._chosen_sum(mode, time)), start, end, label)
            for time, label in self.plotted_times(settled)
        ]
        return self.formulation.temperature_graph(self.shape.variable, traces, self.marks())

    def check(self) -> None:
        """Bi, where it had to wait for an unknown, and the lumped estimate of a thin body."""
        self.expansion.verify()
        if self.test and self.times and not self._is_tested:
            self._write_biot_test()
        if self.test and self.test.passes and self.temperatures:
            self._write_lumped_estimate()

    def comment(self, room: int) -> None:
        if not self.times or self.working.compare(self.T_i, self.T_inf) == 0:
            return
        expansion, time = self.expansion, self.latest_time
        center, surface, mean = (
            self._chosen_sum(weight, time)
            for weight in (expansion.mode_at(S.Zero), expansion.mode_at(S.One), expansion.mean)
        )
        lag = self.difference(self._temperature(center), self._temperature(surface))
        phrase = say(
            "transient.comment_series",
            room=room,
            time=self.moment(time),
            center=self._center_name,
            center_share=self.percentage(1 - center),
            surface_share=self.percentage(1 - surface) if self.h else None,
            initial=self.T_i,
            final=self.T_inf,
            lag=lag,
            lags=SignOf(lag.symbol - Rational(1, 100)),
            noun=self.shape.noun,
            cools=self._cools,
            energy_share=self.percentage(1 - mean),
            large_biot=SignOf(expansion.biot - _LARGE_BIOT) if expansion.biot else -1,
            h=self.h,
        )
        self.working.step("evaluation", phrase)

    @property
    def _cools(self) -> bool:
        return self.working.compare(self.T_i, self.T_inf) >= 0

    @property
    def _is_halved(self) -> bool:
        return len(self.exposed) == 2 or any(Symmetry() in s.face.terms for s in self.formulation.surfaces)

    @property
    def _center_name(self) -> Phrase:
        if len(self.exposed) == 2:
            return say("transient.midplane")
        if not (self.shape.is_radial or self._is_halved):
            return say("transient.insulated_face")
        return self.shape.face_name("inner" if self.surface.side == "outer" else "outer")

    def _define_biot(self, h: Expr) -> Symbol:
        """Bi = hL/k."""
        phrase = say("transient.biot", radial=self.shape.is_radial, halved=self._is_halved)
        return self.working.define(
            self.working.symbol(NUMBER, r"\mathrm{Bi}"), h * self.length / self.k, phrase
        )

    def _write_biot_test(self) -> None:
        """On V/A_s = L/(n + 1), so that the sheet needs no second Biot number."""
        working, biot, dimensions = self.working, self.expansion.biot, self.shape.exponent + 1
        assert biot and self.test
        self._is_tested, tested = True, biot
        working.show(biot)
        if self.shape.is_radial:
            tested = working.compute(
                working.written_as(biot / dimensions, NUMBER), compiled(biot / dimensions)
            )
        verdict = say(
            "transient.thin_but_not_lumped" if self.test.passes else "transient.not_lumped",
            biot=Valued(tested, as_worked=True),
            length=self.length / dimensions if self.shape.is_radial else None,
        )
        working.step("evaluation", verdict)

    def _groups(self) -> SideBySide:
        theta = equal(self.theta, Quotient(Sum(T, -self.T_inf), self.initial_excess))
        return SideBySide((theta, equal(self._xi, self._dimensionless(self.shape.variable))))

    def _derive(self) -> None:
        working, biot = self.working, self.expansion.biot
        self._quoted = {True, False}
        self.formulation.formulate(boxed=False)
        working.mention(self.T_inf, self.length)
        groups = [
            *self._groups().relations,
            equal(self._fo, self.alpha * t / self.length**2),
            *([equal(biot, self.h * self.length / self.k)] if biot and self.h else []),
        ]
        working.step("equation", say("transient.dimensionless"), SideBySide(tuple(groups)))
        self.expansion.derive(self.theta, self._xi, self._fo)

    def _quote(self, one_term: bool, fourier: Symbol) -> None:
        """The standard solution, unless the sheet already has it or the whole series."""
        if self._quoted & {one_term, False}:
            return
        working, expansion = self.working, self.expansion
        working.mention(self.T_inf, self.length, expansion.biot or S.Zero, fourier)
        theta, xi = self._groups().relations
        form = expansion.first_term if one_term else expansion.series
        solution = equal(*theta.sides, form(expansion.mode_at(self._xi), self._fo))
        phrase = say(
            "transient.quote_series",
            one_term=one_term,
            assumed=one_term and self.awaits_unknown(fourier),
            geometry=self.formulation.body.geometry,
            held=self.h is None,
            xi=xi,
        )
        working.step("equation", phrase, solution)
        if one_term:
            working.mention(*expansion.first_mode)
        else:
            expansion.write_conditions()
        self._quoted.add(one_term)

    def _write_lumped_estimate(self) -> None:
        """θ = exp(-(n + 1) Bi Fo), which shares neither eigenvalues nor coefficients with the series."""
        working, ((_, time), found) = self.working, next(iter(self.temperatures.items()))
        decay = Product(self.shape.exponent + 1, self.expansion.biot, self.fourier_on(self.length, time))
        symbol = working.temperature(r"T_{\mathrm{lumped}}")
        working.define(symbol, self._temperature(exp(-decay)), None)
        remark = say("transient.lumped_differs", found=found, difference=self.difference(symbol, found))
        working.step("check", say("transient.check_by_lumping"), working.calculation(symbol), remark=remark)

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

    def _chosen_sum(self, weight: Weight, time: Expr) -> Expr:
        """For the plot and the comment: the whole series, or the one term that an answer stands on."""
        is_cut = self.method == "one_term" and time in self.times
        form = self.expansion.first_term if is_cut else self.expansion.series
        return form(weight, self.alpha * time / self.length**2)

    def _sum(self, name: Symbol, weight: Weight, time: Symbol, what: str, position: Expr | None) -> Symbol:
        formula, one_term = self._terms(weight, time, judged_by=weight)
        place = None if position is None else self.shape.place_name(position)
        at_center = position is not None and self._xi_at(position) == 0
        place = self._center_name if at_center else place
        phrase = say(f"transient.sum_{what}", one_term=one_term, place=place, name=name, at_center=at_center)
        if one_term:
            return self.working.define(name, self.expansion.listed(formula), phrase)
        self.working.define(name, formula, phrase)
        fourier = self.fourier_on(self.length, time)
        if self.working.compare(fourier, ONE_TERM_FOURIER) >= 0:
            self.expansion.look_up_sum(name, weight, fourier)
        return name

    def _terms(self, weight: Weight, time: Symbol, judged_by: Weight) -> tuple[Expr, bool]:
        """The series or its first term, and whether it is the latter. The sheet says why."""
        working, expansion, fourier = self.working, self.expansion, self.fourier_on(self.length, time)
        cause = "The Fourier number is below 0.00001, where the series needs too many terms."
        remedy = "Heat has barely entered the body: use `geometry: semi_infinite`."
        working.require_positive(fourier - SMALLEST_FOURIER, cause, working.where, remedy)
        is_late = working.compare(fourier, ONE_TERM_FOURIER) >= 0
        one_term = self.method == "one_term" or (is_late and self._is_first_term_enough(judged_by, fourier))
        if one_term and not is_late:
            working.caution(say("transient.caution_one_term"))
        if one_term or not self.awaits_unknown(fourier):
            self._write_verdict(fourier, one_term, is_late)  # which waits for Fo, if that is not yet known
        elif (fourier, False) not in self._judged:
            self._judged.add((fourier, False))
            working.mention(fourier)
            working.step("evaluation", say("transient.terms_unknown", fourier=fourier))
        self._quote(one_term, fourier)
        return (expansion.first_term if one_term else expansion.series)(weight, fourier), one_term

    def _is_first_term_enough(self, weight: Weight, fourier: Symbol) -> bool:
        """Whether the later terms are negligible beside both the sum and 1 minus the sum."""
        whole = compiled(self.expansion.series(weight, fourier))
        first = compiled(self.expansion.first_term(weight, fourier))

        def is_enough(values: Values) -> bool:
            total = whole(values)
            return abs(total - first(values)) < _NEGLIGIBLE[self.method] * min(abs(total), abs(1 - total))

        return self.working.branch(is_enough)

    def _write_verdict(self, fourier: Symbol, one_term: bool, is_late: bool) -> None:
        if (fourier, one_term) in self._judged:
            return
        self._judged.add((fourier, one_term))
        value, is_asked = Valued(fourier, as_worked=True), self.method == "one_term"
        verdict = say(
            "transient.terms",
            one_term=one_term,
            late=is_late,
            asked=is_asked,
            assumed=self.awaits_unknown(fourier),
            fourier=value,
        )
        self.working.step("evaluation", verdict)
