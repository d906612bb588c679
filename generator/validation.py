"""Checks a file's data against a pydantic model, and words the first fault for the file's author."""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from typing import Annotated, Any, ClassVar, TypeVar, get_args

from pydantic import BaseModel, ConfigDict, ValidationError, WithJsonSchema, model_validator
from pydantic_core import ErrorDetails

from generator.errors import InputError, Location
from generator.spelling import nearest, quoted, suggestion

Schema = TypeVar("Schema", bound=BaseModel)

# Text to hwgen, which reads every scalar as typed; an editor's YAML reader may see a number.
Scalar = Annotated[str, WithJsonSchema({"type": ["string", "number"]})]

_EXPECTED = {
    "string": ("one value", "Put text that holds : { } or [ ] in single quotes."),
    "list": ("a list", "Write [first, second], or one '- item' a line."),
    "tuple": ("a list", "Write [first, second]."),
    "dict": ("a set of keys", "Write {key: value}, or one indented 'key: value' a line."),
    "model": ("a set of keys", "Write {key: value}, or one indented 'key: value' a line."),
    "bool": ("true or false", "Write one of those two words."),
    "int": ("a whole number", "Write it in digits, with no commas."),
    "float": ("a number", "Write it with a decimal point and no commas."),
    "finite": ("a number", "Write it in digits."),
    "date": ("a date", "Write it as 2027-02-05."),
}


