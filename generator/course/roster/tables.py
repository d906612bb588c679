"""Finds the tables in a roster file: on several worksheets, one under another, or side by side."""

import re
import sys
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, takewhile

from generator.course.roster import headers
from generator.course.roster.grids import Grid, GridRow
from generator.course.roster.ids import has_long_number, looks_like_id, shape
from generator.course.roster.layout import Layout
from generator.course.roster.standing import COMMENT, heads_outsiders
from generator.errors import InputError, Location

_ROWS_SEARCHED = 50
_COLUMNS_SEARCHED = 200
_VALUE = re.compile(r"\S+@\S+|[#/% ]*[A-Za-z]{0,3}\d{3,}")  # a student's row has one, and a header none


@dataclass(frozen=True)
class Tables:
    main: Layout  # the one with the most familiar header
    every: tuple[Layout, ...]  # in the file's order
    titles: tuple[Layout, ...]  # the rows that stand above a table


def find_tables(grids: Sequence[Grid], chosen: Sequence[str], where: Location) -> Tables:
    """`chosen` are the columns that the user named, which mark a header as well as known words do."""
    known = headers.KNOWN | {headers.key(choice) for choice in chosen if not choice.isdecimal()}
    grids = [replace(grid, rows=tuple(row for row in grid.rows if not row.is_blank)) for grid in grids]
    grids = [grid for grid in grids if grid.rows]
    if not grids:
        raise InputError("The roster is empty.", "Export it again.", where)
    if grids[0].separator:
        grids = [max(grids, key=lambda grid: _merit(grid, known))]
    if grids[0].open_quote:
        cause = "A quotation mark is opened here and never closed."
        raise InputError(cause, "Close it or remove it.", Location(where.source, grids[0].open_quote))
    tables: list[Layout] = []
    titles = []
    for grid in grids:
        source = f"{where}, worksheet '{grid.worksheet}'" if grid.worksheet else str(where)
        above, stacked = _stacked(grid, source, known)
        titles.append(Layout(grid, None, above, source))
        tables += [table for whole in stacked for table in _side_by_side(whole, above) if table.body]
    if not tables:
        raise InputError("The roster has a header and no students.", "Export it again.", where)
    main = max(tables, key=lambda table: _rank(table, known))
    if main.grid.is_hidden:
        raise InputError("The only worksheet with a list on it is hidden.", "Unhide it.", main.where())
    return Tables(main, tuple(tables), tuple(titles))


def _merit(grid: Grid, known: Collection[str]) -> tuple[tuple[int, int], int]:
    """How likely it is that a text was split at the right separator."""
    score = max(_header_score(row, known) for row in grid.rows[:_ROWS_SEARCHED])
    return score, 0 if score[0] else sum(len(row.cells) > 1 for row in grid.rows)


def _rank(table: Layout, known: Collection[str]) -> tuple[bool, bool, bool, tuple[int, int], int]:
    is_aside = heads_outsiders(table.grid.worksheet or "") or heads_outsiders(table.caption)
    score = _header_score(table.header, known) if table.header else (0, 0)
    size = 0 if score[0] else sum(len(row.cells) > 1 for row in table.body)
    return not table.grid.is_hidden, score[0] > 0, not is_aside, score, size


def _header_score(row: GridRow, known: Collection[str]) -> tuple[int, int]:
    matches = sum(headers.key(cell) in known for cell in row.filled)
    is_student = matches == 1 and any(map(looks_like_id, row.cells))  # one who is called Sid
    if matches == 2 and "student" in map(headers.key, row.cells):  # and has that role
        is_student = any(has_long_number(cell) for cell in row.cells if _VALUE.fullmatch(cell))
    return (matches, min(len(row.cells), 2)) if matches and not is_student else (0, 0)


def _is_plainly_a_header(row: GridRow, known: Collection[str]) -> bool:
    keys = {headers.key(cell) for cell in row.filled}
    matches = {key for key in keys if key in known}
    if len(matches) < 2 or (len(matches) == 2 and any(map(_VALUE.fullmatch, row.cells))):
        return False
    return len(matches) == len(row.filled) or bool(matches & headers.ID and matches & headers.NAME)


