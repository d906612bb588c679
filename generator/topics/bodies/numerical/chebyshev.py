"""Chebyshev collocation on an interval."""

from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from generator.topics.bodies.numerical.profile import Array, Piece, States

_MOST_NODES = 320


class ChebyshevGrid:
    """Nodes from `start` to `end`; `logarithmic` spaces them in ln r, which suits a wide annulus."""

    def __init__(self, start: float, end: float, sharpness: float, *, logarithmic: bool = False) -> None:
        """`sharpness` is the interval's length over that of the thinnest layer to be resolved."""
        self.start, self.end, self._logarithmic = start, end, logarithmic
        self._span = float(np.log(end / start)) if logarithmic else end - start
        crowding = 1 + self._span if logarithmic else 1
        self.size = min(24 + 8 * round(0.8 * (sharpness * crowding) ** 0.5), _MOST_NODES)
        fractions, self._to_series, derivative, weights = _unit_grid(self.size)
        self.nodes = start * np.exp(self._span * fractions) if logarithmic else start + self._span * fractions
        stretch = self._span * (self.nodes if logarithmic else np.ones(self.size))
        self.derivative: Array = derivative / stretch[:, None]
        self.weights: Array = weights * stretch

    def piece(self, level: float, excess: Array, k: float) -> Piece:
        """The distribution with T = level + excess at the nodes, in K, and q̇ = -k dT/dr, in W/m²."""
        series = self._to_series @ np.column_stack([excess, self.derivative @ excess])

        def states(positions: Array) -> States:
            offsets = np.log(positions / self.start) if self._logarithmic else positions - self.start
            angles = np.arccos(np.clip(2 * offsets / self._span - 1, -1, 1))
            rise, gradient = (np.cos(np.outer(angles, np.arange(self.size))) @ series).T
            return States(level + rise, gradient, -k * gradient)

        return Piece(self.start, self.end, states)


@cache
def _unit_grid(size: int) -> tuple[Array, Array, Array, Array]:
    """On [0, 1]: the nodes, and what takes values there to a series, a derivative and an integral."""
    nodes = chebyshev.chebpts2(size)
    to_series = np.linalg.inv(chebyshev.chebvander(nodes, size - 1)).astype(np.float64)
    derivative = 2 * chebyshev.chebvander(nodes, size - 2) @ chebyshev.chebder(to_series)
    # A constant must have no derivative at all, or rounding swamps a nearly uniform temperature.
    derivative -= np.diag(derivative.sum(axis=1))
    weights = chebyshev.chebint(to_series, lbnd=-1).sum(axis=0) / 2
    return (nodes + 1) / 2, to_series, derivative.astype(np.float64), weights
