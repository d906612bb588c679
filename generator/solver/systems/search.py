"""Finds every root of one planned block, with no guess from the author. Values are in SI units and kelvin."""

import math
import random
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, partial

import numpy as np
from numpy.typing import NDArray
from sympy import Symbol

from generator.algebra.evaluation import Values, compiled, magnitude
from generator.algebra.roots import roots_among, sample_thoroughly, secant
from generator.solver.laws import Law
from generator.solver.systems.plans import Linear, Link, Plan, Torn
from generator.solver.systems.unknowns import Unknown

Array = NDArray[np.float64]
Unknowns = Mapping[Symbol, Unknown]

_ACCURACY = 1e-8  # of a law, as a share of its terms
_SINGULAR = 1e-8
_GUESSES, _DESCENTS = 120, 10
_MOST_ROOTS = 12


class Degenerate(Exception):
    """These laws do not fix their unknowns: one follows from the others, or contradicts them."""

    def __init__(self, laws: Sequence[Law]) -> None:
        self.laws = laws


def misfit(law: Law, values: Values) -> float:
    """Left minus right, as a share of the terms."""
    gap = compiled(law.left)(values) - compiled(law.right)(values)
    return gap and gap / _size(law, values)


def holds(law: Law, values: Values) -> bool:
    """Rounding error in one term must not hide another: (1 − (1 + i)⁻ⁿ)/i is mere noise at i = 10⁻¹⁴."""
    if not (share := misfit(law, values)):
        return True
    if not abs(share) < _ACCURACY:
        return False
    terms = [(abs(compiled(term)(values)), magnitude(term)(values)) for term in law.terms]
    sound = max((value for value, whole in terms if value > 1e-6 * whole), default=math.inf)
    return abs(share) * _size(law, values) < 1e-4 * sound


def slopes(laws: Sequence[Law], symbols: Sequence[Symbol], values: Values, sizes: Sequence[float]) -> Array:
    """How each law's misfit changes when a symbol changes by its size."""
    matrix, moved = np.zeros((len(laws), len(symbols))), dict(values)
    for row, law in enumerate(laws):
        left, right, size = compiled(law.left), compiled(law.right), _size(law, values)
        for column, symbol in enumerate(symbols):
            if symbol in law.symbols:
                for sign in (1, -1):
                    moved[symbol.name] = values[symbol.name] + sign * 1e-6 * sizes[column]
                    matrix[row, column] += sign * (left(moved) - right(moved)) / (2e-6 * size)
                moved[symbol.name] = values[symbol.name]
    return matrix


