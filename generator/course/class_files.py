"""The files made from the whole class: the key, the print run, the site and the quizzes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from generator.course.audience import label
from generator.course.headings import class_details, class_document
from generator.course.key_csv import key_csv
from generator.course.key_table import key_blocks
from generator.course.manifest import Files, Record
from generator.course.outputs import SITE
from generator.course.phrasing import some_of
from generator.course.staging import digest
from generator.course.workers import Workers
from generator.course.workshop import Workshop
from generator.formats.render import render
from generator.markup.document import Document
from generator.publish.paper import Export, Paper
from generator.variants.draws import stable_index

# Typesetting one table of a whole large class would take gigabytes, and only one core.
_STUDENTS_IN_A_KEY_SECTION = 250
_PRINT, _KEY = "print.pdf", "key.pdf"


@dataclass(frozen=True)
class Made:
    format: str
    hashes: dict[str, str] = field(default_factory=dict)
    notes: Sequence[str] = ()
    warnings: Sequence[str] = ()
    about_inputs: Sequence[str] = ()  # as far as the process that made it has read them


def make_class_files(records: Sequence[Record], workshop: Workshop, workers: Workers[Workshop]) -> list[Made]:
    outputs = workshop.outputs
    listed = [replace(record, problems=()) for record in records if record.is_listed]
    size = _STUDENTS_IN_A_KEY_SECTION
    sections = [records[start : start + size] for start in range(0, len(records), size)]
    tasks: list[Callable[[Workshop], Made]] = [partial(_export, format, listed) for format in outputs.exports]
    for format in outputs.documents:
        if format == "pdf":
            tasks.append(partial(_print_run, listed))
        if format == "pdf" and len(sections) > 1:
            tasks += [partial(_key_section, n, section, len(records)) for n, section in enumerate(sections)]
        else:
            tasks.append(partial(_key, format, records))
    made = list(workers.run(partial(_with_warnings, task) for task in tasks))
    if "pdf" in outputs.documents and len(sections) > 1:
        made += workers.run([partial(_joined_key, len(sections))])
    return [*made, Made("csv", workshop.stage.write({"key.csv": key_csv(records)}))]


def by_format(made: Sequence[Made]) -> Files:
    files: Files = {}
    for each in made:
        files.setdefault(each.format, {}).update(each.hashes)
    return files


def with_variant_numbers(records: Sequence[Record], seed: str) -> list[Record]:
    """Number the students for a site, once and for good, in an order that says nothing of who they are."""
    numbers = {record.id: int(record.id) if record.is_numbered else record.variant for record in records}
    waiting = [id for id, number in numbers.items() if number is None]
    waiting.sort(key=lambda id: stable_index(2**62, "site", seed, id))
    first = max(filter(None, numbers.values()), default=0) + 1
    numbers |= {id: number for number, id in enumerate(waiting, start=first)}
    return [replace(record, variant=numbers[record.id]) for record in records]


def _with_warnings(task: Callable[[Workshop], Made], workshop: Workshop) -> Made:
    return replace(task(workshop), about_inputs=workshop.input_warnings())


def _key(format: str, records: Sequence[Record], workshop: Workshop) -> Made:
    warnings: list[str] = []
    hashes = workshop.write(_key_document(records, 0, len(records), workshop), format, "", "key", warnings)
    return Made(format, hashes, warnings=warnings)


def _key_section(index: int, records: Sequence[Record], total: int, workshop: Workshop) -> Made:
    document = _key_document(records, index * _STUDENTS_IN_A_KEY_SECTION, total, workshop)
    rendered = render(document, "pdf", workshop.templates, stem="key", engine=workshop.outputs.engine)
    _section_path(index, workshop).write_bytes(rendered.data)
    return Made("pdf", warnings=rendered.warnings)


def _joined_key(sections: int, workshop: Workshop) -> Made:
    paths = [_section_path(index, workshop) for index in range(sections)]
    title = workshop.templates.say("course.key_title", title=workshop.assignment.title)
    return Made("pdf", _merge(paths, _KEY, title, workshop))


def _section_path(index: int, workshop: Workshop) -> Path:
    return workshop.stage.scratch(f"key-{index}.pdf")


def _key_document(records: Sequence[Record], start: int, total: int, workshop: Workshop) -> Document:
    templates = workshop.templates
    covers = templates.say("course.key_covers", first=start + 1, last=start + len(records), total=total)
    details = [
        (templates.say("course.key_sheets"), covers),
        (templates.say("course.seed"), ", ".join(dict.fromkeys(record.seed for record in records))),
    ]
    blocks = key_blocks(records, workshop.problems, templates)
    return class_document(workshop.assignment, "key", blocks, templates, details=details)


def _print_run(records: Sequence[Record], workshop: Workshop) -> Made:
    sheets = [(record, _sheet_of(record, workshop)) for record in records]
    paths = [path for _, path in sheets if path]
    hashes = _merge(paths, _PRINT, workshop.assignment.title, workshop, double_sided=True)
    if lacking := [label(record) for record, path in sheets if not path]:
        warning = f"{_PRINT} lacks {some_of(lacking)}, whose PDF is missing or edited. Build without --only."
        return Made("pdf", hashes, warnings=[warning])
    return Made("pdf", hashes)


def _sheet_of(record: Record, workshop: Workshop) -> Path | None:
    """Just built, or else from an earlier build and untouched since."""
    name, stage = f"sheets/{record.stem}.pdf", workshop.stage
    if stage.path(name).exists():
        return stage.path(name)
    written = record.files.get("pdf", {}).get(name)
    return stage.folder / name if written == digest(stage.folder / name) else None


def _merge(
    paths: Sequence[Path], name: str, title: str, workshop: Workshop, double_sided: bool = False
) -> dict[str, str]:
    from generator.course.merge import merge_pdfs  # only the worker that merges pays for this import

    merge_pdfs(paths, workshop.stage.path(name), title, double_sided)
    return {name: digest(workshop.stage.path(name))}


def _export(format: str, records: Sequence[Record], workshop: Workshop) -> Made:
    export = _published(format, _papers(records, workshop), workshop)
    return Made(format, workshop.stage.write(export.files), export.notes, export.warnings)


def _papers(records: Sequence[Record], workshop: Workshop) -> Iterator[Paper]:
    for record in sorted(records, key=lambda record: record.variant or 0):
        yield Paper(record.variant or 0, tuple(workshop.items(record.id)))


def _published(format: str, papers: Iterator[Paper], workshop: Workshop) -> Export:
    from generator.publish.canvas import canvas
    from generator.publish.moodle import moodle
    from generator.publish.site import site

    assignment, outputs, templates = workshop.assignment, workshop.outputs, workshop.templates
    if format == SITE:
        details = class_details(assignment, templates)
        return site(
            assignment.title,
            papers,
            templates,
            flavor=outputs.flavor,
            solutions=outputs.solutions,
            language=assignment.language,
            details=details,
        )
    if format == "moodle":
        return moodle(assignment.title, papers, templates)
    return canvas(
        assignment.title, papers, templates, language=assignment.language, paper_size=assignment.paper
    )
