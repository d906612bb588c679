"""Works a design problem backwards, from the measured value to the unknown."""

import re
from dataclasses import dataclass, replace

from sympy import Expr, S, Symbol, Tuple, sqrt

from generator.algebra.combining import put_in, separated, with_positive_differences
from generator.algebra.evaluation import compiled
from generator.algebra.inversion import isolate, quadratic_form, rearrangements
from generator.algebra.layout import Product, Sum, plain, size
from generator.algebra.rearranging import solved_for
from generator.solver.first_term import first_term_solved
from generator.solver.one_relation import LONGEST_RELATION, OneRelation, one_relation
from generator.solver.steps import Definition, Iteration, Relation, equal, say
from generator.solver.working import Working

_LONGEST_REARRANGEMENT = 24
_MOST_REPEATS = 2  # of symbols in one formula; with more, separate steps read better
_NAMES_A_PLACE = re.compile(r"T_?(?:\d+|s\d?|[Lw])")


@dataclass(frozen=True)
class _Equation:
    defines: Symbol
    left: Expr
    right: Expr

    @property
    def symbols(self) -> set[Symbol]:
        return set(self.left.free_symbols | self.right.free_symbols)

    def with_value(self, symbol: Symbol, value: Expr) -> "_Equation":
        return replace(
            self, left=self.left.xreplace({symbol: value}), right=self.right.xreplace({symbol: value})
        )


