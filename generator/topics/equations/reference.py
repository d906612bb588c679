"""Solves all the equations at once by least squares. It orders nothing, and rearranges nothing."""

import math
import random
from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import least_squares
from sympy import Add, Symbol

from generator.algebra.layout import plain
from generator.check.reference import Estimate, Reference
from generator.check.values import Values
from generator.topics.equations.model import EquationsModel

Array = NDArray[np.float64]

# The search starts this far from the sheet's values, and nearer if it strays to another root or to none.
_DISTANCES = (0.3, 0.03, 1e-3)
_SOLVED = 1e-9
# A faint pull towards the sheet settles an unknown that another model or a measurement fixes.
_PULL = 1e-4


class WholeSystem(Reference):
    def __init__(self, model: EquationsModel, values: Values) -> None:
        self._symbols = [symbol for symbol in model.unknowns if values.knows(symbol)]
        self._sheet = np.array([values(symbol) for symbol in self._symbols])
        sides = (
            entry.equation.stated or (entry.equation.left, entry.equation.right)
            for entry in model.entries
            if not entry.is_check
        )
        gaps = [values.spelt_out(plain(left) - plain(right), self._symbols) for left, right in sides]
        self._terms = [
            [values.function(term, *self._symbols) for term in Add.make_args(gap)]
            for gap in gaps
            if gap.has(*self._symbols) and all(map(values.knows, gap.free_symbols))
        ]

    def unknowns(self) -> Mapping[Symbol, Estimate]:
        if not self._symbols:
            return {}
        chance, found = random.Random(0), []
        sizes = np.where(self._sheet == 0, 1e-3 * (np.abs(self._sheet).max() or 1), np.abs(self._sheet))
        for distance in _DISTANCES:
            start = self._sheet / sizes + [distance * chance.uniform(-1, 1) for _ in sizes]
            weights = np.array([sum(map(abs, terms)) or 1 for terms in self._evaluated(start * sizes)])

            def gaps(shares: Array, weights: Array = weights) -> Array:
                misfits = np.array([sum(terms) for terms in self._evaluated(shares * sizes)]) / weights
                return np.append(np.nan_to_num(misfits, nan=1e3), _PULL * (shares - self._sheet / sizes))

            fit = least_squares(
                gaps, start, method="lm", xtol=1e-15, ftol=1e-15, gtol=1e-15, max_nfev=200 * len(sizes)
            )
            if np.abs(fit.fun[: len(weights)]).max(initial=0) < _SOLVED:
                found.append(fit.x * sizes)
                if np.allclose(fit.x, self._sheet / sizes, rtol=0, atol=1e-6):
                    break
        root = found[-1] if found else np.full(len(sizes), math.nan)
        return {
            x: Estimate([float(value)], float(size))
            for x, value, size in zip(self._symbols, root, sizes, strict=True)
        }

    def _evaluated(self, point: Array) -> list[list[float]]:
        def value(term: Callable[..., float]) -> float:
            try:
                return float(term(*point.tolist()))
            except (ArithmeticError, ValueError, TypeError):
                return math.nan

        return [[value(term) for term in terms] for terms in self._terms]
