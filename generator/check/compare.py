"""Compares a variant's answers with the numerical solution, and with published ones."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from generator.bank.dimensions import ENERGY, POWER, TEMPERATURE, Dimension, Unit
from generator.bank.problem import Ask
from generator.check.curves import misprinted_curves
from generator.check.numerical import NumericalSolution, numerical_solutions
from generator.check.profile import Estimate
from generator.check.transient import TransientSolution
from generator.check.values import Values
from generator.variants.precision import Numbers
from generator.variants.variant import Answer, Variant

# Each is a share of the size of such quantities in the problem.
_TOLERANCE = 1e-5
_SERIES_TOLERANCE = 1e-3  # for a measurement, which has no printed digits to cut a series at
_PUBLISHED_TOLERANCE = 0.01  # books round as they go, so their last digit cannot be relied on


def disagreements(variant: Variant, formulas: Sequence[str] = ()) -> list[str]:
    """Each answer, and each T(x) among the printed `formulas`, that the numerical solution contradicts."""
    values = values_of(variant)
    faults = [
        fault
        for answer in variant.answers
        if answer.part.ask.of is not None
        for fault in _of_answer(answer, Estimate.of(values(answer.part.ask.of)))
    ]
    if variant.problem.is_formulation_only:
        return faults
    solutions = numerical_solutions(variant.problem.model, values)
    attempts = (list(_against(solution, variant, values, formulas)) for solution in solutions)
    return faults + min(attempts, key=len, default=["No numerical solution could be set up."])


def beside_the_question(variant: Variant) -> list[str]:
    """Each answer that does not follow, to its last digit, from the derived values in the question."""
    problem, values, numbers = variant.problem, values_of(variant), Numbers(variant)
    stated = [each for each in problem.derived if each.quantity.symbol.name in problem.stated]
    for derived in stated:
        printed, unit = numbers.stated(derived.quantity.symbol.name, derived.unit)
        values.define(derived.quantity.symbol, unit.to_si(float(printed)))
    if not stated or problem.is_formulation_only:
        return []
    attempts = (
        [
            f"From the question's own numbers: {fault}"
            for answer in variant.answers
            if answer.part.ask.of is None
            for fault in _of_answer(
                answer, _estimate(solution, answer.part.ask, answer.unit.dimension), 2 * 10.0**answer.place
            )
        ]
        for solution in numerical_solutions(problem.model, values)
    )
    return min(attempts, key=len, default=[])


def unexpected(variant: Variant) -> list[str]:
    """Each answer that differs from its part's `expect`."""
    faults = []
    for answer in variant.answers:
        if (expect := answer.part.expect) is None:
            continue
        # The zero of a temperature scale means nothing, so a temperature is judged against its range.
        margin = max(_last_digit(expect), _PUBLISHED_TOLERANCE * (answer.span or abs(answer.value)))
        if not abs(answer.value - float(expect)) <= margin:
            found, wanted = (_amount(float(value), answer.unit) for value in (answer.value, expect))
            faults.append(f"{answer.part.name} is {found}, but {wanted} is expected.")
    return faults


def values_of(variant: Variant) -> Values:
    """The draw and its answers in SI units, with the solver's value of any unknown put back in."""
    problem, unknown = variant.problem, None
    if problem.unknown:
        working_unit = problem.working_unit(problem.unknown.quantity)
        unknown = working_unit.to_si(variant.solution.values[problem.unknown.name])
    values = Values(problem, variant.draw, unknown)
    for answer in variant.answers:
        if answer.part.quantity and not values.knows(answer.part.quantity.symbol):
            values.define(answer.part.quantity.symbol, answer.unit.to_si(answer.value))
    return values


def _against(
    solution: NumericalSolution, variant: Variant, values: Values, formulas: Sequence[str]
) -> Iterator[str]:
    problem = variant.problem
    is_series = isinstance(solution, TransientSolution) and solution.method == "series"
    for answer in variant.answers:
        if answer.part.ask.of is None:
            estimate = _estimate(solution, answer.part.ask, answer.unit.dimension)
            yield from _of_answer(answer, estimate, _last_digit(Decimal(answer.shown)) * is_series)
    if measured := problem.measured:
        estimate = _estimate(solution, measured.ask, problem.quantities[measured.equals].dimension)
        wanted = values(measured.equals)
        reached = estimate.nearest(wanted)
        if not abs(reached - wanted) <= (_SERIES_TOLERANCE if is_series else _TOLERANCE) * estimate.scale:
            yield (
                f"With the unknown put back in, the measured {measured.ask.kind} is {reached:.7g} "
                f"numerically, not {wanted:.7g} (in SI units and kelvin)."
            )
    if not isinstance(solution, TransientSolution):
        yield from misprinted_curves(formulas, solution.profile, problem)


def _estimate(solution: NumericalSolution, ask: Ask, dimension: Dimension) -> Estimate:
    """A resistance or an energy is a total, unless its dimension shows it to be per area or per length."""
    estimate = solution.estimate(ask)
    if ask.kind == "resistance" and dimension != TEMPERATURE / POWER:
        return Estimate.of(estimate.candidates[0] * solution.size)
    if ask.kind == "energy_lost" and dimension != ENERGY:
        return Estimate.of(estimate.candidates[0] / solution.size)
    return estimate


def _of_answer(answer: Answer, estimate: Estimate, slack: float = 0.0) -> Iterator[str]:
    """`slack` is a further allowance, in the answer's unit."""
    unit, solved = answer.unit, answer.unit.to_si(answer.value)
    nearest = estimate.nearest(solved)
    if not abs(solved - nearest) <= _TOLERANCE * estimate.scale + slack * unit.scale:
        numerical = _amount(unit.from_si(nearest), unit)
        yield f"{answer.part.name} is {_amount(answer.value, unit)}, but numerically it is {numerical}."


def _last_digit(number: Decimal) -> float:
    return 10.0 ** int(number.as_tuple().exponent)


def _amount(value: float, unit: Unit) -> str:
    return f"{value:.7g} {unit.text}".rstrip()
