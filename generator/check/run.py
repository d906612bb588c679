"""Checks several problems at once, one on each core."""

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

from generator.bank.catalog import Catalog
from generator.check.survey import survey
from generator.course.workers import Workers, usable_cores
from generator.errors import InputError
from generator.results import CheckReport


def surveys(
    problems: Sequence[str], banks: Sequence[Path], variants: int, seed: str
) -> Iterator[CheckReport]:
    """A report on each id or path, in order; on every problem in the banks if none is named."""
    if variants < 0:
        raise InputError("The number of variants cannot be negative.", "Use 0 to try only the defaults.")
    catalog = Catalog(banks)
    names = problems or [entry.id for entry in catalog.entries()]
    tasks = [partial(survey, name, catalog.locate(name), variants, banks=banks) for name in names]
    with Workers(seed, min(usable_cores(), len(tasks))) as workers:
        yield from workers.run(tasks)
