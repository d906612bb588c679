"""Turns a profile in symbols into one in numbers: T(x) = 80 - 280x."""

from collections import defaultdict

import sympy
from sympy import Add, Expr, Mul, S, Symbol

from generator.algebra.evaluation import compiled
from generator.algebra.layout import Sum, plain
from generator.bank.dimensions import NUMBER
from generator.solver.ledger import order
from generator.solver.steps import NumericProfile
from generator.solver.working import Working
from generator.topics.bodies.model import TEMPERATURE_VARIABLE


def numeric_profile(
    working: Working, name: Expr, formula: Expr, variable: Symbol, ends: tuple[Expr, Expr]
) -> NumericProfile:
    collapser = _Collapser(working, variable)
    collapsed = collapser.collapse(plain(formula))
    return NumericProfile(
        name, TEMPERATURE_VARIABLE, formula, collapsed, collapser.coefficients, variable, ends
    )


class _Collapser:
    def __init__(self, working: Working, variable: Symbol) -> None:
        self.working = working
        self.variable = variable
        self.coefficients: dict[Symbol, Expr] = {}

    def collapse(self, expr: Expr) -> Expr:
        gathered: dict[Expr, list[Expr]] = defaultdict(list)
        for term in self._terms(expr):
            coefficient, shape = term.as_independent(self.variable, as_Add=False)
            gathered[shape].append(coefficient)
        shapes = sorted(
            gathered, key=lambda shape: (shape != 1, shape.has(sympy.Function), shape.count_ops(), str(shape))
        )
        return Sum(*(self._number(Add(*gathered[shape])) * self._shape(shape) for shape in shapes))

    def _terms(self, expr: Expr) -> list[Expr]:
        """Multiplied out, but only as far as the variable reaches."""
        if not expr.has(self.variable):
            return [expr]
        if expr.is_Add:
            return [term for arg in expr.args for term in self._terms(arg)]
        if expr.is_Pow and expr.base.is_Add and expr.exp.is_Integer and 1 < expr.exp < 9:
            factors = [expr.base] * int(expr.exp)
        elif expr.is_Mul:
            factors = list(expr.args)
        else:
            return [expr]
        products = [S.One]
        for factor in factors:
            products = [product * term for product in products for term in self._terms(factor)]
        return products

    def _shape(self, expr: Expr) -> Expr:
        if expr.is_Atom and (expr == self.variable or expr.is_number):
            return expr
        if expr.is_Mul:
            return Mul(*map(self._shape, expr.args))
        if isinstance(expr, sympy.Integral) or (isinstance(expr, sympy.log) and expr.args[0].is_Mul):
            return expr
        return expr.func(*(arg if arg.is_Number else self.collapse(arg) for arg in expr.args))

    def _number(self, coefficient: Expr) -> Expr:
        """A positive number with its sign in front; nothing at all where it is 0 or 1."""
        value = compiled(coefficient)
        sign, is_one = self.working.branch(lambda v: (order(value(v), 0), order(abs(value(v)), 1) == 0))
        if is_one or sign == 0:
            return S(sign)
        symbol = self.working.compute(self.working.symbol(NUMBER, ""), compiled(sign * coefficient))
        self.coefficients[symbol] = sign * coefficient
        return sign * symbol
