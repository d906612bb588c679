"""Marks that mean one thing to Markdown or TeX and another in a sentence: * _ ~ -- `` and hyphens."""

import re

from markdown_it.rules_inline import StateInline
from markdown_it.rules_inline import emphasis as commonmark_emphasis

from generator.markup.prose.rules import Rule, add_styled, replaced_by

_MAY_PRECEDE_EMPHASIS = '([{"“‘`—–-/=+<>*_~,;:Δ'
_FACTOR = re.compile(r"[^\W_]|[-−.]\d")
_LOOK_BACK = 30
_TIED_WORD = re.compile(r"(?:[A-Za-z]\.|[,;:)}$]|(?<![\w\\])(?:[A-Z]?[a-z]{2,}|a|A|In|At|If))$")
_TIED_TO = re.compile(r"[a-z]{3}|(?:an|at|in|is|of|to)\b|[$\\(]")
# With no dictionary, these are the words that keep their hyphen in a problem on heat transfer.
_FIRST_HALVES = re.compile(
    "one|two|three|four|five|six|ten|half|semi|quasi|non|self|well|cross|steady|thin|thick|high|low|long"
    "|short|single|double|triple|left|right|first|second|time|heat|air|water|oil|gas|steel|free|forced"
    "|mm|cm|ft|hr|kg|lb|lbm|btu|kw"
)
_SECOND_HALVES = re.compile(
    "state|dimensional|dependent|independent|walled|thick|long|wide|high|diameter|radius|term|shaped|cooled"
    "|heated|filled|insulated|coated|generating|section|sectional|transfer|flux|temperature|pane|layer|free"
    "|steel|iron|water|air|wall|plane|axis|direction|resistance|capacity|value|hand|to|by|of|the|and"
)


def emphasis(state: StateInline, silent: bool) -> bool:
    """As in CommonMark, except that the marks of 2*3*4, h*A*dT and (a)_1 are not emphasis."""
    start, known = state.pos, len(state.delimiters)
    if not commonmark_emphasis.tokenize(state, silent):
        return False
    before, after = state.src[start - 1 : start].strip(), state.src[state.pos : state.pos + 1]
    is_product = _FACTOR.match(state.src, state.pos) or (before.isdigit() and after in ("(", "$"))
    is_factor = after.isdigit() and state.src[max(0, start - 2) : start].strip().isdigit()
    for delimiter in state.delimiters[known:]:
        delimiter.open &= before in _MAY_PRECEDE_EMPHASIS and not is_factor
        delimiter.close &= not is_product
    return True


def _tie(state: StateInline, found: re.Match[str]) -> int | None:
    """The tilde of "Fig.~2" and "5~mm" is a blank; that of "~5 mm", "Bi~0.1" and "20~30" is a sign."""
    before, after = state.src[max(0, state.pos - _LOOK_BACK) : state.pos], state.src[found.end()]
    is_before_unit = before[-1].isdigit() and not (after.isdigit() or after in "-−+.")
    is_before_word = before[-1].isalnum() and _TIED_TO.match(state.src, found.end())
    if not (is_before_unit or is_before_word or _TIED_WORD.search(before)):
        return None
    state.pending += "\N{NO-BREAK SPACE}"
    return found.end()


def _closing_hyphen(state: StateInline, found: re.Match[str]) -> int | None:
    """The two lines are joined: "conduc-tivity" without the hyphen, and "steady-state" with it."""
    before = state.src[max(0, state.pos - _LOOK_BACK) : state.pos]
    first, second = re.search(r"(?<![^\s(])[A-Za-z][a-z]+$", before), found["rest"]
    if second in ("and", "or") and "-" not in before.split()[-1]:  # "one- and two-dimensional"
        return None
    is_compound = (
        first is None
        or len(second) < 2
        or _FIRST_HALVES.fullmatch(first[0].lower())
        or _SECOND_HALVES.fullmatch(second)
        or f"{first[0]}-{second}" in state.src
    )
    state.pending += "-" if is_compound else ""
    return found.end()


def _quotation(state: StateInline, found: re.Match[str]) -> int:
    opening, closing = "“”" if found[0].startswith("``") else "‘’"
    state.pending += opening
    add_styled(state, "plain", *found.span(1))
    state.pending += closing
    return found.end()


# A backtick that ends a word closes code, so the prime of `q''` closes no quotation.
_NOT_CODE = r"(?![^`]*+(?<![\s(])`)"

RULES: list[Rule] = [
    (":", re.compile(r"://[\w/.~%#?=&+-]*[^\W_]"), replaced_by(r"\g<0>")),
    ("_", re.compile(r"_{4,}|(?<![^\s=])___(?![^\s.,;])"), replaced_by(r"\g<0>")),
    ("~", re.compile(r"(?<=[^\s~])~(?=[^\s~])"), _tie),
    ("-", re.compile(r"(?<=[^\W_])- *\n\s*(?=(?P<rest>[a-z]*))(?=\w)"), _closing_hyphen),
    ("-", re.compile(r"-{4,}|(?<!\S)--(?=[a-z])|--+>|(?<=<)--+"), replaced_by(r"\g<0>")),
    ("-", re.compile("---"), replaced_by("—")),
    ("-", re.compile("--"), replaced_by("–")),
    ("`", re.compile(rf"``((?>\$[^$`]*\$|`[^`']*'|[^`])+?)(?:''|\"){_NOT_CODE}"), _quotation),
    ("`", re.compile(rf"(?<![^\s(`])`(?=\w)((?>\$[^$`]*\$|[^`])+?)'(?!\w){_NOT_CODE}"), _quotation),
]
