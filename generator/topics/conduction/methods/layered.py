"""Any layers and any faces: by thermal resistances, or by integrating layer by layer."""

from sympy import Expr, S, Symbol

from generator.algebra.layout import At, Inverse, Product, Sum, negated, plain
from generator.bank.dimensions import HEAT_FLUX, POWER, TEMPERATURE, Dimension
from generator.solver.steps import Calculation, Network, Phrase, Relation, Valued, equal, say
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.printed_profile import numeric_profile
from generator.topics.bodies.working.shape import FLOW_IS_PER, FLOW_LETTERS
from generator.topics.conduction.methods.chain import Chain, links_between
from generator.topics.conduction.methods.checks import write_energy_balance
from generator.topics.conduction.methods.ends import End
from generator.topics.conduction.methods.field import SteadyField
from generator.topics.conduction.methods.grouping import tidy
from generator.topics.conduction.methods.integrals import LayerIntegrals
from generator.topics.conduction.methods.marching import Marcher


class LayeredField(SteadyField):
    def __init__(
        self, formulation: BodyFormulation, ends: tuple[End, End], flow: Dimension, integrates: bool
    ) -> None:
        super().__init__(formulation, ends)
        self.integrates = integrates
        both_temperatures_given = all(end.temperature is not None for end in ends)
        self.chain = Chain(
            self, flow, uses_mean_k=both_temperatures_given and len(self.layers) == 1 and not integrates
        )
        self.marcher = Marcher(self.chain)
        self.marcher.solve()
        self._is_written = False

    def potential(self, layer: int, position: Expr) -> Expr:
        """T(r) = T₁ - Q̇₁ R(r₁, r) - ΔT_gen(r), in K, from the layer's inner edge r₁. With k(T) it is θ."""
        link, integrals = self.chain.link_of_layer[layer], self.layers[layer]
        k, start = self.chain.conductivities[layer], self.chain.nodes[link].temperature
        if transform := self.transforms.get(layer):
            start = transform.known_theta(start)
        resistance = (
            0 if integrals.is_core else self.chain.resistances.conduction(integrals.start, position, k)
        )
        heating = tidy(-integrals.generation_drop(position) / k, self.working.quantities)
        return Sum(start, -self.chain.flows[link] * resistance, heating)

    def flow(self, layer: int, position: Expr) -> Expr:
        """Q̇(r) = Q̇₁ + ∫ ė A dr from the layer's inner edge, in the chain's unit of flow."""
        link, integrals = self.chain.link_of_layer[layer], self.layers[layer]
        if position == integrals.end:
            return self.chain.flows[link + 1]
        return Sum(self.chain.flows[link], self.chain.generated_up_to(integrals, position))

    def define_temperature(self, layer: int, position: Expr) -> Symbol:
        link, integrals = self.chain.link_of_layer[layer], self.layers[layer]
        if position in (integrals.start, integrals.end):
            return self.chain.nodes[link + (position == integrals.end)].temperature
        symbol = self.temperature_symbol(position)
        key = "steady.inside_by_profile" if self.integrates else "steady.inside_by_resistance"
        phrase = say(
            key,
            place=self.shape.place_name(position),
            layer=self.chain.links[link].name,
            several=len(self.layers) > 1,
        )
        if (transform := self.transforms.get(layer)) is None:
            return self.working.define(symbol, self.potential(layer, position), phrase)
        theta = self.working.written_as(At(transform.letter, position), TEMPERATURE)
        self.working.define(theta, self.potential(layer, position), phrase)
        return transform.invert(symbol, theta, self.chain.nodes[link].temperature)

    def define_flow(self, layer: int, position: Expr, dimension: Dimension) -> Symbol:
        """The chain's flow in another measure, by q̇ = Q̇/A or Q̇' = Q̇/L."""
        flow, own = self.flow(layer, position), self.chain.dimension
        ratio = self.shape.area(self.shape.variable, dimension) / self.shape.area(self.shape.variable, own)
        formula = flow * ratio.xreplace({self.shape.variable: position}) if flow != 0 else S.Zero
        if formula.is_Symbol:
            return formula
        place = self.shape.place_name(position) if self.is_local(dimension) else None
        phrase = say("steady.flow_here", place=place, how=_how_found(flow, dimension))
        return self.working.define(self.flow_symbol(position, dimension), formula, phrase)

    def write_solution(self) -> None:
        if self._is_written:
            return
        self._is_written = True
        if self.integrates:
            self._write_plan()
            self._write_layers()
        else:
            self._write_network()

    def write_profile(self) -> None:
        self.write_solution()
        r, lines = self.shape.variable, []
        for index, integrals in enumerate(self.layers):
            name, formula = At(self.formulation.temperatures[index], r), self.temperature(index, r)
            if isinstance(formula, Inverse):
                name, formula = At(self.transforms[index].letter, r), self.potential(index, r)
            lines.append(numeric_profile(self.working, name, formula, r, (integrals.start, integrals.end)))
        is_implicit = any(isinstance(self.temperature(index, r), Inverse) for index in self.transforms)
        remark = say("steady.implicit_profile") if is_implicit else None
        self.working.step(
            "profile", say("steady.layer_profiles", several=len(lines) > 1), *lines, remark=remark
        )

    def write_check(self) -> None:
        chain = self.chain
        if self.generates:
            write_energy_balance(self, self._generated())
        elif chain.flows[0] == 0:
            self.working.step("check", say("check.no_flow"))
        elif any(link.transform for link in chain.links):
            self._check_one_layer()
        elif chain.nodes[0].is_given and chain.nodes[-1].is_given:
            self._check_far_temperature()
        else:
            self._check_flow(self.marcher.conducted(0, len(chain.links)), say("check.ends"))

    def conducted_at(self, end: End, dimension: Dimension) -> Expr:
        """Q̇ = (T₁ - T₂ - ΔT_gen)/R of the layer next to the face, plus its Q̇_gen at the outer face.

        A solid core has no R. With k(T) and a uniform ė, it has Q̇ = 2 k_avg A (T₀ - T_s)/r₀.
        """
        layer = self.layers[self.layer_of(end)]
        index = self.chain.link_of_layer[layer.index]
        if not layer.is_core:
            gained = self.chain.links[index].source if end.surface.side == "outer" else 0
            return Sum(self.marcher.conducted(index, index + 1), gained)
        transform = self.transforms.get(0)
        if not (transform and transform.is_polynomial) or layer.generation.has(self.shape.variable):
            return super().conducted_at(end, dimension)
        center, surface = (node.temperature for node in self.chain.nodes[:2])
        shape_factor = plain(self.chain.generated_up_to(layer, layer.end)) / layer.generation_drop(layer.end)
        return shape_factor * transform.mean_k(center, surface) * Sum(center, -surface)

    def _check_far_temperature(self) -> None:
        """Go on from a temperature that the sheet has found, to the end that it was not found from."""
        chain, working, last = self.chain, self.working, len(self.chain.links)
        found = [index for index in self.marcher.origins if chain.nodes[index].temperature in working.shown]
        start = found[0] if found else 0
        goal = 0 if found and self.marcher.origins[start] > start else last
        fall = chain.fall(links_between(start, goal))
        begin, end = chain.nodes[start].temperature, chain.nodes[goal].temperature
        formula = Sum(begin, negated(fall) if goal else fall)
        symbol = working.define(working.temperature(r"T_{\mathrm{check}}"), formula, None)
        working.verify("the given temperature", symbol, end, begin)
        phrase, remark = say("check.far_end", start=begin, end=end), say("check.equals", value=Valued(end))
        working.step("check", phrase, Calculation(symbol, formula), remark=remark)

    def _check_one_layer(self) -> None:
        """Its heat flow from its two temperatures, by a mean conductivity where the working used θ."""
        chain, working = self.chain, self.working

        def still_to_find(layer: int) -> int:
            nodes = chain.nodes[chain.link_of_layer[layer] :][:2]
            return sum(not node.is_given and node.temperature not in working.shown for node in nodes)

        layer = min(range(len(self.layers)), key=still_to_find)
        index, transform = chain.link_of_layer[layer], self.transforms.get(layer)
        one, other = (node.temperature for node in chain.nodes[index : index + 2])
        formula = self.marcher.conducted(index, index + 1)
        if transform and transform.is_polynomial:
            resistance = chain.resistances.conduction(
                self.layers[layer].start, self.layers[layer].end, transform.mean_k(one, other)
            )
            formula = Sum(one, -other) / plain(resistance)
        self._check_flow(formula, say("check.link", link=chain.links[index].name))

    def _check_flow(self, formula: Expr, phrase: Phrase) -> None:
        chain, working = self.chain, self.working
        symbol = working.symbol(chain.dimension, FLOW_LETTERS[chain.dimension] + r"_{\mathrm{check}}")
        working.define(symbol, formula, None)
        noise = chain.nodes[0].temperature / chain.links[chain.link_of_layer[0]].resistance / 10**6
        working.verify("the heat flow", symbol, chain.flows[0], noise)
        remark = say("check.equals", value=Valued(chain.flows[0]))
        working.step("check", phrase, working.calculation(symbol), remark=remark)

    def _generated(self) -> Symbol:
        total = Sum(*(link.source for link in self.chain.links))
        if total.is_Symbol:
            return total
        symbol = self.working.symbol(
            self.chain.dimension, FLOW_LETTERS[self.chain.dimension] + r"_{\mathrm{gen}}"
        )
        return self.working.define(symbol, total, say("steady.generated_in_all"))

    def _write_network(self) -> None:
        chain, working = self.chain, self.working
        flow = chain.flows[0] if chain.flows[0] != 0 else working.glyph(FLOW_LETTERS[chain.dimension])
        working.mention(*(node.temperature for node in chain.nodes if node.is_given))
        temperatures = tuple(node.temperature for node in chain.nodes)
        network = Network(temperatures, tuple((link.resistance,) for link in chain.links), flow)
        per, is_single = FLOW_IS_PER[chain.dimension], len(chain.links) == 1
        working.step(
            "equation",
            say("steady.network", flow=flow, per=per, single=is_single, noun=self.shape.noun),
            network,
        )

    def _write_plan(self) -> None:
        self.formulation.formulate(boxed=False)
        unknown = (node for node in self.chain.nodes if not node.is_given)
        nodes = tuple(say("steady.node", symbol=node.temperature, place=node.name) for node in unknown)
        per = FLOW_IS_PER[self.chain.dimension]
        self.working.step(
            "integration", say("steady.layer_plan", nodes=nodes, per=per, variable=self.shape.variable)
        )

    def _write_layers(self) -> None:
        pattern: int | None = None
        for integrals in self.layers:
            index, r = integrals.index, self.shape.variable
            is_plain = integrals.generation == 0 and index not in self.transforms and not integrals.is_core
            if is_plain and pattern is not None:
                profile = equal(At(self.formulation.temperatures[index], r), self.potential(index, r))
                self.working.step("profile", say("steady.same_again", pattern=pattern), profile)
            else:
                self._write_layer(integrals)
                pattern = index + 1 if is_plain else pattern
        relations = tuple(self._across(index) for index in range(len(self.layers)))
        links = [self.chain.links[index] for index in self.chain.link_of_layer]
        phrase = say(
            "steady.across",
            several=len(links) > 1,
            generates=self.generates,
            resists=any(link.resistance != 0 for link in links),
        )
        self.working.step("profile", phrase, *relations)

    def _write_layer(self, integrals: LayerIntegrals) -> None:
        index, r = integrals.index, self.shape.variable
        transform, k = self.transforms.get(index), self.chain.conductivities[index]
        unknown = transform.letter if transform else self.formulation.temperatures[index]
        if transform:
            transform.write(r)
        integrals.write(unknown, k, index + 1 if len(self.layers) > 1 and not transform else None)
        self._write_constants(integrals, k)
        profile = equal(At(unknown, r), self.potential(index, r))
        self.working.step("profile", say("steady.with_constants"), profile)

    def _write_constants(self, integrals: LayerIntegrals, k: Expr) -> None:
        """From the heat flow and the temperature at the layer's inner edge. A solid core has C₁ = 0."""
        flow = self.chain.flows[self.chain.link_of_layer[integrals.index]]
        T_1 = self.potential(integrals.index, integrals.start)
        first = [] if integrals.is_core else [self._first_constant(integrals, k, flow)]
        second = self._second_constant(integrals, k, T_1)
        phrase = say(
            "steady.constants_from_edge",
            place=self.shape.place_name(integrals.start),
            flow=flow,
            level=T_1,
            core=integrals.is_core,
            still=flow == 0,
        )
        self.working.step("constants", phrase, *first, second)

    def _first_constant(self, integrals: LayerIntegrals, k: Expr, flow: Expr) -> Relation:
        """-k A dT/dr = Q̇₁ at r₁, so C₁ = (G(r₁) - Q̇₁ r₁ⁿ/A)/k, in K·mⁿ⁻¹."""
        r_1, c1 = integrals.start, integrals.constants[0]
        area, slope = self.shape.area(r_1, self.chain.dimension), integrals.slope(r_1, k, c1)
        value = (integrals.first_integral(r_1) - flow * r_1**self.shape.exponent / area) / k
        conducted = Product(-k * area, slope) if flow != 0 else slope
        return Relation(
            (conducted, flow), () if conducted == c1 else (c1, tidy(value, self.working.quantities))
        )

    def _second_constant(self, integrals: LayerIntegrals, k: Expr, T_1: Expr) -> Relation:
        """T(r₁) = T₁, so C₂ is T₁ less the other terms of the general solution, in K."""
        c1, c2 = integrals.constants
        general = integrals.general(integrals.start, k, S.Zero if integrals.is_core else c1)
        others = Sum(*(term for term in general.args if term != c2)) if isinstance(general, Sum) else S.Zero
        return Relation((general, T_1), () if general == c2 else (c2, Sum(T_1, negated(others))))

    def _across(self, layer: int) -> Relation:
        """T₁ - T₂ = Q̇₁ R + ΔT_gen, in K, or the same in θ."""
        index = self.chain.link_of_layer[layer]
        ends = [node.temperature for node in self.chain.nodes[index : index + 2]]
        if transform := self.transforms.get(layer):
            ends = [At(transform.letter, temperature) for temperature in ends]
        return equal(Sum(ends[0], -ends[1]), self.chain.fall([index]))


def _how_found(flow: Expr, dimension: Dimension) -> str:
    """Which sentence explains a flow that is asked for in that dimension."""
    if flow == 0:
        return "none"
    if not flow.is_Symbol:
        return "gains"
    return {HEAT_FLUX: "flux", POWER: "rate"}.get(dimension, "per_length")