def _stacked(grid: Grid, source: str, known: Collection[str]) -> tuple[tuple[GridRow, ...], list[Layout]]:
    """The rows above the first table, and a table for each header that differs from the one before."""
    rows = grid.rows
    starts = _header_places(rows, known)
    if not starts:
        start = next((n for n, row in enumerate(rows) if len(row.cells) > 1 and not _is_comment(row)), 0)
        start -= len(list(takewhile(lambda row: looks_like_id(row[0]), reversed(rows[:start]))))
        if not _is_unfamiliar_header(rows[start:]):
            return rows[:start], [Layout(grid, None, rows[start:], source)]
        starts = [start]
    tables = [
        Layout(grid, rows[start], rows[start + 1 : end], source, _caption(rows[:start]))
        for start, end in pairwise([*starts, len(rows)])
    ]
    above = rows[: starts[0]]
    strays = _sorted_above(tables[0], above)
    tables[0] = replace(tables[0], body=strays + tables[0].body)
    return above[: len(above) - len(strays)], tables


def _header_places(rows: Sequence[GridRow], known: Collection[str]) -> list[int]:
    places: list[int] = []
    for place, row in enumerate(rows):
        if _is_plainly_a_header(row, known) and not (places and is_same_header(row, rows[places[-1]])):
            places.append(place)
    best = max(range(len(rows[:_ROWS_SEARCHED])), key=lambda place: _header_score(rows[place], known))
    return places or ([best] if _header_score(rows[best], known)[0] else [])


def is_same_header(row: GridRow, header: GridRow) -> bool:
    return list(map(headers.key, row.cells)) == list(map(headers.key, header.cells))


def _is_comment(row: GridRow) -> bool:
    return " " in row[0] and bool(COMMENT.match(row[0]))


def _is_unfamiliar_header(rows: Sequence[GridRow]) -> bool:
    """Whether the first row alone has a word where the others have ids."""
    first, *others = rows
    others = [row for row in others if not _is_comment(row) and not is_same_header(row, first)]
    if not others or any(map(looks_like_id, first.cells)):
        return False
    return any(
        cell and all(looks_like_id(row[n]) for row in others if row[n]) for n, cell in enumerate(first.cells)
    )


def _caption(above: Sequence[GridRow]) -> str:
    return above[-1].filled[0] if above and len(above[-1].filled) == 1 else ""


def _sorted_above(table: Layout, above: Sequence[GridRow]) -> tuple[GridRow, ...]:
    """The students who came above the header when it was sorted along with them."""
    for column in table.columns(headers.ID)[:1]:
        shapes = {shape(row[column]) for row in table.body}
        count = 0
        for row in reversed(above):
            fits = shape(row[column]) in shapes if shapes else True
            if not (fits and looks_like_id(row[column]) and len(row.filled) > 1):
                break
            count += 1
        return tuple(above[len(above) - count :])
    return ()


def _side_by_side(table: Layout, above: Sequence[GridRow]) -> Iterator[Layout]:
    spans = _spans(table.keys)
    if table.header is None or len(spans) < 2:
        yield table
        return
    for span in spans:
        body = tuple(part for row in table.body if not (part := row.within(span)).is_blank)
        caption = _caption([row.within(span) for row in above[-1:]])
        yield replace(table, header=table.header.within(span), body=body, caption=caption)


def _spans(keys: Sequence[str]) -> list[range]:
    """A header splits after a gap or where it starts over, if each side is a roster's header."""
    keys = [key.rstrip("0123456789") for key in keys[:_COLUMNS_SEARCHED]]  # as in "Name 2"
    starts = [0]
    for column, key in enumerate(keys):
        left = [each for each in keys[starts[-1] : column] if each in headers.KNOWN]
        if key and left and (not keys[column - 1] or key == left[0]) and _are_alike(left, keys[column:]):
            starts.append(column)
    return [range(start, end) for start, end in pairwise([*starts, sys.maxsize])]


def _are_alike(*sides: Sequence[str]) -> bool:
    """Each has ids and names, and some kind of column would be there twice if they were one table."""

    def each_has(kind: frozenset[str]) -> bool:
        return all(kind.intersection(keys) for keys in sides)

    kinds = (*headers.ID_KINDS, headers.FULL_NAME, headers.LAST_NAME)
    return each_has(headers.ID) and each_has(headers.NAME) and any(map(each_has, kinds))
