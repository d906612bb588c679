"""LaTeX outside math. The common commands are read; any other is printed as typed, with a warning."""

import re
import unicodedata
from functools import lru_cache

from markdown_it.rules_inline import StateInline

from generator.markup import siunitx
from generator.markup.faults import MarkupError, excerpt
from generator.markup.prose.rules import (
    Rule,
    add_doubt,
    add_script,
    add_styled,
    add_token,
    line_break,
    replaced_by,
)
from generator.markup.symbols import SYMBOLS

_THIN = "\N{NARROW NO-BREAK SPACE}"
_STYLES = (
    dict.fromkeys(("textbf", "section", "subsection", "subsubsection", "paragraph"), "strong")
    | dict.fromkeys(("emph", "textit", "textsl", "underline", "uline"), "em")
    | dict.fromkeys(("text", "textrm", "textsf", "textsc", "texttt", "textup", "textnormal"), "plain")
    | dict.fromkeys(("mbox", "url", "centerline", "caption"), "plain")
)
_SWITCHES = {"bf": "strong", "bfseries": "strong", "it": "em", "itshape": "em", "em": "em", "rm": "plain"}
_SCRIPTS = {"textsuperscript": "^", "textsubscript": "_"}
_CHARACTERS = (
    {"textdegree": "°", "degree": "°", "celsius": "°C", "textcelsius": "°C", "textmu": "µ", "textohm": "Ω"}
    | {"ldots": "…", "dots": "…", "textellipsis": "…", "textendash": "–", "textemdash": "—", "S": "§"}
    | {"texttimes": "×", "textpm": "±", "textminus": "−", "textperiodcentered": "·", "textbullet": "•"}
    | {"textless": "<", "textgreater": ">", "textasciitilde": "~", "textbackslash": "\\", "slash": "/"}
    | {"textdollar": "$", "texteuro": "€", "euro": "€", "pounds": "£", "textcent": "¢", "percent": "%"}
    | {"textonehalf": "½", "ss": "ß", "o": "ø", "AA": "Å", "LaTeX": "LaTeX", "thinspace": _THIN}
    | dict.fromkeys(("quad", "qquad", "enspace", "space", "hfill", "nobreakspace"), " ")
)
_ACCENTS = {"'": "\u0301", "`": "\u0300", '"': "\u0308", "^": "\u0302", "~": "\u0303"}
_LAYOUT = (
    r"\\(?:noindent|indent|centering|raggedright|(?:small|med|big)skip|vfill|(?:new|clear)page|(?:no)?pagebreak"
    r"|small|footnotesize|normalsize|[lL]arge)(?![A-Za-z])\s*"
    r"|\\(?:vspace\*?|label)\{[^{}]*\}|\\(?:begin|end)\{(?:center|flushleft|flushright|quote)\}|\\@"
    r"|\\(?:begin|end)\{figure\*?\}(?:\[[!htbpH]+\])?"
)
_BREAK = r"\\\\\*?\[[-\d. ]+[a-z]{2}\]|(?<=\S)\\\\|\\\\(?![\w\\])|\\(?:newline|linebreak|par)(?![A-Za-z])"
_BRACE = re.compile(r"\\.|[{}]", re.DOTALL)


def _command(state: StateInline, found: re.Match[str]) -> int | None:
    name, start = found["name"], found.end()
    end = closing_brace(state, start)
    if end and name in _STYLES:
        add_styled(state, _STYLES[name], start + 1, end)
        return end + 1
    if end and name in _SCRIPTS and add_script(state, _SCRIPTS[name], state.src[start + 1 : end]):
        return end + 1
    if end and name == "ensuremath":
        add_token(state, "math_inline", state.src[start + 1 : end])
        return end + 1
    if name in _CHARACTERS or f"\\{name}" in SYMBOLS:
        return _symbol(state, name, found.end("name"))
    typed, remedy = f"\\{name}", "Remove it, or, if it is math, put the formula between $ signs."
    if name in siunitx.COMMANDS:
        try:
            latex, after = siunitx.read_command(state.src, state.pos)
            add_token(state, "math_inline", latex)
            return after
        except MarkupError as error:
            remedy = f"{error.cause} {error.remedy}"
    elif name in _STYLES or name in _SCRIPTS:
        remedy = "Put plain words after it in braces, and close them in the same paragraph."
    elif name in ("begin", "end") and end:
        typed, remedy = excerpt(state.src[state.pos : end + 1]), "Write the same in Markdown."
    add_doubt(state, f"{typed} is not read here, so it is printed as typed.", remedy)
    return None


def _symbol(state: StateInline, name: str, end: int) -> int:
    if name in _CHARACTERS:
        state.pending += _CHARACTERS[name]
    else:
        add_token(state, "math_inline", f"\\{name}")
    if state.src.startswith("{}", end):
        return end + 2
    # TeX drops the blank after a command, which authors want only before a unit's or a symbol's letter.
    joins = name in ("textdegree", "degree", "textmu", "mu", "Delta")
    return end + bool(joins and re.match(r" [A-Zb-z](?![A-Za-z])", state.src[end : end + 3]))


def _switch(state: StateInline, found: re.Match[str]) -> int | None:
    if end := closing_brace(state, state.pos):
        add_styled(state, _SWITCHES[found[1]], found.end(), end)
    return end and end + 1


def _accent(state: StateInline, found: re.Match[str]) -> int:
    state.pending += unicodedata.normalize("NFC", found[2].strip("{}") + _ACCENTS[found[1]])
    return found.end()


def closing_brace(state: StateInline, opening: int) -> int | None:
    closing = _brace_pairs(state.src).get(opening)
    return closing if closing and closing < state.posMax else None


@lru_cache(maxsize=4)
def _brace_pairs(text: str) -> dict[int, int]:
    pairs, openings = {}, []
    for brace in _BRACE.finditer(text):
        if brace[0] == "{":
            openings.append(brace.start())
        elif brace[0] == "}" and openings:
            pairs[openings.pop()] = brace.start()
    return pairs


RULES: list[Rule] = [
    ("\\", re.compile(r"\\,"), replaced_by(_THIN)),
    ("\\", re.compile(r"\\[;: ]|\\hspace\*?\{[^{}]*\}"), replaced_by(" ")),
    ("\\", re.compile(rf"\\!(?=[\w$\\°])|(?<=[a-z]{{2}})\\-(?=[a-z]{{2}})|{_LAYOUT}"), replaced_by("")),
    ("\\", re.compile(_BREAK), line_break),
    ("\\", re.compile(r"\\([~^])\{\}"), replaced_by(r"\1")),
    ("\\", re.compile(r"""\\(['`"^~])(\{[A-Za-z]\}|(?<=[A-Za-z]..)[aeioun])"""), _accent),
    ("\\", re.compile(r"\\(?P<name>[A-Za-z]+)\*? *"), _command),
    ("^", re.compile(r"\^(?:\\circ(?![A-Za-z])|\{\\circ\})(?: (?=[CFR]\b))?"), replaced_by("°")),
    ("{", re.compile(rf"\{{\\({'|'.join(_SWITCHES)})(?![A-Za-z])\s*"), _switch),
    ("{", re.compile(r"(?<=\d)\{([,.])\}(?=\d)"), replaced_by(r"\1")),
]
