"""Whether a speed in rpm counts revolutions or stands for an angular speed, which is 2π times as large."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import Expr, Mul, Symbol, pi, preorder_traversal

from generator.algebra.layout import plain
from generator.bank.dimensions import ENERGY, LENGTH, Unit
from generator.bank.problem import Part
from generator.bank.scope import Scope
from generator.bank.units import counts_turns, symbols_in

_ANGULAR_NAMES = re.compile(r"(?:omega|Omega|ω|Ω|w|alpha|α|theta|θ|phi|φ)(?:_.*|\d*)")


def settle_revolutions(scope: Scope, parts: Sequence[Part]) -> list[Part]:
    """P = Tω and P = 2πNT are both right, so the formulas have to say which is meant."""
    angular = {symbol for symbol, given in scope.givens.items() if "rad" in symbols_in(given.unit)}
    for symbol, given in scope.givens.items():
        if counts_turns(given.unit) and _is_angular(scope, symbol, given.unit):
            scope.givens[symbol] = replace(given, unit=_in_radians(given.unit))
            angular.add(symbol)
    for symbol, derived in scope.derived.items():
        if _ANGULAR_NAMES.fullmatch(symbol.name) or _is_like(derived.formula, angular):
            angular.add(symbol)
            scope.derived[symbol] = replace(derived, unit=derived.unit and _in_radians(derived.unit))
    return [
        replace(part, unit=_in_radians(part.unit)) if part.unit and _is_like(part.ask.of, angular) else part
        for part in parts
    ]


def _is_like(formula: Expr | None, angular: set[Symbol]) -> bool:
    return formula is not None and bool(formula.free_symbols & angular) and not formula.has(pi)


def _in_radians(unit: Unit) -> Unit:
    return (
        replace(unit, scale=unit.scale * math.tau) if counts_turns(unit) or unit.text.endswith("Hz") else unit
    )


def _is_angular(scope: Scope, symbol: Symbol, unit: Unit) -> bool:
    if _ANGULAR_NAMES.fullmatch(symbol.name):
        return True
    products = list(_products_with(scope, symbol))
    if any(product.has(pi) for product in products):
        return False
    beside = [scope.givens[s].unit for product in products for s in product.free_symbols if s in scope.givens]
    others = [each for each in beside if not counts_turns(each)]
    is_angular = any(
        "rad" in symbols_in(each)
        or each.dimension == LENGTH
        or (each.dimension == ENERGY and "·" in each.text)
        for each in others
    )
    if others:
        reading = "an angular speed, at 2π radians a revolution" if is_angular else "a count of revolutions"
        remedy = f"If that is wrong, {'write it in 1/min' if is_angular else 'call it omega'}."
        scope.file.warn(
            f"'{symbol.name}', in {unit.text}, is taken as {reading}.", remedy, scope.givens[symbol].where
        )
    return is_angular


def _products_with(scope: Scope, symbol: Symbol) -> Iterator[Expr]:
    """Each product that holds it. Where both sides of an equation are products, they count as one."""
    for left, right, _ in scope.relations:
        one, other = plain(left), plain(right)
        whole = one - other if one.is_Add or other.is_Add or other.is_zero else one / other
        yield from (part for part in preorder_traversal(whole) if isinstance(part, Mul) and part.has(symbol))
