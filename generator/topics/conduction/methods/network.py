"""Opens working that goes by resistances: says where one heat flow passes, and draws the network."""

from itertools import groupby

from sympy import Expr

from generator.solver.steps import Network, say
from generator.topics.bodies.working.shape import FLOW_IS_PER
from generator.topics.conduction.methods.chain import Chain
from generator.topics.conduction.methods.ends import End


def write_network(chain: Chain) -> None:
    """A network is drawn where two or more constant resistances carry the one flow."""
    field, working = chain.field, chain.working
    run = _stretch_with_one_flow(chain)
    at_ends = zip(field.ends, (0, len(chain.links) - 1), strict=True)
    radiating = [end for end, link in at_ends if end.radiates and link in run]
    is_drawn = len(run) + len(radiating) > 1 and not any(chain.links[index].transform for index in run)
    if is_drawn:
        _draw(chain, run, radiating)
    elif run and not field.generates:
        flow, per = chain.flows[0], FLOW_IS_PER[chain.dimension]
        words = {"single": len(field.layers) == 1, "noun": chain.shape.noun, "ends": (), "radiating": ()}
        working.step("equation", say("steady.network", flow=flow, per=per, **words))
    # Temperatures that are found one by one from a known flow are named as they come.
    is_marched = any(end.knows_flow for end in field.ends)
    if not is_marched and (field.generates or field.transforms or (radiating and not is_drawn)):
        unknown = [node for node in chain.nodes if not node.is_given]
        nodes = tuple(say("steady.node", symbol=node.temperature, place=node.name) for node in unknown)
        if nodes:
            working.step("equation", say("steady.name_nodes", nodes=nodes))
    for link in chain.links:
        if link.transform:
            link.transform.write(chain.shape.variable)


def _stretch_with_one_flow(chain: Chain) -> list[int]:
    """The neighbouring links that carry heat and generate none, if there is just one such stretch."""

    def carries(index: int) -> bool:
        return bool(chain.links[index].source == 0 and chain.flows[index] != 0)

    runs = [list(run) for is_plain, run in groupby(range(len(chain.links)), carries) if is_plain]
    return runs[0] if len(runs) == 1 else []


def _draw(chain: Chain, run: list[int], radiating: list[End]) -> None:
    along = chain.nodes[run[0] : run[-1] + 2]
    chain.working.mention(*(node.temperature for node in along if node.is_given))
    nodes: list[Expr | tuple[Expr, ...]] = [node.temperature for node in along]
    links: list[tuple[Expr, ...]] = [(chain.links[index].resistance,) for index in run]
    labels = []
    for end in radiating:
        surface, sinks = end.surface, end.sinks
        branches = tuple(chain.resistances.label(word, surface) for word in sinks)
        beyond = tuple(dict.fromkeys(sinks.values()))
        is_inner = surface.side == "inner"
        links.insert(0 if is_inner else len(links), branches)
        nodes.insert(0 if is_inner else len(nodes), beyond if len(beyond) > 1 else beyond[0])
        labels.append(branches[-1])
    flow = chain.flows[run[0]]
    phrase = say(
        "steady.network",
        flow=flow,
        per=FLOW_IS_PER[chain.dimension],
        single=False,
        noun=chain.shape.noun,
        ends=(along[0].temperature, along[-1].temperature) if chain.field.generates else (),
        radiating=tuple(labels),
        supplied=tuple(end.surface.name for end in radiating if end.surface.imposed != 0),
        parallel=any(end.surface.convection for end in radiating),
    )
    chain.working.step("equation", phrase, Network(tuple(nodes), tuple(links), flow))
