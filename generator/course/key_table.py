"""The grader's key as a document: for each problem, a table with a row for each student."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from generator.bank.problem import Problem
from generator.course.manifest import IssuedProblem, Record
from generator.markup.document import Block, Heading, Inlines, Math, Paragraph, Styled, Table, Text
from generator.sheets.notation import Lettering
from generator.templating import Templates

_MOST_CHARACTERS = 150  # across a landscape page in small type
_CELL_PADDING = 2
_WIDEST_TEXT = 24  # longer text wraps

Rows = Sequence[tuple[Record, IssuedProblem]]


@dataclass(frozen=True)
class _Column:
    symbol: Inlines
    unit: str
    cells: Sequence[str]
    align: Literal["left", "right"] = "right"
    is_answer: bool = False

    @property
    def header(self) -> Inlines:
        return (*self.symbol, Text(f" [{self.unit}]")) if self.unit else self.symbol

    @property
    def width(self) -> int:
        header = 2 * len(self.symbol) + len(self.unit) + 3
        return min(max(header, *map(len, self.cells)), _WIDEST_TEXT) + _CELL_PADDING

    def cell(self, row: int) -> Inlines:
        text = (Text(self.cells[row]),)
        return (Styled("strong", text),) if self.is_answer else text


def key_blocks(
    records: Sequence[Record], problems: Mapping[str, Problem], templates: Templates
) -> Iterator[Block]:
    """The numbers come from the records alone, so that the key is always that of the sheets issued."""
    groups: dict[tuple[object, ...], list[tuple[Record, IssuedProblem]]] = defaultdict(list)
    for record in records:
        for issued in record.problems:
            groups[_shape(issued)].append((record, issued))
    for rows in sorted(
        groups.values(), key=lambda rows: (min(issued.number for _, issued in rows), rows[0][1].id)
    ):
        yield from _problem_blocks(rows, problems.get(rows[0][1].id), templates)


def _shape(issued: IssuedProblem) -> tuple[object, ...]:
    """A sheet from before a problem was edited may have other columns, and then gets a table of its own."""
    givens = [(name, given.unit) for name, given in issued.given.items()]
    answers = [(name, answer.letter, answer.unit) for name, answer in issued.answers.items()]
    return (issued.id, *issued.labels, *givens, *answers)


def _problem_blocks(rows: Rows, problem: Problem | None, templates: Templates) -> Iterator[Block]:
    numbers = sorted({issued.number for _, issued in rows})
    title = problem.title if problem else rows[0][1].id
    yield Heading(1, (Text(templates.say("course.key_problem", numbers=numbers, title=title)),))
    symbols = _symbols(problem, templates.notation)
    givens = list(_given_columns(rows, symbols))
    varying = [column for column in givens if len(set(column.cells)) > 1]
    fixed = [column for column in givens if len(set(column.cells)) == 1]
    unmarked = [part.letter for part in problem.parts if part.quantity is None] if problem else []
    if fixed or unmarked:
        yield Paragraph(tuple(_preamble(fixed, unmarked, templates)), leads_in=True)
    yield from _tables(_who(rows, templates), list(_answer_columns(rows, symbols)), varying)


def _preamble(fixed: Sequence[_Column], unmarked: Sequence[str], templates: Templates) -> Inlines:
    text: Inlines = (Text(templates.say("course.key_fixed") + " "),) if fixed else ()
    for column in fixed:
        amount = f"{column.cells[0]}\xa0{column.unit}".rstrip("\xa0")
        text += (*column.symbol, Text(f"\xa0=\xa0{amount}{'.' if column is fixed[-1] else ','} "))
    return (*text, Text(templates.say("course.key_unmarked", letters=unmarked))) if unmarked else text


def _symbols(problem: Problem | None, notation: str) -> dict[str, Inlines]:
    if problem is None:
        return {}
    quantities = {given.name: given.quantity for given in problem.givens}
    quantities |= {
        part.name: part.quantity for part in problem.parts if part.quantity and part.has_own_symbol
    }
    lettering = Lettering(notation, problem)
    return {name: (Math(lettering.of(quantity)),) for name, quantity in quantities.items()}


def _who(rows: Rows, templates: Templates) -> list[_Column]:
    def column(heading: str, cells: list[str]) -> _Column:
        return _Column((Text(templates.say(f"course.{heading}")),), "", cells, "left")

    records = [record for record, _ in rows]
    ids = [
        record.id if record.is_listed else templates.say("course.key_left", id=record.id)
        for record in records
    ]
    columns = [
        column("variant" if all(record.is_numbered for record in records) else "student_id", ids),
        column("name", [record.name for record in records]),
    ]
    return [column for column in columns if any(column.cells)]


def _given_columns(rows: Rows, symbols: Mapping[str, Inlines]) -> Iterator[_Column]:
    first = rows[0][1]
    for name in first.labels:
        yield _Column((Text(name),), "", [issued.labels[name] for _, issued in rows], "left")
    for name, given in first.given.items():
        cells = [_number(issued.given[name].value) for _, issued in rows]
        yield _Column(symbols.get(name, (Text(name),)), given.unit, cells)


def _answer_columns(rows: Rows, symbols: Mapping[str, Inlines]) -> Iterator[_Column]:
    """Each answer beside its tolerance."""
    for name, first in rows[0][1].answers.items():
        answers = [issued.answers[name] for _, issued in rows]
        symbol = (
            (Text(f"({first.letter}) "), *symbols[name]) if name in symbols else (Text(f"({first.letter})"),)
        )
        yield _Column(symbol, first.unit, [_minus(answer.shown) for answer in answers], is_answer=True)
        yield _Column((Text("±"),), "", [_number(answer.tolerance) for answer in answers], "left")


def _tables(who: list[_Column], answers: list[_Column], givens: list[_Column]) -> list[Table]:
    """The givens follow in a table of their own if they do not fit beside the answers."""
    fits = sum(column.width for column in (*who, *answers, *givens)) <= _MOST_CHARACTERS
    return [
        _table(who + columns) for columns in ([answers + givens] if fits else [answers, givens]) if columns
    ]


def _table(columns: Sequence[_Column]) -> Table:
    return Table(
        header=tuple(column.header for column in columns),
        rows=tuple(tuple(column.cell(row) for column in columns) for row in range(len(columns[0].cells))),
        align=tuple(column.align for column in columns),
        compact=True,
    )


def _number(value: float) -> str:
    """Written out, unless that takes a run of zeros too long to count at a glance."""
    number = Decimal(f"{value:.12g}").normalize()
    return _minus(f"{number:f}" if -6 <= number.adjusted() < 6 else f"{number:e}".replace("+", ""))


def _minus(number: str) -> str:
    return number.replace("-", "−")
