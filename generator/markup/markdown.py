"""Reads Markdown with LaTeX math into blocks. No HTML or TeX passes through as markup."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markdown_it.tree import SyntaxTreeNode

from generator.errors import InputError, Location
from generator.markup import document as doc
from generator.markup import math
from generator.markup.delimiters import math_plugin
from generator.markup.document import Block, Inline, Inlines
from generator.markup.dollars import formula_at
from generator.markup.faults import Doubt, MarkupError, lines_below
from generator.markup.formulas import checked_formula, doubts_about
from generator.markup.prose.lines import SHIELD, Line
from generator.markup.prose.plugin import prose_plugin
from generator.markup.prose.source import source_lines
from generator.templating import Templates

_MARKDOWN = MarkdownIt("commonmark", {"html": False, "maxNesting": 40}).enable("table")
_MARKDOWN.use(math_plugin).use(prose_plugin)
_SPECIAL = re.compile(r"[\\`*_\[\]<>$|&#~%{]|^[-+=•]|(?<=-)-|(?<=\d)[.)](?= |$)")
# With a backslash, these would delimit math or be TeX's line break and accents.
_ENTITIES = {char: f"&#{ord(char)};" for char in "[])\\`~•"}
_WORDS = re.compile(r"(?:[^-\\`*_\[\]<>$&~{\t\n\r\x00\x1f]|-(?!-))*+")
_CELL_BORDER = re.compile(r"(?<!\\)\|")
_ALIGNMENTS: dict[object, Literal["left", "center", "right"]] = {
    "text-align:center": "center",
    "text-align:right": "right",
}
_DEEPEST_NESTING = 12  # a list takes two levels
_HEADING_LEVEL = 2  # a statement's own headings stand under the problem's


def read_blocks(markdown: str, where: Location | None = None) -> tuple[Block, ...]:
    """`where` is the text's first line."""
    try:
        return _read(markdown)[0]
    except MarkupError as error:
        raise InputError(error.cause, error.remedy, where and lines_below(where, error.line)) from None


def links_in(markdown: str) -> list[doc.ImageLink]:
    """Of its images, even where a formula in it cannot be read."""
    tokens = _MARKDOWN.parse("\n".join(line.text for line in source_lines(markdown)[0]))
    return [token.meta["link"] for token, _ in _placed(tokens) if token.type == "picture_open"]


def doubts_in(markdown: str) -> tuple[Doubt, ...]:
    """What `read_blocks` may not read as the author meant it."""
    return _read(markdown)[1]


@lru_cache(maxsize=8192)
def read_inlines(markdown: str) -> Inlines:
    """One run of text, in which display math is set inline."""
    markdown = markdown.strip()
    if inlines := _words_and_formulas(markdown):
        return inlines
    tokens = _MARKDOWN.parseInline(markdown)
    for token in tokens[0].children or ():
        _check(token)
        if token.type == "picture_open" and not token.meta["is_pasted"]:
            cause = f"The image '{token.meta['link'].source}' stands in a phrase, which is one run of text."
            raise InputError(cause, "Move it to the statement, or to a part's text.")
    return _inlines(SyntaxTreeNode(tokens).children)


def escape(text: str) -> str:
    """Plain text, made safe to put inside Markdown."""
    return _SPECIAL.sub(lambda found: _ENTITIES.get(found[0], f"\\{found[0]}"), " ".join(text.split()))


def plain_text(inlines: Inlines, templates: Templates | None = None) -> str:
    """The words alone, with math as it is spoken."""
    return "".join(_plain(inline, templates) for inline in inlines)


def _words_and_formulas(text: str) -> Inlines | None:
    """Most phrases have no other markup, and a class has thousands, so they are spared the parser."""
    inlines: list[Inline] = []
    start = 0
    while words := _WORDS.match(text, start):
        inlines += [doc.Text(words[0])] if words[0] else []
        if words.end() == len(text):
            return tuple(inlines)
        if not (formula := formula_at(text, words.end(), len(text))):
            break
        inlines.append(doc.Math(checked_formula(formula[1])))
        start = formula.end()
    return None


