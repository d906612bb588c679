"""The numerical half of a derivation: its symbols, and a program that gives each its value.

A solver runs on one student's numbers and may look at them, but only through `branch`, which records what
it saw. The program replays for any other student, and raises OtherCase where their numbers lead elsewhere.
"""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain, count
from typing import TypeVar

from sympy import Expr, S, Symbol

from generator.bank import dimensions
from generator.bank.conditions import STEFAN_BOLTZMANN
from generator.bank.dimensions import Dimension
from generator.bank.models import COORDINATES, TEMPERATURE_VARIABLE, TIME_VARIABLE
from generator.bank.problem import Problem, Quantity
from generator.errors import CheckError, Location, UnphysicalError
from generator.solver.evaluation import Formula, Values, compiled
from generator.solver.notation import At, Named
from generator.solver.roots import root_near
from generator.solver.steps import Definition, Iteration, Operation, Phrase, Relation, say

Seen = TypeVar("Seen", bound=Hashable)
CHANGE_THE_NUMBERS = "Change the values or narrow their ranges, or exclude such draws under `require`."
_VARIABLES = {*COORDINATES.values(), TIME_VARIABLE, TEMPERATURE_VARIABLE}


class OtherCase(Exception):
    """These numbers need another derivation."""


@dataclass
class Trial:
    """What is worked out from each trial value of a symbol that is found by iteration."""

    symbol: Symbol
    operations: list[Operation] = field(default_factory=list)
    chain: list[Definition | Iteration] = field(default_factory=list)


