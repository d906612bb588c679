"""Reads a fin."""

from typing import Literal

from sympy import Symbol

from generator.bank import roles
from generator.bank.conditions import Convection
from generator.bank.fields import missing, read_field, read_needed, read_optional
from generator.bank.models import FinModel
from generator.bank.roles import Role
from generator.bank.schema import ModelKeys
from generator.bank.scope import Scope
from generator.errors import InputError

_SECTIONS = {
    "pin_fin": ("diameter",),
    "straight_fin": ("thickness",),
    "annular_fin": ("inner_radius", "thickness"),
}


def read_fin(
    scope: Scope, keys: ModelKeys, geometry: Literal["pin_fin", "straight_fin", "annular_fin"]
) -> FinModel:
    def field(text: str, role: Role, *path: str) -> Symbol:
        return read_field(scope, text, role, scope.file.where("model", *path))

    def size(key: str, role: Role) -> Symbol | None:
        return read_optional(scope, getattr(keys, key), role, scope.file.where("model", key))

    where = scope.file.where("model")
    if keys.base is None:
        raise missing("base", "the temperature of the base, as {temperature: T_b}", where)
    if keys.surface and (others := sorted(keys.surface.model_fields_set - {"convection"})):
        cause = f"The sides of a fin take only convection, not '{others[0]}'."
        raise InputError(cause, "Remove it.", scope.file.where("model", "surface", others[0]))
    if keys.surface is None or keys.surface.convection is None:
        raise missing("surface", "the fluid, as {convection: {h: h, T_inf: T_inf}}", where)
    if keys.tip is None:
        raise missing(
            "tip", "one of infinite, insulated, convection, corrected_length or {temperature: T_L}", where
        )
    for key in _SECTIONS[geometry] + (() if keys.tip == "infinite" else ("length",)):
        if getattr(keys, key) is None:
            raise missing(key, f"the fin's {key.replace('_', ' ')}", where)
    fluid = keys.surface.convection
    held = None if isinstance(keys.tip, str) else keys.tip.temperature
    return FinModel(
        geometry,
        length=size("length", roles.LENGTH),
        diameter=size("diameter", roles.DIAMETER),
        thickness=size("thickness", roles.THICKNESS.called("t")),
        width=size("width", roles.WIDTH),
        inner_radius=size("inner_radius", roles.RADIUS),
        k=read_needed(scope, keys.k, roles.CONDUCTIVITY, "k", scope.file.where("model", "k")),
        base_temperature=field(keys.base.temperature, roles.FACE_TEMPERATURE.called("T_b"), "base"),
        convection=Convection(
            field(fluid.h, roles.FILM_COEFFICIENT, "surface", "convection", "h"),
            field(fluid.T_inf, roles.FLUID_TEMPERATURE, "surface", "convection", "T_inf"),
        ),
        tip=keys.tip if isinstance(keys.tip, str) else "temperature",
        tip_temperature=read_optional(
            scope, held, roles.FACE_TEMPERATURE.called("T_L"), scope.file.where("model", "tip")
        ),
        where=where,
    )
