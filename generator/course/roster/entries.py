"""The people in one table, each with what speaks against giving them a sheet."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generator.course.roster import headers
from generator.course.roster.account import Account
from generator.course.roster.files.separated import SEPARATORS
from generator.course.roster.furniture import HEADING, reason_to_skip
from generator.course.roster.grids import SAVE_AGAIN, GridRow
from generator.course.roster.ids import SPREADSHEET_ERROR, family, looks_like_id, ruin, unguarded
from generator.course.roster.layout import Layout, id_column, name_columns
from generator.course.roster.names import is_suffix, name_in
from generator.course.roster.standing import COMMENT, Finding, Outcome, findings, heading_finding
from generator.errors import InputError
from generator.spelling import quoted

_LONGEST_CELL = 200
_COMMENTED = Finding(
    Outcome.LEFT_OUT, "the row is commented out", "If they should have a sheet, remove the mark before it."
)
_QUOTED_AWAY = Finding(
    Outcome.LEFT_OUT,
    "a quotation mark makes the line part of a cell of the row above",
    "If this is a student, remove the stray quotation marks.",
)


@dataclass(frozen=True)
class Columns:
    ids: int
    names: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class RosterEntry:
    layout: Layout
    row: GridRow
    id: str
    name: str
    findings: tuple[Finding, ...]
    fault: tuple[str, str] | None  # what makes the row unusable, and the remedy

    @property
    def who(self) -> str:
        return f"{self.id} ({self.name})" if self.id and self.name else self.id or self.name

    @property
    def exclusion(self) -> Finding | None:
        return next((each for each in self.findings if each.outcome is Outcome.LEFT_OUT), None)


class Table:
    """A table's rows, sorted into people and the rest."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self._reasons = {row: reason_to_skip(layout, row) for row in layout.body}
        people = [row for row in layout.body if not self._reasons[row]]
        self._comments = _commented(layout, people)
        self.rows = [row for row in people if row not in self._comments]

    def columns(self, id_choice: str | None, name_choices: Sequence[str]) -> Columns:
        layout = self.layout
        ids = layout.named(id_choice, "--id-column") if id_choice else id_column(layout, self.rows)
        names = [layout.named(choice, "--name-column") for choice in name_choices]
        return Columns(ids, tuple(names or name_columns(layout, self.rows, ids)))

    def entries(self, columns: Columns, heading: str, account: Account) -> Iterator[RosterEntry]:
        """`heading` holds until the table has one of its own. Rows that are not people go to `account`."""
        layout = self.layout
        identifying = {columns.ids, *columns.names, *layout.columns(headers.KNOWN)}
        has_hashes = bool(layout.columns(headers.BRIGHTSPACE)) or all(
            row[columns.ids].startswith("#") for row in self.rows if row[columns.ids]
        )
        for row in layout.body:
            for line in _quoted_away(layout, row, columns):
                account.add(layout, line, _QUOTED_AWAY)
            if row in self._comments or self._reasons[row]:
                self._tell_of(row, account)
                if self._reasons[row] == HEADING and not COMMENT.match(row.filled[0]):
                    heading = row.filled[0]
            elif any(row[column] or column in row.uncalculated for column in identifying):
                yield _entry(layout, row, columns, has_hashes, heading)
            elif row.cells:
                account.skip(layout, row, "no name or id")

    def tell_of_all(self, account: Account) -> None:
        for row in self.layout.body:
            self._tell_of(row, account)

    def _tell_of(self, row: GridRow, account: Account) -> None:
        if reason := self._reasons[row]:
            account.skip(self.layout, row, reason)
        elif len(row.filled) > 1 or re.match(r"\W*\w*\d", row.filled[0]):
            account.add(self.layout, row, _COMMENTED)
        else:
            account.skip(self.layout, row, "a comment")


