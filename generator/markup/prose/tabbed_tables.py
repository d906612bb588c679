"""A table copied from Word or Excel has tabs between its cells."""

import re
from itertools import groupby

from generator.markup.prose.line_starts import has_label
from generator.markup.prose.lines import Line


def as_pipe_tables(lines: list[Line]) -> list[Line]:
    written: list[Line] = []
    for is_row, group in groupby(lines, _is_row):
        rows = list(group)
        written += _table(rows) if is_row and len(rows) > 1 else rows
    return written


def _is_row(line: Line) -> bool:
    return "\t" in line.text.strip() and not (line.is_settled or "|" in line.text or has_label(line))


def _table(lines: list[Line]) -> list[Line]:
    rows = [line.text.rstrip().split("\t") for line in lines]
    if len(set(map(len, rows))) > 1:  # the tabs line text up, so there may be several between two cells
        rows = [re.split(r"\t+", line.text.strip()) for line in lines]
    columns = max(map(len, rows))
    header, *body = (
        Line(line.number, f"| {' | '.join(cells + [''] * (columns - len(cells)))} |", True)
        for line, cells in zip(lines, rows, strict=True)
    )
    return [header.gap(), header, Line(header.number, "|---" * columns + "|", True), *body, body[-1].gap()]
