"""Values that a student looks up, and how a textbook's table would give them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from sympy import Expr, Symbol

from generator.algebra.evaluation import Values


@dataclass(frozen=True, eq=False)
class BookTable:
    about: str  # the name of the phrase that says what it lists
    rows: tuple[float, ...]  # the arguments, in order; none where books have no such table
    decimals: int = 4
    parameter: str | None = None  # in LaTeX, for a table of constants by Bi, say, and not of functions


@dataclass(frozen=True, eq=False)
class Column:
    table: BookTable
    latex: str
    exact: Callable[[float], float]
    scale: Callable[[float], float] = lambda x: 1.0  # the book lists `exact` times this, as in eˣ K₀(x)

    def from_book(self, argument: float) -> float:
        """By linear interpolation, or from the nearest row. A term that no book lists is dropped.

        >>> Column(BookTable("squares", (1, 2, 3)), "s", lambda x: x * x).from_book(1.5)
        2.5
        """
        if not self.table.rows:
            return 0.0
        return float(np.interp(argument, self.table.rows, self._entries)) / self.scale(argument)

    @cached_property
    def _entries(self) -> list[float]:
        return [round(self.exact(row) * self.scale(row), self.table.decimals) for row in self.table.rows]


# What a student finds in a column, at an argument.
Reader = Callable[[Column, float], float]
# A value, from the rest of the working and what was found in each column.
Use = Callable[[Values, Sequence[float]], float]


@dataclass(frozen=True)
class Lookup:
    """In a derivation's program it does nothing. In a replay by hand it gives `symbol` its value."""

    symbol: Symbol
    columns: tuple[Column, ...]
    argument: Expr
    use: Use
    names: tuple[Symbol, ...]  # of the columns, as the sheet writes them
    heading: Symbol  # of the arguments
    is_sought: bool  # the argument depends on an unknown, so no one value can be handed out

    @property
    def is_as_found(self) -> bool:
        """Whether `symbol` is the table's entry itself."""
        return self.use is as_found

    def __call__(self, values: Values) -> None:
        pass


def as_found(values: Values, found: Sequence[float]) -> float:
    return found[0]


def rows_by(*stretches: tuple[float, float, float]) -> tuple[float, ...]:
    """From the first row, the last row and the step of each stretch of a table.

    >>> rows_by((0, 0.2, 0.1), (1, 3, 2))
    (0.0, 0.1, 0.2, 1, 3)
    """
    return tuple(
        round(first + index * step, 9)
        for first, last, step in stretches
        for index in range(round((last - first) / step) + 1)
    )
