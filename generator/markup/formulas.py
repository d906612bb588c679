"""Takes a formula as an author typed it, and gives the one line of the math subset that a document holds."""

import re
from collections.abc import Iterator

from generator.errors import InputError
from generator.markup import math, siunitx
from generator.markup.faults import Doubt
from generator.markup.masking import is_masked
from generator.markup.parser import parse

_UNBRACED = re.compile(r"(?<!\\)([_^])([-−]\d+(?:\.\d+)?|\d\.\d+|\d{2,3}(?!\d))")


def checked_formula(typed: str) -> str:
    written_out = siunitx.expanded(typed)
    latex = " ".join(written_out.split())
    latex += " " * (len(latex) - len(latex.rstrip("\\")) & 1)  # the blank of a closing control space
    try:
        math.check(latex)
    except InputError:
        if not is_masked(latex):
            parse(written_out)  # with its line breaks, so that the error tells the line
        raise
    return latex


def doubts_about(typed: str) -> Iterator[Doubt]:
    for found in _UNBRACED.finditer(typed):
        mark, script = found.groups()
        cause = f"In {found[0]}, only the {script[0]} is {'raised' if mark == '^' else 'lowered'}."
        yield Doubt(cause, f"Write {mark}{{{script}}}.", typed.count("\n", 0, found.start()))
