"""The default PDF: tagged to PDF/UA-1, and the same bytes for the same document."""

import json
import re
from collections.abc import Iterable

import typst

from generator.errors import InputError, Location
from generator.formats.images import data_address
from generator.formats.outline import title_of, type_size, without_skipped_levels
from generator.formats.paging import Page, Piece, opening_level
from generator.formats.rendered import Rendered
from generator.formats.typst_blocks import TypstWriter
from generator.formats.typst_engine import (
    compile_typst,
    missing_glyph_warning,
    missing_text,
    needs_system_fonts,
)
from generator.markup.document import Document, Figure, PageBreak, blocks_of
from generator.templating import Templates

_FRAME = "typst/page.typ"
_PAGE = re.compile(rb"/Type ?/Page\b")
_IN_SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="100" height="100">'
    '<image width="100" height="100" preserveAspectRatio="none" href="{}"/></svg>'
)


def typst_pdf(document: Document, templates: Templates) -> Rendered:
    try:
        spacings = (False, True) if document.may_tighten else (False,)
        files = (_compiled(_sources(document, templates, tight), _pictures(document)) for tight in spacings)
        return min(files, key=lambda file: len(_PAGE.findall(file.data)))
    except typst.TypstError as error:
        if templates.override is None or not (templates.override / _FRAME).is_file():
            raise
        where = Location(str(templates.override / _FRAME))
        remedy = "Compare it with the built-in template of the same name."
        raise InputError(f"Typst cannot use the template: {error.message}.", remedy, where) from None


def _sources(document: Document, templates: Templates, tight: bool) -> dict[str, str]:
    """A frame that is the same for every student, and the data that it reads.

    Typst reuses the layout of content only if it comes from the same place in the same source. Passing the
    blocks as data for the frame to evaluate keeps that so, however the blocks before them change.
    """
    page = Page.of(document, type_size(_FRAME, templates))
    writer = TypstWriter(templates, page.measure, page.type_size)
    language, _, region = document.language.partition("-")
    frame = templates.render(
        _FRAME,
        paper=document.paper,
        landscape=document.landscape,
        language=language,
        region=region,
        tight=tight,
    )
    heading = {
        "title": document.title,
        "metadata_title": title_of(document, templates),
        "details": document.details,
        "running_head": document.running_head,
    }
    pieces = page.arranged(without_skipped_levels(document.blocks))
    blocks = [list(map(writer.block, run)) for run in _runs(pieces)]
    return {
        "main.typ": frame,
        "heading.json": json.dumps(heading, ensure_ascii=False),
        "blocks.json": json.dumps(blocks, ensure_ascii=False),
    }


def _pictures(document: Document) -> dict[str, str]:
    """Typst takes only text from memory, so each of an author's images goes inside an SVG."""
    figures = (figure for figure in blocks_of(Figure, document.blocks) if figure.picture)
    return {f"{figure.name}.svg": _IN_SVG.format(data_address(figure)) for figure in figures}


def _runs(blocks: Iterable[Piece]) -> list[list[Piece]]:
    """One for each top-level heading. A page break, which no container may hold, stands alone."""
    runs: list[list[Piece]] = []
    for block in blocks:
        opens = isinstance(block, PageBreak) or opening_level(block) == 1
        if opens or not runs or isinstance(runs[-1][-1], PageBreak):
            runs.append([])
        runs[-1].append(block)
    return runs


def _compiled(sources: dict[str, str], pictures: dict[str, str]) -> Rendered:
    """Tries the bundled fonts, then the system's, and last gives up PDF/UA, which forbids missing glyphs."""
    missing, files = "", sources | pictures
    for system_fonts in (True,) if any(map(needs_system_fonts, sources.values())) else (False, True):
        try:
            return Rendered(compile_typst(files, "pdf", system_fonts=system_fonts, accessible=True))
        except typst.TypstError as error:
            missing = missing_text(error) or ""
            if not missing:
                raise
    return Rendered(
        compile_typst(files, "pdf", system_fonts=True), warnings=(missing_glyph_warning(missing),)
    )
