"""The parts of the file: python-docx keeps the package, and the body is written here as XML."""

from datetime import datetime
from importlib.resources import files
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

import docx
from docx.document import Document as WordFile
from docx.enum.section import WD_ORIENT
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import BaseOxmlElement
from docx.shared import Pt

from generator.errors import InputError
from generator.formats.outline import (
    FONT_SIZE,
    MARGIN,
    line_width,
    page_size,
    title_of,
    without_skipped_levels,
)
from generator.formats.paging import Page
from generator.formats.rendered import Rendered
from generator.formats.word.blocks import WordWriter
from generator.formats.word.lists import Numbering
from generator.formats.word.margins import PAGE_NUMBERS, masthead
from generator.formats.word.text import legal, paragraph, run
from generator.markup.document import Document
from generator.templating import Templates

_NO_DATE = datetime(1980, 1, 1)  # the earliest that a zip file can hold
_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")
# Without the first, Word opens the file in compatibility mode.
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word"'
    ' w:val="15"/></w:compat><m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/></m:mathPr>'
)


def docx_file(document: Document, templates: Templates) -> Rendered:
    file, numbering = _blank_file(document.language), Numbering()
    title = legal(title_of(document, templates))
    writer = WordWriter(file.part, numbering, line_width(document))
    file.element.body[:0] = _body(document, writer)
    _fill(file.part.numbering_part.element, numbering.definitions())
    _set_page(file, document, document.running_head or title)
    properties = file.core_properties
    properties.title, properties.language = title[:255], document.language
    properties.author = properties.comments = ""
    properties.created = properties.modified = _NO_DATE
    return Rendered(_saved(file))


def _body(document: Document, writer: WordWriter) -> list[BaseOxmlElement]:
    try:
        xml = masthead(document) + writer.blocks(
            Page.of(document, FONT_SIZE).with_questions_kept(without_skipped_levels(document.blocks))
        )
        return _elements(xml or paragraph(""))
    except (RecursionError, SyntaxError) as error:
        if isinstance(error, SyntaxError) and "depth" not in str(error):  # the XML parser's own limit
            raise
        cause = "A formula nests its brackets or sums too deeply for a Word file."
        raise InputError(cause, "Simplify it, or use another format.") from None


def _elements(xml: str) -> list[BaseOxmlElement]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def _fill(element: BaseOxmlElement, xml: str) -> None:
    element[:] = _elements(xml)


def _blank_file(language: str) -> WordFile:
    """python-docx's own, without its thumbnail and its second set of styles, and with our styles."""
    file = docx.Document()
    for relations in (file.part.rels, file.part.package.rels):
        for key, relation in list(relations.items()):
            if relation.reltype == RELATIONSHIP_TYPE.THUMBNAIL or relation.reltype.endswith("WithEffects"):
                del relations[key]
    styles = parse_xml(files(__package__).joinpath("styles.xml").read_bytes())
    file.styles.element[:] = list(styles)
    for setting in file.styles.element.xpath("//w:lang"):
        setting.attrib.update(dict.fromkeys(setting.attrib, language))
    _fill(file.settings.element, _SETTINGS)
    return file


def _set_page(file: WordFile, document: Document, running_head: str) -> None:
    (section,) = file.sections
    section.orientation = WD_ORIENT.LANDSCAPE if document.landscape else WD_ORIENT.PORTRAIT
    section.page_width, section.page_height = map(Pt, page_size(document))
    section.top_margin = section.right_margin = section.bottom_margin = section.left_margin = Pt(MARGIN)
    section.different_first_page_header_footer = True
    for margin, xml in (
        (section.first_page_header, paragraph("", "Header")),
        (section.header, paragraph(run(running_head), "Header")),
        (section.first_page_footer, PAGE_NUMBERS),
        (section.footer, PAGE_NUMBERS),
    ):
        _fill(margin.part.element, xml)


def _saved(file: WordFile) -> bytes:
    """Packed again without the time of day, so that the same document gives the same bytes."""
    dated, output = BytesIO(), BytesIO()
    file.save(dated)
    with ZipFile(dated) as source, ZipFile(output, "w") as target:
        for name in source.namelist():
            target.writestr(ZipInfo(name), source.read(name), ZIP_DEFLATED)
    return output.getvalue()
