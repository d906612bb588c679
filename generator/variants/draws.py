"""Chooses a problem's numbers.

Each given is drawn from a hash of its own name, so nothing else in the file or the class can change it.
Numbers already issued to students depend on that hash, so it must never change.
"""

import hashlib
import math
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import count, product

from generator.bank.givens import value_in
from generator.bank.limits import check_value
from generator.bank.problem import Given, GivenTable, Problem, TableRow
from generator.bank.ranges import ends_of
from generator.errors import InputError, Location
from generator.pasted import as_seen
from generator.spelling import quoted, suggestion
from generator.variants.variant import Draw

_SET = Location("--set")

# A given's value or a table's row, by the name of the given or the table.
_Picks = Mapping[str, Decimal | TableRow]


def stable_index(count: int, *keys: str) -> int:
    """A number below `count` that depends on the keys alone, on any platform."""
    digest = hashlib.sha256()
    for key in keys:
        # macOS decomposes the accents in file names, and so in problem ids.
        data = unicodedata.normalize("NFC", key).encode("utf-8", "surrogatepass")
        digest.update(b"%d:%b" % (len(data), data))
    return int.from_bytes(digest.digest(), "big") % count


def default_draw(problem: Problem) -> Draw:
    return _draw(problem, {})


def seeded_draw(problem: Problem, seed: str, student: str, attempt: int) -> Draw:
    picks = {
        name: options[stable_index(len(options), seed, student, problem.id, name, str(attempt))]
        for name, options in _options(problem).items()
    }
    return _draw(problem, picks)


def corner_draws(problem: Problem, most: int) -> list[Draw]:
    """Every given at an end of its range, with every row of each table; a spread of them if over `most`."""
    ends: dict[str, Sequence[Decimal | TableRow]] = {
        given.name: ends_of(given.choices) for given in problem.givens if given.choices
    }
    ends |= {table.name: table.rows for table in problem.tables}
    sizes = [len(options) for options in ends.values()]
    corners = list(product(*map(range, sizes))) if math.prod(sizes) <= most else _spread(sizes, most)
    return [
        _draw(problem, {name: ends[name][index] for name, index in zip(ends, corner, strict=True)})
        for corner in corners
    ]


def count_draws(problem: Problem) -> int:
    """How many different draws there are, before `require` rejects any."""
    return math.prod(len(options) for options in _options(problem).values())


def overridden(problem: Problem, draw: Draw, settings: Sequence[str]) -> Draw:
    """`draw` with settings like 'k=3 W/m·K' or 'material=brass'. A given that is set outranks its table."""
    tables = {table.name: table for table in problem.tables}
    givens = {
        given.name: given for given in problem.givens if given.role == "known" and not given.is_conversion
    }
    values, labels, set_alone = dict(draw.values), dict(draw.labels), {}
    for setting in settings:
        name, _, text = (piece.strip() for piece in as_seen(setting).partition("="))
        if not text:
            raise InputError(f"{quoted(setting)} sets nothing.", "Write it like 'k=3 W/m·K'.", _SET)
        if name in tables:
            row = _row(tables[name], text)
            values |= row.values
            labels[name] = row.label
        elif name in givens:
            set_alone[name] = _value(problem, givens[name], text)
        else:
            cause = f"{quoted(name)} is not a given with a value in '{problem.id}'."
            raise InputError(cause, suggestion(name, [*givens, *tables]), _SET)
    return Draw(values | set_alone, labels)


def _options(problem: Problem) -> dict[str, Sequence[Decimal | TableRow]]:
    return {
        **{given.name: given.choices for given in problem.givens if given.choices},
        **{table.name: table.rows for table in problem.tables},
    }


def _draw(problem: Problem, picks: _Picks) -> Draw:
    values = {given.name: given.default for given in problem.givens if given.default is not None}
    labels = {table.name: table.rows[0].label for table in problem.tables}
    for name, pick in picks.items():
        if isinstance(pick, TableRow):
            values |= pick.values
            labels[name] = pick.label
        else:
            values[name] = pick
    return Draw(values, labels)


def _spread(sizes: list[int], most: int) -> list[tuple[int, ...]]:
    corners: dict[tuple[int, ...], None] = {}
    candidates = _corners(sizes)
    while len(corners) < most:
        corners[next(candidates)] = None
    return list(corners)


def _corners(sizes: list[int]) -> Iterator[tuple[int, ...]]:
    yield tuple(0 for _ in sizes)
    yield tuple(size - 1 for size in sizes)
    for number in count():
        yield tuple(stable_index(size, str(number), str(axis)) for axis, size in enumerate(sizes))


def _row(table: GivenTable, label: str) -> TableRow:
    exact = [row for row in table.rows if row.label == label]
    if rows := exact or [row for row in table.rows if row.label.casefold() == label.casefold()]:
        return rows[0]
    cause = f"The table '{table.name}' has no row {quoted(label)}."
    raise InputError(cause, suggestion(label, [row.label for row in table.rows]), _SET)


def _value(problem: Problem, given: Given, text: str) -> Decimal:
    value = value_in(given.unit, text, _SET, is_point=given.quantity.is_point)
    check_value(given, value, problem.bounds, _SET)
    return value
