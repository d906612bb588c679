"""What can happen at a face. A face is a surface energy balance over these terms."""

from dataclasses import dataclass
from typing import ClassVar

from sympy import Expr, S, Symbol

from generator.errors import Location

STEFAN_BOLTZMANN = Symbol("#sigma", real=True)
SIGMA_SI = 5.67e-8
SIGMA_ENGLISH = 1.71218e-9  # the same value, in Btu/(h·ft²·R⁴)


class FaceTerm:
    """`kind` is the term's key in a problem file, and names its wording and its mark on a schematic."""

    kind: ClassVar[str]

    def gain(self, T_s: Expr, area: Expr) -> Expr:
        """The heat flux into the body through a face at temperature `surface`."""
        return S.Zero


@dataclass(frozen=True)
class Insulated(FaceTerm):
    kind = "insulated"


@dataclass(frozen=True)
class Symmetry(FaceTerm):
    kind = "symmetry"


@dataclass(frozen=True)
class FluxIn(FaceTerm):
    kind = "flux_in"
    flux: Expr

    def gain(self, T_s: Expr, area: Expr) -> Expr:
        return self.flux


@dataclass(frozen=True)
class HeatRateIn(FaceTerm):
    kind = "heat_rate_in"
    rate: Expr

    def gain(self, T_s: Expr, area: Expr) -> Expr:
        return self.rate / area


@dataclass(frozen=True)
class Convection(FaceTerm):
    kind = "convection"
    h: Expr
    T_inf: Expr

    def gain(self, T_s: Expr, area: Expr) -> Expr:
        return self.h * (self.T_inf - T_s)


@dataclass(frozen=True)
class Radiation(FaceTerm):
    kind = "radiation"
    emissivity: Expr
    T_surr: Expr

    def gain(self, T_s: Expr, area: Expr) -> Expr:
        return self.emissivity * STEFAN_BOLTZMANN * (self.T_surr**4 - T_s**4)


@dataclass(frozen=True)
class Solar(FaceTerm):
    kind = "solar"
    field_prefix = "solar_"
    absorptivity: Expr
    flux: Expr

    def gain(self, T_s: Expr, area: Expr) -> Expr:
        return self.absorptivity * self.flux


@dataclass(frozen=True)
class Face:
    """A temperature, an energy balance, or both, which is two conditions. Neither: the face is left out."""

    temperature: Expr | None
    terms: tuple[FaceTerm, ...]
    where: Location

    @property
    def condition_count(self) -> int:
        return (self.temperature is not None) + bool(self.terms)

    @property
    def convection(self) -> Convection | None:
        return next((term for term in self.terms if isinstance(term, Convection)), None)

    @property
    def radiation(self) -> Radiation | None:
        return next((term for term in self.terms if isinstance(term, Radiation)), None)
