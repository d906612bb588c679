"""One problem, solved once and written as one document."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

from generator.course.choices import BINARY_FORMATS, PAPERS, SOLVE_FORMATS, Paper, one_of, significant_figures
from generator.errors import InputError, Location
from generator.formats.names import ENGINES
from generator.loading import load_problem
from generator.markup.document import Document
from generator.results import Answer, Sheet, Solution, Value
from generator.sheets.compose import solution_blocks, step_records
from generator.templating import Templates
from generator.variants.exercise import Exercise
from generator.variants.variant import Variant

_OTHER_EXTENSIONS = {"markdown": "md", "txt": "md", "htm": "html"}


@dataclass(frozen=True)
class Target:
    path: Path | None
    format: str
    paper: Paper
    engine: str

    @classmethod
    def choose(cls, source: Path, path: Path | None, format: str | None, paper: str, engine: str) -> "Target":
        """Settle where the document goes before any time is spent on solving."""
        format = one_of(SOLVE_FORMATS, format or _format_of(path), "format")
        if path is None and format in BINARY_FORMATS:
            path = Path(f"{source.stem}.{format}")
        if path is not None:
            _check_destination(path, source, format)
        return cls(path, format, one_of(PAPERS, paper, "paper"), one_of(ENGINES, engine, "engine"))


def solve(
    source: Path, seed: str | int | None, student: str | int, settings: Sequence[str], figures: int | None
) -> Variant:
    if seed is None and student != "":
        raise InputError("A student's numbers depend on a seed.", "Add --seed with the assignment's seed.")
    exercise = Exercise(load_problem(source), significant_figures(figures))
    return exercise.variant(None if seed is None else str(seed), str(student), settings)


def givens_of(variant: Variant) -> dict[str, Value]:
    values = variant.draw.values
    known = (given for given in variant.problem.givens if given.name in values)
    return {given.name: Value(float(values[given.name]), given.unit.text) for given in known}


def solution_of(variant: Variant, templates: Templates) -> Solution:
    problem = variant.problem
    return Solution(
        problem=problem.id,
        title=problem.title,
        given=givens_of(variant),
        labels=dict(variant.draw.labels),
        answers={
            answer.part.name: Answer(answer.value, answer.unit.text, answer.shown)
            for answer in variant.answers
        },
        steps=tuple(step_records(variant, templates)),
        cautions=variant.cautions,
        warnings=(*problem.warnings, *templates.warnings),
    )


def write(variant: Variant, target: Target, templates: Templates) -> Sheet:
    if target.format == "json":
        solution = solution_of(variant, templates)
        record = json.dumps(asdict(solution), indent=2, ensure_ascii=False)
        sheet = Sheet(f"{record}\n".encode(), target.path, variant.cautions, solution.warnings)
    else:
        sheet = _typeset(variant, target, templates)
    if target.path is not None:
        target.path.parent.mkdir(parents=True, exist_ok=True)
        target.path.write_bytes(sheet.data)
    return sheet


def _typeset(variant: Variant, target: Target, templates: Templates) -> Sheet:
    """Also writes the figures that the document links to. With no folder for them, it describes them."""
    from generator.formats.render import render  # JSON needs no typesetter

    blocks = tuple(solution_blocks(variant, templates))
    document = Document(templates.say("course.lone_solution"), blocks, paper=target.paper, may_tighten=True)
    path = target.path
    stem = path.stem if path else variant.problem.id
    rendered = render(
        document, target.format, templates, stem=stem, engine=target.engine, side_files=bool(path)
    )
    for name, data in rendered.side_files.items():
        figure = (path or Path()).parent / name
        figure.parent.mkdir(parents=True, exist_ok=True)
        figure.write_bytes(data)
    warnings = (*variant.problem.warnings, *templates.warnings, *rendered.warnings)
    return Sheet(rendered.data, path, variant.cautions, warnings)


def _format_of(path: Path | None) -> str:
    if path is None:
        return "md"
    format = _named_format(path)
    if format not in SOLVE_FORMATS:
        remedy = f"End it with one of .{', .'.join(SOLVE_FORMATS)}, or add --format."
        raise InputError("The file's name does not say which format to write.", remedy, Location(str(path)))
    return format


def _named_format(path: Path) -> str:
    extension = path.suffix.lower().removeprefix(".")
    return _OTHER_EXTENSIONS.get(extension, extension)


def _check_destination(path: Path, source: Path, format: str) -> None:
    where = Location(str(path))
    if path.exists() and path.samefile(source):
        raise InputError("This is the problem file itself.", "Write the solution to another file.", where)
    named = _named_format(path)
    if named != format and named in SOLVE_FORMATS and {named, format} & set(BINARY_FORMATS):
        cause = f"A {path.suffix} file that holds {format} would not open."
        raise InputError(cause, f"End its name with .{format}, or leave out --format.", where)
