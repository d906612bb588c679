"""Tells a file's kind and encoding from its bytes, never from its name."""

import codecs
import email
import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from generator.course.roster.files.separated import readings
from generator.course.roster.files.web_page import page_grid
from generator.course.roster.files.workbook import worksheets
from generator.course.roster.files.xml_workbook import NAMESPACE, xml_worksheets
from generator.course.roster.grids import SAVE_AGAIN, Grid
from generator.errors import InputError, Location
from generator.textfile import decode

_MOST_BYTES = 50_000_000
_ZIP = b"PK\x03\x04"
_UNREAD_KINDS = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook",
    b"%PDF-": "a PDF",
    b"{\\rtf": "a word processor's document",
}
_MARKUP = re.compile(r"\s*<(!|\?xml|(html|head|meta|body|style|table|div|p|h\d|\w*:?workbook)[\s>])", re.I)
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_CHARSET = re.compile(rb"<(?:meta|\?xml)[^<>]{0,200}(?:charset|encoding)=[\"']?([\w-]+)", re.I)


def read_grids(path: Path) -> list[Grid]:
    """A workbook's worksheets, or else the ways in which the file might be read."""
    where = Location(str(path))
    data = _bytes(path, where)
    for start, kind in _UNREAD_KINDS.items():
        if data.startswith(start):
            raise InputError(f"The file is {kind}.", SAVE_AGAIN, where)
    if data.startswith(_ZIP):
        return worksheets(data, where)
    text, warning = _text(_unpacked(data), where)
    if not _MARKUP.match(text) and not re.search(r"<table[\s>]", text[:2000], re.I):
        grids = readings(text)
    elif NAMESPACE in text and not re.search(r"<html[\s>]", text, re.I):
        grids = xml_worksheets(text, where)
    else:
        grids = [page_grid(text, where)]
    return [replace(grid, warning=warning) for grid in grids]


def _bytes(path: Path, where: Location) -> bytes:
    try:
        if path.is_dir():
            raise InputError("This is a folder.", "Name the roster file in it.", where)
        if not path.is_file():
            raise InputError("There is no such roster file.", "Check its name and folder.", where)
        if path.stat().st_size > _MOST_BYTES:
            raise InputError("The file is too large for a roster.", "Keep only its names and ids.", where)
        return path.read_bytes()
    except OSError as error:
        remedy = "Close any program that has it open, and check its permissions."
        raise InputError(f"The file cannot be read: {error.strerror}.", remedy, where) from None


def _unpacked(data: bytes) -> bytes:
    """Some report servers wrap their pages up like an email, as a "single file web page"."""
    if not data.lstrip().lower().startswith(b"mime-version:"):
        return data
    parts = email.message_from_bytes(data.lstrip()).walk()
    pages = [part.get_payload(decode=True) for part in parts if part.get_content_type() == "text/html"]
    return b"\n".join(page for page in pages if isinstance(page, bytes)) or data


def _text(data: bytes, where: Location) -> tuple[str, str | None]:
    """The text, and a warning if its code page is a guess. Western European is the only guess made."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in data:
        return decode(data, where), None
    as_utf8 = data.decode("utf-8", "surrogateescape")
    strays = list(_STRAY_BYTE.finditer(as_utf8))
    if not strays:
        return decode(data, where), None
    if declared := _CHARSET.search(data[:2000]):
        with suppress(LookupError, ValueError):
            # Pages that say Latin-1 are written in its Windows superset, which browsers assume too.
            charset = re.sub("(?i)^iso-8859-1$", "cp1252", declared[1].decode())
            return decode(data.decode(charset).encode(), where), None
    if data.startswith(codecs.BOM_UTF8) or 2 * len(strays) <= sum(not each.isascii() for each in as_utf8):
        line = Location(where.source, len(as_utf8[: strays[0].end()].splitlines()))
        cause = "The file is in UTF-8, but this line has a byte that is not."
        raise InputError(cause, "Type its accented letters again, or export the file again.", line)
    # No Western name has four accented letters in a row; nearly every Cyrillic or Chinese one would.
    if garbled := re.search(rb"[\x80-\xff]{4}", data):
        line = Location(where.source, len(data[: garbled.end()].splitlines()))
        cause = "The file is in a regional code page, so its names would be garbled."
        raise InputError(cause, SAVE_AGAIN, line)
    warning = f"{where} is not UTF-8 and was read as Western European. If names look wrong: {SAVE_AGAIN}"
    return decode(data, where), warning
