"""The tables of a web page, which many registrars' systems hand out as .xls."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from generator.course.roster.grids import SAVE_AGAIN, Cell, Grid, GridRow
from generator.errors import InputError, Location

_HEADINGS = {"caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_STRIKES = {"s", "strike", "del"}
_BREAKS = {"br", "p", "div", "li"}
_WIDEST_SPAN = 100


def page_grid(text: str, where: Location) -> Grid:
    """All its tables one under another, as Excel shows them: a header is often a table of its own."""
    page = _Page()
    try:
        # The end tag flushes the last cell. `close` would too, but takes minutes over some damaged pages.
        page.feed(f"{text}</table>")
        is_damaged = "<tr" in page.rawdata.lower()  # rows in a comment or a tag that never ends
    except (AssertionError, ValueError):  # how the parser meets a bad declaration or character number
        is_damaged = True
    if is_damaged:
        line = Location(where.source, page.getpos()[0])
        raise InputError("The web page is damaged here.", SAVE_AGAIN, line)
    if not page.has_table:
        remedy = f"If a download gave a sign-in page, download it again. Otherwise: {SAVE_AGAIN}"
        raise InputError("The file is a web page or XML with no table in it.", remedy, where)
    return Grid(tuple(GridRow.of(row.line, row.finished(), row.is_hidden) for row in page.rows))


@dataclass
class _OpenRow:
    line: int
    is_hidden: bool = False
    is_struck: bool = False
    texts: list[list[str]] = field(default_factory=list)
    unstruck: set[int] = field(default_factory=set)  # the columns with some text that is not struck through

    def finished(self) -> list[Cell]:
        return [Cell("".join(text), n not in self.unstruck) for n, text in enumerate(self.texts)]


class _Page(HTMLParser):
    """End tags are optional in a table, so a start tag also ends the cell or row before it."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[_OpenRow] = []
        self.has_table = False
        self._row: _OpenRow | None = None
        self._column: int | None = None
        self._struck_by: str | None = None
        self._spanned_until: dict[int, int] = {}  # by column, the last row that a cell above reaches
        self._class_styles: dict[str, str] = {}

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        styles = [self._class_styles.get(name, "") for name in attributes.get("class", "").split()]
        style = "".join([*styles, attributes.get("style", "")]).lower().replace(" ", "")
        is_struck = tag in _STRIKES or "line-through" in style
        if tag == "table":
            self.has_table = True
            self._row, self._column, self._spanned_until = None, None, {}
        elif tag == "tr":
            self._start_row("hidden" in attributes or "display:none" in style, is_struck)
            return
        elif tag in ("td", "th"):
            self._start_cell(self._row or self._start_row(), attributes)
        elif tag in _HEADINGS and self._column is None:
            self._start_cell(self._start_row(), {})
        elif tag in _BREAKS:
            self.handle_data(" ")
        if is_struck:
            self._struck_by = self._struck_by or tag

    def handle_endtag(self, tag: str) -> None:
        if tag == self._struck_by:
            self._struck_by = None
        if tag in ("td", "th", "tr", "table") or tag in _HEADINGS:
            self._column = None
        if tag in ("tr", "table"):
            self._row = None

    def handle_data(self, data: str) -> None:
        if self.cdata_elem == "style":
            self._class_styles.update(re.findall(r"\.([\w-]+)\s*\{([^{}]*)\}", data))
        elif self._row and self._column is not None and not self.cdata_elem:
            self._row.texts[self._column].append(data)
            if data.strip() and not self._row.is_struck and not self._struck_by:
                self._row.unstruck.add(self._column)

    def _start_row(self, is_hidden: bool = False, is_struck: bool = False) -> _OpenRow:
        self._row, self._column = _OpenRow(self.getpos()[0], is_hidden, is_struck), None
        self.rows.append(self._row)
        return self._row

    def _start_cell(self, row: _OpenRow, attributes: dict[str, str]) -> None:
        while self._spanned_until.get(len(row.texts), 0) >= len(self.rows):
            row.texts.append([])
        self._column, self._struck_by = len(row.texts), None
        for _ in range(min(_span(attributes, "colspan"), _WIDEST_SPAN)):
            self._spanned_until[len(row.texts)] = len(self.rows) + _span(attributes, "rowspan") - 1
            row.texts.append([])


def _span(attributes: dict[str, str], name: str) -> int:
    number = re.match(r"[1-9]\d{0,4}", attributes.get(name, ""))
    return int(number[0]) if number else 1
