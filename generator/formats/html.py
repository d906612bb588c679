"""HTML: a run of blocks for a quiz or a site, or a whole page that needs no network."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from html import escape
from typing import Literal

from generator.formats.images import data_address
from generator.formats.markdown import SCREEN_MEASURE, tagged_latex
from generator.formats.outline import room_for, title_of, without_skipped_levels
from generator.formats.rendered import Rendered
from generator.markup import document as doc
from generator.markup import math
from generator.markup.document import Block, Document, Figure, Inline, Inlines
from generator.markup.markdown import plain_text
from generator.templating import Templates

_PHONE_MEASURE = 21.0
_FITS_ANY_SCREEN = 14.0
_PIXELS_PER_POINT = 1.5  # so that a figure's labels are as large as the text on a screen
_UNSEEN = "display:inline-block;width:1px;height:1px;overflow:hidden;white-space:nowrap;clip-path:inset(50%)"
_FORMULA_AND_MARKS = re.compile(r"[(0-9A-Za-z$€£]{0,12}(?:<math>.*?</math>[0-9A-Za-z]{0,12}[%).,:;]*)+")
_LISTS = {"bullet": ("<ul>", "</ul>"), "number": ("<ol>", "</ol>"), "letter": ('<ol type="a">', "</ol>")}


def _kept_together(found: re.Match[str]) -> str:
    """A browser may otherwise end a line between a formula and a bracket, comma or word that it touches."""
    is_alone = found[0].startswith("<math>") and not found[0].partition("</math>")[2]
    return found[0] if is_alone else f'<span style="white-space:nowrap">{found[0]}</span>'


@dataclass(frozen=True)
class HtmlWriter:
    """`math_style="tex"` writes `\\(…\\)` and `\\[…\\]`, for a page that loads MathJax or KaTeX.

    With a `phone_measure`, a long MathML equation is written twice; html/style.css shows the one that fits.
    """

    math_style: Literal["mathml", "tex"] = "mathml"
    figure_link: Callable[[Figure], str] = data_address
    heading_offset: int = 0
    measure: float = SCREEN_MEASURE
    phone_measure: float | None = None
    templates: Templates | None = None

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "\n".join(map(self._block, blocks))

    def inlines(self, inlines: Inlines) -> str:
        return _FORMULA_AND_MARKS.sub(_kept_together, "".join(map(self._inline, inlines)))

    def _block(self, block: Block) -> str:
        match block:
            case doc.Heading():
                tag = f"h{min(block.level + self.heading_offset, 6)}"
                return f'<{tag} class="level-{block.level}">{self._label(block.content)}</{tag}>'
            case doc.Paragraph():
                return f"<p>{self.inlines(block.content)}</p>"
            case doc.Equation() if self.math_style == "tex":
                return rf"<p>\[{escape(tagged_latex(block, self.measure), quote=False)}\]</p>"
            case doc.Equation():
                return self._equation(block)
            case doc.ItemList():
                opening, closing = _LISTS[block.marker]
                return "\n".join(
                    (opening, *(f"<li>{self._item(item)}</li>" for item in block.items), closing)
                )
            case doc.Table():
                return self._table(block)
            case doc.Figure():
                source, width = escape(self.figure_link(block)), round(block.width * _PIXELS_PER_POINT)
                image = (
                    f'<img src="{source}" alt="{escape(block.alt)}" width="{width}" style="max-width:100%">'
                )
                return f'<p style="text-align:center">{image}</p>'
            case doc.AnswerSpace():
                return f'<div class="answer-space" style="--height:{block.height:.0f}pt"></div>'
            case doc.PageBreak():
                return '<div style="break-after:page"></div>'

    def _label(self, inlines: Inlines) -> str:
        """Screen readers take the names of headings and columns from text, and skip MathML there."""
        html = self.inlines(inlines)
        if self.math_style == "tex" or not any(isinstance(inline, doc.Math) for inline in inlines):
            return html
        words = escape(plain_text(inlines, self.templates))
        return f'<span aria-hidden="true">{html}</span><span style="{_UNSEEN}">{words}</span>'

    def _item(self, blocks: tuple[Block, ...]) -> str:
        match blocks:
            case (doc.Paragraph(content),):
                return self.inlines(content)
        return self.blocks(blocks)

    def _equation(self, equation: doc.Equation) -> str:
        wide = math.to_mathml(equation.latex, room_for(equation, self.measure))
        # On a phone the tag takes room on one side only.
        room = self.phone_measure and self.phone_measure - 2 * bool(equation.tag)
        narrow = math.to_mathml(equation.latex, room) if room else wide
        versions = {"": wide} if narrow == wide else {' class="wide"': wide, ' class="narrow"': narrow}
        formulas = "".join(f'<math display="block"{kind}>{body}</math>' for kind, body in versions.items())
        # What may scroll sideways must be within reach of the keyboard.
        focus = ' tabindex="0"' if math.width_em(equation.latex, display=True) > _FITS_ANY_SCREEN else ""
        tag = f"<span>({escape(equation.tag)})</span>" if equation.tag else ""
        return f'<div class="equation"><div{focus}>{formulas}</div>{tag}</div>'

    def _table(self, table: doc.Table) -> str:
        def row(cells: tuple[Inlines, ...], is_header: bool) -> str:
            html = ""
            for cell, side in zip(cells, table.align, strict=True):
                tag, scope = ("th", ' scope="col"') if is_header and cell else ("td", "")
                content = self._label(cell) if is_header else self.inlines(cell)
                html += f'<{tag}{scope} style="text-align:{side}">{content}</{tag}>'
            return f"<tr>{html}</tr>"

        body = "\n".join(row(cells, False) for cells in table.rows)
        return (
            f'<div class="table{" compact" * table.compact}" tabindex="0"><table>\n'
            f"<thead>{row(table.header, True)}</thead>\n<tbody>\n{body}\n</tbody>\n</table></div>"
        )

    def _inline(self, inline: Inline) -> str:
        match inline:
            case doc.Text():
                return self._text(inline.text)
            case doc.Code():
                return f"<code>{escape(inline.text)}</code>"
            case doc.Styled():
                tag = "strong" if inline.style == "strong" else "em"
                return f"<{tag}>{self.inlines(inline.content)}</{tag}>"
            case doc.Math() if self.math_style == "tex":
                return rf"\({escape(math.to_latex(inline.latex), quote=False)}\)"
            case doc.Math():
                # A browser never breaks a formula, so a long one is broken for it.
                is_long = self.phone_measure and math.width_em(inline.latex) > self.phone_measure
                return f"<math>{math.to_mathml(inline.latex, self.phone_measure if is_long else None)}</math>"

    def _text(self, text: str) -> str:
        html = escape(text, quote=False)
        # An invisible joiner keeps a page's math renderer from finding delimiters in plain text.
        return html.replace("\\", "\\\u2060").replace("$$", "$\u2060$") if self.math_style == "tex" else html


def html_file(document: Document, templates: Templates) -> Rendered:
    writer = HtmlWriter(
        heading_offset=bool(document.title), measure=39.0, phone_measure=_PHONE_MEASURE, templates=templates
    )
    page = templates.render(
        "html/page.html",
        language=escape(document.language),
        paper=document.paper,
        landscape=document.landscape,
        title=escape(document.title),
        metadata_title=escape(title_of(document, templates)),
        details=[(escape(label), escape(value)) for label, value in document.details],
        body=writer.blocks(without_skipped_levels(document.blocks)),
    )
    return Rendered(page.encode())
