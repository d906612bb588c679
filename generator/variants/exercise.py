"""Draws a student's numbers, solves the problem with them, and draws again while `require` fails."""

import operator
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence

from generator.bank.dimensions import LENGTH
from generator.bank.problem import Part, Problem, Requirement
from generator.errors import HwgenError, InputError
from generator.markup.markdown import plain_text, read_inlines
from generator.solver.evaluation import Values, compiled
from generator.solver.ledger import order
from generator.solver.solution import Solution, Solver
from generator.templating import templates_for
from generator.variants.agreement import boxed_figures, rounding_errors, stated_figures
from generator.variants.conversion import convert, working_values
from generator.variants.draws import default_draw, overridden, seeded_draw
from generator.variants.variant import Answer, Draw, Variant

MOST_ATTEMPTS = 1000
_RELATIONS: dict[str, Callable[[int, int], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


class Exercise:
    """A problem with the derivations found so far, which every student's numbers then share."""

    def __init__(self, problem: Problem, figures: int = 4) -> None:
        self.problem = problem
        self.figures = figures
        self._solver = Solver(problem)
        working_units = {part: problem.working_unit(part.quantity) for part in problem.parts if part.quantity}
        self._units = {part: (unit, part.unit or unit) for part, unit in working_units.items()}

    def variant(self, seed: str | None = None, student: str = "", settings: Sequence[str] = ()) -> Variant:
        """With no seed, the default values: nothing is drawn, so `require` has nothing to reject."""
        if seed is None:
            return self.solve(overridden(self.problem, default_draw(self.problem), settings))
        rejections: Counter[Requirement] = Counter()
        for attempt in range(MOST_ATTEMPTS):
            draw = overridden(self.problem, seeded_draw(self.problem, seed, student, attempt), settings)
            try:
                outcome = self.attempt(draw)
            except HwgenError as error:
                raise type(error)(
                    error.cause, f"{error.remedy}\n{self._describe(draw)}", error.where
                ) from None
            if isinstance(outcome, Variant):
                return outcome
            rejections[outcome] += 1
        worst, count = rejections.most_common(1)[0]
        cause = f"No draw meets the requirement '{worst.text}': it rejected {count} of {MOST_ATTEMPTS} draws."
        raise InputError(cause, "Loosen it, or change the ranges of the givens.", worst.where)

    def attempt(self, draw: Draw) -> Variant | Requirement:
        """Requirements on the givens come first, since they may be there to keep out unsolvable draws."""
        values = working_values(self.problem, draw)
        for derived in self.problem.derived:
            if all(symbol.name in values for symbol in derived.formula.free_symbols):
                values[derived.quantity.symbol.name] = compiled(derived.formula)(values)
        if failed := self._failed_requirement(self._in_si(values)):
            return failed
        variant = self.solve(draw)
        answers = {
            a.part.quantity.symbol.name: a.unit.to_si(a.value) for a in variant.answers if a.part.quantity
        }
        return self._failed_requirement(self._in_si(variant.solution.values) | answers) or variant

    def solve(self, draw: Draw) -> Variant:
        problem, givens = self.problem, working_values(self.problem, draw)

        def rework(changed: Values) -> dict[str, float]:
            return self._results(self._solver.solve(givens, changed))

        solution = self._solver.solve(givens)
        largest = max(map(abs, solution.values.values()))
        if zeros := rounding_errors(givens, self._results(solution), largest, rework):
            solution = self._solver.solve(givens, self._zeros(zeros, solution))
        results = self._results(solution)
        answers = tuple(self._answer(p, results[p.name], solution) for p in problem.parts if p.quantity)
        stated = stated_figures(problem, solution.values, answers, self.figures, rework)
        cautions = (templates_for().say(phrase.key) for phrase in solution.derivation.cautions)
        words = tuple(plain_text(read_inlines(caution)) for caution in cautions)
        return Variant(problem, draw, answers, words, solution, self.figures, stated)

    def _results(self, solution: Solution) -> dict[str, float]:
        """Each answer in its own unit, by the name of its part."""
        return {
            part.name: convert(solution.values[solution.derivation.results[part.name].name], *units) + 0.0
            for part, units in self._units.items()
        }

    def _zeros(self, names: Collection[str], solution: Solution) -> Values:
        return {
            solution.derivation.results[part.name].name: convert(0.0, unit, worked_in)
            for part, (worked_in, unit) in self._units.items()
            if part.name in names
        }

    def _answer(self, part: Part, value: float, solution: Solution) -> Answer:
        worked_in, unit = self._units[part]
        ratio = worked_in.scale / unit.scale
        scale = 0.0 if value else _least_alike(part, solution) * ratio
        return Answer(
            part, value, unit, _span(part, solution) * ratio, boxed_figures(part, value, self.figures), scale
        )

    def _in_si(self, values: Values) -> Values:
        problem = self.problem
        quantities = problem.quantities.values()
        factors = {given.name: 1.0 for given in problem.givens if given.is_conversion}
        known = (quantity for quantity in quantities if quantity.symbol.name in values)
        return {q.symbol.name: problem.working_unit(q).to_si(values[q.symbol.name]) for q in known} | factors

    def _failed_requirement(self, values: Mapping[str, float]) -> Requirement | None:
        for requirement in self.problem.requirements:
            sides = requirement.left, requirement.right
            if all(symbol.name in values for side in sides for symbol in side.free_symbols):
                left, right = (compiled(side)(dict(values)) for side in sides)
                if (
                    left != left
                    or right != right
                    or not _RELATIONS[requirement.relation](order(left, right), 0)
                ):
                    return requirement
        return None

    def _describe(self, draw: Draw) -> str:
        varied = (g for g in self.problem.givens if g.choices)
        values = [f"{g.name} = {draw.values[g.name]} {g.unit.text}".strip() for g in varied]
        values += [f"{name} = {row}" for name, row in draw.labels.items()]
        return f"The draw was: {', '.join(values)}."


def _span(part: Part, solution: Solution) -> float:
    """How far the problem's temperatures range, or how large its body is."""
    assert part.quantity
    quantities = solution.derivation.quantities.values()
    if part.quantity.is_point:
        alike = [
            solution.values.get(q.symbol.name)
            for q in quantities
            if q.is_point and (q.latex or q.symbol in solution.derivation.groups)
        ]
        points = [value for value in alike if value is not None]
        return max(points) - min(points)
    if part.ask.kind in ("max_location", "min_location"):
        return max(
            solution.values.get(q.symbol.name, 0) for q in quantities if q.dimension == LENGTH and q.latex
        )
    return 0.0


def _least_alike(part: Part, solution: Solution) -> float:
    """The smallest value in the solution, zeros aside, that has the answer's dimension."""
    assert part.quantity
    quantities = solution.derivation.quantities.values()
    alike = (q for q in quantities if q.dimension == part.quantity.dimension and not q.is_point)
    return min(filter(None, (abs(solution.values.get(q.symbol.name, 0.0)) for q in alike)), default=0.0)
