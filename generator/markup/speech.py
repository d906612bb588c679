"""Reads a formula aloud, as a lecturer would. The words are in wording/speech.yaml."""

from functools import lru_cache

from generator.markup import tree
from generator.markup.spoken_units import spoken_unit, unit_length, with_signs_after_amounts
from generator.markup.symbols import COMMAND_OF, TAKES_LIMITS
from generator.markup.tree import Node, Row, char_of, kind_of
from generator.markup.wrapping import depths
from generator.templating import Templates

_SIGNS = "+−=/|.°?:()[]!,;%$&#_"
_SIGN_NAMES = """plus minus equals over bar point degrees question colon open close open_square close_square
    factorial comma comma percent dollars and number underscore"""
PHRASE_OF = COMMAND_OF | dict(zip(_SIGNS, _SIGN_NAMES.split(), strict=True))
_NAMED_FUNCTIONS = {
    "ln",
    "exp",
    "sin",
    "cos",
    "tan",
    "cot",
    "sinh",
    "cosh",
    "tanh",
    "coth",
    "erf",
    "erfc",
    "lim",
}
_POWERS = {"2": "squared", "3": "cubed"}
_ARGUMENT_LETTERS = "TθΘfgFGJIKYX"  # the letters that name functions in conduction: T(x), θ(r, t), J₀(λ)


