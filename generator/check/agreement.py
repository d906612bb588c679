"""Whether the gap between two sides is zero, as far as its error can tell. None: it has no value."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from sympy import Expr, Symbol

from generator.check.gauge import Gauge, Point, Rough
from generator.check.scene import Scene

_PROBE = 1e6  # a trial value of a constant, large enough that its term is not lost among the others


def agrees(gaps: Sequence[Rough]) -> bool | None:
    valued = [gap for gap in gaps if math.isfinite(gap.value) and math.isfinite(gap.error)]
    if 2 * len(valued) <= len(gaps):
        return None
    return all(abs(gap.value) <= gap.error + 1e-290 for gap in valued)


def is_multiple(gaps: Sequence[Rough], law: Sequence[Rough]) -> bool:
    """Whether, over several test functions, a relation misses by a fixed multiple of what a law does."""
    lowest, highest, sharp = -math.inf, math.inf, 0
    for gap, own in zip(gaps, law, strict=True):
        if math.isnan(sum(gap) + sum(own)):
            return False
        if abs(own.value) > 2 * own.error:
            ratio = gap.value / own.value
            margin = 2 * (gap.error + abs(ratio) * own.error) / abs(own.value)
            lowest, highest = max(lowest, ratio - margin), min(highest, ratio + margin)
            sharp += margin < 0.01 * abs(ratio)
    return lowest <= highest and 2 * sharp > len(gaps)


def spanning(estimates: Sequence[Rough]) -> Rough:
    first = estimates[0].value
    return Rough(first, max(abs(each.value - first) + each.error for each in estimates))


def vanishes_somewhere(gauge: Gauge, gap: Expr, scene: Scene, may_cross: bool) -> bool:
    """At one of the scene's landmarks, or with `may_cross` between two of them."""
    for u, landmarks in scene.landmarks.items():
        gaps = [[gauge(gap, {**point, u: at}) for point in scene.points[:2]] for at in landmarks]
        signs = {each[0].value > 0 for each in gaps if abs(each[0].value) > each[0].error}
        if any(map(agrees, gaps)) or (may_cross and len(signs) > 1):
            return True
    return False


def constants_of(
    gauge: Gauge, gap: Expr, constants: Sequence[Symbol], points: Sequence[Point]
) -> tuple[bool | None, dict[Symbol, Rough]]:
    """Whether some values of the constants close a gap that is linear in them, and those values."""

    def gaps(values: Sequence[float]) -> list[Rough]:
        numbers = {**gauge.numbers, **dict(zip(constants, map(Rough, map(float, values)), strict=True))}
        return [replace(gauge, numbers=numbers)(gap, point) for point in points]

    offsets, errors = np.array(gaps([0.0] * len(constants))).T
    columns = np.array([np.array(gaps(row))[:, 0] - offsets for row in _PROBE * np.eye(len(constants))]).T
    together = np.array(gaps([2 * _PROBE] * len(constants)))[:, 0] - offsets
    sizes = np.abs(columns).max(axis=0)
    if len(constants) >= len(points) or not np.isfinite([*errors, *sizes]).all() or not sizes.all():
        return None, {}
    if not np.allclose(together, 2 * columns.sum(axis=1), atol=1e-6 * sizes.max()):
        return None, {}
    inverse = np.linalg.pinv(columns / sizes, rcond=1e-13) / sizes[:, None]
    misfits = offsets - columns @ inverse @ offsets
    found = map(Rough, (-_PROBE * inverse @ offsets).tolist(), (_PROBE * np.abs(inverse) @ errors).tolist())
    return bool(np.abs(misfits).max() <= 2 * errors.max()), dict(zip(constants, found, strict=True))
