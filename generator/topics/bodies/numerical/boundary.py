"""Surface energy balances in numbers, written apart from the ones that the solver uses."""

from dataclasses import dataclass

from generator.check.values import Values
from generator.topics.bodies.conditions import Convection, Face, FluxIn, HeatRateIn, Radiation, Solar

_SIGMA = 5.67e-8
# An English sheet works with σ as it prints it, which is 1.71218e-9 Btu/(h·ft²·R⁴).
_ENGLISH_SIGMA = 1.71218e-9 * (1055.05585262 / 3600) / 0.3048**2 * 1.8**4


@dataclass(frozen=True)
class Boundary:
    """One face. Where `has_balance`, the flux into the body is `gain(T)`."""

    temperature: float | None = None
    has_balance: bool = True
    imposed_flux: float = 0.0
    h: float = 0.0
    T_inf: float = 0.0
    epsilon_sigma: float = 0.0
    T_surr: float = 0.0

    def gain(self, T_s: float) -> float:
        """q̇ = q̇₀ + h(T∞ - T_s) + εσ(T_surr⁴ - T_s⁴), in W/m² into the body.

        >>> Boundary(imposed_flux=500.0, h=10.0, T_inf=300.0).gain(320.0)
        300.0
        """
        # T|T|³ keeps the balance monotonic where a trial temperature falls below absolute zero.
        radiated = self.epsilon_sigma * (self.T_surr**4 - T_s * abs(T_s) ** 3)
        return self.imposed_flux + self.h * (self.T_inf - T_s) + radiated

    def film_coefficient(self, T_s: float) -> float:
        """h + h_rad = h + εσ(T_s + T_surr)(T_s² + T_surr²), in W/(m²·K)."""
        return self.h + self.epsilon_sigma * (T_s + self.T_surr) * (T_s**2 + self.T_surr**2)

    @property
    def exchanges(self) -> bool:
        """Whether the heat that crosses the face depends on its temperature."""
        return self.h > 0 or self.epsilon_sigma > 0

    @property
    def is_adiabatic(self) -> bool:
        return self.temperature is None and not self.exchanges and self.imposed_flux == 0


def boundary_of(face: Face, values: Values, area: float) -> Boundary:
    imposed_flux = h = T_inf = epsilon_sigma = T_surr = 0.0
    for term in face.terms:
        match term:
            case FluxIn():
                imposed_flux += values(term.flux)
            case HeatRateIn():
                imposed_flux += values(term.rate) / area
            case Solar():
                imposed_flux += values(term.absorptivity) * values(term.flux)
            case Convection():
                h, T_inf = values(term.h), values(term.T_inf)
            case Radiation():
                sigma = _ENGLISH_SIGMA if values.is_english else _SIGMA
                epsilon_sigma, T_surr = values(term.emissivity) * sigma, values(term.T_surr)
    T_s = None if face.temperature is None else values(face.temperature)
    return Boundary(T_s, bool(face.terms), imposed_flux, h, T_inf, epsilon_sigma, T_surr)
