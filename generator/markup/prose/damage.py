"""Notices what copying did to a text before hwgen saw it, which only the author can undo."""

import re
from collections.abc import Iterator

from generator.markup.faults import Doubt
from generator.markup.prose.lines import Line

# "50 × 105 mm" is a size and "3 × 100" a product, but "5 × 105" was a power of ten.
_FLATTENED = re.compile(
    r"(?<![\d.,])\d(?:[.,]\d+)?[ $]*(?:[×xX*·⋅]|\\times|\\cdot)[ $]*"
    r"10(?P<power>[1-9]|1\d| ?[-−–] ?[1-9]\d?)(?![\d^]|[.,]\d)"
    r"|(?<![\d.,])10(?P<bare>−[1-9])(?![\d^]|[.,]\d)"
)
_MISREAD = re.compile(r"Â[°²³µ·±]|â€.|Ã[—©]|\(cid:\d+\)|\ufffd")


def damage_in(lines: list[Line]) -> Iterator[Doubt]:
    for line in lines:
        for found in _FLATTENED.finditer(line.text):
            power = re.sub("[−–]", "-", found["power"] or found["bare"]).replace(" ", "")
            cause = f"'{found[0]}' looks like a power of ten that has lost its raised exponent."
            yield Doubt(cause, f"If so, write $10^{{{power}}}$.", line.number)
        if misread := _MISREAD.search(line.text):
            cause = f"'{misread[0]}' looks like a character that was damaged in copying."
            yield Doubt(cause, "Type it again.", line.number)
