"""What is said under an answer's box: the factor that gave its unit, and what a minus sign means."""

import math
from collections.abc import Sequence

from sympy import Symbol

from generator.algebra.layout import Sum
from generator.algebra.terms import Term
from generator.bank import dimensions as dim
from generator.bank.dimensions import Unit
from generator.solver.laws import Law
from generator.solver.steps import Inequality, MeaningOf, Phrase, SignOf, Valued, say
from generator.solver.working import Working


def answer_remark(working: Working, laws: Sequence[Law], symbol: Symbol, unit: Unit | None) -> Phrase | None:
    if working.quantities[symbol].is_point:
        return None
    lesser = _reason_for_minus(working, laws, symbol)
    return say(
        "laws.answer_remark",
        conversion=unit and _conversion(working, working.unit_of(symbol), unit),
        sign=say("laws.sign", sign=SignOf(symbol), meaning=MeaningOf(symbol), lesser=lesser),
    )


def _conversion(working: Working, worked: Unit, asked: Unit) -> Phrase | None:
    """Nobody needs telling of a power of ten, or of the seconds in an hour."""
    small, large = sorted((worked, asked), key=lambda unit: unit.scale)
    ratio = large.scale / small.scale
    is_decimal = math.isclose(ratio, 10 ** round(math.log10(ratio)))
    if is_decimal or asked.dimension in (dim.NUMBER, dim.TIME):
        return None
    one, other = working.fixed(1, large), working.fixed(ratio, small)
    return say("laws.conversion", one=Valued(one, alone=True), other=Valued(other, alone=True))


def _reason_for_minus(working: Working, laws: Sequence[Law], symbol: Symbol) -> Inequality | None:
    """T_e < T_i, where the answer's own formula has the one factor T_e − T_i."""
    formulas = [law.right for law in laws if law.left == symbol and not law.right.has(symbol)]
    sums = [base for each in formulas[:1] for base, _ in Term.of(each).factors if isinstance(base, Sum)]
    if len(sums) != 1 or len(sums[0].args) != 2:
        return None
    first, second = sums[0].args[0], -sums[0].args[1]
    if not {first, second} <= working.problem.quantities.keys() or working.compare(symbol) >= 0:
        return None
    is_less = working.compare(*working.converter.sides(first, second)[:2]) < 0
    return Inequality((first, second), ("<",)) if is_less else None
