"""A table of a roster, and which of its columns hold the ids and names."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from generator.course.roster import headers
from generator.course.roster.grids import SAVE_AGAIN, Grid, GridRow
from generator.course.roster.ids import looks_like_id
from generator.errors import InputError, Location
from generator.spelling import quoted


@dataclass(frozen=True, eq=False)
class Layout:
    grid: Grid
    header: GridRow | None
    body: tuple[GridRow, ...]  # the table's other rows, but for blank ones
    source: str  # the file, and the worksheet in it
    caption: str = ""  # a line of its own above the header

    def where(self, row: GridRow | None = None) -> Location:
        row = row or self.header or self.body[0]
        return Location(self.source, row.number)

    def columns(self, kind: Collection[str]) -> list[int]:
        return [column for column, key in enumerate(self.keys) if key in kind]

    @cached_property
    def keys(self) -> list[str]:
        return [headers.key(cell) for cell in self.header.cells] if self.header else []

    def key(self, column: int) -> str:
        return self.keys[column] if column < len(self.keys) else ""

    def label(self, column: int) -> str:
        return f"'{self.header[column]}'" if self.header and self.header[column] else f"column {column + 1}"

    @cached_property
    def is_canvas(self) -> bool:
        return bool(self.columns(headers.CANVAS)) or set(self.keys[:3]) == {"student", "id", "section"}

    @cached_property
    def width(self) -> int:
        """The most cells that a row may have. More in a text file means a separator inside a name."""
        if self.header and self.grid.separator:
            return self.header.width
        return max(row.width for row in self.body)

    def named(self, choice: str, option: str) -> int:
        """The column that an option names, by its header or by its number from 1."""
        cells = self.header.cells if self.header else ()
        found = [n for n, cell in enumerate(cells) if cell == choice] or self.columns({headers.key(choice)})
        if len(found) == 1:
            return found[0]
        if choice.lstrip("0") in map(str, range(1, self.width + 1)):
            return int(choice) - 1
        count = "more than one column" if found else "no column"
        raise InputError(f"There is {count} '{choice}'.", self.ask_for(option), self.where())

    def ask_for(self, option: str) -> str:
        cells = (self.header or self.body[0]).cells[:12]
        listed = ", ".join(f"{number} {quoted(cell)}" for number, cell in enumerate(cells, start=1))
        return f"Give {option} a column's header or number: {listed}."


def id_column(layout: Layout, students: Sequence[GridRow]) -> int:
    for kind in headers.ID_KINDS:
        filled = [column for column in layout.columns(kind) if any(row[column] for row in students)]
        if len({tuple(row[column] for row in students) for column in filled}) > 1:
            cause = f"{' and '.join(map(layout.label, filled))} could each hold the ids."
            raise InputError(cause, layout.ask_for("--id-column"), layout.where())
        if filled:
            return filled[0]
    if empty := layout.columns(headers.ID):
        is_formula = any(empty[0] in row.uncalculated for row in students)
        cause = f"There are no ids in {layout.label(empty[0])}{', only formulas' if is_formula else ''}."
        remedy = SAVE_AGAIN if is_formula else f"Fill them in. Or: {layout.ask_for('--id-column')}"
        raise InputError(cause, remedy, layout.where())
    guesses = _id_like_columns(students)
    # Beside a header that hwgen knows, an unknown column of numbers is as likely to hold marks as ids.
    if len(guesses) == 1 and not layout.columns(headers.KNOWN):
        return guesses[0]
    raise InputError(
        "It is not clear which column holds the ids.", layout.ask_for("--id-column"), layout.where()
    )


def name_columns(layout: Layout, students: Sequence[GridRow], ids: int) -> list[int]:
    first, last, full = (
        [column for column in layout.columns(kind) if any(row[column] for row in students)]
        for kind in (headers.FIRST_NAME, headers.LAST_NAME, headers.FULL_NAME)
    )
    if first and last:
        return [first[0], last[0]]
    full = [column for column in full if column != ids] or full
    if len(full) == 1:
        # Beside a lone first name, "Name" is the family name, and the other way about.
        is_half = layout.columns({"name"}) == full and not _has_spaces(students, full[0])
        return [*first[:1], *full, *last[:1]] if is_half else full
    candidates = full or first or last or _name_like_columns(layout, students, ids)
    if len(candidates) > 1:
        cause = "It is not clear which column holds the names."
        raise InputError(cause, layout.ask_for("--name-column"), layout.where())
    return candidates


def _id_like_columns(rows: Sequence[GridRow]) -> list[int]:
    filled = _filled_columns(rows)
    numbered = [n for n in filled if all(looks_like_id(row[n]) for row in rows if row[n])]
    if numbered or len(filled) > 2:
        return numbered
    return [n for n in filled if not _has_spaces(rows, n)]  # usernames, alone or beside full names


def _name_like_columns(layout: Layout, rows: Sequence[GridRow], ids: int) -> list[int]:
    known = layout.columns(headers.KNOWN | headers.NEVER_NAMES)
    others = [n for n in _filled_columns(rows) if n != ids and n not in known]
    if len(others) == 1 and layout.header is None:
        return others
    return [
        n
        for n in others
        if all(any(map(str.isalpha, row[n])) and not looks_like_id(row[n]) for row in rows if row[n])
    ]


def _filled_columns(rows: Sequence[GridRow]) -> list[int]:
    return sorted({column for row in rows for column, cell in enumerate(row.cells) if cell})


def _has_spaces(rows: Sequence[GridRow], column: int) -> bool:
    return any(" " in row[column] for row in rows)
