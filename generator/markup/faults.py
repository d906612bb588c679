"""What is wrong or doubtful in a text, and on which of its lines, counted from 0."""

import re
from dataclasses import dataclass

from generator.errors import InputError, Location


@dataclass(frozen=True)
class Doubt:
    cause: str
    remedy: str
    line: int = 0


class MarkupError(InputError):
    def __init__(self, cause: str, remedy: str, line: int = 0) -> None:
        super().__init__(cause, remedy)
        self.line = line


def excerpt(text: str, most: int = 40) -> str:
    """The start of the text, on one line."""
    text = " ".join(text.split())
    return text if len(text) <= most else re.sub(r"\d*$", "…", text[:most], count=1)  # never half a number


def lines_below(where: Location, count: int) -> Location:
    return Location(where.source, where.line and where.line + count)
