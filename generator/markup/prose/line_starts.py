"""Tells a list, quotation, heading or rule from a sentence that was wrapped just before a sign or a number.

Where either is possible, the reading that keeps the sign on the sheet wins, or there is a warning.
"""

import re
from dataclasses import dataclass, replace

from generator.markup.faults import Doubt, excerpt
from generator.markup.prose.lines import SHIELD, Line

_BULLETS = "•●▪■□❑❖➢➤►▸‣⁃✓✔"
_INNER_BULLETS = "◦○▫o§"  # Word's second and third levels copy as "o" and "§"
_ITEM = re.compile(
    rf"\s*(?:(?P<bullet>[{_BULLETS}◦○▫]|[o§·Øü](?=\t| {{2}}))\s*"
    r"|(?:(?P<sign>[-+*–·])|(?P<number>[0-9]{1,9})[.)])(?:[ \t]+|$))(?P<rest>.*)"
)
_LABEL = re.compile(r"\s*(?:\((?:[a-z]|[ivx]+|\d\d?)\)|[a-z][.)]|[ivx]+[.)])\s+\S")
_NUMBER = re.compile(r"\$?[-−+]?\.?\d")
_TEMPERATURE = re.compile(r"[\d.]+\s*(?:[°℃℉º]|K\b|\$?\^|deg)")
_WORD = re.compile(r"[*_(\"“]*[^\W\d_]{2,}(?![\w(/*^])|[AaI] [a-z]{2}|\\text|\\emph")
_TITLE = re.compile(r"\s*(?:(?:[-+*]|\d+\.) +)?[^\W_]+(?: [^\W_]+){0,2}\s*")
_COMPARISON = re.compile(r">+\s*(?:=|\$?[-−+]?\.?\d)")
_RULE = re.compile(r"(?:- *){2,}|=+|(?:_ *){3,}")
_MARKS_ONLY = re.compile(r"[-*][-* ]+")
_LOOK_AHEAD = 20


@dataclass(frozen=True)
class _Item:
    kind: str  # the bullet or sign as typed, or "1"
    indent: int
    number: int
    rest: str

    @property
    def is_bullet(self) -> bool:
        return self.kind not in "1-+*–·"

    @property
    def may_be_signed(self) -> bool:
        return self.kind in "-+–" and _NUMBER.match(self.rest) is not None

    def is_beside(self, other: "_Item") -> bool:
        """Numbers may be set flush right, so their indentation is not compared exactly."""
        return self.kind == other.kind and abs(self.indent - other.indent) <= 1


def has_label(line: Line) -> bool:
    return bool(_LABEL.match(line.text) or _item(line))


def with_true_markers(lines: list[Line], doubts: list[Doubt]) -> list[Line]:
    return _Reader(lines, doubts).read()


def _item(line: Line) -> _Item | None:
    found = _ITEM.match(line.text)
    if found is None or line.is_settled or _MARKS_ONLY.fullmatch(line.text.strip()):
        return None
    kind = (found["bullet"] or "").replace("·", "•") or found["sign"] or "1"
    return _Item(kind, line.indent, int(found["number"] or 0), found["rest"])


