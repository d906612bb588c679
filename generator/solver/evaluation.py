"""Turns an expression into a quick function of the values, without generating or running any code."""

import math
import warnings
from collections.abc import Callable, Iterator
from functools import cache, lru_cache, partial, reduce
from itertools import count
from operator import itemgetter
from typing import Any

import mpmath
import sympy
from sympy import Expr

from generator.bank.expressions import RECIPROCALS
from generator.solver.eigenvalues import eigenvalue
from generator.solver.notation import Inverse, Named, Product, Quotient, Series, Sum
from generator.solver.roots import root_near

Values = dict[str, float]
Formula = Callable[[Values], float]

# A sum this small beside its terms is rounding error, and is zero.
_DUST = 1e-13
_BUILT_IN: dict[str, Callable[..., Any]] = {"Abs": abs, "Max": max, "Min": min}
_BESSEL = {"besselj": "jv", "besseli": "iv", "besselk": "kv"}


@lru_cache(maxsize=16384)
def compiled(expr: Expr) -> Formula:
    """The expression's value, or NaN where it has none."""
    quick = _build(sympy.sympify(expr), math)

    def evaluate(values: Values) -> float:
        try:
            result = quick(values)
            if math.isfinite(result):
                return result
        except (ValueError, ZeroDivisionError):
            return math.nan
        except OverflowError:
            pass
        return _without_overflow(expr, values)

    return evaluate


def series_terms(series: Series, values: Values) -> Iterator[tuple[float, float, float]]:
    """The eigenvalue, coefficient and value of each term, until the rest cannot matter."""
    root, coefficient, term, formula, power, biot, fourier = series.args
    biot_number = math.inf if biot is sympy.oo else compiled(biot)(values)
    fourier_number = compiled(fourier)(values)
    if not (fourier_number > 1e-7 and biot_number > 0):
        raise ValueError("the series does not converge")
    local, of_root, of_both = dict(values), compiled(formula), compiled(term)
    first = eigenvalue(int(power), biot_number, 1)
    for index in count(1):
        local[root.name] = value = eigenvalue(int(power), biot_number, index)
        if index > 2 and not (value**2 - first**2) * fourier_number < 34:
            return
        local[coefficient.name] = of_root(local)
        yield value, local[coefficient.name], of_both(local)


def _without_overflow(expr: Expr, values: Values) -> float:
    """cosh 900 / cosh 901 is an ordinary number, though neither half fits a float."""
    try:
        result = float(_unbounded(expr)(values))
    except (ValueError, ArithmeticError, TypeError):
        return math.nan
    return result if math.isfinite(result) else math.nan


@lru_cache(maxsize=256)
def _unbounded(expr: Expr) -> Formula:
    return _build(expr, mpmath)


def _build(expr: Expr, library: Any) -> Formula:
    if expr.is_Symbol:
        return itemgetter(expr.name)
    if expr.is_Atom:
        constant = float(expr) if expr.is_extended_real else math.nan
        return lambda values: constant
    if isinstance(expr, Series):
        return lambda values: _add([term for _, _, term in series_terms(expr, values)], 1e3 * _DUST)
    if isinstance(expr, Named):
        return _build(expr.args[2], library)
    if isinstance(expr, Inverse):
        return _inverse(expr)
    if isinstance(expr, sympy.Integral):
        return _integral(expr)
    parts = [_build(arg, library) for arg in expr.args]
    if isinstance(expr, sympy.Add | Sum):
        return lambda values: _add([part(values) for part in parts])
    if isinstance(expr, sympy.Mul | Product):
        return reduce(_times, parts)
    if isinstance(expr, Quotient):
        return lambda values: parts[0](values) / parts[1](values)
    function = _function(type(expr).__name__, library)
    first, last = parts[0], parts[-1]
    if len(parts) == 1:
        return lambda values: function(first(values))
    if len(parts) == 2:
        return lambda values: function(first(values), last(values))
    return lambda values: function(*[part(values) for part in parts])


def _times(one: Formula, other: Formula) -> Formula:
    return lambda values: one(values) * other(values)


def _add(terms: list[float], dust: float = _DUST) -> float:
    total = sum(terms)
    return 0.0 if abs(total) < dust * max(map(abs, terms)) else total


@cache
def _function(name: str, library: Any) -> Callable[..., Any]:
    if name in RECIPROCALS:
        function = _function(RECIPROCALS[name], library)
        return lambda x: 1 / function(x)
    if name == "acot":
        return lambda x: library.atan(1 / x)
    if name == "Pow":
        return math.pow if library is math else mpmath.power
    if name in ("erfinv", "erfcinv") or (name in _BESSEL and library is math):
        from scipy import special

        ufunc = getattr(special, _BESSEL.get(name, name))
        return lambda *args: float(ufunc(*args))
    if name in ("sin", "cos", "tan", "log") and library is math:
        return partial(_with_exact_zeros, name)
    known = _BUILT_IN.get(name) or getattr(library, name)
    return _bounded(known) if library is mpmath else known


def _with_exact_zeros(name: str, x: float) -> float:
    """cos 90° is 0 and tan 90° has no value, though no float is a right angle."""
    if name == "tan":
        return _with_exact_zeros("sin", x) / _with_exact_zeros("cos", x)
    value: float = getattr(math, name)(x)
    return 0.0 if abs(value) < _DUST * (1 if name == "log" else abs(x)) else value


def _bounded(function: Callable[..., Any]) -> Callable[..., Any]:
    """mpmath would spend any time and memory on exp(exp(exp(9)))."""

    def apply(*args: Any) -> Any:
        if any(abs(arg) > 1e300 for arg in args):
            raise OverflowError
        return function(*args)

    return apply


def _inverse(expr: Inverse) -> Formula:
    function, slope, target, start = map(compiled, expr.args[1:])

    def evaluate(values: Values) -> float:
        local, wanted = dict(values), target(values)

        def excess(x: float) -> float:
            local[expr.args[0].name] = x
            return function(local) - wanted if slope(local) > 0 else math.nan

        return root_near(excess, start(values))

    return evaluate


def _integral(expr: sympy.Integral) -> Formula:
    from scipy.integrate import IntegrationWarning, quad

    variable, *limits = expr.limits[-1]
    inner = sympy.Integral(expr.function, *expr.limits[:-1]) if expr.limits[:-1] else expr.function
    integrand, low, high = compiled(inner), *map(compiled, limits)

    def evaluate(values: Values) -> float:
        local = dict(values)

        def at(x: float) -> float:
            local[variable.name] = x
            return integrand(local)

        with warnings.catch_warnings():
            warnings.simplefilter("ignore", IntegrationWarning)
            ends = low(values), high(values)
            size = abs(ends[1] - ends[0]) * max(
                abs(at(ends[0] + (ends[1] - ends[0]) * f)) for f in (0.21, 0.73)
            )
            result, error = quad(
                at, *ends, epsabs=0 if math.isnan(size) else 1e-13 * size, epsrel=1e-11, limit=200
            )
        return float(result) if error <= 1e-8 * max(abs(result), size) else math.nan

    return evaluate
