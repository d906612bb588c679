"""How far off an answer may be. The key and the quizzes all take it from here."""

from generator.variants.variant import Answer

USUAL_TOLERANCE = 0.02
_FREEZING = 273.15  # K
_LEAST_TEMPERATURE_SIZE = 10  # K


def tolerance_of(answer: Answer, share: float) -> float:
    """In the answer's unit. The boxed number is never further off than half of it."""
    own = answer.part.tolerance
    if own is None:
        margin = share * _size(answer)
    elif own.endswith("%"):
        margin = float(own.removesuffix("%")) / 100 * (abs(answer.value) or answer.scale / 4)
    else:
        return float(own)
    return float(f"{max(margin, 10.0**answer.place):.3g}")


def _size(answer: Answer) -> float:
    """What a percentage is taken of.

    The zero of a temperature or a position is arbitrary: 2% of 0 °C is nothing, and 2% of 300 K may cover
    the whole wall. So its size is kept between a quarter of its range in the problem and all of that range.
    """
    if answer.span:
        return min(max(abs(answer.value), answer.span / 4), answer.span)
    if answer.is_point:
        above_freezing = abs(answer.unit.to_si(answer.value) - _FREEZING)
        return max(above_freezing, _LEAST_TEMPERATURE_SIZE) / answer.unit.scale
    return abs(answer.value) or answer.scale / 4
