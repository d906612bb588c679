"""The keys of `kind: equations`."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from generator.bank.schema import Pair, SymbolKeys, optional, or_just, or_just_one
from generator.validation import FileSection, Scalar

MOST_EQUATIONS = 100


class UnknownKeys(SymbolKeys):
    unit: Scalar = Field(description="Its unit; 1 for a plain number.")
    between: Pair | None = optional("Where it lies, if more than one root is physical.")


class EquationKeys(FileSection):
    equation: str | None = optional("A relation, in any arrangement: Re = V*D/nu.")
    law: str | None = optional("The name of a built-in law, in place of `equation`.")
    names: dict[str, Scalar] = Field(
        {}, alias="with", description="What stands for each of the law's variables."
    )
    why: str | None = optional("The reason for it: conservation of mass.")
    valid: Annotated[list[str], or_just_one(str)] = Field([], description="Where it holds: Re > 4000.")


def _named_or_typed(data: Any) -> Any:
    return {"law" if data.isidentifier() else "equation": data} if isinstance(data, str) else data


Entry = Annotated[EquationKeys, BeforeValidator(_named_or_typed, json_schema_input_type=EquationKeys | str)]


class EquationsKeys(FileSection):
    """The relations that hold, in any order."""

    kind: Literal["equations"]
    assumptions: Annotated[list[str], or_just_one(str)] = Field(
        [], description="Each in Markdown.", max_length=20
    )
    unknowns: dict[str, Annotated[UnknownKeys, or_just("unit", UnknownKeys)]] = Field(
        {}, description="What the equations find, each with its unit.", max_length=MOST_EQUATIONS
    )
    equations: list[Entry] = Field(
        description="As many as the unknowns.", min_length=1, max_length=MOST_EQUATIONS
    )
    checks: list[Entry] = Field(
        [], description="Further relations, which the solution must meet.", max_length=10
    )
