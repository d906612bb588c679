"""What `hwgen check` asks of a topic's independent solution. All of it is in SI units and kelvin."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sympy import Symbol

from generator.bank.dimensions import Dimension
from generator.bank.problem import Problem


class Estimate(NamedTuple):
    """An answer in SI units.

    `candidates` holds several values where each is right, as where two places are equally hot. An error is
    judged against `scale`, the size of such quantities in the problem, since an answer may itself be zero.
    """

    candidates: Sequence[float]
    scale: float

    @classmethod
    def of(cls, value: float) -> "Estimate":
        return cls([value], abs(value))

    def nearest(self, value: float) -> float:
        return min(self.candidates, key=lambda candidate: abs(candidate - value))


class Reference:
    is_truncated = False  # the sheet cuts a series short, so it may be off by one in its last digit

    def estimate(self, ask: Any, dimension: Dimension) -> Estimate:
        """Of one of the topic's own asks."""
        raise NotImplementedError

    def unknowns(self) -> Mapping[Symbol, Estimate]:
        """Those that the model itself solves for."""
        return {}

    def misprints(self, formulas: Sequence[str], problem: Problem) -> Iterable[str]:
        """Faults in the sheet's printed formulas that only this solution can see."""
        return ()
