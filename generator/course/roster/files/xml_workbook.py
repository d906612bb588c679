"""Excel 2003's XML workbooks (SpreadsheetML), which report servers hand out as .xls."""

from collections.abc import Iterator, Mapping
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers.expat import ErrorString

from generator.course.roster.files.workbook import as_shown
from generator.course.roster.grids import SAVE_AGAIN, Cell, Grid, GridRow
from generator.errors import InputError, Location

NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_MOST_COLUMNS = 1000


def xml_worksheets(text: str, where: Location) -> list[Grid]:
    if "<!ENTITY" in text:  # no spreadsheet writes one, and they can expand without end
        raise InputError("The XML workbook declares entities.", SAVE_AGAIN, where)
    markup = text.lstrip()
    try:
        book = ElementTree.fromstring(markup)
        styles = {_attribute(style, "ID"): style for style in book.iterfind(".//{*}Style")}
        return [
            Grid(
                tuple(_rows(sheet, styles)),
                _attribute(sheet, "Name") or str(number),
                is_hidden="Hidden" in sheet.findtext(".//{*}Visible", ""),
            )
            for number, sheet in enumerate(book.iterfind(".//{*}Worksheet"), start=1)
        ]
    except ElementTree.ParseError as error:
        line = Location(where.source, error.position[0] + text.removesuffix(markup).count("\n"))
        cause = f"The XML workbook is damaged: {ErrorString(error.code)}."
        raise InputError(cause, "Export it again.", line) from None
    except ValueError:
        cause = "The XML workbook is damaged: it has text where a number belongs."
        raise InputError(cause, "Export it again.", where) from None


def _rows(sheet: Element, styles: Mapping[str, Element]) -> Iterator[GridRow]:
    number = 0
    for row in sheet.iterfind(".//{*}Row"):
        number = int(_attribute(row, "Index") or number + 1)
        cells: list[Cell] = []
        column = 1
        for cell in row.iterfind("{*}Cell"):
            column = min(int(_attribute(cell, "Index") or column), _MOST_COLUMNS)
            cells += [Cell()] * (column - 1 - len(cells))
            style = styles.get(_attribute(cell, "StyleID") or _attribute(row, "StyleID"))
            cells.append(_cell(cell, style))
            column += 1 + int(_attribute(cell, "MergeAcross") or 0)
        yield GridRow.of(number, cells, _attribute(row, "Hidden") == "1")
        number += int(_attribute(row, "Span") or 0)


def _cell(cell: Element, style: Element | None) -> Cell:
    data = cell.find("{*}Data")
    if data is None:
        return Cell(is_uncalculated=bool(_attribute(cell, "Formula")))
    text = "".join(data.itertext()).strip()
    looks = {name.rpartition("}")[2]: value for part in _parts(style) for name, value in part.items()}
    if text and _attribute(data, "Type") == "Number":
        text = as_shown(int(text) if text.isdecimal() else float(text), looks.get("Format", ""))
    return Cell(text, looks.get("StrikeThrough") == "1")


def _parts(style: Element | None) -> list[Element]:
    return [] if style is None else list(style)


def _attribute(element: Element, name: str) -> str:
    return element.get(f"{{{NAMESPACE}}}{name}") or element.get(name, "")