class _Reader:
    def __init__(self, lines: list[Line], doubts: list[Doubt]) -> None:
        self._lines = lines
        self._doubts = doubts
        self._written: list[Line] = []
        self._open: list[_Item] = []  # the latest item of each list that may still go on
        self._is_labelled = False

    def read(self) -> list[Line]:
        for place, line in enumerate(self._lines):
            previous = self._written[-1] if self._written else line.gap()
            item = _item(line)
            if item and self._is_item(item, previous, place):
                self._add_item(item, line)
                continue
            if line.is_settled or line.is_blank:
                self._written.append(line)
                continue
            if self._starts_paragraph(line, previous, place):
                self._written.append(previous := line.gap())
            if previous.is_blank:
                self._open = [outer for outer in self._open if outer.indent < line.indent]
                self._is_labelled = _LABEL.match(line.text) is not None
            self._written.append(line.shielded() if item or self._is_prose(line, previous, place) else line)
        return self._written

    def _add_item(self, item: _Item, line: Line) -> None:
        indent, marker = item.indent, "-" if item.kind not in "1+*" else item.kind
        if item.kind == "1":
            marker = f"{item.number}."
        elif item.kind in _INNER_BULLETS and self._open and self._open[0].kind not in _INNER_BULLETS:
            indent = max(indent, self._open[0].indent + (3 if self._open[0].kind == "1" else 2))
        self._open = [*(outer for outer in self._open if outer.indent < indent), replace(item, indent=indent)]
        if item.kind == "1" or not item.rest:
            self._written.append(line.gap())  # else only a "1." with words after it ends a paragraph
        spaced = line.text[: len(line.text) - len(item.rest)].expandtabs(4)
        # Later lines are indented to match the item's text, so that stays in its column.
        start = f"{' ' * indent}{marker} ".ljust(0 if "\t" in line.text or item.is_bullet else len(spaced))
        shield = SHIELD if re.match(r"[-+>#]+\s*[=\d.]|\d+[.)](?!\S)|[-+*>=]+\s*$", item.rest) else ""
        self._written.append(replace(line, text=start + (shield + item.rest if item.rest else SHIELD)))

    def _is_item(self, item: _Item, previous: Line, place: int) -> bool:
        if item.is_bullet:
            return True
        last = next((other for other in reversed(self._open) if other.is_beside(item)), None)
        if item.kind == "1":
            if last:
                step = item.number - last.number
                return step in (0, 1) or not (previous.dangles or (previous.is_unfinished and step > 5))
            return not previous.is_unfinished or self._starts_list(item, previous, place)
        if not item.rest:
            return False
        if last:
            is_item = not (previous.dangles and item.may_be_signed)
        elif previous.is_unfinished:
            is_item = self._starts_list(item, previous, place)
        else:
            is_item = bool(self._next_item(item, place)) or (item.kind in "-+*" and not item.may_be_signed)
        if item.may_be_signed:
            self._doubt_sign(item, previous, place, is_item, is_in_list=last is not None)
        return is_item

    def _starts_list(self, item: _Item, previous: Line, place: int) -> bool:
        """After a line that does not end its sentence."""
        is_words = _WORD.match(item.rest) is not None
        following = self._next_item(item, place)
        if following is None:
            if previous.dangles or not (item.number == 1 or item.kind in "-+*"):
                return False
            is_under_title = _TITLE.fullmatch(previous.text) is not None
            if self._open and item.indent > self._open[-1].indent:
                return is_words or is_under_title
            is_second_line = len(self._written) < 2 or self._written[-2].is_blank
            return is_under_title and is_second_line and is_words
        if item.may_be_signed and _TEMPERATURE.match(item.rest) and previous.text.endswith((" at", " to")):
            return False
        before_next = self._lines[following - 1]
        if before_next.is_blank:
            return is_words and not (previous.dangles and item.kind == "1")
        is_sum = (
            item.kind != "1" and "=" in previous.text and not (is_words or "=" in item.rest or self._open)
        )
        return not (is_sum or (before_next.dangles and not is_words))

    def _next_item(self, item: _Item, place: int) -> int | None:
        """The place of the item that would come next in the same list."""
        for later in range(place + 1, min(place + _LOOK_AHEAD, len(self._lines))):
            line, before = self._lines[later], self._lines[later - 1]
            other = _item(line)
            if other and other.is_beside(item):
                is_introduced = before.text.rstrip().endswith(":") and (
                    later > place + 1 or item.may_be_signed
                )
                is_next = other.number == item.number + 1 or other.number == item.number <= 1
                return later if is_next and not is_introduced else None
            if before.is_blank and not line.is_blank and line.indent <= item.indent:
                break
        return None

    def _doubt_sign(self, item: _Item, previous: Line, place: int, is_item: bool, is_in_list: bool) -> None:
        line = self._lines[place]
        if is_item and not is_in_list and previous.is_unfinished and _TEMPERATURE.match(item.rest):
            cause = f"'{excerpt(line.text)}' is read as an item of a list, so it has no sign."
        elif not is_item and (is_in_list or not previous.is_unfinished):
            cause = f"'{excerpt(line.text)}' is read as a number with a sign, not as an item of a list."
        else:
            return
        remedy = "Write a sign with no blank after it, or start an item with *."
        self._doubts.append(Doubt(cause, remedy, line.number))

    def _starts_paragraph(self, line: Line, previous: Line, place: int) -> bool:
        text = line.text.strip()
        if previous.is_blank or previous.dangles:
            return False
        if _LABEL.match(text):
            later = self._lines[place + 1 : place + _LOOK_AHEAD]
            has_next = any(_LABEL.match(other.text) for other in later)
            is_cited = re.search(r"\b(?:parts?|in|Eqs?\.|equation)\s*$", previous.text, re.IGNORECASE)
            return not is_cited and (self._is_labelled or has_next or not previous.is_unfinished)
        if text.startswith(("---", "___")) and _RULE.fullmatch(text):
            return not previous.is_unfinished  # a rule, which would make a heading of the sentence above
        # Word puts no blank line after a list.
        is_after_bullets = bool(self._open) and self._open[-1].is_bullet and not line.indent
        return (
            is_after_bullets and re.match(r"[A-Z][a-z]* ", text) is not None and previous.text[-1] != SHIELD
        )

    def _is_prose(self, line: Line, previous: Line, place: int) -> bool:
        """Whether a line that is no item starts with a mark that must be printed."""
        text = line.text.strip()
        following = self._lines[place + 1].text.lstrip() if place + 1 < len(self._lines) else ""
        if text.startswith(">"):
            if previous.text.lstrip(" ").startswith(">"):
                return False
            is_sign = previous.is_unfinished or _COMPARISON.match(text)
            return bool(is_sign) and (not following.startswith(">") or bool(_COMPARISON.match(following)))
        if text.startswith("#"):
            return previous.dangles or (previous.is_unfinished and not re.match(r"#+ +[A-Z]|##", text))
        if _RULE.fullmatch(text):
            is_dash = previous.is_unfinished and following[:1].islower()
            return len(text) < 3 or text[0] == "_" or is_dash or previous.dangles
        return False
