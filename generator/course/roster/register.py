"""Gathers the people of a roster's tables into one class, each of them once."""

import re
from collections.abc import Iterable, Sequence

from generator.course.roster import headers
from generator.course.roster.account import Account
from generator.course.roster.entries import RosterEntry, refusal
from generator.course.roster.grids import GridRow
from generator.course.roster.ids import bare, doubts, family, looks_like_id, shape
from generator.course.roster.layout import Layout
from generator.course.roster.names import may_be_one_person, words
from generator.course.roster.standing import Finding, Outcome

_MOVE_IT = "If this is a student of the class, add them to its list."
_FEWEST_TELLING_DIGITS = 3


class Register:
    def __init__(self, account: Account) -> None:
        self.students: dict[str, RosterEntry] = {}
        self._account = account
        self._excluded: list[tuple[RosterEntry, Finding]] = []
        # Of everyone met so far, with a sheet or without.
        self._by_bare_id: dict[str, RosterEntry] = {}
        self._by_name: dict[frozenset[str], RosterEntry] = {}
        self._shapes: set[str] = set()

    def add_main(self, entries: Iterable[RosterEntry]) -> None:
        for entry in entries:
            if entry.exclusion:
                self._excluded.append((entry, entry.exclusion))
            elif entry.fault:
                raise refusal(entry, entry.fault)
            elif earlier := self.students.get(entry.id):
                self._repeat(entry, earlier)
            else:
                twin = self._by_bare_id.get(bare(entry.id))
                if twin and twin.id != entry.id and may_be_one_person(twin.name, entry.name):
                    reason = f"line {twin.row.number} has nearly the same id, {twin.id}"
                    self._tell(entry, Finding(Outcome.DOUBTFUL, reason, "If they are one, remove a row."))
                self._admit(entry)
            self._meet(entry)

    def add_further(self, entries: Sequence[RosterEntry], has_same_ids: bool) -> None:
        """Another table may be a section, a copy or neither, so nothing in it stops the build."""
        twins = {entry: self._twin(entry, has_same_ids) for entry in entries}
        is_copy = 2 * sum(map(bool, twins.values())) > len(entries)
        families = set(map(family, self.students))
        for entry, twin in twins.items():
            twin = twin or self.students.get(entry.id)
            if twin and entry.layout.grid.is_hidden:
                continue
            if exclusion := entry.exclusion:
                self._excluded.append((entry, exclusion))
            elif twin and not may_be_one_person(twin.name, entry.name):
                reason = f"the id is also that of {twin.name} ({twin.layout.where(twin.row)})"
                self._tell(entry, Finding(Outcome.LEFT_OUT, reason, "If they are two people, correct an id."))
            elif twin and (is_copy or twin.id in self.students):
                continue
            elif obstacle := _obstacle(entry, families):
                self._tell(entry, obstacle)
            else:
                remedy = "If they are not in this class, remove that table or worksheet."
                self._tell(entry, Finding(Outcome.DOUBTFUL, "the row is not in the main list", remedy))
                self._admit(entry)
                self._meet(entry)

    def is_of_the_class(self, cell: str) -> bool:
        """Whether the cell could be an id of this class, by more than chance."""
        pattern = shape(cell)
        return pattern in self._shapes and (pattern == "@" or pattern.count("9") >= _FEWEST_TELLING_DIGITS)

    def knows(self, row: GridRow) -> bool:
        """A plain word is no proof: the username max is also a first name."""
        return any(bare(word) in self._by_bare_id for word in _first_words(row) if looks_like_id(word))

    def strangers(self, layout: Layout, rows: Iterable[GridRow]) -> list[GridRow]:
        """Warns of those rows outside any usable table that seem to be students who are nowhere else."""
        found = [row for row in rows if self._is_stranger(layout, row)]
        reason = "the row is not in a table with a header for ids and names"
        for row in found:
            self._account.add(layout, row, Finding(Outcome.LEFT_OUT, reason, _MOVE_IT))
        return found

    def close(self) -> None:
        """Says what could only be known once everyone was met."""
        for entry, finding in self._excluded:
            if kept := self.students.get(entry.id):
                remedy = f"They are also listed at {kept.layout.where(kept.row)}."
                finding = Finding(Outcome.DOUBTFUL, finding.reason, remedy)
            self._tell(entry, finding)
        for student_id, sign in doubts(list(self.students)):
            remedy = "A student's numbers follow from the id, so correct it before handing sheets out."
            self._tell(self.students[student_id], Finding(Outcome.DOUBTFUL, f"the id {sign}", remedy))

    def _repeat(self, entry: RosterEntry, earlier: RosterEntry) -> None:
        if not may_be_one_person(entry.name, earlier.name):
            fault = f"repeats the id {entry.id} of row {earlier.row.number} ({earlier.name})"
            raise refusal(entry, (fault, "Correct one of them, or choose another column with --id-column."))
        self._account.skip(entry.layout, entry.row, f"the same as line {earlier.row.number}", entry.who)

    def _twin(self, entry: RosterEntry, has_same_ids: bool) -> RosterEntry | None:
        """The same person in an earlier table. Names have to serve where the ids cannot."""
        id_tells = entry.id and (has_same_ids or self.is_of_the_class(entry.id))
        namesake = None if id_tells else self._by_name.get(words(entry.name))
        return self._by_bare_id.get(bare(entry.id)) or namesake

    def _is_stranger(self, layout: Layout, row: GridRow) -> bool:
        if self.knows(row):
            return False
        name = words(" ".join(row[column] for column in layout.columns(headers.NAME)))
        return any(map(self.is_of_the_class, _first_words(row))) or bool(name and name not in self._by_name)

    def _admit(self, entry: RosterEntry) -> None:
        self.students[entry.id] = entry
        for finding in entry.findings:
            self._tell(entry, finding)

    def _meet(self, entry: RosterEntry) -> None:
        if bare(entry.id):
            self._by_bare_id[bare(entry.id)] = entry
            self._shapes.add(shape(entry.id))
        if words(entry.name):
            self._by_name[words(entry.name)] = entry

    def _tell(self, entry: RosterEntry, finding: Finding) -> None:
        self._account.add(entry.layout, entry.row, finding, entry.who)


def _first_words(row: GridRow) -> list[str]:
    return [word for cell in row.filled for word in re.findall(r"\w[\w@.-]*", cell)[:1]]


def _obstacle(entry: RosterEntry, families: set[str]) -> Finding | None:
    if entry.layout.grid.is_hidden:
        return Finding(Outcome.LEFT_OUT, "the worksheet is hidden", "If they should have a sheet, unhide it.")
    if entry.fault:
        return Finding(Outcome.LEFT_OUT, f"the row {entry.fault[0]}", entry.fault[1])
    if families and family(entry.id) not in families:
        return Finding(Outcome.LEFT_OUT, "the id is of another kind than the class's", _MOVE_IT)
    return None
