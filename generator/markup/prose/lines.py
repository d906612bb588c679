"""A line of an author's text, which keeps its number however the lines around it are rearranged."""

import re
from dataclasses import dataclass, replace

# A blank to Python and to math, but not to Markdown, which sees no list, quotation or heading behind it.
SHIELD = "\x1f"

_SENTENCE_END = re.compile(r"(?:[.:;?!][\"'”’)*_}]*|\\\\|\$\$|\\\]|\\end\{\w+\*?\}|\*\*|\|)$")
_DANGLING = re.compile(
    r"(?:\b(?:an|the|at|to|of|is|are|was|be|by|from|with|than|about|equals|reaches|between|below|above)"
    r"|\b(?:Fig|Eqn?|No|Prob|Sec|Ch|Ref|approx|pp?)s?\.|[=+×−(/])$"
)


@dataclass(frozen=True)
class Line:
    number: int
    text: str
    is_settled: bool = False  # already the Markdown that it should be

    @property
    def indent(self) -> int:
        return len(self.text[: len(self.text) - len(self.text.lstrip(" \t"))].expandtabs(4))

    @property
    def is_blank(self) -> bool:
        return not self.text.strip()

    @property
    def is_unfinished(self) -> bool:
        """Whether its sentence may go on in the next line."""
        text = self.text.strip()
        if not text or re.match(r"#+ |```|[-=]{3}", text):
            return False
        return self.dangles or not _SENTENCE_END.search(text)

    @property
    def dangles(self) -> bool:
        """Whether it ends in a word such as "at" or "the", which needs more."""
        return _DANGLING.search(self.text.rstrip()) is not None

    def shielded(self) -> "Line":
        return replace(self, text=" " * self.indent + SHIELD + self.text.lstrip(" \t"))

    def gap(self) -> "Line":
        """A blank line to stand beside this one."""
        return Line(self.number, "")
