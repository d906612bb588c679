"""Whom a build is for, set against those who already have sheets."""

import hashlib
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.course.changes import Change
from generator.course.choices import MOST_VARIANTS, within
from generator.course.manifest import Record
from generator.course.phrasing import some_of
from generator.course.roster.ids import bare
from generator.course.roster.read import Roster, Student, read_roster
from generator.errors import InputError, Location
from generator.spelling import nearest, quoted

_SAFE_STEM = re.compile(r"[A-Za-z0-9]([A-Za-z0-9_@+-]|\.(?=[A-Za-z0-9])){0,63}")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


@dataclass(frozen=True)
class Audience:
    roster: Path | None = None
    variants: int | None = None
    id_column: str | None = None
    name_columns: tuple[str, ...] = ()
    only: tuple[str, ...] = ()
    prune: bool = False

    def read(self) -> Roster | None:
        """None where the build is for the same people as the last one."""
        if self.roster is not None and self.variants is not None:
            raise InputError("--roster and --variants cannot go together.", "Give one of them.")
        if self.only and self.prune:
            raise InputError("--only leaves everyone else as they are.", "Use --prune in a full build.")
        if self.roster is not None:
            return read_roster(self.roster, self.id_column, self.name_columns)
        if self.id_column or self.name_columns:
            raise InputError("--id-column and --name-column describe a roster.", "Add --roster FILE.")
        if self.variants is None:
            return None
        count = within(1, MOST_VARIANTS, self.variants, "variants")
        return Roster(tuple(Student(str(number)) for number in range(1, count + 1)))


@dataclass(frozen=True)
class Enrolment:
    records: tuple[Record, ...]  # everyone in the next manifest, in its order; newcomers have no problems yet
    to_build: tuple[Record, ...]
    respelt: dict[str, list[Change]]  # those whose id has changed its form, and with it their numbers
    notes: tuple[str, ...]
    warnings: tuple[str, ...]


def enrol(audience: Audience, roster: Roster | None, issued: Sequence[Record]) -> Enrolment:
    if roster is None:
        listed = [record for record in issued if record.is_listed]
        if not listed:
            remedy = "Add --roster FILE for a class, or --variants N for numbered sheets."
            raise InputError("Whom are the sheets for?", remedy)
    else:
        listed = _records(roster.students, issued, is_numbered=audience.variants is not None)
    known, ids = {record.id for record in issued}, {record.id for record in listed}
    absent = [record for record in issued if record.id not in ids]
    to_build = _chosen(listed, audience.only) if audience.only else listed
    newcomers = [record for record in to_build if record.id not in known]
    notes, warnings = (list(roster.notes), list(roster.warnings)) if roster else ([], [])
    if audience.only:
        records = [*issued, *newcomers]
    else:
        records = listed + ([] if audience.prune else [replace(record, is_listed=False) for record in absent])
        notes += _about_the_absent(absent, audience.prune)
    leaving = [record for record in absent if record.is_listed]
    warnings += _about_new_ids(leaving, newcomers)
    return Enrolment(
        tuple(records), tuple(to_build), _respelt(leaving, newcomers), tuple(notes), tuple(warnings)
    )


def label(record: Record) -> str:
    """How a message names someone."""
    if record.is_numbered:
        return f"variant {record.id}"
    return f"{record.id} ({record.name})" if record.name else record.id


def file_stem(student_id: str, taken: set[str]) -> str:
    """The id itself, if every file system keeps it apart from those `taken`, which are in lower case."""
    is_safe = _SAFE_STEM.fullmatch(student_id) and not _WINDOWS_DEVICE.fullmatch(student_id)
    if is_safe and student_id.lower() not in taken:
        return student_id
    letters = unicodedata.normalize("NFKD", student_id).encode("ascii", "ignore").decode()
    stem = "-".join(re.findall(r"[A-Za-z0-9]+", letters))[:32].rstrip("-") or "id"
    stem += "-" + hashlib.sha256(student_id.encode()).hexdigest()[:8]
    while stem.lower() in taken:
        stem += "x"
    return stem


def _records(students: Sequence[Student], issued: Sequence[Record], is_numbered: bool) -> list[Record]:
    records = {record.id: record for record in issued}
    taken = {record.stem.lower() for record in issued}
    # In order of id, so that the roster's order never decides who keeps the plain file name.
    for student_id in sorted({student.id for student in students} - records.keys()):
        records[student_id] = Record(student_id, "", file_stem(student_id, taken))
        taken.add(records[student_id].stem.lower())
    return [
        replace(records[student.id], name=student.name, is_numbered=is_numbered, is_listed=True)
        for student in students
    ]


def _chosen(listed: Sequence[Record], only: Sequence[str]) -> list[Record]:
    ids = [record.id for record in listed]
    for wanted in only:
        if wanted not in ids:
            near = next((id for id in ids if bare(id) == bare(wanted)), None) or nearest(wanted, ids)
            remedy = f"Did you mean {near}?" if near else f"The ids are {some_of(ids)}."
            raise InputError(f"Nobody in this class has the id {quoted(wanted)}.", remedy, Location("--only"))
    return [record for record in listed if record.id in only]


def _about_the_absent(absent: Sequence[Record], prune: bool) -> Iterator[str]:
    if absent:
        fate = "were removed" if prune else "stay, though not in print.pdf; --prune removes them"
        yield f"No longer listed: {some_of([label(record) for record in absent])}. Their sheets {fate}."


def _respelt(leaving: Sequence[Record], newcomers: Sequence[Record]) -> dict[str, list[Change]]:
    """Saving a roster from a spreadsheet turns 0041207 into 41207, who would get other numbers."""
    new_ids = {bare(record.id): record.id for record in newcomers}
    reason = "the roster now spells the id differently, as when a spreadsheet drops leading zeros"
    return {
        label(record): [(reason, f"it is now {new_ids[bare(record.id)]}")]
        for record in leaving
        if bare(record.id) in new_ids
    }


def _about_new_ids(leaving: Sequence[Record], newcomers: Sequence[Record]) -> Iterator[str]:
    names = {record.name for record in leaving if record.name}
    if namesakes := [label(record) for record in newcomers if record.name in names]:
        yield (
            f"New ids, and so new numbers, under names that already had sheets: {some_of(namesakes)}. "
            "If these are the same people, use --id-column to take the ids from the same column as before."
        )
