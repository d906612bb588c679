"""Transient conduction: chooses a method, and answers each kind of question with it."""

from sympy import Expr, Symbol

from generator.algebra.layout import At, Slope
from generator.bank.dimensions import HEAT_FLUX, LENGTH, TEMPERATURE, Dimension
from generator.errors import InputError
from generator.solver.physics import Result, not_available
from generator.solver.steps import Graph, Phrase, SignOf, say
from generator.solver.working import Working
from generator.topics.bodies.model import EXTREMES, BodyAsk
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.shape import FLOW_DIMENSIONS, FLOW_LETTERS
from generator.topics.transient.methods.choice import choose_method
from generator.topics.transient.methods.series import ONE_TERM_FOURIER, SeparationOfVariables
from generator.topics.transient.model import TransientModel


class TransientPhysics(BodyFormulation):
    def __init__(self, working: Working, model: TransientModel) -> None:
        super().__init__(working, model.body, model.initial)
        self.method = choose_method(self, model)

    def assumptions(self) -> list[Phrase]:
        return self.method.assumptions(super().assumptions())

    def write_profile(self, ask: BodyAsk) -> None:
        self.method.write_profile(self._time(ask) if ask.time else None)

    def quantity(self, ask: BodyAsk, dimension: Dimension) -> Result:
        method = self.method
        if ask.kind == "biot":
            return Result(method.biot(ask))
        if ask.kind == "time_constant":
            return Result(method.time_constant(ask))
        time = self._time(ask)
        if ask.kind == "fourier":
            number = method.fourier(time, ask)
            remark = say("transient.fourier_verdict", fourier=number, sign=SignOf(number - ONE_TERM_FOURIER))
            return Result(number, remark if isinstance(method, SeparationOfVariables) else None)
        method.write_solution()
        if ask.kind == "energy_lost":
            symbol = method.energy_lost(time, dimension)
            return Result(symbol, say("transient.energy_sign", sign=SignOf(symbol), noun=self.shape.noun))
        if ask.kind in EXTREMES:
            return self._extreme(ask, time)
        position = self.shape.locate(ask)[1]
        if ask.kind == "temperature":
            return Result(method.temperature(position, time))
        if ask.kind == "gradient":
            return self._gradient(ask, position, time)
        return self._flow(ask, position, time)

    def graph(self) -> Graph:
        return self.method.graph()

    def check(self) -> None:
        self.method.check()

    def _time(self, ask: BodyAsk) -> Symbol:
        if ask.time is None:
            raise InputError("In a transient problem this needs a time.", "Add `time:` to it.", ask.where)
        self.working.require_positive(ask.time, "The time must be later than the start.", ask.where)
        if ask.time not in self.method.times:
            self.method.times.append(ask.time)
        return ask.time

    def _extreme(self, ask: BodyAsk, time: Symbol) -> Result:
        highest = ask.kind.startswith("max")
        position = self.method.extreme_position(highest, time, ask)
        if ask.kind.endswith("temperature"):
            return Result(self.method.temperature(position, time))
        return Result(self.shape.extreme_location(position, highest))

    def _gradient(self, ask: BodyAsk, position: Expr, time: Symbol) -> Result:
        """∂T/∂r = -q̇/k, in K/m."""
        flux = self.method.flux(position, time, ask)
        slope = Slope(At(T, position, time), self.shape.variable, partial=True)
        symbol = self.working.written_as(slope, TEMPERATURE / LENGTH)
        phrase = say("steady.gradient_from_flux", place=self.shape.place_name(position))
        return Result(self.working.define(symbol, -flux / self.method.k, phrase))

    def _flow(self, ask: BodyAsk, position: Expr, time: Symbol) -> Result:
        """q̇ in W/m², or Q̇ = q̇ A in W or W/m."""
        if ask.kind not in FLOW_DIMENSIONS:
            raise not_available(ask)
        working, dimension = self.working, FLOW_DIMENSIONS[ask.kind]
        flow = self.method.flux(position, time, ask)
        if dimension != HEAT_FLUX:
            rate = working.written_as(At(working.glyph(FLOW_LETTERS[dimension]), position, time), dimension)
            phrase = say("steady.flow_here", place=None, how="rate")
            flow = working.define(rate, flow * self.shape.area(position, dimension), phrase)
        return Result(flow, self.shape.flow_direction(flow, position))
