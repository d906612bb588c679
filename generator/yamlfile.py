"""Reads YAML files within limits, keeping the line of every value.

Every scalar stays the text that was typed, so `no`, `010`, `1e3` and `0.50` mean what their field says.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.reader import ReaderError

from generator.errors import InputError, Location, warning
from generator.spelling import quoted
from generator.textfile import read_text

if TYPE_CHECKING:
    from pydantic import BaseModel

MOST_BYTES = 256 * 1024
MOST_DEPTH = 20
MOST_VALUES = 10_000  # with every alias written out
FORMAT = 1

Keys = tuple[str | int, ...]
Schema = TypeVar("Schema", bound="BaseModel")

_QUOTE_IT = "Put text that holds : # , { } [ ] or starts with % or * in single quotes."
_LATEX_IN_QUOTES = "In double quotes a backslash starts an escape: put LaTeX in single quotes."
_SWALLOWED_COMMAND = re.compile(r"(?<!\\)(?:\\\\)*(\\(?:[abefrtvLP][a-zA-Z]+|n(?:u|abla|eq)\b))")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u2060\ufeff\u00ad"))


@dataclass(frozen=True)
class YamlFile:
    """`data` is dicts, lists, texts and None."""

    source: str
    data: Any
    lines: Mapping[Keys, int]
    text_lines: Mapping[Keys, int]
    warnings: list[str] = field(default_factory=list)

    def warn(self, cause: str, remedy: str, where: Location) -> None:
        """Whoever reads a value may doubt it. Every command that uses the file then says so, once."""
        if (message := warning(cause, remedy, where)) not in self.warnings:
            self.warnings.append(message)

    def where(self, *keys: str | int) -> Location:
        """The line of the value at these keys and list indexes, or of the nearest one around it."""
        while keys and keys not in self.lines:
            keys = keys[:-1]
        return Location(self.source, self.lines.get(keys))

    def where_text(self, *keys: str | int) -> Location:
        """The line on which a text begins, which for a `|` block is the one after its key."""
        return Location(self.source, self.text_lines.get(keys, self.where(*keys).line))

    def validate(self, schema: type[Schema]) -> Schema:
        """The data as a pydantic model. A `format` from a later release is refused first."""
        from generator.validation import validated  # pydantic is slow to import, and listing needs none

        version = self.data.get("format") if isinstance(self.data, dict) else None
        if (
            isinstance(version, str)
            and re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})?", version)
            and float(version) > FORMAT
        ):
            cause = f"The file has format {version}, and this hwgen reads format {FORMAT}."
            raise InputError(cause, "Upgrade hwgen: pip install --upgrade hwgen", self.where("format"))
        return validated(schema, self.data, self.where)


def load_yaml(path: Path) -> YamlFile:
    return read_yaml(read_text(path, MOST_BYTES), str(path))


def read_yaml(text: str, source: str) -> YamlFile:
    if len(text) > MOST_BYTES:
        cause = f"The file is larger than the limit of {MOST_BYTES // 1024} KB."
        raise InputError(cause, "Check that it is the right file.", Location(source))
    # YAML lets no plain value start with %, but nobody thinks to quote a unit.
    text = re.sub(r"(?m)(?<=\bunit: )%(?= *(?:[,}#]|$))", "'%'", _with_plain_spacing(text))
    builder = _Builder(text, source)
    try:
        data = builder.document()
    except YAMLError as error:
        raise _syntax_error(error, text, source) from None
    except (AssertionError, OverflowError, ValueError):  # how the parser meets a bad version or \U escape
        raise InputError("This is not valid YAML.", _LATEX_IN_QUOTES, Location(source)) from None
    return YamlFile(source, data, builder.lines, builder.text_lines)


def read_phrases(path: Path) -> dict[str, tuple[str, Location]]:
    """A flat mapping of names to texts, each with where it stands."""
    file = load_yaml(path)
    phrases = {} if file.data is None else file.data
    remedy = f"Write one 'name: text' a line. {_QUOTE_IT}"
    if not isinstance(phrases, dict):
        raise InputError("This is not a list of named phrases.", remedy, file.where())
    for name, text in phrases.items():
        if not isinstance(text, str | None):
            raise InputError(f"The phrase {quoted(name)} is not text.", remedy, file.where(name))
    return {name: (text or "", file.where(name)) for name, text in phrases.items()}


def _with_plain_spacing(text: str) -> str:
    """Text pasted from a web page has no-break spaces where YAML needs plain ones."""
    text = text.translate(_INVISIBLE)
    return re.sub(r"(?m)^[ \xa0]*(?:-[ \xa0]+)?|[:,]\xa0", lambda found: found[0].replace("\xa0", " "), text)


class _Builder:
    """Builds data from the parser's events, so that a limit stops it before the work is done."""

    def __init__(self, text: str, source: str) -> None:
        self._text = text
        self._source = source
        self._events: Iterator[Any] = YAML(typ="safe", pure=True).parse(text)
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0
        self.lines: dict[Keys, int] = {}
        self.text_lines: dict[Keys, int] = {}

    def document(self) -> Any:
        data = None
        for event in self._events:
            if isinstance(event, events.NodeEvent):
                value = self._value(event, ())
                if data is not None and value is not None:
                    raise self._error(event, "A second document starts here.", "Remove the '---' above it.")
                data = value if data is None else data
        return data

    def _value(self, event: Any, keys: Keys) -> Any:
        self.lines.setdefault(keys, event.start_mark.line + 1)
        if len(keys) > MOST_DEPTH:
            raise self._error(event, f"Values are nested more than {MOST_DEPTH} deep.", "Check the brackets.")
        if isinstance(event, events.AliasEvent):
            return self._alias(event)
        if event.tag is not None and str(event.tag) != "tag:yaml.org,2002:str":
            raise self._error(event, "YAML tags, which start with '!', are not read.", "Remove the tag.")
        before = self._count
        self._spend(1, event)
        value: Any
        if isinstance(event, events.MappingStartEvent):
            value = self._mapping(keys)
        elif isinstance(event, events.SequenceStartEvent):
            value = self._sequence(event, keys)
        else:
            value = self._scalar(event, keys)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._count - before)
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            cause = f"{quoted('*' + event.anchor)} refers to nothing above it."
            raise self._error(event, cause, "Put text that starts with * in single quotes.")
        value, size = self._anchors[event.anchor]
        self._spend(size, event)
        return value

    def _scalar(self, event: Any, keys: Keys) -> str | None:
        self._spend(len(event.value) // 100, event)  # so that aliases cannot multiply a long text either
        self.text_lines[keys] = event.start_mark.line + (2 if event.style in ("|", ">") else 1)
        if event.style == '"':
            typed = self._text[event.start_mark.index : event.end_mark.index]
            if command := _SWALLOWED_COMMAND.search(typed):
                raise self._error(event, f"{command[1]} would lose its backslash.", _LATEX_IN_QUOTES)
            if re.search("[\0\ud800-\udfff]", event.value):
                raise self._error(event, "An escape here is not a character.", "Type the character itself.")
        return None if not event.style and event.value in ("", "~", "null") else str(event.value)

    def _sequence(self, start: Any, keys: Keys) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self._events), events.SequenceEndEvent):
            items.append(self._value(event, (*keys, len(items))))
        typed = self._text[start.start_mark.index : event.end_mark.index]
        if start.flow_style and ", " in typed and (number := re.search(r"\d{1,3},\d{3}\b", typed)):
            raise self._split_number(start, number[0])
        return items

    def _mapping(self, keys: Keys) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while not isinstance(event := next(self._events), events.MappingEndEvent):
            if not isinstance(event, events.ScalarEvent):
                remedy = "Put text that starts with {{ in quotes, or under 'key: |'."
                raise self._error(event, "A key must be plain text.", remedy)
            key = event.value.strip()
            if key in entries:
                cause = f"{quoted(key)} is given twice; the first is on line {self.lines[(*keys, key)]}."
                raise self._error(event, cause, "Remove or rename one of them.")
            self.lines[(*keys, key)] = event.start_mark.line + 1
            entries[key] = self._value(next(self._events), (*keys, key))
            if entries[key] is None:
                self._refuse_split_value(event)
        if isinstance(entries.get("<<"), dict):
            return dict(entries.pop("<<")) | entries
        return entries

    def _refuse_split_value(self, key: Any) -> None:
        """Between braces a comma ends a value, and what follows it becomes a key with no colon."""
        before = self._text[max(0, key.start_mark.index - 40) : key.start_mark.index]
        if re.match(r"\s*:", self._text[key.end_mark.index : key.end_mark.index + 40]):
            return
        if key.value[:1].isdigit() and (digits := re.search(r"\d+,$", before)):
            raise self._split_number(key, digits[0] + key.value)
        remedy = f"Write 'key: value', with a space after the colon. {_QUOTE_IT}"
        raise self._error(key, f"{quoted(key.value)} is read as a key with no value.", remedy)

    def _split_number(self, event: Any, typed: str) -> InputError:
        remedy = "Write numbers with a decimal point and no commas (1200 or 1.2), and a space between items."
        return self._error(event, f"The comma in {quoted(typed)} is ambiguous.", remedy)

    def _spend(self, values: int, event: Any) -> None:
        self._count += values
        if self._count > MOST_VALUES:
            cause = (
                f"The file holds more than the limit of {MOST_VALUES} values, counting each alias in full."
            )
            raise self._error(event, cause, "Shorten it, or use fewer aliases.")

    def _error(self, event: Any, cause: str, remedy: str) -> InputError:
        return InputError(cause, remedy, Location(self._source, event.start_mark.line + 1))


def _syntax_error(error: YAMLError, text: str, source: str) -> InputError:
    if isinstance(error, ReaderError):
        where = Location(source, text.count("\n", 0, error.position) + 1)
        return InputError("There is a control character here.", "Retype the line.", where)
    if not isinstance(error, MarkedYAMLError) or error.problem_mark is None:
        return InputError("This is not valid YAML.", _QUOTE_IT, Location(source))
    problem, context = str(error.problem), str(error.context)
    # An unclosed bracket or quote is noticed late, so the line that opened it is the one to show.
    is_unclosed = error.context_mark is not None and re.search("flow|quoted|simple key", context)
    line = (error.context_mark if is_unclosed else error.problem_mark).line + 1
    if "\\t" in problem:
        remedy = "Indent with spaces, not tabs."
    elif "`" in problem:
        remedy = "Remove the ``` lines around the text."
    elif "escape" in problem:
        remedy = _LATEX_IN_QUOTES
    else:
        remedy = f"Check the indentation, and that each bracket and quote is closed. {_QUOTE_IT}"
    return InputError(f"This is not valid YAML: {problem}.", remedy, Location(source, line))
