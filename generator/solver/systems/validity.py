"""Tests each law's range of validity in a student's numbers, once they have converged."""

from collections.abc import Iterable, Iterator

from sympy import Expr, Symbol

from generator.bank.problem import RELATIONS, Comparison
from generator.markup.markdown import escape
from generator.solver.laws import Law
from generator.solver.steps import Inequality, Step, Valued, say
from generator.solver.working import Working


def validity_steps(working: Working, laws: Iterable[Law]) -> Iterator[Step]:
    for law in laws:
        for comparison in law.valid:
            holds = _holds(working, comparison)
            if not holds:
                working.caution(say("laws.caution", condition=escape(comparison.text), line=law.where.line))
            tested = [side for side in comparison.sides if side.free_symbols - working.problem.literals]
            phrase = say(
                "laws.valid",
                reason=None if law.is_sentence else law.reason,
                condition=Inequality(comparison.sides, comparison.relations),
                values=tuple(Valued(_named(working, side)) for side in tested),
                holds=holds,
            )
            yield Step("evaluation", phrase)


def _holds(working: Working, comparison: Comparison) -> bool:
    pairs = zip(comparison.sides, comparison.relations, comparison.sides[1:], strict=False)
    verdicts = [
        RELATIONS[relation](working.compare(*working.converter.sides(left, right)[:2]), 0)
        for left, relation, right in pairs
    ]
    return all(verdicts)


def _named(working: Working, side: Expr) -> Symbol:
    return side if side.is_Symbol else working.value_of(side, say("laws.for_range"))
