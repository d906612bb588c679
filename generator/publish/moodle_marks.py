"""Moodle shares the mark that the instructor enters for a question among its fields, by their weights."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import gcd

from generator.publish.quiz import lettered, plain
from generator.publish.slots import Slot, Versions

_REVIEW_OPTIONS = (
    "Moodle: give the quiz a closing date. Under Review options, tick Right answer and General feedback only"
    " in the column 'After the quiz is closed'; by default, both show as soon as a student submits."
)


@dataclass(frozen=True)
class Marking:
    """A place in the quiz has one mark, whichever problem of a pool is drawn for it."""

    slot: Slot

    @property
    def mark(self) -> float:
        if self._counts_written_parts:
            return max(versions.worth for versions in self.slot.problems)
        return _earned_in_moodle(self.slot.problems[0])

    def held_for_written_parts(self, versions: Versions) -> float:
        """Points that a cloze question keeps from its boxes, where the mark has to include them."""
        if (
            self._counts_written_parts
            and versions.numeric_parts
            and versions.worth_of(versions.written_parts)
        ):
            return round(versions.worth - _earned_in_moodle(versions), 2)
        return 0

    def instruction(self) -> str:
        is_pool = len(self.slot.problems) > 1
        source = "a pool: include its subcategories" if is_pool else self.slot.problems[0].problem.id
        return f"Problem {self.slot.number} ({source}): enter the mark {plain(self.mark)}."

    def hand_marking(self) -> Iterator[str]:
        for versions in self.slot.problems:
            written = versions.written_parts
            unboxed = f"{versions.problem.id} has no box for {lettered(written)}"
            if versions.points:
                unboxed += f", worth {versions.worth_of(written):g} of {versions.points:g} points"
            if not versions.numeric_parts:
                yield f"{versions.problem.id} has no numeric answer: it is an essay question, marked by hand."
            elif self.held_for_written_parts(versions):
                yield (
                    f"{unboxed}. This mark includes that work:"
                    " collect it separately, and add what it earns with 'Make comment or override mark'."
                )
            elif written:
                yield f"{unboxed}. This mark leaves that work out: collect and mark it separately."

    def warnings(self) -> Iterator[str]:
        problems = self.slot.problems
        if self._counts_written_parts and any(each.points and each.points != self.mark for each in problems):
            yield (
                f"Moodle: problem {self.slot.number} is a pool of problems with unequal points."
                f" It has one mark, so each is scaled to {plain(self.mark)}, unlike in key.csv."
                " Give the pool `points` in the assignment."
            )

    @property
    def _counts_written_parts(self) -> bool:
        return len(set(map(_earned_in_moodle, self.slot.problems))) > 1


def instructions(markings: Sequence[Marking]) -> Iterator[str]:
    for marking in markings:
        yield " ".join(["Moodle:", marking.instruction(), *marking.hand_marking()])
    total = round(sum(marking.mark for marking in markings), 2)
    yield f"Moodle: set the quiz's Maximum grade to {plain(total)}, or Moodle scales every mark."
    yield _REVIEW_OPTIONS


def whole_weights(points: Sequence[float]) -> list[int]:
    """Whole numbers in proportion to the points: Moodle shows a field with any other weight as plain text."""
    hundredths = [round(each * 100) for each in points]
    if not any(hundredths):
        return [1] * len(points)
    unit = gcd(*hundredths) if any(each % 100 for each in hundredths) else 100
    return [each // unit for each in hundredths]


def _earned_in_moodle(versions: Versions) -> float:
    """By the boxes, or by the essay that a problem with none becomes."""
    return versions.worth_of(versions.numeric_parts) if versions.numeric_parts else versions.worth
