"""Finds math in Markdown: `$…$`, `$$…$$`, `\\(…\\)` and `\\[…\\]`."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.rules_inline import StateInline

from generator.markup.dollars import formula_at
from generator.markup.faults import excerpt
from generator.markup.prose.rules import add_doubt, add_token

_DISPLAY = re.compile(r"\$\$((?:\\.|[^\\])+?)\$\$|\\\[((?:\\.|[^\\])+?)\\\]", re.DOTALL)
_INLINE = re.compile(r"\\\(((?:\\.|[^\\])+?)\\\)", re.DOTALL)
_OPENING = re.compile(r"\\[(\[]|\$\$(?![\d$])|(?<![\w$])\$(?:\\[A-Za-z]|[A-Za-z]+ ?[_^=(])")
_CLOSINGS = {r"\(": r"\)", r"\[": r"\]", r"\b": r"\end"}
_ENVIRONMENT = re.compile(
    r"(\\begin\{(equation|align|gather|eqnarray|displaymath)(\*?)\}.+?\\end\{\2\3\})", re.DOTALL
)


def math_plugin(markdown: MarkdownIt) -> None:
    markdown.inline.ruler.before("escape", "math", _inline_math)
    markdown.block.ruler.before("table", "math", _block_math, {"alt": ["paragraph"]})
    # Statements are indented by accident far more often than they hold code.
    markdown.disable(["code", "reference"])


def _is_never_closed(source: str, start: int) -> bool:
    """A quick test that spares the patterns a search to the end from each of many stray openings."""
    closing = _CLOSINGS.get(source[start : start + 2])
    return closing is not None and source.find(closing, start) < 0


def _inline_math(state: StateInline, silent: bool) -> bool:
    if state.src[state.pos] not in "$\\":
        return False
    found = formula_from(state.src, state.pos, state.posMax)
    if found is None:
        if not silent and (opening := _OPENING.match(state.src, state.pos, state.posMax)):
            sign = "$" if opening[0][0] == "$" else opening[0]
            cause = f"The {sign} of '{excerpt(state.src[state.pos : state.pos + 50], 20)}' starts no formula."
            add_doubt(
                state, cause, r"Close the formula in the same paragraph, or write \$ for a dollar sign."
            )
        return False
    if not silent:
        name = "math_display" if found.re in (_DISPLAY, _ENVIRONMENT) else "math_inline"
        add_token(state, name, next(filter(None, found.groups())))
    state.pos = found.end()
    return True


def formula_from(source: str, start: int, end: int) -> re.Match[str] | None:
    if source[start] == "$":
        return _DISPLAY.match(source, start, end) or formula_at(source, start, end)
    if _is_never_closed(source, start):
        return None
    matches = (pattern.match(source, start, end) for pattern in (_DISPLAY, _ENVIRONMENT, _INLINE))
    return next(filter(None, matches), None)


def _block_math(state: StateBlock, first: int, end: int, silent: bool) -> bool:
    """Display math on lines of its own, where a line that starts with + or - is not a list."""
    start = state.bMarks[first] + state.tShift[first]
    if not state.src.startswith(("$$", "\\["), start) or _is_never_closed(state.src, start):
        return False
    text, closing = "", "$$" if state.src[start] == "$" else "\\]"
    for line in range(first, end):
        row = state.src[state.bMarks[line] + state.tShift[line] : state.eMarks[line]]
        text += row + "\n"
        if closing not in row or not (found := _DISPLAY.match(text)):
            continue
        if text[found.end() :].strip():
            return False
        if not silent:
            token = state.push("math_block", "math", 0)
            token.content, token.map = found[1] or found[2], [first, line + 1]
            state.line = line + 1
        return True
    return False
