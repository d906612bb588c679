"""Says why a text is not YAML. The parser reports where it gave up, which is often after the slip."""

import re

from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.reader import ReaderError

from generator.errors import InputError, Location
from generator.spelling import quoted

QUOTE_IT = "Put text that holds : # , { } [ ] or starts with % or * in single quotes."
LATEX_IN_QUOTES = "In double quotes a backslash starts an escape: put LaTeX in single quotes."

_AS_A_BLOCK = "Put the text in single quotes, or on indented lines under 'key: |'."
_KEY = r" *(?:- +)*[^\s:'\"\[{][^:]{0,80}: +"
_BARE = r"[^\s'\"\[{|>&#]"
# What a line looks like, and then the cause and the remedy. The first that fits is given.
_SLIPS = (
    (r" *\t", "This line is indented with a tab.", "Indent with spaces, not tabs."),
    (r" *```", "``` is not part of a YAML file.", "Remove the ``` lines around the text."),
    (r"\{\\rtf", "This is rich text (RTF).", "Save it as plain text in UTF-8."),
    (r" *[-–—•](?:\w+:|\{)", "The dash has no space after it.", "Start each entry with '- '."),
    (r" *[*•–—−] ", "An entry of a list starts with a hyphen.", "Write '- ', or indent this line as text."),
    (r" *(?:- )?\w+ *=", "A key is followed by a colon, not by '='.", "Write 'key: value'."),
    (r" *(?:%|//)", "Only # starts a comment.", "Write # in its place."),
    (r".*: [‘“][^’”]*[,:{\[]", "Curly quotes do not quote text in YAML.", "Type straight single quotes."),
    (
        r".*: '(?:[^']|'')*+'(?! *(?:[,}\]#:]|$))",
        "An apostrophe or a prime ends the single quotes early.",
        "Double each ' inside them, or write the text under 'key: |'.",
    ),
    (r'.*: "(?:[^"\\]|\\.)*+"(?! *(?:[,}\]#:]|$))', "Text goes on after its closing quote.", _AS_A_BLOCK),
    (
        r".*\[[-0-9][^\[\]]*\] *[^\s,}\]#:][^:]*(?:[,}]|$)",
        "Something follows the ']'.",
        "Put a unit inside: [5 mm, 12 mm].",
    ),
    (
        _KEY + r"[|>](?:[-+0-9]* +[^ #]|[-+0-9]*[^-+0-9 ])",
        "Text cannot start with | or > on its key's line.",
        _AS_A_BLOCK,
    ),
    (
        _KEY + r"(?:[-?](?: |$)|[%@`!*,\]}]|\[[^\[\]]*\] *[^ #,}\]])",
        "Text cannot start with this sign.",
        _AS_A_BLOCK,
    ),
    (
        r".*[{,] *\w+: +[^\s'\"\[{,][^,{}\[]* #[^{]*\}",
        "' #' starts a comment, which hides the '}'.",
        QUOTE_IT,
    ),
    (
        r".*[{,] *\w+: +[^\s'\"\[{,][^,:{}\[]*[{\[]",
        "Between { and }, a value that holds brackets or braces needs quotes.",
        "Put the value in single quotes.",
    ),
    (r".*[{,] *\w+: +[^\s'\"\[{,][^,:{}]*: ", "A comma is missing, or a value holds ': '.", QUOTE_IT),
    (r".*[\[{].*[\]}] +\w+: ", "A comma is missing after a closing bracket.", "Put one between entries."),
)
_COLON_IN_TEXT = re.compile(_KEY + _BARE + r"[^#]*?:(?: |$)")


