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
    emission: float = 0.0  # εσ
    T_surr: float = 0.0

    def gain(self, temperature: float) -> float:
        # T|T|³ keeps the balance monotonic where a trial temperature falls below absolute zero.
        emitted = temperature * abs(temperature) ** 3
        radiated = self.emission * (self.T_surr**4 - emitted)
        return self.imposed_flux + self.h * (self.T_inf - temperature) + radiated

    def film_coefficient(self, temperature: float) -> float:
        """Convection and radiation together, at this surface temperature."""
        far = self.T_surr
        return self.h + self.emission * (temperature + far) * (temperature**2 + far**2)

    @property
    def exchanges(self) -> bool:
        """Whether the heat that crosses the face depends on its temperature."""
        return self.h > 0 or self.emission > 0

    @property
    def is_adiabatic(self) -> bool:
        return self.temperature is None and not self.exchanges and self.imposed_flux == 0


def boundary_of(face: Face, values: Values, area: float) -> Boundary:
    imposed_flux = h = T_inf = emission = T_surr = 0.0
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
                emission, T_surr = (
                    values(term.emissivity) * (_ENGLISH_SIGMA if values.is_english else _SIGMA),
                    values(term.T_surr),
                )
    T_s = None if face.temperature is None else values(face.temperature)
    return Boundary(T_s, bool(face.terms), imposed_flux, h, T_inf, emission, T_surr)
