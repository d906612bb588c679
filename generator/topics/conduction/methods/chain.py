"""A body as a chain of temperatures, joined by films, layers and contacts."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from sympy import Expr, S, Symbol

from generator.algebra.layout import Product, Sum
from generator.bank.dimensions import TEMPERATURE, Dimension
from generator.solver.steps import Phrase, say
from generator.topics.bodies.working.shape import FLOW_LETTERS
from generator.topics.conduction.methods.field import SteadyField
from generator.topics.conduction.methods.grouping import tidy
from generator.topics.conduction.methods.integrals import LayerIntegrals
from generator.topics.conduction.methods.kirchhoff import Kirchhoff


@dataclass(frozen=True)
class ThermalNode:
    temperature: Expr
    subscript: str
    name: Phrase
    is_given: bool = False


@dataclass(frozen=True)
class ThermalLink:
    """Across it T₁ - T₂ = Q̇₁ R + drop, in K, and Q̇₂ = Q̇₁ + source, in the chain's unit of flow."""

    resistance: Expr
    name: Phrase
    drop: Expr = S.Zero
    source: Expr = S.Zero
    transform: Kirchhoff | None = None


def links_between(one_node: int, other_node: int) -> range:
    return range(min(one_node, other_node), max(one_node, other_node))


class Chain:
    """Link i joins node i to node i + 1, and flows[i] passes node i."""

    def __init__(self, field: SteadyField, flow: Dimension, uses_mean_k: bool) -> None:
        self.field = field
        self.working = field.working
        self.shape = field.shape
        self.dimension = flow
        self.resistances = field.resistances(flow)
        self.nodes: list[ThermalNode] = []
        self.links: list[ThermalLink] = []
        self.link_of_layer: list[int] = []
        self.conductivities: list[Expr] = []
        self._uses_mean_k = uses_mean_k
        self._build()
        self.flows = self._name_flows()

    def fall(self, links: Sequence[int]) -> Expr:
        """ΔT = Σ (Q̇ R + ΔT_gen) over neighbouring links, in K, with those that share a flow grouped."""
        terms = []
        for flow, run in groupby(links, key=lambda index: self.flows[index]):
            members = [self.links[index] for index in run]
            terms += [
                Product(flow, Sum(*(link.resistance for link in members))),
                *(link.drop for link in members),
            ]
        return Sum(*terms)

    def _build(self) -> None:
        inner, outer = self.field.ends
        if inner.has_film:
            self.nodes.append(ThermalNode(inner.driving_temperature, "", inner.surface.name, is_given=True))
            self.links.append(
                ThermalLink(self.resistances.film(inner.surface), say("body.film", face=inner.surface.name))
            )
        self.nodes.append(self._face_node(0))
        for index, layer in enumerate(self.field.layers):
            if layer.layer.contact_resistance is not None:
                self.links.append(
                    ThermalLink(self.resistances.contact(index), say("body.contact", layer=index))
                )
                self.nodes.append(self._joint_node(index + 1, index, has_contact=True))
            is_last = index + 1 == len(self.field.layers)
            has_contact = not is_last and self.field.layers[index + 1].layer.contact_resistance is not None
            self.nodes.append(
                self._face_node(1) if is_last else self._joint_node(index + 1, index + 2, has_contact)
            )
            self.link_of_layer.append(len(self.links))
            self.links.append(self._layer_link(layer))
        if outer.has_film:
            self.links.append(
                ThermalLink(self.resistances.film(outer.surface), say("body.film", face=outer.surface.name))
            )
            self.nodes.append(ThermalNode(outer.driving_temperature, "", outer.surface.name, is_given=True))

    def _face_node(self, which: int) -> ThermalNode:
        end = self.field.ends[which]
        if self.shape.body.is_solid:
            subscripts = ["s", "s2"] if which else ["0", "c"]
        else:
            subscripts = (
                [f"s{which + 1}"] if len(self.field.layers) > 1 else [str(which + 1), f"s{which + 1}"]
            )
        if end.temperature is not None:
            return ThermalNode(end.temperature, subscripts[0], end.surface.name, is_given=True)
        symbol = self.working.temperature(*(f"T_{{{subscript}}}" for subscript in subscripts))
        return ThermalNode(symbol, subscripts[0], end.surface.name)

    def _joint_node(self, own: int, other: int, has_contact: bool) -> ThermalNode:
        subscript = f"{own}{other}" if max(own, other) < 10 else f"{own},{other}"
        name = say("body.joint", own=own, other=other, contact=has_contact)
        return ThermalNode(self.working.temperature(f"T_{{{subscript}}}"), subscript, name)

    def _layer_link(self, layer: LayerIntegrals) -> ThermalLink:
        """With k(T) its temperatures are values of θ, unless its resistance takes the mean k."""
        working, number = self.working, layer.index + 1 if len(self.field.layers) > 1 else None
        k, transform = layer.layer.material.k, None
        if layer.layer.material.has_variable_k:
            transform = self.field.transforms[layer.index] = Kirchhoff(self.shape, layer.index)
            k = transform.k_ref
        self.conductivities.append(k)
        if transform and self._uses_mean_k:
            k, transform = transform.mean_k(*(node.temperature for node in self.nodes[-2:])), None
        name = say("body.layer", number=number, noun=self.shape.noun)
        resistance = S.Zero if layer.is_core else self.resistances.layer(layer.index, k)
        if layer.generation == 0:
            return ThermalLink(resistance, name, transform=transform)
        subscript = rf"_{{\mathrm{{gen}}{f',{number}' if number else ''}}}"
        source = working.symbol(self.dimension, FLOW_LETTERS[self.dimension] + subscript)
        working.define(source, self.generated_up_to(layer, layer.end), say("steady.generated", layer=name))
        drop = working.symbol(TEMPERATURE, (r"\Delta\theta" if transform else r"\Delta T") + subscript)
        working.define(
            drop,
            tidy(layer.generation_drop(layer.end) / k, working.quantities),
            say("steady.own_drop", layer=name),
        )
        return ThermalLink(resistance, name, drop, source, transform)

    def generated_up_to(self, layer: LayerIntegrals, position: Expr) -> Expr:
        """Q̇_gen = ∫ ė A dr from the layer's inner edge, in W, W/m or W/m²."""
        return tidy(
            self.shape.area_factor(self.dimension) * layer.generated_up_to(position), self.working.quantities
        )

    def _name_flows(self) -> list[Expr]:
        """One symbol for each stretch without generation; where a face's flow is simply given, that."""
        stretches = [0]
        for link in self.links:
            stretches.append(stretches[-1] + (link.source != 0))
        names: dict[int, Expr] = {}
        for end, stretch in zip(self.field.ends, (0, stretches[-1]), strict=True):
            given = end.surface.flow(end.temperature or S.Zero, self.dimension) if end.knows_flow else None
            if given is not None and (given == 0 or given.is_Symbol):
                names[stretch] = given
        for index, stretch in enumerate(stretches):
            if stretch not in names:
                names[stretch] = self._flow_symbol(index)
        return [names[stretch] for stretch in stretches]

    def _flow_symbol(self, node: int) -> Symbol:
        letter = FLOW_LETTERS[self.dimension]
        if not self.field.generates:
            return self.working.symbol(self.dimension, letter, letter + r"_{\mathrm{cond}}")
        subscript = self.nodes[node].subscript or self.nodes[node + 1].subscript
        return self.working.symbol(self.dimension, f"{letter}_{{{subscript}}}", f"{letter}_{{s{subscript}}}")
