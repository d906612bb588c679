"""Chooses the method that a textbook would use for a steady problem and its questions."""

from collections.abc import Sequence

from generator.bank.dimensions import HEAT_FLUX, LENGTH, POWER, TEMPERATURE, Dimension
from generator.bank.problem import Problem
from generator.topics.bodies.model import Body, BodyAsk
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.shape import Shape
from generator.topics.conduction.methods.direct import DirectField
from generator.topics.conduction.methods.ends import End
from generator.topics.conduction.methods.field import SteadyField
from generator.topics.conduction.methods.layered import LayeredField


def choose_method(
    formulation: BodyFormulation, ends: tuple[End, End], asks: Sequence[BodyAsk]
) -> SteadyField:
    """Direct integration, integration layer by layer, or else thermal resistances."""
    body = formulation.body
    needs_profile = _needs_profile(body, asks)
    if _is_one_linear_layer(body, ends) and (needs_profile or any(map(_looks_inside, asks))):
        return DirectField(formulation, ends)
    integrates = needs_profile or _needs_kirchhoff(body, ends, asks)
    flow = _flow_of_resistance(formulation.working.problem, asks) or _flow(
        formulation.shape, asks, integrates
    )
    return LayeredField(formulation, ends, flow, integrates)


def _is_one_linear_layer(body: Body, ends: tuple[End, End]) -> bool:
    """With a constant k and no T⁴ at a face, the constants of integration follow from linear equations."""
    return len(body.layers) == 1 and not _has_variable_k(body) and not any(end.radiates for end in ends)


def _needs_profile(body: Body, asks: Sequence[BodyAsk]) -> bool:
    """Resistances give no T(x), and hold only where the same heat flow enters a layer and leaves it."""
    generates = any(layer.material.generation is not None for layer in body.layers)
    return generates or body.is_solid or any(ask.kind == "profile" for ask in asks)


def _looks_inside(ask: BodyAsk) -> bool:
    """Whether it is about the differential equation or its solution, and not only about the faces."""
    is_at_a_coordinate = ask.kind == "temperature" and not isinstance(ask.at, str)
    return is_at_a_coordinate or ask.kind in ("formulation", "gradient")


def _needs_kirchhoff(body: Body, ends: tuple[End, End], asks: Sequence[BodyAsk]) -> bool:
    """A mean k gives the flow through one layer between known temperatures, but no temperature inside it."""
    is_between_known = len(body.layers) == 1 and all(end.temperature is not None for end in ends)
    stays_at_faces = all(ask.at in ("inner", "outer") for ask in asks if ask.kind == "temperature")
    return _has_variable_k(body) and not (is_between_known and stays_at_faces)


def _has_variable_k(body: Body) -> bool:
    return any(layer.material.has_variable_k for layer in body.layers)


def _flow_of_resistance(problem: Problem, asks: Sequence[BodyAsk]) -> Dimension | None:
    """A resistance that is asked for in K/W, m·K/W or m²·K/W sets the flow: W, W/m or W/m²."""
    for part in problem.parts:
        if part.ask.kind == "resistance" and part.quantity and part.ask in asks:
            return TEMPERATURE / part.quantity.dimension
    return None


def _flow(shape: Shape, asks: Sequence[BodyAsk], integrates: bool) -> Dimension:
    """Whether heat flows are worked in total, per length or per area."""
    kinds = {ask.kind for ask in asks}
    if "heat_rate_per_length" in kinds and "heat_rate" not in kinds:
        return POWER / LENGTH
    return HEAT_FLUX if integrates and not shape.is_radial else shape.widest_flow