def _plain(inline: Inline, templates: Templates | None) -> str:
    match inline:
        case doc.Math():
            return math.spoken(inline.latex, templates)
        case doc.Styled():
            return plain_text(inline.content, templates)
    return inline.text


@lru_cache(maxsize=2048)
def _read(markdown: str) -> tuple[tuple[Block, ...], tuple[Doubt, ...]]:
    lines, doubts = source_lines(markdown)
    tokens = _MARKDOWN.parse("\n".join(line.text for line in lines))
    _refuse_extra_cells(tokens, lines)

    def number(place: int) -> int:
        return lines[min(place, len(lines) - 1)].number

    for token, place in _placed(tokens):
        doubts += [replace(doubt, line=number(place + doubt.line)) for doubt in _doubts(token)]
        if token.type == "picture_open":
            token.meta["text_line"] = number(place)
        try:
            _check(token)
        except InputError as error:
            below = error.line if isinstance(error, MarkupError) else 0
            raise MarkupError(error.cause, error.remedy, number(place + below)) from None
    return _blocks(SyntaxTreeNode(tokens).children), tuple(sorted(doubts, key=lambda doubt: doubt.line))


def _placed(tokens: list[Token]) -> Iterator[tuple[Token, int]]:
    """Every token, with the line on which its content starts."""
    first = 0
    for token in tokens:
        first = token.map[0] if token.map else first
        yield token, first + (token.type == "fence")
        below = 0
        for inner in token.children or ():
            below = inner.meta.get("line", below + (inner.type == "softbreak"))
            yield inner, first + below


def _is_formula(token: Token) -> bool:
    return token.type.startswith("math_") or (token.type == "fence" and token.info.strip() == "math")


def _doubts(token: Token) -> Iterable[Doubt]:
    if token.type == "doubt":
        return [token.meta["doubt"]]
    return doubts_about(token.content) if _is_formula(token) else ()


def _check(token: Token) -> None:
    """Refuse what cannot be set, and leave a formula as the document holds it."""
    if token.level > _DEEPEST_NESTING:
        raise InputError("The text nests lists, quotations or emphasis too deeply.", "Simplify it.")
    if _is_formula(token):
        token.content = checked_formula(token.content)


def _refuse_extra_cells(tokens: list[Token], lines: list[Line]) -> None:
    """Markdown drops the cells beyond a table's header without a word."""
    columns = 0
    for token in tokens:
        columns = 0 if token.type == "table_open" else columns + (token.type == "th_open")
        if token.type == "tr_open" and token.map and columns:
            line = lines[token.map[0]]
            if len(_CELL_BORDER.findall(line.text.strip("> \t|"))) >= columns:
                remedy = r"Add a column, or write a bar inside a cell as \|."
                raise MarkupError("A row of the table has more cells than its header.", remedy, line.number)


def _blocks(nodes: Iterable[SyntaxTreeNode]) -> tuple[Block, ...]:
    return tuple(block for node in nodes for block in _block(node))


def _block(node: SyntaxTreeNode) -> Iterable[Block]:
    match node.type:
        case "paragraph":
            return _paragraph(node.children[0].children)
        case "heading":
            content = _inlines(node.children)
            return [*([doc.Heading(_HEADING_LEVEL, content)] if content else []), *_images([node])]
        case "bullet_list":
            return [doc.ItemList("bullet", tuple(_blocks(item.children) for item in node.children))]
        case "ordered_list":
            return _numbered(node.children)
        case "table":
            return [_table(node), *_images([node])]
        case "fence" if node.info.strip() != "math":
            return [doc.Paragraph((doc.Code(line),)) for line in node.content.splitlines() if line.strip()]
        case "fence" | "math_block":
            return [doc.Equation(node.content)]
    return _blocks(node.children)


