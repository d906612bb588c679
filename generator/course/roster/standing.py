"""Whether someone on a roster is taking the course, by what their row says and how it is marked."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from generator.course.roster import headers
from generator.course.roster.grids import GridRow
from generator.course.roster.layout import Layout
from generator.spelling import quoted

COMMENT = re.compile(r"#|//|% ")

# These patterns meet text in lower case, without accents, and with a space for any punctuation.
_GONE = (
    r"drop(s|ped)?|withdr[ae]w(n|als?)?|wait ?list(ed)?|waiting( list)?|in ?active|suspended|cancell?ed"
    r"|deleted|removed|(un|de|dis|not |no longer )(enroll?ed|registered)|not (active|current)|deactivated"
    r"|abgemeldet|exmatrikuliert|warteliste|inaktiv|inacti(f|vo|va)|abandon|desinscrite?|baja|retirad[oa]"
    r"|отчислена?|退课"
)
_GONE_STATUS = re.compile(
    rf".*\b({_GONE})\b.*|w|wd|wl|wf|wp|w d|wdn|wth|dd|dw|dc|drp|wait|left|disabled|unavailable|expelled"
)
_ENROLLED_STATUS = re.compile(
    r"((web|currently|officially|re) )?(enroll?ed|registered|active|current|added|confirmed|attending)"
    r"( (web|online|student|from wait ?list|from waiting list))?|e|r|re|rw|reg|enrl|enr|ok|yes|y|true"
    r"|student|credit|graded|regular|(full|part) time|freshman|sophomore|junior|senior|(under)?grad(uate)?"
    r"|angemeldet|zugelassen|aktiv|acti(f|vo|va)|inscrit[eoa]?|matriculad[oa]"
)
# Such as "Drop pending" or "Dropped, reinstated".
_HEDGE = re.compile(r"\b(pending|request\w*|reinstat\w*|re ?(enroll?ed|added)|not (drop|withdr)\w*|may)\b")
_GONE_REMARK = re.compile(
    r"\b(dropped|withdr[ae]wn?|wait ?list(ed)?|inactive|suspended|unenroll?ed|not enroll?ed|audit(or|ing)?)\b"
)
_STAFF = (
    r"tas?|gtas?|gsi|staff|faculty|reader|(\w+ )*(instructor|teacher|professor|lecturer|assistant|grader"
    r"|tutor|marker|designer|builder|observer|guest|manager|admin|administrator|librarian|facilitator)s?"
    r"|(ta|teacher|designer|observer)enrollment|editingteacher|(trainer|dozent|tutor)( ?in)?|enseignante?"
    r"|profesora?"
)
_STUDENT_ROLE = re.compile(r"stud|learner|tudiant|alumn|participant|teilnehmer|студент|学生|^s$")
_OUTSIDERS = re.compile(rf"(students? )?({_GONE}|{_STAFF})( (students?|list))?")
_NO = re.compile(r"no?|false|0|nein|non")
_YES = re.compile(r"y(es)?|true|1|x|ja|oui|si")
_CHANGE_IT = "If they should have a sheet, clear that cell."
_REMOVE_IT = "If they should have none, remove the row."


class Outcome(Enum):
    SKIPPED = auto()  # not a student at all
    LEFT_OUT = auto()
    DOUBTFUL = auto()  # gets a sheet


@dataclass(frozen=True)
class Finding:
    outcome: Outcome
    reason: str
    remedy: str = ""


def findings(layout: Layout, row: GridRow, ids: int, names: Sequence[int]) -> Iterator[Finding]:
    named = {column for column in names if row[column]}
    if ids in row.struck or (named and named <= row.struck):
        remedy = "If they should have a sheet, take the line off."
        yield Finding(Outcome.LEFT_OUT, "the row is struck through", remedy)
    if row.is_hidden:
        yield Finding(Outcome.DOUBTFUL, "the row is hidden or filtered out", _REMOVE_IT)
    for column, cell in enumerate(row.cells):
        if not cell:
            continue
        if column == ids or column in names:
            outcome, remedy = _by_tag(cell), "If they should have a sheet, remove the remark."
        else:
            outcome, remedy = _by_column(layout.key(column), cell), _CHANGE_IT
        if outcome:
            reason = f"{layout.label(column)} says {quoted(cell)}"
            yield Finding(outcome, reason, _REMOVE_IT if outcome is Outcome.DOUBTFUL else remedy)


def heading_finding(heading: str) -> Finding | None:
    reason = f"the row is listed under {quoted(heading)}"
    if heads_outsiders(heading):
        return Finding(Outcome.LEFT_OUT, reason, "If they should have a sheet, move the row.")
    return Finding(Outcome.DOUBTFUL, reason, _REMOVE_IT) if _GONE_REMARK.search(_plain(heading)) else None


def staff_role(layout: Layout, row: GridRow) -> str | None:
    roles = (row[column] for column in layout.columns(headers.ROLE))
    return next((role for role in roles if _is_staff(role) and not _is_student(role)), None)


def heads_outsiders(heading: str) -> bool:
    """Whether a heading or a worksheet's name is one like "Dropped", "Waitlist (3)" or "TAs"."""
    text = _plain(re.sub(r"\(\d+\)", "", heading))
    may_be_a_username = heading.isalpha() and heading.islower() and re.fullmatch(_STAFF, text)
    return bool(_OUTSIDERS.fullmatch(text)) and not may_be_a_username


