"""What goes into a site or a quiz, and what comes out. Nothing here knows a student's name or id."""

from collections.abc import Mapping
from dataclasses import dataclass

from generator.bank.problem import Part
from generator.variants.variant import Answer, Variant


@dataclass(frozen=True)
class Item:
    """One problem on a paper."""

    variant: Variant
    number: int  # its place on the paper, from 1
    points: float | None
    tolerances: Mapping[str, float]  # absolute, by the name of each numeric part, in its answer's unit

    def answer_to(self, part: Part) -> Answer | None:
        """None for a part whose answer is not a number."""
        return next((answer for answer in self.variant.answers if answer.part.name == part.name), None)


@dataclass(frozen=True)
class Paper:
    """One numbered variant of an assignment. With a pool, papers differ in the problem that has a number."""

    number: int
    items: tuple[Item, ...]


@dataclass(frozen=True)
class Export:
    files: Mapping[str, bytes]  # by path from the output folder, with forward slashes
    notes: tuple[str, ...] = ()  # for the instructor
    warnings: tuple[str, ...] = ()
