"""Makes one student's record and documents. Each process of a build has one workshop."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from generator.bank.problem import Problem
from generator.command_line import command_line
from generator.course.assignment import Assignment
from generator.course.changes import Change, changes
from generator.course.headings import class_document, student_details, student_label
from generator.course.manifest import Files, IssuedAnswer, IssuedProblem, Record
from generator.course.outputs import Outputs
from generator.course.single import givens_of
from generator.course.staging import Stage
from generator.errors import HwgenError, Location
from generator.formats.render import render
from generator.loading import load_problem
from generator.markup.document import Block, Document
from generator.publish.paper import Item
from generator.sheets.compose import question_blocks, solution_blocks
from generator.templating import Templates, templates_for
from generator.variants.exercise import Exercise
from generator.variants.points import part_points, total_points
from generator.variants.tolerance import tolerance_of


@dataclass(frozen=True)
class Built:
    record: Record
    changes: Sequence[Change] = ()
    cautions: Sequence[str] = ()
    warnings: Sequence[str] = ()
    about_inputs: Sequence[str] = ()  # warnings that hold for the whole class


class _AssignedProblem(NamedTuple):
    """One of a student's problems, with the file that it comes from."""

    item: Item
    path: Path
    answer_space: float


@dataclass(frozen=True)
class Workshop:
    assignment: Assignment
    outputs: Outputs
    stage: Stage

    def __reduce__(self) -> tuple[object, ...]:
        """Derivations do not pickle, so a spawned worker makes its own."""
        return Workshop, (self.assignment, self.outputs, self.stage)

    @property
    def templates(self) -> Templates:
        return templates_for(self.outputs.templates, self.assignment.notation)

    @cached_property
    def problems(self) -> dict[str, Problem]:
        return {path.stem: load_problem(path) for path in self.assignment.problems}

    @cached_property
    def _exercises(self) -> dict[str, Exercise]:
        figures, tolerance = self.assignment.figures, self.assignment.tolerance
        return {id: Exercise(problem, figures, tolerance) for id, problem in self.problems.items()}

    def warm_caches(self, student: str) -> None:
        """Derive and word every problem once, so that workers forked afterwards need not."""
        for path in self.assignment.problems:
            with self._with_command_to_reproduce(path, student):
                variant = self._exercises[path.stem].variant(self.assignment.seed, student)
                if self.outputs.documents:
                    solution_blocks(variant, self.templates)

    def input_warnings(self) -> list[str]:
        about_problems = (warning for problem in self.problems.values() for warning in problem.warnings)
        return [*self.assignment.warnings, *about_problems, *self.templates.warnings]

    def items(self, student: str) -> list[Item]:
        return [each.item for each in self._assigned_problems(student)]

    def build(self, record: Record, redraw: bool) -> Built:
        assigned = list(self._assigned_problems(record.id))
        items = [each.item for each in assigned]
        rebuilt = replace(record, seed=self.assignment.seed, problems=tuple(map(_issued, items)))
        if not redraw and (changed := changes(record, rebuilt)):
            return Built(record, changed)
        files: Files = {format: {} for format in self.outputs.documents}
        warnings: list[str] = []
        for folder, document in self._documents(record, assigned) if files else ():
            for format, hashes in files.items():
                hashes |= self.write(document, format, f"{folder}/", record.stem, warnings)
        cautions = [f"{item.variant.problem.id}: {text}" for item in items for text in item.variant.cautions]
        return Built(replace(rebuilt, files=files), (), cautions, warnings, self.input_warnings())

    def write(
        self, document: Document, format: str, folder: str, stem: str, warnings: list[str]
    ) -> dict[str, str]:
        """Stage a document with its figures, and return their hashes."""
        rendered = render(document, format, self.templates, stem=stem, engine=self.outputs.engine)
        warnings += rendered.warnings
        files = {f"{stem}.{format}": rendered.data, **rendered.side_files}
        return self.stage.write({folder + name: data for name, data in files.items()})

    def _assigned_problems(self, student: str) -> Iterator[_AssignedProblem]:
        seed = self.assignment.seed
        assigned = [(pool, path) for pool in self.assignment.pools for path in pool.dealt_to(student, seed)]
        for number, (pool, path) in enumerate(assigned, start=1):
            with self._with_command_to_reproduce(path, student):
                variant = self._exercises[path.stem].variant(seed, student)
            share = self.assignment.tolerance
            tolerances = {answer.part.name: tolerance_of(answer, share) for answer in variant.answers}
            item = Item(variant, number, total_points(variant.problem, pool.points), tolerances)
            yield _AssignedProblem(item, path, pool.answer_space)

    @contextmanager
    def _with_command_to_reproduce(self, path: Path, student: str) -> Iterator[None]:
        """A failure may come from one student's numbers alone, so it says how to get them again."""
        try:
            yield
        except HwgenError as error:
            command = command_line(
                ["hwgen", "solve", str(path), "--seed", self.assignment.seed, "--student", student]
            )
            remedy = f"{error.remedy}\nTo see it again: {command}".strip()
            raise type(error)(error.cause, remedy, error.where or Location(str(path))) from None

    def _documents(
        self, record: Record, assigned: Sequence[_AssignedProblem]
    ) -> Iterator[tuple[str, Document]]:
        templates = self.templates
        questions: list[Block] = []
        solutions: list[Block] = []
        for item, path, space in assigned:
            variant, number, points = item.variant, item.number, item.points
            with self._with_command_to_reproduce(path, record.id):
                questions += question_blocks(
                    variant, templates, number=number, points=points, answer_space=space
                )
                solutions += solution_blocks(variant, templates, number=number, points=points)
        # A total that left out a problem without points would mislead.
        problem_points = [each.item.points for each in assigned]
        total = None if None in problem_points else sum(filter(None, problem_points))
        who = student_label(record, templates)
        for folder, kind, blocks in (("sheets", "sheet", questions), ("solutions", "solutions", solutions)):
            details = student_details(record, total, kind == "sheet", templates)
            yield folder, class_document(self.assignment, kind, blocks, templates, who, details)


def _issued(item: Item) -> IssuedProblem:
    variant = item.variant
    points = part_points(variant.problem, item.points)
    answers = {
        answer.part.name: IssuedAnswer(
            answer.part.letter,
            float(f"{answer.value:.12g}") + 0.0,  # the digits beyond differ between machines; no -0
            answer.unit.text,
            answer.shown,
            item.tolerances[answer.part.name],
            points.get(answer.part.name),
        )
        for answer in variant.answers
    }
    return IssuedProblem(
        variant.problem.id, item.number, givens_of(variant), dict(variant.draw.labels), answers
    )
