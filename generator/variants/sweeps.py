"""Solves a problem again for each value of a given, for a part that asks for a plot."""

import math
from collections.abc import Callable
from decimal import Decimal

from generator.bank.problem import Part
from generator.errors import HwgenError, UnphysicalError
from generator.variants.variant import SweptCurve

_INTERVALS = 24
_MOST_LISTED = 6


def swept(part: Part, answer_at: Callable[[float], float], own: float) -> SweptCurve:
    """`answer_at` takes the given, and gives the answer, each in its own unit."""
    sweep = part.ask.sweep
    assert sweep
    low, high = float(sweep.low), float(sweep.high)
    listed = _round_values(sweep.low, sweep.high)
    # Closer together towards the ends, where a curve bends most.
    spread = (
        low + (high - low) * math.sin(math.pi / 2 * step / _INTERVALS) ** 2 for step in range(1, _INTERVALS)
    )
    found = {}
    for x in sorted({*spread, *map(float, listed)}):
        try:
            found[x] = answer_at(x)
        except HwgenError as error:
            cause = f"The plot has no value at {sweep.name} = {x:.4g}. {error.cause}"
            raise UnphysicalError(cause, "Narrow 'over'.", part.ask.where) from None
    return SweptCurve(tuple(found.items()), tuple((x, found[float(x)]) for x in listed), own)


def _round_values(low: Decimal, high: Decimal) -> list[Decimal]:
    """The two ends, and the multiples of a round step between them."""
    power = Decimal(1).scaleb((high - low).adjusted() - 1)
    step = next(s for s in (power * n for n in (2, 5, 10, 20, 50)) if (high - low) / s < _MOST_LISTED)
    inner = (step * n for n in range(math.floor(low / step) + 1, math.ceil(high / step)))
    return [low, *(x.normalize() for x in inner if min(x - low, high - x) > step / 3), high]
