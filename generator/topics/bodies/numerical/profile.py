"""A numerical temperature distribution, and the asks that any distribution can answer."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from generator.check.reference import Estimate
from generator.check.values import Values
from generator.topics.bodies.model import EXTREMES, BodyAsk

Array = NDArray[np.float64]


class States(NamedTuple):
    """T in K, dT/dr in K/m and q̇ in W/m², at some positions."""

    temperature: Array
    gradient: Array
    heat_flux: Array


@dataclass(frozen=True)
class Piece:
    """A stretch over which the distribution is smooth. `states` takes positions in rising order."""

    start: float
    end: float
    states: Callable[[Array], States]


@dataclass(frozen=True)
class Profile:
    pieces: Sequence[Piece]
    places: Mapping[str, float]
    area: Callable[[float], float]
    length: float = 1.0  # what a heat rate per length is divided by
    origin: float = 0.0  # the radius from which positions are measured, on an annular fin
    faintest_flow: float = 0.01  # in W/m² or K/m: the scale of errors where no heat flows

    def estimate(self, ask: BodyAsk, values: Values) -> Estimate:
        if ask.kind in EXTREMES:
            return self._extreme(ask.kind)
        usual = next(place for place in ("outer", "base", "inner") if place in self.places)
        at = usual if ask.at is None else ask.at
        position = self.places[at] if isinstance(at, str) else values(at)
        estimate = self.local(ask.kind, position)
        if ask.side is None:
            return estimate
        return estimate._replace(candidates=[estimate.candidates[0 if ask.side == "inner" else -1]])

    def local(self, kind: str, position: float) -> Estimate:
        position = min(max(position, self.pieces[0].start), self.pieces[-1].end)
        candidates: list[float] = []
        samples: list[float] = []
        for piece in self.pieces:
            nearest = min(max(position, piece.start), piece.end)
            points = np.sort(np.append(np.linspace(piece.start, piece.end, 3), nearest))
            found = self._along(piece, kind, points)
            samples.extend(found)
            if abs(nearest - position) <= 1e-9 * abs(position):
                candidates.append(float(found[np.searchsorted(points, nearest)]))
        if kind == "temperature":
            return Estimate(candidates, _spread(samples))
        extent = self.area(position) if kind.startswith("heat_rate") else 1.0
        return Estimate(candidates, max(map(abs, samples)) + self.faintest_flow * extent)

    def _along(self, piece: Piece, kind: str, points: Array) -> Array:
        """One of the states, or else Q̇ = q̇ A in W, or Q̇/L in W/m."""
        states = piece.states(points)
        if kind in States._fields:
            return states[States._fields.index(kind)]
        rates: Array = states.heat_flux * np.array([self.area(point) for point in points])
        return rates / self.length if kind == "heat_rate_per_length" else rates

    def _extreme(self, kind: str) -> Estimate:
        found = [pair for piece in self.pieces for pair in _ends_and_turning_points(piece)]
        temperatures = [temperature for _, temperature in found]
        extreme = max(temperatures) if kind.startswith("max") else min(temperatures)
        spread = _spread(temperatures)
        if kind.endswith("temperature"):
            return Estimate([extreme], spread)
        ties = [position for position, temperature in found if abs(temperature - extreme) <= 1e-7 * spread]
        return Estimate(ties, self.pieces[-1].end - self.pieces[0].start)


def _spread(temperatures: Sequence[float]) -> float:
    """The range of the temperatures, kept above rounding noise where the body is nearly uniform."""
    return max(temperatures) - min(temperatures) + 1e-3 * max(temperatures)


def _ends_and_turning_points(piece: Piece) -> list[tuple[float, float]]:
    def flux(position: float) -> float:
        return float(piece.states(np.array([position])).heat_flux[0])

    grid = np.linspace(piece.start, piece.end, 65)
    fluxes = piece.states(grid).heat_flux
    positions = [piece.start, piece.end]
    for index in np.flatnonzero(np.sign(fluxes[:-1]) != np.sign(fluxes[1:])):
        low, high = grid[index : index + 2]
        if flux(low) * flux(high) < 0:
            positions.append(brentq(flux, low, high, xtol=1e-10 * (high - low)))
        else:  # The flux vanishes on the grid itself.
            positions.append(min(low, high, key=lambda position: abs(flux(position))))
    positions.sort()
    return list(zip(positions, piece.states(np.array(positions)).temperature.tolist(), strict=True))
