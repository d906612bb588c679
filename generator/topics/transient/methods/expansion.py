"""The eigenfunction expansion of a uniform initial temperature, in dimensionless form."""

import math
from collections.abc import Callable
from functools import cached_property

from sympy import Expr, Integral, Rational, S, Symbol, exp, pi, sin

from generator.algebra.evaluation import Values
from generator.algebra.layout import Product, plain
from generator.bank.dimensions import NUMBER
from generator.solver.steps import Iteration, equal, say
from generator.solver.working import Working
from generator.topics.transient.methods import modes
from generator.topics.transient.methods.eigenvalues import EigenSeries, eigenvalue

# What a mode contributes to the quantity being summed, given its eigenvalue.
Weight = Callable[[Expr], Expr]


class Expansion:
    """θ(ξ, Fo) = Σ Aᵢ exp(-λᵢ² Fo) X(λᵢξ), with the X, λ and A of `modes`.

    `biot` is None where the surface is at a fixed temperature.
    """

    def __init__(self, working: Working, exponent: int, biot: Symbol | None) -> None:
        self.working = working
        self.exponent = exponent
        self.biot = biot
        self._root, self._coefficient = working.glyph(r"\lambda_n"), working.glyph("A_n")

    def mode_at(self, xi: Expr) -> Weight:
        return lambda root: modes.eigenfunction(self.exponent, root, xi)

    def minus_slope_at(self, xi: Expr) -> Weight:
        return lambda root: modes.minus_slope(self.exponent, root, xi)

    def mean(self, root: Expr) -> Expr:
        return modes.mean(self.exponent, root)

    def series(self, weight: Weight, fourier: Expr) -> Expr:
        """Σ Aᵢ exp(-λᵢ² Fo) w(λᵢ), where the weight w makes it θ, -∂θ/∂ξ or the mean of θ."""
        term = _term(weight, self._root, self._coefficient, fourier)
        formula, biot = self._coefficient_of(self._root), self.biot or S.Infinity
        return EigenSeries(self._root, self._coefficient, term, formula, self.exponent, biot, fourier)

    def first_term(self, weight: Weight, fourier: Expr) -> Expr:
        """A₁ exp(-λ₁² Fo) w(λ₁), the one-term approximation."""
        root, coefficient = self._first_mode
        return _term(weight, root, coefficient, fourier)

    def write(self, theta: Symbol, xi: Symbol, fourier: Symbol) -> None:
        step = self.working.step
        solution = equal(theta, self.series(self.mode_at(xi), fourier))
        step("integration", say("transient.separate", radial=self.exponent > 0), solution)
        condition = equal(*self._eigenvalue_equation(self._root))
        step("constants", say("transient.eigenvalues", root=self._root), condition)
        coefficient = equal(self._coefficient, self._coefficient_of(self._root))
        step("constants", say("transient.coefficients", start=equal(theta, S.One)), coefficient)

    def verify(self) -> None:
        """Test the first mode. The others come from the same formulas.

        (1/ξⁿ) d/dξ (ξⁿ dX/dξ) = -λ²X, with -dX/dξ = Bi X at ξ = 1, and A = ∫ X ξⁿ dξ / ∫ X² ξⁿ dξ.
        """
        (root, coefficient), verify = self._first_mode, self.working.verify
        xi = Symbol("#place", real=True)
        mode, xi_n = plain(modes.eigenfunction(self.exponent, root, xi)), xi**self.exponent
        curvature, inside = (xi_n * mode.diff(xi)).diff(xi) / xi_n, {xi: Rational(3, 5)}
        verify(
            "the heat equation", curvature.xreplace(inside), -(root**2) * mode.xreplace(inside), S(1) / 1000
        )
        conducted = -mode.diff(xi).xreplace({xi: 1}) / self.biot if self.biot else S.Zero
        verify("the surface condition", conducted, mode.xreplace({xi: 1}), S.One)
        projection = [Integral(xi_n * mode**power, (xi, 0, 1)) for power in (1, 2)]
        verify("the initial temperature", coefficient, projection[0] / projection[1])

    def _coefficient_of(self, root: Symbol) -> Expr:
        formula = modes.coefficient if self.biot else modes.fixed_surface_coefficient
        return formula(self.exponent, root)

    def _eigenvalue_equation(self, root: Symbol) -> tuple[Expr, Expr]:
        """The two sides of Bi(λ) = Bi. At a fixed surface temperature, cos λ, J₀(λ) or sin λ is 0."""
        if self.biot:
            return modes.biot_of(self.exponent, root), self.biot
        return sin(root) if self.exponent == 2 else modes.eigenfunction(self.exponent, root, S.One), S.Zero

    @cached_property
    def _first_mode(self) -> tuple[Symbol, Symbol]:
        working, root = self.working, self.working.symbol(NUMBER, r"\lambda_1")
        phrase = say("transient.first_root", angles=self.exponent != 1)

        def first_root(values: Values) -> float:
            return eigenvalue(self.exponent, values[self.biot.name] if self.biot else math.inf, 1)

        if self.biot is None and self.exponent != 1:
            working.define(root, pi if self.exponent else pi / 2, phrase)
        else:
            left, right = self._eigenvalue_equation(root)
            working.solved(Iteration(working.compute(root, first_root), left, right, phrase))
        coefficient = working.symbol(NUMBER, "A_1")
        return root, working.define(
            coefficient, self._coefficient_of(root), say("transient.first_coefficient")
        )


def _term(weight: Weight, root: Expr, coefficient: Expr, fourier: Expr) -> Expr:
    return Product(coefficient, exp(-Product(root**2, fourier)), weight(root))
