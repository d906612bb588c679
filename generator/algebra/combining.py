"""Puts one relation into another, and tidies the result as by hand."""

from collections.abc import Callable

from sympy import Add, Expr, Mul, Pow, S, Symbol

from generator.algebra.layout import Power, Product, Quotient, Sum, is_negated, negated
from generator.algebra.terms import (
    Term,
    difference,
    gathered,
    multiplied_out,
    positive_first,
    product_of,
    without_divisors,
)


def put_in(expr: Expr, symbol: Symbol, formula: Expr) -> Expr:
    """Each term that it enters comes over one fraction bar, with like factors cancelled."""
    if expr == symbol or not expr.has(symbol):
        return formula if expr == symbol else expr
    if is_negated(expr):
        return -put_in(-expr, symbol, formula)
    if isinstance(expr, Add | Sum):
        return Sum(*sorted((put_in(term, symbol, formula) for term in expr.args), key=is_negated))
    if not isinstance(expr, Mul | Product | Quotient) or not (term := Term.of(expr)).factors:
        return expr.func(*(put_in(arg, symbol, formula) for arg in expr.args))
    factors = (_raised(put_in(base, symbol, formula), power) for base, power in term.factors)
    return (Term(term.ratio) * product_of(factors)).expr


def separated(left: Expr, right: Expr, symbol: Symbol, opened: set[Symbol]) -> tuple[Expr, Expr] | None:
    """As f(symbol) = constant, such as r ln(r/a) = c. Brackets that hold the `opened` symbols may cancel."""
    terms, held = difference(left, right), {symbol}
    for _ in range(2):
        terms = multiplied_out(without_divisors(terms, held), held)
    groups = gathered(multiplied_out(terms, opened), held)
    if len(groups) != 2:
        return None
    (one, first), (other, second) = sorted(groups.items(), key=lambda group: -len(group[0]))
    return (Term(S.One, one) / Term(S.One, other)).expr, (-second / first).expr


def with_positive_differences(expr: Expr, is_negative: Callable[[Expr], bool]) -> Expr:
    """(a - b)/(c - d) as (b - a)/(d - c), where both differences are negative."""
    term = Term.of(expr)
    turned = [
        base
        for base, power in term.factors
        if isinstance(base, Sum) and abs(power) == 1 and is_negative(base)
    ]
    if not turned or len(turned) % 2:
        return expr
    factors = ((positive_first(negated(x).args) if x in turned else x, power) for x, power in term.factors)
    return Term(term.ratio, tuple(factors)).expr


def _raised(base: Expr, power: Expr) -> Term:
    if not power.is_Integer or not isinstance(base, Mul | Product | Quotient | Pow | Power):
        return Term(S.One, ((base, power),))
    term = Term.of(base)
    return Term(term.ratio**power, tuple((each, own * power) for each, own in term.factors))