def roots_of(plan: Plan, unknowns: Unknowns, known: Values, is_thorough: bool) -> list[Values]:
    """`known` with the block's unknowns added, once for each root that lies within their limits."""
    if isinstance(plan, Linear):
        return _admitted(plan, unknowns, [_solve_linear(plan, known)])
    search = _Search(plan, unknowns, known)
    roots = _admitted(plan, unknowns, search.from_formulas())
    if roots and len(plan.laws) == 1:
        return roots
    if not roots and len(plan.trials) == 1:
        roots = _admitted(plan, unknowns, search.by_scanning(is_thorough))
    if not roots and len(plan.trials) > 1:
        roots = _admitted(plan, unknowns, search.by_descents(plan.trials, is_thorough))
    if not roots and is_thorough and len(plan.laws) > 1:
        roots = _admitted(plan, unknowns, search.by_descents(plan.unknowns, is_thorough))
    dependent = [_dependent(plan, unknowns, root) for root in roots[:_MOST_ROOTS]]
    if dependent and all(dependent):
        raise Degenerate(dependent[len(dependent) // 2])
    return [root for root, laws in zip(roots, dependent, strict=False) if not laws]


class _Search:
    def __init__(self, plan: Torn, unknowns: Unknowns, known: Values) -> None:
        self._plan, self._unknowns, self._known = plan, unknowns, known
        self._latest: Values = {}  # of each inner iteration, from which the next one starts
        self._steps = [(link.symbol.name, self._step(link)) for link in plan.chain]

    def from_formulas(self) -> Iterator[Values]:
        for branch in self._plan.branches:
            yield self._chained([compiled(branch.formula)(self._known)])

    def by_scanning(self, is_thorough: bool) -> Iterator[Values]:
        left, right = compiled(self._plan.closing[0].left), compiled(self._plan.closing[0].right)

        def gap(trial: float) -> float:
            values = self._chained([trial])
            return left(values) - right(values)

        unknown, gap = self._unknowns[self._plan.trials[0]], cache(gap)
        grid = unknown.grid(self._known, is_thorough)
        roots = roots_among(gap, sample_thoroughly(gap, grid))
        if 0 < len(roots) < 3:  # a pair of roots may hide between two points of the grid
            closer = [x for root in roots for x in unknown.around(root)]
            roots = roots_among(gap, sample_thoroughly(gap, grid + closer))
        # Where the trial value cancels out, every value is a root and none changes the sign.
        return (self._chained([root]) for root in roots or grid[len(grid) // 2 :: 9])

    def by_descents(self, symbols: Sequence[Symbol], is_thorough: bool) -> Iterator[Values]:
        """Newton's method from the best of many guesses: on the trial values, or else on every unknown."""
        is_whole = symbols != self._plan.trials
        laws = self._plan.laws if is_whole else self._plan.closing
        unknowns = [self._unknowns[symbol] for symbol in symbols]

        def filled(point: Sequence[float]) -> Values:
            named = dict(zip((symbol.name for symbol in symbols), point, strict=True))
            return self._known | named if is_whole else self._chained(point)

        def distance(point: Sequence[float]) -> float:
            values = filled(point)
            total = sum(misfit(law, values) ** 2 for law in laws)
            return total if math.isfinite(total) else math.inf

        chance = random.Random(0)
        negatives = 0.4 if is_thorough and not is_whole else 0.1
        guesses = [[_guess(x, self._known, chance, negatives) for x in unknowns] for _ in range(_GUESSES)]
        for guess in sorted(guesses, key=distance)[: _DESCENTS * (1 + 2 * is_thorough)]:
            yield filled(_descend(laws, filled, guess))

    def _chained(self, trials: Sequence[float]) -> Values:
        values = self._known | {x.name: trial for x, trial in zip(self._plan.trials, trials, strict=True)}
        for name, step in self._steps:
            values[name] = step(values)
        return values

    def _step(self, link: Link) -> Callable[[Values], float]:
        return compiled(link.branches[0].formula) if link.branches else partial(self._iterated, link)

    def _iterated(self, link: Link, values: Values) -> float:
        name, left, right = link.symbol.name, compiled(link.law.left), compiled(link.law.right)
        if any(math.isnan(values.get(symbol.name, 0)) for symbol in link.law.symbols):
            return math.nan

        def gap(trial: float) -> float:
            values[name] = trial
            return left(values) - right(values)

        def is_root(trial: float) -> bool:
            return unknown.admits(trial) and holds(link.law, values | {name: trial})

        unknown = self._unknowns[link.symbol]
        root = secant(gap, self._latest[name]) if name in self._latest else math.nan
        if not is_root(root):
            samples = [(x, gap(x)) for x in sorted(unknown.grid(self._known, is_thorough=False))[::2]]
            root = next(filter(is_root, roots_among(gap, samples)), math.nan)
        self._latest |= {name: root} if root == root else {}
        return root


def _guess(unknown: Unknown, known: Values, chance: random.Random, negatives: float) -> float:
    if math.isfinite(unknown.high - unknown.low):
        return chance.uniform(unknown.low, unknown.high)
    if unknown.is_angle:
        return chance.uniform(-math.pi, math.pi)
    marks = [abs(mark) for mark in unknown.landmarks(known) if mark]
    if unknown.quantity.is_point:
        low, high = (min(marks), max(marks)) if marks else (200, 1000)
        return chance.uniform(low, high) if chance.random() < 0.6 else chance.uniform(0.7 * low, 1.6 * high)
    size = chance.choice(marks) * 10 ** chance.gauss(-0.3, 0.8) if marks else 10 ** chance.gauss(0.5, 2.2)
    return -size if unknown.low < 0 and chance.random() < negatives else size


def _descend(
    laws: Sequence[Law], filled: Callable[[Sequence[float]], Values], guess: list[float]
) -> list[float]:
    """Newton's method, with each step halved until it brings the sides closer."""
    sides = [(compiled(law.left), compiled(law.right)) for law in laws]

    def gaps(at: Array) -> Array:
        values = filled(at.tolist())
        return np.array([left(values) - right(values) for left, right in sides])

    point = np.array(guess)
    with np.errstate(all="ignore"):
        for _ in range(50):
            here, nudges = gaps(point), 1e-7 * (np.abs(point) + 1e-6 * np.abs(guess))
            matrix = np.array([gaps(point + nudge) - here for nudge in np.diag(nudges)]).T
            weights = np.abs(matrix).max(axis=1)
            if not (np.isfinite(matrix).all() and weights.all()):
                break
            step = np.linalg.lstsq(matrix / weights[:, None], -here / weights, rcond=1e-10)[0] * nudges
            tries = (point + step / 2**halving for halving in range(12))
            before = np.linalg.norm(here / weights)
            closer = next((each for each in tries if np.linalg.norm(gaps(each) / weights) < before), None)
            if closer is None:
                break
            point = closer
            if (np.abs(step) <= 1e-13 * np.abs(point)).all():
                break
    return [float(value) for value in point]


def _solve_linear(plan: Linear, known: Values) -> Values:
    matrix = np.array(
        [
            [compiled(row.coefficients[x])(known) if x in row.coefficients else 0 for x in plan.unknowns]
            for row in plan.rows
        ]
    )
    constants = np.array([compiled(row.constant)(known) for row in plan.rows])
    if not (np.isfinite(matrix).all() and np.isfinite(constants).all()):
        return known | {symbol.name: math.nan for symbol in plan.unknowns}
    rows, columns = np.ones(len(matrix)), np.ones(len(matrix))
    for _ in range(4):  # units make some rows and columns far larger than others
        rows *= _largest(matrix / np.outer(rows, columns), axis=1)
        columns *= _largest(matrix / np.outer(rows, columns), axis=0)
    balanced = matrix / np.outer(rows, columns)
    if dependent := _dependent_rows(balanced, plan.laws, 1e-12):
        raise Degenerate(dependent)
    solution = np.linalg.solve(balanced, constants / rows)
    solution[np.abs(solution) < 1e-13 * np.abs(solution).max()] = 0
    found = dict(zip(plan.unknowns, (solution / columns).tolist(), strict=True))
    roots = {x: value**0.25 if value >= 0 else math.nan for x, value in found.items() if x in plan.radiant}
    return known | {symbol.name: value for symbol, value in (found | roots).items()}


def _largest(matrix: Array, axis: int) -> Array:
    largest = np.abs(matrix).max(axis=axis)
    return np.where(largest > 0, largest, 1.0)


def _admitted(plan: Plan, unknowns: Unknowns, candidates: Iterator[Values] | list[Values]) -> list[Values]:
    roots: list[Values] = []
    for values in candidates:
        for symbol in (
            symbol for symbol in plan.unknowns if unknowns[symbol].is_angle and len(plan.laws) > 1
        ):
            turned = values | {symbol.name: math.remainder(values[symbol.name], math.tau)}
            values = turned if _is_solution(plan, unknowns, turned) else values
        if _is_solution(plan, unknowns, values) and not any(
            are_same(values, root, plan.unknowns) for root in roots
        ):
            roots.append(values)
    return roots


def are_same(one: Values, other: Values, symbols: Sequence[Symbol]) -> bool:
    return all(math.isclose(one[x.name], other[x.name], rel_tol=1e-6, abs_tol=1e-30) for x in symbols)


def _is_solution(plan: Plan, unknowns: Unknowns, values: Values) -> bool:
    return all(unknowns[symbol].admits(values[symbol.name]) for symbol in plan.unknowns) and all(
        holds(law, values) for law in plan.laws
    )


def _dependent(plan: Plan, unknowns: Unknowns, root: Values) -> list[Law]:
    """The laws that say the same at this root, which is then one of a whole family."""
    sizes = [
        abs(root[x.name]) or max(map(abs, unknowns[x].landmarks(root)), default=1) or 1 for x in plan.unknowns
    ]
    matrix = slopes(plan.laws, plan.unknowns, root, sizes)
    return _dependent_rows(matrix, plan.laws, _SINGULAR) if np.isfinite(matrix).all() else []


def _dependent_rows(matrix: Array, laws: Sequence[Law], least: float) -> list[Law]:
    combinations, strengths, _ = np.linalg.svd(matrix)
    if strengths[-1] > least:
        return []
    return [law for law, weight in zip(laws, combinations[:, -1], strict=True) if abs(weight) > 1e-4]


def _size(law: Law, values: Values) -> float:
    return magnitude(law.left)(values) + magnitude(law.right)(values) or 1.0
