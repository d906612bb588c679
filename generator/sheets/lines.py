"""Each kind of line in a step, as blocks of a document."""

import math
from collections.abc import Iterator
from decimal import Decimal

from sympy import Expr, cos, sin, tan

from generator.bank.models import TEMPERATURE_VARIABLE
from generator.bank.problem import Part
from generator.figures.network import network
from generator.markup.document import Block, Equation, Inlines, ItemList, Math, Paragraph, Table
from generator.markup.markdown import read_inlines
from generator.markup.math import width_em
from generator.sheets.graphs import graph_figure
from generator.sheets.numerals import amount, in_column
from generator.sheets.writer import Writer
from generator.solver.evaluation import series_terms
from generator.solver.notation import Series
from generator.solver.steps import (
    Bullets,
    Calculation,
    Graph,
    Iteration,
    Line,
    Network,
    NumericProfile,
    Relation,
    Row,
    System,
    UnitOf,
)
from generator.variants.precision import names_in
from generator.variants.rounding import answer_place, rounded
from generator.variants.trials import trial_rows

_MOST_TERMS = 8
_ROOM_FOR_THE_CHAIN = 17  # em


def line_blocks(writer: Writer, line: Line, stem: str) -> Iterator[Block]:
    match line:
        case Relation():
            yield Equation(writer.relation(line))
        case Row():
            yield Equation(r", \qquad ".join(map(writer.relation, line.relations)))
        case System():
            rows = r" \\[4pt] ".join(writer.relation(relation, aligned=True) for relation in line.relations)
            yield Equation(rf"\boxed{{\begin{{aligned}} {rows} \end{{aligned}}}}")
        case Calculation():
            yield from _calculation(writer, line)
        case Iteration():
            yield from _iteration(writer, line)
        case NumericProfile():
            yield from _profile(writer, line)
        case Bullets():
            yield ItemList(
                "number", tuple((Paragraph(read_inlines(writer.markdown(p))),) for p in line.phrases)
            )
        case Network():
            nodes, links = (
                [*map(writer.symbols, line.nodes)],
                [[*map(writer.symbols, link)] for link in line.links],
            )
            yield network(nodes, links, writer.symbols(line.flow), writer.templates, f"{stem}-network")
        case Graph():
            yield graph_figure(writer, line, f"{stem}-plot")


def _calculation(writer: Writer, line: Calculation) -> Iterator[Block]:
    formula = line.formula
    sides = [writer.symbols(side) for side in (line.symbol, *line.via, formula) if side is not None]
    if isinstance(formula, Series):
        yield Equation(" = ".join(dict.fromkeys(sides)), leads_in=True)
        yield from _series(writer, line, formula)
        return
    result = writer.working_value(line.symbol)
    if formula is not None and formula.free_symbols and not formula.is_Symbol and not (-formula).is_Symbol:
        sides.append(writer.with_numbers(formula))
    sides = [side for side in dict.fromkeys(sides) if side not in (result, "0")]
    yield Equation(" = ".join(sides) + _ending(writer, line, result))


def _ending(writer: Writer, line: Calculation, result: str) -> str:
    """The result in working units, and then in the author's unit or to the answer's precision."""
    name = line.symbol.name
    part: Part | None = line.answer
    unit = (part.unit or writer.numbers.unit(name)) if part else writer.problem.derived_unit(line.symbol)
    if unit is None:
        return f" = {result}"
    figures = next((answer.figures for answer in writer.variant.answers if answer.part == part), None)
    final = amount(*writer.numbers.stated(name, unit, figures))
    shown = rf"\boxed{{{final}}}" if part else final
    same_unit = unit == writer.numbers.unit(name)
    if final == result or (same_unit and line.formula is None):
        return f" = {shown}"
    if same_unit:
        return rf" = {result} \approx {shown}" if part else f" = {result}"
    return f" = {result} = {shown}"


