"""Text files as editors and spreadsheets save them."""

import codecs
import re
from pathlib import Path

from generator.errors import InputError, Location

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Western text has no four accents or signs in a row, quotation marks and dashes aside, and no florin sign.
# Cyrillic, Greek or Chinese misread as Western has the first, and Japanese katakana the second.
_OTHER_SCRIPT = re.compile(r"[^\0-\xa0‘’“”«»–—…]{4}|ƒ.ƒ")
_REMEDY = "Save it as plain text in UTF-8."


def decode(data: bytes, where: Location) -> str:
    """The text of UTF-8, UTF-16, UTF-32 or Windows-1252 bytes, with every line ending as a newline."""
    encoding = _likely_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if b"\0" in data and encoding in ("utf-8", "cp1252"):
            raise InputError("This is not a text file.", _REMEDY, where) from None
        line = Location(where.source, data[: error.start].decode(encoding, "replace").count("\n") + 1)
        raise InputError("The file's text encoding is damaged or unknown.", _REMEDY, line) from None
    if "\0" in text:
        raise InputError("This is not a text file.", _REMEDY, where)
    if encoding == "cp1252" and (word := _OTHER_SCRIPT.search(text)):
        line = Location(where.source, text.count("\n", 0, word.start()) + 1)
        raise InputError("This text is in an old code page that the file does not name.", _REMEDY, line)
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, most_bytes: int) -> str:
    """The decoded text of a file; no more than `most_bytes` of it are ever read."""
    where = Location(str(path))
    try:
        if path.exists() and not path.is_file():
            raise InputError("This is not a file.", "Name a file, not a folder or a device.", where)
        with path.open("rb") as stream:
            data = stream.read(most_bytes + 1)
    except OSError as error:
        raise InputError(f"The file cannot be read: {error.strerror}.", "Check its path.", where) from None
    if len(data) > most_bytes:
        cause = f"The file is larger than the limit of {most_bytes // 1024} KB."
        raise InputError(cause, "Check that it is the right file.", where)
    return decode(data, where)


def _likely_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows in the zero byte that each Latin letter has.
    start = data[:200]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    if start[::2].count(0) > len(start) / 4:
        return "utf-16-be"
    # Windows-1252 accepts nearly anything, so it would garble a UTF-8 file that has one damaged byte.
    stray = data.decode("utf-8", "replace").count("\ufffd")
    sound = sum(not character.isascii() for character in data.decode("utf-8", "ignore"))
    return "utf-8" if sound >= stray else "cp1252"
