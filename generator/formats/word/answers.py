"""Moves each boxed result of an equation to a line of its own."""

from dataclasses import dataclass
from itertools import dropwhile, takewhile

from generator.markup import tree
from generator.markup.tree import QUAD, Node, Row, char_of, kind_of
from generator.markup.wrapping import depths

_EQUALS, _ABOUT = tree.Symbol("=", "relation"), tree.Symbol("≈", "relation")


@dataclass(frozen=True)
class Line:
    row: Row
    is_boxed: bool = False


def boxed_apart(row: Row) -> list[Line]:
    """`Q = ab = [5 W]` is `Q = ab` and then `[Q = 5 W]`. A box round one term of a formula stays in it."""
    for place in _outside_brackets(row):
        if not isinstance(box := row[place], tree.Boxed):
            continue
        before, remark = row[:place], tuple(takewhile(_is_remark, row[place + 1 :]))
        rest = row[place + 1 + len(remark) :]
        stands_alone = not before or before[-1] in (_EQUALS, _ABOUT) or _ends_statement(before[-1])
        if stands_alone and (not rest or any(map(_ends_statement, remark))):
            working, name = _restated(before)
            answer = _trimmed((*name, *box.body, *remark))
            return [*([Line(working)] if working else []), Line(answer, True), *boxed_apart(rest)]
    return [Line(row)] if row else []


def _restated(before: Row) -> tuple[Row, Row]:
    """The working, and the name and sign to put before the value."""
    outer = _outside_brackets(before)
    start = max((place + 1 for place in outer if _ends_statement(before[place])), default=0)
    signs = [place for place in outer if place >= start and kind_of(before[place]) == "relation"]
    if len(signs) > 1:
        return before[:-1], (*before[start : signs[0]], _ABOUT if _ABOUT in before[start:] else _EQUALS)
    if start and kind_of(before[start - 1]) == "relation" and not signs:  # as in Bi < [0.1]
        return (), before
    return _trimmed(before[:start]), before[start:]


def _outside_brackets(row: Row) -> list[int]:
    return [place for place, depth in enumerate(depths(row)) if not depth]


def _is_remark(node: Node) -> bool:
    return isinstance(node, tree.Space | tree.Words) or char_of(node) in (".", ",", ";")


def _ends_statement(node: Node) -> bool:
    """Anything that a chain of equal values does not run through."""
    if isinstance(node, tree.Space):
        return node.mu >= QUAD.mu
    return char_of(node) in (",", ";") or (kind_of(node) == "relation" and node not in (_EQUALS, _ABOUT))


def _trimmed(row: Row) -> Row:
    for _ in ("left", "right"):
        row = tuple(dropwhile(lambda node: isinstance(node, tree.Space), row))[::-1]
    return row
