"""What the build says about rows that are skipped, left out or doubtful. Nobody in it goes unnamed."""

from collections import defaultdict
from collections.abc import Iterator

from generator.course.phrasing import counted
from generator.course.roster import headers
from generator.course.roster.grids import GridRow
from generator.course.roster.layout import Layout
from generator.course.roster.standing import Finding, Outcome
from generator.errors import Location, warning

_MOST_CELLS = 6
_LONGEST_EXCERPT = 160


class Account:
    def __init__(self) -> None:
        self._skipped: dict[str, list[tuple[int, str]]] = defaultdict(list)
        self._people: dict[tuple[str, Finding], list[tuple[int, str]]] = defaultdict(list)

    def add(self, layout: Layout, row: GridRow, finding: Finding, who: str = "") -> None:
        who = who or _excerpt(layout, row)
        if finding.outcome is Outcome.SKIPPED:
            self._skipped[layout.source].append((row.number, f"{who} ({finding.reason})"))
        else:
            self._people[layout.source, finding].append((row.number, who))

    def skip(self, layout: Layout, row: GridRow, reason: str, who: str = "") -> None:
        self.add(layout, row, Finding(Outcome.SKIPPED, reason), who)

    def notes(self) -> Iterator[str]:
        for source, rows in self._skipped.items():
            listed = "".join(f"\n  line {number}: {text}" for number, text in sorted(rows))
            yield f"Skipped {counted(len(rows), 'row')} of {source}:{listed}"

    def warnings(self) -> Iterator[str]:
        for (source, finding), people in self._people.items():
            is_out = finding.outcome is Outcome.LEFT_OUT
            if len(people) == 1:
                line, who = people[0]
                fate = "gets no sheet, because" if is_out else "gets a sheet, although"
                yield warning(f"{who} {fate} {finding.reason}.", finding.remedy, Location(source, line))
            else:
                fate = "get no sheet, because" if is_out else "get a sheet, although"
                listed = "".join(f"\n  line {number}: {who}" for number, who in people)
                cause = f"These {len(people):,} {fate} {finding.reason}."
                yield warning(cause, finding.remedy, Location(source)) + listed


def _excerpt(layout: Layout, row: GridRow) -> str:
    identifying = [row[column] for column in layout.columns(headers.KNOWN) if row[column]]
    text = ", ".join(identifying if identifying and len(row.filled) > _MOST_CELLS else row.filled)
    return f"'{text}'" if len(text) <= _LONGEST_EXCERPT else f"'{text[:_LONGEST_EXCERPT]}...'"