class Speaker:
    def __init__(self, templates: Templates) -> None:
        self._templates = templates
        self._word = lru_cache(maxsize=1024)(self._say)

    def read(self, row: Row) -> str:
        text = " ".join(self._row(row).split()).replace(" ,", ",")
        while ",," in text:
            text = text.replace(",,", ",")
        return text.strip(", ") or self._word("blank")

    def _say(self, phrase: str, **parts: str) -> str:
        return self._templates.say(f"speech.{phrase}", **parts)

    def _row(self, row: Row, is_label: bool = False) -> str:
        """A label is a subscript: its letters are a name, never a unit or a product."""
        row = _paired(with_signs_after_amounts(row))
        words: list[str] = []
        last: Node | None = None
        place = 0
        while place < len(row):
            node = row[place]
            length = 0 if is_label else unit_length(row[place:], follows_value=last is not None)
            unit = spoken_unit(row[place : place + length], last, self._word) if length else None
            if unit:
                words.append(unit)
            elif isinstance(node, tree.Space):
                words.append("," if node.mu >= tree.QUAD.mu else "")
            else:
                words.append(self._after(last, node, is_label))
            place += length if unit else 1
            last = last if isinstance(node, tree.Space) and node.mu < tree.QUAD.mu else node
        return " ".join(words)

    def _after(self, last: Node | None, node: Node, is_label: bool) -> str:
        """A node, with the "of" or "times" that joins it to the one before."""
        if is_label and isinstance(node, tree.Font):
            return "".join(map(char_of, node.body)) if _is_word(node.body) else self._row(node.body, True)
        if last is None or not _ends_factor(last) or not _starts_factor(node):
            is_applied = (
                last is not None and isinstance(tree.base_of(last), tree.Function) and _starts_factor(node)
            )
            return f"{self._word('of')} {self._argument(node)}" if is_applied else self._node(node)
        if (
            isinstance(base := tree.base_of(node), tree.Fenced)
            and base.left
            and _takes_argument(last, base.body)
        ):
            power = self._power(node.sup) if isinstance(node, tree.Scripts) and node.sup else ""
            return f"{self._word('of')} {self._argument(base)} {power}"
        is_product = (
            _is_compound(last)
            or _is_compound(node)
            or isinstance(tree.base_of(node), tree.Number | tree.Function)
        )
        return (
            f"{self._word('times')} {self._node(node)}" if is_product and not is_label else self._node(node)
        )

    def _argument(self, node: Node) -> str:
        if isinstance(node, tree.Fenced) and _is_simple(node.body):
            return self._row(node.body)
        return self._node(node)

    def _node(self, node: Node) -> str:
        match node:
            case tree.Number():
                return node.digits
            case tree.Symbol():
                return self._char(node.char)
            case tree.Sized():
                return self._char(node.symbol.char)
            case tree.Function():
                return self._word(node.name) if node.name in _NAMED_FUNCTIONS else node.name
            case tree.Words():
                return node.text
            case tree.Space():
                return ""
            case tree.Font() if _is_word(node.body):
                return "".join(map(char_of, node.body))
            case tree.Group() | tree.Font():
                return self._row(node.body)
            case tree.Scripts():
                return self._scripts(node)
            case tree.Fraction():
                return self._fraction(node)
            case tree.Root():
                body = self._closed(node.body, "end_root")
                if node.index:
                    return self._say("root", index=self._row(node.index), body=body)
                return self._say("square_root", body=body)
            case tree.Accent():
                return f"{self._row(node.body)} {self._word(f'accent_{node.name}')}"
            case tree.Fenced():
                return self._fenced(node)
            case tree.Boxed():
                return self._say("boxed", body=self._row(node.body))
            case tree.Cancel(to=tuple(to)):
                return self._say("cancelled_to", body=self._row(node.body), to=self._row(to))
            case tree.Cancel():
                return self._say("cancelled", body=self._row(node.body))
            case tree.Stack():
                return self._say("noted", body=self._row(node.base), note=self._row(node.note, True))
            case tree.Grid():
                gap = " " if node.layout == "aligned" else ", "
                body = "; ".join(gap.join(map(self._row, cells)).strip() for cells in node.rows)
                return self._say(node.layout, body=body) if node.layout in ("cases", "matrix") else body

    def _char(self, char: str) -> str:
        return self._word(PHRASE_OF[char]) if char in PHRASE_OF else char

    def _closed(self, row: Row, ending: str) -> str:
        """A row, and where it ends if a listener could not tell."""
        return self._row(row) if _is_simple(row) else f"{self._row(row)}, {self._word(ending)},"

    def _fenced(self, node: tree.Fenced) -> str:
        body = self._row(node.body)
        if node.left == node.right == "|":
            return self._say("magnitude", body=body)
        if node.left in ("(", "[") and node.right in (")", "]") and _is_value(node.body):
            return f"{body},"
        left, right = (self._char(side) if side else "" for side in (node.left, node.right))
        return f"{left} {body} {right}"

    def _fraction(self, node: tree.Fraction) -> str:
        top, bottom = self._row(node.numerator), self._row(node.denominator)
        if _is_derivative(node):
            return self._say("derivative", top=top, bottom=bottom)
        is_short = all(len(part) == 1 and _is_simple(part) for part in (node.numerator, node.denominator))
        return self._say("short_fraction" if is_short else "fraction", top=top, bottom=bottom)

    def _scripts(self, node: tree.Scripts) -> str:
        base = node.base
        sub = self._row(node.sub or (), is_label=True)
        if isinstance(base, tree.Fenced) and (base.left, base.right) == ("", "|"):
            return f"{self._row(base.body)} {self._limits(node, 'at')}"
        if tree.drawn_char(base) == "|":
            return self._limits(node, "at")
        if kind_of(base) == "large" and (not isinstance(base, tree.Function) or base.name in TAKES_LIMITS):
            ending = "" if isinstance(base, tree.Function) else self._word("of")
            return f"{self._node(base)} {self._limits(node, 'over_range')} {ending}"
        if isinstance(base, tree.Function) and node.sup == (tree.Symbol("−", "binary"), tree.Number("1")):
            return self._say("inverse", function=self._node(base))
        words = [self._node(base)]
        if node.primes:
            words.append(
                self._word(f"prime_{node.primes}") if node.primes < 4 else self._word("prime") * node.primes
            )
        if node.sub:
            words += [self._word("sub"), sub]
        if node.sup:
            words.append(self._power(node.sup))
        return " ".join(words)

    def _limits(self, node: tree.Scripts, lower_only: str) -> str:
        low, high = self._row(node.sub or ()), self._row(node.sup or ())
        return self._say("limits", low=low, high=high) if high else self._say(lower_only, low=low)

    def _power(self, power: Row) -> str:
        match power:
            case (tree.Number(digits),) if digits in _POWERS:
                return self._word(_POWERS[digits])
            case (tree.Symbol("∗" | "⋆"),):
                return self._word("star")
        return self._say("power", power=self._closed(power, "end_power"))


