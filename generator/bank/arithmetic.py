"""Rough values of expressions. Machine numbers overflow at once where SymPy would work for ever."""

import cmath
import math
from collections.abc import Callable, Mapping

from sympy import Expr, Symbol

from generator.algebra.functions import numerical

_OPERATIONS: dict[str, Callable[..., complex]] = {
    "Add": lambda *terms: sum(terms),
    "Mul": lambda *factors: math.prod(factors),
    "Pow": pow,
    "Abs": abs,
    "Max": lambda *values: max(value.real for value in values),
    "Min": lambda *values: min(value.real for value in values),
}


def estimate(expr: Expr, values: Mapping[Symbol, float]) -> complex:
    """Not a number where the expression has no finite value."""
    if expr.is_Symbol:
        return complex(values[expr])
    try:
        if not expr.args:
            return complex(expr)
        name = type(expr).__name__
        operation = _OPERATIONS.get(name) or getattr(cmath, name, None)
        arguments = [estimate(arg, values) for arg in expr.args]
        if operation is None and expr.is_Function:
            return complex(numerical(name)(*(abs(argument) for argument in arguments)))
        return complex(operation(*arguments) if operation else math.nan)
    except (ArithmeticError, ValueError):
        return complex(math.nan)
