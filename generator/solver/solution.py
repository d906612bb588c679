"""Solves a problem for any numbers, deriving anew only where they call for other working."""

from collections.abc import Callable
from dataclasses import dataclass

from generator.bank.conditions import STEFAN_BOLTZMANN
from generator.bank.problem import Problem
from generator.solver.derive import MEASURED, derive, derive_measurement
from generator.solver.evaluation import Values
from generator.solver.ledger import OtherCase, pinned
from generator.solver.steps import Derivation
from generator.solver.unknown import find_unknown

SIGMA_SI = 5.67e-8
SIGMA_ENGLISH = 1.71218e-9  # the same value, in Btu/(h·ft²·R⁴)


@dataclass(frozen=True)
class Solution:
    derivation: Derivation
    values: Values  # by the name of each symbol, in working units


class Solver:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self._sheets = _Derivations(problem, derive)
        self._measurements = _Derivations(problem, derive_measurement)

    def solve(self, givens: Values, changed: Values | None = None) -> Solution:
        """A value in `changed` takes the place of a given, or of whatever would be worked out for it."""
        values = {**givens, STEFAN_BOLTZMANN.name: SIGMA_ENGLISH if self.problem.system.english else SIGMA_SI}
        for name, value in (changed or {}).items():
            values[name if name in givens else pinned(name)] = value
        if unknown := self.problem.unknown:
            values[unknown.name] = find_unknown(self.problem, values, self._measure)
        return self._sheets.solve(values)

    def _measure(self, values: Values) -> tuple[float, float]:
        assert self.problem.measured
        solution = self._measurements.solve(values)
        names = solution.derivation.results[MEASURED].name, self.problem.measured.equals.name
        return solution.values[names[0]], solution.values[names[1]]


class _Derivations:
    def __init__(self, problem: Problem, derive: Callable[[Problem, Values], Derivation]) -> None:
        self._problem = problem
        self._derive = derive
        self._known: list[Derivation] = []

    def solve(self, givens: Values) -> Solution:
        for derivation in self._known:
            values = dict(givens)
            try:
                for operation in derivation.program:
                    operation(values)
            except OtherCase:
                continue
            return Solution(derivation, values)
        values = dict(givens)
        self._known.append(self._derive(self._problem, values))
        return Solution(self._known[-1], values)
