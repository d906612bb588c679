"""Prints a formula as Office Math (OMML), in the part of it that both Word and LibreOffice draw.

LibreOffice joins the runs into its own formula language and parses that, so a stray sign can change the
meaning or show as a red ¿. `omml_runs` guards against that.
"""

from collections.abc import Iterator
from itertools import groupby

from generator.markup import omml_runs as runs
from generator.markup import tree
from generator.markup.nesting import nested, split_operand
from generator.markup.omml_runs import Piece
from generator.markup.symbols import TAKES_LIMITS
from generator.markup.tree import Node, Row
from generator.markup.width import is_tall

_ACCENTS = {
    "dot": "\u0307",
    "ddot": "\u0308",
    "bar": "\u0305",
    "hat": "\u0302",
    "tilde": "\u0303",
    "vec": "\u20d7",
    "check": "\u030c",
}
_OPENINGS, _CLOSINGS = ("", *"([{⟨|‖"), ("", *")]}⟩|‖")  # the brackets that LibreOffice can stretch
_STRUCK = dict.fromkeys(("hideTop", "hideBot", "hideLeft", "hideRight", "strikeH"), "1")
_PRIME = tree.Symbol("′", "ordinary")
_TOWARDS = tree.Symbol("↗", "ordinary")
_THIN = runs.space(3)


def formula(row: Row, font: str = "") -> str:
    """The inside of an `<m:oMath>`, or of an argument."""
    return runs.joined(_pieces(row, font))


def _element(name: str, properties: dict[str, str] | None = None, /, **arguments: str) -> str:
    """Properties and arguments must be given in the schema's order."""
    settings = "".join(f'<m:{key} m:val="{value}"/>' for key, value in (properties or {}).items())
    inside = "".join(f"<m:{key}>{value}</m:{key}>" for key, value in arguments.items())
    return f"<m:{name}><m:{name}Pr>{settings}</m:{name}Pr>{inside}</m:{name}>"


def _pieces(row: Row, font: str) -> Iterator[Piece]:
    row = nested(row)
    while row:
        node, row = row[0], row[1:]
        base = tree.base_of(node)
        if isinstance(base, tree.Symbol) and base.kind == "large":
            operand, row = split_operand(row)
            yield _large_operator(node, operand, font)
        else:
            yield from _node(node, font)
        if row and _needs_thin_space(base, tree.base_of(row[0])):
            yield _THIN


def _needs_thin_space(before: Node, after: Node) -> bool:
    """As in 2 ln x."""
    if isinstance(before, tree.Function):
        return not isinstance(after, tree.Fenced | tree.Space)
    is_factor = tree.kind_of(before) in ("letter", "ordinary") and not isinstance(before, tree.Space)
    return is_factor and isinstance(after, tree.Function)


def _node(node: Node, font: str) -> list[Piece]:
    match node:
        case tree.Number():
            return [runs.number(node.digits, font)]
        case tree.Symbol():
            return [runs.symbol(node, font)]
        case tree.Sized():
            return [runs.symbol(node.symbol, font)]
        case tree.Function():
            return [runs.literal(node.name)]
        case tree.Words():
            return [*runs.words(node)]
        case tree.Space():
            return [runs.space(node.mu)] if node.mu > 0 else []
        case tree.Group():
            return [*_pieces(node.body, font)]
        case tree.Font():
            return [*_pieces(node.body, node.name)]
        case tree.Scripts():
            return [_scripts(node, font)]
        case tree.Fraction():
            above, below = (_centred(part, font) for part in (node.numerator, node.denominator))
            return [_element("f", num=above, den=below)]
        case tree.Root(index=tuple(index)) if index:
            return [_element("rad", deg=formula(index, font), e=formula(node.body, font))]
        case tree.Root():
            return [_element("rad", {"degHide": "1"}, deg="", e=formula(node.body, font))]
        case tree.Accent(name="overline" | "underline"):
            side = "top" if node.name == "overline" else "bot"
            return [_element("bar", {"pos": side}, e=formula(node.body, font))]
        case tree.Accent():
            return [_element("acc", {"chr": _ACCENTS[node.name]}, e=formula(node.body, font))]
        case tree.Fenced():
            return _fenced(node, font)
        case tree.Boxed():
            return [_element("borderBox", e=formula(node.body, font))]
        case tree.Cancel(to=tuple(value)) if value:
            return [_element("sSup", e=_struck(node.body, font), sup=formula((_TOWARDS, *value), font))]
        case tree.Cancel():
            return [_struck(node.body, font)]
        case tree.Stack():
            return [_stack(node, font)]
        case tree.Grid():
            return [_grid(node, font)]


def _centred(row: Row, font: str) -> str:
    return runs.joined(_pieces(row, font), "center")


def _brackets(left: str, body: str, right: str) -> str:
    return _element("d", {"begChr": left, "endChr": right}, e=body)


