"""Joins PDFs without typesetting them again, and keeps their tags.

PDF libraries hold a merged document in memory, which for 2,000 tagged sheets is over a gigabyte. So one
source is read at a time, and its objects are renumbered and written out at once.
"""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import BinaryIO
from xml.sax.saxutils import escape

from pypdf.generic import PdfObject, TextStringObject

from generator.course.pdf_source import STRING, PdfSource, serialized

_CATALOG, _PAGES, _TAGS, _DOCUMENT, _METADATA, _INFO = _RESERVED = range(1, 7)
# Strings are matched so that nothing in them is. Every source numbers its tables' header cells alike, so
# those ids are dropped; their scope still ties them to their columns.
_TOKEN = re.compile(
    rb"%b|(?P<reference>\d+) 0 R|(?P<key>/StructParents? )(?P<index>\d+)|(?P<id>/ID ?%b|/Headers ?\[[^]]*])"
    % (STRING, STRING)
)
_XMP = """<x:xmpmeta xmlns:x="adobe:ns:meta/">
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description rdf:about=""
 xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:pdfuaid="http://www.aiim.org/pdfua/ns/id/">
<dc:title><rdf:Alt><rdf:li xml:lang="x-default">{title}</rdf:li></rdf:Alt></dc:title>{claim}
</rdf:Description></rdf:RDF></x:xmpmeta>"""


def merge_pdfs(sources: Sequence[Path], target: Path, title: str, double_sided: bool = False) -> None:
    """With `double_sided`, each source starts on the front of a sheet of paper."""
    with target.open("wb") as file:
        merger = _Merger(_Output(file), double_sided)
        for path in sources:
            merger.append(PdfSource(path))
        merger.finish(title)


class _Output:
    """A PDF file as numbered objects, written in any order."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self.images: dict[bytes, int] = {}  # their numbers, so that a whole class shares each
        self._offsets = [0 for _ in _RESERVED]
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets)

    def write(self, number: int, body: bytes, stream: bytes | None = None) -> None:
        self._offsets[number - 1] = self._file.tell()
        data = b"" if stream is None else b"\nstream\n%b\nendstream" % stream
        self._file.write(b"%d 0 obj\n%b%b\nendobj\n" % (number, body, data))

    def finish(self) -> None:
        start, size = self._file.tell(), len(self._offsets) + 1
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        trailer = b"<< /Size %d /Root %d 0 R /Info %d 0 R >>" % (size, _CATALOG, _INFO)
        self._file.write(b"trailer\n%b\nstartxref\n%d\n%%%%EOF\n" % (trailer, start))


class _Copier:
    """Copies an object of one source with all that it refers to, each once."""

    def __init__(self, source: PdfSource, output: _Output, first_key: int) -> None:
        self._source = source
        self._output = output
        self._first_key = first_key
        self._numbers = dict.fromkeys(source.page_parents, _PAGES)
        self._numbers |= dict.fromkeys(source.document_tags, _DOCUMENT)
        self._waiting: list[int] = []

    def copy(self, value: PdfObject) -> bytes:
        """How the merged file refers to the value, or the value itself if it is written in place."""
        text = self._renumbered(serialized(value))
        while self._waiting:
            old = self._waiting.pop()
            body, stream = self._source.object(old)
            self._output.write(self._numbers[old], self._renumbered(body), stream)
        return text

    def _renumbered(self, text: bytes) -> bytes:
        return _TOKEN.sub(self._token, text)

    def _new_number(self, old: int) -> int:
        key, images = self._source.image_key(old), self._output.images
        if key in images:
            return images[key]
        self._waiting.append(old)
        number = self._output.reserve()
        if key:
            images[key] = number
        return number

    def _token(self, token: re.Match[bytes]) -> bytes:
        if token["reference"]:
            old = int(token["reference"])
            if old not in self._numbers:
                self._numbers[old] = self._new_number(old)
            return b"%d 0 R" % self._numbers[old]
        if token["key"]:
            return b"%b%d" % (token["key"], self._first_key + int(token["index"]))
        return b"" if token["id"] else token[0]


class _Merger:
    def __init__(self, output: _Output, double_sided: bool) -> None:
        self._output = output
        self._double_sided = double_sided
        self._pages: list[bytes] = []
        self._tags: list[bytes] = []
        self._owners: dict[int, bytes] = {}  # by the key of a page, the tags of its content
        self._next_key = 0
        self._language = self._roles = b""
        self._is_accessible = True

    def append(self, source: PdfSource) -> None:
        copier = _Copier(source, self._output, self._next_key)
        self._pages += map(copier.copy, source.pages)
        if self._double_sided and len(self._pages) % 2:
            self._add_blank_page(copier.copy(source.last_page_size))
        self._tags += map(copier.copy, source.content_tags)
        owners = source.owners
        self._owners |= {self._next_key + key: copier.copy(owner) for key, owner in owners.items()}
        self._next_key += max(owners, default=-1) + 1
        if source.roles is not None:
            self._roles = b"/RoleMap " + copier.copy(source.roles)
        if source.language is not None:
            self._language = b"/Lang " + copier.copy(source.language)
        self._is_accessible &= source.is_accessible

    def finish(self, title: str) -> None:
        write, pages = self._output.write, self._pages
        write(_PAGES, b"<< /Type /Pages /Count %d /Kids [ %b ] >>" % (len(pages), b" ".join(pages)))
        owners = b" ".join(b"%d %b" % entry for entry in self._owners.items())
        tree = b"/K [ %d 0 R ] /ParentTree << /Nums [ %b ] >>" % (_DOCUMENT, owners)
        write(_TAGS, b"<< /Type /StructTreeRoot %b %b >>" % (tree, self._roles))
        write(_DOCUMENT, b"<< /S /Document /P %d 0 R /K [ %b ] >>" % (_TAGS, b" ".join(self._tags)))
        claim = "<pdfuaid:part>1</pdfuaid:part>" if self._is_accessible else ""
        xmp = _XMP.format(title=escape(title), claim=claim).encode()
        write(_METADATA, b"<< /Type /Metadata /Subtype /XML /Length %d >>" % len(xmp), xmp)
        write(_INFO, b"<< /Title %b >>" % serialized(TextStringObject(title)))
        duplex = b"/Duplex /DuplexFlipLongEdge" if self._double_sided else b""
        catalog = [
            b"/Type /Catalog /Pages %d 0 R /Metadata %d 0 R" % (_PAGES, _METADATA),
            b"/ViewerPreferences << /DisplayDocTitle true %b >>" % duplex,
            b"/StructTreeRoot %d 0 R /MarkInfo << /Marked true >>" % _TAGS if self._tags else b"",
            self._language,
        ]
        write(_CATALOG, b"<< %b >>" % b" ".join(catalog))
        self._output.finish()

    def _add_blank_page(self, size: bytes) -> None:
        number = self._output.reserve()
        page = b"<< /Type /Page /Parent %d 0 R /MediaBox %b /Resources << >> >>" % (_PAGES, size)
        self._output.write(number, page)
        self._pages.append(b"%d 0 R" % number)
