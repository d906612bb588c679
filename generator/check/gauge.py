"""Puts numbers into a printed expression, derivatives and all, and says how far off the result may be."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from sympy import Expr, Integral, S, Symbol

from generator.algebra.evaluation import Formula, compiled
from generator.algebra.layout import At, Binding, Named, Slope

Point = Mapping[Symbol, float]

_PRECISION = 1e-6  # of the solver's values
_STEP = 1e-3  # of a finite difference, as a share of the variable's span
_RULES = [np.polynomial.legendre.leggauss(nodes) for nodes in (32, 20)]


class Rough(NamedTuple):
    value: float
    error: float = 0.0


@dataclass(frozen=True)
class Gauge:
    """Everything is in working units. What has no value comes out as NaN."""

    numbers: Mapping[Symbol, Rough]
    meanings: Mapping[Symbol, Expr]
    functions: Mapping[Symbol, Callable[[Point], Rough]]
    spans: Mapping[Symbol, tuple[float, float]]
    arguments: tuple[Symbol, ...]
    subject: Symbol | None
    temperatures: frozenset[Symbol]

    def __call__(self, expr: Expr, point: Point) -> Rough:
        return self._of(expr, point, with_error=True)

    def _of(self, expr: Expr, point: Point, with_error: bool = False) -> Rough:
        if expr.is_Symbol:
            return self._symbol(expr, point, with_error)
        if expr is S.Infinity:
            return Rough(math.inf)
        if isinstance(expr, At):
            return self._of(expr.args[0], self._moved(expr, point), with_error)
        if isinstance(expr, Slope):
            return self._slope(expr, point, with_error)
        if isinstance(expr, Integral) and not self._is_plain(expr):
            return self._integral(expr, point, with_error)
        formula, parts = _skeleton(expr)
        inputs = {name: self._of(part, point, with_error) for name, part in parts.items()}
        values = {name: each.value for name, each in inputs.items()}
        if any(map(math.isnan, values.values())):
            return Rough(math.nan)
        value = formula(values)
        if not with_error:
            return Rough(value)
        shifts = (formula(values | {name: sum(each)}) - value for name, each in inputs.items() if each.error)
        return Rough(value, 1e-12 * abs(value) + sum(abs(shift) for shift in shifts if not math.isnan(shift)))

    def _symbol(self, symbol: Symbol, point: Point, with_error: bool) -> Rough:
        if symbol in point:
            return Rough(point[symbol], 1e-9 * abs(point[symbol]))
        if symbol in self.meanings:
            return self._of(self.meanings[symbol], point, with_error)
        if symbol in self.functions:
            return self.functions[symbol](point)
        return self.numbers.get(symbol, Rough(math.nan))

    def _moved(self, call: Expr, point: Point) -> Point:
        """To the arguments of T(0, t), of a lumped T(t), or of k(T₁)."""
        given = call.args[1:]
        is_of_temperature = isinstance(given[0], At) or given[0] in self.temperatures
        variables = (self.subject,) if is_of_temperature else self.arguments[-len(given) :]
        pairs = zip(variables, given, strict=False)
        if any(
            at.has(*self.spans) and not isinstance(at, Symbol | At) for at in given
        ):  # T(2x) is no way to write a place
            return dict.fromkeys([*point, *filter(None, variables)], math.nan)
        # In θ(ξ, Fo), the arguments only say what it depends on.
        return {**point, **{u: self._of(at, point).value for u, at in pairs if not self._varies(at)}}

    def _varies(self, expr: Expr) -> bool:
        return expr in self.meanings and self.meanings[expr].has(*self.spans)

    def _slope(self, slope: Expr, point: Point, with_error: bool) -> Rough:
        of, variable, order, _ = slope.args
        if isinstance(of, At):
            of, point = of.args[0], self._moved(of, point)
        if self._varies(variable):  # such as η = x/(2√(αt)), by the chain rule
            u = next(u for u in self.spans if self.meanings[variable].has(u))
            for _ in range(order):
                of = Slope(of, u) / Slope(variable, u)
            return self._of(of, point, with_error)
        if variable == self.subject:
            point = {**point, variable: self._of(variable, point).value}
        if variable not in point:
            return Rough(math.nan)
        here = point[variable]
        low, high = self.spans.get(variable, (0.0, 100.0))
        extent = abs(high - low)
        step = _STEP * max(min(extent, 10 * abs(here) or extent), extent / 100)

        def difference(h: float) -> float:
            before, after = (self._of(of, {**point, variable: here + shift}).value for shift in (-h, h))
            if order == 1:
                return (after - before) / (2 * h)
            return (after + before - 2 * self._of(of, point).value) / h**2 if order == 2 else math.nan

        value = difference(step)
        if not with_error:
            return Rough(value)
        # Most of a function's error is in its level, which drops out.
        inherited = 0.01 * self(of, point).error / extent ** int(order)
        return Rough(
            value, sum(abs(value - difference(n * step)) for n in (0.5, 2)) + 1e-5 * abs(value) + inherited
        )

    def _is_plain(self, integral: Expr) -> bool:
        """Whether it has limits, and an integrand that is all written out."""
        is_named = any(x in self.meanings or x in self.functions for x in integral.free_symbols)
        return not (is_named or integral.has(At, Slope) or is_indefinite(integral))

    def _integral(self, integral: Expr, point: Point, with_error: bool) -> Rough:
        """By Gauss's rule in √(u - low), which takes the 1/√t of a sudden start in its stride."""
        if len(integral.limits) > 1:
            return Rough(math.nan)
        u, *limits = integral.limits[0]
        if limits:
            low, high = (self._of(limit, point).value for limit in limits)
        else:
            high = self._of(u, point).value
            low = self._of(u, {variable: sum(span) / 2 for variable, span in self.spans.items()}).value
        width = high - low
        if math.isinf(width):  # Go out to twice as far as the integrand can be told from zero.
            widths = [1e-6 * 2**n for n in range(40)]
            tails = ((w, self(integral.function, {**point, u: low + w})) for w in widths)
            width = 2 * next((w for w, tail in tails if abs(tail.value) <= tail.error), math.nan)
        totals = []
        for nodes, weights in _RULES[: 1 + with_error]:
            shares = (nodes + 1) / 2
            found = [
                self._of(integral.function, {**point, u: low + width * s**2}, with_error) for s in shares
            ]
            totals.append(width * (weights * shares) @ np.array(found))
        return Rough(float(totals[0][0]), float(abs(totals[0][1]) + abs(totals[0][0] - totals[-1][0])))


def from_solver(value: float) -> Rough:
    return Rough(value, _PRECISION * abs(value))


def is_indefinite(expr: Expr) -> bool:
    return any(len(integral.limits[0]) == 1 for integral in expr.atoms(Integral))


@lru_cache(maxsize=8192)
def _skeleton(expr: Expr) -> tuple[Formula, dict[str, Expr]]:
    """Ordinary arithmetic, and the symbols, calls, derivatives and integrals that go into it, by name."""
    parts: dict[Expr, Symbol] = {}

    def collect(node: Expr) -> None:
        if isinstance(node, At | Slope | Integral) and node is not expr:
            parts.setdefault(node, Symbol(f"#part {len(parts)}"))
        elif not isinstance(node, Binding | Named | Integral):
            for arg in node.args:
                collect(arg)

    collect(expr)
    bare = expr.xreplace(parts)
    originals = {name: part for part, name in parts.items()}
    return compiled(bare), {symbol.name: originals.get(symbol, symbol) for symbol in bare.free_symbols}
