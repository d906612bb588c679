"""Transient conduction: chooses a method, and answers each kind of question with it."""

from sympy import Expr, Symbol

from generator.algebra.layout import At, Slope
from generator.bank.dimensions import HEAT_FLUX, LENGTH, TEMPERATURE, Dimension
from generator.bank.problem import model_fields
from generator.errors import InputError
from generator.solver.physics import Result, not_available
from generator.solver.steps import Graph, Phrase, SignOf, say
from generator.solver.working import Working
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.model import TIME_VARIABLE, BodyAsk
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.shape import FLOW_DIMENSIONS, FLOW_LETTERS
from generator.topics.bodies.working.surface import Surface
from generator.topics.transient.methods.biot import BiotTest
from generator.topics.transient.methods.lumped import LumpedWithoutConvection, LumpedWithConvection
from generator.topics.transient.methods.method import Method, unsolved
from generator.topics.transient.methods.semi_infinite import SemiInfinite
from generator.topics.transient.methods.series import ONE_TERM_FOURIER, SeparationOfVariables
from generator.topics.transient.model import TransientModel


class TransientPhysics(BodyFormulation):
    def __init__(self, working: Working, model: TransientModel) -> None:
        super().__init__(working, model.body, model.initial)
        self.model = model
        self._require_solvable()
        self.method = self._choose_method()

    def assumptions(self) -> list[Phrase]:
        return self.method.assumptions()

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
        if ask.kind.startswith(("max_", "min_")):
            return self._extreme(ask, time)
        position = self.shape.locate(ask)[1]
        if ask.kind == "temperature":
            return Result(method.temperature(position, time))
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

    def _flow(self, ask: BodyAsk, position: Expr, time: Symbol) -> Result:
        if ask.kind not in (*FLOW_DIMENSIONS, "gradient"):
            raise not_available(ask)
        working, flux = self.working, self.method.flux(position, time, ask)
        if ask.kind == "gradient":
            symbol = working.written_as(
                Slope(At(T, position, time), self.shape.variable, 1, True), TEMPERATURE / LENGTH
            )
            phrase = say("steady.gradient_from_flux", place=self.shape.place_name(position))
            return Result(working.define(symbol, -flux / self.method.k, phrase))
        dimension, flow = FLOW_DIMENSIONS[ask.kind], flux
        if dimension != HEAT_FLUX:
            flow = working.written_as(At(working.glyph(FLOW_LETTERS[dimension]), position, time), dimension)
            working.define(
                flow,
                flux * self.shape.area(position, dimension),
                say("steady.flow_here", place=None, how="rate"),
            )
        return Result(flow, self.shape.flow_direction(flow, position))

    def _require_solvable(self) -> None:
        body, material = self.body, self.body.layers[0].material
        faces = (body.inner, body.outer)
        obstacles = {
            "it has more than one layer": len(body.layers) > 1,
            "its conductivity varies with temperature": material.has_variable_k,
            "a face radiates": any(face.radiation for face in faces),
            "a face has both a temperature and an energy balance": any(
                f.temperature is not None and f.terms for f in faces
            ),
            "a condition varies in time": any(expr.has(TIME_VARIABLE) for _, expr in model_fields(body)),
            "its initial temperature is not uniform": self.initial is not None
            and self.initial.has(body.coordinate),
        }
        for reason, applies in obstacles.items():
            if applies:
                raise unsolved(self, reason)

    def _choose_method(self) -> Method:
        method, surfaces = self.model.method, (self.inner, self.outer)
        generates = self.body.layers[0].material.generation is not None
        if self.body.geometry == "semi_infinite":
            if generates:
                raise unsolved(self, "heat is generated in a semi-infinite solid")
            return SemiInfinite(self)
        is_held, convects = (
            any(s.face.temperature is not None for s in surfaces),
            any(s.convection for s in surfaces),
        )
        if method == "lumped" and is_held:
            raise unsolved(self, "a body with a face held at a temperature cannot be lumped")
        if method == "lumped" and not convects:
            return LumpedWithoutConvection(self)
        can_lump = convects and not is_held
        test = BiotTest(self) if can_lump and method in ("auto", "lumped") else None
        if test and (method == "lumped" or test.passes):
            return LumpedWithConvection(self, test)
        exposed = [s for s in surfaces if s.convection or s.face.temperature is not None or s.imposed != 0]
        obstacle = "heat is generated in it" if generates else self._series_obstacle(exposed)
        if obstacle:
            note = ", and its Biot number is too large to lump it" if test else ""
            raise unsolved(
                self,
                obstacle + ("" if is_held or convects else " (`method: lumped` takes it as uniform)") + note,
            )
        return SeparationOfVariables(self, exposed, method, test)

    def _series_obstacle(self, exposed: list[Surface]) -> str | None:
        if self.shape.is_radial and not self.body.is_solid:
            return "the body is hollow"
        if not exposed or any(not s.convection and s.face.temperature is None for s in exposed):
            return "the series needs convection or a fixed temperature at each face that is not insulated"
        states = [
            (s.convection.h, s.fluid_temperature) if s.convection else (s.face.temperature,) for s in exposed
        ]
        if len(states[0]) != len(states[-1]) or any(map(self.working.compare, states[0], states[-1])):
            return "its two faces differ"
        return None
