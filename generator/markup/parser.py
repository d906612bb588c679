"""Reads the subset of LaTeX math into a tree, and refuses the rest by name."""

import unicodedata
from dataclasses import replace
from difflib import get_close_matches
from functools import lru_cache
from typing import get_args

from generator.errors import InputError
from generator.markup import tree
from generator.markup.masking import is_masked
from generator.markup.symbols import ACCENTS, BRACKETS, FUNCTIONS, SPACES, SYMBOLS
from generator.markup.tokens import Tokens
from generator.markup.tree import DEGREE, NOTHING, Node, Row

DEEPEST_NESTING = 40

_FONTS: dict[str, tree.FontName] = {name: name for name in get_args(tree.FontName)}
_FONTS |= {"bm": "boldsymbol", "mathscr": "mathcal"}
_FONT_SWITCHES: dict[str, tree.FontName] = {"rm": "mathrm", "bf": "mathbf", "it": "mathit", "cal": "mathcal"}
_TEXT: dict[str, tree.TextStyle] = dict.fromkeys(("text", "textrm", "textnormal", "textup", "mbox"), "text")
_TEXT |= {"textbf": "textbf", "textit": "textit", "emph": "textit"}
_GRIDS: dict[str, tree.Layout] = {
    "aligned": "aligned",
    "align": "aligned",
    "split": "aligned",
    "gathered": "gathered",
    "gather": "gathered",
    "equation": "gathered",
    "displaymath": "gathered",
    "eqnarray": "aligned",
    "cases": "cases",
    "dcases": "cases",
    "matrix": "matrix",
}
_MATRICES = {"pmatrix": "()", "bmatrix": "[]", "vmatrix": "||"}
_SIZES = {"big": 1, "Big": 2, "bigg": 3, "Bigg": 4}
_SIDES: dict[str, tree.Kind] = {"l": "open", "r": "close"}
_WIDE_ACCENTS = {"widehat": "hat", "widetilde": "tilde", "overrightarrow": "vec"}
_IGNORED = {"displaystyle", "textstyle", "limits", "nolimits", "nonumber", "notag", "middle"}
_STRUCTURES = ("frac", "dfrac", "tfrac", "sqrt", "boxed", "cancel", "cancelto", "operatorname", "left")
_ENDS_ROW = {"", "}", "&", "\\\\", r"\right", r"\end"}
_IN_TEXT = {"~": " ", "\\ ": " ", r"\,": " ", r"\;": " ", "{": "", "}": ""}
_TEXT_SCRIPTS = {r"\textsuperscript": r"^\text", r"\textsubscript": r"_\text"}
_BY_HAND = "Write the number and its unit directly, as in 5\\ \\mathrm{W/m^2}."


@lru_cache(maxsize=2048)
def parse(latex: str) -> Row:
    return _Parser(latex).formula()


