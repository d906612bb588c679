"""What ids look like, and what spreadsheets do to them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

_TEXT_GUARD = re.compile(r'="(.*)"|\'(\d+)')  # two ways to make Excel keep leading zeros
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
SPREADSHEET_ERROR = re.compile(r"#(N/A|NAME\?|(REF|VALUE|NUM|NULL|DIV/0|SPILL)!|#{2,})")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
_SIGNS_OF_DAMAGE = {
    "is a date": rf"\d{{4}}-\d\d-\d\d 00:00:00|\d\d?/\d\d?/(\d\d|20\d\d)|\d\d?-{_MONTH}|{_MONTH}-\d\d",
    "is written like an amount": r"\d+[.,]00?|\d{1,3}(,\d{3})+",
    "ends in zeros after the 15 digits that a spreadsheet keeps": r"[1-9]\d{14}0+",
}
_SHORTEST_PADDED = 6
_COMMENT_MARKS = "#/% "


def looks_like_id(cell: str) -> bool:
    word = cell.lstrip(_COMMENT_MARKS)
    return " " not in word and any(character.isdigit() or character == "@" for character in word)


def has_long_number(cell: str) -> bool:
    """Longer than a year or a mark, so perhaps an id."""
    return bool(re.search(r"(?<![\d.])\d{5}", cell))


def unguarded(cell: str) -> str:
    guarded = _TEXT_GUARD.fullmatch(cell)
    return (guarded[1] or guarded[2] or "") if guarded else cell


def bare(student_id: str) -> str:
    """What is the same in every spelling of one id."""
    return student_id.lstrip("#0").casefold()


def shape(student_id: str) -> str:
    """Such as a9999 for B0412. Ids from one registrar share a shape or two."""
    if "@" in student_id:
        return "@"
    return re.sub(r"\d", "9", re.sub(r"[^\W\d]+", "a", student_id.lstrip(_COMMENT_MARKS)))


def family(student_id: str) -> str:
    """Whether it is an address, a number or a username."""
    if "@" in student_id:
        return "address"
    return "number" if re.fullmatch(r"#?[^\W\d]{0,3}[\d./-]*\d[^\W\d]?", student_id) else "word"


def ruin(student_id: str) -> str | None:
    """How a spreadsheet has destroyed the id, if it has."""
    if _ROUNDED.fullmatch(student_id):
        return "has been rounded by a spreadsheet"
    return "is a spreadsheet's error message" if SPREADSHEET_ERROR.fullmatch(student_id) else None


def doubts(ids: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Ids that may not be the registrar's, each with the reason."""
    are_mostly_coded = 2 * sum(map(looks_like_id, ids)) >= len(ids) and "number" in map(family, ids)
    has_plain_ones = any(each[0].isalnum() for each in ids)
    length = _padded_length([each for each in ids if each.isdecimal()])
    for each in ids:
        signs = [sign for sign, pattern in _SIGNS_OF_DAMAGE.items() if re.fullmatch(pattern, each, re.I)]
        if signs:
            yield each, signs[0]
        elif each.isdecimal() and len(each) < length and not each.startswith("0"):
            yield each, "is shorter than the others, as when a spreadsheet drops leading zeros"
        elif (are_mostly_coded and not looks_like_id(each)) or (has_plain_ones and not each[0].isalnum()):
            yield each, "is unlike the others"


def _padded_length(numbers: Sequence[str]) -> int:
    """The length that all the numbers seem meant to have, or 0."""
    if padded := [len(number) for number in numbers if number.startswith("0")]:
        return min(padded)
    for length, count in Counter(map(len, numbers)).most_common(1):
        if length >= _SHORTEST_PADDED and 3 * count >= 2 * len(numbers):
            return length
    return 0
