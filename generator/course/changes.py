"""Whether a rebuild would take back numbers that students already have."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping

from generator.course.manifest import IssuedAnswer, IssuedProblem, Record
from generator.course.phrasing import counted, some_of
from generator.errors import InputError, Location
from generator.results import Value

_MOST_REASONS = 6

# What changed, in words that hold for every student it touches, and how it changed for one of them.
Change = tuple[str, str]


def changes(issued: Record, rebuilt: Record) -> list[Change]:
    """New wording, new problems, new parts and another order take nothing back."""
    now = {problem.id: problem for problem in rebuilt.problems}
    found: list[Change] = []
    for problem in issued.problems:
        if problem.id not in now:
            found.append((f"{problem.id} would no longer be on the sheet", ""))
        else:
            found += (
                list(_givens(problem, now[problem.id]))[:1] or list(_answers(problem, now[problem.id]))[:1]
            )
    if found and issued.seed != rebuilt.seed:
        return [(f"the seed was '{issued.seed}' and is now '{rebuilt.seed}'", found[0][1])]
    return found


def refusal(changed: Mapping[str, list[Change]], where: Location) -> InputError:
    """`changed` is by the label of each student."""
    by_reason: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for who, found in changed.items():
        for reason, detail in found:
            by_reason[reason].append((who, detail))
    lines = [f"This build would change numbers already issued on {counted(len(changed), 'sheet')}:"]
    for reason, cases in list(by_reason.items())[:_MOST_REASONS]:
        lines.append(f"  {reason}, for {some_of([who for who, _ in cases])}")
        if cases[0][1]:
            lines.append(f"    {cases[0][0]}: {cases[0][1]}")
    if len(by_reason) > _MOST_REASONS:
        lines.append(f"  and {len(by_reason) - _MOST_REASONS} more")
    remedy = "Nothing was written. Undo the change, or add --redraw and hand out the new sheets."
    return InputError("\n".join(lines), remedy, where)


def _givens(issued: IssuedProblem, now: IssuedProblem) -> Iterator[Change]:
    renamed = [value for name, value in now.given.items() if name not in issued.given]
    for name, old in issued.given.items():
        new = now.given.get(name)
        if new != old and not (new is None and old in renamed):
            becomes = f"would be {_amount(new)}" if new else "would be gone"
            yield f"the givens of {issued.id} would change", f"{name} was {_amount(old)} and {becomes}"


def _answers(issued: IssuedProblem, now: IssuedProblem) -> Iterator[Change]:
    for name, old in issued.answers.items():
        # A part with no name goes by its letter, which shifts when a part is put before it.
        new = now.answers.get(name)
        candidates = [new] if new and name != old.letter else now.answers.values()
        if not any(_agree(old, candidate) for candidate in candidates):
            becomes = f"would be {new.shown} {new.unit}".rstrip() if new else "would not be asked"
            was = f"{old.shown} {old.unit}".rstrip()
            yield f"the answers of {issued.id} would change", f"({old.letter}) was {was} and {becomes}"


def _agree(old: IssuedAnswer, new: IssuedAnswer) -> bool:
    """The last digits of a root may differ from one machine or release to the next."""
    return old.unit == new.unit and (
        old.shown == new.shown
        or math.isclose(old.value, new.value, rel_tol=1e-6, abs_tol=1e-6 * new.tolerance)
    )


def _amount(value: Value) -> str:
    return f"{value.value:.12g} {value.unit}".rstrip()
