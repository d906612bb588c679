"""Markdown, with math in the delimiters that each kind of site needs."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from textwrap import indent

from generator.formats.images import figure_image, figure_path
from generator.formats.outline import letter, room_for, title_of
from generator.formats.rendered import Rendered
from generator.markup import document as doc
from generator.markup import math
from generator.markup.document import Block, Document, Figure, Inline, Inlines
from generator.templating import Templates, templates_for

SCREEN_MEASURE = 34.0  # em of the math font, which KaTeX and MathJax set larger than the text

# Entities are used where some processor lacks the backslash escape, or takes it for math or a template tag.
_ENTITIES = {
    "&": "&amp;",
    "<": "&lt;",
    "[": "&#91;",
    "]": "&#93;",
    "{": "&#123;",
    "~": "&#126;",
    "^": "&#94;",
}
_SPECIAL = re.compile(r"[\\`*$|\[\]{~^]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)|<(?! )|#(?=#*$)")
_STARTS_BLOCK = re.compile(r"^(?:#|>|[-+:=%](?=[-:= ]|$)|(?:\d+|[A-Za-z])[.)](?= |$))")
_RULES = {"left": ":--", "center": ":-:", "right": "--:"}


@dataclass(frozen=True)
class MathStyle:
    inline: tuple[str, str] = ("$", "$")
    display: tuple[str, str] = ("$$", "$$")  # each on a line of its own
    has_operatorname: bool = True


MATH_STYLES = {
    "plain": MathStyle(),
    "github": MathStyle(("$`", "`$"), ("```math", "```"), has_operatorname=False),
    "jekyll": MathStyle(("$$", "$$")),
    "mkdocs": MathStyle(),
    "hugo": MathStyle((r"\(", r"\)")),
    "quarto": MathStyle(),
    "myst": MathStyle(),
}


def escape_text(text: str) -> str:
    """Plain text that stays plain in every Markdown processor."""
    return _SPECIAL.sub(lambda found: _ENTITIES.get(found[0], f"\\{found[0]}"), re.sub(r"[\r\n]+", " ", text))


def tagged_latex(equation: doc.Equation, measure: float) -> str:
    """Portable LaTeX, broken to fit. The tag is part of the formula, as not every renderer has `\\tag`."""
    latex = math.to_latex(equation.latex, room_for(equation, measure))
    tag = re.sub(r"[^\w.' -]|_", "", equation.tag or "")
    return rf"{latex} \qquad \text{{({tag})}}" if tag else latex


@dataclass(frozen=True)
class MarkdownWriter:
    """`figure_link` gives a figure's address; without it, the figure is described in words."""

    math_style: MathStyle = MATH_STYLES["plain"]
    figure_link: Callable[[Figure], str] | None = None
    heading_offset: int = 0
    measure: float = SCREEN_MEASURE
    templates: Templates | None = None

    def blocks(self, blocks: Iterable[Block]) -> str:
        return "\n\n".join(filter(None, map(self._block, blocks)))

    def inlines(self, inlines: Inlines) -> str:
        text = ""
        for inline in inlines:
            piece = self._inline(inline)
            # A digit, or another formula, straight after a closing dollar would undo the math.
            if text.endswith("$") and re.match(r"[\d$]", piece):
                text += "&#8288;"
            text += piece
        return text

    def _block(self, block: Block) -> str:
        match block:
            case doc.Heading():
                return f"{'#' * min(block.level + self.heading_offset, 6)} {self.inlines(block.content)}"
            case doc.Paragraph():
                return self._line(block.content)
            case doc.Equation():
                opening, closing = self.math_style.display
                rows = self._styled(tagged_latex(block, self.measure)).replace(" \\\\ ", " \\\\\n")
                return f"{opening}\n{rows}\n{closing}"
            case doc.ItemList():
                return self._list(block)
            case doc.Table():
                header, *body = ([self._cell(cell) for cell in row] for row in (block.header, *block.rows))
                lines = (header, [_RULES[side] for side in block.align], *body)
                return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
            case doc.Figure() if self.figure_link:
                return f"![{escape_text(block.alt)}]({self.figure_link(block)})"
            case doc.Figure():
                words = (self.templates or templates_for()).say("page.figure_in_words", description=block.alt)
                return f"*{escape_text(words)}*"
        return ""

    def _line(self, inlines: Inlines) -> str:
        text = self.inlines(inlines).strip()
        # kramdown displays a formula that stands alone.
        if self.math_style.inline[0] == "$$" and text.startswith("$$") and len(inlines) == 1:
            return f"{text}&#8288;"
        return _STARTS_BLOCK.sub(lambda found: f"{found[0][:-1]}&#{ord(found[0][-1])};", text)

    def _cell(self, inlines: Inlines) -> str:
        return re.sub(r"(?<!\\)\|", r"\\|", self.inlines(inlines))

    def _list(self, items: doc.ItemList) -> str:
        bodies = [replace(self, measure=self.measure - 2).blocks(item) for item in items.items]
        if items.marker == "letter":
            return "\n\n".join(_lettered(place, body) for place, body in enumerate(bodies))
        markers = ("-" if items.marker == "bullet" else f"{place}." for place in range(1, len(bodies) + 1))
        # Python-Markdown needs four spaces before an item's later lines.
        gap = "\n\n" if any("\n" in body for body in bodies) else "\n"
        return gap.join(
            f"{marker:<3} {indent(body, ' ' * max(4, len(marker) + 1)).lstrip()}"
            if "\n" in body
            else f"{marker} {body}"
            for marker, body in zip(markers, bodies, strict=True)
        )

    def _inline(self, inline: Inline) -> str:
        match inline:
            case doc.Text():
                return escape_text(inline.text)
            case doc.Code():
                fence = "`" * (1 + max(map(len, re.findall("`+", inline.text)), default=0))
                # A site's template engine runs before Markdown, and does not spare code.
                code = re.sub(r"\{(?=[{%])", "{\u2060", inline.text)
                return f"{fence} {code} {fence}" if len(fence) > 1 else f"`{code}`"
            case doc.Styled():
                mark, text = "**" if inline.style == "strong" else "*", self.inlines(inline.content)
                return text.replace(text.strip(), f"{mark}{text.strip()}{mark}", 1) if text.strip() else text
            case doc.Math():
                opening, closing = self.math_style.inline
                return f"{opening}{self._styled(math.to_latex(inline.latex)) or '{}'}{closing}"

    def _styled(self, latex: str) -> str:
        return latex if self.math_style.has_operatorname else latex.replace(r"\operatorname{", r"\,\mathrm{")


def _lettered(place: int, body: str) -> str:
    """Markdown has no lettered lists, so the letter starts a paragraph."""
    opens_with_block = re.match(r"\$\$\n|```|\| |- |\d+\. ", body)
    return f"**({letter(place)})**" + ("\n\n" if opens_with_block else " ") + body


def markdown_file(document: Document, templates: Templates, stem: str | None) -> Rendered:
    """With a `stem`, figures are files beside the document."""

    def link(figure: Figure) -> str:
        return figure_path(figure, stem or "", "svg")

    writer = MarkdownWriter(
        figure_link=None if stem is None else link, heading_offset=bool(document.title), templates=templates
    )
    text = templates.render(
        "markdown/page.md",
        title=escape_text(document.title),
        metadata_title=escape_text(title_of(document, templates)),
        details=[(escape_text(label), escape_text(value)) for label, value in document.details],
        body=writer.blocks(document.blocks),
    )
    figures = () if stem is None else doc.blocks_of(Figure, document.blocks)
    return Rendered(text.encode(), {link(figure): figure_image(figure, "svg") for figure in figures})
