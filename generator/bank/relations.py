"""Reads an equation or a range of validity, for a topic that states laws."""

from dataclasses import dataclass

from sympy import Add, Expr, S, Symbol, preorder_traversal

from generator.algebra.layout import Power, plain
from generator.algebra.terms import Term, addends
from generator.bank.dimensions import NUMBER, TEMPERATURE
from generator.bank.expressions import Formula
from generator.bank.formulas import dimension_in, fixed_amounts, readings_of, units_in
from generator.bank.imbalance import likely_slip, missing_factor
from generator.bank.problem import Comparison
from generator.bank.scope import Scope
from generator.bank.systems import describe
from generator.bank.temperatures import shift_of
from generator.errors import InputError, Location
from generator.spelling import listed, quoted

Sides = tuple[Expr, Expr]


@dataclass(frozen=True)
class Equation:
    left: Expr
    right: Expr
    where: Location
    stated: Sides | None = None  # as it was typed, where it had to be put another way for its units' sake


def read_equation(scope: Scope, formula: Formula) -> Equation:
    typed = formula.written[0], formula.written[1]
    sides = _with_ratios(scope, formula, typed)
    _check_balance(scope, formula, *sides)
    amounts = _amounts(scope, formula, plain(sides[0]) - plain(sides[1]))
    left, right, *stated = (side.xreplace(amounts) for side in (*sides, *typed))
    _refuse_added_temperatures(scope, formula, plain(left) - plain(right))
    scope.relate(left, right, formula.where)
    return Equation(left, right, formula.where, None if sides == typed else (stated[0], stated[1]))


def read_comparison(scope: Scope, formula: Formula) -> Comparison:
    amounts: dict[Symbol, Symbol] = {}
    for left, right in zip(formula.written, formula.written[1:], strict=False):
        _check_balance(scope, formula, left, right)
        amounts = _amounts(scope, formula, plain(left) - plain(right), known=amounts) | amounts
    sides = tuple(side.xreplace(amounts) for side in formula.written)
    return Comparison(" ".join(formula.text.split()), sides, formula.relations)


def _check_balance(scope: Scope, formula: Formula, left: Expr, right: Expr) -> None:
    one, other = (dimension_in(scope, formula, plain(side)) for side in (left, right))
    if one != other and not (left.is_zero or right.is_zero):
        cause = (
            f"The units of {quoted(formula.text)} do not balance: "
            f"the left side is {describe(one)}, and the right side is {describe(other)}."
        )
        raise InputError(
            cause, likely_slip(scope, formula) or missing_factor(formula, one, other), formula.where
        )


def _amounts(
    scope: Scope, formula: Formula, gap: Expr, known: dict[Symbol, Symbol] | None = None
) -> dict[Symbol, Symbol]:
    """A given for each quantity that is written out. Both sides are alike, so their gap is a difference."""
    points = readings_of(scope, formula, gap, {0})[0]
    terms = {
        term.as_coeff_Mul()[1]
        for part in preorder_traversal(gap)
        for term in Add.make_args(part)
        if part.is_Add
    }
    for symbol, unit in units_in(formula, set(formula.amounts)).items():
        if unit.offset and gap.has(symbol) and symbol not in terms:
            cause = (
                f"In {quoted(formula.text)} it is unclear whether a value in {unit.text} is a temperature "
                "or a difference."
            )
            raise InputError(
                cause, "Name it under 'given', with 'difference: true' if it is one.", formula.where
            )
    if shift_of(gap, scope.points | points) != 0:
        scope.needs_absolute = True
    return fixed_amounts(scope, formula, points, gap.free_symbols - (known or {}).keys())


def _refuse_added_temperatures(scope: Scope, formula: Formula, gap: Expr) -> None:
    """T_2 = T_1 + rise is wrong by 273 K if `rise` is taken for a temperature on its scale."""
    terms = [term.as_coeff_Mul() for term in Add.make_args(gap) if term.free_symbols & scope.points]
    are_bare = all(abs(factor) == 1 and symbol.is_Symbol for factor, symbol in terms)
    if (
        len(terms) > 1
        and are_bare
        and sum(factor for factor, _ in terms)
        and dimension_in(scope, formula, gap) == TEMPERATURE
    ):
        names = listed(sorted(symbol.name for _, symbol in terms))
        cause = f"{quoted(formula.text)} adds temperatures that are points on a scale: {names}."
        raise InputError(cause, "Mark each one that is a difference with 'difference: true'.", formula.where)


def _with_ratios(scope: Scope, formula: Formula, sides: Sides) -> Sides:
    """No unit can be raised to a power that varies, so p₁V₁ⁿ = p₂V₂ⁿ is read as p₁/p₂ = (V₂/V₁)ⁿ."""
    if any(len(addends(side)) != 1 for side in sides):
        return sides
    bases: dict[Expr, Term] = {}
    rest = ratio = Term.of(sides[0]) / Term.of(sides[1])
    for factor, power in ratio.factors:
        is_varying = isinstance(factor, Power) and bool(factor.args[1].free_symbols) and abs(power) == 1
        if is_varying and dimension_in(scope, formula, plain(factor.args[0])) != NUMBER:
            base, exponent = Term.of(factor.args[0]), factor.args[1]
            bases[exponent] = bases.get(exponent, Term()) * (Term() / base if power > 0 else base)
            rest /= Term(S.One, ((factor, power),))
    if not bases:
        return sides
    return rest.expr, Term(S.One, tuple((Power(base.expr, n), S.One) for n, base in bases.items())).expr
