"""One of our PDFs, as the merger needs it: its pages, its tags, and the text of any object."""

import re
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import Any

from pypdf import PdfReader
from pypdf.generic import DictionaryObject, NullObject, PdfObject, StreamObject

STRING = rb"\((?:\\.|[^\\()])*\)"  # with no bare bracket inside, which is how pypdf writes them all

_PLAIN_STRING = re.compile(STRING)
_IMAGE = re.compile(rb"\s*\d+ 0 obj\s*<<[^<>(]{0,300}/Subtype ?/Image")


def serialized(value: PdfObject) -> bytes:
    text = BytesIO()
    value.write_to_stream(text)
    return text.getvalue()


class PdfSource:
    def __init__(self, path: Path) -> None:
        self._data = path.read_bytes()
        self._reader = PdfReader(BytesIO(self._data), strict=True)
        self._offsets = self._reader.xref.get(0, {})
        # pypdf adds to each page what it inherits, such as its size.
        pages: list[Any] = list(self._reader.pages)
        self._pages = {page.indirect_reference.idnum: page for page in pages}
        self.pages: list[PdfObject] = [page.indirect_reference for page in pages]
        self.page_parents: set[int] = {page.raw_get("/Parent").idnum for page in pages}
        self.last_page_size: PdfObject = pages[-1].mediabox

        root: Any = self._reader.root_object
        tags = root.get("/StructTreeRoot", DictionaryObject()).get_object()
        documents = _children(tags)
        self.document_tags: list[int] = [document.idnum for document in documents]
        self.content_tags = [tag for document in documents for tag in _children(document.get_object())]
        self.owners = _numbered(tags["/ParentTree"]) if tags else {}  # by a page's key, its content's tags
        self.roles: PdfObject | None = tags.get("/RoleMap")
        self.language: PdfObject | None = root.get("/Lang")
        self.is_accessible = "/Metadata" in root and b"pdfuaid:part" in root["/Metadata"].get_data()

    def object(self, number: int) -> tuple[bytes, bytes | None]:
        """Its text, and its stream if it has one."""
        if text := self._as_written(number):
            return text, None
        value = self._pages.get(number) or self._reader.get_object(number)
        text = serialized(NullObject() if value is None else value)
        if not isinstance(value, StreamObject):
            return text, None
        dictionary, _, stream = text.partition(b"\nstream\n")
        return dictionary, stream.removesuffix(b"\nendstream")

    def image_key(self, number: int) -> bytes | None:
        """If the object is an image, a value that the same image has in every source."""
        start = self._offsets.get(number, len(self._data))
        if not _IMAGE.match(self._data, start):
            return None
        dictionary, stream = self.object(number)
        return sha256(re.sub(rb"\d+ 0 R", b"", dictionary) + (stream or b"")).digest()

    def _as_written(self, number: int) -> bytes | None:
        """Most objects are simple enough to be cut from the file, which is far quicker than parsing them."""
        if number not in self._offsets or number in self._pages:
            return None
        start = self._data.index(b"obj", self._offsets[number]) + len(b"obj")
        text = self._data[start : self._data.index(b"endobj", start)]
        return None if b"stream" in text or b"(" in _PLAIN_STRING.sub(b"", text) else text.strip()


def _children(tag: Any) -> list[Any]:
    if "/K" not in tag:
        return []
    return list(tag["/K"]) if isinstance(tag["/K"], list) else [tag.raw_get("/K")]


def _numbered(tree: Any) -> dict[int, PdfObject]:
    """The entries of a number tree."""
    if "/Kids" in tree:
        return {key: value for kid in tree["/Kids"] for key, value in _numbered(kid.get_object()).items()}
    return dict(zip(tree["/Nums"][::2], tree["/Nums"][1::2], strict=True))
