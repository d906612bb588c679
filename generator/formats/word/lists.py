"""The definitions from which Word numbers lists."""

from generator.formats.outline import LIST_INDENT
from generator.formats.word.text import twips

_LEVELS = 9  # Word's limit
_MARKERS = {"bullet": ("bullet", "•"), "number": ("decimal", "%{}."), "letter": ("lowerLetter", "(%{})")}


class Numbering:
    def __init__(self) -> None:
        self._lists: list[str] = []

    def start(self, marker: str, depth: int) -> str:
        """The paragraph property for the items of a new list, which counts from its own beginning."""
        number, level = len(self._lists) + 1, min(depth, _LEVELS - 1)
        self._lists.append(
            f'<w:num w:numId="{number}"><w:abstractNumId w:val="{list(_MARKERS).index(marker)}"/>'
            f'<w:lvlOverride w:ilvl="{level}"><w:startOverride w:val="1"/></w:lvlOverride></w:num>'
        )
        return f'<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{number}"/></w:numPr>'

    def definitions(self) -> str:
        kinds = (
            f'<w:abstractNum w:abstractNumId="{number}"><w:multiLevelType w:val="multilevel"/>'
            f"{''.join(_level(level, *marker) for level in range(_LEVELS))}</w:abstractNum>"
            for number, marker in enumerate(_MARKERS.values())
        )
        return "".join((*kinds, *self._lists))


def _level(level: int, counting: str, label: str) -> str:
    indent = f'<w:ind w:left="{twips(LIST_INDENT * (level + 1))}" w:hanging="{twips(LIST_INDENT - 0.4)}"/>'
    return (
        f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="{counting}"/>'
        f'<w:lvlText w:val="{label.format(level + 1)}"/><w:lvlJc w:val="left"/>'
        f"<w:pPr>{indent}</w:pPr></w:lvl>"
    )
