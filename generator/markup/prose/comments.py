"""Removes LaTeX and HTML comments, which may hold an answer, and keeps the sign of "50% of"."""

import re
from collections.abc import Iterator
from dataclasses import replace

from generator.markup.faults import Doubt, excerpt
from generator.markup.prose.lines import Line

_SIGN = re.compile(r"(?<!\\)%")
_NOTE = re.compile(r"%+\s*(?:(?:ans|answers?|todo)\b|(?:solution|key|note)\s*[:=])|%%", re.IGNORECASE)
_AS_UNIT_AFTER = re.compile(
    r"%(?:\s*[.,;:?)\]|/]|\s*(?:of|by|per|error|change|increase|decrease|reduction|difference|loss)\b)"
)
_AS_UNIT_BEFORE = re.compile(
    r"(?:[\d(\[|/{]|\d\$|(?:num|bf)\{[\d.]+\}|\\[,;]|~|\b(?:in|as|an?|the|what|by|of|or|and|its|wt\.?|vol\.?))\s*$",
    re.IGNORECASE,
)
_AS_COMMENT_BEFORE = re.compile(r"(?:[.?!:}]|\\\\|\$\$|\\\])\s*$")
_ENDS_IN_NUMBER = re.compile(r"\d\$?\s*$")
# Outside a | block YAML joins lines, and a comment then runs on into the sentences after it.
_RUNS_ON = re.compile(r"[^%\s]\s+[A-Z][a-z]* [a-z{$].{0,200}[.?]")
_LOOK_BACK = 30
_TO_KEEP = r"Write \% for a percent sign."


def without_comments(lines: list[Line], doubts: list[Doubt]) -> list[Line]:
    kept: list[Line] = []
    left_out: list[Line] = []
    for line in _without_html_comments(lines):
        if line.is_settled or "%" not in line.text:
            kept.append(line)
        elif not line.text.lstrip().startswith("%"):
            kept.append(_without_trailing_comment(line, doubts))
        elif _starts_with_percent_sign(line, kept[-1] if kept else line.gap(), doubts):
            kept.append(line)
        else:
            left_out.append(line)
    if left_out and all(line.is_blank for line in kept):
        doubts.append(_left_out(left_out[0]))
    return kept


def _starts_with_percent_sign(line: Line, previous: Line, doubts: list[Doubt]) -> bool:
    text = line.text.strip()
    if _NOTE.match(text):
        return False
    after_number = _ENDS_IN_NUMBER.search(previous.text) is not None
    if re.match(r"% of\b", text) or (previous.is_unfinished and _AS_UNIT_AFTER.match(text)):
        return True
    if after_number and re.match(r"%(?: [a-z][^\d=:]*)?$", text):
        doubts.append(_printed(text, line))
        return True
    if after_number or _AS_UNIT_AFTER.match(text) or _AS_UNIT_BEFORE.search(previous.text):
        doubts.append(_left_out(line))
    return False


def _without_trailing_comment(line: Line, doubts: list[Doubt]) -> Line:
    for sign in _SIGN.finditer(line.text):
        start = sign.start()
        before = line.text[max(0, start - _LOOK_BACK) : start]
        if line.text.count("`", 0, start) % 2 and "`" in line.text[start:]:
            continue
        if before[-1].isspace() and _NOTE.match(line.text, start):
            return _cut(line, start, doubts)
        if _AS_UNIT_BEFORE.search(before) or _AS_UNIT_AFTER.match(line.text, start):
            continue
        if _AS_COMMENT_BEFORE.search(before):
            return _cut(line, start, doubts)
        if re.search(r"[^\W\d]\s+$", before) and line.text[start + 1 :].strip():
            doubts.append(_printed(line.text[start:], line))
    return line


def _cut(line: Line, start: int, doubts: list[Doubt]) -> Line:
    if _RUNS_ON.search(line.text, start):
        doubts.append(_left_out(replace(line, text=line.text[start:])))
    return replace(line, text=line.text[:start].rstrip())


def _without_html_comments(lines: list[Line]) -> Iterator[Line]:
    last_closing = max((line.number for line in lines if "-->" in line.text), default=-1)
    is_open = False
    for line in lines:
        if line.is_settled or not (is_open or "<!--" in line.text):
            yield line
            continue
        text = re.sub(r"<!--.*?-->", "", "<!--" * is_open + line.text)
        is_open = "<!--" in text and line.number < last_closing
        text = text.partition("<!--")[0] if is_open else text
        if text.strip():
            yield replace(line, text=text.rstrip())


def _left_out(line: Line) -> Doubt:
    return Doubt(f"'{excerpt(line.text)}' is left out, as a LaTeX comment.", _TO_KEEP, line.number)


def _printed(text: str, line: Line) -> Doubt:
    remedy = f"If it is a comment, delete it. {_TO_KEEP}"
    return Doubt(f"'{excerpt(text)}' is printed, though it may be a LaTeX comment.", remedy, line.number)
