"""Sorts the problems of many papers into the places of one quiz."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from generator.bank.problem import Part, Problem
from generator.publish.paper import Item, Paper
from generator.templating import Templates
from generator.variants.points import part_points, total_points


@dataclass(frozen=True)
class Versions:
    """The distinct variants of a problem."""

    problem: Problem
    points: float | None  # as in the key
    items: dict[int, Item] = field(default_factory=dict)  # by the number of the first paper that has it

    @property
    def worth(self) -> float:
        """A quiz needs points where the key has none, and then gives one a part."""
        total = total_points(self.problem, self.points)
        return len(self.problem.parts) if total is None else total

    def worth_of(self, parts: Iterable[Part]) -> float:
        points = part_points(self.problem, self.worth)
        return round(sum(points[part.name] for part in parts), 2)

    @property
    def numeric_parts(self) -> list[Part]:
        return [part for part in self.problem.parts if part.quantity is not None]

    @property
    def written_parts(self) -> list[Part]:
        return [part for part in self.problem.parts if part.quantity is None]


@dataclass(frozen=True)
class Slot:
    """A place in the quiz. It has several problems where the assignment picks from a pool."""

    number: int
    problems: Sequence[Versions]

    def name(self, templates: Templates) -> str:
        if len(self.problems) > 1:
            return templates.say("publish.problem", number=self.number)
        return templates.say(
            "publish.titled_problem", number=self.number, title=self.problems[0].problem.title
        )


def slots_of(papers: Iterable[Paper]) -> list[Slot]:
    versions: dict[str, Versions] = {}
    dealt: dict[int, set[str]] = {}
    seen = set()
    for paper in papers:
        for item in paper.items:
            problem, draw = item.variant.problem, item.variant.draw
            dealt.setdefault(item.number, set()).add(problem.id)
            numbers = (problem.id, frozenset(draw.values.items()), frozenset(draw.labels.items()))
            if numbers not in seen:
                seen.add(numbers)
                versions.setdefault(problem.id, Versions(problem, item.points)).items[paper.number] = item
    return [
        Slot(number, [versions[id] for id in ids]) for number, ids in sorted(without_repeats(dealt).items())
    ]


def without_repeats(dealt: Mapping[int, set[str]]) -> dict[int, list[str]]:
    """Shares the problems of a pool out among its places.

    An LMS draws for each place on its own, so a problem left in two places could come up twice.
    """
    pools: list[tuple[list[int], set[str]]] = []
    for number, ids in sorted(dealt.items()):
        joined = [pool for pool in pools if pool[1] & ids]
        pools = [pool for pool in pools if pool not in joined]
        numbers = sorted([number, *(other for pool in joined for other in pool[0])])
        pools.append((numbers, ids.union(*(pool[1] for pool in joined))))
    return {
        number: sorted(ids)[place :: len(numbers)] or sorted(dealt[number])
        for numbers, ids in pools
        for place, number in enumerate(numbers)
    }
