"""Tests each law's range of validity in a student's numbers, once they have converged."""

from collections.abc import Iterable, Iterator, Sequence

from sympy import Expr, Symbol

from generator.bank import dimensions as dim
from generator.bank.problem import RELATIONS, Comparison
from generator.markup.markdown import escape
from generator.solver.laws import Law
from generator.solver.steps import Inequality, Step, Valued, say
from generator.solver.working import Working

_NEVER_NEGATIVE = (dim.MASS, dim.TIME, dim.AREA, dim.DENSITY, dim.CONDUCTIVITY, dim.FILM_COEFFICIENT)


def validity_steps(working: Working, laws: Iterable[Law]) -> Iterator[Step]:
    for law in laws:
        for comparison in law.valid:
            holds = _holds(working, comparison)
            if not holds:
                working.caution(say("laws.caution", condition=escape(comparison.text), line=law.where.line))
            tested = [side for side in comparison.sides if side.free_symbols - working.problem.literals]
            phrase = say(
                "laws.valid",
                title=law.reason if law.reason and law.reason.key != "laws.reason" else None,
                condition=Inequality(comparison.sides, comparison.relations),
                values=tuple(Valued(_named(working, side)) for side in tested),
                holds=holds,
            )
            yield Step("evaluation", phrase)


def caution_at_negatives(working: Working, symbols: Sequence[Symbol], laws: Sequence[Law]) -> None:
    """A negative mass comes from a slip of sign, unless it is defined outright or called a change."""
    for given in working.problem.givens if laws else ():
        symbol, quantity = given.quantity.symbol, given.quantity
        if symbol not in symbols or given.between or quantity.dimension not in _NEVER_NEGATIVE:
            continue
        is_meant = "delta" in quantity.latex.lower() or any(law.is_explicit_for(symbol) for law in laws)
        if not is_meant and working.compare(symbol) < 0:
            working.caution(say("laws.negative", name=escape(given.name), line=laws[0].where.line))


def _holds(working: Working, comparison: Comparison) -> bool:
    pairs = zip(comparison.sides, comparison.relations, comparison.sides[1:], strict=False)
    verdicts = [
        RELATIONS[relation](working.compare(*working.converter.sides(left, right)[:2]), 0)
        for left, relation, right in pairs
    ]
    return all(verdicts)


def _named(working: Working, side: Expr) -> Symbol:
    return side if side.is_Symbol else working.value_of(side, say("laws.for_range"))