def _commented(layout: Layout, rows: Sequence[GridRow]) -> set[GridRow]:
    """Brightspace puts # before every id, so there a comment needs a second # or a space."""
    marked = {
        row
        for row in rows
        if row.cells and COMMENT.match(row.filled[0]) and not SPREADSHEET_ERROR.fullmatch(row.filled[0])
    }
    hashed = {row for row in marked if re.match(r"#([^#\s]|$)", row.filled[0])}
    first = min((row.cells.index(row.filled[0]) for row in marked), default=0)
    is_the_custom = layout.columns(headers.BRIGHTSPACE) or all(row in marked for row in rows if row[first])
    return marked - hashed if is_the_custom else marked


def _entry(layout: Layout, row: GridRow, columns: Columns, has_hashes: bool, heading: str) -> RosterEntry:
    student_id = unguarded(row[columns.ids])
    if has_hashes and not ruin(student_id):
        student_id = student_id.removeprefix("#")
    name = name_in(layout, row, columns.names)
    found = list(findings(layout, row, columns.ids, columns.names))
    if re.match(r"# |//|% ", row[columns.ids]):
        found.append(_COMMENTED)
    if under_heading := heading_finding(heading):
        found.append(under_heading)
    if columns.names and not name:
        found.append(Finding(Outcome.DOUBTFUL, "the row has no name", "Fill it in."))
    if any(is_suffix(row[column]) for column in columns.names if layout.key(column) in headers.FIRST_NAME):
        remedy = "If a comma has split the name, put the name in quotes."
        found.append(Finding(Outcome.DOUBTFUL, "the first name looks like a suffix", remedy))
    if layout.header and row.number < layout.header.number:
        found.append(Finding(Outcome.DOUBTFUL, "the row is above the header", "Move the header to the top."))
    return RosterEntry(
        layout, row, student_id, name, tuple(found), _fault(layout, row, student_id, name, columns)
    )


def _fault(
    layout: Layout, row: GridRow, student_id: str, name: str, columns: Columns
) -> tuple[str, str] | None:
    if len(row.cells) > layout.width:
        remedy = "Put a name that has a comma in quotes, or give every column a header."
        return f"has more cells than the header, ending in {quoted(row.cells[-1])}", remedy
    if any(line[columns.ids] in f"{student_id} {name}" for line in _quoted_away(layout, row, columns)):
        return f"has a quotation mark that is not closed until line {row.lines[-1].number}", "Remove it."
    if columns.ids in row.uncalculated:
        return "has a formula for its id, saved without the result", SAVE_AGAIN
    if (
        len(row.filled) == 1 < layout.width
        and set(row.filled[0]) & set(SEPARATORS)
        and re.search(r"\d", row[0])
    ):
        return "is not split into cells as the other rows are", "Use the same separator in every row."
    if not student_id:
        remedy = "Fill it in, remove the row, or choose another column with --id-column."
        return f"has no id in {layout.label(columns.ids)}", remedy
    if " " in student_id and len(row.filled) == 1 < layout.width:
        return "is not an id with a name", "Complete the row, or remove it."
    if damage := ruin(student_id):
        return f"has an id that {damage}", "Use the file as it was exported, without saving it again."
    if max(len(student_id), len(name)) > _LONGEST_CELL:
        return f"has an id or name of over {_LONGEST_CELL} characters", "Shorten it."
    return None


def _quoted_away(layout: Layout, row: GridRow, columns: Columns) -> list[GridRow]:
    """The lines inside a row's quoted cell that would be students on their own."""
    if not row.lines:
        return []
    own = row[columns.ids]
    fewest = max([columns.ids, *columns.names]) + 1

    def is_a_student(line: GridRow) -> bool:
        other = line[columns.ids]
        is_a_username = family(own) == "word" and " " not in other and line.width >= layout.width
        return line.width >= fewest and other != own and (looks_like_id(other) or is_a_username)

    return list(filter(is_a_student, row.lines))


def refusal(entry: RosterEntry, fault: tuple[str, str]) -> InputError:
    who = entry.name or entry.id
    named = f" ({who if len(who) <= _LONGEST_CELL else quoted(who)})" if who else ""
    return InputError(f"Row {entry.row.number}{named} {fault[0]}.", fault[1], entry.layout.where(entry.row))
