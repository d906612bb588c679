"""The products that an equation needs to be plain numbers, which show what multiplies what."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import sympy
from sympy import Expr, Symbol, preorder_traversal

from generator.algebra.layout import plain
from generator.bank.dimensions import Unit
from generator.bank.problem import Part
from generator.bank.scope import Scope


@dataclass(frozen=True)
class Ratio:
    """Of two terms of a sum; or a function's argument."""

    number: float  # its size, without π
    power_of_pi: float
    powers: Mapping[Symbol, float]
    is_angle: bool = False  # the argument of sin, cos or tan


def ratios_in(left: Expr, right: Expr) -> Iterator[Ratio]:
    """A sum inside a product counts as its first term."""
    for part in preorder_traversal(gap_between(left, right)):
        if part.is_Add:
            yield from (_ratio(one / other) for one, other in combinations(map(_leading, part.args), 2))
        elif part.is_Function:
            is_angle = isinstance(part, sympy.sin | sympy.cos | sympy.tan)
            yield from (_ratio(_leading(argument), is_angle) for argument in part.args)


def units_of(scope: Scope, parts: Sequence[Part]) -> dict[Symbol, Unit | None]:
    """The author's unit, if any, for each quantity that a relation may hold."""
    answers = {part.quantity.symbol: part.unit for part in parts if part.quantity and part.ask.of is not None}
    return answers | {symbol: each.unit for symbol, each in (scope.givens | scope.derived).items()}


def gap_between(left: Expr, right: Expr) -> Expr:
    return plain(left) - plain(right)


def _leading(expr: Expr) -> Expr:
    return expr.replace(lambda part: part.is_Add, lambda part: part.args[0])


def _ratio(product: Expr, is_angle: bool = False) -> Ratio:
    powers: dict[Expr, float] = {}

    def collect(expr: Expr, power: float) -> None:
        if expr.is_Mul:
            for factor in expr.args:
                collect(factor, power)
        elif expr.is_Pow and expr.exp.is_Number:
            collect(expr.base, power * float(expr.exp))
        else:
            powers[expr] = powers.get(expr, 0) + power

    number, rest = product.as_coeff_Mul()
    collect(rest, 1)
    symbols = {base: power for base, power in powers.items() if base.is_Symbol and power}
    return Ratio(abs(float(number)), powers.get(sympy.pi, 0), symbols, is_angle)
