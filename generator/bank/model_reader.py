"""Reads `model`: which keys its kind and geometry take, and which reader reads them."""

from generator.bank.bodies import read_body
from generator.bank.fins import read_fin
from generator.bank.models import Model, SteadyModel, TransientModel
from generator.bank.regions import AXES, axes_of, read_initial, read_region
from generator.bank.schema import ModelKeys
from generator.bank.scope import Scope
from generator.errors import InputError
from generator.yamlfile import YamlFile

_BODY = ("layers", "inner", "outer", "left", "right", "surface")
_FIN = ("length", "k", "base", "surface", "tip")
_KEYS = {
    "plane_wall": ("area", *_BODY),
    "cylinder": ("length", "inner_radius", *_BODY),
    "sphere": ("inner_radius", *_BODY),
    "semi_infinite": ("area", "layers", "inner", "left", "surface"),
    "pin_fin": ("diameter", *_FIN),
    "straight_fin": ("thickness", "width", *_FIN),
    "annular_fin": ("inner_radius", "thickness", *_FIN),
} | dict.fromkeys(AXES, ("region", "material", "faces"))
_STEADY = ("plane_wall", "cylinder", "sphere", *AXES)
_GEOMETRIES = {
    "steady": _STEADY,
    "transient": (*_STEADY, "semi_infinite"),
    "fin": ("pin_fin", "straight_fin", "annular_fin"),
}


def variables_of(keys: ModelKeys, file: YamlFile) -> list[str]:
    """The names that the model's equation takes for itself."""
    if keys.geometry in AXES:
        axes = axes_of(keys, file.where("model", "region"))
    else:
        axes = ["r" if keys.geometry in ("cylinder", "sphere") else "x"]
    return ["T", *axes, *(["t"] if keys.kind == "transient" else [])]


def check_keys(keys: ModelKeys, file: YamlFile) -> None:
    if keys.geometry not in _GEOMETRIES[keys.kind]:
        cause = f"A model of kind '{keys.kind}' cannot have the geometry '{keys.geometry}'."
        remedy = f"Change the kind, or choose from: {', '.join(_GEOMETRIES[keys.kind])}."
        raise InputError(cause, remedy, file.where("model", "geometry"))
    allowed = _KEYS[keys.geometry] + (("initial", "method") if keys.kind == "transient" else ())
    for key in sorted(keys.model_fields_set - {"kind", "geometry", *allowed}):
        cause = f"'{key}' does not apply to kind '{keys.kind}' with the geometry '{keys.geometry}'."
        raise InputError(cause, f"That model takes: {', '.join(allowed)}.", file.where("model", key))


def read_model(scope: Scope, keys: ModelKeys) -> Model:
    where = scope.file.where("model")
    match keys.geometry:
        case "pin_fin" | "straight_fin" | "annular_fin":
            return read_fin(scope, keys, keys.geometry)
        case "rectangular" | "cylindrical" | "spherical":
            return read_region(scope, keys, keys.geometry)
    body = read_body(scope, keys, keys.geometry)
    if keys.kind == "steady":
        return SteadyModel(body, where)
    return TransientModel(body, read_initial(scope, keys), keys.method or "auto", where)
