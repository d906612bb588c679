"""A student's name, put together from a roster's cells with every word kept."""

import re
from collections.abc import Sequence

from generator.course.roster import headers
from generator.course.roster.grids import GridRow
from generator.course.roster.layout import Layout

# Case matters where a suffix is also a name: Vi, Ii, and Md for Muhammad.
_SUFFIX = r"(?:(?i:[js]n?r|esq|ph\.? ?d|iii|2nd|3rd|[4-9]th)|II|IV|VII|VIII|M\.D|P\.E)\.?"
# After a first name these are initials. They are suffixes only between commas.
_SUFFIX_IF_APART = rf"{_SUFFIX}|(?:I|V|VI|MD|PE)\.?"


def name_in(layout: Layout, row: GridRow, columns: Sequence[int]) -> str:
    parts = [row[column] for column in columns if row[column]]
    if not parts:
        return ""
    if layout.is_canvas and len(columns) == 1:
        parts = [_turned_round(parts[0])]
    elif len(parts) == 2 and columns[0] in layout.columns(headers.FIRST_NAME):
        given, suffix = _without_suffix(parts[0])
        parts = [given, *_missing(layout, row, headers.PARTICLE, parts[1]), parts[1] + suffix]
    name = " ".join(parts)
    return " ".join([name, *_missing(layout, row, headers.SUFFIX, name)])


def is_suffix(cell: str) -> bool:
    return bool(re.fullmatch(_SUFFIX, cell))


def words(name: str) -> frozenset[str]:
    """What "Vell, Ana" and "ANA VELL" have in common."""
    return frozenset(filter(None, map(headers.key, re.split(r"[\s,]+", name))))


def may_be_one_person(name: str, other: str) -> bool:
    """One of the two may lack a middle name, or be missing."""
    return words(name) <= words(other) or words(other) <= words(name)


def _turned_round(name: str) -> str:
    """From "Last, First", with a suffix after either of them or between them."""
    last, *rest = (part.strip() for part in name.split(","))
    pattern = _SUFFIX_IF_APART if len(rest) > 1 else _SUFFIX
    first = next((part for part in rest if part and not re.fullmatch(pattern, part)), None)
    if first is None:
        return name
    rest.remove(first)
    given, suffix = _without_suffix(first)
    return ", ".join(filter(None, [f"{given} {last}{suffix}".strip(), *rest]))


def _without_suffix(given: str) -> tuple[str, str]:
    suffix = re.search(rf",? {_SUFFIX}$", given)
    return (given[: suffix.start()], suffix[0]) if suffix else (given, "")


def _missing(layout: Layout, row: GridRow, kind: frozenset[str], name: str) -> list[str]:
    """What columns of this kind add to the name."""
    return [row[column] for column in layout.columns(kind) if not words(row[column]) <= words(name)]
