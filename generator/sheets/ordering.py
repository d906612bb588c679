"""The order in which a textbook writes terms and factors. SymPy's own is by name."""

from collections.abc import Mapping
from dataclasses import dataclass

import sympy
from sympy import Add, Expr, Mul, S, Symbol

from generator.algebra.layout import Series, Slope, Sum, is_negated
from generator.bank import dimensions as dim
from generator.bank.problem import Quantity

# As in 2πkL, hA, εσ, ρc_pV and αt. None stands for every other dimension.
_BY_DIMENSION = (
    dim.NUMBER,
    dim.HEAT_FLUX / dim.TEMPERATURE**4,
    dim.GENERATION,
    dim.HEAT_FLUX,
    dim.POWER,
    dim.POWER / dim.LENGTH,
    dim.FILM_COEFFICIENT,
    dim.DENSITY,
    dim.SPECIFIC_HEAT,
    dim.CONDUCTIVITY,
    dim.DIFFUSIVITY,
    None,
    dim.AREA,
    dim.LENGTH**-1,
    dim.TEMPERATURE,
    dim.LENGTH,
    dim.TIME,
)
_NUMBER, _LETTER, _GROUP, _FUNCTION = range(4)


@dataclass(frozen=True)
class Ordering:
    quantities: Mapping[Symbol, Quantity]
    groups: Mapping[Symbol, Expr]

    def terms(self, expr: Expr) -> list[Expr]:
        """Of a sum and the sums inside it. Positive ones come first, and a temperature leads."""
        if not isinstance(expr, Add | Sum):
            return [expr]
        ordered = sorted(expr.args, key=self._term_rank) if expr.is_Add else expr.args
        return [term for arg in ordered for term in self.terms(arg)]

    def factors(self, product: Expr) -> list[Expr]:
        """Numbers, then letters, then brackets, then functions."""
        return sorted(_under_one_root(product), key=self._factor_rank)

    def is_bulky(self, factor: Expr) -> bool:
        """Better written after a fraction than inside it."""
        return self._factor_rank(factor)[0] > _LETTER and not factor.is_Symbol

    def _term_rank(self, term: Expr) -> tuple[bool, bool, int, str]:
        is_level = term in self.quantities and self.quantities[term].is_point
        return is_negated(term), not (is_level or term.is_Number), term.count_ops(), self._name(term)

    def _factor_rank(self, factor: Expr) -> tuple[int, int, bool, str]:
        base = factor.base if factor.is_Pow else factor
        if base.is_number and base.is_Atom:
            return _NUMBER, 0, False, str(base)
        if not base.is_Symbol or base in self.groups or (factor.is_Pow and factor.exp == S.Half):
            return _FUNCTION if is_function(base) else _GROUP, not factor.is_Symbol, False, self._name(base)
        quantity = self.quantities[base]
        if not quantity.latex:  # a coefficient of a profile in numbers
            return _LETTER, -1, False, base.name
        is_listed = quantity.dimension in _BY_DIMENSION and not quantity.latex.startswith("C_")
        rank = _BY_DIMENSION.index(quantity.dimension if is_listed else None)
        return _LETTER, rank, quantity.latex in ("x", "r", "t", "T", "s"), quantity.latex.swapcase()

    def _name(self, expr: Expr) -> str:
        return (
            " ".join(sorted(self.quantities[symbol].latex for symbol in expr.free_symbols))
            + type(expr).__name__
        )


def is_function(expr: Expr) -> bool:
    base = expr.base if expr.is_Pow else expr
    return bool(base.is_Function) or isinstance(base, Slope | Series | sympy.Integral)


def _under_one_root(product: Expr) -> list[Expr]:
    """SymPy writes √(2h/k) as √2 √(h/k)."""
    factors = list(Mul.make_args(product))
    roots = [factor for factor in factors if factor.is_Pow and factor.exp == S.Half]
    if len(roots) < 2:
        return factors
    merged = sympy.Pow(Mul(*(root.base for root in roots)), S.Half, evaluate=False)
    return [factor for factor in factors if factor not in roots] + [merged]
