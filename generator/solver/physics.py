"""What a kind of physics must provide. Everything else about a sheet is shared."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from sympy import Symbol

from generator.bank.dimensions import Dimension
from generator.bank.problem import Ask
from generator.errors import InputError
from generator.solver.steps import Graph, Phrase


@dataclass(frozen=True)
class Result:
    symbol: Symbol
    remark: Phrase | None = None


class Physics(ABC):
    """The constructor defines values and refuses the impossible. The methods write steps, each only once."""

    @abstractmethod
    def assumptions(self) -> list[Phrase]:
        """Called last, so that it can name what the working came to assume."""

    @abstractmethod
    def formulate(self, boxed: bool) -> None:
        """Write the differential equation and its conditions."""

    def write_profile(self, ask: Ask) -> None:
        """Write the temperature distribution, boxed."""
        raise not_available(ask)

    def quantity(self, ask: Ask, dimension: Dimension) -> Result:
        """Define what is asked. Its numbers are worked on the sheet when the caller shows it."""
        raise not_available(ask)

    def graph(self) -> Graph | None:
        return None

    def check(self) -> None:  # noqa: B027 - a formulation has nothing to check
        """Substitute the solution back, and write a check in numbers."""


def not_available(ask: Ask) -> InputError:
    return InputError(f"'{ask.kind}' has no meaning for this model.", "Ask for another quantity.", ask.where)