def _fenced(node: tree.Fenced, font: str) -> list[Piece]:
    """LibreOffice draws a bracket that can stretch as a hairline, until there is something tall in it."""
    if is_tall(node.body) and node.left in _OPENINGS and node.right in _CLOSINGS:
        return [_brackets(node.left, formula(node.body, font), node.right)]
    left, right = ([runs.bracket(side)] if side else [] for side in (node.left, node.right))
    return [*left, *_pieces(node.body, font), *right]


def _scripts(node: tree.Scripts, font: str) -> str:
    # A prime is raised already; as a script, LibreOffice would shrink it to a speck.
    base = formula((node.base, *(_PRIME,) * node.primes), font)
    rows = {"sub": node.sub, "sup": node.sup}
    scripts = {name: formula(row, font) for name, row in rows.items() if row}
    if isinstance(node.base, tree.Function) and node.base.name in TAKES_LIMITS and list(scripts) == ["sub"]:
        return _element("limLow", e=base, lim=scripts["sub"])
    return _element(f"s{''.join(map(str.title, scripts))}", e=base, **scripts) if scripts else base


def _large_operator(node: Node, operand: Row, font: str) -> str:
    sign = tree.char_of(tree.base_of(node))
    scripts = node if isinstance(node, tree.Scripts) else tree.Scripts(node)
    below, above = scripts.sub, (_PRIME,) * scripts.primes + (scripts.sup or ())
    properties = {
        "chr": sign,
        "limLoc": "undOvr" if sign in TAKES_LIMITS else "subSup",
        "subHide": "0" if below else "1",
        "supHide": "0" if above else "1",
    }
    sub, sup = (formula(limit, font) if limit else "" for limit in (below, above))
    return _element("nary", properties, sub=sub, sup=sup, e=formula(operand, font))


def _struck(row: Row, font: str) -> str:
    """LibreOffice draws only a level stroke. A fraction's bar would hide it, so each storey gets its own."""
    pieces = []
    for is_whole, nodes in groupby(nested(row), lambda node: not _has_storeys(node)):
        part = tuple(nodes)
        if is_whole and not all(isinstance(node, tree.Space) for node in part):
            pieces.append(_element("borderBox", _STRUCK, e=formula(part, font)))
        else:
            pieces.append(formula(tuple(map(_struck_inside, part)), font))
    return runs.joined(pieces)


def _has_storeys(node: Node) -> bool:
    return isinstance(node, tree.Fraction | tree.Fenced) and is_tall((node,))


def _struck_inside(node: Node) -> Node:
    match node:
        case tree.Fraction():
            return tree.Fraction((tree.Cancel(node.numerator),), (tree.Cancel(node.denominator),))
        case tree.Fenced():
            return tree.Fenced(node.left, (tree.Cancel(node.body),), node.right)
    return node


def _stack(node: tree.Stack, font: str) -> str:
    base, is_over = formula(node.base, font), node.side == "over"
    if node.braced:
        brace = {"chr": "⏞", "pos": "top", "vertJc": "bot"} if is_over else {"chr": "⏟", "pos": "bot"}
        base = _element("groupChr", brace, e=base)
    else:
        base = _brackets("", base, "")  # else LibreOffice sets the note on the last symbol alone
    return _element("limUpp" if is_over else "limLow", e=base, lim=formula(node.note, font))


def _grid(grid: tree.Grid, font: str) -> str:
    """A matrix, because LibreOffice cannot read the alignment marks of an equation array."""
    count = max([1, *map(len, grid.rows)])
    pattern = {"aligned": ("right", "left"), "cases": ("left", "left")}.get(grid.layout, ("center", "center"))
    sides = [pattern[column % 2] for column in range(count)]
    rows = ""
    for row in grid.rows or ((),):
        cells = [_cell(grid.layout, column, row, font) for column in range(count)]
        filled = (runs.joined(cell, side) for cell, side in zip(cells, sides, strict=True))
        rows += f"<m:mr>{''.join(f'<m:e>{cell}</m:e>' for cell in filled)}</m:mr>"
    columns = "".join(_element("mc", {"count": "1", "mcJc": side}) for side in sides)
    gap = '<m:cGpRule m:val="3"/><m:cGp m:val="0"/>' if grid.layout == "aligned" else ""
    matrix = f'<m:m><m:mPr><m:plcHide m:val="1"/>{gap}<m:mcs>{columns}</m:mcs></m:mPr>{rows}</m:m>'
    return _brackets("{", matrix, "") if grid.layout == "cases" else matrix


def _cell(layout: tree.Layout, column: int, row: tuple[Row, ...], font: str) -> Iterator[Piece]:
    if layout == "aligned" and column and column % 2 == 0:
        yield runs.space(tree.QUAD.mu)
    yield from _pieces(row[column] if column < len(row) else (), font)
