"""Turns a line of a derivation around, in SymPy's form. For a law as it was written, see `rearranging`."""

from collections.abc import Callable, Iterator

import sympy
from sympy import Add, Dummy, Expr, Mul, Symbol, log

from generator.algebra.layout import Binding, Product, Quotient, Sum, is_negated, negated, plain, size

_INVERSES: dict[type, Callable[[Expr], Expr]] = {
    sympy.exp: log,
    sympy.log: sympy.exp,
    sympy.sinh: sympy.asinh,
    sympy.cosh: sympy.acosh,
    sympy.tanh: sympy.atanh,
    sympy.sin: sympy.asin,
    sympy.cos: sympy.acos,
    sympy.tan: sympy.atan,
    sympy.erf: sympy.erfinv,
    sympy.erfc: sympy.erfcinv,
}


def isolate(left: Expr, right: Expr, symbol: Symbol) -> Expr | None:
    """Solve for a symbol by undoing one operation at a time, or by gathering it if it enters linearly."""
    if right.has(symbol) and not left.has(symbol):
        left, right = right, left
    while left != symbol and not right.has(symbol) and (undone := _undo(left, right, symbol)):
        left, right = undone
    if left == symbol and not right.has(symbol):
        return right.replace(sympy.Abs, lambda inside: inside)  # from √(D²); callers check the value
    return _solve_linear(plain(left) - plain(right), symbol)


def rearrangements(left: Expr, right: Expr, symbol: Symbol) -> Iterator[Expr]:
    """Every closed form found. A power or a quadratic has several, and the numbers must choose."""
    if (formula := isolate(left, right, symbol)) is not None:
        yield formula
        return
    if (
        left.has(Binding, sympy.Integral)
        or right.has(Binding, sympy.Integral)
        or size(left) + size(right) > 24
    ):
        return
    sides = sorted((plain(left), plain(right)), key=lambda side: side.has(symbol))
    positive = Dummy(positive=True)
    scale, power = sympy.expand_power_base(sides[1].xreplace({symbol: positive})).as_independent(
        positive, as_Add=False
    )
    if not sides[0].has(symbol) and power.is_Pow and power.base == positive:
        yield sympy.Pow(Quotient(*(sides[0] / scale).as_numer_denom()), 1 / power.exp)
    numerator = sympy.together(sides[1] - sides[0]).as_numer_denom()[0]
    if numerator.is_polynomial(symbol) and sympy.degree(numerator, symbol) == 2:
        a, b, c = sympy.Poly(numerator, symbol).all_coeffs()
        vertex, product = sympy.factor(-b / (2 * a)), sympy.factor(c / a)
        if c == 0:
            yield 2 * vertex
        for sign in (1, -1) if c != 0 else ():
            yield Sum(*sorted((vertex, sign * sympy.sqrt(Sum(vertex**2, -product))), key=is_negated))


def quadratic_form(left: Expr, right: Expr, symbol: Symbol) -> tuple[Expr, Expr] | None:
    """The b and c of x² + bx + c = 0, if the equation is that and neither is zero."""
    difference = plain(left) - plain(right)
    if difference.has(Binding, sympy.Integral) or difference.count_ops() > 60:
        return None
    numerator = sympy.together(difference).as_numer_denom()[0]
    if not numerator.is_polynomial(symbol) or sympy.degree(numerator, symbol) != 2:
        return None
    a, b, c = sympy.Poly(numerator, symbol).all_coeffs()
    return None if 0 in (b, c) else (sympy.factor(b / a), sympy.factor(c / a))


def _undo(left: Expr, right: Expr, symbol: Symbol) -> tuple[Expr, Expr] | None:
    holding = [arg for arg in left.args if arg.has(symbol)]
    if len(holding) != 1 or isinstance(left, Binding):
        return None
    inner, rest = holding[0], [arg for arg in left.args if not arg.has(symbol)]
    if isinstance(left, Add | Sum):
        if is_negated(inner):
            return -inner, Sum(*rest, negated(right))
        return inner, Sum(*sorted((right, *map(negated, rest)), key=is_negated))
    if isinstance(left, Quotient):
        return inner, rest[0] * right if inner is left.args[0] else _divided(rest[0], right)
    if isinstance(left, Mul | Product):
        if inner.is_Pow and is_negated(inner.exp) and not inner.exp.has(symbol):
            return 1 / inner, _divided(Mul(*rest), right)
        return inner, _divided(right, Mul(*rest))
    if left.is_Pow:
        return (
            (inner, right ** (1 / left.exp)) if inner is left.base else (inner, log(right) / log(left.base))
        )
    return (inner, _INVERSES[left.func](right)) if left.func in _INVERSES else None


def _divided(top: Expr, bottom: Expr) -> Expr:
    def opened(expr: Expr) -> Expr:
        if isinstance(expr, Quotient):
            return opened(expr.args[0]) / opened(expr.args[1])
        return Mul(*map(opened, expr.args)) if isinstance(expr, Product) else expr

    return opened(top) / opened(bottom)


def _solve_linear(difference: Expr, symbol: Symbol) -> Expr | None:
    if difference.has(Binding, sympy.Integral) or difference.count_ops() > 60:
        return None
    numerator = sympy.together(difference).as_numer_denom()[0]
    if not numerator.is_polynomial(symbol) or sympy.degree(numerator, symbol) != 1:
        return None
    slope, constant = sympy.Poly(numerator, symbol).all_coeffs()
    solution = sympy.factor(-constant) / sympy.factor(slope)
    sums = [factor for factor in Mul.make_args(solution) if factor.is_Add]
    if is_negated(solution) and sums:
        return Mul(-solution / sums[0], Sum(*sorted(Add.make_args(-sums[0]), key=is_negated)))
    return solution
