"""A validated problem: expressions parsed, dimensions checked.

Expressions are evaluated SymPy objects over `Symbol(name, real=True)`. A decimal that the author wrote is
a Float and `1/2` is a Rational, so that each prints as it was written.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Literal, TypeAlias

from sympy import Expr, Symbol

from generator.bank.dimensions import Dimension, Unit
from generator.bank.models import Model
from generator.bank.systems import UnitSystem
from generator.errors import Location


@dataclass(frozen=True)
class Quantity:
    """What a symbol stands for, and how it is written."""

    symbol: Symbol
    latex: str
    dimension: Dimension
    is_point: bool = False  # a temperature on its scale, as against a difference


@dataclass(frozen=True)
class Given:
    quantity: Quantity
    unit: Unit
    where: Location
    role: Literal["known", "unknown", "symbolic"] = "known"  # symbolic: no value; only formulated
    default: Decimal | None = None  # in `unit`, like `choices` and `between`
    choices: Sequence[Decimal] = ()  # what a draw picks from; empty for a fixed given or a table's column
    between: tuple[float, float] | None = None
    is_conversion: bool = False  # a factor such as 3.41214 Btu/(h·W): used as it is in working units, 1 in SI

    @property
    def name(self) -> str:
        return str(self.quantity.symbol.name)


@dataclass(frozen=True)
class TableRow:
    label: str  # plain text, such as "stainless steel"
    values: Mapping[str, Decimal]  # by the name of a given, in that given's unit


@dataclass(frozen=True)
class GivenTable:
    """Givens that vary together. `{{ name }}` in a statement is the label of the row."""

    name: str
    rows: tuple[TableRow, ...]  # the first is the default
    source: str | None
    where: Location


@dataclass(frozen=True)
class Derived:
    quantity: Quantity
    formula: Expr  # holds in working units: any conversion factor is a fixed given in it
    unit: Unit | None
    where: Location


Position: TypeAlias = Literal["inner", "outer", "center", "base", "tip"] | Expr


@dataclass(frozen=True)
class Ask:
    """What a part asks for or a measurement fixes.

    `at` is a Symbol or zero where it is not a name. "left" and "right" are read as "inner" and "outer".
    "center" is r = 0 of a solid body and the mid-plane of a wall, or its plane of symmetry if it has one.
    """

    kind: str
    where: Location
    at: Position | None = None
    time: Symbol | None = None
    of: Expr | None = None  # in givens, derived quantities and the `quantity` of earlier parts
    side: Literal["inner", "outer"] | None = None  # of an interface that lies `at` the position


@dataclass(frozen=True)
class Part:
    ask: Ask
    letter: str
    name: str  # the key of the answer; the letter if the author gave none
    quantity: Quantity | None  # None for a formulation or a profile
    has_own_symbol: bool  # the name reads as a symbol (T_0, not ans_1), or a later `of` uses it
    unit: Unit | None  # of the answer: the author's, or one that suits the givens
    text: str | None = None
    points: float | None = None
    expect: Decimal | None = None  # in `unit`
    figures: int | None = None  # significant figures of the answer, if the author set them
    tolerance: str | None = None  # as written: "2%", or a plain number in `unit`


@dataclass(frozen=True)
class Measurement:
    ask: Ask
    equals: Symbol


@dataclass(frozen=True)
class Requirement:
    """`left relation right`, in SI units with temperatures in kelvin. A chain a < b < c becomes two."""

    text: str
    left: Expr
    relation: Literal["<", "<=", ">", ">=", "==", "!="]
    right: Expr
    where: Location


@dataclass(frozen=True)
class Bound:
    """A physical limit on a symbol, such as k > 0, in SI units with temperatures in kelvin."""

    symbol: Symbol
    meaning: str  # "the conductivity"
    low: float
    high: float
    low_allowed: bool
    where: Location


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    title: str
    model: Model
    givens: tuple[Given, ...]
    tables: tuple[GivenTable, ...]
    derived: tuple[Derived, ...]  # each uses only those before it
    parts: tuple[Part, ...]
    measured: Measurement | None
    requirements: tuple[Requirement, ...]
    bounds: tuple[Bound, ...]
    system: UnitSystem  # the units that the sheet is worked in
    where: Location
    statement: str | None = None  # Markdown whose `{{ name }}` are all known givens, tables or derived
    tags: tuple[str, ...] = ()
    difficulty: str | None = None
    stated: frozenset[str] = frozenset()  # the names in the placeholders of the statement and the parts
    warnings: tuple[str, ...] = ()  # about the file, each with its line

    @cached_property
    def quantities(self) -> dict[Symbol, Quantity]:
        """The givens and the derived quantities."""
        named = [given.quantity for given in self.givens] + [derived.quantity for derived in self.derived]
        return {quantity.symbol: quantity for quantity in named}

    @cached_property
    def formulas(self) -> dict[Symbol, Expr]:
        """Of the derived quantities."""
        return {derived.quantity.symbol: derived.formula for derived in self.derived}

    def derived_unit(self, symbol: Symbol) -> Unit | None:
        """The unit that the author chose, if the symbol is a derived quantity that has one."""
        return next((each.unit for each in self.derived if each.quantity.symbol == symbol), None)

    def working_unit(self, quantity: Quantity) -> Unit:
        return self.system.unit(quantity.dimension, quantity.is_point)

    @property
    def unknown(self) -> Given | None:
        return next((given for given in self.givens if given.role == "unknown"), None)

    @property
    def is_formulation_only(self) -> bool:
        """True where no part needs the equation solved; `value` parts may still use derived quantities."""
        return self.measured is None and all(part.ask.kind in ("formulation", "value") for part in self.parts)
