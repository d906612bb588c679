"""Any exercise that is algebra with units. The author states the laws for the shared solver."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from generator.bank.problem import Ask, Problem
from generator.bank.scope import Scope
from generator.results import LawSummary
from generator.templating import Templates
from generator.topic import Outline, Topic
from generator.topics.equations.catalogue import summaries
from generator.topics.equations.model import EquationsModel
from generator.topics.equations.reading import declare_constants, read_model
from generator.topics.equations.schema import EquationsKeys
from generator.topics.equations.unknowns import declare_unknowns

if TYPE_CHECKING:
    from generator.check.reference import Reference
    from generator.check.values import Values
    from generator.sheets.narrative import Narrative
    from generator.solver.laws import Law
    from generator.solver.physics import Physics
    from generator.solver.working import Working


class Equations(Topic[EquationsKeys, EquationsModel]):
    keys = EquationsKeys
    states_laws = True

    def outline(self, scope: Scope, keys: EquationsKeys) -> Outline:
        return Outline(names=tuple(keys.unknowns))

    def declare(self, scope: Scope, keys: EquationsKeys) -> None:
        declare_unknowns(scope, keys)
        declare_constants(scope, keys)

    def read(self, scope: Scope, keys: EquationsKeys) -> EquationsModel:
        return read_model(scope, keys)

    def laws(self, spec: EquationsModel) -> Iterable["Law"]:
        from generator.topics.equations.solve import laws_of

        return laws_of(spec)

    def physics(self, working: "Working", spec: EquationsModel) -> "Physics[Ask]":
        from generator.topics.equations.solve import StatedLaws

        return StatedLaws(spec)

    def narrative(self, problem: Problem, spec: EquationsModel) -> "Narrative":
        from generator.topics.equations.statement import EquationsNarrative

        return EquationsNarrative(spec)

    def references(self, spec: EquationsModel, values: "Values") -> Sequence["Reference"]:
        from generator.topics.equations.reference import WholeSystem

        return [WholeSystem(spec, values)]

    def named_laws(self, templates: Templates) -> Iterable[LawSummary]:
        return summaries(templates)


TOPIC = Equations()
