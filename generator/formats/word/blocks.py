"""Writes each block as WordprocessingML. The styles that it names are in styles.xml."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from io import BytesIO
from itertools import count
from math import ceil

from docx.oxml.shape import CT_Inline
from docx.parts.document import DocumentPart
from docx.shared import Pt

from generator.formats.images import figure_image
from generator.formats.outline import FONT_SIZE, LIST_INDENT
from generator.formats.paging import Piece, Together
from generator.formats.word.equations import equation_paragraphs
from generator.formats.word.lists import Numbering
from generator.formats.word.tables import table_elements
from generator.formats.word.text import kept_together, legal, paragraph, runs, twips
from generator.markup import document as doc

_DEEPEST_HEADING = 6
_WRITING_LINE = 24.0  # points
_LIST_STYLES = {"bullet": "ListBullet", "number": "ListNumber", "letter": "ListNumber"}


@dataclass(frozen=True)
class WordWriter:
    part: DocumentPart  # takes the pictures
    numbering: Numbering
    measure: float
    list_depth: int = 0
    picture_numbers: Iterator[int] = field(default_factory=lambda: count(1))

    def blocks(self, blocks: Iterable[Piece]) -> str:
        return "".join(map(self._block, blocks))

    def _block(self, block: Piece) -> str:
        indent = self.list_depth * LIST_INDENT
        layout = f'<w:ind w:left="{twips(indent)}"/>' if indent else ""
        match block:
            case Together():
                return kept_together(self.blocks(block.pieces), block.leads_in)
            case doc.Heading():
                style = f"Heading{min(block.level, _DEEPEST_HEADING)}"
                return paragraph(runs(block.content, self.measure), style, layout=layout)
            case doc.Paragraph():
                return paragraph(runs(block.content, self.measure), leads_in=block.leads_in, layout=layout)
            case doc.Equation():
                return equation_paragraphs(block, self.measure, indent)
            case doc.ItemList():
                return self._list(block)
            case doc.Table():
                return table_elements(block, self.measure, indent)
            case doc.Figure():
                return paragraph(self._picture(block), "Figure", layout=layout)
            case doc.AnswerSpace():
                # Empty lines, unlike one tall gap, run on to the next page and can be typed in.
                return paragraph("", "AnswerSpace") * ceil(block.height / _WRITING_LINE)
            case doc.PageBreak():
                return paragraph('<w:r><w:br w:type="page"/></w:r>', "Gap")
        raise ValueError(f"Word has no layout for {type(block).__name__}.")

    def _list(self, items: doc.ItemList) -> str:
        label = self.numbering.start(items.marker, self.list_depth)
        inner = replace(self, measure=self.measure - LIST_INDENT, list_depth=self.list_depth + 1)
        xml = ""
        for item in items.items:
            match item:
                case (doc.Paragraph() as first, *rest):
                    content, leads_in = runs(first.content, inner.measure), first.leads_in
                case _:
                    content, leads_in, rest = "", bool(item), list(item)
            entry = paragraph(content, _LIST_STYLES[items.marker], leads_in=leads_in, layout=label)
            entry += inner.blocks(rest)
            is_unbroken = any(isinstance(block, doc.AnswerSpace) and block.is_unbroken for block in rest)
            xml += kept_together(entry) if is_unbroken else entry
        return xml

    def _picture(self, figure: doc.Figure) -> str:
        relation, image = self.part.get_or_add_image(BytesIO(figure_image(figure, "png")))
        scale = min(self.measure * FONT_SIZE / figure.width, 1)
        size = Pt(scale * figure.width), Pt(scale * figure.height)
        name = f"{figure.name}.{image.ext}"
        picture = CT_Inline.new_pic_inline(next(self.picture_numbers), relation, name, *size)
        picture.docPr.set("descr", legal(figure.alt))
        return f"<w:r><w:drawing>{picture.xml}</w:drawing></w:r>"
