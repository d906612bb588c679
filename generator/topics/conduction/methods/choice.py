"""Chooses the method that a textbook would use for a steady problem and its questions."""

from collections.abc import Sequence

from sympy import S

from generator.bank.dimensions import HEAT_FLUX, LENGTH, POWER, TEMPERATURE, Dimension
from generator.bank.problem import Problem
from generator.solver.working import Working
from generator.topics.bodies.model import Body, BodyAsk
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.shape import FLOW_DIMENSIONS, Shape
from generator.topics.conduction.methods.direct import DirectField
from generator.topics.conduction.methods.ends import End
from generator.topics.conduction.methods.field import SteadyField
from generator.topics.conduction.methods.layered import LayeredField


def choose_method(
    formulation: BodyFormulation, ends: tuple[End, End], asks: Sequence[BodyAsk]
) -> SteadyField:
    """Energy balances and resistances, unless a part needs the differential equation solved."""
    shape = formulation.shape
    integrates = any(ask.kind == "profile" for ask in asks)
    if _is_one_linear_layer(shape.body, ends) and (integrates or _integrating_is_shorter(shape, ends, asks)):
        return DirectField(formulation, ends)
    flow = _flow_of_resistance(formulation.working.problem, asks) or _flow(shape, asks)
    sense = 1 if integrates or _generates(shape.body) else _sense(formulation.working, ends, asks)
    return LayeredField(formulation, ends, flow, integrates, sense)


def _sense(working: Working, ends: tuple[End, End], asks: Sequence[BodyAsk]) -> int:
    """-1 to count the one heat flow against the coordinate: as the parts do, or else from hot to cold."""
    asked = {ask.sense for ask in asks if ask.kind in (*FLOW_DIMENSIONS, "gradient")}
    if len(asked) == 1:
        return asked.pop()
    if any(end.has_spare_balance for end in ends):
        return 1
    return _direction(working, *ends) or 1


def _direction(working: Working, inner: End, outer: End) -> int:
    """The sign of the flow along the coordinate, before it is solved for; 0 where that does not show."""
    if known := next((end for end in (inner, outer) if end.knows_flow), None):
        return working.compare(known.surface.flux(known.temperature or S.Zero))
    if not (inner.radiates or outer.radiates):
        return working.compare(inner.driving_temperature, outer.driving_temperature)
    if not (inner.radiates and outer.radiates):
        radiating, other = (inner, outer) if inner.radiates else (outer, inner)
        return working.compare(radiating.surface.flux(other.driving_temperature))
    # At any temperature between those that the two faces would take alone, both pass heat the same way.
    for temperature in (*inner.sinks.values(), *outer.sinks.values()):
        one, other_sign = (working.compare(end.surface.flux(temperature)) for end in (inner, outer))
        if one * other_sign >= 0:
            return one or other_sign
    return 0


def _is_one_linear_layer(body: Body, ends: tuple[End, End]) -> bool:
    """With a constant k and no T⁴ at a face, the constants of integration follow from linear equations."""
    is_linear = not body.layers[0].material.has_variable_k and not any(end.radiates for end in ends)
    return len(body.layers) == 1 and is_linear


def _integrating_is_shorter(shape: Shape, ends: tuple[End, End], asks: Sequence[BodyAsk]) -> bool:
    """It is where the equation has been stated already, and inside a layer that generates heat.

    A flow that is known at one face gives every other flow by an energy balance.
    """
    knows_flow = any(end.knows_flow for end in ends)
    if knows_flow and all(ask.kind in (*FLOW_DIMENSIONS, "formulation") for ask in asks):
        return False
    if any(ask.kind == "formulation" for ask in asks):
        return True
    looks_inside = any(ask.kind == "temperature" and _is_inside(shape, ask) for ask in asks)
    return _generates(shape.body) and (looks_inside or not any(end.is_sealed for end in ends))


def _is_inside(shape: Shape, ask: BodyAsk) -> bool:
    return not isinstance(ask.at, str) and ask.at not in (None, *shape.edges)


def _generates(body: Body) -> bool:
    return any(layer.material.generation is not None for layer in body.layers)


def _flow_of_resistance(problem: Problem, asks: Sequence[BodyAsk]) -> Dimension | None:
    """A resistance that is asked for in K/W, m·K/W or m²·K/W sets the flow: W, W/m or W/m²."""
    for part in problem.parts:
        if part.ask.kind == "resistance" and part.quantity and part.ask in asks:
            return TEMPERATURE / part.quantity.dimension
    return None


def _flow(shape: Shape, asks: Sequence[BodyAsk]) -> Dimension:
    """Whether heat flows are worked in total, per length or per area."""
    kinds = {ask.kind for ask in asks}
    if "heat_rate" in kinds:
        return shape.widest_flow
    if "heat_rate_per_length" in kinds:
        return POWER / LENGTH
    is_by_area = _generates(shape.body) or kinds & {"profile", "heat_flux"}
    return HEAT_FLUX if is_by_area and not shape.is_radial else shape.widest_flow
