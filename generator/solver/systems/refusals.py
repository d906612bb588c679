"""Why a system of laws cannot be solved, said at the line that has to change."""

import math
from collections.abc import Iterable, Mapping, Sequence

from sympy import Symbol, log

from generator.algebra.evaluation import Values, compiled
from generator.algebra.structure import reachable
from generator.errors import InputError, UnphysicalError
from generator.solver.laws import Law
from generator.solver.ledger import CHANGE_THE_NUMBERS
from generator.solver.systems.plans import Linear, Plan, Torn
from generator.solver.systems.unknowns import Unknown
from generator.spelling import listed

Unknowns = Mapping[Symbol, Unknown]


def too_many(laws: Sequence[Law], unknowns: Unknowns, loose: Sequence[Symbol]) -> InputError:
    held = _held_by(laws, unknowns)
    if held:
        count = f"the {len(laws)} on {_lines(laws)} hold only {_counted(len(held), 'unknown')}"
        cause = f"There are too many equations: {count}, {_names(held)}."
    else:
        cause = "There are too many equations: this one holds no unknown."
    remedy = (
        "Remove one, or make one of its givens an unknown. One that follows from the rest can go under "
        "'checks'."
    )
    if loose:
        remedy += f" Too few equations hold {_names(loose)}: is a name mistaken?"
    return InputError(cause, remedy, max(laws, key=_line).where)


def too_few(wanted: Symbol, loose: Sequence[Symbol], laws: Sequence[Law], unknowns: Unknowns) -> InputError:
    def beside(symbol: Symbol) -> Iterable[Symbol]:
        return (other for law in laws if symbol in law.symbols for other in loose if other in law.symbols)

    group = reachable([wanted], beside)
    holding = [law for law in laws if law.symbols & group]
    if not holding:
        cause = f"There are too few equations: none holds the unknown {wanted.name}."
        return InputError(cause, "Add one that does, or give it a value.", unknowns[wanted].where)
    names, lacking = _names(symbol for symbol in loose if symbol in group), len(group) - len(holding)
    cause = (
        f"There are too few equations: {names} have only {len(holding)} between them, on {_lines(holding)}."
    )
    remedy = (
        f"Add {_counted(lacking, 'equation')}, or move {_counted(lacking, 'unknown')} under 'given'. "
        "One that cancels out can be given any value."
    )
    return InputError(cause, remedy, min(holding, key=_line).where)


def dependent(laws: Sequence[Law], plan: Plan, known: Values) -> InputError:
    *others, last = sorted(laws, key=_line)
    held = [symbol for symbol in plan.unknowns if any(symbol in law.symbols for law in laws)]
    names = _names(sorted(held, key=str))
    remedy = (
        "Measure another kind of quantity in its place, or give an unknown a value."
        if last.is_measurement
        else "Put another relation in its place, or give an unknown a value."
    )
    if others:
        them = "them" if others[1:] else "it"
        fault = f"is not independent of {_beside(last, others)}: it repeats or contradicts {them}, "
        fault += f"so they do not fix {names}"
    elif isinstance(plan, Linear):
        is_false = compiled(plan.rows[plan.laws.index(last)].constant)(known) != 0
        outcome = "is false, so there is no solution" if is_false else "holds for any values"
        fault = f"loses its terms in {names}, and what is left {outcome}"
        remedy = f"Look for a factor that is zero. {CHANGE_THE_NUMBERS}"
    else:
        fault = f"does not fix {names}: the unknowns cancel out of it, or it comes to 0/0"
        if last.left.has(log) or last.right.has(log):
            remedy = "A log-mean of two equal differences is 0/0: write either difference in its place. "
            remedy += CHANGE_THE_NUMBERS
    return UnphysicalError(f"With these numbers this {_noun([last])} {fault}.", remedy, last.where)


def no_root(plan: Plan, unknowns: Unknowns, known: Values) -> InputError:
    first = unknowns[plan.unknowns[0]]
    where = max(plan.laws, key=_line).where
    is_rearranged = isinstance(plan, Torn) and len(plan.laws) == 1
    found = [compiled(branch.formula)(known) for branch in plan.branches] if isinstance(plan, Torn) else []
    if outside := [value for value in found if math.isfinite(value) and not first.admits(value)]:
        limit = "below absolute zero" if first.quantity.is_point and outside[0] < 0 else "outside its limits"
        cause = (
            f"There is no physical root: {first.name} would be {first.shown(outside[0])}, which is {limit}."
        )
    elif is_rearranged and found:
        cause = (
            f"There is no root: {first.name} has no real value with these numbers. Solved for it, the "
            "equation "
            "divides by zero, or takes a root, a logarithm or an inverse that does not exist."
        )
    else:
        what = "this equation" if len(plan.laws) == 1 else f"the equations on {_lines(plan.laws)}"
        cause = f"There is no root: no physical {'values of' if plan.unknowns[1:] else 'value of'} "
        cause += f"{_names(plan.unknowns)} can meet {what}."
    return UnphysicalError(cause, f"Check the signs, and any `between`. {CHANGE_THE_NUMBERS}", where)


def several_roots(unknown: Unknown, roots: Sequence[float]) -> InputError:
    shown = list(dict.fromkeys(map(unknown.shown, sorted(roots))))
    values = listed(shown) if len(shown) < 5 else f"{', '.join(shown[:4])} and more"
    cause = f"There are several physical roots: {unknown.name} = {values}."
    remedy = f"Add `between: [low, high]` to {unknown.name} to say which root is meant."
    return UnphysicalError(cause, remedy, unknown.where)


def _noun(laws: Sequence[Law]) -> str:
    return "measurement" if all(law.is_measurement for law in laws) else "equation"


def _beside(law: Law, others: Sequence[Law]) -> str:
    """The others, as a message at the line of `law` names them."""
    plural = "s" * (len(others) > 1)
    if all(_line(other) == _line(law) for other in others):
        return f"the other{plural} on this line"
    if _noun(others) != _noun([law]):
        return f"the {_noun(others)}{plural} on {_lines(others)}"
    return f"{'those' if plural else 'that'} on {_lines(others)}"


def _held_by(laws: Sequence[Law], unknowns: Unknowns) -> list[Symbol]:
    return [symbol for symbol in unknowns if any(symbol in law.symbols for law in laws)]


def _line(law: Law) -> int:
    return law.where.line or 0


def _lines(laws: Iterable[Law]) -> str:
    numbers = sorted(set(map(_line, laws)))
    return f"line{'s' * (len(numbers) > 1)} {listed(map(str, numbers))}"


def _names(symbols: Iterable[Symbol]) -> str:
    return listed(symbol.name for symbol in symbols)


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
