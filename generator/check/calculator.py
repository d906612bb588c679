"""The calculator rule: typing a printed line gives its printed result, to within one in the last digit."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from generator.bank.dimensions import NUMBER
from generator.check.amounts import Amount
from generator.check.arithmetic import (
    MINUS,
    NotArithmeticError,
    evaluate,
    flattened,
    leading_unit,
    power_of_ten,
)
from generator.check.blemishes import blemishes, raw_floats
from generator.markup import document, tree
from generator.markup.parser import parse
from generator.markup.tree import Row, char_of, kind_of

Chain = list[Row]  # the sides of a = b = c
_PRICE = re.compile(
    r"(?:\\\$|\\text\{[€£]\})(?P<number>[\d.]+(?:\\times10\^\{-?\d+\})?)(?:/\\mathrm\{(?P<per>(?:[^{}]|\{[^{}]*\})*)\})?"
)


@dataclass(frozen=True)
class Audit:
    evaluated: int  # how many sides were worked out and compared with a printed result
    faults: tuple[str, ...]


def audit(lines: Iterable[str], figures: int = 4) -> Audit:
    """A whole number's trailing zeros count as digits up to `figures` significant ones."""
    audits = [audit_line(latex, figures) for latex in lines]
    faults = dict.fromkeys(fault for one in audits for fault in one.faults)
    return Audit(sum(one.evaluated for one in audits), tuple(faults))


@lru_cache(maxsize=4096)
def audit_line(latex: str, figures: int = 4) -> Audit:
    row = parse(_PRICE.sub(_as_number_and_unit, latex).replace(r"\text{¢}", "cent"))
    verdicts = [verdict for chain in chains(row) for verdict in _verdicts(chain, figures)]
    faults = [*raw_floats(latex), *blemishes(row), *filter(None, verdicts)]
    return Audit(len(verdicts), tuple(f"In the printed line ${latex}$, {fault}." for fault in faults))


def formulas(content: Iterable[document.Block | document.Inline]) -> Iterator[str]:
    for item in content:
        match item:
            case document.Equation() | document.Math():
                yield item.latex
            case document.Paragraph() | document.Styled():
                yield from formulas(item.content)
            case document.ItemList():
                yield from formulas(block for blocks in item.items for block in blocks)
            case document.Table():
                yield from formulas(piece for row in item.rows for cell in row for piece in cell)


def chains(row: Row) -> list[Chain]:
    """Each run of equal sides. Any other relation, a comma, a wide gap or words start a new one."""
    found: list[Chain] = [[()]]
    for node in flattened(row):
        if isinstance(node, tree.Grid):
            found += [*chains(_joined(node)), [()]]
        elif char_of(node) in ("=", "≈"):
            found[-1].append(())
        elif kind_of(node) in ("relation", "punctuation") or isinstance(node, tree.Space | tree.Words):
            found.append([()])
        else:
            found[-1][-1] += (node,)
    return [chain for chain in found if len(chain) > 1]


def _joined(grid: tree.Grid) -> Row:
    """One row, in which a line that starts with an operator continues the line above."""
    lines = [flattened(sum(cells, ())) for cells in grid.rows]
    return tuple(
        node
        for line in lines
        for node in (line if line and kind_of(line[0]) in ("relation", "binary") else (tree.QUAD, *line))
    )


def _verdicts(chain: Chain, figures: int) -> Iterator[str | None]:
    """For each all-numeric side with a printed result after it: its fault, or None."""
    results = [_last_digit(side, figures) for side in chain]
    for index, side in enumerate(chain):
        later = next((place for place in range(index + 1, len(chain)) if results[place]), None)
        if later is None:
            return
        if len(side) == 1 and isinstance(side[0], tree.Symbol):
            continue  # a quantity may be called e
        try:
            yield _fault(evaluate(side), evaluate(chain[later]), results[later])
        except NotArithmeticError:
            continue
        except (ArithmeticError, ValueError) as error:
            yield f"a calculator cannot follow: {error}"


def _last_digit(side: Row, figures: int) -> float:
    """The size of one in the last digit of a lone number, with or without a unit. Zero for anything else."""
    side = side[1:] if side and char_of(side[0]) == MINUS else side
    if not side or not isinstance(side[0], tree.Number):
        return 0.0
    digits, power = side[0].digits, power_of_ten(side[1:])
    rest = side[1 if power is None else 3 :]
    if leading_unit(rest)[1] != len(rest):
        return 0.0
    if "." in digits:
        place = int(Decimal(digits).as_tuple().exponent)
    else:
        place = max(len(digits) - max(len(digits.rstrip("0")), figures), 0)
    return 10.0 ** (place + (power or 0))


def _fault(typed: Amount, printed: Amount, last_digit: float) -> str | None:
    if typed.unit and printed.unit and typed.dimension == printed.dimension:
        # A conversion. Nothing in the line says whether a temperature is a point or a difference.
        readings = [
            printed.unit.from_si(typed.unit.to_si(typed.number)),
            typed.number * typed.scale / printed.scale,
        ]
        if re.search("rpm|rev|Hz", typed.unit.text + printed.unit.text):  # to or from radians
            readings += [readings[0] * math.tau, readings[0] / math.tau]
    elif typed.dimension == printed.dimension == NUMBER and (typed.unit or printed.unit):
        readings = [typed.number * typed.scale / printed.scale]  # to or from a percentage
    elif typed.has_unit_of(printed) or typed.has_unit_of(Amount(1)) or not printed.number:
        readings = [typed.number]
    elif typed.dimension != printed.dimension:
        return "the units do not give those of the result"
    else:
        return "the result is in another unit, and the conversion is not shown"
    if any(abs(reading - printed.number) <= last_digit * (1 + 1e-9) for reading in readings):
        return None
    return f"a calculator gives {readings[0]:.10g}, not {printed.number:.10g}"


def _as_number_and_unit(price: re.Match[str]) -> str:
    return rf"{price['number']}\ \mathrm{{\${'/' + price['per'] if price['per'] else ''}}}"