class Ledger:
    def __init__(self, problem: Problem, values: Values) -> None:
        self.problem = problem
        self.values = values
        self.quantities = {
            part.quantity.symbol: part.quantity
            for part in problem.parts
            if part.quantity and part.has_own_symbol
        }
        self.quantities |= problem.quantities
        self.quantities |= {quantity.symbol: quantity for quantity in _variables()}
        self.definitions: dict[Symbol, Definition | Iteration] = {}
        self.groups: dict[Symbol, Expr] = {}
        self.program: list[Operation] = []
        self.absolute_zero = problem.system.unit(dimensions.TEMPERATURE, is_point=True).from_si(0)
        self._trial: Trial | None = None
        self._integrals: dict[Expr, Symbol] = {}
        self._glyphs: set[Symbol] = set()
        self._spare_letters = _spare_letters(problem)

    def symbol(self, dimension: Dimension, *names: str, is_point: bool = False) -> Symbol:
        """A new symbol, written as the first of `names` that is free."""
        names = tuple(map(self._relettered, names))
        taken = {
            _bare(quantity.latex)
            for symbol, quantity in self.quantities.items()
            if symbol not in self._glyphs
        }
        numbered = (_with_subscript(names[0], letter) for letter in chain("abcdefgh", map(str, count(1))))
        latex = next(name for name in chain(names, numbered) if not name or _bare(name) not in taken)
        symbol = Symbol(f"#{len(self.quantities):03}", real=True)
        self.quantities[symbol] = Quantity(symbol, latex, dimension, is_point)
        return symbol

    def temperature(self, *names: str) -> Symbol:
        return self.symbol(dimensions.TEMPERATURE, *names, is_point=True)

    def written_as(self, expr: Expr, dimension: Dimension, is_point: bool = False) -> Symbol:
        """A new symbol that has a value of its own but is written as `expr`: mL, T(0)."""
        symbol = self.symbol(dimension, "", is_point=is_point)
        self.groups[symbol] = expr
        return symbol

    def glyph(self, latex: str, dimension: Dimension = dimensions.NUMBER) -> Symbol:
        """A symbol for general statements, such as the k of the heat equation. It may look like a given."""
        latex = self._relettered(latex)
        symbol = Symbol(f"#glyph {latex}", real=True)
        self.quantities[symbol] = Quantity(symbol, latex, dimension)
        self._glyphs.add(symbol)
        return symbol

    def define(
        self,
        symbol: Symbol,
        formula: Expr,
        phrase: Phrase | None,
        origin: Relation | None = None,
        via: tuple[Expr, ...] = (),
    ) -> Symbol:
        trial, formula = self._trial, self._with_integrals_named(S(formula))
        if trial and trial.symbol not in self.sources(formula.free_symbols):
            self._trial = None  # the same for every trial, so it is worked out once
        self._record(Definition(symbol, formula, phrase, origin, via))
        if self._trial or self.has_value(formula):
            self.compute(symbol, compiled(formula))
        self._trial = trial
        return symbol

    def has_value(self, expr: Expr) -> bool:
        """False where it holds a variable, or a given that is only a symbol."""
        return all(symbol.name in self.values and symbol not in _VARIABLES for symbol in expr.free_symbols)

    def compute(self, symbol: Symbol, formula: Formula, failure: str = "") -> Symbol:
        """Give a symbol its value, with no working for the sheet."""
        name, pin, where = symbol.name, pinned(symbol.name), self._where(symbol)
        cause = failure or (
            f"{'The solution' if name.startswith('#') else name} has no finite value with these numbers: "
            "a formula divides by zero, or takes the root or logarithm of a negative number."
        )

        def assign(values: Values) -> None:
            values[name] = values[pin] if pin in values else formula(values)
            if math.isnan(values[name]):
                raise UnphysicalError(cause, CHANGE_THE_NUMBERS, where)

        self.run(assign)
        return symbol

    @contextmanager
    def trying(self, symbol: Symbol) -> Iterator[Trial]:
        """What is defined inside depends on `symbol`, which `iterate` then finds."""
        self._trial = Trial(symbol)
        try:
            yield self._trial
        finally:
            self._trial = None

    def iterate(self, trial: Trial, sides: tuple[Expr, Expr], phrase: Phrase | None, start: Expr) -> Symbol:
        name, first = trial.symbol.name, compiled(start)
        left, right = map(compiled, sides)
        lowest = self.absolute_zero if self.quantities[trial.symbol].is_point else -math.inf

        def find(values: Values) -> float:
            def residual(x: float) -> float:
                values[name] = x
                try:
                    for operation in trial.operations:
                        operation(values)
                except UnphysicalError:
                    return math.nan
                return left(values) - right(values) if x >= lowest else math.nan

            root = root_near(residual, first(values))
            return math.nan if math.isnan(root) or math.isnan(residual(root)) else root

        failure = (
            "There is no steady state with these numbers: no temperature above absolute zero, "
            "with a positive conductivity, meets all the conditions."
        )
        self.compute(trial.symbol, find, failure)
        return self.solved(Iteration(trial.symbol, *sides, phrase, tuple(trial.chain)))

    def solved(self, iteration: Iteration) -> Symbol:
        """Record the equation behind a value that `compute` has found."""
        self._record(iteration)
        for link in iteration.chain:
            self.definitions[link.symbol] = self.definitions.pop(link.symbol)
        return iteration.symbol

    def run(self, operation: Operation) -> None:
        if self._trial:
            self._trial.operations.append(operation)
        else:
            operation(self.values)
            self.program.append(operation)

    def branch(self, look: Callable[[Values], Seen]) -> Seen:
        seen = look(self.values)

        def guard(values: Values) -> None:
            if look(values) != seen:
                raise OtherCase

        self.program.append(guard)
        return seen

    def compare(self, one: Expr, other: Expr = S.Zero) -> int:
        """-1, 0 or 1. Values that differ only by rounding error are equal."""
        if one == other:
            return 0
        first, second = compiled(one), compiled(other)
        return self.branch(lambda values: order(first(values), second(values)))

    def require_positive(
        self, expr: Expr, cause: str, where: Location, remedy: str = CHANGE_THE_NUMBERS
    ) -> None:
        value = compiled(expr)

        def insist(values: Values) -> None:
            if not value(values) > 0:
                raise UnphysicalError(cause, remedy, where)

        self.run(insist)

    def require_above_absolute_zero(self, temperature: Formula) -> None:
        unit = self.problem.system.unit(dimensions.TEMPERATURE, is_point=True)

        def insist(values: Values) -> None:
            if (lowest := temperature(values)) < self.absolute_zero - 1e-9:
                cause = (
                    f"With these numbers the body would reach {lowest:.5g} {unit.text}, below absolute zero."
                )
                raise UnphysicalError(cause, CHANGE_THE_NUMBERS, self.problem.model.where)

        self.run(insist)

    def verify(
        self, what: str, left: Expr, right: Expr, scale: Expr = S.Zero, tolerance: float = 1e-6
    ) -> None:
        """Stop the run unless the sides agree. `scale` is their usual size, for sides near zero."""
        formulas = [compiled(S(expr)) for expr in (left, right, scale)]

        def substitute_back(values: Values) -> None:
            one, other, size = (formula(values) for formula in formulas)
            if not abs(one - other) <= tolerance * (abs(one) + abs(other) + abs(size)) + 1e-290:
                cause = f"The solution fails its check against {what}: {one:.8g} is not {other:.8g}."
                remedy = "Nothing was printed. Try less extreme numbers, and please report this problem file."
                raise CheckError(cause, remedy, self.problem.model.where)

        self.run(substitute_back)

    def sources(self, symbols: Sequence[Symbol] | set[Symbol]) -> set[Symbol]:
        """These symbols and all that they are worked out from."""
        found, waiting = set(), list(symbols)
        while waiting:
            if (symbol := waiting.pop()) not in found:
                found.add(symbol)
                waiting += self.definitions[symbol].inputs if symbol in self.definitions else ()
        return found

    def depends_on_unknown(self, expr: Expr) -> bool:
        unknown = self.problem.unknown
        return unknown is not None and unknown.quantity.symbol in self.sources(expr.free_symbols)

    def _with_integrals_named(self, formula: Expr) -> Expr:
        """Each gets a line of its own, with its value, and the formula stays short."""
        for named in sorted(formula.atoms(Named) - set(self._integrals), key=str):
            name, position, integral = named.args
            symbol = self.written_as(At(name, position), self.quantities[name].dimension)
            self._integrals[named] = self.define(symbol, integral, say("common.quadrature"))
        return formula.xreplace(self._integrals)

    def _relettered(self, latex: str) -> str:
        for letter, spare in self._spare_letters.items():
            latex = latex.replace(letter, spare)
        return latex

    def _record(self, definition: Definition | Iteration) -> None:
        self.definitions[definition.symbol] = definition
        if self._trial:
            self._trial.chain.append(definition)

    def _where(self, symbol: Symbol) -> Location:
        own = (derived.where for derived in self.problem.derived if derived.quantity.symbol == symbol)
        return next(own, self.problem.model.where)