def syntax_error(error: YAMLError, text: str, source: str) -> InputError:
    if isinstance(error, ReaderError):
        start = text.rfind("\n", 0, error.position) + 1
        before = text[start : error.position][-20:]
        cause = f"There is a control character, U+{ord(text[error.position]):04X}, after {quoted(before)}."
        remedy = "Retype it. A PDF can give one in place of a sign, or of letters such as fi."
        return InputError(cause, remedy, Location(source, text.count("\n", 0, start) + 1))
    if not isinstance(error, MarkedYAMLError) or error.problem_mark is None:
        return InputError("This is not valid YAML.", QUOTE_IT, Location(source))
    lines = [line[:1000] for line in [*text.split("\n"), ""]]
    cause, remedy, index = _explained(error, lines)
    return InputError(cause, remedy, Location(source, index + 1))


def _explained(error: MarkedYAMLError, lines: list[str]) -> tuple[str, str, int]:
    problem, context, index = str(error.problem), str(error.context), error.problem_mark.line
    if "escape" in problem:
        return "A backslash here starts no escape that YAML knows.", LATEX_IN_QUOTES, index
    suspects = [index]
    if error.context_mark is not None and re.search("flow (?:mapping|sequence)|quoted|simple key", context):
        start = error.context_mark.line
        suspects = [start, index] if "flow" in context else [start]
    elif "mapping values" in problem and not _COLON_IN_TEXT.match(lines[index]):
        suspects.append(_line_before(lines, index))  # which ran on into this one
    for suspect in suspects:
        for pattern, cause, remedy in _SLIPS:
            if re.match(pattern, lines[suspect]):
                return cause, remedy, suspect
    first, last = suspects[0], suspects[-1]
    if "quoted" in context:
        return "A quote that opens here is not closed.", "Close it. In single quotes, '' is one prime.", first
    if lines[index].count("]") > lines[index].count("[") and "']'" in problem and first == index:
        return "There is a ']' too many, or a '[' too few.", "Match the brackets.", index
    if "flow" in context and "node" not in context:
        return "A bracket that opens here is not closed.", "Close it, with a comma between entries.", first
    if _COLON_IN_TEXT.match(lines[first]):
        return (
            "The value holds ': ', which starts another key.",
            f"Write one key a line. {_AS_A_BLOCK}",
            first,
        )
    if last < first and _has_value(lines, last, first):
        cause = f"This line is indented under line {last + 1}, which already has a value."
        return cause, "Line the two up, or give that value a key of its own on the next line.", first
    if "simple key" in context or (
        last < first and ":" not in lines[last] and _are_level(lines, first, last)
    ):
        cause = f"{quoted(lines[last])} has no 'key:' before it."
        return cause, "Add the colon, or indent the line further if it continues a text.", last
    if "mapping values" in problem and re.match(r" *(?:statement|text): *[^|>]*$", _parent(lines, index)):
        return "The text holds ': ', which starts another key.", _AS_A_BLOCK, index
    if re.search("'[]},]'", problem):
        return "There is a bracket or a comma too many.", "Remove it.", index
    if re.search("mapping values|block end|not allowed here|document start", problem):
        remedy = "Line it up with the keys or dashes beside it. The lines of a text start under its first."
        return f"The indentation does not fit that of line {_line_before(lines, index) + 1}.", remedy, index
    return f"This is not valid YAML: {problem}.", QUOTE_IT, first


def _margin(line: str) -> int:
    return len(line) - len(line.lstrip(" -"))


def _has_value(lines: list[str], earlier: int, index: int) -> bool:
    """Of a key that the later line is indented under, or of a list entry that has no key."""
    if ":" not in lines[earlier]:
        return lines[earlier].lstrip().startswith("- ")
    return _margin(lines[earlier]) < _margin(lines[index])


def _are_level(lines: list[str], index: int, earlier: int) -> bool:
    """Or the earlier line heads the other."""
    return _margin(lines[earlier]) <= _margin(lines[index]) and not re.match(
        r" *(?:statement|text):", _parent(lines, earlier)
    )


def _line_before(lines: list[str], index: int) -> int:
    return next((at for at in reversed(range(index)) if lines[at].strip()[:1] not in ("", "#")), index)


def _parent(lines: list[str], index: int) -> str:
    above = (line for line in reversed(lines[:index]) if line.strip())
    return next((line for line in above if _margin(line) < _margin(lines[index])), "")
