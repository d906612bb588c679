"""Reports on the steps in symbols of one derivation."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from generator.check.claims import claims_of
from generator.check.examiner import Examiner, Verdict
from generator.errors import HwgenError
from generator.sheets.writer import Writer
from generator.templating import templates_for
from generator.variants.exercise import Exercise
from generator.variants.variant import Variant


class StepReport(NamedTuple):
    """Relations are in LaTeX."""

    tested: int
    false: list[str]
    untested: list[str]


def examine_steps(exercise: Exercise, variant: Variant) -> StepReport:
    claims, writer = claims_of(variant.solution.derivation), Writer(variant, templates_for())
    found = [examiner.verdicts(claims) for examiner in examiners_of(exercise, variant)]

    def printed(verdict: Verdict) -> list[str]:
        chosen = (claim for claim in claims if any(each[claim] == verdict for each in found))
        return [f" {claim.sign} ".join(map(writer.symbols, claim.sides)) for claim in chosen]

    untested = printed("untested")
    return StepReport(len(claims) - len(untested), printed("false"), untested)


def examiners_of(exercise: Exercise, variant: Variant) -> Iterator[Examiner]:
    """A given of zero hides its term, so the same steps are also tried with another value for it."""
    yield Examiner(variant)
    draw = variant.draw
    for name in (name for name, value in draw.values.items() if not value):
        for value in map(Decimal, ("90", "3", "-3", "0.1")):
            with suppress(HwgenError):
                other = exercise.solve(replace(draw, values={**draw.values, name: value}))
                if other.solution.derivation is variant.solution.derivation:
                    yield Examiner(other)
                    break
