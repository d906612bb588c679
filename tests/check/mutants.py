"""Changes one sign or one factor in a printed relation, and sees whether the check of the steps notices."""

import random
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
from sympy import Add, Expr, Function, Integral, Pow, Symbol, Tuple

from generator.algebra.evaluation import compiled
from generator.algebra.layout import At, Converted, Inverse, Named, Power, Series, Slope, Struck, Sum
from generator.bank.catalog import Catalog
from generator.check.claims import Claim, claims_of
from generator.check.steps import examiners_of
from generator.loading import load_problem
from generator.variants.draws import default_draw
from generator.variants.exercise import Exercise

# The arguments that are printed, of nodes that also hold names or settings.
_PRINTED = {Slope: [0], Struck: [0], Converted: [0], Series: [2], Integral: [0], Named: [], Inverse: []}


def _printed(expr: Expr) -> list[int]:
    own = (indices for kind, indices in _PRINTED.items() if isinstance(expr, kind))
    return next(own, list(range(isinstance(expr, At), len(expr.args))))


def _changed(expr: Expr, factor: int, is_site: bool = True) -> Iterator[Expr]:
    """With the factor on the whole, or on one term, argument, exponent or base within it."""
    if is_site and expr.is_finite is not False and not expr.is_zero and not isinstance(expr, Struck):
        yield factor * expr
    holds_sites = isinstance(expr, Add | Sum | Function | At | Pow | Power | Struck)
    for index in _printed(expr):
        for inner in _changed(expr.args[index], factor, holds_sites):
            yield expr.func(*expr.args[:index], inner, *expr.args[index + 1 :])


def mutants_of(claim: Claim) -> Iterator[Claim]:
    for index, side in enumerate(claim.sides if claim.sign == "=" else ()):
        for other in dict.fromkeys([*_changed(side, -1), *_changed(side, 2)]):
            if other != side:
                yield replace(claim, sides=(*claim.sides[:index], other, *claim.sides[index + 1 :]))


class Sheet:
    """Of a bank problem, at its default values."""

    def __init__(self, name: str) -> None:
        problem = load_problem(Catalog(()).locate(name))
        self._exercise = Exercise(problem)
        self.variant = self._exercise.solve(default_draw(problem))
        self.claims = claims_of(self.variant.solution.derivation)

    @cached_property
    def _examiners(self):
        return list(examiners_of(self._exercise, self.variant))

    def verdicts(self, claims: list[Claim]) -> set[str]:
        return {verdict for examiner in self._examiners for verdict in examiner.verdicts(claims).values()}

    def fate(self, claim: Claim, mutant: Claim) -> str:
        verdicts = self.verdicts([mutant if each == claim else each for each in self.claims])
        if "false" in verdicts:
            return "failed"
        if self._are_equivalent(claim, mutant):
            return "equivalent"
        return "reported as untested" if "untested" in verdicts else "missed"

    def _are_equivalent(self, claim: Claim, mutant: Claim) -> bool:
        """By algebra alone: one is a multiple of the other, or they give one family of functions."""
        chance = random.Random(0)
        gaps = [[_opaque(Sum(side, -each.sides[-1])) for side in each.sides[:-1]] for each in (claim, mutant)]
        symbols = sorted(set().union(*(gap.free_symbols for each in gaps for gap in each)), key=str)
        draws = [{x.name: chance.uniform(0.3, 0.9) for x in symbols} for _ in range(6)]
        draws = [draw | {"#glyph n": float(n)} for n, draw in enumerate(draws, 1)]  # counts the modes
        quantities = self.variant.solution.derivation.quantities
        constants = [x.name for x in symbols if x in quantities and quantities[x].latex.startswith("C_")]
        if claim.kind == "integration" and constants:
            varying = [x.name for x in self.variant.solution.derivation.variables] + ["#glyph \\eta"]
            draws = [draws[0] | {x: draw[x] for x in varying if x in draw} for draw in draws]
            (one,), (other,) = ([_family(gap, constants, draws) for gap in each[:1]] for each in gaps)
            spanned = np.column_stack([one[:, 1:], other[:, 1:], one[:, 0] - other[:, 0]])
            return _rank(spanned) == _rank(one[:, 1:]) == _rank(other[:, 1:])
        return all(
            _rank(np.array([[compiled(gap)(draw) for gap in pair] for draw in draws])) <= 1
            for pair in zip(*gaps, strict=True)
        )


def _family(gap: Expr, constants: list[str], draws: list[dict[str, float]]) -> np.ndarray:
    """Its values with no constants, and then what each constant adds."""
    zeros = dict.fromkeys(constants, 0.0)
    settings = [{}, *({name: 1.0} for name in constants)]
    table = np.array([[compiled(gap)(draw | zeros | each) for each in settings] for draw in draws])
    table[:, 1:] -= table[:, :1]
    return table


def _rank(table: np.ndarray) -> int:
    return int(np.linalg.matrix_rank(table, 1e-9 * np.abs(table).max())) if np.isfinite(table).all() else 99


def _opaque(expr: Expr) -> Expr:
    """With a letter for each call, and a factor for each linear operator."""
    if isinstance(expr, At | Named | Inverse):
        return Symbol(str(expr))
    if isinstance(expr, Slope | Struck | Integral):
        return _opaque(expr.args[0]) * Symbol(str(Tuple(*expr.args[1:])))
    if isinstance(expr, Series):
        return _opaque(expr.args[2])
    return expr.func(*map(_opaque, expr.args)) if expr.args else expr
