"""What each of the author's symbols stands for, in words."""

from functools import lru_cache

from sympy import Symbol

from generator.bank import dimensions as dim
from generator.bank.models import SteadyModel, TransientModel, model_fields
from generator.bank.problem import Problem, Quantity
from generator.solver.steps import Phrase, say

_ROLE_OF_DIMENSION = {
    dim.LENGTH: "a_length",
    dim.AREA: "area",
    dim.VOLUME: "volume",
    dim.MASS: "mass",
    dim.TIME: "time",
    dim.POWER: "power",
    dim.HEAT_FLUX: "flux",
    dim.GENERATION: "generation",
    dim.CONDUCTIVITY: "k",
    dim.FILM_COEFFICIENT: "h",
    dim.DENSITY: "density",
    dim.SPECIFIC_HEAT: "cp",
    dim.DIFFUSIVITY: "diffusivity",
    dim.CURRENT: "current",
    dim.POWER / dim.CURRENT: "voltage",
    dim.POWER / dim.CURRENT**2: "electric_resistance",
    dim.POWER / dim.CURRENT**2 * dim.LENGTH: "resistivity",
    dim.POWER / dim.LENGTH: "power_per_length",
    dim.ENERGY: "energy",
    dim.POWER / dim.CURRENT**2 / dim.LENGTH: "resistance_per_length",
    dim.HEAT_FLUX / dim.TEMPERATURE**4: "sigma",
    dim.LENGTH / dim.TIME: "velocity",
    dim.MASS / dim.TIME: "mass_flow",
    dim.LENGTH**-1: "attenuation",
    dim.TIME**-1: "frequency",
    dim.ENERGY / dim.MASS: "specific_energy",
    dim.TEMPERATURE**-1: "temperature_coefficient",
    dim.TEMPERATURE**-2: "temperature_coefficient",
}


def meaning(problem: Problem, quantity: Quantity) -> Phrase:
    """By the field of the model that it fills, or else by its dimension. Empty if neither tells."""
    role, owner = _roles(problem).get(quantity.symbol, (_ROLE_OF_DIMENSION.get(quantity.dimension), None))
    if role is None and quantity.dimension == dim.TEMPERATURE:
        role = "temperature" if quantity.is_point else "difference"
    if quantity.dimension == dim.NUMBER and role is None:
        role = {"N": "count", "n": "count", "f": "fraction"}.get(quantity.symbol.name.partition("_")[0])
    if role == "a_length":
        role = {"D": "diameter", "r": "radius"}.get(quantity.symbol.name.partition("_")[0], role)
    return say("sheet.meaning", role=role, owner=owner)


@lru_cache(maxsize=256)
def _roles(problem: Problem) -> dict[Symbol, tuple[str, object]]:
    """The field that each given fills, and the layer or face that it belongs to if there is only one."""
    owners: list[tuple[object, object]] = []
    body = problem.model.body if isinstance(problem.model, SteadyModel | TransientModel) else None
    if body:
        if len(body.layers) > 1:
            owners += [
                (layer, say("body.layer", number=number, noun=""))
                for number, layer in enumerate(body.layers, 1)
            ]
        for side, face in (("inner", body.inner), ("outer", body.outer)):
            owners.append(
                (face, say("body.face", geometry=body.geometry, side=side, solid=body.is_solid, mirror=False))
            )
    owners += [
        (problem.model, None),
        (tuple(part.ask for part in problem.parts), None),
        (problem.measured, None),
    ]
    found: dict[Symbol, tuple[str, object]] = {}
    for item, owner in owners:
        for role, expr in model_fields(item):
            if expr.is_Symbol and role not in ("of", "equals", "low", "high", "coordinate"):
                is_shared = expr in found and owner is not None
                found[expr] = (found[expr][0], None) if is_shared else found.get(expr, (role, owner))
    if problem.measured and problem.measured.ask.kind in ("efficiency", "effectiveness"):
        found[problem.measured.equals] = (problem.measured.ask.kind, None)
    if problem.measured and problem.measured.ask.kind.endswith("temperature"):
        found.setdefault(problem.measured.equals, ("specified_temperature", None))
    if body and body.is_solid and (core := body.layers[0].thickness):
        found[core] = ("radius", found[core][1])
    return found
