"""Tests each relation as it is printed, in numbers.

A relation passes if it is one of the topic's own laws, or if the numerical solution satisfies it. A letter
that has no value yet takes one from the first relation that fixes it, and is put to the test by the next.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Literal

from sympy import Expr, Pow, S, Symbol

from generator.algebra.layout import At, Named, Power, Slope, Struck, Sum, with_conversions
from generator.algebra.structure import reachable
from generator.check.agreement import agrees, constants_of, is_multiple, spanning, vanishes_somewhere
from generator.check.claims import Claim
from generator.check.gauge import Rough, from_solver, is_indefinite
from generator.check.reading import Reading
from generator.check.scene import Scene, scenes_of
from generator.variants.variant import Variant

Verdict = Literal["false", "untested", "true"]
_RANK: tuple[Verdict, ...] = ("false", "untested", "true")


@dataclass(frozen=True, eq=False)
class _Learnt:
    """From the sheet so far."""

    meanings: Mapping[Symbol, Expr] = field(default_factory=dict)
    constants: Mapping[Symbol, Rough] = field(default_factory=dict)

    def behind(self, expr: Expr) -> set[Symbol]:
        """Its symbols, and all that those stand for."""
        return reachable(expr.free_symbols, lambda x: self.meanings.get(x, S.Zero).free_symbols)


class Examiner:
    def __init__(self, variant: Variant) -> None:
        self._problem, self._derivation = variant.problem, variant.solution.derivation
        self._numbers, self._scenes = scenes_of(variant)
        readings = [scene.reading for scene in self._scenes]
        self._varying = {x for each in readings for x in (*each.spans, *each.functions, *each.meanings)}
        self._has_namesakes = sum(not model.topic.states_laws for model in self._problem.models) > 1
        # So that a sheet with one line changed costs little more than that line.
        self._judged, self._general, self._start = cache(self._judge), cache(self._is_general), cache(_start)

    def verdicts(self, claims: Sequence[Claim]) -> dict[Claim, Verdict]:
        sides = [side for claim in claims for side in claim.sides]
        calls = frozenset().union(*map(_calls, sides))
        history = [self._start(frozenset(call for call in calls if isinstance(call, Named)))]
        places = {at for call in calls for at in call.args[1:]}
        verdicts: dict[Claim, Verdict] = {}
        for is_last_try in (False, True):  # a letter may be explained after the line that uses it
            for index, claim in enumerate(claims):
                if claim.is_inline and self._is_coordinate(claim.sides[0]):
                    rest = _pairs(replace(claim, sides=claim.sides[1:])) if claim.sides[2:] else []
                    found = (self._in_turn(pair, history) for pair in rest)
                    verdicts[claim] = _worst([self._of_place(claim, places), *found])
                elif claim not in verdicts or (is_last_try and verdicts[claim] != "true"):
                    verdict = _worst([self._in_turn(pair, history) for pair in _pairs(claim)])
                    if verdict == "true" and claim.kind == "integration":
                        verdict = self._general(claim, _step_before(claim, claims[:index]), history[-1])
                    verdicts[claim] = verdict
        return verdicts

    def _in_turn(self, claim: Claim, history: list[_Learnt]) -> Verdict:
        """Two models may each have a θ or a C₁, so there the earlier and the new meanings are tried too."""
        verdict, learnt = self._judged(claim, history[-1])
        if verdict != "true" and self._has_namesakes:
            if any(self._judged(claim, state) == ("true", state) for state in history):
                return "true"
            starts = _forgetting(claim, learnt) if claim.kind in ("equation", "integration") else ()
            anew = (self._judged(claim, state) for state in starts)
            verdict, learnt = next((each for each in anew if each[0] == "true"), (verdict, learnt))
        history += [learnt] * (learnt is not history[-1])
        return verdict

    def _judge(self, claim: Claim, learnt: _Learnt) -> tuple[Verdict, _Learnt]:
        struck = [term for side in claim.sides for term in side.atoms(Struck)]
        left, right = (_as_meant(side) for side in claim.sides)
        gap, symbols = Sum(left, -right), left.free_symbols | right.free_symbols
        new = {x for x in symbols if not (x in self._numbers or x in self._varying)}
        new -= {*learnt.meanings, *learnt.constants}
        if new:
            return self._learn(claim, gap, sorted(new, key=str), learnt)
        scenes = self._scenes[1:] if learnt.behind(gap) & self._varying else self._scenes[:1]
        if claim.sign != "=":
            return self._inequality(claim, learnt), learnt
        outcomes = set()
        for scene in scenes:
            holds = self._holds(claim, gap, scene, learnt)
            if holds and all(self._is_zero(term.args[0], gap, scene, learnt) for term in struck):
                return "true", learnt
            outcomes.add(holds)
        is_false = outcomes - {None} or any(map(self._is_misplaced, gap.atoms(At)))
        return "false" if is_false else "untested", learnt

    def _holds(self, claim: Claim, gap: Expr, scene: Scene, learnt: _Learnt) -> bool | None:
        """None where it has no value."""
        gauge, reading = scene.gauge(learnt.meanings, learnt.constants), scene.reading
        if not reading.spans:
            return agrees([gauge(gap, {})]) or self._holds_in_si(gap, scene, learnt)
        is_law = None
        if reading.laws and (claim.kind in ("equation", "conditions") or not scene.is_solved):
            gauges = scene.test_gauges(learnt.meanings)
            gaps = [[each(gap, point) for each in gauges] for point in scene.points[:2]]
            is_law = agrees([*gaps[0], *gaps[1]])
            if is_law or any(
                all(is_multiple(found, scene.law_at(law, index)) for index, found in enumerate(gaps))
                for law in reading.laws
            ):
                return True
        if not scene.is_solved or gap.has(*reading.absent):
            return is_law if claim.kind in ("equation", "conditions") else None
        found = [gauge(gap, point) for point in scene.points]
        if is_indefinite(gap):
            found = [Rough(each.value - found[0].value, each.error + found[0].error) for each in found]
        holds = agrees(found)
        if holds is False and _names_a_flow(claim, reading):  # A sentence says which way it is counted.
            return agrees([gauge(Sum(*claim.sides), point) for point in scene.points])
        if holds and claim.kind == "profile":  # where a small rise would be lost beside a high temperature
            slope = Slope(gap, reading.arguments[0])
            return agrees([gauge(slope, point) for point in scene.points]) is not False
        is_local = claim.is_inline or claim.kind in ("evaluation", "check")
        varying = (len({gauge(side, at).value for at in scene.points}) > 1 for side in claim.sides)
        if holds is False and is_local and sum(varying) == 1:
            # "θ = 1 at the start", or "dT/dx = 0 at the peak"
            return vanishes_somewhere(gauge, gap, scene, may_cross=S.Zero in claim.sides)
        return holds

    def _holds_in_si(self, gap: Expr, scene: Scene, learnt: _Learnt) -> bool | None:
        """A law is printed without the conversions that its numbers get."""
        quantities = self._derivation.quantities
        numbers = {
            x: from_solver(self._problem.working_unit(quantities[x]).to_si(self._numbers[x].value))
            for x in gap.free_symbols & self._numbers.keys()
        }
        gauge = scene.gauge(learnt.meanings, {**learnt.constants, **numbers})
        return agrees([gauge(with_conversions(gap, are_shown=False), {})])

    def _is_zero(self, term: Expr, gap: Expr, scene: Scene, learnt: _Learnt) -> bool:
        """A term of a general law has to vanish by the model's assumptions, and not by chance."""
        is_general = gap.has(*scene.reading.absent) or not scene.is_solved
        gauge = (
            scene.test_gauges(learnt.meanings, is_general=False)[0]
            if is_general
            else scene.gauge(learnt.meanings, learnt.constants)
        )
        return bool(agrees([gauge(term, point) for point in scene.points]))

    def _inequality(self, claim: Claim, learnt: _Learnt) -> Verdict:
        if claim.sign == "<" and claim.sides[1] is S.Infinity:
            return "true"
        gauge = self._scenes[0].gauge(learnt.meanings, learnt.constants)
        excess = gauge(Sum(claim.sides[0], -claim.sides[1]), {})
        if claim.sign != "<" or math.isnan(excess.value):
            return "untested"
        return "true" if excess.value <= excess.error else "false"

    def _learn(self, claim: Claim, gap: Expr, new: list[Symbol], learnt: _Learnt) -> tuple[Verdict, _Learnt]:
        """A definition gives a letter its meaning, and a general solution is fitted to the numerical one."""
        for side, other in (claim.sides, claim.sides[::-1]):
            factor, rest = side.as_coeff_Mul()
            base, power = rest.args if isinstance(rest, Pow | Power) else (rest, S.One)
            if [self._letter(base)] == new and new[0] not in learnt.behind(other):
                meaning = Power(other / factor, 1 / power)
                return "true", replace(learnt, meanings={**learnt.meanings, new[0]: meaning})
            if isinstance(side, At) and [side.args[0]] == new and self._derivation.groups.get(other) == side:
                return "true", learnt  # only a name for that value
        if claim.kind != "integration" or not learnt.behind(gap) & self._varying:
            return "untested", learnt
        attempts = [
            constants_of(scene.gauge(learnt.meanings, learnt.constants), gap, new, scene.points)
            for scene in self._scenes
            if scene.is_solved and not gap.has(*scene.reading.foreign)
        ]
        if not (fitted := [found for fits, found in attempts if fits]):
            return "false" if any(fits is False for fits, _ in attempts) else "untested", learnt
        # Conditions that nearly agree leave a choice of solutions, and so of constants.
        constants = {x: spanning([found[x] for found in fitted]) for x in new}
        return "true", replace(learnt, constants={**learnt.constants, **constants})

    def _is_general(self, solution: Claim, equation: Claim | None, learnt: _Learnt) -> Verdict:
        """Whether it satisfies the step before with other constants too. One that is zero hides its term."""
        name, formula = self._letter(solution.sides[0]), solution.sides[-1]
        if equation is None or name is None:
            return "true"
        shared = formula.free_symbols & equation.symbols - self._problem.quantities.keys()
        zeros = {x: self._numbers[x] for x in shared if x in self._numbers and not self._numbers[x].value}
        constants = {**learnt.constants, **zeros}
        free = sorted(formula.free_symbols & constants.keys(), key=str)
        constants |= {x: from_solver((37 + n) * (1 + abs(constants[x].value))) for n, x in enumerate(free)}
        if not free or name in learnt.behind(formula):
            return "true"
        gap = Sum(equation.sides[0], -equation.sides[-1])
        gauges = (
            (each, each.gauge({**learnt.meanings, name: formula}, constants)) for each in self._scenes[1:]
        )
        outcomes = {agrees([gauge(gap, point) for point in scene.points]) for scene, gauge in gauges}
        return "true" if True in outcomes else "false" if False in outcomes else "untested"

    def _of_place(self, claim: Claim, places: set[Expr]) -> Verdict:
        """The sentence "at x = L" asserts only that L is a place that the sheet has a name or a use for."""
        variable, place = claim.sides[:2]
        if variable.is_Symbol and (place.is_Symbol or place.is_zero or place in places):
            return "true"
        is_inside = any(scene.holds_place(variable, place) for scene in self._scenes)
        return "untested" if is_inside else "false"

    def _is_misplaced(self, call: Expr) -> bool:
        """Whether it is taken outside the body, or before the start."""
        scenes = [scene for scene in self._scenes if call.args[0] in scene.reading.functions]
        return bool(scenes) and not any(
            all(map(scene.holds_place, scene.reading.arguments[::-1], call.args[:0:-1])) for scene in scenes
        )

    def _is_coordinate(self, side: Expr) -> bool:
        return any(side.as_coeff_Mul()[1] in scene.spans for scene in self._scenes)

    def _letter(self, side: Expr) -> Symbol | None:
        """The θ of θ, or of θ(x)."""
        is_general_call = isinstance(side, At) and self._derivation.variables.issuperset(side.args[1:])
        return side.args[0] if is_general_call else side if side.is_Symbol else None


