"""The equations that are known by sight: the built-in laws, and their other forms in `forms.yaml`."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path

from sympy import Expr, Symbol

from generator.bank.expressions import parse
from generator.bank.kinds import dimension_of_kind
from generator.errors import Location
from generator.topics.equations.catalogue import named_laws
from generator.topics.equations.signatures import Role, Roles, Signature, signature
from generator.yamlfile import load_yaml

_FORMS = Path(__file__).with_name("forms.yaml")


def matching_law(left: Expr, right: Expr, roles: Roles) -> str | None:
    """The key of its title."""
    typed = signature(left, right, roles)
    fitting = (title for title, law, any_shape in _patterns() if typed and typed.fits(law, any_shape))
    return next(fitting, None)


@cache
def _patterns() -> list[tuple[str, Signature, bool]]:
    table = load_yaml(_FORMS).data
    forms = [
        (title, text, dict(_variables(text, table["symbols"])))
        for title, texts in table["forms"].items()
        for text in texts
    ]
    laws = [(name, law.equation, law.variables) for name, law in named_laws().items()]
    return [
        (title, found, title in table["any_shape"])
        for title, text, variables in (*forms, *laws)
        for found in _signatures(text, variables)
    ]


def _variables(text: str, symbols: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    for name in re.findall(r"[A-Za-z]\w*", text):
        if kind := symbols.get(name) or symbols.get(name.rstrip("0123456789")):
            yield name, kind


def _signatures(text: str, variables: Mapping[str, str]) -> Iterator[Signature]:
    """With its sides either way round."""
    symbols = {name: Symbol(name, real=True) for name in variables}
    roles = {symbols[name]: Role.of(kind, dimension_of_kind(kind), name) for name, kind in variables.items()}
    left, right = parse(text, symbols, Location(_FORMS.name), "equation").written
    return filter(None, (signature(left, right, roles), signature(right, left, roles)))
