"""CSV and its relatives."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import replace

from generator.course.roster.grids import Cell, Grid, GridRow

SEPARATORS = ",\t;|:"


def readings(text: str) -> list[Grid]:
    """The text split at each separator that it may have."""
    separators = SEPARATORS
    if hint := re.match(r'"?sep=([^"\n ]).*', text):  # Excel's own way to name the separator
        separators, text = hint[1], text[hint.end() :]
    # A spreadsheet that opened the file as one column puts quotes round each whole line.
    if all(re.fullmatch(r'"(?:[^"]|"")*+"', line) for line in text.split("\n") if line):
        text = re.sub(r'(?m)^"(.*)"$', lambda line: line[1].replace('""', '"'), text)
    typed_with_spaces = re.sub(r"(?m)^ *(\d+) +(?=\w)", "\\1\t", text)  # "0041207 Ada Byron"
    return [*(_split(text, separator) for separator in separators), _split(typed_with_spaces, "\t")]


def _split(text: str, separator: str) -> Grid:
    lines = io.StringIO(text).readlines()
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    rows, open_quote, start = [], None, 0
    try:
        for cells in reader:
            row = GridRow.of(start + 1, map(Cell, cells))
            own_lines = lines[start : reader.line_num]
            if open_quote is None and cells and _swallows(own_lines, cells[-1], separator):
                open_quote = row.number
            if len(own_lines) > 1:
                row = replace(row, lines=_apart(own_lines, row.number, separator))
            rows.append(row)
            start = reader.line_num
    except csv.Error:  # a cell beyond the reader's limit, which is thousands of rows long
        rows.append(GridRow.of(start + 1, map(Cell, lines[start].split(separator))))
        open_quote = open_quote or start + 1
    return Grid(tuple(rows), separator=separator, open_quote=open_quote)


def _swallows(lines: Sequence[str], last_cell: str, separator: str) -> bool:
    """Whether a row took in other lines, or its own cells, through a quotation mark that has no partner."""
    took_lines = any(map(str.strip, lines[1:]))
    took_cells = separator in last_cell and lines[0].count('"') % 2
    if not took_lines and not took_cells:
        return False
    try:
        list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return True
    return False


def _apart(lines: Sequence[str], first: int, separator: str) -> tuple[GridRow, ...]:
    return tuple(
        GridRow.of(number, map(Cell, line.replace('"', "").split(separator)))
        for number, line in enumerate(lines, start=first)
    )
