"""What a topic says about the letters in its steps, so that `hwgen check` can put numbers into them."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sympy import Expr, Symbol

from generator.bank.dimensions import Dimension


class Function(NamedTuple):
    """`at` takes a reading's arguments and works in SI units and kelvin. It is None if nothing is solved."""

    at: Callable[..., float] | None
    dimension: Dimension
    is_point: bool = False  # a temperature, for which the laws are stated
    size: Callable[..., float] = lambda *arguments: 0.0  # against which a value near zero is judged


@dataclass(frozen=True, eq=False)
class Reading:
    """One way to read a model's steps: in one of its layers, say, or by one approximation.

    It need not cover a letter that the sheet defines, such as θ = T - T∞, nor a constant of integration.
    """

    subject: Symbol | None = None  # the function that is sought, which is also the T of k(T)
    arguments: tuple[Symbol, ...] = ()  # as in T(x, t)
    spans: Mapping[Symbol, tuple[float, float]] = field(default_factory=dict)  # to try each variable in
    functions: Mapping[Symbol, Function] = field(default_factory=dict)
    meanings: Mapping[Symbol, Expr] = field(default_factory=dict)
    laws: Sequence[Expr] = ()  # each is zero at a solution; stated apart from the solver's
    absent: frozenset[Symbol] = frozenset()  # in general laws only: variables of no effect, sources of zero
    foreign: frozenset[Symbol] = frozenset()  # letters whose constants are fitted in another reading
    bounds: Mapping[Symbol, tuple[float, float]] = field(default_factory=dict)  # where wider than the span
