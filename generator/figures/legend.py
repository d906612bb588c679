"""Legends: entries of labels that run on like text, each after a ringed key or a small mark."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from generator.figures.drawing import USABLE_WIDTH, Drawing
from generator.figures.geometry import RIGHT, Point
from generator.figures.text import TYPE_SIZE, Label, words

_SMALL_TYPE = 8.2
_SPACE = 7.0
_KEY_WIDTH = 15.0
_GUTTER = 14.0
_LEADING = 1.5


@dataclass(frozen=True)
class Sign:
    """A small drawing that stands before an entry's words."""

    draw: Callable[[Drawing, Point], None]
    width: float = _KEY_WIDTH


@dataclass(frozen=True)
class LegendEntry:
    labels: Sequence[Label]
    key: str | None = None
    sign: Sign | None = None

    @property
    def text_start(self) -> float:
        return _KEY_WIDTH if self.key is not None else self.sign.width if self.sign else 0


def write_key(drawing: Drawing, key: str, at: Point) -> None:
    drawing.key(words(key, 7.5), at)


def write_entries(drawing: Drawing, entries: Sequence[LegendEntry], corner: Point, width: float) -> float:
    """One column from its top left corner, with labels that run on like text; returns its height."""
    at = corner
    for entry in entries:
        for index, line in enumerate(_wrapped(entry.labels, width - entry.text_start)):
            height = max(label.height for label in line) + _LEADING
            if index == 0:
                _draw_sign(drawing, entry, at + 0.5j * height)
            x = entry.text_start
            for label in line:
                x += drawing.write(label, at + x + 0.5j * height, RIGHT).width + _SPACE
            at += 1j * height
    return (at - corner).imag


def write_below(drawing: Drawing, entries: Sequence[LegendEntry]) -> None:
    """Under everything drawn so far: as a table in as many columns as fit, or else as running text."""
    if not entries:
        return
    above = drawing.bounds
    top = complex(above.center.real, above.bottom + 3)
    for rows in range(1, len(entries) + 1):
        for size in (TYPE_SIZE, _SMALL_TYPE):
            columns = [_tabulated(entries[at : at + rows], size) for at in range(0, len(entries), rows)]
            widths = [max(map(_width, column)) for column in columns]
            total = sum(widths) + _GUTTER * (len(widths) - 1)
            if total <= USABLE_WIDTH:
                corner = top - total / 2
                for column, width in zip(columns, widths, strict=True):
                    write_entries(drawing, column, corner, width + 0.01)
                    corner += width + _GUTTER
                return
    write_entries(drawing, entries, top - USABLE_WIDTH / 2, USABLE_WIDTH)


def _tabulated(entries: Sequence[LegendEntry], size: float) -> list[LegendEntry]:
    """The entries with each label as wide as the widest above or below it, so that they line up."""
    stops = [
        max(label.ems for label in stack if label is not None)
        for stack in zip_longest(*(entry.labels for entry in entries))
    ]
    return [
        replace(
            entry,
            labels=[
                replace(label, ems=ems, size=size) for label, ems in zip(entry.labels, stops, strict=False)
            ],
        )
        for entry in entries
    ]


def _width(entry: LegendEntry) -> float:
    return entry.text_start + sum(label.width + _SPACE for label in entry.labels) - _SPACE


def _draw_sign(drawing: Drawing, entry: LegendEntry, at: Point) -> None:
    if entry.key is not None:
        write_key(drawing, entry.key, at + 5.5)
    elif entry.sign:
        entry.sign.draw(drawing, at)


def _wrapped(labels: Sequence[Label], width: float) -> list[list[Label]]:
    lines: list[list[Label]] = []
    room = 0.0
    for label in (piece for whole in labels for piece in _pieces(whole, width)):
        if not lines or label.width > room:
            lines.append([])
            room = width
        lines[-1].append(label)
        room -= label.width + _SPACE
    return lines


def _pieces(label: Label, width: float) -> list[Label]:
    """Words break across lines; a formula cannot, and is set smaller."""
    if label.latex or label.width <= width:
        return [label.within(width)]
    per_line = max(int(len(label.text) * width / label.width * 0.95), 1)
    return [words(line, label.size).within(width) for line in textwrap.wrap(label.text, per_line)]
