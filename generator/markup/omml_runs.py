"""The runs of text in an Office Math formula.

LibreOffice reads a run as code unless it is marked as literal or as normal text. It sets those runs, and only
those, upright, and it moves a line that starts with one to the left.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from html import escape

from generator.markup import tree

_MATH_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_UPRIGHT = '<m:sty m:val="p"/>'
_LITERAL = f"<m:lit/>{_UPRIGHT}"
_NORMAL_TEXT = "<m:nor/>"
_FONTS = {
    "mathrm": _LITERAL,
    "mathbf": '<m:lit/><m:sty m:val="b"/>',
    "boldsymbol": '<m:sty m:val="bi"/>',
    "mathsf": f'<m:scr m:val="sans-serif"/>{_UPRIGHT}',
    "mathtt": f'<m:scr m:val="monospace"/>{_UPRIGHT}',
    "mathcal": f'<m:scr m:val="script"/>{_UPRIGHT}',
    "mathbb": f'<m:scr m:val="double-struck"/>{_UPRIGHT}',
}
_TEXT_STYLES = {"text": "", "textbf": "<w:b/>", "textit": "<w:i/>"}
_UPRIGHT_LETTERS = "ΓΔΘΛΞΠΣΥΦΨΩ"
_INFIX = frozenset("+=<>")  # errors in LibreOffice without something on each side
_QUOTABLE = str.maketrans({'"': "”", "\\": "∖"})
_UNSEEN = "\u200b"


@dataclass(frozen=True)
class Run:
    text: str
    properties: str = ""
    text_style: str = ""

    def __str__(self) -> str:
        properties = f"<m:rPr>{self.properties}</m:rPr>" if self.properties else ""
        text = f'<m:t xml:space="preserve">{escape(self.text, quote=False)}</m:t>'
        return f"<m:r>{properties}<w:rPr>{_MATH_FONT}{self.text_style}</w:rPr>{text}</m:r>"


Piece = Run | str  # a string is a finished element


def literal(text: str) -> Run:
    return Run(text, _LITERAL)


def bracket(char: str) -> Run:
    # LibreOffice escapes braces itself, and would print the backslash in a literal.
    return Run(char) if char in "{}" else literal(char)


def number(digits: str, font: str) -> Run:
    return Run(digits, _FONTS.get(font, ""))


def symbol(sign: tree.Symbol, font: str) -> Run:
    if sign.kind == "letter":
        return Run(sign.char, _FONTS.get(font, _LITERAL if sign.char in _UPRIGHT_LETTERS else ""))
    if sign.kind in ("binary", "relation") or sign.char in "∂∞":
        return Run(sign.char)
    return bracket(sign.char)


def words(node: tree.Words) -> Iterator[Run]:
    for text in filter(None, re.split("([{}])", node.text.translate(_QUOTABLE))):
        yield bracket(text) if text in ("{", "}") else Run(text, _NORMAL_TEXT, _TEXT_STYLES[node.style])


def space(mu: int) -> Run:
    quads, rest = divmod(mu, tree.QUAD.mu)
    return literal("\N{EM SPACE}" * quads + ("\N{FOUR-PER-EM SPACE}" if rest > 3 else "\u2009" * bool(rest)))


def joined(pieces: Iterable[Piece], side: str | None = None) -> str:
    """Never empty, as both programs would draw a dotted placeholder. `side` aligns it in LibreOffice."""
    line: list[Piece] = [literal(_UNSEEN)] if side == "left" else []
    for piece in pieces:
        last = line[-1] if line else None
        if _is_infix(piece) and (last is None or _is_infix(last)):
            line += [Run(_UNSEEN), piece]
        elif (
            isinstance(piece, Run)
            and isinstance(last, Run)
            and piece.properties == last.properties == _LITERAL
        ):
            # LibreOffice leaves a gap after each run, which would pull a unit such as kW apart.
            line[-1] = replace(last, text=last.text + piece.text)
        else:
            line.append(piece)
    if not line or _is_infix(line[-1]):
        line.append(Run(_UNSEEN))
    text = "".join(map(str, line))
    return f"{Run(_UNSEEN)}{text}" if side in ("center", "right") and _starts_with_text(text) else text


def _is_infix(piece: Piece) -> bool:
    return isinstance(piece, Run) and not piece.properties and piece.text in _INFIX


def _starts_with_text(xml: str) -> bool:
    return xml.partition("<m:r>")[2].startswith(("<m:rPr><m:lit/>", f"<m:rPr>{_NORMAL_TEXT}"))