def _paired(row: Row) -> Row:
    """The row with each pair of plain brackets made one node, as `\\left` and `\\right` would."""
    nodes: list[Node] = []
    opened: list[int] = []
    for node in row:
        base = tree.base_of(node)
        char = tree.drawn_char(base)
        if kind_of(node) == "close" and char != "!" and opened:
            first, *body = nodes[opened[-1] :]
            del nodes[opened.pop() :]
            left = tree.drawn_char(first)
            pair = tree.Fenced(left, tuple(body), char)
            node = (
                tree.Scripts(pair, node.sub, node.sup, node.primes)
                if isinstance(node, tree.Scripts)
                else pair
            )
        elif kind_of(node) == "open" and len(opened) < 10:
            opened.append(len(nodes))
        nodes.append(node)
    return tuple(nodes)


def _is_word(row: Row) -> bool:
    return all(char_of(node).isascii() and char_of(node).isalpha() for node in row)


def _is_compound(node: Node) -> bool:
    return isinstance(tree.base_of(node), tree.Fenced | tree.Fraction | tree.Root)


def _ends_factor(node: Node) -> bool:
    return (
        kind_of(node) == "letter"
        or _is_compound(node)
        or isinstance(tree.base_of(node), tree.Number | tree.Accent)
    )


def _starts_factor(node: Node) -> bool:
    return _ends_factor(node) or isinstance(tree.base_of(node), tree.Function)


def _is_simple(row: Row) -> bool:
    """Whether a row is one short thing, or a list of them, so that it needs no spoken brackets."""
    body = row[1:] if row and char_of(row[0]) == "−" else row
    items = [node for node in body if char_of(node) != "," and not isinstance(node, tree.Space)]
    commas = sum(char_of(node) == "," for node in body)
    return len(items) <= commas + 1 and not any(map(_is_compound, items))


def _is_value(row: Row) -> bool:
    """A number with its unit: its brackets only keep it apart from the next."""
    signs = [char_of(node) for node, depth in zip(row[1:], depths(row)[1:], strict=True) if not depth]
    has_symbols = any(kind_of(node) == "letter" or _is_compound(node) for node in row)
    return (
        bool(row) and isinstance(row[0], tree.Number) and not has_symbols and not {"+", "−", "/"} & set(signs)
    )


def _is_derivative(node: tree.Fraction) -> bool:
    def is_differential(row: Row) -> bool:
        first = tree.base_of(row[0]) if row else tree.NOTHING
        first = first.body[0] if isinstance(first, tree.Font) and len(first.body) == 1 else first
        return char_of(first) in ("d", "∂")

    return is_differential(node.numerator) and is_differential(node.denominator) and len(node.denominator) > 1


def _takes_argument(last: Node, argument: Row) -> bool:
    if isinstance(last, tree.Fraction):
        return _is_derivative(last) and len(last.numerator) == 1
    base = tree.base_of(last)
    base = base.body[0] if isinstance(base, tree.Accent) and base.body else base
    if kind_of(base) != "letter":
        return False
    is_sum = any(char_of(node) in ("+", "−") for node in argument[1:])
    return (_is_simple(argument) and bool(argument)) or (
        char_of(base) in tuple(_ARGUMENT_LETTERS) and not is_sum
    )
