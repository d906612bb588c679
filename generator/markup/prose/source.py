"""Turns an author's text into lines that Markdown reads as they were meant."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from generator.markup.faults import Doubt
from generator.markup.prose.comments import without_comments
from generator.markup.prose.line_starts import with_true_markers
from generator.markup.prose.lines import Line
from generator.markup.prose.list_environments import as_markdown_lists
from generator.markup.prose.tabbed_tables import as_pipe_tables

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029]")
_LIGATURE = re.compile("[ﬀ-ﬆ]")
_FENCE = re.compile(r"\s*(`{3,}(?!.*`)|~{3,})")
_DISPLAY_MARK = re.compile(r"\\(begin|end)\{(?:equation|align|gather|eqnarray|displaymath)|\\.|\$\$")


def source_lines(text: str) -> tuple[list[Line], list[Doubt]]:
    doubts: list[Doubt] = []
    lines = uncommented_lines(text, doubts)
    lines = as_markdown_lists(list(_shield_display_math(lines)))
    return with_true_markers(as_pipe_tables(lines), doubts), doubts


def uncommented_lines(text: str, doubts: list[Doubt]) -> list[Line]:
    text = _CONTROL.sub(" ", text.replace("\r\n", "\n"))
    text = _LIGATURE.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
    return without_comments(list(_numbered(text)), doubts)


def _numbered(text: str) -> Iterator[Line]:
    """Lines inside a code fence are settled."""
    fence = ""
    for number, line in enumerate(text.split("\n")):
        found = _FENCE.match(line)
        yield Line(number, line, is_settled=bool(fence or found))
        if found and found[1].startswith(fence):
            fence = "" if fence else found[1]


def _shield_display_math(lines: list[Line]) -> Iterator[Line]:
    """Within a displayed formula, a line that starts with + or - is not a list."""
    is_open = False
    for line in lines:
        if line.is_settled or line.is_blank or (line.text.startswith(">") and not is_open):
            is_open = False
            yield line
            continue
        yield replace(line.shielded(), is_settled=True) if is_open else line
        for mark in _DISPLAY_MARK.finditer(line.text):
            if mark[0] == "$$":
                # The $$ of `$a$$b$` opens nothing, and leaves an odd number of signs before it.
                is_open = not is_open and line.text.count("$", 0, mark.start()) % 2 == 0
            elif mark[1] or mark[0] in (r"\[", r"\]"):
                is_open = mark[1] == "begin" or mark[0] == r"\["
