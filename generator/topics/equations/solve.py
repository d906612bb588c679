"""Hands the equations to the shared solver."""

import re
from collections.abc import Iterator

from generator.bank.problem import Ask
from generator.solver.laws import Law
from generator.solver.physics import Physics
from generator.solver.steps import say
from generator.topics.equations.model import EquationsModel

# A reason that has a verb cannot follow "from", as "conservation of mass" can.
_IS_A_SENTENCE = re.compile(
    r"[.!:]$|\b(?:is|are|was|has|have|must|does|do|can|will|equals|sums?\s+to|adds?\s+up|leaves|enters|goes|stays|"
    r"holds|gives|makes|takes|becomes|carries|passes|loses|gains|cancels?|comes|remains?)\b"
)


def laws_of(model: EquationsModel) -> Iterator[Law]:
    for entry in model.entries:
        equation, why = entry.equation, entry.why
        reason = (
            say("laws.reason", text=why.rstrip(".:"))
            if why
            else say(f"named_laws.{entry.law}")
            if entry.law
            else None
        )
        is_sentence = bool(why and _IS_A_SENTENCE.search(why))
        yield Law(
            equation.left,
            equation.right,
            equation.where,
            reason,
            is_sentence,
            entry.valid,
            equation.stated,
            entry.is_check,
        )


class StatedLaws(Physics[Ask]):
    def __init__(self, model: EquationsModel) -> None:
        self._model = model

    def assumptions(self) -> tuple[str, ...]:
        return self._model.assumptions
