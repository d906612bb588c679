"""Finds the structure that LaTeX leaves flat: what a pair of brackets holds, and what a sum applies to."""

from dataclasses import replace

from generator.markup import tree
from generator.markup.tree import Node, Row

_CLOSING_OF = dict(zip("([{⟨|", ")]}⟩|", strict=True))


def nested(row: Row) -> Row:
    """The row with each pair of brackets as one node, so that a power stands on the whole of it.

    A large bracket whose partner is on another line gets the rest of this one, to take its height from.
    """
    nodes: list[Node] = []
    opened: list[int] = []
    for node in row:
        base = tree.base_of(node)
        char = tree.drawn_char(base)
        if tree.kind_of(node) == "open" and node is base:
            opened.append(len(nodes))
        elif opened and tree.kind_of(node) == "close" and _CLOSING_OF.get(_at(nodes, opened[-1])) == char:
            start = opened.pop()
            nodes[start:], node = (
                [],
                _on(node, tree.Fenced(_at(nodes, start), tuple(nodes[start + 1 :]), char)),
            )
        elif not opened and _closes_the_line(node):
            nodes, node = [], _on(node, tree.Fenced("", tuple(nodes), char))
        nodes.append(node)
    for start in reversed(opened):
        if isinstance(nodes[start], tree.Sized):
            nodes[start:] = [tree.Fenced(_at(nodes, start), tuple(nodes[start + 1 :]), "")]
    return tuple(nodes)


def _closes_the_line(node: Node) -> bool:
    """A large closing bracket, or a large bar with the point of evaluation on it."""
    base = tree.base_of(node)
    is_evaluation = node is not base and tree.drawn_char(base) == "|"
    return isinstance(base, tree.Sized) and (tree.kind_of(base) == "close" or is_evaluation)


def _at(nodes: list[Node], place: int) -> str:
    return tree.drawn_char(nodes[place])


def _on(closing: Node, fenced: tree.Fenced) -> Node:
    """The fenced part, with the scripts of its closing bracket."""
    return replace(closing, base=fenced) if isinstance(closing, tree.Scripts) else fenced


def split_operand(row: Row) -> tuple[Row, Row]:
    """The first term of what follows a sum or an integral, and the rest."""
    for place, kind in enumerate(tree.spacing_kinds(row)):
        is_sum = kind == "binary" and tree.char_of(row[place]) in "+−±∓"
        if is_sum or kind in ("relation", "punctuation"):
            return row[:place], row[place:]
    return row, ()