class FileSection(BaseModel):
    """A mapping in a file, in which an unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)
    remedies: ClassVar[Mapping[str, str]] = {}  # for keys that it lacks, where the nearest would mislead

    @model_validator(mode="before")
    @classmethod
    def _without_empty_keys(cls, data: Any) -> Any:
        """A key with nothing after it is as good as left out."""
        if not isinstance(data, dict):
            return data
        return {key: value for key, value in data.items() if value is not None or key not in _keys_of(cls)}


def validated(
    schema: type[Schema],
    data: Any,
    locate: Callable[..., Location],
    under: tuple[str | int, ...] = (),
    beside: type[BaseModel] | None = None,
) -> Schema:
    """`data` stands `under` those keys of its file, and `beside` describes the keys around it."""
    if data is None:
        raise InputError("The file is empty.", f"It needs: {', '.join(_required(schema))}.", locate())
    try:
        return schema.model_validate(data)
    except ValidationError as error:
        # A misspelt key also shows as a missing one; of a union's branches, the deepest came closest.
        fault = min(
            error.errors(),
            key=lambda found: (found["type"] != "extra_forbidden", -len(_keys_in(data, found["loc"]))),
        )
    keys = _keys_in(data, fault["loc"])
    cause, remedy = _explain(fault, keys, schema, list(under))
    if beside and fault["type"] == "extra_forbidden" and len(keys) == 1 and keys[0] in _keys_of(beside):
        remedy = f"It belongs beside {_subject(list(under))}: indent it less."
    raise InputError(cause, remedy, locate(*under, *keys))


def json_schema(schema: type[BaseModel], title: str) -> str:
    """The text of a JSON Schema file, with which editors complete and check a YAML file."""
    dialect = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
    return (
        json.dumps(dialect | schema.model_json_schema() | {"title": title}, indent=2, ensure_ascii=False)
        + "\n"
    )


def _explain(
    fault: ErrorDetails, keys: list[str | int], schema: type[BaseModel], under: list[str | int]
) -> tuple[str, str]:
    kind, context, last = fault["type"], fault.get("ctx", {}), fault["loc"][-1:]
    subject = _subject(under + keys)
    if kind == "extra_forbidden":
        return f"{quoted(str(last[0]))} is not a key of {_subject(under + keys[:-1])}.", _right_key(
            schema, keys[:-1], str(last[0])
        )
    if kind == "missing" and isinstance(last[0], str):
        if keys[-1:] == list(last):
            return f"{subject} has no value.", "Write one after the colon."
        return f"The key '{last[0]}' is missing from {subject}.", "Add it, and check the indentation."
    subject = subject[0].upper() + subject[1:]
    if kind == "value_error":
        cause, _, remedy = str(context["error"]).partition("\n")
        return cause, remedy
    if fault["input"] is None:
        return f"{subject} has no value.", "Write one, or remove it."
    if kind == "literal_error":
        allowed = [word.strip("' ") for word in re.split(", | or ", context["expected"])]
        return f"{subject} cannot be {quoted(str(fault['input']))}.", suggestion(str(fault["input"]), allowed)
    if kind in ("too_short", "too_long"):
        is_short, entries = kind == "too_short", fault["input"]
        limit = f"at least {context['min_length']}" if is_short else f"at most {context['max_length']}"
        remedy = f"It takes {limit}."
        if (
            isinstance(entries, list)
            and 0 < len(entries) < 9
            and all(isinstance(one, str) for one in entries)
        ):
            remedy += f" Each comma, and nothing else, ends one: it has {', '.join(map(quoted, entries))}."
        return f"{subject} has the wrong number of entries.", remedy
    if kind.endswith(("_type", "_parsing", "_number")) and kind.split("_")[0] in _EXPECTED:
        expected, remedy = _EXPECTED[kind.split("_")[0]]
        typed = f", not {quoted(fault['input'])}" if isinstance(fault["input"], str) else ""
        return f"{subject} must be {expected}{typed}.", remedy
    return f"{subject} {re.sub(r'^(Input|String|Value) ', '', fault['msg'])}.", "Change its value."


def _right_key(schema: type[BaseModel], keys: list[str | int], typed: str) -> str:
    """A key that is known one level in or out is not misspelt, but wrongly indented."""

    def known(path: list[str | int]) -> list[str]:
        return [key for model in _models_at(schema, path) for key in _keys_of(model)]

    for model in _models_at(schema, keys):
        if issubclass(model, FileSection) and typed in model.remedies:
            return model.remedies[typed]
    if not nearest(typed, known(keys)):
        if owners := [quoted(key) for key in known(keys) if typed in known([*keys, key, 0])]:
            return f"It belongs under {' or '.join(owners[:4])}: check its indentation."
        if keys and typed in known(keys[:-1]):
            return f"It belongs beside {_subject(keys)}: indent it less."
    return suggestion(typed, known(keys))


def _subject(keys: list[str | int]) -> str:
    if not keys:
        return "the file"
    last = keys[-1]
    return f"entry {last + 1} of {_subject(keys[:-1])}" if isinstance(last, int) else quoted(last)


def _keys_in(data: Any, path: tuple[str | int, ...]) -> list[str | int]:
    """The steps of pydantic's path that are in the file; the others name a union's branch or a shorthand."""
    keys = []
    for key in path:
        in_list = isinstance(data, list) and isinstance(key, int) and key < len(data)
        if in_list or (isinstance(data, dict) and key in data):
            keys.append(key)
            data = data[key]
    return keys


def _models_at(schema: type[BaseModel], keys: list[str | int]) -> list[type[BaseModel]]:
    """The models that may describe the mapping at `keys`."""
    annotations: list[Any] = [schema]
    for key in keys:
        annotations = [inner for outer in annotations for inner in _annotations_under(outer, key)]
    return [model for annotation in annotations for model in _models_in(annotation)]


def _annotations_under(annotation: Any, key: str | int) -> Iterator[Any]:
    if getattr(annotation, "__origin__", None) is dict:
        yield get_args(annotation)[1]
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = annotation.model_fields.items()
        yield from (field.annotation for name, field in fields if (field.alias or name) == key)
        if isinstance(key, int):
            yield annotation
    else:
        for argument in get_args(annotation):
            yield from _annotations_under(argument, key)


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)


def _keys_of(model: type[BaseModel]) -> list[str]:
    return [field.alias or name for name, field in model.model_fields.items()]


def _required(model: type[BaseModel]) -> list[str]:
    return [field.alias or name for name, field in model.model_fields.items() if field.is_required()]