def _numbered(items: list[SyntaxTreeNode]) -> Iterator[Block]:
    """An ItemList counts from 1, so items with other numbers are paragraphs that start with their own."""
    numbers = [int(item.info) for item in items]
    if numbers == list(range(1, len(items) + 1)) or set(numbers) == {1}:
        yield doc.ItemList("number", tuple(_blocks(item.children) for item in items))
        return
    for item in items:
        match _blocks(item.children):
            case (doc.Paragraph() as first, *rest) if not isinstance(first, doc.Image):
                yield replace(first, content=_merged([doc.Text(f"{item.info}. "), *first.content]))
                yield from rest
            case blocks:
                yield from (doc.Paragraph((doc.Text(f"{item.info}."),), leads_in=bool(blocks)), *blocks)


def _paragraph(nodes: list[SyntaxTreeNode]) -> Iterator[Block]:
    """Display math in the middle of a paragraph cuts it in two, and so do an image and a hard line break."""
    start = 0
    for place, node in enumerate([*nodes, None]):
        if node is None or node.type in ("math_display", "hardbreak", "picture"):
            is_math = node is not None and node.type == "math_display"
            if content := _stripped(_inlines(nodes[start:place])):
                yield doc.Paragraph(content, leads_in=is_math)
            yield from _images(nodes[start : place + 1])
            if is_math:
                yield doc.Equation(nodes[place].content)
            start = place + 1


def _images(nodes: Iterable[SyntaxTreeNode]) -> Iterator[doc.Image]:
    """An image is a block, so one inside a table, a heading or emphasis follows it."""
    for node in nodes:
        if node.type != "picture":
            yield from _images(node.children)
            continue
        link, line, is_pasted = (node.meta[key] for key in ("link", "text_line", "is_pasted"))
        yield doc.Image(_stripped(_inlines(node.children)), link=link, line=line, is_pasted=is_pasted)


def _stripped(inlines: Inlines) -> Inlines:
    edited = list(inlines)
    for end, strip in ((0, str.lstrip), (-1, str.rstrip)):
        if edited and isinstance(text := edited[end], doc.Text):
            edited[end] = replace(text, text=strip(text.text))
    return tuple(inline for inline in edited if inline != doc.Text(""))


def _table(node: SyntaxTreeNode) -> doc.Table:
    rows = [row.children for section in node.children for row in section.children]
    header, *body = (tuple(_inlines(cell.children) for cell in row) for row in rows)
    align = tuple(_ALIGNMENTS.get(cell.attrs.get("style"), "left") for cell in rows[0])
    return doc.Table(header, tuple(body), align)


def _inlines(nodes: Iterable[SyntaxTreeNode]) -> Inlines:
    return _merged(inline for node in nodes for inline in _inline(node))


def _merged(inlines: Iterable[Inline]) -> Inlines:
    merged: list[Inline] = []
    for inline in inlines:
        if isinstance(inline, doc.Text) and merged and isinstance(merged[-1], doc.Text):
            merged[-1] = doc.Text(merged[-1].text + inline.text)
        elif inline != doc.Text(""):
            merged.append(inline)
    return tuple(merged)


def _inline(node: SyntaxTreeNode) -> Inlines:
    match node.type:
        case "text" | "text_special":
            return (doc.Text(node.content.replace(SHIELD, "").replace("\t", " ")),)
        case "softbreak" | "hardbreak":
            return (doc.Text(" "),)
        case "picture":
            return ()
        case "code_inline":
            return (doc.Code(node.content.replace(SHIELD, "")),)
        case "math_inline" | "math_display":
            return (doc.Math(node.content),)
        case "strong" | "em":
            content = _inlines(node.children)
            return content and (doc.Styled("strong" if node.type == "strong" else "emphasis", content),)
        case "link" if node.markup != "autolink":
            return (*_inlines(node.children), doc.Text(f" ({node.attrs['href']})"))
    return _inlines(node.children)
