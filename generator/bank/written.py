"""Builds a formula as its author wrote it: in the same order, with the same brackets and fraction bars."""

import ast
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import sympy
from sympy import Expr

from generator.algebra.layout import Power, Product, Quotient, Sum, is_negated


@dataclass(frozen=True)
class AsWritten:
    """Of a syntax tree that is known to be sound."""

    operand: Callable[[str], Expr]
    call: Callable[[str, Sequence[Expr]], Expr]

    def __call__(self, node: ast.expr) -> Expr:
        match node:
            case ast.Name(id=name):
                return self.operand(name)
            case ast.UnaryOp(op=sign, operand=operand):
                return -self(operand) if isinstance(sign, ast.USub) else self(operand)
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as sign, right=right):
                return Sum(self(left), -self(right) if isinstance(sign, ast.Sub) else self(right))
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                base, exponent = self(left), _as_fraction(self(right))
                return sympy.exp(exponent) if base is sympy.E else Power(base, exponent)
            case ast.Call(func=ast.Name(id=name), args=arguments):
                return self.call(name, [self(argument) for argument in arguments])
        return self._product(node)

    def _product(self, node: ast.expr) -> Expr:
        """f*L/D*rho*V^2/2 is two fractions side by side, and a/b/c is one."""
        fractions: list[tuple[list[Expr], list[Expr]]] = []
        sign = 1
        for divides, factor in self._factors(node):
            if is_negated(factor):
                sign, factor = -sign, -factor
            if not divides and (not fractions or fractions[-1][1]):
                fractions.append(([], []))
            fractions[-1][divides].extend(factor.args if isinstance(factor, Product) else [factor])
        return sign * Product(*(f for top, bottom in fractions for f in _fraction(top, bottom)))

    def _factors(self, node: ast.expr) -> Iterator[tuple[bool, Expr]]:
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
            yield from self._factors(node.left)
            yield isinstance(node.op, ast.Div), self(node.right)
        else:
            yield False, self(node)


def _fraction(top: list[Expr], bottom: list[Expr]) -> list[Expr]:
    above, below = (sorted(side, key=_rank) for side in (top, bottom))
    return [Quotient(Product(*above), Product(*below))] if below else above


def _rank(factor: Expr) -> int:
    """Numbers lead, and sin θ a would read as the sine of θa."""
    return 0 if factor.is_Number else 2 if factor.is_Function and factor.args[0].is_Symbol else 1


def _as_fraction(exponent: Expr) -> Expr:
    if is_negated(exponent):
        return -_as_fraction(-exponent)
    is_fraction = isinstance(exponent, Quotient) and all(arg.is_Integer for arg in exponent.args)
    return sympy.Rational(*exponent.args) if is_fraction else exponent
