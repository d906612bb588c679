"""What the rules for running text share: each matches a pattern where the parser stands and adds tokens."""

import re
from collections.abc import Callable

from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from generator.errors import InputError
from generator.markup import math
from generator.markup.faults import Doubt

# It returns the position at which reading goes on, or None to leave the text to other rules.
Reading = Callable[[StateInline, re.Match[str]], int | None]
Rule = tuple[str, re.Pattern[str], Reading]  # the characters that it may start at come first

_BASE = re.compile(r"(?<![\d.])[0-9]{1,9}$|(?<![^\W\d_])[^\W\d_]{1,9}$")
_POWERS = {"2": "²", "3": "³"}


def replaced_by(text: str) -> Reading:
    def read(state: StateInline, found: re.Match[str]) -> int:
        state.pending += found.expand(text)
        return found.end()

    return read


def line_break(state: StateInline, found: re.Match[str]) -> int:
    add_token(state, "hardbreak")
    return found.end()


def add_token(state: StateInline, kind: str, content: str = "") -> Token:
    token = state.push(kind, "", 0)
    token.content = content
    token.meta["line"] = state.src.count("\n", 0, state.pos)
    return token


def add_doubt(state: StateInline, cause: str, remedy: str) -> None:
    add_token(state, "doubt").meta["doubt"] = Doubt(cause, remedy)


def add_styled(state: StateInline, style: str, start: int, end: int) -> Token:
    """`style` is "strong", "em", "plain" or "picture". Returns the token that opens it."""
    outer = state.src, state.posMax, state.backticks, state.backticksScanned
    opening = state.push(f"{style}_open", "", 1)
    # The source is cut short, as some of markdown-it's rules read beyond posMax.
    state.src, state.posMax, state.backticks, state.backticksScanned = state.src[:end], end, {}, False
    state.pos = start
    state.md.inline.tokenize(state)
    state.src, state.posMax, state.backticks, state.backticksScanned = outer
    state.push(f"{style}_close", "", -1)
    return opening


def add_script(state: StateInline, mark: str, text: str) -> bool:
    """Raised or lowered text, if it can be set. `mark` is ^ or _."""
    text = text.strip()
    if mark == "^" and text in ("o", "°", "º", r"$\circ$"):
        state.pending += "°"
    elif mark == "^" and text in _POWERS:
        state.pending += _POWERS[text]
    else:
        # The base goes into the formula too, or a line could break between it and its script.
        base = _BASE.search(state.pending[-20:])
        latex = f"{_as_math(base[0]) if base else '{}'}{mark}{{{_as_math(text)}}}"
        try:
            math.check(latex)
        except InputError:
            return False
        state.pending = state.pending.removesuffix(base[0] if base else "")
        add_token(state, "math_inline", latex)
    return True


def _as_math(text: str) -> str:
    return text if re.fullmatch(r"[-−–+]?[\d./]*|∞", text) else rf"\text{{{text}}}"
