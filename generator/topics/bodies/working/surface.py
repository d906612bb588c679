"""The energy balance at a face, written with heat flowing along the positive coordinate."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Expr, Mul, S, Symbol

from generator.algebra.layout import Product, Sum, is_negated
from generator.bank.dimensions import HEAT_FLUX, POWER, Dimension
from generator.solver.steps import Phrase, say
from generator.topics.bodies.conditions import Convection, Face, FaceTerm, FluxIn, HeatRateIn, Radiation
from generator.topics.bodies.model import Side
from generator.topics.bodies.working.shape import Shape


def flux_along(terms: Sequence[FaceTerm], side: Side, T_s: Expr, area: Expr = S.One) -> Expr:
    """q̇ = Σ q̇_in at the inner face and -Σ q̇_in at the outer one, in W/m²."""
    gains = [term.gain(T_s, area) for term in sorted(terms, key=lambda term: term.kind)]
    along = gains if side == "inner" else [_as_loss(gain, T_s) for gain in gains]
    return Sum(*sorted(along, key=is_negated))


def _as_loss(gain: Expr, T_s: Expr) -> Expr:
    """h(T∞ - T) becomes h(T - T∞)."""
    factors = list(Mul.make_args(gain))
    for index, factor in enumerate(factors):
        if factor.is_Add and factor.has(T_s):
            return Mul(*factors[:index], -factor, *factors[index + 1 :])
    return -gain


def kinds(terms: Sequence[FaceTerm]) -> tuple[str, ...]:
    """The names of the terms for a sentence, with a flux written as -q told as leaving."""

    def kind(term: FaceTerm) -> str:
        leaves = isinstance(term, FluxIn | HeatRateIn) and is_negated(term.gain(S.Zero, S.One))
        return "flux_out" if leaves else term.kind

    return tuple(map(kind, terms))


@dataclass(eq=False)
class Surface:
    """A face of a one-dimensional body."""

    shape: Shape
    side: Side
    face: Face

    @property
    def position(self) -> Expr:
        return self.shape.position(self.side)

    @property
    def name(self) -> Phrase:
        return self.shape.face_name(self.side)

    @property
    def inward(self) -> int:
        """The sign of a flow into the body."""
        return 1 if self.side == "inner" else -1

    @cached_property
    def terms(self) -> tuple[FaceTerm, ...]:
        """The face's terms, with a heat rate spread over the area."""
        return tuple(
            self._as_flux(term) if isinstance(term, HeatRateIn) else term for term in self.face.terms
        )

    @cached_property
    def convection(self) -> Convection | None:
        term = self.face.convection
        return term if term and self.shape.working.compare(term.h) else None

    @cached_property
    def radiation(self) -> Radiation | None:
        term = self.face.radiation
        return term if term and self.shape.working.compare(term.emissivity) else None

    @cached_property
    def imposed(self) -> Expr:
        """q̇₀, in W/m²: the inward flux that does not depend on the face's temperature."""
        fixed = [term for term in self.terms if not isinstance(term, Convection | Radiation)]
        return flux_along(fixed, "inner", S.Zero)

    @cached_property
    def fluid_temperature(self) -> Symbol:
        """T_eq = T∞ + q̇₀/h, in K, so that h(T_eq - T_s) takes in any imposed flux."""
        assert self.convection
        if self.imposed == 0:
            return self.convection.T_inf
        number = 1 if self.side == "inner" else 2
        symbol = self.shape.working.temperature(r"T_{\mathrm{eq}}", rf"T_{{\mathrm{{eq}},{number}}}")
        formula = Sum(self.convection.T_inf, self.imposed / self.convection.h)
        return self.shape.working.define(symbol, formula, say("body.equivalent_fluid", face=self.name))

    def flux(self, T_s: Expr) -> Expr:
        """The heat flux along the positive coordinate that the face's surroundings call for, in W/m²."""
        return flux_along(self._active(self.terms), self.side, T_s)

    def flow(self, T_s: Expr, dimension: Dimension, sense: int = 1) -> Expr:
        """Q̇ = q̇ A, in W, W/m or W/m², against the coordinate if `sense` is -1. A given Q̇ stays as it is."""
        side: Side = "inner" if sense == self.inward else "outer"
        area = self.shape.area(self.position, dimension)
        terms = self._active(self.face.terms if dimension == POWER else self.terms)
        rates = flux_along([term for term in terms if isinstance(term, HeatRateIn)], side, T_s)
        flux = flux_along([term for term in terms if not isinstance(term, HeatRateIn)], side, T_s)
        return Sum(-Product(area, -flux) if is_negated(flux) else Product(area, flux), rates)

    def _active(self, terms: Sequence[FaceTerm]) -> list[FaceTerm]:
        exchanges = (self.convection, self.radiation)
        return [term for term in terms if not isinstance(term, Convection | Radiation) or term in exchanges]

    def _as_flux(self, term: HeatRateIn) -> FaceTerm:
        """q̇ = Q̇₀/A, in W/m²."""
        working = self.shape.working
        sign = -1 if is_negated(term.rate) else 1
        formula = replace(term, rate=sign * term.rate).gain(S.Zero, self.shape.area(self.position))
        if not working.has_value(formula):
            return FluxIn(sign * formula)
        symbol = working.symbol(
            HEAT_FLUX, r"\dot{q}_0" if self.side == "inner" else r"\dot{q}_s", r"\dot{q}_s"
        )
        return FluxIn(sign * working.define(symbol, formula, say("body.spread", face=self.name)))