def pinned(name: str) -> str:
    """A value under this key is used for `name`, which is then not worked out."""
    return f"#pinned {name}"


def order(one: float, other: float) -> int:
    return 0 if math.isclose(one, other, rel_tol=1e-10) else 1 if one > other else -1


def _spare_letters(problem: Problem) -> dict[str, str]:
    """Other letters for the solver's own, where the author has given those another meaning."""
    spares = {r"\dot{q}": "q''", r"\theta": r"\Theta", r"\xi": "X"}
    used = set()
    for quantity in problem.quantities.values():
        letter, _, subscript = quantity.latex.partition("_")
        is_other_than_flux = letter == r"\dot{q}" and quantity.dimension != dimensions.HEAT_FLUX
        used |= {letter} if not subscript or is_other_than_flux else set()
    return {letter: spare for letter, spare in spares.items() if letter in used}


def _variables() -> Iterator[Quantity]:
    for name, symbol in COORDINATES.items():
        is_angle = len(name) > 1
        yield Quantity(
            symbol, f"\\{name} " if is_angle else name, dimensions.NUMBER if is_angle else dimensions.LENGTH
        )
    yield Quantity(TIME_VARIABLE, "t", dimensions.TIME)
    yield Quantity(TEMPERATURE_VARIABLE, "T", dimensions.TEMPERATURE, is_point=True)
    yield Quantity(STEFAN_BOLTZMANN, r"\sigma", dimensions.HEAT_FLUX / dimensions.TEMPERATURE**4)


def _bare(latex: str) -> str:
    """What a reader sees. Angles end in a space, which stays: fins and transients have a θ of their own."""
    seen = "".join(c for c in latex.replace(r"\mathrm", "").replace(r"\text", "") if c not in "{}, ")
    return seen + " " if latex.endswith(" ") else seen


def _with_subscript(latex: str, extra: str) -> str:
    base, _, subscript = latex.partition("_")
    return f"{base}_{{{subscript},{extra}}}" if subscript else f"{base}_{{{extra}}}"
