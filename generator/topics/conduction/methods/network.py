"""Opens working that goes by resistances: says where one heat flow passes, and draws the network."""

from itertools import groupby

from sympy import Expr

from generator.solver.steps import Network, Phrase, say
from generator.topics.bodies.places import material_name
from generator.topics.bodies.working.shape import FLOW_IS_PER
from generator.topics.conduction.methods.chain import Chain
from generator.topics.conduction.methods.ends import End


def write_network(chain: Chain) -> None:
    """A network is drawn where two or more resistances carry the one flow."""
    field, working = chain.field, chain.working
    run = _stretch_with_one_flow(chain)
    at_ends = zip(field.ends, (0, len(chain.links) - 1), strict=True)
    radiating = [end for end, link in at_ends if end.radiates and link in run]
    is_drawn = len(run) + len(radiating) > 1
    # Temperatures that are found one by one from a known flow are named as they come.
    is_marched = any(end.knows_flow for end in field.ends)
    names_nodes = not is_marched and bool(field.generates or field.transforms or (radiating and not is_drawn))
    if names_nodes and (unknown := [node for node in chain.nodes if not node.is_given]):
        nodes = tuple(say("steady.node", symbol=node.temperature, place=node.name) for node in unknown)
        working.step("equation", say("steady.name_nodes", nodes=nodes))
    if is_drawn:
        _draw(chain, run, radiating, names_nodes)
    elif run and not field.generates:
        words = {
            "single": len(field.layers) == 1,
            "ends": (),
            "new_nodes": (),
            "radiating": (),
            "varying": (),
        }
        working.step("equation", _one_flow(chain, 0, **words))
    for link in chain.links:
        if link.transform:
            link.transform.write(chain.shape.variable)


def _one_flow(chain: Chain, node: int, **words: object) -> Phrase:
    return say(
        "steady.network",
        flow=chain.counted(node),
        way=chain.way,
        per=FLOW_IS_PER[chain.dimension],
        noun=chain.shape.noun,
        material=material_name(chain.shape.body),
        **words,
    )


def _stretch_with_one_flow(chain: Chain) -> list[int]:
    """The neighbouring links that carry heat and generate none, if there is just one such stretch."""

    def carries(index: int) -> bool:
        return bool(chain.links[index].source == 0 and chain.flows[index] != 0)

    runs = [list(run) for is_plain, run in groupby(range(len(chain.links)), carries) if is_plain]
    return runs[0] if len(runs) == 1 else []


def _draw(chain: Chain, run: list[int], radiating: list[End], has_named_nodes: bool) -> None:
    """From the end where the counted flow enters."""
    along = chain.nodes[run[0] : run[-1] + 2]
    chain.working.mention(*(node.temperature for node in along if node.is_given))
    sources = {link.source for link in chain.links}
    chain.working.mention(*(chain.flows[run[0]].free_symbols & sources))
    nodes: list[Expr | tuple[Expr, ...]] = [node.temperature for node in along]
    links: list[tuple[Expr, ...]] = []
    varying = []
    for link in (chain.links[index] for index in run):
        links.append(
            (chain.resistances.mean_label(link.transform.number) if link.transform else link.resistance,)
        )
        if link.transform:
            varying.append(say("steady.mean_resistance", symbol=links[-1][0], layer=link.name))
    labels = []
    for end in radiating:
        surface, sinks = end.surface, end.sinks
        branches = tuple(chain.resistances.label(word, surface) for word in sinks)
        beyond = tuple(dict.fromkeys(sinks.values()))
        is_inner = surface.side == "inner"
        links.insert(0 if is_inner else len(links), branches)
        nodes.insert(0 if is_inner else len(nodes), beyond if len(beyond) > 1 else beyond[0])
        labels.append(branches[-1])
    ends = (along[0], along[-1]) if chain.field.generates else ()
    new = (node for node in ends if not (node.is_given or has_named_nodes))
    phrase = _one_flow(
        chain,
        run[0],
        single=False,
        ends=tuple(node.temperature for node in ends),
        new_nodes=tuple(say("steady.new_node", symbol=node.temperature, place=node.name) for node in new),
        layers=tuple(chain.links[index].name for index in run if index in chain.link_of_layer),
        varying=tuple(varying),
        radiating=tuple(labels),
        supplied=tuple(end.surface.name for end in radiating if end.surface.imposed != 0),
        parallel=any(end.surface.convection for end in radiating),
    )
    drawn = Network(tuple(nodes[:: chain.sense]), tuple(links[:: chain.sense]), chain.counted(run[0]))
    chain.working.step("equation", phrase, drawn)