def _start(named: Iterable[Expr]) -> _Learnt:
    """An integral with a name carries its meaning along."""
    return _Learnt({each.args[0]: each for each in named if each.args[1].name.startswith("#")})


@cache
def _calls(side: Expr) -> frozenset[Expr]:
    named = (each for each in side.atoms(Named) if each.args[1].is_Symbol)
    return frozenset({*side.atoms(At), *named})


def _pairs(claim: Claim) -> list[Claim]:
    """Each side of a chain with a first that is one letter, and otherwise with the last."""
    pivot = claim.sides[0 if claim.sides[0].as_coeff_Mul()[1].is_Symbol else -1]
    others = [side for side in claim.sides if side != pivot]
    is_first = pivot == claim.sides[0]
    return [replace(claim, sides=(pivot, side) if is_first else (side, pivot)) for side in others]


def _worst(verdicts: Iterable[Verdict]) -> Verdict:
    return min(verdicts, key=_RANK.index, default="true")


def _names_a_flow(claim: Claim, reading: Reading) -> bool:
    """Whether it only says that a value is written as q̇(L) or the like."""
    call, value = sorted(claim.sides, key=lambda side: bool(side.is_Symbol))
    function = reading.functions.get(call.args[0]) if isinstance(call, At) else None
    return bool(value.is_Symbol and function and not function.is_point)


