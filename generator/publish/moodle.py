"""Moodle XML: a category for each problem, and in it a question for each variant."""

import html
import re
from base64 import b64encode
from collections.abc import Iterable, Sequence
from hashlib import sha256
from xml.etree.ElementTree import Element

from generator.bank.problem import Part
from generator.markup.document import Block, ItemList, Math, Text
from generator.publish.moodle_filters import filter_proof
from generator.publish.moodle_marks import Marking, instructions, whole_weights
from generator.publish.paper import Export, Item, Paper
from generator.publish.pictures import Pictures
from generator.publish.quiz import (
    add,
    paragraph,
    phrase,
    plain,
    precision,
    prompt,
    quiz_html,
    rounded,
    size_notes,
    xml_bytes,
)
from generator.publish.slots import Versions, slots_of
from generator.sheets.compose import statement_blocks, working_blocks
from generator.templating import Templates

_FILE = "moodle.xml"
_LONGEST_NAME = 255
# Stands for an answer box until the text has been escaped. The Markdown reader lets no NUL through.
_BOX = "\x00"


def moodle(title: str, papers: Iterable[Paper], templates: Templates) -> Export:
    quiz = Element("quiz")
    markings = [Marking(slot) for slot in slots_of(papers)]
    for marking in markings:
        slot = marking.slot
        for versions in slot.problems:
            path = [title, slot.name(templates)] + [versions.problem.title] * (len(slot.problems) > 1)
            category = add(quiz, "question", type="category")
            add(category, "category/text", "/".join(["$course$/top", *map(_category_name, path)]))
            add(add(category, "info", format="html"), "text", html.escape(marking.instruction()))
            held = marking.held_for_written_parts(versions)
            quiz.extend(_question(versions, paper, held, templates) for paper in versions.items)
    data = xml_bytes(quiz)
    notes = (*instructions(markings), *size_notes(_FILE, data))
    return Export({_FILE: data}, notes, tuple(text for each in markings for text in each.warnings()))


def _question(versions: Versions, paper: int, held: float, templates: Templates) -> Element:
    item, problem = versions.items[paper], versions.problem
    variant = item.variant
    question = Element("question", type="cloze" if variant.answers else "essay")
    add(question, "name/text", _name(templates.say("publish.question", title=problem.title, number=paper)))
    blocks = [*statement_blocks(variant, templates)]
    blocks.append(ItemList("letter", tuple(_part(versions, item, part, templates) for part in problem.parts)))
    if variant.answers:
        blocks.append(paragraph(phrase(templates, "how_to_type")))
    if held:
        blocks.append(paragraph(phrase(templates, "held_points"), (Text(_BOX),)))
    _add_html(question, "questiontext", blocks, _fields(versions, item, held))
    _add_html(question, "generalfeedback", working_blocks(variant, templates))
    if not variant.answers:
        add(question, "defaultgrade", plain(versions.worth))
        # Students may write in the editor, or attach photographs of their work.
        for setting, value in (("responseformat", "editor"), ("responserequired", "0"), ("attachments", "3")):
            add(question, setting, value)
    return question


def _part(versions: Versions, item: Item, part: Part, templates: Templates) -> tuple[Block, ...]:
    answer = item.answer_to(part)
    if answer is None:
        return prompt(item, part, templates, phrase(templates, "not_marked") if item.variant.answers else ())
    unit = (Math(answer.unit.latex),) if answer.unit.text else phrase(templates, "no_unit")
    return (
        *prompt(item, part, templates, precision(templates, versions, part)),
        paragraph(phrase(templates, "answer"), (Text(_BOX),), unit),
    )


def _fields(versions: Versions, item: Item, held: float) -> list[str]:
    answers = item.variant.answers
    points = [versions.worth_of([answer.part]) for answer in answers]
    fields = [
        f"NUMERICAL:={plain(rounded(answer.value))}:{plain(item.tolerances[answer.part.name])}"
        for answer in answers
    ]
    if held:
        # Moodle insists on a right answer for every field, so this one has a word that nobody will type.
        fields.append(f"SHORTANSWER:=by-hand-{sha256(repr(fields).encode()).hexdigest()[:8]}")
        points.append(held)
    return [f"{{{weight}:{field}}}" for weight, field in zip(whole_weights(points), fields, strict=True)]


def _add_html(question: Element, tag: str, blocks: Iterable[Block], fields: Sequence[str] = ()) -> None:
    """A picture belongs to one field of a question, so each field carries its own."""
    pictures = Pictures("png", "@@PLUGINFILE@@/")
    pieces = map(filter_proof, quiz_html(blocks, pictures).split(_BOX))
    element = add(question, tag, format="html")
    add(element, "text", "".join(piece + field for piece, field in zip(pieces, [*fields, ""], strict=True)))
    for name, data in pictures.files.items():
        add(element, "file", b64encode(data).decode(), name=name, path="/", encoding="base64")


def _name(text: str) -> str:
    """Moodle strips tags from a name and shows the rest as HTML."""
    escaped = html.escape(" ".join(text.split()), quote=False)
    return escaped if len(escaped) <= _LONGEST_NAME else _name(text[: len(text) * 3 // 4] + "…")


def _category_name(text: str) -> str:
    """A slash in a name is doubled, and a blank keeps one at either end apart from the separator."""
    return re.sub(r"/$", "/ ", re.sub(r"^/", " /", _name(text).replace("/", "//")))
