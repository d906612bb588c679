"""What stays the same in a law when its symbols are renamed and its factors are moved about."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Expr, Symbol, pi, preorder_traversal

from generator.algebra.layout import Power, Sum, is_negated, plain
from generator.algebra.terms import Term, addends, difference
from generator.bank.dimensions import LENGTH, Dimension
from generator.bank.kinds import kinds

# What a round area or volume adds to its lengths: πD²/4, 2πrL, πD³/6.
_ROUND = [math.pi * share for share in (1, 1 / 4, 2, 4, 1 / 6, 4 / 3)]
# A difference of two of these is one quantity.
_DIFFERENCES = {"temperature": "temperature_difference", "pressure": "pressure", "voltage": "voltage"}


@dataclass(frozen=True)
class Role:
    """The part that a symbol can play in a law."""

    family: str
    lengths: int = 0  # for a size: 1, 2 for an area, 3 for a volume

    @classmethod
    def of(cls, kind: str | None, dimension: Dimension, name: str) -> "Role":
        if dimension.length > 0 and dimension == LENGTH**dimension.length and kind != "head_loss":
            return cls(f"size{dimension.length}", int(dimension.length))
        return cls(kinds()[kind].family if kind else f"?{name}")


Roles = Mapping[Symbol, Role]


@dataclass(frozen=True)
class Signature:
    """Of one side divided by the other."""

    factors: frozenset[tuple[tuple[str, float], int]]  # how often each family comes, with each power
    lengths: tuple[float, float]  # how many are multiplied together above the bar, and below it
    number: float
    has_area: bool  # or a volume

    def fits(self, law: "Signature", any_shape: bool) -> bool:
        if self.factors != law.factors:
            return False
        if any_shape and any(self.lengths) and any(law.lengths):
            return True
        if law.lengths[0] == law.lengths[1] and law.has_area and not self.has_area:
            return False  # y²/h² need not be a ratio of areas
        shapes = [1, *_ROUND, *(1 / each for each in _ROUND)] if law.has_area else [1]
        return self.lengths == law.lengths and any(
            math.isclose(self.number, law.number * shape, rel_tol=1e-6) for shape in shapes
        )


def signature(left: Expr, right: Expr, roles: Roles) -> Signature | None:
    if left.is_zero or right.is_zero:
        terms = difference(left, right)
        if len(terms) != 2:
            return None
        left, right = terms[0].expr, (-terms[1]).expr
    ratio = Term.of(left) / Term.of(right)
    factors: Counter[tuple[str, float]] = Counter()
    number, lengths = abs(float(ratio.ratio)), []
    for base, power in ratio.factors:
        if base.is_Number or base is pi:
            number *= abs(float(base)) ** float(power)
        elif base.free_symbols and (count := _lengths_in(base, roles)):
            lengths.append(count * float(power))
        else:
            factors[_described(base, roles), round(float(power), 3)] += 1
    above, below = sum(n for n in lengths if n > 0), -sum(n for n in lengths if n < 0)
    has_area = any(roles[symbol].lengths > 1 for symbol in left.free_symbols | right.free_symbols)
    return Signature(frozenset(factors.items()), (above, below), number, has_area)


def _lengths_in(factor: Expr, roles: Roles) -> float:
    """2 for A or for r₂² − r₁². It is 0 for ln(r₂/r₁), and for anything that holds more than sizes."""
    if factor.is_Symbol:
        return roles[factor].lengths
    first = Term.of(addends(factor)[0])
    if first.factors == ((factor, 1),) or not all(roles[symbol].lengths for symbol in factor.free_symbols):
        return 0
    return sum(_lengths_in(base, roles) * float(power) for base, power in first.factors if base.free_symbols)


def _described(factor: Expr, roles: Roles) -> str:
    if factor.is_Symbol:
        return roles[factor].family
    if isinstance(factor, Sum) and len(factor.args) == 2 and sum(map(is_negated, factor.args)) == 1:
        terms = [-term if is_negated(term) else term for term in factor.args]
        are_fourth_powers = all(isinstance(term, Power) and term.args[1] == 4 for term in terms)
        bases = [term.args[0] for term in terms] if are_fourth_powers else terms
        one, other = (roles[base].family if base in roles else None for base in bases)
        if one == other and one in _DIFFERENCES:
            return _DIFFERENCES[one] + "^4" * are_fourth_powers
    in_order = list(dict.fromkeys(part for part in preorder_traversal(factor) if part in roles))
    seen = [roles[symbol].family for symbol in in_order]
    renamed = {x: Symbol(f"{seen[n]}#{seen[:n].count(seen[n])}") for n, x in enumerate(in_order)}
    # To six digits, so that 1/2 and 0.5 are alike.
    return str(plain(factor).xreplace(renamed).evalf(6))
