"""What the Moodle and Canvas quizzes have in common."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from generator.bank.problem import Part
from generator.formats.html import HtmlWriter
from generator.markup.document import Block, Inlines, Paragraph, Text
from generator.markup.markdown import read_inlines
from generator.publish.paper import Item
from generator.publish.pictures import Pictures
from generator.publish.slots import Versions
from generator.sheets.compose import part_prompt, positive_direction
from generator.sheets.placeholders import part_figures
from generator.templating import Templates

_NOT_IN_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_PIECE = re.compile(r"(?P<tag><[^>]*>\n?)|(?P<formula>\\\(.*?\\\)|\\\[.*?\\\])|(?:(?!\\[(\[])[^<])+")
_USUAL_FIGURES = 4
_LARGE_UPLOAD = 20_000_000  # bytes


def phrase(templates: Templates, name: str, **context: object) -> Inlines:
    return read_inlines(templates.say(f"publish.{name}", **context))


def paragraph(*sentences: Inlines) -> Paragraph:
    spaced = [inline for sentence in sentences if sentence for inline in (Text(" "), *sentence)]
    return Paragraph(tuple(spaced[1:]))


def prompt(item: Item, part: Part, templates: Templates, *more: Inlines) -> tuple[Block, ...]:
    """A marker would accept "500 W, inward" for -500 W; a quiz cannot, so it states the sign convention."""
    asked = part_prompt(item.variant, part, templates)
    words = paragraph(asked, positive_direction(item.variant, part, templates), *more)
    return (words, *part_figures(item.variant, part, templates))


def quiz_html(blocks: Iterable[Block], pictures: Pictures) -> str:
    html = HtmlWriter("tex", pictures, heading_offset=2).blocks(blocks)
    # No style sheet goes with a question.
    return html.replace("<table>", '<table border="1" cellpadding="4" style="border-collapse:collapse">')


def with_text_changed(html: str, prose: Callable[[str], str], formula: Callable[[str], str] = str) -> str:
    """Applies one function to each run of words in `quiz_html`'s output, and another to each formula."""

    def changed(found: re.Match[str]) -> str:
        return found["tag"] or (formula if found["formula"] else prose)(found[0])

    return _PIECE.sub(changed, html)


def precision(templates: Templates, versions: Versions, part: Part) -> Inlines:
    """The same for every variant, so that it gives nothing away."""
    needs = (
        figures_needed(answer.value, item.tolerances[part.name])
        for item in versions.items.values()
        if (answer := item.answer_to(part))
    )
    return phrase(templates, "figures", figures=max(_USUAL_FIGURES, *needs))


def figures_needed(value: float, tolerance: float) -> int:
    """The significant figures at which rounding takes up at most a quarter of the tolerance."""
    exact = rounded(value)
    if not exact or not tolerance:
        return len(exact.normalize().as_tuple().digits)
    return exact.adjusted() - (rounded(tolerance) / 2).adjusted() + 1


def lettered(parts: Iterable[Part]) -> str:
    return ", ".join(f"({part.letter})" for part in parts)


def rounded(value: float) -> Decimal:
    """Without the last digits, which differ between machines, and never a negative zero."""
    return Decimal(f"{value + 0.0:.12g}")


def plain(number: Decimal | float) -> str:
    """Digits with no exponent."""
    return f"{Decimal(str(number)).normalize():f}"


def add(parent: Element, path: str, text: str | None = None, /, **attributes: str) -> Element:
    """New elements, each inside the last; the text and the attributes go on the innermost."""
    for tag in path.split("/"):
        parent = ElementTree.SubElement(parent, tag)
    parent.text = text
    parent.attrib.update(attributes)
    return parent


def xml_bytes(root: Element) -> bytes:
    ElementTree.indent(root)
    text = _NOT_IN_XML.sub("", ElementTree.tostring(root, encoding="unicode"))
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()


def size_notes(name: str, data: bytes) -> list[str]:
    if len(data) <= _LARGE_UPLOAD:
        return []
    return [f"{name} is {len(data) / 1e6:.0f} MB. If it is too large to upload, use fewer --variants."]
