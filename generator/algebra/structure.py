"""Which equation finds which unknown, and in what order: the Dulmage–Mendelsohn decomposition."""

from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import dataclass
from graphlib import TopologicalSorter
from typing import TypeVar

from sympy import Symbol

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Block:
    """As many equations as unknowns, none of which can be found without the others."""

    equations: tuple[int, ...]
    unknowns: tuple[Symbol, ...]


@dataclass(frozen=True)
class Structure:
    blocks: tuple[Block, ...]  # each after those that it needs
    surplus: tuple[int, ...]  # these equations outnumber the unknowns in them
    loose: tuple[Symbol, ...]  # these unknowns outnumber the equations that hold them


def structure_of(equations: Sequence[Set[Symbol]], unknowns: Sequence[Symbol]) -> Structure:
    """`equations` are the symbols in each."""
    from scipy.sparse import csr_matrix
    from scipy.sparse.csgraph import connected_components, maximum_bipartite_matching

    uses = [[column for column, unknown in enumerate(unknowns) if unknown in each] for each in equations]
    rows, columns = range(len(uses)), range(len(unknowns))
    if not (uses and unknowns):
        return Structure((), tuple(rows), tuple(unknowns))
    incidence = csr_matrix([[column in used for column in columns] for used in uses])
    matched = maximum_bipartite_matching(incidence, perm_type="column").tolist()
    finder = {column: row for row, column in enumerate(matched) if column >= 0}
    surplus = reachable(
        (row for row in rows if matched[row] < 0), lambda row: map(finder.__getitem__, uses[row])
    )
    loose = reachable(
        (column for column in columns if column not in finder),
        lambda column: (matched[row] for row in rows if column in uses[row]),
    )
    needs = {
        row: {finder[c] for c in uses[row]}
        for row in rows
        if row not in surplus and matched[row] not in loose
    }
    labels = connected_components(
        csr_matrix([[other in needs.get(row, ()) for other in rows] for row in rows]), connection="strong"
    )[1]
    members = {row: tuple(other for other in needs if labels[other] == labels[row]) for row in needs}
    earlier = {
        group: sorted({members[other] for row in group for other in needs[row] if other in needs} - {group})
        for group in members.values()
    }
    blocks = (
        Block(group, tuple(unknowns[column] for column in sorted(matched[row] for row in group)))
        for group in TopologicalSorter(earlier).static_order()
    )
    return Structure(
        tuple(blocks), tuple(sorted(surplus)), tuple(unknowns[column] for column in sorted(loose))
    )


def reachable(starts: Iterable[_Item], onward: Callable[[_Item], Iterable[_Item]]) -> set[_Item]:
    found: set[_Item] = set()
    waiting = list(starts)
    while waiting:
        if (item := waiting.pop()) not in found:
            found.add(item)
            waiting += onward(item)
    return found
