"""Hands the equations to the shared solver."""

import re
from collections.abc import Iterator

from generator.bank.problem import Ask
from generator.solver.laws import Law
from generator.solver.physics import Physics
from generator.solver.steps import say
from generator.topics.equations.model import EquationsModel

# "Find V from conservation of mass" needs a noun phrase. Any other reason stands before the step, by itself.
_NOUNS = "law|equation|balance|definition|relation|rule|theorem|correlation|principle|condition|formula"
_BARE_NOUNS = "conservation|continuity|equilibrium|geometry|symmetry|reciprocity"
_VERBS = "is|are|has|have|must|does|do|can|will|says|equals|holds|applies|gives|requires|shows"
_NEEDS_NO_ARTICLE = re.compile(rf"(?i)(?:the|an?|its|each|{_BARE_NOUNS})\b|\S+(?:['’]s|s['’]) ")
_COMMON_OPENING = re.compile(
    rf"(?i)(?:the|an?|energy|mass|heat|force|moment|first|second|ideal|overall|surface|{_NOUNS}|{_BARE_NOUNS})\b"
)


def laws_of(model: EquationsModel) -> Iterator[Law]:
    for entry in model.entries:
        reason, is_sentence = say(f"named_laws.{entry.law}") if entry.law else None, False
        if entry.why:
            is_sentence = not _is_a_noun_phrase(entry.why)
            reason = say(
                "laws.reason", text=entry.why.rstrip(".:") if is_sentence else _in_mid_sentence(entry.why)
            )
        equation = entry.equation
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


def _is_a_noun_phrase(text: str) -> bool:
    has_noun = re.search(rf"(?i)\b(?:{_NOUNS}|{_BARE_NOUNS})\b", text) or re.match(r"(?:the|an?) ", text)
    return (
        bool(has_noun)
        and not re.search(rf"[.!:;]|\b(?:{_VERBS})\b|^(?i:by|from|with|for|at|in)\b", text)
        and not _has_a_verb(text)
    )


def _has_a_verb(text: str) -> bool:
    """As in "the surface stores no energy": a word that ends in s, with an object after it."""
    return bool(re.search(r"\b[a-z]+[^s\W]s (?:no|the|an?|all|its|nothing)\b", text))


def _in_mid_sentence(text: str) -> str:
    text = text[0].lower() + text[1:] if _COMMON_OPENING.match(text) else text
    return text if _NEEDS_NO_ARTICLE.match(text) else f"the {text}"


class StatedLaws(Physics[Ask]):
    def __init__(self, model: EquationsModel) -> None:
        self._model = model

    def assumptions(self) -> tuple[str, ...]:
        return self._model.assumptions
