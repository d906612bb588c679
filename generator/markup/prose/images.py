"""Images, as Markdown, LaTeX and HTML name them. Only the name is read here, never the file."""

import html
import re
from collections.abc import Mapping

from markdown_it.rules_inline import StateInline

from generator.markup.document import ImageLink
from generator.markup.faults import excerpt
from generator.markup.prose.rules import Rule, add_doubt, add_styled
from generator.markup.prose.tex_commands import closing_brace

LINE_WIDTH = 450.0  # points: a line of A4, which is the narrower paper

_POINTS = {"cm": 72 / 2.54, "mm": 72 / 25.4, "in": 72, "pt": 1, "bp": 1, "px": 0.75, "": 0.75, "em": 11}
_POINTS |= {"%": LINE_WIDTH / 100, r"\%": LINE_WIDTH / 100, r"\textheight": 648}
_POINTS |= dict.fromkeys((r"\textwidth", r"\linewidth", r"\columnwidth", r"\hsize"), LINE_WIDTH)
_LENGTH = re.compile(r"(\d{1,5}(?:\.\d*)?|\.\d+)?\s*(\S*)")
_MARKDOWN = (
    r"!\[(?P<alt>(?:\\.|[^\[\]\\]|\[[^\[\]]*\])*+)\]\((?P<target>(?:[^()]|\([^()]*\))++)\)"
    r"(?: ?\{:?(?P<options>[^{}]*)\})?"
)
_TEX = r"\\includegraphics\*?\s*(?:\[(?P<options>(?:[^\[\]{}]|\{(?:[^{}]|\{[^{}]*\})*\})*+)\]\s*)?(?=\{)"
_HTML = r"""<img(?P<options>(?:\s+[\w-]+=(?:"[^"]*"|'[^']*'|[^\s"'<>]+))++)\s*/?>"""
_OPTION = re.compile(
    r"""(?<![\w-])([\w-]+)\s*=\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|["“”]([^"“”]*)["“”]|'([^']*)'"""
    r"|([^\s,]+(?: +(?:\\[a-z]+|cm|mm|in|pt|px|%)(?![\w=]))?))"
)
_TITLE = re.compile(r"""(?<!\s)\s+(?:["“][^"”]*["”]|'[^']*')$""")
_EXTENSION = re.compile(r"\.[A-Za-z]{3,4}\b")
_CAPTION = re.compile(r"\\caption\*?(?=\{)")

Span = tuple[int, int]


def _markdown(state: StateInline, found: re.Match[str]) -> int | None:
    source = _TITLE.sub("", found["target"].strip()).removeprefix("<").removesuffix(">")
    if state.src[: state.pos][-1:].isalnum() and not _EXTENSION.search(source):
        return None  # the factorial in n![a](b)
    options = _options(found)
    if found["options"] and not options:
        _doubt_size(state, found["options"])
    _add_image(state, _link(state, source, options), found.span("alt"), is_pasted=False)
    return found.end()


def _tex(state: StateInline, found: re.Match[str]) -> int | None:
    if (end := closing_brace(state, found.end())) is None:
        return None
    options = _options(found)
    source = re.sub(r'[{}"]|\\(?=_)', "", state.src[found.end() : end])
    if "trim" in options or "angle" in options:
        add_doubt(
            state, f"The image '{excerpt(source)}' is neither turned nor trimmed.", "Edit the file itself."
        )
    _add_image(state, _link(state, source, options), options.get("alt") or _caption(state), is_pasted=True)
    return end + 1


def _html(state: StateInline, found: re.Match[str]) -> int | None:
    options = _options(found)
    if "src" not in options:
        return None
    source = html.unescape(state.src[slice(*options["src"])])
    _add_image(state, _link(state, source, options), options.get("alt", (0, 0)), is_pasted=True)
    return found.end()


def _unread(state: StateInline, found: re.Match[str]) -> None:
    cause = f"'{excerpt(state.src[state.pos : state.pos + 80])}' is printed as typed, not as an image."
    add_doubt(state, cause, "Write an image as ![what it shows](pipe.png).")


def _add_image(state: StateInline, link: ImageLink, description: Span, is_pasted: bool) -> None:
    line = state.src.count("\n", 0, state.pos)
    add_styled(state, "picture", *description).meta.update(link=link, is_pasted=is_pasted, line=line)


def _options(found: re.Match[str]) -> dict[str, Span]:
    """Where the value of each stands."""
    options = _OPTION.finditer(found.string, *found.span("options")) if found["options"] else ()
    return {option[1].lower(): option.span(option.lastindex or 0) for option in options}


def _caption(state: StateInline) -> Span:
    found = _CAPTION.search(state.src, state.pos, state.posMax)
    end = found and closing_brace(state, found.end())
    # A caption is read again as a description, so nested ones would double the work at each level.
    if found and end and not _CAPTION.search(state.src, found.end(), end):
        return found.end() + 1, end
    return 0, 0


def _link(state: StateInline, source: str, options: Mapping[str, Span]) -> ImageLink:
    def size(name: str, units: Mapping[str, float]) -> float | None:
        typed = state.src[slice(*options[name])].strip() if name in options else "auto"
        found = _LENGTH.fullmatch(typed.lower())
        if found and found[2] in units and (points := float(found[1] or 1) * units[found[2]]):
            return points
        if typed != "auto":
            _doubt_size(state, f"{name}={typed}")
        return None

    name = " ".join(filter(None, map(str.strip, source.split("\n"))))
    return ImageLink(name, size("width", _POINTS), size("height", _POINTS), size("scale", {"": 1}) or 1)


def _doubt_size(state: StateInline, typed: str) -> None:
    cause = f"'{excerpt(typed)}' is not read as the size of the image."
    add_doubt(state, cause, "Write width=6cm, width=2.5in or width=50%.")


RULES: list[Rule] = [
    ("!", re.compile(_MARKDOWN, re.DOTALL), _markdown),
    ("!", re.compile(r"(?<![\w)])!\["), _unread),
    ("\\", re.compile(_TEX), _tex),
    ("<", re.compile(_HTML, re.IGNORECASE), _html),
]