def _series(writer: Writer, line: Calculation, series: Series) -> Iterator[Block]:
    """A row for each term that shows in the printed sum, which is then added up."""
    place = writer.numbers.place(line.symbol.name) - 1
    terms = list(series_terms(series, writer.numbers.typed_in(names_in(series.free_symbols))))
    count = (
        max((index for index, term in enumerate(terms, 1) if abs(term[2]) >= 10.0**place / 2), default=0) + 1
    )
    digits = min(max(4, -place), 8)
    rows, addends = [], []
    for index, (root, coefficient, term) in enumerate(terms[: min(count, _MOST_TERMS)], 1):
        addends.append(rounded(term, place))
        cells = (Decimal(index), rounded(root, -digits), rounded(coefficient, -digits), addends[-1])
        rows.append(tuple(map(_cell, cells)))
    if count > _MOST_TERMS:
        addends.append(rounded(sum(term for _, _, term in terms[_MOST_TERMS:]), place))
        rows.append(
            (
                writer.sentence("common.later_terms", first=_MOST_TERMS + 1, last=count),
                (),
                (),
                _cell(addends[-1]),
            )
        )
    header = (
        (Math("n"),),
        *((Math(writer.symbols(symbol)),) for symbol in series.args[:2]),
        writer.sentence("common.term"),
    )
    yield Table(header, tuple(rows), ("center", "right", "right", "right"))
    addends = [addend for addend in addends if addend]
    total = "".join(
        f" {'-' if addend < 0 else '+'} {in_column(abs(addend))}" for addend in addends
    ).removeprefix(" +")
    yield Paragraph(writer.sentence("common.add_terms"), leads_in=True)
    sides = [writer.symbols(line.symbol), *([total.strip()] if len(addends) > 1 else [])]
    yield Equation(" = ".join(sides) + _ending(writer, line, writer.working_value(line.symbol)))


def _iteration(writer: Writer, line: Iteration) -> Iterator[Block]:
    numbers, symbol = writer.numbers, line.symbol
    if line.chain or line.left.has(Series) or line.right.has(Series):
        sides = [writer.symbols(line.left), writer.symbols(line.right)]
    else:
        sides = [writer.with_numbers(side, kept=symbol) for side in (line.left, line.right)]
    yield Equation(" = ".join(sides), leads_in=True)
    place, quantities = numbers.place(symbol.name), writer.derivation.quantities
    rows = trial_rows(line, numbers.typed_in(names_in(line.inputs)), place, quantities[symbol].is_point)
    columns = [link.symbol for link in line.chain]
    while (
        sum(max(width_em(_heading(writer, each)[0].latex), 4) + 2 for each in columns) > _ROOM_FOR_THE_CHAIN
    ):
        columns.pop(0)
    # One digit finer than the residual can resolve, so that every secant step can be repeated from the table.
    slope = abs((rows[1].residual - rows[0].residual) / float(rows[1].trial - rows[0].trial))
    residual_place = min(math.floor(math.log10(slope)) + place - 1, 0 if slope * 10.0**place < 1e4 else 99)
    body = []
    for index, row in enumerate(rows, 1):
        chained = (_chain_value(row.values[each.name], writer.numbers.figures + 1) for each in columns)
        body.append(
            tuple(map(_cell, (Decimal(index), row.trial, *chained, rounded(row.residual, residual_place))))
        )
    header = (
        writer.sentence("common.trial"),
        *(_heading(writer, each) for each in (symbol, *columns)),
        writer.sentence("common.residual"),
    )
    yield Table(header, tuple(body), tuple("right" if column else "center" for column in range(len(header))))


def _chain_value(value: float, figures: int) -> Decimal:
    return rounded(value, min(answer_place(value, figures, False), 0 if abs(value) < 1e6 else 99))


def _profile(writer: Writer, line: NumericProfile) -> Iterator[Block]:
    name, collapsed = writer.symbols(line.name), writer.with_numbers(line.collapsed, units=False)
    yield Equation(f"{name} = {writer.with_numbers(line.formula)}")
    units = {"temperature_unit": UnitOf(TEMPERATURE_VARIABLE), "variable_unit": UnitOf(line.variable)}
    sentence = writer.sentence(
        "common.profile_units",
        temperature=line.name.args[0],
        variable=line.variable,
        angles=line.collapsed.has(sin, cos, tan),
        **units,
    )
    yield Paragraph(sentence, leads_in=True)
    yield Equation(rf"\boxed{{{name} = {collapsed}}}")


def _heading(writer: Writer, symbol: Expr) -> tuple[Math]:
    unit = writer.numbers.unit(symbol.name).latex
    return (Math(writer.symbols(symbol, inline=True) + (rf"\ ({unit})" if unit else "")),)


def _cell(number: Decimal) -> Inlines:
    return (Math(in_column(number)),)
