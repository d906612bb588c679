"""Solves a chain: first its heat flow, then each temperature from one that is known."""

from sympy import Expr, Rational, S, Symbol

from generator.algebra.evaluation import compiled
from generator.algebra.layout import Product, Quotient, Sum, negated
from generator.bank.dimensions import HEAT_FLUX, TEMPERATURE
from generator.solver.steps import Definition, Iteration, Phrase, Step, equal, say
from generator.topics.bodies.conditions import STEFAN_BOLTZMANN
from generator.topics.bodies.model import BodyAsk
from generator.topics.conduction.methods.chain import Chain, links_between
from generator.topics.conduction.methods.ends import End

_NO_BALANCE = (
    "There is no steady state with these numbers: no temperature above absolute zero balances the face."
)
_NO_STEADY_STATE = (
    "There is no steady state with these numbers: no temperature above absolute zero, "
    "with a positive conductivity, meets all the conditions."
)
_LEAST_DROP = Rational(1, 5)  # through the body, as a share of that beyond its radiating face


class Marcher:
    def __init__(self, chain: Chain) -> None:
        self.chain = chain
        self.working = chain.working
        self.known = {index for index, node in enumerate(chain.nodes) if node.is_given}
        self._starts: dict[int, int] = {}  # of the temperatures that follow once the flow is known

    def solve(self) -> None:
        ends = self.chain.field.ends
        if source := next((end for end in ends if end.knows_flow), None):
            self._flow_from_face(source)
            if radiating := next((end for end in ends if end.radiates), None):
                self._radiating_temperature(radiating)
        elif self._is_quadratic():
            self._solve_quadratic()
        elif any(end.radiates for end in ends) or any(link.transform for link in self.chain.links):
            self._solve_nonlinear()
        else:
            self._solve_linear()
        self._remaining_temperatures()

    def reuse_temperatures(self) -> None:
        """Start each temperature that is still to be written from the nearest that the sheet has by now."""
        nodes, working = self.chain.nodes, self.working
        found = [
            index
            for index, node in enumerate(nodes)
            if index not in self._starts or node.temperature in working.shown
        ]
        for goal, start in self._starts.items():
            if working.pending or working.is_introduced(nodes[goal].temperature):
                continue
            options = [each for each in (start, *found) if each in found and self._is_plain(each, goal)]
            nearest = min(options, key=lambda each: abs(each - goal), default=start)
            if nearest != start:
                self._starts[goal] = nearest
                working.redefine(self._hop(nearest, goal))

    def balance_at(self, temperature: Symbol, specified: Symbol) -> None:
        """Where a design specifies a node's temperature, equate the flows on its two sides.

        (T_first - T)/ΣR = (T - T_last)/ΣR needs no total resistance, and either side then gives the flow.
        """
        chain, working, count = self.chain, self.working, len(self.chain.links)
        node = next((index for index in range(1, count) if chain.nodes[index].temperature == temperature), 0)
        is_plain = not (chain.field.generates or chain.field.transforms)
        if not (node and is_plain) or any(end.knows_flow or end.radiates for end in chain.field.ends):
            return
        sides = []
        for first, last in ((0, node), (node, count))[:: chain.sense]:
            one, other = chain.along_flow(first, last)
            links = chain.links[first:last]
            sides.append((Quotient(Sum(one, -other), Sum(*(link.resistance for link in links))), links))
        place = chain.nodes[node].name
        phrase = say("steady.node_balance", place=place, temperature=temperature)
        working.solved(Iteration(temperature, sides[0][0], sides[1][0], phrase))
        flow, links = min(
            ((flow.xreplace({temperature: specified}), links) for flow, links in sides),
            key=lambda side: (working.depends_on_unknown(side[0]), len(side[1])),
        )
        phrase = say(
            "steady.flow_from_node",
            place=place,
            temperature=specified,
            over=links[0].name if len(links) == 1 else None,
            flux=chain.dimension == HEAT_FLUX,
        )
        working.redefine(Definition(chain.counted(0), flow, phrase))

    def face_node(self, end: End) -> int:
        return (
            self.chain.link_of_layer[0] if end.surface.side == "inner" else self.chain.link_of_layer[-1] + 1
        )

    def conducted(self, first: int, last: int) -> Expr:
        """Q̇ = (T₁ - T₂ - ΔT_gen)/ΣR at node `first`, whose flow all the links up to `last` share."""
        links = self.chain.links[first:last]
        one, other = self.chain.along_flow(first, last)
        difference = links[0].transform.difference(one, other) if links[0].transform else Sum(one, -other)
        resistance = self.chain.resistances.total([link.resistance for link in links], is_whole=False)
        return Quotient(Sum(difference, -links[-1].drop), resistance)

    def _flow_from_face(self, end: End) -> None:
        """Q̇ = q̇ A, from the surface balance at a face."""
        node = self.face_node(end)
        flow = self.chain.counted(node)
        formula = self.chain.surface_flow(end, self.chain.nodes[node].temperature)
        if flow != formula:
            key = "steady.known_flow" if end.knows_flow else "steady.face_flow"
            is_flux = self.chain.dimension == HEAT_FLUX
            words = {"variable": self.chain.shape.variable, "way": self.chain.way}
            self.working.define(flow, formula, say(key, face=end.surface.name, flux=is_flux, **words))
        self._propagate_flow(node)

    def _propagate_flow(self, start: int) -> None:
        """Q̇₂ = Q̇₁ + Q̇_gen across each link, in both directions from a node whose flow is known."""
        flows, links = self.chain.flows, self.chain.links
        for index in (*range(start, len(links)), *reversed(range(start))):
            known, sought, sign = (index, index + 1, 1) if index >= start else (index + 1, index, -1)
            if links[index].source not in (0, flows[sought]):
                phrase = say(
                    "steady.flow_onward",
                    layer=links[index].name,
                    sealed=flows[known] == 0,
                    way=self.chain.shape.way(sign) if sign < 0 else None,
                )
                self.working.define(flows[sought], Sum(flows[known], sign * links[index].source), phrase)

    def _radiating_temperature(self, end: End) -> None:
        """The T_s that carries a known flow through a radiating face, in K.

        By radiation alone, T_s = (T_surr⁴ + (q̇ + q̇₀)/(εσ))^¼, where q̇ is conducted to the face and q̇₀ is
        imposed on it. With convection as well it takes trials.
        """
        node, surface, chain = self.face_node(end), end.surface, self.chain
        temperature, flow = chain.nodes[node].temperature, chain.flows[node]
        assert surface.radiation
        sides = (chain.counted(node), chain.surface_flow(end, temperature))
        phrase = say("steady.surface_balance", face=surface.name, temperature=temperature)
        if surface.convection:
            with self.working.trying(temperature) as trial:
                pass
            self.working.iterate(trial, sides, phrase, surface.convection.T_inf, _NO_BALANCE)
        else:
            arriving = -surface.inward * flow / chain.shape.area(surface.position, chain.dimension)
            radiated = Sum(arriving, surface.imposed) / (surface.radiation.emissivity * STEFAN_BOLTZMANN)
            fourth_power = Sum(surface.radiation.T_surr**4, radiated)
            cause = "There is no steady state: to draw this heat the face would be below absolute zero."
            self.working.require_positive(fourth_power, cause, surface.face.where)
            self.working.define(temperature, fourth_power ** Rational(1, 4), phrase, origin=equal(*sides))
        self.known.add(node)

    def _solve_linear(self) -> None:
        """Q̇₁ = (T_first - T_last - ΔT_gen)/ΣR, in W, W/m or W/m².

        ΔT_gen adds each layer's own drop, and its heat times all the resistance beyond it.
        """
        chain = self.chain
        total = chain.resistances.total([link.resistance for link in chain.links])
        heating = []
        for index, link in enumerate(chain.links):
            heating += [
                link.drop,
                Product(link.source, Sum(*(later.resistance for later in chain.links[index + 1 :]))),
            ]
        generation_drop = Sum(*heating)
        if generation_drop != 0 and not generation_drop.is_Symbol:
            symbol = self.working.symbol(TEMPERATURE, r"\Delta T_{\mathrm{gen}}", r"\Delta T_{\mathrm{sum}}")
            generation_drop = self.working.define(symbol, generation_drop, say("steady.total_drop"))
        first, last = chain.along_flow(0, -1)
        generates, difference = chain.field.generates, S.Zero if first == last else Sum(first, -last)
        origin = (
            equal(difference, Sum(Product(chain.flows[0], total), generation_drop)) if generates else None
        )
        phrase = say(
            "steady.linear_flow",
            generates=generates,
            flux=chain.dimension == HEAT_FLUX,
            single=len(chain.links) == 1,
        )
        self.working.define(
            chain.counted(0), Quotient(Sum(difference, -generation_drop), total), phrase, origin
        )
        self._propagate_flow(0)

    def _is_quadratic(self) -> bool:
        """A layer with a linear k(T) lies between a known temperature and constant resistances.

        Design problems and systems turn an equation around more easily than its root, so they keep that.
        """
        chain, problem = self.chain, self.working.problem
        varying = [link.transform for link in chain.links if link.transform]
        return (
            len(varying) == 1 < len(chain.links)
            and varying[0].is_quadratic
            and bool(chain.links[0].transform or chain.links[-1].transform)
            and not (chain.field.generates or any(end.radiates for end in chain.field.ends))
            and not (problem.unknowns or problem.is_system)
        )

    def _solve_quadratic(self) -> None:
        """(θ(T₁) - θ(T))/R = (T - T_far)/R_rest, or its mirror image, for the T between the two."""
        chain, count = self.chain, len(self.chain.links)
        index, node = (0, 1) if chain.links[0].transform else (count - 1, count - 1)
        link, rest = chain.links[index], [each for each in chain.links if not each.transform]
        assert link.transform
        temperatures = [each.temperature for each in chain.nodes]
        held, far = (temperatures[0], temperatures[-1])[:: -1 if index else 1]
        flow = self.conducted(0, node) if index else self.conducted(node, count)
        conducted = Quotient(
            link.transform.stated_difference(*chain.along_flow(index, index + 1)), link.resistance
        )
        beyond = rest[0].name if len(rest) == 1 else None
        phrase = say(
            "steady.in_series",
            layer=link.name,
            beyond=beyond,
            mean=link.transform.stated_mean(*temperatures[index : index + 2]),
        )
        ratio = link.resistance / chain.resistances.total([each.resistance for each in rest], is_whole=False)
        balance = Step("evaluation", phrase, (equal(conducted, flow),))
        link.transform.solve_in_series(temperatures[node], held, far, ratio, balance)
        self.known.add(node)
        self.working.define(chain.counted(0), flow, say("steady.flow_across", over=beyond))

    def _solve_nonlinear(self) -> None:
        """With radiation or k(T): try one face's temperature, or else the flow, until the chain closes."""
        chain, (inner, outer) = self.chain, self.chain.field.ends
        if len(chain.links) == 1 and self.known == {0, 1}:
            self.working.define(chain.counted(0), self.conducted(0, 1), self._conducting(0, 1, False))
            self._propagate_flow(0)
            return
        end = _end_to_try(inner, outer)
        unknown = chain.nodes[self.face_node(end)].temperature if end else chain.counted(0)
        with self.working.trying(unknown) as trial:
            if end:
                self.known.add(self.face_node(end))
                self._flow_from_face(end)
            else:
                self._propagate_flow(0)
            both_radiate = inner.radiates and outer.radiates
            sides, phrase = self._both_radiate(inner, outer) if both_radiate else self._meet(end)
        needed = self.working.sources(sides[0].free_symbols | sides[1].free_symbols)
        unused = [link.symbol for link in trial.chain if link.symbol not in needed]
        trial.chain = [link for link in trial.chain if link.symbol in needed]
        self.working.iterate(trial, sides, phrase, _first_guess(end), _NO_STEADY_STATE)
        for symbol in unused:  # these follow from the root, so they go after it
            self.working.definitions[symbol] = self.working.definitions.pop(symbol)
        if end and end.radiates and not both_radiate:
            self._take_flow_from_conduction(end, sides[0])

    def _take_flow_from_conduction(self, end: End, conducted: Expr) -> None:
        """That is shorter than the surface balance, unless its drop is too small to keep its digits."""
        chain, working, node = self.chain, self.working, self.face_node(end)
        if chain.field.generates or chain.field.transforms or working.unknowns or working.problem.is_system:
            return
        face, far = chain.nodes[node].temperature, chain.nodes[0 if node else -1].temperature
        if working.compare(abs(face - far), _LEAST_DROP * abs(face - _first_guess(end))) > 0:
            working.redefine(Definition(chain.counted(node), conducted, None))

    def _both_radiate(self, inner: End, outer: End) -> tuple[tuple[Expr, Expr], Phrase]:
        """Carry the trial temperature across the body, where the inner surface balance has to hold."""
        node = self.face_node(inner)
        self._march(self.face_node(outer), node)
        temperature = self.chain.nodes[node].temperature
        sides = (self.chain.counted(node), self.chain.surface_flow(inner, temperature))
        return sides, say("steady.surface_balance", face=inner.surface.name, temperature=None)

    def _meet(self, end: End | None) -> tuple[tuple[Expr, Expr], Phrase]:
        """Carry the temperature in from both ends, and close the gap with the last stretch."""
        chain = self.chain
        first, last = 0, len(chain.links)
        if end and end.surface.side == "inner":
            first = self.face_node(end)
        elif end:
            last = self.face_node(end)
        varying = [index for index in range(first, last) if chain.links[index].transform]
        if varying:
            self._march(first, varying[-1])
            self._march(last, varying[-1] + 1)
            first, last = varying[-1], varying[-1] + 1
        one, other = chain.nodes[first].temperature, chain.nodes[last].temperature
        phrase = self._conducting(first, last, True)
        if any(link.source != 0 for link in chain.links[first : last - 1]):
            return (Sum(one, -other), chain.fall(range(first, last))), phrase
        return (self.conducted(first, last), chain.counted(first)), phrase

    def _conducting(self, first: int, last: int, must_match: bool) -> Phrase:
        """The sentence for the flow that the temperatures at two nodes drive."""
        links, nodes = self.chain.links[first:last], self.chain.nodes
        transform = links[0].transform
        one, other = self.chain.along_flow(first, last)
        return say(
            "steady.meet" if must_match else "steady.theta_flow",
            one=one,
            other=other,
            theta=bool(transform),
            layer=links[0].name,
            flow=self.chain.counted(first),
            generates=any(link.source != 0 for link in links),
            mean=transform and transform.stated_mean(nodes[first].temperature, nodes[last].temperature),
        )

    def _march(self, start: int, goal: int) -> None:
        """Carry the temperature from one node to another, stopping only around a layer with k(T)."""
        step = 1 if goal > start else -1
        for node in range(start + step, goal + step, step):
            behind, ahead = min(node, node - step), min(node, node + step)
            if node == goal or self.chain.links[behind].transform or self.chain.links[ahead].transform:
                self._step_across(start, node)
                start = node

    def _step_across(self, start: int, goal: int) -> None:
        """T₂ = T₁ - Σ (Q̇ R + ΔT_gen), in K, or the same in θ across a layer with k(T)."""
        chain, working = self.chain, self.working
        links = links_between(start, goal)
        known, node = chain.nodes[start].temperature, chain.nodes[goal]
        if transform := chain.links[links[0]].transform:
            transform.carry(known, node.temperature, chain.fall(links), goal > start, node.name)
            if self._is_measured(goal) and working.depends_on_unknown(node.temperature):
                one, other = chain.along_flow(*sorted((start, goal)))
                transform.keep_as_equation(node.temperature, one, other, chain.sense * chain.fall(links))
        else:
            hop = self._hop(start, goal)
            working.define(hop.symbol, hop.formula, hop.phrase)
        working.require_above_absolute_zero(compiled(node.temperature))
        self.known.add(goal)

    def _hop(self, start: int, goal: int) -> Definition:
        chain, links = self.chain, links_between(start, goal)
        change = negated(chain.fall(links)) if goal > start else chain.fall(links)
        known, node = chain.nodes[start].temperature, chain.nodes[goal]
        over = chain.links[links[0]].name if len(links) == 1 else None
        phrase = say("steady.hop", place=node.name, start=known, over=over, still=change == 0)
        return Definition(node.temperature, Sum(known, change), phrase)

    def _is_plain(self, start: int, goal: int) -> bool:
        """Whether one short line leads from one node to the other."""
        links = [self.chain.links[index] for index in links_between(start, goal)]
        return len(links) <= 4 and not any(link.transform or link.source != 0 for link in links)

    def _is_measured(self, node: int) -> bool:
        """Whether a design problem gives the temperature of this node, which is then a face."""
        problem = self.working.problem
        end = next((end for end in self.chain.field.ends if self.face_node(end) == node), None)
        if end is None or problem.is_system or not problem.measured:
            return False
        ask = problem.measured[0].ask
        assert isinstance(ask, BodyAsk)
        side = "inner" if ask.at == "center" and self.chain.shape.body.is_solid else ask.at
        is_peak = ask.kind == "max_temperature" and end.is_sealed
        return is_peak or (ask.kind == "temperature" and side == end.surface.side)

    def _remaining_temperatures(self) -> None:
        """Each from a known one, nearest first. A long or involved way is taken one link at a time."""
        starts = {
            goal: self._best_start(goal) for goal in range(len(self.chain.nodes)) if goal not in self.known
        }
        for goal in sorted(starts, key=lambda goal: abs(goal - starts[goal])):
            start = starts[goal]
            self._starts[goal] = start if self._is_plain(start, goal) else goal - (1 if goal > start else -1)
            self._step_across(self._starts[goal], goal)

    def _best_start(self, goal: int) -> int:
        """The known node on either side whose way avoids a design's unknown, then k(T), and is shorter."""

        def cost(start: int) -> tuple[bool, int, int]:
            links = [self.chain.links[index] for index in links_between(start, goal)]
            has_unknown = any(self.working.depends_on_unknown(link.resistance) for link in links)
            return has_unknown, sum(bool(link.transform) for link in links), len(links)

        before = [node for node in sorted(self.known) if node < goal]
        after = [node for node in sorted(self.known) if node > goal]
        return min(before[-1:] + after[:1], key=cost)


def _end_to_try(inner: End, outer: End) -> End | None:
    """A radiating face first, since its T⁴ is easy to evaluate and hard to invert."""
    radiating = [end for end in (outer, inner) if end.radiates]
    convecting = [end for end in (outer, inner) if end.has_film]
    return next(iter(radiating + convecting), None)


def _first_guess(end: End | None) -> Expr:
    if end is None:
        return S.Zero
    surface = end.surface
    if surface.convection:
        return surface.convection.T_inf
    assert surface.radiation
    return surface.radiation.T_surr