def _as_meant(side: Expr) -> Expr:
    """With struck terms put back, and with the k(T) of k(T) dT(L)/dx taken at L."""
    side = side.replace(lambda node: isinstance(node, Struck), lambda node: node.args[0])
    calls = {
        slope.args[0].args[0]: slope.args[0] for slope in side.atoms(Slope) if isinstance(slope.args[0], At)
    }
    return side.xreplace({k: At(k.args[0], calls[k.args[1]]) for k in side.atoms(At) if k.args[1] in calls})


def _step_before(solution: Claim, earlier: Sequence[Claim]) -> Claim | None:
    """The latest differential equation for the function that this gives."""
    side = solution.sides[0]
    name = side.args[0] if isinstance(side, At) else side
    for claim in reversed(earlier):
        slopes = (slope for each in claim.sides for slope in each.atoms(Slope))
        if not claim.is_inline and any(slope.args[0] == name for slope in slopes):
            return claim if claim.kind in ("equation", "integration") else None
    return None


def _forgetting(claim: Claim, learnt: _Learnt) -> Iterator[_Learnt]:
    """Without its constants, and then without the letter that it may define."""
    yield replace(learnt, constants={x: c for x, c in learnt.constants.items() if x not in claim.symbols})
    defined = claim.sides[0].args[0] if isinstance(claim.sides[0], At) else claim.sides[0]
    if defined in learnt.meanings and defined not in learnt.behind(claim.sides[1]):
        yield replace(learnt, meanings={x: each for x, each in learnt.meanings.items() if x != defined})
