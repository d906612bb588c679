"""The terms of a series, with all that a student would look up for them."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from sympy import Expr, besselj

from generator.algebra.evaluation import Values, compiled
from generator.algebra.layout import Series
from generator.markup.document import Block, Inlines, Math, Paragraph, Table, Text
from generator.sheets.numerals import in_column
from generator.sheets.writer import Writer
from generator.solver.steps import Calculation, Definition, Iteration
from generator.variants.precision import names_in
from generator.variants.rounding import rounded
from generator.variants.trials import trial_rows

_MOST_TERMS = 8
_Term = tuple[float, float, float]  # its root, its coefficient and its value


def terms_table(writer: Writer, line: Calculation, series: Series) -> tuple[Table, list[Decimal]]:
    """A row for each term that shows in the printed sum, and those terms."""
    place = writer.numbers.place(line.symbol.name) - 1
    values = writer.numbers.typed_in(names_in(series.free_symbols))
    terms, functions = list(series.terms(values)), _functions(series)
    count = _count(terms, place)
    rows, addends = [], []
    for index, term in enumerate(terms[: min(count, _MOST_TERMS)], 1):
        if (addend := rounded(term[2], place)) or count == 1:
            addends.append(addend)
            rows.append(_cells(Decimal(index), *_looked_up(series, functions, term, values, place), addend))
    if count > _MOST_TERMS:
        addends.append(rounded(sum(term[2] for term in terms[_MOST_TERMS:]), place))
        later = writer.sentence("common.later_terms", first=_MOST_TERMS + 1, last=count)
        rows.append((later, *[()] * (2 + len(functions)), *_cells(addends[-1])))
    header = (*_header(writer, series, functions), writer.sentence("common.term"))
    return _table(header, rows), [addend for addend in addends if addend]


def trial_terms(writer: Writer, line: Iteration) -> Iterator[Block]:
    """Where a series is summed for each trial: its roots and coefficients, once if no trial changes them."""
    formulas = (line.left, line.right, *(link.formula for link in line.chain if isinstance(link, Definition)))
    series = next((each for formula in formulas for each in formula.atoms(Series)), None)
    if series is None:
        return
    numbers, symbol = writer.numbers, line.symbol
    is_point = writer.derivation.quantities[symbol].is_point
    trials = trial_rows(line, numbers.typed_in(names_in(line.inputs)), numbers.place(symbol.name), is_point)
    sums = [list(series.terms(trial.values)) for trial in trials]
    place = rounded(sum(term[2] for term in sums[-1]), -12).adjusted() - numbers.figures
    needed = max(_count(terms, place) for terms in sums)
    count = min(needed, _MOST_TERMS, *map(len, sums))
    is_fixed = len({terms[0][0] for terms in sums}) == 1
    yield Paragraph(
        writer.sentence("lookups.trial_terms", fixed=is_fixed, more=needed > count and needed),
        leads_in=True,
    )
    place = -numbers.figures - 1
    if is_fixed:
        rows = [
            _cells(Decimal(index), *_looked_up(series, (), term, {}, place))
            for index, term in enumerate(sums[-1][:count], 1)
        ]
        yield _table(_header(writer, series, ()), rows)
    else:
        trial = writer.sentence("common.trial")
        header = ((Math("n"),), *((*trial, Text(f" {number}")) for number in range(1, len(sums) + 1)))
        rows = [(*_cells(Decimal(n + 1)), *(_pair(terms[n], place) for terms in sums)) for n in range(count)]
        yield _table(header, rows, compact=True)
    yield Paragraph(writer.sentence("lookups.trials"), leads_in=True)


def _count(terms: Sequence[_Term], place: int) -> int:
    return max((index for index, term in enumerate(terms, 1) if abs(term[2]) >= 10.0**place / 2), default=1)


def _functions(series: Series) -> list[Expr]:
    """Those that no calculator has a key for."""
    return sorted(series.atoms(besselj), key=lambda each: (not each.args[1].is_Symbol, each.args[0]))


def _looked_up(
    series: Series, functions: Sequence[Expr], term: _Term, values: Values, place: int
) -> list[Decimal]:
    at_root = values | {series.args[0].name: term[0]}
    numbers = (*term[:2], *(compiled(function)(at_root) for function in functions))
    return [rounded(number, max(min(place, -4), -8)) for number in numbers]


def _header(writer: Writer, series: Series, functions: Sequence[Expr]) -> tuple[Inlines, ...]:
    return ((Math("n"),), *((Math(writer.symbols(each)),) for each in (*series.args[:2], *functions)))


def _cells(*numbers: Decimal) -> tuple[Inlines, ...]:
    return tuple((Math(in_column(number)),) for number in numbers)


def _pair(term: _Term, place: int) -> Inlines:
    root, coefficient = _cells(*(rounded(number, place) for number in term[:2]))
    return (*root, Text(", "), *coefficient)


def _table(header: tuple[Inlines, ...], rows: Sequence[tuple[Inlines, ...]], compact: bool = False) -> Table:
    return Table(header, tuple(rows), tuple("right" if n else "center" for n in range(len(header))), compact)
