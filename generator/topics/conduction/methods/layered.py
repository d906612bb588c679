"""Any layers and any faces: by thermal resistances, or by integrating layer by layer."""

from sympy import Expr, S, Symbol

from generator.algebra.layout import At, Inverse, Product, Sum, negated, plain
from generator.bank.dimensions import HEAT_FLUX, POWER, TEMPERATURE, Dimension
from generator.solver.steps import Calculation, Network, Phrase, Relation, Valued, equal, say
from generator.topics.bodies.working.formulation import BodyFormulation
from generator.topics.bodies.working.printed_profile import numeric_profile
from generator.topics.bodies.working.shape import FLOW_LETTERS
from generator.topics.conduction.methods.checks import write_energy_balance
from generator.topics.conduction.methods.chain import Chain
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
        link, integrals, k = (
            self.chain.link_of_layer[layer],
            self.layers[layer],
            self.chain.conductivities[layer],
        )
        start = self.chain.nodes[link].temperature
        start = self.transforms[layer].known_theta(start) if layer in self.transforms else start
        resistance = (
            0 if integrals.is_core else self.chain.resistances.conduction(integrals.start, position, k)
        )
        heating = tidy(-integrals.generation_drop(position) / k, self.working.quantities)
        return Sum(start, -self.chain.flows[link] * resistance, heating)

    def flow(self, layer: int, position: Expr) -> Expr:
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
        flow, own = self.flow(layer, position), self.chain.dimension
        ratio = self.shape.area(self.shape.variable, dimension) / self.shape.area(self.shape.variable, own)
        formula = flow * ratio.xreplace({self.shape.variable: position}) if flow != 0 else S.Zero
        if formula.is_Symbol:
            return formula
        phrase = say(
            "steady.flow_here",
            place=self.shape.place_name(position) if self.is_local(dimension) else None,
            how="none"
            if flow == 0
            else "gains"
            if not flow.is_Symbol
            else "flux"
            if dimension == HEAT_FLUX
            else "rate"
            if dimension == POWER
            else "per_length",
        )
        return self.working.define(self.flow_symbol(position, dimension), formula, phrase)

    def write_solution(self) -> None:
        if self._is_written:
            return
        self._is_written = True
        chain, working = self.chain, self.working
        unknown_nodes = tuple(
            say("steady.node", symbol=n.temperature, place=n.name) for n in chain.nodes if not n.is_given
        )
        per = {HEAT_FLUX: "area", POWER: None}.get(chain.dimension, "length")
        if self.integrates:
            self.formulation.formulate(boxed=False)
            working.step(
                "integration",
                say(
                    "steady.layer_plan",
                    nodes=unknown_nodes,
                    per=per,
                    variable=self.shape.variable,
                ),
            )
            self._write_layers()
            return
        flow = chain.flows[0] if chain.flows[0] != 0 else working.glyph(FLOW_LETTERS[chain.dimension])
        working.mention(*(node.temperature for node in chain.nodes if node.is_given))
        drawing = Network(
            tuple(n.temperature for n in chain.nodes), tuple((link.resistance,) for link in chain.links), flow
        )
        phrase = say("steady.network", flow=flow, per=per, single=len(chain.links) == 1, noun=self.shape.noun)
        working.step("equation", phrase, drawing)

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
        """From the two temperatures of the layer next to the face."""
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
        fall = chain.fall(range(min(start, goal), max(start, goal)))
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
        working, index, r = self.working, integrals.index, self.shape.variable
        transform, k, start = self.transforms.get(index), self.chain.conductivities[index], integrals.start
        unknown = transform.letter if transform else self.formulation.temperatures[index]
        if transform:
            transform.write(r)
        integrals.write(unknown, k, index + 1 if len(self.layers) > 1 and not transform else None)
        flow = self.chain.flows[self.chain.link_of_layer[index]]
        level, (c1, c2) = self.potential(index, start), integrals.constants
        constants = []
        if not integrals.is_core:
            area = self.shape.area(start, self.chain.dimension)
            value = tidy(
                (integrals.first_integral(start) - flow * start**self.shape.exponent / area) / k,
                working.quantities,
            )
            conducted = (
                Product(-k * area, integrals.slope(start, k, c1))
                if flow != 0
                else integrals.slope(start, k, c1)
            )
            constants.append(Relation((conducted, flow), () if conducted == c1 else (c1, value)))
        general = integrals.general(start, k, S.Zero if integrals.is_core else c1)
        rest = negated(
            Sum(*(term for term in (general.args if isinstance(general, Sum) else ()) if term != c2))
        )
        constants.append(Relation((general, level), () if general == c2 else (c2, Sum(level, rest))))
        phrase = say(
            "steady.constants_from_edge",
            place=self.shape.place_name(start),
            flow=flow,
            level=level,
            core=integrals.is_core,
            still=flow == 0,
        )
        working.step("constants", phrase, *constants)
        working.step("profile", say("steady.with_constants"), equal(At(unknown, r), self.potential(index, r)))

    def _across(self, layer: int) -> Relation:
        index = self.chain.link_of_layer[layer]
        ends = [node.temperature for node in self.chain.nodes[index : index + 2]]
        if transform := self.transforms.get(layer):
            ends = [At(transform.letter, temperature) for temperature in ends]
        return equal(Sum(ends[0], -ends[1]), self.chain.fall([index]))
