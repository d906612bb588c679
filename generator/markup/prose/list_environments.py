"""Rewrites LaTeX's itemize, enumerate and description, and HTML's lists, as Markdown."""

import re
from dataclasses import dataclass, replace
from string import ascii_lowercase

from generator.markup.prose.lines import SHIELD, Line

_NAMES = "itemize|enumerate|description|compactitem|compactenum"
_MARK = re.compile(
    rf"(?P<begin>\\begin\{{(?P<name>{_NAMES})\}}(?:\[(?P<options>[^\[\]]*)\])?|<ul>|<ol>)"
    rf"|(?P<end>\\end\{{(?:{_NAMES})\}}|</ul>|</ol>)"
    r"|(?P<item>\\item(?![A-Za-z])(?:\s*\[(?P<label>[^\[\]]*)\])?|<li>)|</li>"
)
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_COUNTERS = {r"\\alph|^\(?a[.)]*$": ascii_lowercase, r"\\roman|^\(?i[.)]*$": _ROMAN}


@dataclass
class _List:
    options: str | None  # of a numbered list
    indent: int
    count: int = 0
    marker: str = ""

    def next_item(self, label: str | None) -> str:
        """Markdown has bullets and numbers only, so an item with another label is a paragraph."""
        self.count += label is None
        for pattern, labels in _COUNTERS.items():
            if label is None and re.search(pattern, self.options or "") and 0 < self.count <= len(labels):
                label = f"({labels[self.count - 1]})"
        self.marker = "" if label else "- " if self.options is None else f"{self.count}. "
        return " " * self.indent + self.marker + SHIELD + (f"{label} " if label else "")

    @property
    def text_indent(self) -> int:
        return self.indent + len(self.marker)


def as_markdown_lists(lines: list[Line]) -> list[Line]:
    written: list[Line] = []
    lists: list[_List] = []
    for line in lines:
        start, opening = 0, ""
        for mark in () if line.is_settled and SHIELD not in line.text else _MARK.finditer(line.text):
            if not (lists or mark["begin"]):
                continue
            written += _text(line, opening, line.text[start : mark.start()], lists)
            start, opening = mark.end(), ""
            if mark["begin"]:
                lists.append(_opened(mark, lists))
            elif mark["end"]:
                lists.pop()
            elif mark["item"]:
                opening = lists[-1].next_item(mark["label"])
            written.append(line.gap())
        if start or (lists and not line.is_blank):
            written += _text(line, opening, line.text[start:], lists)
        else:
            written.append(line)
    return written


def _opened(mark: re.Match[str], lists: list[_List]) -> _List:
    indent = lists[-1].text_indent if lists else 0
    if "enum" not in (mark["name"] or "") and mark[0] != "<ol>":
        return _List(None, indent)
    is_nested = any(outer.options is not None for outer in lists)  # LaTeX letters the second level
    options = mark["options"] or "a" * is_nested
    first = re.search(r"start=(\d{1,4})", options)
    return _List(options, indent, count=int(first[1]) - 1 if first else 0)


def _text(line: Line, opening: str, text: str, lists: list[_List]) -> list[Line]:
    if not (opening or text.strip()):
        return []
    if not lists:
        return [replace(line, text=text.lstrip())]
    start = opening or " " * lists[-1].text_indent + SHIELD
    return [Line(line.number, start + text.strip(), is_settled=True)]
