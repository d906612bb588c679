"""What the independent solutions of a temperature field answer alike."""

from collections.abc import Iterable, Sequence

from generator.bank.dimensions import ENERGY, POWER, TEMPERATURE, Dimension
from generator.bank.problem import Problem
from generator.check.reference import Estimate, Reference
from generator.topics.bodies.model import BodyAsk
from generator.topics.bodies.numerical.curves import misprinted_curves
from generator.topics.bodies.numerical.profile import Profile


class FieldReference(Reference):
    size: float  # what an answer per area or per length is divided by
    profile: Profile | None = None  # where it does not change with time

    def total(self, ask: BodyAsk) -> Estimate:
        """For the whole body."""
        raise NotImplementedError

    def estimate(self, ask: BodyAsk, dimension: Dimension) -> Estimate:
        """A resistance or an energy is a total, unless its dimension is per area or per length."""
        total = self.total(ask)
        estimate = Estimate([ask.sense * value for value in total.candidates], total.scale)
        if ask.kind == "resistance" and dimension != TEMPERATURE / POWER:
            return Estimate.of(estimate.candidates[0] * self.size)
        if ask.kind == "energy_lost" and dimension != ENERGY:
            return Estimate.of(estimate.candidates[0] / self.size)
        return estimate

    def misprints(self, formulas: Sequence[str], problem: Problem) -> Iterable[str]:
        is_the_only_field = not problem.names_its_models
        return (
            misprinted_curves(formulas, self.profile, problem) if self.profile and is_the_only_field else ()
        )
