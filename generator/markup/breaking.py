"""Lays out a displayed equation within a measure, aligned at its relations."""

from itertools import pairwise

from generator.markup import tree
from generator.markup.tree import QUAD, Node, Row, char_of, kind_of
from generator.markup.width import BOX_PADDING, width
from generator.markup.wrapping import depths, wrap

_IMPLICATIONS = ("⇒", "⟹", "⇔", "⟺", "∴")
_WIDEST_LEFT_SIDE = 0.25  # of the measure; beyond it, aligning would squeeze a long right side
_SIGN = 1.4  # the relation before a box

Line = tuple[Row, Row]  # on either side of the point of alignment


def fit(row: Row, measure: float) -> Row:
    """The row itself if it is at most `measure` em wide, else the same mathematics on several lines."""
    if width(row) <= measure:
        return row
    match row:
        case (tree.Group(body),):
            return fit(body, measure)
        case (tree.Boxed(body), *rest) if width(tuple(rest)) < 1:
            return (tree.Boxed(fit(body, measure - BOX_PADDING - width(tuple(rest)))), *rest)
        case (tree.Grid("aligned" | "gathered", rows), *rest) if width(tuple(rest)) < 1:
            joined = [_joined(cells) for cells in rows]
            joined[-1] += tuple(rest)
            statements = [statement for line in joined for statement in _statements(line, measure)]
        case _:
            statements = _statements(row, measure)
    lines = _aligned(statements, measure) or _hanging(statements, measure)
    return lines[0][0] + lines[0][1] if len(lines) == 1 else (tree.Grid("aligned", tuple(lines)),)


def _joined(cells: tuple[Row, ...]) -> Row:
    """A row of `aligned` as one line; each pair of columns is a statement of its own."""
    row: Row = ()
    for column, cell in enumerate(cells):
        row += (tree.Space(2 * QUAD.mu), *cell) if column and column % 2 == 0 else cell
    return row


def _statements(row: Row, measure: float) -> list[Row]:
    """A row that is too long, cut before each implication and at each wide gap."""
    if width(row) <= measure:
        return [row]
    cuts = [place for place, depth in enumerate(depths(row)) if not depth and _starts_statement(row, place)]
    statements: list[Row] = []
    for piece in _cut(row, cuts):
        # A label such as "at x = 0:" or a bare arrow belongs with what follows it.
        if statements and not any(map(_is_relation, statements[-1])) and width(statements[-1]) < measure / 3:
            statements[-1] += piece
        else:
            statements.append(piece)
    return [trimmed for statement in statements if (trimmed := _trimmed(statement))] or [row]


def _starts_statement(row: Row, place: int) -> bool:
    node = row[place]
    if isinstance(node, tree.Space):
        return node.mu > QUAD.mu or (node == QUAD and kind_of(row[place - 1]) == "punctuation")
    return char_of(node) in _IMPLICATIONS


def _is_relation(node: Node) -> bool:
    return kind_of(node) == "relation" and char_of(node) not in (*_IMPLICATIONS, ":", "→")


def _sides(statement: Row) -> list[Row]:
    """The left side, which may be empty, and then each relation with what follows it."""
    cuts = [
        place for place, depth in enumerate(depths(statement)) if not depth and _is_relation(statement[place])
    ]
    return _cut(statement, cuts) if cuts else [(), statement]


def _cut(row: Row, cuts: list[int]) -> list[Row]:
    return [row[start:end] for start, end in pairwise([0, *cuts, len(row)])]


def _trimmed(row: Row) -> Row:
    solid = [place for place, node in enumerate(row) if not isinstance(node, tree.Space)]
    return row[solid[0] : solid[-1] + 1] if solid else ()


def _aligned(statements: list[Row], measure: float) -> list[Line] | None:
    """Lines whose relations stand under one another, unless a left side is too long for that."""
    split = [_sides(statement) for statement in statements]
    margin = max(width(sides[0]) for sides in split)
    room = measure - margin
    if margin > _WIDEST_LEFT_SIDE * measure and any(
        width(side) > room for sides in split for side in sides[1:]
    ):
        return None
    lines: list[Line] = []
    for left, *steps in split:
        rights = _packed(steps, room) or [()]
        lines += [(left, rights[0]), *(((), right) for right in rights[1:])]
    return lines


def _packed(steps: list[Row], room: float) -> list[Row]:
    """Steps share a line where they fit. Filling from the end keeps a result beside its numbers."""
    runs: list[Row] = []
    for step in reversed(steps):
        if runs and width(step + runs[0]) <= room:
            runs[0] = step + runs[0]
        else:
            runs.insert(0, step)
    return [line for run in runs for line in _lines(run, room)]


def _hanging(statements: list[Row], measure: float) -> list[Line]:
    """Each statement flush left, with its later lines indented."""
    lines: list[Row] = []
    for statement in filter(None, statements):
        first, *steps = filter(None, _sides(statement))
        lines += _lines(first, measure)
        for step in steps:
            if width(lines[-1] + step) <= measure:
                lines[-1] += step
            else:
                lines += [(QUAD, *line) for line in _lines(step, measure - 1)]
    return [((), line) for line in lines]


def _lines(row: Row, measure: float) -> list[Row]:
    room = measure - _SIGN - QUAD.mu / 18
    return wrap(tuple(_refitted(node, room) for node in row), measure)


def _refitted(node: Node, measure: float) -> Node:
    """A box cannot be cut, so its contents are broken inside it."""
    return fit((node,), measure)[0] if isinstance(node, tree.Boxed) else node
