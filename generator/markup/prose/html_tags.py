"""The HTML tags that text from a web page or a course system holds. No tag ever reaches a page as a tag."""

import html
import re

from markdown_it.rules_inline import StateInline

from generator.markup.faults import excerpt
from generator.markup.prose.rules import Rule, add_doubt, add_script, add_styled, line_break

_STYLES = {"b": "strong", "strong": "strong", "i": "em", "em": "em", "u": "em", "var": "em", "span": "plain"}
_ATTRIBUTES = r"""(?:\s+[\w-]+=(?:"[^"<>]*"|'[^'<>]*'|\w+))*\s*"""
_OTHERS = "sup|sub|strong|em|span|font|img|table|ul|ol|li|h[1-6]|script|style|math|code|pre|center|blockquote"


def _script(state: StateInline, found: re.Match[str]) -> int | None:
    mark = "^" if found[1].lower() == "sup" else "_"
    text = html.unescape(re.sub(r"</?(?:i|em)>", "", found[2]))
    return found.end() if "<" not in text and add_script(state, mark, text) else None


def _styled(state: StateInline, found: re.Match[str]) -> int | None:
    closing = f"</{found[1]}>"
    end = state.src.find(closing, found.end(), state.posMax)
    if end < 0:
        return None
    add_styled(state, _STYLES[found[1].lower()], found.end(), end)
    return end + len(closing)


def _unread(state: StateInline, found: re.Match[str]) -> None:
    cause = f"The HTML tag {excerpt(found[0])} is not read, so it is printed as typed."
    add_doubt(state, cause, "Remove it, or write the same in Markdown.")


RULES: list[Rule] = [
    ("<", re.compile(r"<(sup|sub)>(.{0,80}?)</\1>", re.IGNORECASE), _script),
    ("<", re.compile(rf"<({'|'.join(_STYLES)}){_ATTRIBUTES}>", re.IGNORECASE), _styled),
    ("<", re.compile(rf"</?(?:br|p|div){_ATTRIBUTES}/?>", re.IGNORECASE), line_break),
    ("<", re.compile(rf"<(?:{_OTHERS}|a(?= href)){_ATTRIBUTES}/?>", re.IGNORECASE), _unread),
]
