"""Finds roots of functions that are undefined (NaN) wherever the physics is impossible."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

Function = Callable[[float], float]
Sample = tuple[float, float]

_EDGE_HALVINGS = 40


def root_between(function: Function, low: float, high: float) -> float:
    from scipy.optimize import brentq

    try:
        return float(brentq(function, low, high, xtol=1e-300, rtol=1e-15, maxiter=300, disp=False))
    except ValueError:
        return math.nan


def root_near(function: Function, start: float) -> float:
    """The first root met on walking away from `start` in ever longer strides, or NaN."""
    last = dict.fromkeys((1, -1), (start, function(start)))
    if last[1][1] == 0:
        return start
    edges = []
    for stride in (3.0**power for power in range(-4, 28)):
        for direction, before in last.items():
            x = start + direction * stride
            last[direction] = here = (x, function(x))
            if before[1] * here[1] <= 0:
                return root_between(function, before[0], x)
            if math.isnan(before[1]) != math.isnan(here[1]):
                edges.append((before, here))
        while edges:
            for (a, at_a), (b, at_b) in pairwise(_towards_edge(function, *edges.pop())):
                if at_a * at_b <= 0:
                    return root_between(function, a, b)
    return math.nan


def sample_thoroughly(function: Function, grid: Iterable[float]) -> list[Sample]:
    """Samples on the grid, and more where a root could hide: by an edge of the domain, or under a hump."""
    samples = [(x, function(x)) for x in sorted(set(grid))]
    for index, (left, right) in enumerate(pairwise(samples[:])):
        if math.isnan(left[1]) != math.isnan(right[1]):
            edge, behind = (left, index - 1) if math.isnan(right[1]) else (right, index + 2)
            if not (0 <= behind < len(samples) and _is_flat(edge[1], samples[behind][1])):
                samples += _towards_edge(function, left, right)
    samples = sorted(dict(samples).items())
    for left, middle, right in zip(samples[:], samples[1:], samples[2:], strict=False):
        sign = math.copysign(1, middle[1])
        dips = sign * left[1] > sign * middle[1] < sign * right[1]
        if dips and not (_is_flat(left[1], middle[1]) and _is_flat(right[1], middle[1])):
            samples.append(_lowest(function, sign, left[0], right[0]))
    return sorted(dict(samples).items())


def roots_among(function: Function, samples: list[Sample]) -> list[float]:
    exact = [x for x, value in samples if value == 0]
    crossed = [root_between(function, a, b) for (a, at_a), (b, at_b) in pairwise(samples) if at_a * at_b < 0]
    roots: list[float] = []
    for root in sorted(root for root in exact + crossed if not math.isnan(root)):
        if not roots or not math.isclose(root, roots[-1], rel_tol=1e-7):
            roots.append(root)
    return roots


def _is_flat(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-7)


def _towards_edge(function: Function, one: Sample, other: Sample) -> Iterator[Sample]:
    """Defined samples, each nearer than the last to where the function stops being defined."""
    inside, outside = (other, one[0]) if math.isnan(one[1]) else (one, other[0])
    yield inside
    for _ in range(_EDGE_HALVINGS):
        x = (inside[0] + outside) / 2
        value = function(x)
        if math.isnan(value):
            outside = x
        else:
            inside = (x, value)
            yield inside


def _lowest(function: Function, sign: float, low: float, high: float) -> Sample:
    from scipy.optimize import minimize_scalar

    options = {"xatol": (high - low) * 1e-7}
    found = minimize_scalar(lambda x: sign * function(float(x)), bounds=(low, high), options=options)
    return float(found.x), function(float(found.x))


def secant(function: Function, start: float) -> float:
    """A root close to `start`, or NaN. A positive one is sought on a logarithmic scale."""
    if start > 0 and not math.isnan(
        power := _secant(lambda u: function(start * math.exp(min(u, 99))), 0.0, 0.01)
    ):
        return start * math.exp(min(power, 99))
    return _secant(function, start, start * 1.01 or 0.01)


def _secant(function: Function, before: float, latest: float) -> float:
    at_before = function(before)
    for _ in range(25):
        here = function(latest)
        if here == 0 or abs(latest - before) <= 1e-14 * abs(latest):
            return latest
        if here == at_before or not math.isfinite(here - at_before):
            break
        before, at_before, latest = latest, here, latest - here * (latest - before) / (here - at_before)
    return math.nan
