"""Solves a problem again for each value of a given, for a part that asks for a plot."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache
from itertools import pairwise

from generator.bank.problem import Part
from generator.errors import HwgenError, UnphysicalError
from generator.variants.variant import SweptCurve, TurningPoint

_INTERVALS = 24
_MOST_LISTED = 6
_NOISE = 1e-9  # as a share of the answer
_POLE = 1e3  # a peak that stands this many times higher than the rest of the curve has no top

Point = tuple[float, float]


def swept(part: Part, answer_at: Callable[[float], float], own: float) -> SweptCurve:
    """`answer_at` takes the given, and gives the answer, each in its own unit."""
    sweep = part.ask.sweep
    assert sweep

    def gap_at(x: float, cause: str) -> UnphysicalError:
        cause = f"The plot has no value at {sweep.name} = {x:.4g}. {cause}"
        return UnphysicalError(cause, "Narrow 'over'.", part.ask.where)

    @cache
    def value_at(x: float) -> float:
        try:
            return answer_at(x)
        except HwgenError as error:
            raise gap_at(x, error.cause) from None

    margin = Decimal(1).scaleb((sweep.high - sweep.low).adjusted() - 2)
    low, high = _solvable_end(value_at, sweep.low, margin), _solvable_end(value_at, sweep.high, -margin)
    listed = [low, *_round_values(sweep.low, sweep.high), high]
    points = [(x, value_at(x)) for x in sorted({*_spread(float(low), float(high)), *map(float, listed)})]
    stretches = _sloping_stretches(points)
    turns = [
        _turning_point(value_at, start, end, is_peak=before > 0, digits=3 - margin.adjusted())
        for (start, _, before), (_, end, after) in pairwise(stretches)
        if before != after
    ]
    for turn in turns:
        if abs(turn.value) > _POLE * max(abs(y) for _, y in points):
            raise gap_at(turn.place, "The answer grows without limit there.")
    return SweptCurve(
        tuple(sorted({*points, *((turn.place, turn.value) for turn in turns)})),
        tuple((x, value_at(float(x))) for x in listed),
        own,
        direction=stretches[0][2] if stretches else 0,
        turns=tuple(turns),
        limits=tuple(end for end in (sweep.low, sweep.high) if end not in (low, high)),
    )


def _solvable_end(value_at: Callable[[float], float], end: Decimal, inward: Decimal) -> Decimal:
    """A range often runs right to a limit, such as no flow or no thickness."""
    failures = []
    for x in (end, end + inward):
        try:
            value_at(float(x))
        except UnphysicalError as error:
            failures.append(error)
        else:
            return x
    raise failures[0]


def _spread(low: float, high: float) -> list[float]:
    """Closer together towards the ends, where a curve bends most."""
    return [low + (high - low) * math.sin(math.pi / 2 * n / _INTERVALS) ** 2 for n in range(1, _INTERVALS)]


def _sloping_stretches(points: Sequence[Point]) -> list[tuple[float, float, int]]:
    """Where each starts and ends, with 1 if it rises and -1 if it falls."""
    return [
        (start, end, 1 if later > earlier else -1)
        for (start, earlier), (end, later) in pairwise(points)
        if not math.isclose(earlier, later, rel_tol=_NOISE)
    ]


def _turning_point(
    value_at: Callable[[float], float], start: float, end: float, *, is_peak: bool, digits: int
) -> TurningPoint:
    """Its place is rounded to `digits` decimals, so that one at zero is at zero."""
    from scipy.optimize import minimize_scalar  # slow to load, and few plots need it

    found = minimize_scalar(
        lambda x: value_at(float(x)) * (-1 if is_peak else 1),
        bounds=(start, end),
        method="bounded",
        options={"xatol": 10.0 ** -(digits + 1)},
    )
    place = round(float(found.x), digits) + 0.0
    return TurningPoint(place, value_at(place), is_peak)


def _round_values(low: Decimal, high: Decimal) -> list[Decimal]:
    """The multiples of a round step between the two ends."""
    power = Decimal(1).scaleb((high - low).adjusted() - 1)
    step = next(s for s in (power * n for n in (2, 5, 10, 20, 50)) if (high - low) / s < _MOST_LISTED)
    inner = (step * n for n in range(math.floor(low / step) + 1, math.ceil(high / step)))
    return [x.normalize() for x in inner if min(x - low, high - x) > step / 3]
