"""hwgen: homework in heat transfer and other algebra with units, with derived, checked solutions.

The names in `__all__` are the Python API. Everything in the subpackages may change between releases.
"""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from generator.api import (
        build,
        check_problems,
        describe,
        list_laws,
        list_problems,
        new_assignment,
        new_problem,
        schema,
        solve,
        write_solution,
    )
    from generator.errors import CheckError, HwgenError, InputError
    from generator.results import (
        Answer,
        AnswerSpread,
        BuildReport,
        CheckReport,
        FailedDraw,
        GivenDescription,
        LawSummary,
        PartDescription,
        ProblemDescription,
        ProblemSummary,
        Sheet,
        Solution,
        Value,
    )

__all__ = [
    "Answer",
    "AnswerSpread",
    "BuildReport",
    "CheckError",
    "CheckReport",
    "FailedDraw",
    "GivenDescription",
    "HwgenError",
    "InputError",
    "LawSummary",
    "PartDescription",
    "ProblemDescription",
    "ProblemSummary",
    "Sheet",
    "Solution",
    "Value",
    "build",
    "check_problems",
    "describe",
    "list_laws",
    "list_problems",
    "new_assignment",
    "new_problem",
    "schema",
    "solve",
    "write_solution",
]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from generator import api, errors, results

    return next(getattr(module, name) for module in (results, errors, api) if hasattr(module, name))


def __dir__() -> list[str]:
    return __all__