class _Parser:
    def __init__(self, latex: str) -> None:
        self._tokens = Tokens(latex)
        self._depth = 0

    def formula(self) -> Row:
        rows = self._rows()
        if stray := self._tokens.peek():
            raise self._tokens.error(f"{stray} closes nothing", "Remove it, or add what it should close.")
        if any(len(cells) > 1 for cells in rows):
            if len(rows) == 1:
                raise self._tokens.error("& stands outside an aligned block", "Write \\& for the sign.")
            return (tree.Grid("aligned", rows),)
        return rows[0][0] if len(rows) == 1 else (tree.Grid("gathered", rows),)

    def _rows(self) -> tuple[tuple[Row, ...], ...]:
        rows = [[self._row()]]
        while self._tokens.peek() in ("&", "\\\\"):
            if self._tokens.take() == "\\\\":
                rows.append([])
                self._skip_row_gap()
            rows[-1].append(self._row())
        if len(rows) > 1 and rows[-1] == [()]:
            rows.pop()
        return tuple(map(tuple, rows))

    def _skip_row_gap(self) -> None:
        """The [4pt] of `\\\\[4pt]`, which counts only where no blank comes before it."""
        token = self._tokens.take_verbatim()
        if token == "[":
            self._row(until="]")
            self._tokens.expect("]")
        else:
            self._tokens.put_back(token)

    def _row(self, until: str = "", is_denominator: bool = False) -> Row:
        nodes: list[Node] = []
        while (token := self._tokens.peek()) not in _ENDS_ROW and token != until:
            if token in ("^", "_", "'"):
                nodes += self._scripted(nodes.pop() if nodes else NOTHING)
            elif token == r"\over":
                if is_denominator:
                    raise self._tokens.error("one group has \\over twice", "Put each fraction in braces.")
                return (self._over(tuple(nodes), until),)
            elif token in _TEXT_SCRIPTS:
                self._tokens.put_back(_TEXT_SCRIPTS[self._tokens.take()])
            elif token in ("C", "F", "R") and nodes[-1:] == [DEGREE]:
                nodes.append(tree.Font("mathrm", self._atom()))
            else:
                nodes += self._atom()
        return tuple(nodes)

    def _over(self, numerator: Row, until: str) -> Node:
        """TeX's `{a \\over b}`, which divides all of its group."""
        self._tokens.take()
        return tree.Fraction(numerator, self._row(until, is_denominator=True))

    def _scripted(self, base: Node) -> Row:
        if isinstance(base, tree.Space):
            return (base, *self._scripted(NOTHING))
        node = base if isinstance(base, tree.Scripts) else tree.Scripts(base)
        mark = self._tokens.take()
        if mark == "'":
            return (replace(node, primes=node.primes + 1),)
        script = self._argument(mark)
        if mark == "^" and script[:1] in ((SYMBOLS["∘"],), (DEGREE,)):
            return (DEGREE, *script[1:]) if base == NOTHING else (base, DEGREE, *script[1:])
        if mark == "^" and script and set(script) == {SYMBOLS["′"]}:
            return (replace(node, primes=node.primes + len(script)),)
        if isinstance(base, tree.Stack) and base.braced and not base.note:
            return (replace(base, note=script),)
        if (node.sup if mark == "^" else node.sub) is not None:
            raise self._tokens.error(f"one symbol has two {mark} scripts", "Group them with braces.")
        return (replace(node, sup=script) if mark == "^" else replace(node, sub=script),)

    def _argument(self, command: str) -> Row:
        token = self._tokens.peek()
        if token in _ENDS_ROW or token in ("^", "_") or is_masked(token):
            raise self._tokens.error(f"{command} lacks an argument", "Put the argument in braces after it.")
        if token[0] in "0123456789":
            self._tokens.put_back(self._tokens.take()[1:])
            return (tree.Number(token[0]),)
        row = self._atom()
        return row[0].body if token == "{" and isinstance(row[0], tree.Group) else row

    def _atom(self) -> Row:
        self._depth += 1
        if self._depth > DEEPEST_NESTING:
            raise self._tokens.error(f"nesting goes beyond {DEEPEST_NESTING} levels", "Simplify it.")
        row = self._nodes_for(self._tokens.take())
        self._depth -= 1
        return row

    def _nodes_for(self, token: str) -> Row:
        if token == "{":
            body = self._row()
            self._tokens.expect("}")
            return (tree.Group(body),)
        if token in SYMBOLS:
            return (SYMBOLS[token],)
        if token[0] in "0123456789" or is_masked(token):
            return (tree.Number(token),)
        if token == "~" or (token[0] == "\\" and token[1:].isspace()):
            return (tree.Space(SPACES[" "]),)
        if token == "\\":
            raise self._tokens.error("a backslash has no command after it", "Remove it.")
        if token == "$":
            raise self._tokens.error("a $ stands inside the math", "Remove it, or write \\$ for the sign.")
        if token[1:] in _IGNORED:
            return ()
        if token in (r"\label", r"\hspace", r"\vspace"):
            self._skip_group()
            return (tree.Space(SPACES[" "]),) if token == r"\hspace" else ()
        if token in (r"\celsius", r"\textcelsius", r"\degreeCelsius"):
            return (DEGREE, tree.Font("mathrm", (SYMBOLS["C"],)))
        if token[0] == "\\":
            return (self._command(token[1:]),)
        if token.isalpha():
            return (tree.Words(token),)
        raise self._tokens.error(f"the character {token!r} cannot be used", "Put it inside \\text{…}.")

    def _skip_group(self) -> None:
        self._tokens.accept("*")
        self._tokens.expect("{")
        while self._tokens.peek() not in ("}", ""):
            self._tokens.take_verbatim()
        self._tokens.expect("}")

    def _command(self, name: str) -> Node:
        command = f"\\{name}"
        if name in SPACES:
            return tree.Space(SPACES[name])
        if name in FUNCTIONS:
            return tree.Function(name)
        if name in _FONTS:
            return tree.Font(_FONTS[name], self._argument(command))
        if name in _FONT_SWITCHES:
            return tree.Font(_FONT_SWITCHES[name], self._row())
        if name in _TEXT:
            return self._text(name)
        if name in ACCENTS or name in _WIDE_ACCENTS:
            return tree.Accent(_WIDE_ACCENTS.get(name, name), self._argument(command))
        if size := _SIZES.get(name.rstrip("lrm")):
            symbol = self._bracket(command)
            sided = replace(symbol, kind=_SIDES.get(name[-1], symbol.kind))
            return tree.Sized(sided, size) if symbol.char else NOTHING
        return self._structure(name, command)

    def _structure(self, name: str, command: str) -> Node:
        match name:
            case "frac" | "dfrac" | "tfrac" | "cfrac":
                return tree.Fraction(
                    self._argument(command), self._argument(command), name.replace("cf", "df")
                )
            case "nicefrac" | "sfrac":
                return tree.Fraction(self._argument(command), self._argument(command), "tfrac")
            case "ensuremath":
                return tree.Group(self._argument(command))
            case "sqrt":
                index = None
                if self._tokens.accept("["):
                    index = self._row(until="]")
                    self._tokens.expect("]")
                return tree.Root(self._argument(command), index)
            case "left":
                left, body = self._bracket(command), self._row()
                self._tokens.expect(r"\right")
                return tree.Fenced(left.char, body, self._bracket(r"\right").char)
            case "boxed":
                return tree.Boxed(self._argument(command))
            case "cancel":
                return tree.Cancel(self._argument(command))
            case "cancelto":
                return tree.Cancel(to=self._argument(command), body=self._argument(command))
            case "overset" | "stackrel" | "underset":
                note, base = self._argument(command), self._argument(command)
                return tree.Stack(base, note, "under" if name == "underset" else "over")
            case "overbrace" | "underbrace":
                return tree.Stack(self._argument(command), (), "over" if name[0] == "o" else "under", True)
            case "operatorname":
                self._tokens.accept("*")
                return tree.Function(self._name(command))
            case "begin":
                return self._environment()
        raise self._unknown(command)

    def _bracket(self, command: str) -> tree.Symbol:
        token = self._tokens.take()
        if token == ".":
            return tree.Symbol("", "ordinary")
        symbol = SYMBOLS.get({"<": "⟨", ">": "⟩"}.get(token, token))
        if symbol is None or symbol.char not in BRACKETS or token in ("{", "}"):
            raise self._tokens.error(
                f"{command} is not followed by a bracket", "Use ( ) [ ] \\{ \\} | or a dot."
            )
        return symbol

    def _name(self, command: str) -> str:
        self._tokens.expect("{")
        name = ""
        while (token := self._tokens.take()) != "}":
            if not (token.isascii() and (token.isalnum() or token == "*")):
                raise self._tokens.error(f"{command} needs a name in braces", "Use plain letters.")
            name += token
        return name.rstrip("*")

    def _environment(self) -> Node:
        name = self._name(r"\begin")
        if name not in _GRIDS and name not in _MATRICES:
            raise self._tokens.error(f"\\begin{{{name}}} is not supported", "Use aligned, cases or matrix.")
        rows = self._rows()
        if name == "eqnarray":  # which has a second & after the relation
            rows = tuple((cells[0], sum(cells[1:], ())) for cells in rows)
        grid = tree.Grid(_GRIDS.get(name, "matrix"), rows)
        self._tokens.expect(r"\end")
        if self._name(r"\end") != name:
            raise self._tokens.error(f"\\begin{{{name}}} has no matching \\end", "Give both the same name.")
        most = {"gathered": 1, "cases": 2}.get(grid.layout, 10)
        if any(len(cells) > most for cells in grid.rows):
            raise self._tokens.error(f"a row of {name} has too many &", f"Use at most {most - 1}.")
        return tree.Fenced(_MATRICES[name][0], (grid,), _MATRICES[name][1]) if name in _MATRICES else grid

    def _text(self, name: str) -> Node:
        """Words, with any `$…$` or symbol among them lifted out into math."""
        self._tokens.expect("{")
        nodes: list[Node] = []
        depth = 1
        while depth:
            token = self._tokens.take_verbatim()
            if not token:
                self._tokens.expect("}")
            if is_masked(token):
                # Words are escaped letter by letter, so they need their real digits.
                raise self._tokens.error("a number among words is masked", "")
            depth += (token == "{") - (token == "}")
            if token == "$":
                nodes += self._row(until="$")
                self._tokens.expect("$")
            elif token in _IN_TEXT or token[0] != "\\" or token[1:] in tuple("%$&#_{}"):
                words = _IN_TEXT.get(token, " " if token.isspace() else token.removeprefix("\\"))
                _add_words(nodes, tree.Words(words, _TEXT[name]))
            else:
                self._tokens.put_back(token)
                nodes += self._atom()
        return nodes[0] if len(nodes) == 1 else tree.Group(tuple(nodes))

    def _unknown(self, command: str) -> InputError:
        if command in (r"\over", *_TEXT_SCRIPTS):
            return self._tokens.error(f"{command} cannot stand here", "Write it outside \\text, in braces.")
        names = (*FUNCTIONS, *_FONTS, *_TEXT, *ACCENTS, *_STRUCTURES)
        known = sorted([*SYMBOLS, *(f"\\{name}" for name in names)])
        # A slip of the fingers keeps the first letter and about the length; another command need not.
        alike = [n for n in known if n[:2].lower() == command[:2].lower() and abs(len(n) - len(command)) < 2]
        near = get_close_matches(command, alike, 1, 0.8)
        remedy = f"Did you mean {near[0]}?" if near else "docs/statements.md lists the commands."
        if command in (r"\SI", r"\si", r"\qty", r"\unit", r"\num"):
            remedy = _BY_HAND
        return self._tokens.error(f"the command {command} is not supported", remedy)


def _add_words(nodes: list[Node], words: tree.Words) -> None:
    """Join words to those before them. Signs such as ° and · go as math, which every renderer can draw."""
    if not words.text or unicodedata.category(words.text[0]) == "Cc":
        return
    if not words.text.isascii() and words.text in SYMBOLS and SYMBOLS[words.text].kind != "letter":
        nodes.append(tree.Group((SYMBOLS[words.text],)) if words.text != "°" else DEGREE)
    elif nodes and isinstance(nodes[-1], tree.Words) and nodes[-1].style == words.style:
        nodes[-1] = replace(words, text=nodes[-1].text + words.text)
    else:
        nodes.append(words)
