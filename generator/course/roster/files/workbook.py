"""Excel's .xlsx workbooks."""

import io
import warnings
import zipfile
from itertools import islice
from typing import Any
from xml.etree import ElementTree

from generator.course.roster.grids import SAVE_AGAIN, Cell, Grid, GridRow
from generator.errors import InputError, Location

_MOST_UNPACKED_BYTES = 200_000_000
_ROWS_IN_EXCEL = 1_048_576
_OTHER_ARCHIVES = {
    "content.xml": "an OpenDocument file",
    "word/document.xml": "a Word document",
    "xl/workbook.bin": "a binary Excel workbook",
    "Index/Document.iwa": "a Numbers or Pages document",
}


def worksheets(data: bytes, where: Location) -> list[Grid]:
    from openpyxl import load_workbook

    try:
        _check_archive(data, where)
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not needed
            workbook = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            return [_grid(sheet) for sheet in workbook.worksheets]
    except InputError:
        raise
    except Exception:  # openpyxl and zipfile meet damage with errors of a dozen kinds
        raise InputError("The file is not an Excel workbook that can be read.", SAVE_AGAIN, where) from None


def as_shown(value: object, number_format: str) -> str:
    """A whole number with the format 0000000 keeps the leading zeros that Excel shows."""
    if type(value) is int or (isinstance(value, float) and value.is_integer()):
        return str(int(value)).zfill(len(number_format) if set(number_format) == {"0"} else 0)
    return "" if value is None else str(value)


def _check_archive(data: bytes, where: Location) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED_BYTES:
            raise InputError("The workbook is too large for a roster.", SAVE_AGAIN, where)
        names = archive.namelist()
    for name, kind in _OTHER_ARCHIVES.items():
        if name in names:
            raise InputError(f"The file is {kind}.", SAVE_AGAIN, where)
    if "[Content_Types].xml" not in names:
        raise InputError("The file is a zip archive.", "Unpack it, and name the roster in it.", where)


def _grid(sheet: Any) -> Grid:
    hidden, uncalculated = _unreported(sheet)
    sheet.reset_dimensions()  # some exporters state a wrong size
    rows = (
        GridRow.of(number, (_cell(cell, uncalculated) for cell in cells), number in hidden)
        for number, cells in enumerate(islice(sheet.iter_rows(), _ROWS_IN_EXCEL), start=1)
        if cells
    )
    return Grid(tuple(rows), sheet.title, is_hidden=sheet.sheet_state != "visible")


def _cell(cell: Any, uncalculated: set[str]) -> Cell:
    if cell.value is None:
        return Cell(is_uncalculated=getattr(cell, "coordinate", "") in uncalculated)
    try:
        return Cell(as_shown(cell.value, cell.number_format or ""), bool(cell.font.strike))
    except IndexError:  # some exporters name styles that they do not write
        return Cell(as_shown(cell.value, ""))


def _unreported(sheet: Any) -> tuple[set[int], set[str]]:
    """Hidden rows, and formulas with no result. openpyxl's streaming reader passes over both."""
    hidden, uncalculated, number = set(), set(), 0
    with sheet._get_source() as source:
        for _, row in ElementTree.iterparse(source):
            if row.tag.endswith("}row"):
                number = int(float(row.get("r", number + 1)))
                if row.get("hidden") in ("1", "true"):
                    hidden.add(number)
                for cell in row.iterfind("{*}c[@r]"):
                    has_result = cell.findtext("{*}v") or cell.get("t") == "str"
                    if cell.find("{*}f") is not None and not has_result:
                        uncalculated.add(cell.attrib["r"])
                row.clear()
    return hidden, uncalculated
