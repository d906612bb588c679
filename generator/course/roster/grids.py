"""Rows of text cells, which is what every kind of roster file is read into."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace

SAVE_AGAIN = "Save it from a spreadsheet as .xlsx or as CSV UTF-8."
# Zero-width spaces and direction marks come along when text is pasted; joiners are part of some names.
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")


@dataclass(frozen=True)
class Cell:
    text: str = ""
    is_struck: bool = False
    is_uncalculated: bool = False  # a formula that was saved without its result


@dataclass(frozen=True, eq=False)
class GridRow:
    number: int  # as a text editor or a spreadsheet shows it
    cells: tuple[str, ...]  # without the blank ones at its end
    width: int  # with them
    struck: frozenset[int] = frozenset()
    uncalculated: frozenset[int] = frozenset()
    is_hidden: bool = False
    lines: tuple["GridRow", ...] = ()  # each line on its own, if quotation marks join several into this row

    @classmethod
    def of(cls, number: int, cells: Iterable[Cell], is_hidden: bool = False) -> "GridRow":
        cells = list(cells)
        texts = [_tidy(cell.text) for cell in cells]
        struck = frozenset(n for n, cell in enumerate(cells) if cell.is_struck and texts[n])
        uncalculated = frozenset(n for n, cell in enumerate(cells) if cell.is_uncalculated)
        return cls(number, _trimmed(texts), len(cells), struck, uncalculated, is_hidden)

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def is_blank(self) -> bool:
        """A rule drawn with dashes is blank too."""
        return not self.uncalculated and not any(map(str.isalnum, "".join(self.cells)))

    def within(self, columns: range) -> "GridRow":
        """The row with its other cells emptied, so that columns keep their numbers."""
        cells = _trimmed([cell if n in columns else "" for n, cell in enumerate(self.cells)])
        uncalculated = frozenset(n for n in self.uncalculated if n in columns)
        return replace(self, cells=cells, uncalculated=uncalculated)


@dataclass(frozen=True)
class Grid:
    """A worksheet, a web page, or text split at one separator."""

    rows: tuple[GridRow, ...]
    worksheet: str | None = None
    is_hidden: bool = False
    separator: str | None = None
    warning: str | None = None
    open_quote: int | None = None  # the row of a quotation mark that swallows the rows after it


def _tidy(text: str) -> str:
    return " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", text)).split()) if text else ""


def _trimmed(cells: list[str]) -> tuple[str, ...]:
    return tuple(cells[: max((n + 1 for n, cell in enumerate(cells) if cell), default=0)])
