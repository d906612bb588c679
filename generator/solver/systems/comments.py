"""What a student's numbers mean: what an answer is mostly made of, and which given it depends on most."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial

import numpy as np
from sympy import Expr, Function, Symbol, preorder_traversal

from generator.algebra.evaluation import Values, compiled
from generator.algebra.layout import Procedure, Quotient, Sum, is_negated, size
from generator.bank import dimensions as dim
from generator.bank.problem import Given
from generator.bank.unit_names import NAMED_UNITS
from generator.bank.units import factors_of, unit_of
from generator.solver.laws import Law
from generator.solver.steps import MeaningOf, Phrase, SignOf, Valued, say
from generator.solver.systems.assembly import Assembly
from generator.solver.systems.search import slopes
from generator.solver.working import Working

_LONGEST_WHOLE = 3  # symbols, for a sentence to quote it
_MOST_RESPONSE = 25  # per cent or degrees, beyond which a slope is no fair estimate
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
    yield from _largest_share(working, assembly, laws)
    for givens in _candidates(working, laws):
        if phrase := _strongest_given(working, assembly, laws, unknowns, answer, givens):
            yield phrase
            return


def _largest_share(working: Working, assembly: Assembly, laws: Sequence[Law]) -> Iterator[Phrase]:
    sums = (each for law in reversed(laws) for each in _sums(law))
    for whole, terms in (each for each in sums if _has_shares(working, each[1])):
        if (largest := working.branch(partial(_largest, assembly, terms))) is not None:
            share = working.compute(working.like(None, _PERCENT), partial(_share, assembly, terms, largest))
            part, modes = terms[largest], [_mode(working, term) for term in terms]
            yield say(
                "laws.share",
                part=_subject(part),
                mode=modes[largest] if modes.count(modes[largest]) == 1 else None,
                whole=_subject(whole),
                whole_symbol=whole,
                meanings=(_meaning(part), _meaning(whole)),
                share=Valued(share, True, 2),
                rest=_subject(terms[1 - largest]) if len(terms) == 2 else None,
                other_mode=modes[1 - largest] if len(terms) == 2 and modes[0] != modes[1] else None,
            )
            return


def _sums(law: Law) -> Iterator[tuple[Expr, list[Expr]]]:
    """Each with what it adds up to: a side of the law, or fractions that are added inside it."""
    for side, other in ((law.right, law.left), (law.left, law.right)):
        if isinstance(side, Sum) and 0 < size(other) <= _LONGEST_WHOLE and not isinstance(other, Sum):
            yield other, list(side.args)
    is_a_correlation = law.right.has(Function)
    for inner in (node for term in law.terms for node in preorder_traversal(term) if isinstance(node, Sum)):
        if all(isinstance(term, Quotient) for term in inner.args) and not is_a_correlation:
            yield inner, list(inner.args)


def _has_shares(working: Working, terms: Sequence[Expr]) -> bool:
    """Each term must have a name, or be as short as 1/h."""
    return all(
        (term.is_Symbol and term not in working.temperatures)
        or (isinstance(term, Quotient) and size(term) and all(side.is_Atom for side in term.args))
        or (_mode(working, term) and not is_negated(term))
        for term in terms
    )


def _mode(working: Working, term: Expr) -> Phrase | None:
    """Of heat transfer, for a rate that is written out."""
    symbols = term.free_symbols if len(term.free_symbols & working.temperatures) == 2 else ()
    kinds = {(working.quantities[x].dimension, x.name[0]) for x in symbols}
    if any(dimension == dim.HEAT_FLUX / dim.TEMPERATURE**4 for dimension, _ in kinds):
        return say("laws.radiation")
    return say("laws.convection") if (dim.FILM_COEFFICIENT, "h") in kinds else None


def _sizes(assembly: Assembly, terms: Sequence[Expr], values: Values) -> list[float]:
    in_si = assembly.in_si(values)
    return [compiled(term)(in_si) for term in terms]


def _largest(assembly: Assembly, terms: Sequence[Expr], values: Values) -> int | None:
    """None unless all are positive, and one of them stands out without being the whole."""
    sizes = _sizes(assembly, terms, values)
    second, first = sorted(sizes)[-2:]
    return sizes.index(first) if min(sizes) > 0 and 1.02 * second < first < 0.994 * sum(sizes) else None


def _share(assembly: Assembly, terms: Sequence[Expr], index: int, values: Values) -> float:
    sizes = _sizes(assembly, terms, values)
    return 100 * sizes[index] / sum(sizes)


def _candidates(working: Working, laws: Sequence[Law]) -> Iterator[list[Symbol]]:
    """Givens to change by one per cent; failing those, temperatures to change by one degree."""
    used = frozenset().union(*(law.symbols for law in laws)) - working.problem.literals
    free = [g for g in working.problem.givens if g.quantity.symbol in used and g.role == "known"]
    free = [given for given in free if not _is_a_constant(given) and given.unit.text not in ("°", "rad")]
    for are_points in (False, True):
        alike = [given for given in free if given.quantity.is_point == are_points]
        measured = [g for g in alike if g.quantity.dimension != dim.NUMBER or g.unit == _PERCENT]
        if chosen := [given for given in alike if given.choices] or measured:
            yield [given.quantity.symbol for given in chosen]


def _strongest_given(
    working: Working,
    assembly: Assembly,
    laws: Sequence[Law],
    unknowns: Sequence[Symbol],
    answer: Symbol,
    givens: Sequence[Symbol],
) -> Phrase | None:
    """Differentiating the laws gives every unknown's response: ∂x/∂g = −(∂F/∂x)⁻¹ ∂F/∂g."""
    is_point, key = answer in working.temperatures, f"#response to {givens[0].name}"
    degree = unit_of(factors_of(working.unit_of(answer)))
    by_degrees = givens[0] in working.temperatures
    step = unit_of(factors_of(working.unit_of(givens[0]))) if by_degrees else _PERCENT

    def strongest(values: Values) -> int | None:
        """Also keeps the response to it: in degrees, or in per cent of the answer."""
        in_si = assembly.in_si(values)
        sizes = [abs(in_si[symbol.name]) or 1 for symbol in unknowns]
        sizes += [100 * step.scale * (1 if by_degrees else in_si[symbol.name]) for symbol in givens]
        matrix = slopes(laws, [*unknowns, *givens], in_si, sizes)
        if not (in_si[answer.name] and np.isfinite(matrix).all()):
            return None
        solved = np.linalg.lstsq(matrix[:, : len(laws)], -matrix[:, len(laws) :])[0]
        scale = in_si[answer.name] / 100 / degree.scale if is_point else np.sign(in_si[answer.name])
        responses = solved[unknowns.index(answer)] * scale
        # A round response only restates an exponent, which is seen at a glance.
        responses[(responses.round(6) == responses.round(2)) & (not by_degrees or is_point)] = 0
        index = int(np.argmax(np.abs(responses).round(5)))
        values[key] = float(f"{responses[index]:.6g}")
        return index if (0.01 if is_point else 0.2) <= abs(values[key]) <= _MOST_RESPONSE else None

    if (index := working.branch(strongest)) is None:
        return None
    change = working.compute(working.like(None, degree if is_point else _PERCENT), lambda v: abs(v[key]))
    return say(
        "laws.sensitivity",
        step=Valued(working.fixed(1, step), alone=True),
        given=_subject(givens[index]),
        answer=_subject(answer),
        change=Valued(change, True, 2),
        sign=SignOf(Symbol(key)),
        answer_sign=SignOf(answer) if not is_point else 1,
        is_a_percentage=any(
            g.unit == _PERCENT and g.quantity.symbol == answer for g in working.problem.givens
        ),
    )


def _is_a_constant(given: Given) -> bool:
    is_called_one = "constant" in (given.quantity.meaning or "") or given.name in ("C", "C_1", "C_2")
    return given.quantity.dimension in _FIXED or (is_called_one and not given.choices)


def _subject(expr: Expr) -> Phrase:
    return say("laws.subject", meaning=_meaning(expr), symbol=expr)


def _meaning(expr: Expr) -> MeaningOf | str:
    return MeaningOf(expr) if expr.is_Symbol else ""
