"""Shows a design problem as one relation between its unknown and the specified value, where that is short."""

from dataclasses import dataclass

from sympy import Expr, Function, Symbol, log

from generator.algebra.combining import put_in
from generator.algebra.layout import Binding, Calculated, size
from generator.solver.steps import Definition, Iteration
from generator.solver.working import Working

LONGEST_RELATION = 18  # symbols


@dataclass(frozen=True)
class OneRelation:
    """The specified value equals `formula`, in which only `sought` is not known."""

    formula: Expr
    sought: Symbol
    absorbed: tuple[Definition, ...]  # those that lead from `sought` to the specified value
    spelled_out: tuple[Definition, ...]  # known values that need no number, such as a resistance 1/h


def one_relation(
    working: Working, involved: list[Definition | Iteration], unknown: Symbol
) -> OneRelation | None:
    """None where a teacher goes step by step: through an exponential, a series or a group such as mL."""
    steps = [each for each in involved if isinstance(each, Definition) and _is_algebraic(working, each)]
    if len(steps) < max(len(involved), 2):
        return None
    unsettled = {each.symbol for each in steps} | {unknown}
    formula, absorbed = steps[-1].formula, [steps[-1]]
    for step in reversed(steps[:-1]):
        is_alone = formula.free_symbols & unsettled == {step.symbol}
        if is_alone and (step.symbol in working.problem.quantities or formula.count(step.symbol) > 1):
            break
        formula = put_in(formula, step.symbol, step.formula)
        absorbed.append(step)
    sought = set(filter(working.depends_on_unknown, formula.free_symbols))
    if len(sought) != 1 or len(absorbed) < 2 or size(formula) > LONGEST_RELATION:
        return None
    spelled_out = []
    for symbol, known in working.definitions.items():
        is_free = symbol not in unsettled | working.shown and symbol not in working.problem.quantities
        if (
            is_free
            and formula.has(symbol)
            and isinstance(known, Definition)
            and _is_algebraic(working, known)
        ):
            shorter = put_in(formula, symbol, known.formula)
            if size(shorter) <= size(formula) and symbol not in working.passages:
                formula = shorter
                spelled_out.append(known)
    return OneRelation(formula, sought.pop(), tuple(absorbed), tuple(spelled_out))


def _is_algebraic(working: Working, definition: Definition) -> bool:
    formula = definition.formula
    return (
        all(isinstance(function, log) for function in formula.atoms(Function))
        and not formula.has(Binding, Calculated)
        and working.groups.get(definition.symbol) != formula
    )
