"""What all fins share: the excess temperature, and the questions asked.

Only a formulation or a profile derives the fin equation. Any other part quotes the standard result for its
tip, unless an earlier part has derived the distribution.
"""

from abc import abstractmethod
from dataclasses import replace
from functools import cached_property

from sympy import Expr, S, Symbol, sqrt

from generator.algebra.evaluation import compiled
from generator.algebra.layout import At, Product, Quotient, Slope, Sum
from generator.algebra.roots import root_between
from generator.bank.dimensions import AREA, HEAT_FLUX, LENGTH, NUMBER, POWER, TEMPERATURE, Dimension
from generator.errors import InputError, UnphysicalError
from generator.solver.physics import Result, not_available
from generator.solver.steps import (
    BoxedRelations,
    Graph,
    Iteration,
    Phrase,
    Relation,
    SignOf,
    Trace,
    equal,
    say,
)
from generator.solver.working import Working
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.model import BodyAsk
from generator.topics.bodies.places import place_name
from generator.topics.bodies.working.field_physics import FieldPhysics
from generator.topics.bodies.working.printed_profile import numeric_profile
from generator.topics.bodies.working.shape import FLOW_LETTERS
from generator.topics.fins.methods import checks, comments
from generator.topics.fins.model import FinModel


class Fin(FieldPhysics):
    """Positions are values of `variable`, which runs from `start` at the base to `end`."""

    variable: Symbol
    start: Expr
    tip: Expr | None  # the real tip, where the fin has a length
    end: Expr | None  # where the tip condition is applied: beyond the tip with a corrected length
    m: Symbol
    m_squared: Expr
    size_fields = ("length",)

    def __init__(self, working: Working, model: FinModel) -> None:
        super().__init__(working, model)
        self.model = model
        self.k, self.h, self.T_inf = model.k, model.convection.h, model.convection.T_inf
        is_per_width = model.geometry == "straight_fin" and model.width is None
        self.flow_dimension = POWER / LENGTH if is_per_width else POWER
        self.theta = working.glyph(r"\theta", TEMPERATURE)
        self.theta_b = self._excess_symbol(r"\theta_b", model.base_temperature, "base")
        self.theta_L = model.tip_temperature and self._excess_symbol(
            r"\theta_L", model.tip_temperature, "tip"
        )
        self.constants = working.glyph("C_1"), working.glyph("C_2")
        self._stated: list[Relation] = []
        self._is_derived = self._is_quoted = False
        self._turning_point: Symbol | None = None
        self._own_efficiency: Symbol | None = None  # found without the heat rate
        self._flows: dict[Expr, Symbol] = {}
        self._temperatures: dict[Expr, Symbol] = {model.inner_radius or S.Zero: model.base_temperature}

    @abstractmethod
    def cross_section(self, position: Expr) -> Expr:
        """A_c, the area that conducts, in m², or in m per unit width."""

    @abstractmethod
    def perimeter(self, position: Expr) -> Expr:
        """P, the surface that convects per unit of length, in m, or 2 per unit width."""

    @abstractmethod
    def lateral_area(self, end: Expr) -> Expr:
        """∫ P dx from the base, in m², or in m per unit width."""

    @abstractmethod
    def write_equation(self) -> Relation:
        """Write the energy balance on a slice, and return the fin equation that it gives."""

    @abstractmethod
    def write_constants(self) -> None:
        """Write the general solution, and find its constants."""

    @abstractmethod
    def excess(self, position: Expr) -> Expr:
        """θ = T - T∞, in K."""

    @abstractmethod
    def heat_rate(self, position: Expr) -> Expr:
        """Q̇ = -k A_c dθ/dx, in W, or in W/m per unit width."""

    @abstractmethod
    def endless_heat_rate(self) -> Expr:
        """Q̇ at the base if the fin had no end, in W, or in W/m per unit width."""

    @abstractmethod
    def position_of(self, distance: Expr) -> Expr:
        """The value of `variable` at that distance from the base."""

    def assumptions(self) -> list[Phrase]:
        return [
            say("assume.steady"),
            checks.one_dimensional(self),
            say("assume.conductivity", varying=(), layers=1),
            say("assume.generation", generating=(), layers=1, variables=()),
            say("assume.convection", radiates=False),
            say("fin.assume_tip", tip=self.model.tip),
        ]

    def formulate(self, boxed: bool) -> None:
        """Each relation is boxed where it is first stated, so that none is printed twice."""
        working = self.working
        if self._stated:
            if boxed:
                summary = BoxedRelations(tuple(self._stated))
                working.step("conditions", say("formulate.summary", transient=False), summary)
            return
        self._stated = [self.write_equation(), equal(At(self.theta, self.start), self.theta_b)]
        self._stated.append(self.tip_condition())
        equation, base, tip = (replace(relation, boxed=boxed) for relation in self._stated)
        excess, squared = equal(self.theta, Sum(T, -self.T_inf)), equal(self.m**2, self.m_squared)
        working.step("equation", say("fin.equation", excess=excess, squared=squared), equation)
        for phrase, relation in ((say("fin.at_base"), base), (say("fin.at_tip", tip=self.model.tip), tip)):
            working.mention(*relation.sides)
            working.step("conditions", phrase, relation)

    def tip_condition(self) -> Relation:
        """θ(∞) = 0, -k dθ/dx = hθ, θ = θ_L, or dθ/dx = 0 at an insulated or corrected tip."""
        if self.model.tip == "infinite":
            return equal(At(self.theta, S.Infinity), S.Zero)
        there = At(self.theta, self.end)
        if self.model.tip == "convection":
            return equal(Product(-self.k, Slope(there, self.variable)), self.h * there)
        return equal(there, self.theta_L) if self.theta_L else equal(Slope(there, self.variable), S.Zero)

    def write_profile(self, ask: BodyAsk) -> None:
        was_written, x = self._is_derived, self.variable
        self._derive_distribution()
        line = numeric_profile(self.working, At(T, x), self._temperature(x), x, (self.start, self.drawn_end))
        self.working.step("profile", say("common.profile_numbers", earlier=was_written), line)

    def quantity(self, ask: BodyAsk, dimension: Dimension) -> Result:
        match ask.kind:
            case "m":
                return Result(self.m)
            case "efficiency":
                return self._efficiency(ask)
            case "effectiveness":
                return self._effectiveness()
            case "resistance":
                return self._resistance(dimension)
            case "max_temperature" | "min_temperature" | "max_location" | "min_location":
                return self._extreme(ask)
            case "temperature":
                return Result(self._temperature_at(self._locate(ask)))
            case "heat_rate":
                return self._heat_rate(self._locate(ask))
            case "heat_flux":
                return self._heat_flux(self._locate(ask))
            case "gradient":
                return self._gradient(self._locate(ask))
        raise not_available(ask)

    def graph(self) -> Graph:
        marks = tuple(self._temperatures.items())
        return self.temperature_graph(
            self.variable, (Trace(self._temperature(self.variable), self.start, self.drawn_end),), marks
        )

    def check(self) -> None:
        checks.verify(self)
        checks.write_tests_of_assumptions(self)
        self.write_cross_check()

    def write_cross_check(self) -> None:
        """Test what the sheet has found by a relation that it has not used, if there is a short one."""

    def comment(self, room: int) -> None:
        for phrase in comments.comments(self, room):
            self.working.step("evaluation", phrase)

    def define_m(self) -> Symbol:
        """The fin parameter, m = √(hP/(kA_c)), in 1/m."""
        symbol = self.working.symbol(LENGTH**-1, "m", r"m_{\mathrm{fin}}")
        return self.working.define(symbol, sqrt(self.m_squared), self.parameter_phrase)

    @property
    def parameter_phrase(self) -> Phrase:
        return say("fin.parameter", per_width=self.flow_dimension != POWER)

    def has_shown_flow_at(self, position: Expr) -> bool:
        return self._flows.get(position) in self.working.shown

    def flow_at(self, position: Expr) -> Symbol:
        """`heat_rate` as a value on the sheet."""
        if position in self._flows:
            return self._flows[position]
        letter, working = FLOW_LETTERS[self.flow_dimension], self.working
        at_base, per_width = position == self.start, self.flow_dimension != POWER
        if at_base:
            symbol = working.symbol(self.flow_dimension, letter + r"_{\mathrm{fin}}")
        else:
            symbol = working.written_as(At(working.glyph(letter), position), self.flow_dimension)
        if at_base and not self._is_derived and self._own_efficiency in working.shown:
            formula = Product(self._own_efficiency, self.h, self.area, self.theta_b)
            working.define(symbol, formula, say("fin.rate_from_efficiency", per_width=per_width))
        elif at_base and not self._is_derived:
            phrase = say("fin.standard_rate", fin=self._description, per_width=per_width)
            working.define(symbol, self.standard_heat_rate(), phrase)
        else:
            self._quote_distribution()
            slope = Slope(At(self.theta if self._is_derived else T, position), self.variable)
            via = Product(-self.k * self.cross_section(position), slope)
            whole = at_base and not self.theta_L
            phrase = say("fin.fourier", whole=whole, at_base=at_base, per_width=per_width)
            working.define(symbol, self.heat_rate(position), phrase, via=(via,))
        return self._flows.setdefault(position, symbol)

    def standard_heat_rate(self) -> Expr:
        """Q̇ at the base, as a textbook's table has it."""
        return self.heat_rate(self.start)

    def convecting_area(self) -> Expr:
        """A_fin, in m², or in m per unit width."""
        end = self.tip if self.model.tip == "infinite" else self.end
        return Sum(self.lateral_area(end), self.cross_section(end) if self.model.tip == "convection" else 0)

    @cached_property
    def area(self) -> Symbol:
        """`convecting_area` as a value on the sheet."""
        symbol = self.working.symbol(AREA * self.flow_dimension / POWER, r"A_{\mathrm{fin}}")
        phrase = say("fin.area", with_tip=self.model.tip == "convection")
        return self.working.define(symbol, self.convecting_area(), phrase)

    @abstractmethod
    def standard_efficiency(self) -> Expr:
        """η without the heat rate, for a tip that is insulated or convects."""

    def is_efficiency_short(self) -> bool:
        """Whether its formula is shorter than its definition, even where the heat rate is at hand."""
        return False

    @property
    def _description(self) -> Phrase:
        return say("fin.kind", tip=self.model.tip, annular=self.model.geometry == "annular_fin")

    @cached_property
    def drawn_end(self) -> Expr:
        """The tip, or without one 5/m from the base, where θ is below 1 % of θ_b."""
        return self.tip or self.start + 5 / self.m

    def _excess_symbol(self, name: str, temperature: Symbol, where: str) -> Symbol:
        symbol = self.working.symbol(TEMPERATURE, name)
        return self.working.define(symbol, Sum(temperature, -self.T_inf), say("fin.excess", where=where))

    def _temperature(self, position: Expr) -> Expr:
        """T = T∞ + θ, in K."""
        return Sum(self.T_inf, self.excess(position))

    def _temperature_at(self, position: Expr) -> Symbol:
        if position == self.tip and self.model.tip_temperature:
            return self._temperatures.setdefault(position, self.model.tip_temperature)
        if position not in self._temperatures:
            symbol = self.working.written_as(At(T, position), TEMPERATURE, is_point=True)
            place = place_name(self.variable, position, say("fin.tip") if position == self.tip else None)
            phrase = (
                say("fin.put_position", place=place)
                if self._is_derived or self._is_quoted
                else say("fin.standard_temperature", fin=self._description, place=place)
            )
            self._temperatures[position] = self.working.define(symbol, self._temperature(position), phrase)
        return self._temperatures[position]

    def _derive_distribution(self) -> None:
        if self._is_derived:
            return
        self._is_derived = True
        self.formulate(boxed=False)
        self.write_constants()
        profile = Relation((At(T, self.variable), self._temperature(self.variable)), boxed=True)
        self.working.step("profile", say("fin.profile", theta=self.theta, fluid=self.T_inf), profile)

    def _quote_distribution(self) -> None:
        """For a step that differentiates it."""
        if self._is_derived or self._is_quoted:
            return
        self._is_quoted = True
        profile = equal(At(T, self.variable), self._temperature(self.variable))
        self.working.mention(*profile.sides)
        self.working.step("profile", say("fin.standard_profile", fin=self._description), profile)

    def _locate(self, ask: BodyAsk) -> Expr:
        if ask.at in (None, "base"):
            return self.start
        if ask.at == "tip":
            return self._require_tip(ask)
        from_base = self.working.compare(ask.at)
        if from_base == 0:
            return self.start
        from_tip = self.working.compare(ask.at, self.model.length) if self.model.length else -1
        if from_base < 0 or from_tip > 0:
            remedy = "Positions are measured from the base. Keep this one within the length, in every draw."
            raise UnphysicalError("This position is outside the fin.", remedy, ask.where)
        return self.tip if from_tip == 0 else self.position_of(ask.at)

    def _require_tip(self, ask: BodyAsk) -> Expr:
        if self.tip is None:
            raise InputError(
                "This needs the fin's length, and the fin has none.", "Give the model a `length`.", ask.where
            )
        return self.tip

    def _heat_rate(self, position: Expr) -> Result:
        flow = self.flow_at(position)
        return Result(flow, say("fin.flow_sign", sign=SignOf(flow), at_base=position == self.start))

    def _heat_flux(self, position: Expr) -> Result:
        """q̇ = Q̇/A_c, in W/m²."""
        rate = self._heat_rate(position)
        symbol = self.working.written_as(At(self.working.glyph(r"\dot{q}"), position), HEAT_FLUX)
        self.working.define(symbol, rate.symbol / self.cross_section(position), say("fin.flux"))
        return Result(symbol, rate.remark)

    def _gradient(self, position: Expr) -> Result:
        """dT/dx = -Q̇/(k A_c), in K/m."""
        formula = -self.flow_at(position) / (self.k * self.cross_section(position))
        symbol = self.working.written_as(Slope(At(T, position), self.variable), TEMPERATURE / LENGTH)
        return Result(self.working.define(symbol, formula, say("fin.gradient")))

    def _resistance(self, dimension: Dimension) -> Result:
        """R_fin = θ_b/Q̇_fin, in K/W, or m·K/W per unit width."""
        symbol = self.working.symbol(dimension, r"R_{\mathrm{fin}}")
        formula = self.theta_b / self.flow_at(self.start)
        return Result(self.working.define(symbol, formula, say("fin.resistance")))

    def _extreme(self, ask: BodyAsk) -> Result:
        highest = ask.kind.startswith("max")
        position = (
            self._extreme_between_ends(highest) if self.theta_L else self._extreme_at_an_end(highest, ask)
        )
        if ask.kind.endswith("temperature"):
            return Result(self._temperature_at(position))
        if position not in (self.start, self.tip) and self.start == 0:
            return Result(position)
        distance = {self.start: S.Zero, self.tip: self.model.length}.get(position, Sum(position, -self.start))
        symbol = self.working.symbol(LENGTH, rf"x_{{\mathrm{{{ask.kind[:3]}}}}}")
        return Result(self.working.define(symbol, distance, say("fin.distance")))

    def _extreme_at_an_end(self, highest: bool, ask: BodyAsk) -> Expr:
        is_hot = self.working.compare(self.theta_b) >= 0
        self.working.step("evaluation", say("fin.extreme", hot=is_hot, highest=highest))
        return self.start if is_hot == highest else self._require_tip(ask)

    def _extreme_between_ends(self, highest: bool) -> Expr:
        """Both ends have a given temperature, so heat may flow in from both and meet where Q̇ = 0."""
        working, sense = self.working, 1 if highest else -1
        if [working.compare(self.heat_rate(end)) for end in (self.start, self.end)] != [-sense, sense]:
            at_base = sense * working.compare(self.theta_b, self.theta_L) >= 0
            working.step("evaluation", say("fin.extreme_held", highest=highest, at_base=at_base))
            return self.start if at_base else self.end
        if self._turning_point is None:
            self._quote_distribution()
            x = self.variable
            letter = working.quantities[x].latex
            symbol = working.symbol(LENGTH, rf"{letter}_{{\mathrm{{{'max' if highest else 'min'}}}}}")
            self._turning_point = self.find_turning_point(symbol, say("fin.extreme_inside", highest=highest))
        return self._turning_point

    def find_turning_point(self, symbol: Symbol, phrase: Phrase) -> Symbol:
        """The position where Q̇ = 0."""
        x = self.variable
        flow, start, end = map(compiled, (self.heat_rate(x), self.start, self.end))
        self.working.compute(
            symbol, lambda v: root_between(lambda at: flow(v | {x.name: at}), start(v), end(v))
        )
        return self.working.solved(Iteration(symbol, self.heat_rate(symbol), S.Zero, phrase))

    def _efficiency(self, ask: BodyAsk) -> Result:
        """η = Q̇_conv/(h A_fin θ_b). What leaves through a tip at a given temperature is not convected."""
        self._require_tip(ask)
        working = self.working
        symbol = working.symbol(NUMBER, r"\eta_{\mathrm{fin}}")
        has_formula = self.model.tip not in ("infinite", "temperature")
        if has_formula and (self.is_efficiency_short() or not self.has_shown_flow_at(self.start)):
            phrase = say("fin.standard_efficiency", fin=self._description)
            self._own_efficiency = working.define(symbol, self.standard_efficiency(), phrase)
            return Result(symbol)
        area = self.area
        convected = Sum(self.flow_at(self.start), -self.flow_at(self.end) if self.theta_L else 0)
        formula = Quotient(convected, self.h * area * self.theta_b)
        return Result(working.define(symbol, formula, say("fin.efficiency")))

    def _effectiveness(self) -> Result:
        """ε = Q̇_fin/(h A_c θ_b), with A_c at the base."""
        symbol = self.working.symbol(NUMBER, r"\varepsilon_{\mathrm{fin}}")
        bare = self.h * self.cross_section(self.start) * self.theta_b
        formula = Quotient(self.flow_at(self.start), bare)
        return Result(self.working.define(symbol, formula, say("fin.effectiveness")))
