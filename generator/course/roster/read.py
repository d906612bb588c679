"""The students in a roster file, and an account of every row that is not one."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from generator.course.phrasing import counted, some_of
from generator.course.roster import headers
from generator.course.roster.account import Account
from generator.course.roster.entries import Columns, RosterEntry, Table
from generator.course.roster.files.read import read_grids
from generator.course.roster.ids import has_long_number, looks_like_id
from generator.course.roster.layout import Layout
from generator.course.roster.register import Register
from generator.course.roster.standing import Finding, Outcome, heads_outsiders
from generator.course.roster.tables import find_tables, is_same_header
from generator.errors import InputError, Location


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


def read_roster(path: Path, id_choice: str | None = None, name_choices: Sequence[str] = ()) -> Roster:
    chosen = [*name_choices, id_choice] if id_choice else name_choices
    tables = find_tables(read_grids(path), chosen, Location(str(path)))
    reading = _Reading(tables.main, id_choice, name_choices)
    for layout in tables.every:
        if layout is not tables.main:
            reading.add(layout)
    for layout in tables.titles:
        reading.pass_over_titles(layout)
    reading.look_beside_the_main_table()
    return reading.roster(tables.every)


class _Reading:
    """The main table says what the class's ids are like. The others are measured against it."""

    def __init__(self, main: Layout, id_choice: str | None, name_choices: Sequence[str]) -> None:
        self._main, self._id_choice, self._name_choices = main, id_choice, name_choices
        self._account = Account()
        self._register = Register(self._account)
        table = Table(main)
        if not table.rows:
            table.tell_of_all(self._account)
            raise self._nobody()
        columns = table.columns(id_choice, name_choices)
        self._id_key, self._has_names = main.key(columns.ids), bool(columns.names)
        # A list that is all under "Waitlist" is the one that the user wants sheets for.
        has_parts = main.header and any(is_same_header(row, main.header) for row in main.body)
        entries = list(table.entries(columns, main.caption if has_parts else "", self._account))
        self._register.add_main(entries)
        self._doubt_the_header(entries)
        self._notes = [_summary(main, columns, counted(len(self._register.students), "student"))]

    def add(self, layout: Layout) -> None:
        table = Table(layout)
        columns = self._columns(table)
        if columns is None:
            self._pass_over(layout)
            return
        before = len(self._register.students)
        title = layout.grid.worksheet or ""
        heading = title if heads_outsiders(title) and layout.grid is not self._main.grid else layout.caption
        entries = list(table.entries(columns, heading, self._account))
        self._register.add_further(entries, has_same_ids=layout.key(columns.ids) == self._id_key)
        added = counted(len(self._register.students) - before, "more student")
        self._notes.append(_summary(layout, columns, f"{added} in {counted(len(entries), 'row')}"))

    def pass_over_titles(self, layout: Layout) -> None:
        strangers = set(self._register.strangers(layout, layout.body))
        for row in layout.body:
            if row.cells and row not in strangers:
                self._account.skip(layout, row, "above the table")

    def look_beside_the_main_table(self) -> None:
        if header := self._main.header:
            beside = [row.within(range(len(header.cells), row.width)) for row in self._main.body]
            self._register.strangers(self._main, [row for row in beside if len(row.filled) > 1])

    def roster(self, order: Sequence[Layout]) -> Roster:
        self._register.close()
        entries = sorted(self._register.students.values(), key=lambda entry: order.index(entry.layout))
        if not entries:
            raise self._nobody()
        students = tuple(Student(entry.id, entry.name) for entry in entries)
        return Roster(students, (*self._notes, *self._account.notes()), tuple(self._warnings(students)))

    def _pass_over(self, layout: Layout) -> None:
        self._notes.append(f"{layout.where()}: not read, as it is not a list of ids and names.")
        strangers = set(self._register.strangers(layout, layout.body))
        for row in layout.body:
            if (
                row not in strangers
                and any(map(has_long_number, row.cells))
                and not self._register.knows(row)
            ):
                self._account.skip(layout, row, "not in a list")

    def _columns(self, table: Table) -> Columns | None:
        """The same columns as the main table's if it has them, or else its own."""
        layout = table.layout
        same_ids = self._id_key if self._id_key and self._id_key in layout.keys else self._id_choice
        for choices in ((same_ids, self._name_choices), (same_ids, ()), (None, ())):
            with suppress(InputError):
                columns = table.columns(*choices)
                fitting = sum(self._register.is_of_the_class(row[columns.ids]) for row in table.rows)
                is_labelled = layout.key(columns.ids) in headers.ID | ({self._id_key} - {""})
                return columns if is_labelled or (columns.names and 2 * fitting > len(table.rows)) else None
        return None

    def _doubt_the_header(self, entries: Sequence[RosterEntry]) -> None:
        """With no familiar word in the first row, only its looks tell a header from a student."""
        main = self._main
        if main.header and len(main.columns(headers.KNOWN)) < min(2, len(main.header.filled)):
            self._account.skip(main, main.header, "the header")
        elif not main.header and len(entries) > 1 and not looks_like_id(entries[0].id):
            first, *others = entries
            if " " not in first.name and all(" " in other.name for other in others):
                finding = Finding(Outcome.DOUBTFUL, "the row may be a header", "If it is, remove it.")
                self._account.add(main, first.row, finding)

    def _warnings(self, students: Sequence[Student]) -> Iterator[str]:
        if self._main.grid.warning:
            yield self._main.grid.warning
        yield from self._account.warnings()
        if not self._has_names:
            nameless = some_of([student.id for student in students if not student.name])
            yield f"There is no name for {nameless}. If the roster has names, give --name-column."

    def _nobody(self) -> InputError:
        account = "\n".join([*self._account.notes(), *self._account.warnings()])
        return InputError("The roster has no students.", account, Location(self._main.source))


def _summary(layout: Layout, columns: Columns, count: str) -> str:
    names = f"names from {' and '.join(map(layout.label, columns.names))}" if columns.names else "no names"
    return f"{layout.source}: {count}; ids from {layout.label(columns.ids)}, {names}."
