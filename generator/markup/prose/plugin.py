"""Adds the rules for running text to a Markdown parser."""

import re

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline

from generator.markup.prose import html_tags, images, tex_commands, typography
from generator.markup.prose.rules import Rule

_RULES: list[Rule] = [*images.RULES, *typography.RULES, *tex_commands.RULES, *html_tags.RULES]
_RULES_AT = {char: [rule for rule in _RULES if char in rule[0]] for chars, *_ in _RULES for char in chars}
_ADDRESS = re.compile(r"(?:https?|ftp)://|mailto:|www\.|.*[\w%]\.[a-z]{2,4}(?:[/#?]|$)", re.IGNORECASE)


def prose_plugin(markdown: MarkdownIt) -> None:
    markdown.inline.ruler.before("escape", "prose", _read)
    markdown.disable("image")  # its rule takes no blank in a name, and no size
    markdown.inline.ruler.at("emphasis", typography.emphasis)
    # The brackets of k[1 + bT](T1-T2) are not a link.
    markdown.validateLink = lambda url: _ADDRESS.match(url) is not None  # type: ignore[method-assign]


def _read(state: StateInline, silent: bool) -> bool:
    for _, pattern, reading in () if silent else _RULES_AT.get(state.src[state.pos], ()):
        found = pattern.match(state.src, state.pos, state.posMax)
        if found and (end := reading(state, found)) is not None:
            state.pos = end
            return True
    return False
