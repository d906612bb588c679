"""Builds a class: every student's sheets, then the files of the whole class, then one commit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from generator.course import remarks
from generator.course.assignment import Assignment
from generator.course.audience import Audience, Enrolment, enrol, label
from generator.course.changes import refusal
from generator.course.choices import QUIZ_FORMATS
from generator.course.class_files import Made, by_format, make_class_files, with_variant_numbers
from generator.course.manifest import MANIFEST, Files, Manifest, Record, manifest_of, read_manifest
from generator.course.outputs import SITE, Outputs
from generator.course.staging import staging
from generator.course.workers import Workers, can_fork, usable_cores
from generator.course.workshop import Built, Workshop
from generator.errors import InputError, Location
from generator.results import BuildReport

# How many students make a further process worth starting. A spawned one imports and derives everything again.
_STUDENTS_FOR_A_FORK, _STUDENTS_FOR_A_SPAWN = 2, 12

Progress = Callable[[int, int], None]


def build_class(
    assignment: Assignment,
    audience: Audience,
    outputs: Outputs,
    folder: Path,
    *,
    redraw: bool = False,
    jobs: int | None = None,
    progress: Progress | None = None,
) -> BuildReport:
    _refuse_contradictions(audience, outputs, jobs)
    roster = audience.read()
    with staging(folder) as stage:
        before = read_manifest(folder)
        if before.students and before.notation != assignment.notation:
            _refuse_two_notations(before, assignment, audience, outputs, folder)
        enrolment = enrol(audience, roster, before.students)
        if enrolment.respelt and not redraw:
            raise refusal(enrolment.respelt, Location(str(audience.roster)))
        workshop = Workshop(assignment, outputs, stage)
        built, records, made = _stage_files(workshop, enrolment, redraw, jobs, progress)
        class_files = by_format(made)
        same_numbers = _numbers_are_unchanged(before, records)
        after = manifest_of(
            records, _merged_files(before.files, class_files, same_numbers), assignment.notation
        )
        staged = _by_path([*(each.record.files for each in built), class_files])
        edited = stage.commit(before, after, staged)
    notes = (
        *enrolment.notes,
        *remarks.about_other_formats(before, after, class_files),
        *(note for each in made for note in each.notes),
    )
    about_files = [(each.record, each.warnings) for each in built] + [(None, each.warnings) for each in made]
    about_inputs = [text for each in built for text in each.about_inputs]
    about_inputs += [text for each in made for text in each.about_inputs]
    warnings = (
        *dict.fromkeys(about_inputs),
        *enrolment.warnings,
        *remarks.about_shared_numbers(records),
        *remarks.summarised(about_files),
        *remarks.about_edited_files(edited),
    )
    cautions = remarks.summarised((each.record, each.cautions) for each in built)
    students = tuple(each.record.id for each in built)
    return BuildReport(folder, students, (*staged, MANIFEST), notes, cautions, warnings)


def _stage_files(
    workshop: Workshop, enrolment: Enrolment, redraw: bool, jobs: int | None, progress: Progress | None
) -> tuple[list[Built], list[Record], list[Made]]:
    """Stage every file. Returns the students built, everyone's records, and the files of the whole class."""
    with _workers(workshop, enrolment.to_build, jobs) as workers:
        built = list(_build_students(workers, enrolment.to_build, redraw, progress))
        if changed := {label(each.record): list(each.changes) for each in built if each.changes}:
            raise refusal(changed, Location(str(workshop.stage.folder / MANIFEST)))
        records = _next_records(enrolment, built)
        if workshop.outputs.exports:
            records = with_variant_numbers(records, workshop.assignment.seed)
        return built, records, make_class_files(records, workshop, workers)


def _refuse_contradictions(audience: Audience, outputs: Outputs, jobs: int | None) -> None:
    if audience.only and outputs.exports:
        raise InputError("A site or a quiz is made from the whole class.", "Build it without --only.")
    if jobs is not None and jobs < 1:
        raise InputError(f"A build cannot run in {jobs} processes.", "Give --jobs 1 or more.")


def _refuse_two_notations(
    before: Manifest, assignment: Assignment, audience: Audience, outputs: Outputs, folder: Path
) -> None:
    """A new notation has to reach every student and every format, or sheets and keys would disagree."""
    built = {format for record in before.students if record.is_listed for format in record.files}
    built |= before.files.keys() & {SITE, *QUIZ_FORMATS}
    left_out = sorted(built - {*outputs.documents, *outputs.exports})
    if audience.only or left_out:
        cause = f"This folder is in the notation '{before.notation}', not '{assignment.notation}'."
        rebuild = f"with {', '.join(left_out)} among the formats" if left_out else "without --only"
        remedy = (
            f"Build the whole class {rebuild}, or into another folder with -o. The numbers stay the same."
        )
        raise InputError(cause, remedy, Location(str(folder / MANIFEST)))


def _workers(workshop: Workshop, students: Sequence[Record], jobs: int | None) -> Workers[Workshop]:
    forks = can_fork()
    worthwhile = len(students) // (_STUDENTS_FOR_A_FORK if forks else _STUDENTS_FOR_A_SPAWN)
    count = min(jobs, len(students)) if jobs else min(usable_cores(), worthwhile)
    if forks and count > 1:
        workshop.warm_caches(students[0].id)
    return Workers(workshop, count)


def _build_students(
    workers: Workers[Workshop], records: Sequence[Record], redraw: bool, progress: Progress | None
) -> Iterator[Built]:
    tasks = (partial(Workshop.build, record=record, redraw=redraw) for record in records)
    for done, built in enumerate(workers.run(tasks), start=1):
        if progress:
            progress(done, len(records))
        yield built


def _next_records(enrolment: Enrolment, built: Sequence[Built]) -> list[Record]:
    rebuilt = {each.record.id: each.record for each in built}
    records = []
    for old in enrolment.records:
        new = rebuilt.get(old.id, old)
        records.append(replace(new, files=_merged_files(old.files, new.files, old.problems == new.problems)))
    return records


def _merged_files(old: Files, new: Files, same_numbers: bool) -> Files:
    """Files in formats that were not rebuilt stay for as long as the numbers in them do."""
    return dict(sorted((old | new if same_numbers else new).items()))


def _numbers_are_unchanged(before: Manifest, records: Sequence[Record]) -> bool:
    problems = {record.id: record.problems for record in records}
    return all(problems.get(record.id) == record.problems for record in before.students)


def _by_path(groups: Sequence[Files]) -> dict[str, str]:
    return {name: found for files in groups for hashes in files.values() for name, found in hashes.items()}
