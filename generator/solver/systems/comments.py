"""What a student's numbers mean: what an answer is mostly made of, and which given it depends on most."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

import numpy as np
from sympy import Symbol

from generator.algebra.evaluation import Formula, Values, compiled
from generator.algebra.layout import Procedure
from generator.algebra.terms import addends
from generator.bank import dimensions as dim
from generator.bank.unit_names import NAMED_UNITS
from generator.bank.units import factors_of, unit_of
from generator.solver.laws import Law
from generator.solver.steps import MeaningOf, Phrase, SignOf, Valued, say
from generator.solver.systems.assembly import Assembly
from generator.solver.systems.search import slopes
from generator.solver.working import Working

_PERCENT = unit_of([(NAMED_UNITS["%"], Fraction(1))])
# Of constants of nature, which nobody can change.
_FIXED = (
    dim.LENGTH / dim.TIME**2,
    dim.HEAT_FLUX / dim.TEMPERATURE**4,
    dim.ENERGY / dim.SUBSTANCE / dim.TEMPERATURE,
)


def comments(working: Working, assembly: Assembly, answer: Symbol) -> Iterator[Phrase]:
    found = [symbol for symbol in assembly.system.found if symbol in working.sources([answer])]
    answer = answer if answer in found or not found else found[-1]
    blocks = assembly.system.blocks_behind([answer])
    laws = [law for block in blocks for law in assembly.system.laws_of(block)]
    unknowns = [symbol for block in blocks for symbol in block.unknowns]
    if not laws or any(side.has(Procedure) for law in laws for side in (law.left, law.right)):
        return
    yield from _largest_share(working, laws)
    yield from _strongest_given(working, assembly, laws, unknowns, answer)


def _largest_share(working: Working, laws: Sequence[Law]) -> Iterator[Phrase]:
    for law in reversed(laws):
        whole, terms = (
            (law.left, addends(law.right)) if law.left.is_Symbol else (law.right, addends(law.left))
        )
        named = {whole, *terms}
        is_plain_sum = len(terms) > 1 and all(each.is_Symbol and each in working.shown for each in named)
        if not is_plain_sum or named & working.temperatures or any(working.compare(t) <= 0 for t in terms):
            continue
        sizes = [compiled(working.converter.for_symbol(term, whole)) for term in terms]
        largest = working.branch(partial(_largest, sizes))
        total = compiled(whole)
        share = working.compute(working.like(None, _PERCENT), partial(_percentage, sizes[largest], total))
        yield say(
            "laws.share", part=_subject(terms[largest]), whole=_subject(whole), share=Valued(share, True, 2)
        )
        return


def _largest(sizes: Sequence[Formula], values: Values) -> int:
    return int(np.argmax([size(values) for size in sizes]))


def _percentage(part: Formula, whole: Formula, values: Values) -> float:
    return 100 * part(values) / whole(values)


def _strongest_given(
    working: Working, assembly: Assembly, laws: Sequence[Law], unknowns: Sequence[Symbol], answer: Symbol
) -> Iterator[Phrase]:
    """Differentiating the laws gives every unknown's response: ∂x/∂g = −(∂F/∂x)⁻¹ ∂F/∂g."""
    used = frozenset().union(*(law.symbols for law in laws)) - working.problem.literals - working.temperatures
    free = [g for g in working.problem.givens if g.quantity.symbol in used and g.role == "known"]
    free = [given for given in free if given.quantity.dimension not in _FIXED]
    measured = [given for given in free if given.quantity.dimension != dim.NUMBER]
    givens = [given.quantity.symbol for given in [given for given in free if given.choices] or measured]
    is_point, key = answer in working.temperatures, f"#responses of {answer.name}"
    degree = unit_of(factors_of(working.unit_of(answer)))

    def strongest(values: Values) -> int | None:
        """Also keeps the response to it: in degrees, or in per cent of the answer."""
        in_si = assembly.in_si(values)
        sizes = [abs(in_si[symbol.name]) or 1 for symbol in unknowns]
        matrix = slopes(
            laws, [*unknowns, *givens], in_si, [*sizes, *(in_si[symbol.name] for symbol in givens)]
        )
        if not (givens and in_si[answer.name] and np.isfinite(matrix).all()):
            return None
        responses = np.linalg.lstsq(matrix[:, : len(laws)], -matrix[:, len(laws) :])[0][
            unknowns.index(answer)
        ]
        strengths = np.abs(responses).round(5)
        # That an answer is proportional to a given is seen at a glance, so a fair second tells more.
        index = int(np.argmax(np.where((strengths == 1) & (not is_point), 0.2, strengths)))
        scale = in_si[answer.name] / 100 / degree.scale if is_point else np.sign(in_si[answer.name])
        values[key] = float(f"{responses[index] * scale:.6g}")
        return index if abs(responses[index]) > 1e-6 else None

    if (index := working.branch(strongest)) is not None:
        change = working.compute(working.like(None, degree if is_point else _PERCENT), lambda v: abs(v[key]))
        yield say(
            "laws.sensitivity",
            given=_subject(givens[index]),
            answer=_subject(answer),
            change=Valued(change, True, 2),
            sign=SignOf(Symbol(key)),
            is_proportional=not is_point and working.branch(lambda v: abs(abs(v[key]) - 1) < 2e-5),
            answer_sign=SignOf(answer) if not is_point else 1,
        )


def _subject(symbol: Symbol) -> Phrase:
    return say("laws.subject", meaning=MeaningOf(symbol), symbol=symbol)
