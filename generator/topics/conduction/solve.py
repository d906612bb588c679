"""Steady conduction: chooses the method, and answers each kind of question from the solved field."""

from sympy import Expr, S, Symbol

from generator.algebra.layout import At, Slope
from generator.bank.dimensions import HEAT_FLUX, LENGTH, POWER, TEMPERATURE, Dimension
from generator.bank.problem import Ask
from generator.errors import InputError, UnphysicalError
from generator.solver.physics import Result, not_available
from generator.solver.steps import Graph, SignOf, Trace, Valued, say
from generator.solver.working import Working
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.model import BodyAsk
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.shape import FLOW_DIMENSIONS
from generator.topics.conduction.methods import checks
from generator.topics.conduction.methods.direct import DirectField
from generator.topics.conduction.methods.ends import choose_ends
from generator.topics.conduction.methods.extremes import Extremes
from generator.topics.conduction.methods.field import SteadyField
from generator.topics.conduction.methods.integrals import LayerIntegrals
from generator.topics.conduction.methods.layered import LayeredField
from generator.topics.conduction.model import SteadyModel


class SteadyPhysics(BodyFormulation):
    def __init__(self, working: Working, model: SteadyModel) -> None:
        super().__init__(working, model.body)
        self.model = model
        self.ends = choose_ends(self.inner, self.outer)
        if not any(end.fixes_temperature for end in self.ends):
            raise self._no_level()
        self.field = self._solve()
        self.extremes = Extremes(self.field)
        self.extremes.require_physical()
        for end in self.ends:
            if end.has_spare_balance:
                checks.require_agreement(self.field, end)
        self._marks: dict[Symbol, Expr] = {}

    def write_profile(self, ask: BodyAsk) -> None:
        self.field.write_profile()

    def quantity(self, ask: BodyAsk, dimension: Dimension) -> Result:
        if ask.kind == "critical_radius":
            return self._critical_radius(ask)
        if ask.kind == "resistance":
            return self._resistance(ask, TEMPERATURE / dimension)
        self.field.write_solution()
        if ask.kind.startswith(("max_", "min_")):
            return self._extreme(ask)
        layer, position = self.shape.locate(ask)
        if position != ask.at and isinstance(ask.at, Symbol) and position in self.shape.edges[1:-1]:
            self.working.step(
                "evaluation",
                say("steady.on_interface", position=Valued(ask.at), layer=self.shape.edges.index(position)),
            )
        if ask.kind == "temperature":
            return self._temperature(layer, position)
        if ask.kind == "gradient":
            return self._gradient(layer, position)
        if ask.kind not in FLOW_DIMENSIONS:
            raise not_available(ask)
        symbol = self.field.flow_at(layer, position, FLOW_DIMENSIONS[ask.kind])
        return Result(symbol, self.shape.flow_direction(symbol, position))

    def graph(self) -> Graph:
        field, r = self.field, self.shape.variable
        traces = tuple(
            Trace(field.temperature(i, r), layer.start, layer.end) for i, layer in enumerate(field.layers)
        )
        faces = {
            field.temperature_at(field.layer_of(end), end.surface.position): end.surface.position
            for end in self.ends
        }
        marks = tuple((position, temperature) for temperature, position in (self._marks | faces).items())
        return self.temperature_graph(r, traces, marks, tuple(self.shape.edges[1:-1]))

    def check(self) -> None:
        checks.verify(self.field)
        self.field.write_solution()
        spare = [end for end in self.ends if end.has_spare_balance]
        for end in spare:
            checks.write_spare_condition(self.field, end)
        if not spare:
            self.field.write_check()

    def _solve(self) -> SteadyField:
        problem, body = self.working.problem, self.body
        asks = [ask for ask in problem.asks if isinstance(ask, BodyAsk) and self._is_own(ask)]
        materials = [layer.material for layer in body.layers]
        is_linear = not any(material.has_variable_k for material in materials) and not any(
            end.radiates for end in self.ends
        )
        is_simple = len(materials) == 1 and is_linear
        inside = any(ask.kind == "temperature" and not isinstance(ask.at, str) for ask in asks)
        integrates = (
            any(material.generation is not None for material in materials)
            or any(ask.kind == "profile" for ask in asks)
            or body.is_solid
            or (is_simple and (inside or any(ask.kind in ("formulation", "gradient") for ask in asks)))
        )
        if is_simple and integrates:
            return DirectField(self, self.ends)
        if any(material.has_variable_k for material in materials):
            is_held = all(end.temperature is not None for end in self.ends)
            at_faces = all(ask.kind != "temperature" or ask.at in ("inner", "outer") for ask in asks)
            integrates = integrates or not (is_held and at_faces and len(materials) == 1)
        flow = HEAT_FLUX if integrates and not body.is_radial else self.shape.widest_flow
        if (
            body.exponent == 1
            and any(ask.kind == "heat_rate_per_length" for ask in asks)
            and not any(ask.kind == "heat_rate" for ask in asks)
        ):
            flow = POWER / LENGTH
        asked = (
            p.quantity.dimension
            for p in problem.parts
            if p.ask.kind == "resistance" and p.quantity and self._is_own(p.ask)
        )
        return LayeredField(self, self.ends, next((TEMPERATURE / each for each in asked), flow), integrates)

    def _is_own(self, ask: Ask) -> bool:
        return self.working.problem.model_of(ask).spec is self.model

    def _no_level(self) -> InputError:
        """Both faces fix the heat flow, so either it does not balance or any temperature would do."""
        power, gained, scale = self.shape.exponent, S.Zero, S.Zero
        for layer in (LayerIntegrals(self.shape, index) for index in range(len(self.body.layers))):
            gained += layer.generated_up_to(layer.end)
        for end in self.ends:
            gained += end.surface.imposed * end.surface.position**power
            scale += abs(end.surface.imposed * end.surface.position**power)
        remedy = "Give one face a temperature, convection or radiation."
        if self.working.compare(abs(gained), scale * checks.SPARE_CONDITION_TOLERANCE) <= 0:
            cause = "Too few conditions: both faces fix the heat flow, and nothing fixes the temperature."
        else:
            cause = "There is no steady state: both faces fix the heat flow, and the flows do not balance."
        return UnphysicalError(cause, remedy, self.model.where)

    def _temperature(self, layer: int, position: Expr) -> Result:
        symbol = self.field.temperature_at(layer, position)
        self._marks[symbol] = position
        return Result(symbol)

    def _gradient(self, layer: int, position: Expr) -> Result:
        symbol = self.working.written_as(Slope(At(T, position), self.shape.variable), TEMPERATURE / LENGTH)
        if isinstance(self.field, DirectField):
            self.field.define_gradient(symbol, position)
        else:
            formula = -self.field.flow_at(layer, position, HEAT_FLUX) / self.field.conductivity(
                layer, position
            )
            self.working.define(
                symbol, formula, say("steady.gradient_from_flux", place=self.shape.place_name(position))
            )
        return Result(symbol, say("body.gradient_sign", sign=SignOf(symbol), variable=self.shape.variable))

    def _extreme(self, ask: BodyAsk) -> Result:
        sense = 1 if ask.kind.startswith("max") else -1
        spot = self.extremes.locate(sense)
        if ask.kind.endswith("temperature"):
            return self._temperature(spot.layer, spot.position)
        return Result(
            spot.position if spot.is_inside else self.shape.extreme_location(spot.position, sense > 0)
        )

    def _critical_radius(self, ask: BodyAsk) -> Result:
        convection, material = self.outer.convection, self.body.layers[-1].material
        if not self.shape.exponent or not convection or self.outer.radiation or material.has_variable_k:
            cause = "A critical radius needs an outer layer with a constant k, cooled by convection alone."
            raise InputError(cause, "Fold any radiation into h, and use a mean conductivity.", ask.where)
        symbol = self.working.symbol(LENGTH, r"r_{\mathrm{cr}}")
        self.working.define(
            symbol,
            self.shape.exponent * material.k / convection.h,
            say("steady.critical_radius", geometry=self.body.geometry),
        )
        edge = self.shape.edges[-1]
        if self.working.depends_on_unknown(edge):
            return Result(symbol)
        self.working.show(edge)
        return Result(symbol, say("steady.against_critical", radius=Valued(edge), sign=SignOf(edge - symbol)))

    def _resistance(self, ask: BodyAsk, flow: Dimension) -> Result:
        field, resistances = self.field, self.field.resistances(flow)
        if isinstance(field, LayeredField) and not field.integrates:
            field.write_solution()
        parts: list[Expr] = []
        for index, layer in enumerate(field.layers):
            if layer.layer.contact_resistance is not None:
                parts.append(resistances.contact(index))
            k = layer.layer.material.k
            if index in field.transforms and not layer.is_core:
                field.write_solution()
                k = field.transforms[index].mean_k(
                    *(field.temperature_at(index, edge) for edge in (layer.start, layer.end))
                )
            if not layer.is_core:
                parts.append(resistances.layer(index, k))
        for end in self.ends:
            surface, film = end.surface, None
            if surface.radiation:
                field.write_solution()
                film = resistances.radiating(
                    surface, field.temperature_at(field.layer_of(end), surface.position)
                )
            elif surface.convection:
                film = resistances.film(surface)
            if film is not None:
                parts.insert(0 if surface.side == "inner" else len(parts), film)
        if not parts:
            raise InputError(
                "A solid body with a held surface has no resistance.",
                "Ask for another quantity.",
                ask.where,
            )
        return Result(resistances.total(parts), say("steady.core_left_out") if self.body.is_solid else None)
