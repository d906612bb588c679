"""What each of the author's symbols stands for, in words."""

from collections import Counter
from collections.abc import Iterable, Iterator

from sympy import Symbol

from generator.bank import dimensions as dim
from generator.bank.problem import Problem, Quantity, model_fields
from generator.solver.steps import Phrase, say
from generator.topics.bodies.conditions import Face
from generator.topics.bodies.model import TEMPERATURE_VARIABLE, Body, Layer
from generator.topics.bodies.places import face_name, layer_name

Roles = dict[Symbol, tuple[str, Phrase | None]]

# Where a model has only one of these, its place goes without saying.
_PLAIN_WHEN_ALONE = (
    "h",
    "T_inf",
    "emissivity",
    "T_surr",
    "solar_absorptivity",
    "solar_flux",
    "contact_resistance",
)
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


def by_field(roles: Roles, quantity: Quantity) -> Phrase | None:
    role, owner = roles.get(quantity.symbol, (None, None))
    return say("sheet.meaning", role=role, owner=owner, in_model=True) if role else None


def by_dimension(quantity: Quantity) -> Phrase | None:
    role, letter = _ROLE_OF_DIMENSION.get(quantity.dimension), quantity.symbol.name.partition("_")[0]
    if quantity.dimension == dim.TEMPERATURE:
        role = "temperature" if quantity.is_point else "difference"
    elif quantity.dimension == dim.NUMBER:
        role = {"N": "count", "n": "count", "f": "fraction"}.get(letter)
    elif role == "a_length":
        role = {"D": "diameter", "r": "radius"}.get(letter, role)
    return say("sheet.meaning", role=role, owner=None, in_model=False) if role else None


def roles_in(problem: Problem, model: object, body: Body | None) -> Roles:
    """The field that each given fills, and the layer or face that it belongs to if there is only one."""
    asks = tuple(ask for ask in problem.asks if problem.model_of(ask).spec is model)
    found = _roles_of_fields([*(_layers_and_faces(body) if body else ()), (model, None), (asks, None)])
    fields = list(model_fields(model))
    counts = Counter(role for role, _ in fields)
    found |= {
        x: (role, None) for x, (role, _) in found.items() if role in _PLAIN_WHEN_ALONE and counts[role] == 1
    }
    for law in (expr for role, expr in fields if role == "k" and expr.has(TEMPERATURE_VARIABLE)):
        for symbol in law.free_symbols & problem.quantities.keys() - {TEMPERATURE_VARIABLE}:
            if problem.quantities[symbol].is_point:
                found.setdefault(symbol, ("reference_temperature", None))
    if body and body.is_solid and (core := body.layers[0].thickness):
        found[core] = ("radius", found[core][1])
    if body and body.geometry == "semi_infinite":
        found |= {symbol: ("depth", None) for symbol, (role, _) in found.items() if role == "at"}
    if body and body.is_half and (half := body.layers[0].thickness) in found:
        found[half] = ("half_thickness", found[half][1])
    return found


def _roles_of_fields(items: Iterable[tuple[object, Phrase | None]]) -> Roles:
    """Each item comes with its name, if it has one. A symbol's first role stands."""
    found: Roles = {}
    for item, owner in items:
        for role, expr in model_fields(item):
            if not expr.is_Symbol or role in ("of", "equals", "low", "high", "coordinate"):
                continue
            if expr not in found:
                found[expr] = role, owner
            elif owner is not None:  # it belongs to several
                found[expr] = found[expr][0], None
    return found


def _layers_and_faces(body: Body) -> Iterator[tuple[Layer | Face, Phrase]]:
    """Each with its name. A lone layer needs none."""
    if len(body.layers) > 1:
        for index, layer in enumerate(body.layers):
            yield layer, layer_name(body, index)
    yield body.inner, face_name(body, "inner")
    yield body.outer, face_name(body, "outer")
