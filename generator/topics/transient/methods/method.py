"""What the transient methods share."""

from abc import ABC, abstractmethod
from functools import cached_property

from sympy import Expr, S, Symbol, pi

from generator.algebra.evaluation import compiled
from generator.algebra.layout import At, Sum
from generator.bank.dimensions import ENERGY, HEAT_FLUX, LENGTH, NUMBER, TEMPERATURE, TIME, Dimension
from generator.errors import UnphysicalError
from generator.solver.physics import not_available
from generator.solver.steps import Graph, Phrase, say
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.model import BodyAsk
from generator.topics.bodies.working.formulation import BodyFormulation


def unsolved(formulation: BodyFormulation, reason: str) -> UnphysicalError:
    cause = f"hwgen has no solution for this transient: {reason}."
    remedy = "It can still be set as a formulation: keep only `{ask: formulation}` under `parts`."
    return UnphysicalError(cause, remedy, formulation.working.where)


class Method(ABC):
    """One way to solve a transient. α is in m²/s, and `rho_cp` is ρc_p = k/α, in J/(m³·K)."""

    def __init__(self, formulation: BodyFormulation) -> None:
        self.formulation = formulation
        self.working = formulation.working
        self.shape = formulation.shape
        self.material = material = formulation.body.layers[0].material
        self.k = material.k
        self.T_i: Expr = formulation.initial
        self.alpha = formulation.equation.diffusivity(material)
        self.rho_cp = (
            material.density * material.cp if material.density and material.cp else self.k / self.alpha
        )
        self.times: list[Symbol] = []
        self.temperatures: dict[tuple[Expr, Symbol], Symbol] = {}
        self._fouriers: dict[Symbol, Symbol] = {}

    @abstractmethod
    def write_solution(self) -> None: ...

    @abstractmethod
    def write_profile(self, time: Symbol | None) -> None: ...

    @abstractmethod
    def define_temperature(self, position: Expr, time: Symbol) -> Symbol: ...

    @abstractmethod
    def flux(self, position: Expr, time: Symbol, ask: BodyAsk) -> Symbol:
        """q̇ along the coordinate, in W/m²."""

    @abstractmethod
    def energy_lost(self, time: Symbol, dimension: Dimension) -> Symbol:
        """Q = ∫ ρc_p (T_i - T) dV, in J, J/m or J/m²."""

    @abstractmethod
    def graph(self) -> Graph: ...

    @abstractmethod
    def check(self) -> None: ...

    @property
    @abstractmethod
    def time_scale(self) -> Expr:
        """A time at which there is something to see, for a problem that names none."""

    def assumptions(self, of_model: list[Phrase]) -> list[Phrase]:
        """Those of the model, with what the method changes in them."""
        return of_model

    def biot(self, ask: BodyAsk) -> Symbol:
        raise not_available(ask)

    def fourier(self, time: Symbol, ask: BodyAsk) -> Symbol:
        raise not_available(ask)

    def time_constant(self, ask: BodyAsk) -> Symbol:
        raise not_available(ask)

    def extreme_position(self, highest: bool, time: Symbol, ask: BodyAsk) -> Expr:
        raise not_available(ask)

    def temperature(self, position: Expr, time: Symbol) -> Symbol:
        if (position, time) not in self.temperatures:
            self.temperatures[position, time] = self.define_temperature(position, time)
        return self.temperatures[position, time]

    def temperature_symbol(self, *arguments: Expr) -> Symbol:
        return self.working.written_as(At(T, *arguments), TEMPERATURE, is_point=True)

    def flux_symbol(self, position: Expr, time: Symbol) -> Symbol:
        return self.working.written_as(At(self.working.glyph(r"\dot{q}"), position, time), HEAT_FLUX)

    def energy_symbol(self, dimension: Dimension, subscript: str) -> Symbol:
        primes = "" if dimension == ENERGY else "'" if dimension == ENERGY / LENGTH else "''"
        return self.working.symbol(dimension, rf"Q{primes}_{{\mathrm{{{subscript}}}}}")

    def fourier_on(self, length: Expr, time: Symbol) -> Symbol:
        """Fo = αt/L²."""
        if time not in self._fouriers:
            symbol = self.working.symbol(
                NUMBER, r"\mathrm{Fo}", *(rf"\mathrm{{Fo}}_{{{n}}}" for n in range(2, 9))
            )
            self._fouriers[time] = self.working.define(
                symbol, self.alpha * time / length**2, say("transient.fourier")
            )
        return self._fouriers[time]

    def volume(self, dimension: Dimension) -> Expr:
        """V = (A/rⁿ)(r₂ⁿ⁺¹ - r₁ⁿ⁺¹)/(n + 1), in m³, m² or m for an energy in J, J/m or J/m²."""
        inner, outer = self.shape.edges
        dimensions = self.shape.exponent + 1
        scale = self.shape.area_factor(dimension / TIME) if self.shape.exponent < 2 else 4 * pi
        return scale / dimensions * Sum(outer**dimensions, -(inner**dimensions))

    def marks(self) -> tuple[tuple[Expr, Symbol], ...]:
        """The temperatures found at the times that the plot shows."""
        found = self.temperatures.items()
        return tuple((position, symbol) for (position, time), symbol in found if time in self.shown_times)

    @cached_property
    def shown_times(self) -> list[Symbol]:
        return self.times[:4] or [
            self.working.compute(self.working.symbol(TIME, "t_0"), compiled(S(self.time_scale)))
        ]
