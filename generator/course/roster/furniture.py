"""The rows of a table that are not students: totals, headings, footers, staff and made-up users."""

import re

from generator.course.roster import headers
from generator.course.roster.grids import GridRow
from generator.course.roster.ids import looks_like_id
from generator.course.roster.layout import Layout
from generator.course.roster.standing import heads_outsiders, staff_role
from generator.course.roster.tables import is_same_header

HEADING = "a heading or footer"
_PEOPLE = r"(students?|records?|rows?|enroll?ed|enroll?ments?|registered|participants?)"
_SUMMARY = re.compile(
    rf"((grand|sub|class|section|course|overall)[ -]?)?(totals?|averages?|avg|median|head ?count|gesamt|summe"
    rf"|st(andar)?d\.? ?dev(iation)?|maximum|minimum|(max|possible) points)( (number )?(of )?{_PEOPLE})*"
    rf"( (score|grade|mark|points))?[:=\s\d]*{_PEOPLE}?|(number|no\.|count) of {_PEOPLE}[:\s\d]*",
    re.IGNORECASE,
)
_SUMMARY_OR_NAME = re.compile(rf"(mean|max|min|sum|count)( {_PEOPLE})?[:\s\d]*", re.IGNORECASE)
_HEADING = re.compile(
    r"(section|group|lab|class|tutorial|recitation|page|sheet)( #?\w?\d[\w-]*| [a-z]\b).*"
    r"|(exported|generated|printed|downloaded|created|(last )?updated|run (date|on)|as of|end of|confidential"
    rf"|copyright|report)\b.*|©.*|\d+ {_PEOPLE}\b.*|{_PEOPLE}( students)?|[^\d:]+:( .*)?|auditors",
    re.IGNORECASE,
)
_SHORTEST_SENTENCE = 7


def reason_to_skip(layout: Layout, row: GridRow) -> str | None:
    if not row.cells:
        return None
    if layout.header and is_same_header(row, layout.header):
        return "the header again"
    if _is_summary(layout, row):
        return "points or totals"
    if _is_heading(layout, row):
        return HEADING
    if layout.is_canvas and _is_test_student(layout, row):
        return "Canvas's test student"
    if any(cell.casefold().endswith("_previewuser") for cell in row.cells):
        return "Blackboard's preview user"
    role = staff_role(layout, row)
    return f"role {role}" if role else None


def _is_summary(layout: Layout, row: GridRow) -> bool:
    """An id beside the word Mean belongs to somebody called that."""
    if "points possible" in map(str.casefold, row.cells):
        return True
    label, *others = row.filled
    ids = [row[column] for column in layout.columns(headers.ID)] or others
    ids = [cell for cell in ids if cell != label and looks_like_id(cell) and not _is_decimal_fraction(cell)]
    if _SUMMARY.fullmatch(label):
        return all(len(cell) <= 4 and cell.isdecimal() for cell in ids)
    has_words = any(map(str.isalpha, "".join(others)))
    return layout.width > 1 and bool(_SUMMARY_OR_NAME.fullmatch(label)) and not ids and not has_words


def _is_decimal_fraction(cell: str) -> bool:
    return bool(re.fullmatch(r"\d+[.,]\d+%?", cell))


def _is_heading(layout: Layout, row: GridRow) -> bool:
    text, *others = row.filled
    if others:  # such as "Printed on", and a date in the next cell
        has_id = any(re.fullmatch(r"\D{0,3}\d{4,}|.+@.+", cell) for cell in row.cells)
        return not has_id and bool(re.match(r"(?i)(exported|generated|printed|downloaded)\b", text))
    words = text.split()
    ends_like_a_name = words[-1].istitle() and words[-1].isalpha()
    is_sentence = len(words) >= _SHORTEST_SENTENCE and not looks_like_id(words[0]) and not ends_like_a_name
    return is_sentence or bool(_HEADING.fullmatch(text.strip("*-=_ "))) or heads_outsiders(text)


def _is_test_student(layout: Layout, row: GridRow) -> bool:
    if any(row[column] for column in layout.columns(headers.ID_KINDS[0])):
        return False
    name = " ".join(row[column] for column in layout.columns(headers.NAME))
    has_its_login = any(
        re.fullmatch("[0-9a-f]{40}", row[column]) for column in layout.columns(headers.CANVAS)
    )
    return has_its_login or sorted(re.findall(r"\w+", name.casefold())) == ["student", "test"]
