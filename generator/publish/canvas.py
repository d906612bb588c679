"""A Canvas quiz. A question has one box and each group is drawn on its own, so each question stands alone."""

from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from html.entities import codepoint2name
from statistics import fmean
from typing import Literal, NamedTuple

from generator.bank.problem import Part
from generator.markup.document import Block, Document, ItemList
from generator.publish.canvas_files import SOLUTIONS, Attachments
from generator.publish.paper import Export, Item, Paper
from generator.publish.qti import Group, Question, package
from generator.publish.quiz import (
    lettered,
    paragraph,
    phrase,
    precision,
    prompt,
    quiz_html,
    rounded,
    size_notes,
    with_text_changed,
)
from generator.publish.slots import Slot, Versions, slots_of
from generator.sheets.compose import solution_blocks, statement_blocks
from generator.sheets.numerals import amount
from generator.templating import Templates

_FILE = "canvas.zip"
_SMALLEST = Decimal("0.001")  # Canvas keeps four decimals, which must be fine enough for a margin
_LONGEST_TEXT = 16_384
_GROWTH_OF_A_LINK = 400  # Canvas adds its host, the file's id and key, and attributes for its API
_LONGEST_ENTITY = len("&thetasym;")
_LOCK_SOLUTIONS = (
    f"Canvas: after the import, go to Files > Quiz Files and unpublish the folder '{SOLUTIONS}'."
    " Publish it when you let students see their results."
)


class _Box(NamedTuple):
    """An essay question has none of these."""

    answer: tuple[Decimal, Decimal] | None = None  # the value and its margin, as they are to be typed
    instructions: Sequence[Block] = ()
    result: Sequence[Block] = ()


def canvas(
    title: str,
    papers: Iterable[Paper],
    templates: Templates,
    *,
    language: str = "en",
    paper_size: Literal["letter", "a4"] = "letter",
) -> Export:
    attachments = Attachments(templates, Document(title, (), language=language, paper=paper_size))
    slots = slots_of(papers)
    groups = [group for slot in slots for group in _groups(slot, attachments, templates)]
    data = package(title, groups, attachments.files)
    notes = (*(note for slot in slots for note in _notes(slot)), _LOCK_SOLUTIONS, *size_notes(_FILE, data))
    return Export({_FILE: data}, notes, tuple(dict.fromkeys(attachments.warnings)))


def scale_power(value: Decimal, tolerance: Decimal) -> int:
    """The multiple of three that, as a power of ten, makes the margin large enough for Canvas to keep."""
    finest = tolerance or abs(value) / 1000
    power = 0
    while 0 < finest.scaleb(power) < _SMALLEST:
        power += 3
    return power


def _asked_together(versions: Versions) -> list[list[Part]]:
    """Each numeric part on its own, and the others together in the place of the first of them."""
    questions = [[part] for part in versions.numeric_parts] + [versions.written_parts]
    return sorted(filter(None, questions), key=lambda parts: versions.problem.parts.index(parts[0]))


def _questions(
    versions: Versions, paper: int, attachments: Attachments, templates: Templates
) -> Iterator[Question]:
    """Few solutions fit the 5,120 characters that Canvas saves of feedback, so each is a linked file."""
    item = versions.items[paper]
    variant = item.variant
    name = templates.say("publish.question", title=versions.problem.title, number=paper)
    solution = attachments.solution_link(solution_blocks(variant, templates, points=item.points), paper)
    for parts in _asked_together(versions):
        title = templates.say("publish.parts", name=name, letters=[part.letter for part in parts])
        box = _box(versions, item, parts[0], templates)
        asked = [*statement_blocks(variant, templates), *_task(item, parts, templates)]
        text = _html([*asked, *box.instructions], attachments)
        if _imported_length(text) > _LONGEST_TEXT:
            text = attachments.question_link(asked) + _html(box.instructions, attachments)
        yield Question(title, text, _html(box.result, attachments) + solution, box.answer)


def _task(item: Item, parts: Sequence[Part], templates: Templates) -> list[Block]:
    """Earlier parts are listed too, since a part may lean on what they name."""
    every = item.variant.problem.parts
    if len(every) == 1:
        return [*prompt(item, parts[0], templates)]
    shown = every[: every.index(parts[-1]) + 1]
    listing = ItemList("letter", tuple(prompt(item, part, templates) for part in shown))
    if len(parts) == len(every):
        return [listing]
    only = phrase(templates, "only_parts", letters=[part.letter for part in parts])
    return [listing, paragraph(only if len(shown) > len(parts) else (), phrase(templates, "own_numbers"))]


def _box(versions: Versions, item: Item, part: Part, templates: Templates) -> _Box:
    answer = item.answer_to(part)
    if answer is None:
        return _Box()
    value, tolerance = rounded(answer.value), rounded(item.tolerances[part.name])
    power = scale_power(value, tolerance)
    as_it_is, scaled = ("in_unit", "in_scaled_unit") if answer.unit.text else ("no_unit", "scaled_number")
    unit = phrase(templates, scaled if power else as_it_is, unit=answer.unit.latex, power=power)
    return _Box(
        (value.scaleb(power), tolerance.scaleb(power)),
        [paragraph(unit, precision(templates, versions, part), phrase(templates, "how_to_type"))],
        [paragraph(phrase(templates, "result", value=amount(Decimal(answer.shown), answer.unit)))],
    )


def _html(blocks: Iterable[Block], attachments: Attachments) -> str:
    r"""Canvas loads MathJax on finding `$$` but not `\[`, and reads words between backticks as AsciiMath."""
    html = quiz_html(blocks, attachments.pictures)
    html = with_text_changed(html, lambda words: words.replace("`", "<code>`</code>"))
    return html.replace(r"<p>\[", "<p>$$").replace(r"\]</p>", "$$</p>")


def _imported_length(html: str) -> int:
    """At most this long, once Canvas has rewritten the links and its editor has spelt signs as entities."""
    signs = sum(ord(char) in codepoint2name for char in html if not char.isascii())
    return len(html) + html.count("<img ") * _GROWTH_OF_A_LINK + signs * _LONGEST_ENTITY


def _groups(slot: Slot, attachments: Attachments, templates: Templates) -> Iterator[Group]:
    """The nth group draws from the nth question of every variant of every problem in the slot."""
    variants = [
        list(_questions(versions, paper, attachments, templates))
        for versions in slot.problems
        for paper in versions.items
    ]
    worths = list(map(_points_by_question, slot.problems))
    count = max(map(len, worths))
    shares = [fmean(worth[place] for worth in worths if place < len(worth)) for place in range(count)]
    to_total = fmean(map(sum, worths)) / (sum(shares) or 1)
    name = slot.name(templates)
    for place, share in enumerate(shares):
        yield Group(
            name if count == 1 else templates.say("publish.group", name=name, place=place + 1),
            round(share * to_total, 2),
            [questions[place] for questions in variants if place < len(questions)],
        )


def _points_by_question(versions: Versions) -> tuple[float, ...]:
    return tuple(map(versions.worth_of, _asked_together(versions)))


def _notes(slot: Slot) -> Iterator[str]:
    for versions in slot.problems:
        if letters := lettered(versions.written_parts):
            yield f"Canvas: {versions.problem.id} has an essay question for {letters}, to be marked by hand."
    if len(set(map(_points_by_question, slot.problems))) > 1:
        yield (
            f"Canvas: problem {slot.number} is a pool whose problems divide their points differently."
            " A group has one value, so each is worth their average and not what key.csv gives."
        )
