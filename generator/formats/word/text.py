"""Paragraphs and what they hold. Users' text is escaped here, and is never read as markup."""

import re
from html import escape

from generator.formats.outline import FONT_SIZE, curled
from generator.markup import document as doc
from generator.markup import math, omml
from generator.markup.document import Inline, Inlines

# LibreOffice sets every formula in 12-point type, with wider gaps than those that we estimate.
FORMULA_SCALE = 1.2

_NOT_IN_XML = re.compile(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
_STYLE = re.compile(r"(<w:pStyle [^>]*>)(?:<w:keepNext/>)?")
_TWIPS_PER_POINT = 20
_MARKS = {"strong": "<w:b/>", "emphasis": "<w:i/>"}


def twips(ems: float) -> int:
    return round(ems * FONT_SIZE * _TWIPS_PER_POINT)


def legal(text: str) -> str:
    return _NOT_IN_XML.sub(" ", text)


def kept_together(xml: str, leads_in: bool = False) -> str:
    """With each of its paragraphs on the page of the next."""
    end = len(xml) if leads_in else xml.rindex("<w:pStyle ")
    return _STYLE.sub(r"\1<w:keepNext/>", xml[:end]) + xml[end:]


def paragraph(content: str, style: str = "BodyText", *, leads_in: bool = False, layout: str = "") -> str:
    """`layout` holds further properties, in the schema's order."""
    properties = f'<w:pStyle w:val="{style}"/>{"<w:keepNext/>" * leads_in}{layout}'
    return f"<w:p><w:pPr>{properties}</w:pPr>{content}</w:p>"


def run(text: str, style: str = "", marks: str = "") -> str:
    properties = f'<w:rStyle w:val="{style}"/>{marks}' if style else marks
    content = f'<w:t xml:space="preserve">{escape(legal(text), quote=False)}</w:t>'
    return f"<w:r><w:rPr>{properties}</w:rPr>{content}</w:r>" if properties else f"<w:r>{content}</w:r>"


def runs(inlines: Inlines, measure: float, styles: frozenset[str] = frozenset()) -> str:
    xml = "".join(_inline(inline, measure, styles) for inline in inlines)
    # A formula with no text beside it would be displayed in the middle of the line.
    return xml if "<w:r>" in xml or not xml else xml + run("\N{ZERO WIDTH SPACE}")


def _inline(inline: Inline, measure: float, styles: frozenset[str]) -> str:
    marks = "".join(mark for style, mark in _MARKS.items() if style in styles)
    match inline:
        case doc.Text():
            return run(curled(inline.text), marks=marks)
        case doc.Code():
            return run(inline.text, "Code", marks)
        case doc.Styled():
            return runs(inline.content, measure, styles | {inline.style})
        case doc.Math():
            room = measure / FORMULA_SCALE
            limit = room if math.may_exceed(inline.latex, room) else None
            return f"<m:oMath>{legal(math.convert(inline.latex, omml.formula, limit))}</m:oMath>"
