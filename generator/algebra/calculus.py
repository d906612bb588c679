"""Integrals and limits, within a time limit and in functions that a student knows."""

import ctypes
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

import sympy
from sympy import Expr, Float, Rational, Symbol

from generator.algebra.layout import divides
from generator.errors import InputError, Location

SECONDS_FOR_AN_INTEGRAL = 5
_FAMILIAR = {"exp", "log", "sin", "cos", "tan", "sinh", "cosh", "tanh", "atan", "asin", "asinh", "erf"}


class _OutOfTime(BaseException):
    """Not an Exception, so that SymPy's own handlers let it through."""


def exact(expr: Expr) -> Expr:
    """With decimals as fractions, so that exp(-0.5) stays as it is and does not turn into 0.6065."""
    return expr.xreplace({number: Rational(str(number)) for number in expr.atoms(Float)})


@lru_cache(maxsize=256)
def antiderivative(expr: Expr, variable: Symbol, lengths: frozenset[Symbol], where: Location) -> Expr | None:
    """None where there is none in familiar functions. The variable and `lengths` are taken as positive."""
    positive = {symbol: Symbol(symbol.name, positive=True) for symbol in lengths | {variable}}
    integrand, x = exact(expr).xreplace(positive), positive[variable]
    # In x/L, a logarithm comes out as ln(1 + x/L), and not as ln(L + x) with a length inside.
    scales = [] if integrand.is_polynomial(x) else sorted(lengths - {variable}, key=str)
    scale = next((positive[length] for length in scales if divides(positive[length], integrand)), sympy.S.One)
    with _time_limit(where):
        terms = sympy.Add.make_args(sympy.expand_mul(scale * integrand.xreplace({x: scale * x})))
        found = sympy.Add(*(_integrate(term, x) for term in terms))
    unfamiliar = {type(function).__name__ for function in found.atoms(sympy.Function)} - _FAMILIAR
    if unfamiliar or found.has(sympy.Integral, sympy.I, sympy.RootSum, sympy.nan, sympy.zoo):
        return None
    return found.xreplace({x: x / scale}).xreplace({new: old for old, new in positive.items()})


def value_at(expr: Expr, variable: Symbol, position: Expr, where: Location) -> Expr:
    """The value there, or its limit from inside the body where the formula reads 0/0."""
    if position == 0 and not expr.has(sympy.Integral) and not _is_finite(expr.subs(variable, 0)):
        with _time_limit(where):
            try:
                limit = sympy.limit(expr, variable, 0, "+")
            except (NotImplementedError, ValueError, TypeError):
                limit = sympy.nan
        if not _is_finite(limit) or limit.has(sympy.Limit, sympy.AccumBounds):
            cause = (
                "The generation grows so fast towards the origin that the temperature there is not finite."
            )
            raise InputError(
                cause, "Use a generation that stays finite, or leave the origin out of the body.", where
            )
        return limit
    there = expr.xreplace({variable: position})
    return there.xreplace(
        {part: 0 for part in there.atoms(sympy.Integral) if part.limits[0][1] == part.limits[0][2]}
    )


def _integrate(term: Expr, variable: Symbol) -> Expr:
    constant, varying = term.as_independent(variable, as_Add=False)
    factors = sympy.Mul.make_args(varying)
    # sin(r)/r and its kind have no such integral, and SymPy is slow to find that out.
    if any(f.is_Pow and f.base == variable and f.exp.is_negative for f in factors) and varying.has(
        sympy.exp, sympy.sin, sympy.cos, sympy.erf
    ):
        return sympy.Integral(term, variable)
    try:
        return constant * sympy.integrate(varying, variable, conds="none", meijerg=False, heurisch=False)
    except (NotImplementedError, sympy.PolynomialError, RecursionError):
        return sympy.Integral(term, variable)


def _is_finite(expr: Expr) -> bool:
    return not expr.has(sympy.nan, sympy.zoo, sympy.oo, -sympy.oo)


@contextmanager
def _time_limit(where: Location) -> Iterator[None]:
    """Counts processor time, so that a busy machine refuses nothing that an idle one would solve."""
    thread, finished = ctypes.c_ulong(threading.get_ident()), threading.Event()
    deadline = time.process_time() + SECONDS_FOR_AN_INTEGRAL

    def watch() -> None:
        # Signals would serve only the main thread, and not on Windows.
        while not finished.wait(0.1):
            if time.process_time() > deadline:
                ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, ctypes.py_object(_OutOfTime))
                return

    watcher = threading.Thread(target=watch, daemon=True)
    try:
        watcher.start()
        try:
            yield
        finally:
            finished.set()
            watcher.join()
    except _OutOfTime:
        cause = f"This formula could not be integrated within the limit of {SECONDS_FOR_AN_INTEGRAL} seconds."
        raise InputError(
            cause, "Use a simpler one, such as a polynomial, an exponential or a sine.", where
        ) from None
