"""A figure as a picture file."""

import re
from base64 import b64decode, b64encode
from functools import lru_cache
from typing import Literal

from generator.formats.outline import FONT_SIZE
from generator.formats.rendered import side_path
from generator.formats.typst_engine import compile_typst, needs_system_fonts
from generator.markup.document import Figure

_PIXELS_PER_INCH = 200
_MEDIA_TYPES = {"svg": "svg+xml", "png": "png", "jpg": "jpeg"}
_EMBEDDED_SVG = re.compile(
    rb'<image(?P<placing>[^>]*?) xlink:href="data:image/svg\+xml;base64,(?P<data>[^"]*)"'
    rb'(?P<size> width="[^"]*" height="[^"]*")[^>]*/>'
)


def figure_path(figure: Figure, stem: str, kind: str) -> str:
    """From the folder of the document `stem`. All the documents there share one copy of an author's image."""
    return (
        side_path(None, figure.picture.file_name)
        if figure.picture
        else side_path(stem, f"{figure.name}.{kind}")
    )


@lru_cache(maxsize=32)
def figure_image(figure: Figure, kind: Literal["svg", "png", "pdf"]) -> bytes:
    """On white, so that it can be read on a dark page too. An author's image keeps its own kind."""
    if figure.picture:
        return figure.picture.data
    source = (
        f"#set page(width: {figure.width}pt, height: {figure.height}pt, margin: 0pt, fill: white)\n"
        f'#set text(font: "New Computer Modern", size: {FONT_SIZE}pt)\n'
        f"#place(top + left)[{figure.typst}]"
    )
    image = compile_typst(
        {"main.typ": source}, kind, system_fonts=needs_system_fonts(source), ppi=_PIXELS_PER_INCH
    )
    return _EMBEDDED_SVG.sub(_unpacked, image) if kind == "svg" else image


def data_address(figure: Figure) -> str:
    extension = figure.picture.file_name.partition(".")[2] if figure.picture else "svg"
    return f"data:image/{_MEDIA_TYPES[extension]};base64,{b64encode(figure_image(figure, 'svg')).decode()}"


def _unpacked(embedded: re.Match[bytes]) -> bytes:
    """Some sites and editors refuse a picture that holds another as a data address."""
    inner = re.sub(rb" width='.*?' height='.*?'", embedded["size"], b64decode(embedded["data"]), count=1)
    return b"<g%b>%b</g>" % (embedded["placing"], inner)
