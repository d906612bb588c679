"""Derives a whole sheet: each part in turn, then the plot and the check."""

from dataclasses import replace

from sympy import Symbol

from generator.bank.dimensions import Dimension
from generator.bank.models import FinModel, RegionModel, SteadyModel, TransientModel, model_fields
from generator.bank.problem import Ask, Bound, Part, Problem
from generator.errors import UnphysicalError
from generator.solver.design import Design
from generator.solver.evaluation import Values
from generator.solver.fins.annular import AnnularFin
from generator.solver.fins.uniform import UniformFin
from generator.solver.formulation import BodyFormulation, RegionFormulation
from generator.solver.ledger import CHANGE_THE_NUMBERS
from generator.solver.physics import Physics, Result
from generator.solver.steady.physics import Steady
from generator.solver.steps import Definition, Derivation, MeaningOf, say
from generator.solver.transient.physics import Transient
from generator.solver.working import Working

MEASURED = "#measured"


def derive(problem: Problem, values: Values) -> Derivation:
    return _Deriver(problem, values).whole_sheet()


def derive_measurement(problem: Problem, values: Values) -> Derivation:
    """Only the measured quantity of a design problem, as the result named MEASURED."""
    deriver = _Deriver(problem, values)
    deriver.working.begin("check")
    deriver.working.results[MEASURED] = deriver.measure()
    return deriver.working.finish([])


def _physics(working: Working) -> Physics:
    model, only_formulates = working.problem.model, working.problem.is_formulation_only
    match model:
        case RegionModel():
            return RegionFormulation(working, model)
        case FinModel():
            return (
                AnnularFin(working, model) if model.geometry == "annular_fin" else UniformFin(working, model)
            )
        case SteadyModel():
            return BodyFormulation(working, model.body) if only_formulates else Steady(working, model)
        case TransientModel():
            return (
                BodyFormulation(working, model.body, model.initial)
                if only_formulates
                else Transient(working, model)
            )


class _Deriver:
    def __init__(self, problem: Problem, values: Values) -> None:
        self.problem = problem
        self.working = working = Working(problem, values)
        for derived in problem.derived:
            symbol = derived.quantity.symbol
            working.define(symbol, derived.formula, say("common.derived", meaning=MeaningOf(symbol)))
        for bound in problem.bounds:
            if working.has_value(bound.symbol):
                self._require(bound)
        self.physics = _physics(working)
        self._design: Design | None = None
        self._answers: dict[Symbol, Symbol] = {}
        self._results: dict[tuple[Ask, Dimension], Result] = {}

    def whole_sheet(self) -> Derivation:
        working = self.working
        for part in self.problem.parts:
            working.begin(part)
            if part is self.problem.parts[0]:
                working.mention(*self._derived_for_their_own_sake())
            self._work(part)
        if not self.problem.is_formulation_only:
            working.begin("check")
            self._find_unknown()
            if self._design:
                self._design.write_check()
            self.physics.check()
            if graph := self.physics.graph():
                working.begin("plot")
                working.step("profile", None, graph)
        return working.finish(self.physics.assumptions())

    def measure(self) -> Symbol:
        measured = self.problem.measured
        assert measured
        return self._quantity(measured.ask, self.working.quantities[measured.equals].dimension).symbol

    def _work(self, part: Part) -> None:
        if part.ask.kind == "formulation":
            self.physics.formulate(boxed=True)
        elif part.quantity is None:
            self._find_unknown()
            self.physics.write_profile(part.ask)
        else:
            result = self._quantity(part.ask, part.quantity.dimension, part)
            symbol = self._under_own_name(part, result.symbol)
            if self.working.depends_on_unknown(symbol):
                self._find_unknown()
            self._answers[part.quantity.symbol] = symbol
            self.working.box(part, symbol, result.remark)

    def _quantity(self, ask: Ask, dimension: Dimension, part: Part | None = None) -> Result:
        if ask.of is None:
            key = (replace(ask, where=self.problem.where), dimension)
            if key not in self._results:
                self._results[key] = self.physics.quantity(ask, dimension)
            return self._results[key]
        formula = ask.of.xreplace(self._answers)
        if formula.is_Symbol:
            return Result(formula)
        is_point = bool(part and part.quantity and part.quantity.is_point)
        return Result(
            self.working.define(
                self.working.written_as(formula, dimension, is_point), formula, say("common.value")
            )
        )

    def _under_own_name(self, part: Part, symbol: Symbol) -> Symbol:
        """Write the answer with the author's symbol for it, all through the sheet if the solver named it."""
        working, own = self.working, part.quantity
        if own is None or not part.has_own_symbol or own.symbol == symbol:
            return symbol
        # A face is not to be called T_max before the sheet has shown that it is the hottest place.
        is_premature = (
            part.ask.kind in ("max_temperature", "min_temperature") and symbol not in working.groups
        )
        if not symbol.name.startswith("#") or symbol in self._answers.values() or is_premature:
            return working.define(own.symbol, symbol, say("common.same_as"))
        working.quantities[symbol] = replace(working.quantities[symbol], latex=own.latex)
        group, definition = working.groups.pop(symbol, None), working.definitions.get(symbol)
        if group is not None and isinstance(definition, Definition):
            working.definitions[symbol] = replace(definition, via=(group, *definition.via))
        return symbol

    def _find_unknown(self) -> None:
        unknown, measured = self.problem.unknown, self.problem.measured
        if unknown and measured and self.working.awaits_unknown:
            self._design = Design(self.working, self.measure(), measured.equals, unknown.quantity.symbol)
            self._design.write()

    def _derived_for_their_own_sake(self) -> list[Symbol]:
        """Those that no later line would have a reason to work out."""
        problem = self.problem
        users = (problem.model, tuple(part.ask for part in problem.parts), problem.measured)
        used = self.working.sources(
            {symbol for _, expr in model_fields(users) for symbol in expr.free_symbols}
        )
        symbols = (derived.quantity.symbol for derived in problem.derived)
        return [
            symbol for symbol in symbols if symbol not in used and not self.working.depends_on_unknown(symbol)
        ]

    def _require(self, bound: Bound) -> None:
        quantity = self.working.quantities[bound.symbol]
        unit = self.problem.working_unit(quantity)

        def insist(values: Values) -> None:
            value = values[bound.symbol.name]
            in_si = unit.to_si(value)
            if not bound.low <= in_si <= bound.high or (in_si == bound.low and not bound.low_allowed):
                amount = f"{value:.5g} {unit.text}".strip()
                cause = f"It is not physical for {bound.meaning}, {bound.symbol.name}, to be {amount}."
                raise UnphysicalError(cause, CHANGE_THE_NUMBERS, bound.where)

        self.working.run(insist)
