"""Groups a temperature distribution the way it is done by hand."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import reduce

import sympy
from sympy import Add, Dummy, Expr, Mul, S, Symbol, log

from generator.algebra.layout import Node, Sum, divides, is_negated
from generator.bank.dimensions import LENGTH, Dimension
from generator.bank.problem import Quantity


def tidy(expr: Expr, quantities: Mapping[Symbol, Quantity]) -> Expr:
    """One term for each physical cause, such as ė/k or q̇/h, times a bracket that holds the geometry."""
    kept_whole = _outermost(
        S(expr), lambda node: isinstance(node, Node | sympy.Integral) or _is_sum_below_the_bar(node)
    )
    stand_ins = {node: Dummy() for node in sorted(kept_whole, key=sympy.default_sort_key)}
    restore = {dummy: node for node, dummy in stand_ins.items()}
    geometric = {symbol for symbol, quantity in quantities.items() if _is_geometric(quantity.dimension)}
    geometric |= {dummy for dummy, node in restore.items() if node.free_symbols <= geometric}
    shapes: dict[Expr, list[Expr]] = defaultdict(list)
    for term in Add.make_args(_multiplied_out(S(expr).xreplace(stand_ins))):
        cause = Mul(
            *(
                f
                for f in Mul.make_args(term)
                if f.as_base_exp()[0].is_Symbol and not f.free_symbols & geometric
            )
        )
        shapes[cause].append(term / cause)
    groups = (cause * _factored(_with_log_ratios(Add(*terms)), quantities) for cause, terms in shapes.items())
    return Add(*groups).xreplace(restore)


def _outermost(expr: Expr, wanted: Callable[[Expr], bool]) -> set[Expr]:
    return {expr} if wanted(expr) else set().union(*(_outermost(arg, wanted) for arg in expr.args))


def _is_sum_below_the_bar(node: Expr) -> bool:
    return bool(node.is_Pow and node.base.is_Add and node.exp.is_negative)


def _is_geometric(dimension: Dimension) -> bool:
    return dimension == LENGTH**dimension.length


def _multiplied_out(expr: Expr) -> Expr:
    functions = {node: Dummy() for node in _outermost(expr, lambda node: bool(node.is_Function))}
    expanded = sympy.expand(expr.xreplace(functions), power_base=False, power_exp=False, log=False)
    return expanded.xreplace({dummy: node for node, dummy in functions.items()})


def _with_log_ratios(expr: Expr) -> Expr:
    """c ln a - c ln b is c ln(a/b), so that no length stands alone in a logarithm."""
    terms = list(Add.make_args(expr))
    logs = [(term, factor) for term in terms for factor in Mul.make_args(term) if isinstance(factor, log)]
    for term, top in logs:
        for other, bottom in logs:
            if term in terms and other in terms and not is_negated(term) and term / top == -other / bottom:
                terms = [t for t in terms if t not in (term, other)] + [
                    term / top * log(top.args[0] / bottom.args[0])
                ]
    return Add(*terms)


def _factored(expr: Expr, quantities: Mapping[Symbol, Quantity]) -> Expr:
    """A common factor times a bracket, chosen so that the bracket is shortest."""
    terms = Add.make_args(expr)
    if len(terms) == 1:
        return expr
    lengths = {
        each for each in expr.free_symbols if each in quantities and quantities[each].dimension == LENGTH
    }
    number, powers = _common_number(terms), [term.as_powers_dict() for term in terms]
    shared = _shared_factor(powers, lengths)
    # Where a given length divides another, the bracket reads best with no dimension: 1 - x/L.
    scaled = [
        shared / length ** shared.as_powers_dict().get(length, 0) * _top_power(length, powers)
        for length in sorted(lengths, key=str, reverse=True)
        if divides(length, expr) and not length.name.startswith("#")
    ]
    brackets = [(Add(*(term / number / factor for term in terms)), factor) for factor in (*scaled, shared)]
    bracket, factor = min(brackets, key=lambda pair: pair[0].count_ops())
    return number * factor * Sum(*_in_reading_order(bracket)) if number * factor != 1 else bracket


def _common_number(terms: Sequence[Expr]) -> Expr:
    """The greatest common divisor of the coefficients, negative if they all are."""
    numbers = [term.as_coeff_Mul()[0] for term in terms]
    common = reduce(sympy.gcd, numbers) if all(number.is_Rational for number in numbers) else S.One
    return -abs(common) if all(map(is_negated, terms)) else abs(common)


def _shared_factor(powers: list[dict[Expr, Expr]], lengths: set[Symbol]) -> Expr:
    """The powers of symbols, and of π, that every term has."""
    shared = S.One
    for base in {base for term in powers for base in term if base.is_Symbol or base is sympy.pi}:
        exponents = [S(term.get(base, 0)) for term in powers]
        if all(exponent.is_Rational for exponent in exponents):
            shared *= base ** _shared_exponent(exponents, base in lengths)
    return shared


def _top_power(base: Symbol, powers: list[dict[Expr, Expr]]) -> Expr:
    exponents = [S(term.get(base, 0)) for term in powers]
    return base ** max(exponents) if all(exponent.is_Rational for exponent in exponents) else S.One


def _shared_exponent(exponents: list[Expr], is_length: bool) -> Expr:
    if min(exponents) > 0 or (max(exponents) < 0 and not is_length):
        return min(exponents)
    return max(exponents) if max(exponents) < 0 else S.Zero


def _in_reading_order(expr: Expr) -> list[Expr]:
    """Algebraic terms before functions, low powers before high, and a positive term first."""

    def rank(term: Expr) -> tuple[bool, float, int, bool, str]:
        shape = term.as_coeff_Mul()[1]
        degree = sum(abs(float(power)) for power in shape.as_powers_dict().values() if S(power).is_Number)
        return (
            term.has(sympy.Function),
            0 if term.is_Number else degree,
            shape.count_ops(),
            is_negated(term),
            str(shape),
        )

    terms = sorted(Add.make_args(expr), key=rank)
    first = next((term for term in terms if not is_negated(term)), terms[0])
    return [first, *(term for term in terms if term is not first)]