def _by_column(key: str, cell: str) -> Outcome | None:
    text = _plain(cell)
    if not text:
        return None
    if key in headers.ROLE:
        return None if _is_student(cell) and not _is_staff(cell) else Outcome.DOUBTFUL
    if key in headers.STATUS or key in headers.YES_IF_ENROLLED:
        is_flag = key in headers.YES_IF_ENROLLED
        if is_flag and (_YES.fullmatch(text) or re.fullmatch(r"[\d ]{6,}|available", text)):  # or a date
            return None
        return Outcome.LEFT_OUT if is_flag and _NO.fullmatch(text) else _by_status(text)
    if key in headers.YES_IF_GONE and not _NO.fullmatch(text):
        return Outcome.LEFT_OUT if _YES.fullmatch(text) else _by_status(text)
    if key in headers.FILLED_IF_DOUBTFUL and not _NO.fullmatch(text):
        return Outcome.DOUBTFUL
    is_withdrawal_grade = key in headers.GRADE and text in ("w", "wd", "wf", "wp")
    is_remark = key not in headers.KNOWN and _GONE_REMARK.search(text)
    return Outcome.DOUBTFUL if is_withdrawal_grade or is_remark else None


def _by_status(text: str) -> Outcome | None:
    if _ENROLLED_STATUS.fullmatch(text):
        return None
    return Outcome.LEFT_OUT if _GONE_STATUS.fullmatch(text) and not _HEDGE.search(text) else Outcome.DOUBTFUL


def _by_tag(cell: str) -> Outcome | None:
    """A remark after a name, as in "Tom Orr (dropped)". With no bracket or dash it could be a surname."""
    tag = re.search(r"[(\[*].*| [-–—] .*", cell)
    text = _plain(tag[0]) if tag else ""
    return _by_status(text) if _GONE_REMARK.search(text) else None


def _is_staff(roles: str) -> bool:
    return any(re.fullmatch(_STAFF, _plain(role)) for role in roles.split(","))


def _is_student(roles: str) -> bool:
    return any(_STUDENT_ROLE.search(_plain(role)) and not _is_staff(role) for role in roles.split(","))


def _plain(text: str) -> str:
    letters = "".join(c for c in unicodedata.normalize("NFKD", text[:200]) if not unicodedata.combining(c))
    return " ".join(re.findall(r"[^\W_]+", letters.casefold()))
