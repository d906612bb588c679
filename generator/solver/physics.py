"""A model's own derivation. Everything else about a sheet is shared."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from sympy import Symbol

from generator.bank.dimensions import Dimension
from generator.bank.problem import Ask
from generator.errors import InputError
from generator.solver.steps import Graph, Phrase

OwnAsk = TypeVar("OwnAsk", bound=Ask)


@dataclass(frozen=True)
class Result:
    symbol: Symbol
    remark: Phrase | None = None
    keeps_name: bool = False  # the author's name for the answer would give away what is yet to be shown


class Physics(ABC, Generic[OwnAsk]):
    """The constructor defines values and refuses the impossible. The methods write steps, each only once."""

    @abstractmethod
    def assumptions(self) -> Sequence[Phrase | str]:
        """Called last, so that it can name what the working came to assume."""

    def write(self, ask: OwnAsk) -> None:
        """Write an answer that is not a number, boxed."""
        raise not_available(ask)

    def result(self, ask: OwnAsk, dimension: Dimension) -> Result:
        """Define what is asked. Its numbers are worked on the sheet when the caller shows it."""
        raise not_available(ask)

    def graph(self) -> Graph | None:
        return None

    def check(self) -> None:
        """Substitute the solution back, and write a check in numbers."""

    def comment(self, room: int) -> None:
        """Write what this student's numbers mean, in at most `room` sentences."""

    def negative_way(self, ask: OwnAsk) -> Phrase | None:
        """Which way heat goes if what is asked is a flow, and is negative: "downward"."""
        return None


def not_available(ask: Ask) -> InputError:
    return InputError(f"'{ask.kind}' has no meaning for this model.", "Ask for another quantity.", ask.where)
