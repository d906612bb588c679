"""Numbers as they are printed. A `place` is the power of ten of the last digit."""

import math
from decimal import ROUND_HALF_UP, Decimal

from generator.bank.dimensions import Unit

# The most digits that a number is printed with so as to be exact, and not rounded.
_EXACT_DIGITS = 7


def answer_place(value: float, figures: int, is_point: bool) -> int:
    """A temperature near the zero of its scale is known no better than any other."""
    place = (Decimal(f"{value:.{figures}g}").adjusted() if value else 0) - figures + 1
    return max(place, min(2 - figures, 0)) if is_point else place


def working_place(value: float, figures: int, is_point: bool) -> int:
    """Like an answer's, but with whole numbers written out and short exact values kept whole."""
    place = answer_place(value, figures, is_point)
    if abs(value) < 1e5:
        place = min(place, 0)
    short = Decimal(f"{value:.{_EXACT_DIGITS - 1}g}")
    return min(place, int(short.normalize().as_tuple().exponent)) if is_exact(short, value) else place


def rounded(value: float, place: int) -> Decimal:
    """Trailing zeros stay only where the number was rounded, and so mean something."""
    result = Decimal(f"{value:.13g}").quantize(Decimal(1).scaleb(place), ROUND_HALF_UP)
    if not result:
        return Decimal(0) if value == 0 else abs(result)
    return _plainest(result) if is_exact(result, value) else result


def is_exact(printed: Decimal, value: float) -> bool:
    return math.isclose(printed, value, rel_tol=1e-11)


def as_given(value: Decimal) -> Decimal:
    return _plainest(value) if value.as_tuple().exponent >= 0 or not value else value  # type: ignore[operator]


def split(number: Decimal) -> tuple[str, int | None]:
    """The digits, and the power of ten if it needs one. 46630 that stands for 46628 does."""
    if int(number.as_tuple().exponent) <= 0 and (not number or -4 <= number.adjusted() < 6):
        return f"{number:f}", None
    return f"{number.scaleb(-number.adjusted()):f}", number.adjusted()


def as_text(number: Decimal) -> str:
    digits, power = split(number)
    return digits if power is None else f"{digits}e{power}"


def _plainest(exact: Decimal) -> Decimal:
    short = exact.normalize() if exact else Decimal(0)
    is_long = short.adjusted() >= 6 or (short.adjusted() == 5 and len(short.as_tuple().digits) <= 2)
    return short if is_long or int(short.as_tuple().exponent) <= 0 else short.quantize(Decimal(1))


def lacks_a_cent(unit: Unit, place: int) -> bool:
    """Money never has just one decimal."""
    return place == -1 and unit.dimension.money == 1
