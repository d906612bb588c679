"""A conductivity that varies with temperature, by Kirchhoff's transformation.

θ = (1/k_ref) ∫ k dT, in K, makes k(T) dT/dr = k_ref dθ/dr. So θ obeys the equation of a material with the
constant conductivity k_ref. See Carslaw and Jaeger, Conduction of Heat in Solids.
"""

import sympy
from sympy import Add, Expr, S, Symbol, sqrt

from generator.algebra.calculus import antiderivative
from generator.algebra.evaluation import compiled
from generator.algebra.layout import At, Inverse, Product, Quotient, Sum, is_negated
from generator.bank.dimensions import CONDUCTIVITY, TEMPERATURE
from generator.errors import InputError
from generator.solver.steps import Iteration, Relation, Valued, equal, say
from generator.topics.bodies.model import TEMPERATURE_VARIABLE as T
from generator.topics.bodies.working.shape import Shape

_NOT_POSITIVE = "With these numbers the conductivity k(T) would fall to zero or below inside the body."
_EXCESS = Symbol("#excess", real=True)  # T - T_ref, the variable of integration


class Kirchhoff:
    def __init__(self, shape: Shape, index: int) -> None:
        self.working = shape.working
        self.layer = shape.body.layers[index]
        self.number = index + 1 if len(shape.body.layers) > 1 else None
        self.k = self.layer.material.k
        self.letter = self.working.glyph(
            rf"\theta^{{({self.number})}}" if self.number else r"\theta", TEMPERATURE
        )
        self.k_ref = self._reference_conductivity()
        self._T_ref = self._reference_temperature()
        self._ratio = self._conductivity_ratio()
        self._integral = self._integrate()
        self._is_linear = self.is_polynomial and sympy.degree(self._ratio, _EXCESS) <= 1
        self._means: dict[tuple[Expr, Expr], Symbol] = {}
        self._known: dict[Expr, Symbol] = {}

    @property
    def is_polynomial(self) -> bool:
        return bool(self._ratio.is_polynomial(_EXCESS))

    def theta(self, temperature: Expr) -> Expr:
        """θ(T) = (1/k_ref) ∫ k dT, in K, as a formula."""
        terms = sorted(Add.make_args(self._integral), key=lambda term: term.count_ops())
        return Sum(*(term.xreplace({_EXCESS: self._above_T_ref(temperature)}) for term in terms))

    def known_theta(self, temperature: Expr) -> Symbol:
        """θ at a known temperature, as a value on the sheet."""
        if temperature not in self._known:
            self.require_positive(temperature)
            phrase = say("steady.theta_at", theta=self.letter)
            self.working.define(self.name_for(temperature), self.theta(temperature), phrase)
        return self._known[temperature]

    def name_for(self, temperature: Expr) -> Symbol:
        if temperature not in self._known:
            self._known[temperature] = self.working.written_as(At(self.letter, temperature), TEMPERATURE)
        return self._known[temperature]

    def temperature(self, theta: Expr, near: Expr) -> Expr:
        """T(θ), in K. For k/k_ref = a + b(T - T_ref) it is T_ref + (√(a² + 2bθ) - a)/b.

        That is the root with k > 0. Any other k(T) is inverted numerically, starting from `near`.
        """
        if not self._is_linear:
            return Inverse(T, self.theta(T), self.k, theta, near)
        slope, intercept = self._ratio.diff(_EXCESS), self._ratio.xreplace({_EXCESS: 0})
        if slope == 0:
            return Sum(self._T_ref, theta / intercept)
        radical = sqrt(Sum(intercept**2, Product(2 * slope, theta)))
        rise = Sum(radical, -intercept)
        if is_negated(slope):
            rise, slope = Sum(intercept, -radical), -slope
        return Sum(self._T_ref, Quotient(rise, slope) if slope.is_Symbol else Product(1 / slope, rise))

    def invert(self, symbol: Symbol, theta: Symbol, near: Expr) -> Symbol:
        """Define a temperature by its θ."""
        formula = self.temperature(theta, near)
        self.working.require_positive(sympy.Abs(formula) + 1, _NOT_POSITIVE, self.layer.where)
        if not isinstance(formula, Inverse):
            return self.working.define(symbol, formula, say("steady.theta_back_linear", theta=self.letter))
        self.working.compute(symbol, compiled(formula))
        return self.working.solved(
            Iteration(symbol, self.theta(symbol), theta, say("steady.theta_back", theta=self.letter))
        )

    def mean_k(self, T_1: Expr, T_2: Expr) -> Symbol:
        """k_avg = ∫ k dT/(T₁ - T₂), in W/(m·K): the constant k that would carry the same heat."""
        if (T_1, T_2) in self._means:
            return self._means[T_1, T_2]
        names = [rf"k_{{\mathrm{{avg}},{self.number}}}"] if self.number else [r"k_{\mathrm{avg}}"]
        symbol = self._means[T_1, T_2] = self.working.symbol(CONDUCTIVITY, *names)
        via = Product(1 / Sum(T_1, -T_2), sympy.Integral(self.k, (T, T_2, T_1)))
        self.require_positive_between(T_1, T_2)
        return self.working.define(
            symbol, self._mean_k(T_1, T_2), say("steady.mean_k", layer=self.number), via=(via,)
        )

    def write(self, variable: Symbol) -> None:
        via = Product(1 / self.k_ref, sympy.Integral(self.k, T))
        is_arbitrary = self.k_ref not in self.k.free_symbols
        phrase = say(
            "steady.kirchhoff", layer=self.number, reference=Valued(self.k_ref) if is_arbitrary else None
        )
        remark = say(
            "steady.kirchhoff_effect",
            chain_rule=self._chain_rule(variable),
            theta=self.letter,
            k=self.k_ref,
            variable=variable,
        )
        self.working.step("integration", phrase, equal(At(self.letter, T), via, self.theta(T)), remark=remark)

    def _chain_rule(self, variable: Symbol) -> Relation:
        """k(T) dT/dx = k_ref dθ/dx, with slashes for a line of text, which a `Slope` would not have."""
        x, k, theta = (self.working.quantities[each].latex for each in (variable, self.k_ref, self.letter))
        return equal(*map(self.working.glyph, (rf"k(T)\,dT/d{x}", rf"{k}\,d{theta}/d{x}")))

    def require_positive(self, temperature: Expr) -> None:
        self.working.require_positive(self.k.xreplace({T: temperature}), _NOT_POSITIVE, self.layer.where)

    def require_positive_between(self, T_1: Expr, T_2: Expr) -> None:
        steps = 1 if self._is_linear else 16
        for index in range(steps + 1):
            self.require_positive(T_1 + (T_2 - T_1) * index / steps)

    def _mean_k(self, T_1: Expr, T_2: Expr) -> Expr:
        """For a polynomial the division is carried out, so that the formula holds at T₁ = T₂ too."""
        if not self.is_polynomial and self.working.compare(T_1, T_2) == 0:
            return self.k.xreplace({T: T_1})
        if not self.is_polynomial:
            return self.k_ref * Quotient(Sum(self.theta(T_1), -self.theta(T_2)), Sum(T_1, -T_2))
        high, low = self._above_T_ref(T_1), self._above_T_ref(T_2)
        terms = []
        for (power,), coefficient in reversed(sympy.Poly(self._ratio, _EXCESS).terms()):
            if power == 1:
                terms.append(Product(coefficient, Sum(Quotient(Sum(T_1, T_2), 2), -self._T_ref)))
            else:
                products = (high ** (power - index) * low**index for index in range(power + 1))
                terms.append(Product(coefficient, Quotient(Sum(*products), power + 1)))
        return self.k_ref * Sum(*terms)

    def _above_T_ref(self, temperature: Expr) -> Expr:
        return Sum(temperature, -self._T_ref)

    def _reference_conductivity(self) -> Symbol:
        quantities = self.working.quantities
        own = sorted((s for s in self.k.free_symbols if quantities[s].dimension == CONDUCTIVITY), key=str)
        usable = (symbol for symbol in own if self.working.compare(symbol) > 0)
        if (symbol := next(usable, None)) is not None:
            return symbol
        return self.working.compute(
            self.working.symbol(CONDUCTIVITY, r"k_{\mathrm{ref}}"), lambda values: 1.0
        )

    def _reference_temperature(self) -> Expr:
        """T_ref, where T appears in k only as T - T_ref. Otherwise it is zero."""
        for difference in self.k.atoms(Add):
            is_shifted = T in difference.args and (difference - T).free_symbols
            if is_shifted and not self.k.xreplace({difference: _EXCESS}).has(T):
                return T - difference
        return S.Zero

    def _conductivity_ratio(self) -> Expr:
        """k/k_ref as a function of T - T_ref."""
        ratio = (self.k / self.k_ref).xreplace({T - self._T_ref: _EXCESS})
        # A coefficient that is zero would otherwise end up in a denominator.
        coefficients = sorted(ratio.free_symbols - {_EXCESS}, key=str)
        return ratio.xreplace(
            {symbol: S.Zero for symbol in coefficients if self.working.compare(symbol) == 0}
        )

    def _integrate(self) -> Expr:
        found = antiderivative(self._ratio, _EXCESS, frozenset(), self.layer.where)
        if found is None:
            cause = "This conductivity has no integral over temperature in familiar functions."
            raise InputError(cause, "Fit a polynomial in T to it.", self.layer.where)
        return found