class Design:
    """Every value is already right, since the unknown was found beforehand; this finds a way to show it."""

    def __init__(self, working: Working, measured: Symbol, target: Symbol, unknown: Symbol) -> None:
        self.working = working
        self.measured, self.target, self.unknown = measured, target, unknown
        self.involved = working.definitions_between({unknown}, [measured])
        is_zero = not working.quantities[target].is_point and working.compare(target) == 0
        self._specified = S.Zero if is_zero else target
        self.equations = [
            self._equation(each).with_value(measured, self._specified) for each in self.involved
        ]
        self.open = {each.symbol for each in self.involved} - {measured} | {unknown}
        self._is_working_back = False

    def write(self) -> None:
        working = self.working
        working.verify("the measured value", self.measured, self.target, abs(self.target) + 1)
        self._share_the_authors_name()
        relation = one_relation(working, self.involved, self.unknown, self._specified)
        solution = relation and self._solution_of(relation)
        stated = [*(relation.spelled_out if relation and solution else ()), *self.involved]
        in_symbols = {each.symbol for each in stated} | self.open
        working.mention(*(symbol for each in stated for symbol in each.inputs - in_symbols))
        for definition in stated:
            if not working.is_introduced(definition.symbol) and definition.symbol not in working.implied:
                working.state(definition)
        working.shown.add(self.measured)
        if relation and solution:
            self._write_as_one(relation, solution)
        is_first = not solution
        while self.unknown not in working.shown:
            found = (
                self._direct()
                or self._by_elimination()
                or self._by_tearing()
                or self._by_trial_of_the_unknown()
            )
            self.open.remove(found.symbol)
            if isinstance(found, Definition) and found.formula.is_Symbol and found.symbol != self.unknown:
                self._take_as_known(found.symbol, found.formula)
                continue
            self._work_out(found, is_first)
            is_first, self._is_working_back = False, found.phrase == say("design.back")
        working.found([self.unknown])

    def _share_the_authors_name(self) -> None:
        """A face whose temperature the author calls T_1 needs no second symbol."""
        working, measured = self.working, self.measured
        own = {part.quantity.latex for part in working.problem.parts if part.quantity and part.has_own_symbol}
        is_the_solvers = measured.name.startswith("#") and working.quantities[measured].latex not in own
        if is_the_solvers and _NAMES_A_PLACE.fullmatch(self.target.name):
            working.groups.setdefault(measured, self.target)

    def _solution_of(self, relation: OneRelation) -> Definition | Iteration | None:
        """None where working step by step does better, as it does for a clumsy formula."""
        sought, sides = relation.sought, relation.sides
        tidy = separated(*sides, sought, self.working.temperatures)
        branches = (*solved_for(*sides, sought), *(solved_for(*tidy, sought) if tidy else ()))
        for branch in sorted(branches, key=lambda branch: size(branch.formula)):
            if not branch.is_quadratic and self._gives(branch.formula, sought):
                if size(branch.formula) > len(branch.formula.free_symbols) + _MOST_REPEATS:
                    return None
                origin = equal(*branch.steps[-1]) if branch.steps else None
                return Definition(sought, branch.formula, say("design.solve", symbol=sought), origin)
        if all(side.has(sought) for side in sides):  # their ratio sheds a common factor, as a sphere's r₂
            ratio = _Equation(sought, plain(sides[0]) / plain(sides[1]), S.One)
            if root := self._by_quadratic_formula(ratio, sought, is_combined=False):
                return root
        if next(rearrangements(*sides, sought), None) is not None or quadratic_form(*sides, sought):
            return None
        if tidy and sum(map(size, tidy)) <= min(sum(map(size, sides)), LONGEST_RELATION):
            constant = with_positive_differences(tidy[1], lambda each: self.working.compare(each) < 0)
            return Iteration(sought, tidy[0], constant, say("design.gather", symbol=sought))
        return Iteration(sought, *sides, None)

    def _write_as_one(self, relation: OneRelation, solution: Definition | Iteration) -> None:
        working, sought = self.working, relation.sought
        condition = Relation((self.measured, self.target), valued=True)
        opening = say("design.combine", condition=condition, symbol=sought)
        working.show(*(Tuple(*relation.sides).free_symbols - {sought}))
        working.step("evaluation", opening, equal(*relation.sides))
        if isinstance(solution, Iteration) and solution.phrase:
            working.state(solution)
        working.work_out(solution, rearranged=True)
        absorbed = {each.symbol for each in relation.absorbed}
        self.equations = [each for each in self.equations if each.defines not in absorbed]
        self.open -= absorbed | {sought}
        self._shorten_later_parts(relation)

    def _shorten_later_parts(self, relation: OneRelation) -> None:
        """The specified value may give what it was worked out from at once, with no total resistance."""
        head, *others = relation.absorbed
        if isinstance(head, Iteration):
            return
        flow = next((each for each in others if each.symbol in head.inputs), None)
        if flow is None or len(self.working.sources(flow.inputs) & {each.symbol for each in others}) < 2:
            return
        formula = head.formula
        for known in relation.spelled_out:
            formula = put_in(formula, known.symbol, known.formula)
        for branch in solved_for(self._specified, formula, flow.symbol)[:1]:
            if self._gives(branch.formula, flow.symbol):
                phrase = say("design.again", symbol=flow.symbol, defines=self.target)
                origin = equal(self._specified, formula)
                self.working.redefine(Definition(flow.symbol, branch.formula, phrase, origin))

    def _take_as_known(self, symbol: Symbol, known: Symbol) -> None:
        """The sheet has already said that the two are equal, so neither needs a line."""
        self.equations = [each.with_value(symbol, known) for each in self.equations]
        self.working.shown.add(symbol)

    def _work_out(self, found: Definition | Iteration, is_first: bool) -> None:
        working = self.working
        condition = Relation((self.measured, self.target), valued=True)
        if is_first and found.phrase == say("design.back"):
            is_last = found.symbol == self.unknown
            opening = say("design.start", condition=condition, unknown=self.unknown, at_once=is_last)
            found = replace(found, phrase=opening)
        elif is_first:
            working.step("evaluation", say("design.required", unknown=self.unknown, condition=condition))
        elif found.phrase == say("design.back") and self._is_working_back:
            found = replace(found, phrase=None)
        elif found.phrase == say("design.back") and found.symbol == self.unknown:
            found = replace(found, phrase=say("design.last", unknown=self.unknown))
        working.work_out(found, rearranged=True)

    @staticmethod
    def _equation(definition: Definition | Iteration) -> _Equation:
        if isinstance(definition, Iteration):
            return _Equation(definition.symbol, definition.left, definition.right)
        return _Equation(definition.symbol, definition.symbol, definition.formula)

    def _direct(self) -> Definition | Iteration | None:
        """An equation in which only one symbol is still open, if that symbol leads anywhere."""
        ready = [
            (each, *each.symbols & self.open)
            for each in reversed(self.equations)
            if len(each.symbols & self.open) == 1
        ]
        # Backwards before forwards: what is merely worked forwards may never be needed.
        for equation, symbol in sorted(ready, key=lambda pair: pair[1] == pair[0].defines):
            others = (other for other in self.equations if other is not equation)
            if symbol == self.unknown or any(symbol in other.symbols for other in others):
                self.equations.remove(equation)
                return self._solve(equation, symbol, equation, ())
        return None

    def _by_elimination(self) -> Definition | Iteration | None:
        """Substitute into an equation whose own symbol is known, until one open symbol is left."""
        for head in (equation for equation in self.equations if equation.defines not in self.open):
            combined = head
            chain: list[Definition] = []
            while len(combined.symbols & self.open) > 1:
                latest = next(
                    (
                        each
                        for each in reversed(self.equations)
                        if each.defines in combined.symbols & self.open
                    ),
                    None,
                )
                formula = isolate(latest.left, latest.right, latest.defines) if latest else None
                if (
                    latest is None
                    or formula is None
                    or any(link.symbol in formula.free_symbols for link in chain)
                ):
                    break
                phrase = (
                    None if latest.left == latest.defines else say("design.explicit", symbol=latest.defines)
                )
                chain.insert(0, Definition(latest.defines, formula, phrase))
                combined = combined.with_value(latest.defines, formula)
            if len(left_open := combined.symbols & self.open) == 1:
                self.equations.remove(head)
                for link in (link for link in chain if link.phrase):
                    self.working.redefine(link)
                return self._solve(combined, left_open.pop(), head, tuple(chain))
        return None

    def _by_tearing(self) -> Iteration | None:
        """Try values of a symbol that has no formula, such as a radiating face's temperature."""
        for torn in (
            each.defines for each in self.equations if each.left != each.defines and each.defines in self.open
        ):
            chain: list[Definition] = []
            unused, left_open = list(self.equations), self.open - {torn}
            while not (closing := [each for each in unused if not each.symbols & left_open]):
                ready = [
                    (each, *each.symbols & left_open) for each in unused if len(each.symbols & left_open) == 1
                ]
                solved = ((each, symbol, self._rearranged(each, symbol)) for each, symbol in ready)
                if (step := next((step for step in solved if step[2] is not None), None)) is None:
                    break
                equation, symbol, formula = step
                is_turned = equation.left != symbol
                chain.append(
                    Definition(symbol, formula, say("design.from_trial", symbol=torn) if is_turned else None)
                )
                unused.remove(equation)
                left_open.remove(symbol)
            if closing:
                self.equations.remove(closing[0])
                chain = _needed(chain, closing[0].symbols)
                for link in (link for link in chain if link.phrase):
                    self.working.redefine(link)
                return Iteration(torn, closing[0].left, closing[0].right, None, tuple(chain))
        return None

    def _by_trial_of_the_unknown(self) -> Iteration:
        """Each trial of the unknown solves the problem forwards."""
        nested = {link.symbol for each in self.involved if isinstance(each, Iteration) for link in each.chain}
        forwards = [each for each in self.involved if each.symbol not in nested]
        later = [each for each in self.involved if each.symbol in nested and isinstance(each, Definition)]
        position = max(
            (index for index, each in enumerate(forwards) if isinstance(each, Iteration) and each.chain),
            default=0,
        )
        chain = (*forwards[: position + 1], *later, *forwards[position + 1 :])
        return Iteration(self.unknown, self.measured, self.target, None, chain)

    def _solve(
        self, equation: _Equation, symbol: Symbol, head: _Equation, chain: tuple[Definition, ...]
    ) -> Definition | Iteration:
        if root := self._by_quadratic_formula(equation, symbol, is_combined=bool(chain)):
            return root
        formula = self._rearranged(equation, symbol)
        if formula is None:
            first_term = None if chain else first_term_solved(self.working, head.left, head.right, symbol)
            return Iteration(symbol, head.left, head.right, None, chain, first_term=first_term)
        if equation.left == symbol:
            return Definition(symbol, formula, self.working.in_numbers(symbol))
        if not chain and head.left in (head.defines, self.target, *self.working.shown):
            return Definition(symbol, formula, say("design.back"))
        origin = equal(equation.left, equation.right) if chain else None
        phrase = say(
            "design.rearrange", symbol=symbol, defines=head.defines, combined=bool(chain), implicit=not chain
        )
        return Definition(symbol, formula, phrase, origin)

    def _by_quadratic_formula(
        self, equation: _Equation, symbol: Symbol, is_combined: bool
    ) -> Definition | None:
        """x² + bx + c = 0 has x = -b/2 ± √(b²/4 - c). A temperature in °C has no square."""
        working, quantity = self.working, self.working.quantities[symbol]
        if quantity.is_point or isolate(equation.left, equation.right, symbol) is not None:
            return None
        if (coefficients := quadratic_form(equation.left, equation.right, symbol)) is None:
            return None
        b, c = (
            working.symbol(quantity.dimension**power, letter, letter.upper())
            for power, letter in ((1, "b"), (2, "c"))
        )
        form = equal(Sum(symbol**2, Product(b, symbol), c), S.Zero)
        phrase = say("design.quadratic", symbol=symbol, form=form, combined=is_combined)
        origin = equal(equation.left, equation.right) if is_combined else None
        working.define(b, coefficients[0], phrase, origin)
        working.define(c, coefficients[1], None)
        roots = (Sum(-b / 2, sign * sqrt(Sum(b**2 / 4, -c))) for sign in (1, -1))
        root = next((root for root in roots if self._gives(root, symbol)), None)
        return None if root is None else Definition(symbol, root, say("design.root"))

    def _rearranged(self, equation: _Equation, symbol: Symbol) -> Expr | None:
        short = (
            f
            for f in rearrangements(equation.left, equation.right, symbol)
            if size(f) <= _LONGEST_REARRANGEMENT
        )
        return next((formula for formula in short if self._gives(formula, symbol)), None)

    def _gives(self, formula: Expr, symbol: Symbol) -> bool:
        """Undoing a square or a cosine can land on the wrong branch."""
        value = compiled(formula)
        return self.working.branch(
            lambda values: abs(value(values) - values[symbol.name]) <= 1e-6 * abs(values[symbol.name]) + 1e-14
        )


def _needed(chain: list[Definition], symbols: set[Symbol]) -> list[Definition]:
    kept: list[Definition] = []
    for link in reversed(chain):
        if link.symbol in symbols:
            kept.insert(0, link)
            symbols = symbols | link.inputs
    return kept
