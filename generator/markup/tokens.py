"""Splits LaTeX math into tokens, and hands them to the parser one at a time."""

import re
import unicodedata

from generator.errors import InputError
from generator.markup.faults import MarkupError, excerpt
from generator.markup.masking import STAND_INS

LONGEST_FORMULA = 20_000

_TOKEN = re.compile(rf"\\[A-Za-z]+|\\.|[0-9]+(?:\.[0-9]+)?|[{STAND_INS}]+|\s+|.", re.DOTALL)
_RAISED = re.compile("[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ]+")
_LOWERED = re.compile("[₀-₉ₐₑₒₓₕ-ₜᵢᵣ]+")
_STYLED_LETTER = re.compile("[ℎ𝐴-𝑧𝛢-𝜛]")  # how the letters of Word's equations are copied
_SPELT_OUT = (
    {"℃": "°C", "℉": "°F", "″": "''", "‴": "'''", "′": "'", "’": "'", "\u00a0": "~", "\u2009": r"\,"}
    | {"\u202f": r"\,", "½": r"\tfrac{1}{2}", "¼": r"\tfrac{1}{4}", "¾": r"\tfrac{3}{4}", "√": r"\sqrt "}
    | {"ė": r"\dot{e}", "ġ": r"\dot{g}", "ṁ": r"\dot{m}", "Ė": r"\dot{E}", "Ẇ": r"\dot{W}"}
    | {"\N{FUNCTION APPLICATION}": " ", "”": "''", "⅓": r"\tfrac{1}{3}", "⅔": r"\tfrac{2}{3}"}
)


class Tokens:
    def __init__(self, latex: str) -> None:
        if len(latex) > LONGEST_FORMULA:
            raise InputError(f"A formula is longer than {LONGEST_FORMULA} characters.", "Split it up.")
        self._latex = latex
        self._waiting: list[str] = _TOKEN.findall(latex)[::-1]

    def peek(self) -> str:
        """The next token of math, or an empty string at the end."""
        while self._waiting:
            token = self._waiting[-1]
            if token.isascii() or not self._respell():
                if not token.isspace():
                    return token
                self._waiting.pop()
        return ""

    def take(self) -> str:
        self.peek()
        return self.take_verbatim()

    def take_verbatim(self) -> str:
        """The next token as typed, blanks included."""
        return self._waiting.pop() if self._waiting else ""

    def accept(self, token: str) -> bool:
        return self.peek() == token and bool(self.take())

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.error(f"{token} is missing", "Check that braces, \\left and \\begin are all closed.")

    def put_back(self, latex: str) -> None:
        self._waiting += _TOKEN.findall(latex)[::-1]

    def error(self, fault: str, remedy: str) -> InputError:
        read = self._latex.count("\n") - "".join(self._waiting).count("\n")
        line = min(read, self._latex.rstrip().count("\n"))
        return MarkupError(f"In the formula ${excerpt(self._latex, 70)}$, {fault}.", remedy, line)

    def _respell(self) -> bool:
        """Turn pasted Unicode, such as m² or ℃, into the LaTeX that it stands for."""
        for pattern, mark in ((_RAISED, "^"), (_LOWERED, "_")):
            run = ""
            while self._waiting and pattern.match(self._waiting[-1]):
                run += self._waiting.pop()
            if run:
                self.put_back(f"{mark}{{{unicodedata.normalize('NFKC', run)}}}")
                return True
        if _STYLED_LETTER.fullmatch(self._waiting[-1]):
            self.put_back(unicodedata.normalize("NFKC", self._waiting.pop()))
            return True
        if self._waiting[-1] not in _SPELT_OUT:
            return False
        self.put_back(_SPELT_OUT[self._waiting.pop()])
        return True
