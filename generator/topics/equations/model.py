"""The relations of an exercise, with their units checked."""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Symbol

from generator.bank.problem import Comparison
from generator.bank.relations import Equation


@dataclass(frozen=True)
class StatedEquation:
    equation: Equation
    why: str | None  # the author's Markdown
    law: str | None  # the built-in law that it names, or that it is recognised as
    valid: tuple[Comparison, ...]
    is_check: bool


@dataclass(frozen=True)
class EquationsModel:
    assumptions: tuple[str, ...]  # Markdown
    unknowns: tuple[Symbol, ...]
    entries: tuple[StatedEquation, ...]
    kinds: Mapping[Symbol, str]  # what each symbol of a named law is: a key of bank/quantities.yaml
