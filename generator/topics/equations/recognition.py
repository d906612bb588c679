"""Recognises a built-in law in an equation that was typed with no reason, so that the sheet can give one.

Two equations are the same law if they relate the same kinds of quantity with the same powers. Lengths,
areas and their numbers are left out, since A, πDL and L² all stand for the same thing in Q = hAΔT.
"""

from collections import Counter
from collections.abc import Hashable, Mapping
from functools import cache

from sympy import Expr, Symbol, preorder_traversal

from generator.algebra.layout import Power, Sum, is_negated, plain
from generator.algebra.terms import Term, difference
from generator.bank.dimensions import LENGTH, Dimension
from generator.bank.expressions import parse
from generator.bank.relations import Equation
from generator.bank.scope import Scope
from generator.errors import Location
from generator.topics.equations.catalogue import named_laws
from generator.topics.equations.kinds import kind_of, kinds

_SIZE = "size"
Families = Mapping[Symbol, str]


def recognised(scope: Scope, equation: Equation) -> str | None:
    """A key of `templates/wording/named_laws.yaml`."""
    symbols = equation.left.free_symbols | equation.right.free_symbols
    found = {symbol: kind_of(scope.quantities[symbol]) for symbol in symbols}
    families = {
        symbol: _family(kind, scope.dimensions[symbol]) or symbol.name for symbol, kind in found.items()
    }
    if law := _by_signature().get(_signature(equation.left, equation.right, families)):
        return law
    groups = set(found.values())
    is_correlation = groups & {"reynolds_number", "rayleigh_number", "grashof_number"}
    return "correlation" if "nusselt_number" in groups and is_correlation else None


@cache
def _by_signature() -> dict[Hashable, str]:
    """Where two laws differ only in their geometry, the first gives its title to both."""
    signatures: dict[Hashable, str] = {}
    for name, law in named_laws().items():
        symbols = {variable: Symbol(variable, real=True) for variable in law.variables}
        families = {
            symbols[v]: _family(kind, kinds()[kind].unit.dimension) or kind
            for v, kind in law.variables.items()
        }
        left, right = parse(law.equation, symbols, Location(name), "equation").written
        if signature := _signature(left, right, families):
            signatures.setdefault(signature, name)
    return signatures


def _family(kind: str | None, dimension: Dimension) -> str | None:
    is_size = dimension.length and dimension == LENGTH**dimension.length
    return _SIZE if is_size else kind and kinds()[kind].family


def _signature(left: Expr, right: Expr, families: Families) -> Hashable:
    if left.is_zero or right.is_zero:
        terms = difference(left, right)
        if len(terms) != 2:
            return None
        left, right = terms[0].expr, (-terms[1]).expr
    ratio = Term.of(left) / Term.of(right)
    powers: Counter[str] = Counter()
    number, has_size = abs(float(ratio.ratio)), False
    for base, power in ratio.factors:
        if base.is_number:
            number *= abs(float(plain(base))) ** float(power)
        elif all(families[symbol] == _SIZE for symbol in base.free_symbols):
            has_size = True
        else:
            powers[_described(base, families)] += round(float(power) * 1000)
    if len(powers) < 2:
        return None
    forms = (
        (frozenset((key, sign * n) for key, n in powers.items()), has_size or f"{number**sign:.6g}")
        for sign in (1, -1)
    )
    return frozenset(forms)


def _described(factor: Expr, families: Families) -> str:
    if isinstance(factor, Sum) and len(factor.args) == 2 and sum(map(is_negated, factor.args)) == 1:
        terms = [-term if is_negated(term) else term for term in factor.args]
        if all(families.get(term) == "temperature" for term in terms):
            return "temperature_difference"
        if all(
            isinstance(t, Power) and t.args[1] == 4 and families.get(t.args[0]) == "temperature"
            for t in terms
        ):
            return "fourth_powers"
    if factor.is_Symbol:
        return families[factor]
    in_order = list(dict.fromkeys(part for part in preorder_traversal(factor) if part.is_Symbol))
    seen = [families[symbol] for symbol in in_order]
    renamed = {x: Symbol(f"{seen[n]}{seen[:n].count(seen[n])}") for n, x in enumerate(in_order)}
    return str(plain(factor).xreplace(renamed))
