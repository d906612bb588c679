"""Hands the equations to the shared solver."""

from collections.abc import Iterator

from generator.bank.problem import Ask
from generator.solver.laws import Law, Style
from generator.solver.physics import Physics
from generator.solver.steps import Phrase, say
from generator.topics.equations.model import EquationsModel, StatedEquation
from generator.topics.equations.reasons import styled


def laws_of(model: EquationsModel) -> Iterator[Law]:
    for entry in model.entries:
        equation = entry.equation
        yield Law(
            equation.left,
            equation.right,
            equation.where,
            *_reason(entry),
            entry.valid,
            equation.stated,
            entry.is_check,
        )


def _reason(entry: StatedEquation) -> tuple[Phrase | None, Style]:
    if not entry.why:
        return say(f"named_laws.{entry.law}") if entry.law else None, "noun"
    text, style = styled(entry.why)
    return say("laws.reason", text=text), style


class StatedLaws(Physics[Ask]):
    def __init__(self, model: EquationsModel) -> None:
        self._model = model

    def assumptions(self) -> tuple[str, ...]:
        return self._model.assumptions
