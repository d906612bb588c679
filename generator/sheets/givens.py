"""The table of givens, with each conversion to the working units."""

from collections.abc import Iterator

from generator.bank.problem import Given
from generator.markup.document import Block, Inlines, Math, Paragraph, Table
from generator.markup.markdown import escape
from generator.sheets.writer import Writer
from generator.solver.steps import MeaningOf, say


def given_blocks(writer: Writer) -> Iterator[Block]:
    problem = writer.problem
    known = [given for given in problem.givens if given.role == "known" and not given.is_conversion]
    known = [given for given in known if not given.is_literal or _is_converted(writer, given)]
    if not known:
        return
    symbols = [given.quantity.symbol for given in known]
    values = [_value(writer, given) for given in known]
    for symbol in writer.derivation.constants:
        symbols.append(symbol)
        values.append((Math(f"{writer.symbols(symbol)} = {writer.working_value(symbol)}"),))
    meanings = (writer.sentence("sheet.given_meaning", meaning=MeaningOf(symbol)) for symbol in symbols)
    entries = list(dict.fromkeys(zip(meanings, values, strict=True)))  # the author may have listed σ too
    header = (writer.sentence("sheet.quantity"), writer.sentence("sheet.value"))
    yield Table(header, tuple(entries), ("left", "left"), compact=len(entries) > 14, is_list=True)
    notes = [
        say("sheet.table_source", row=escape(writer.variant.draw.labels[t.name]), source=escape(t.source))
        for t in problem.tables
        if t.source
    ]
    scales = {(g.unit.text, writer.numbers.unit(g.name).text) for g in known if g.quantity.is_point}
    notes += [
        say("sheet.scale", given=given, worked=worked) for given, worked in sorted(scales) if given != worked
    ]
    if notes:
        yield Paragraph(writer.sentence("sheet.notes", notes=tuple(notes)))


def _value(writer: Writer, given: Given) -> Inlines:
    symbol = given.quantity.symbol
    sides = [
        writer.symbols(symbol),
        writer.stated_value(symbol),
        *([writer.working_value(symbol)] if _is_converted(writer, given) else []),
    ]
    return (Math(" = ".join(dict.fromkeys(sides))),)


def _is_converted(writer: Writer, given: Given) -> bool:
    worked_in = writer.numbers.unit(given.name)
    return (given.unit.scale, given.unit.offset) != (worked_in.scale, worked_in.offset)
