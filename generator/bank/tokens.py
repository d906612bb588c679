"""Splits a formula into names, numbers, quantities such as `2 mm`, and operators."""

import re
from collections.abc import Container
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from generator.bank.keyboard import plain
from generator.bank.misprints import refuse_misprints
from generator.bank.numbers import NUMBER, decimal_of, split_number
from generator.bank.units import MOST_CHARACTERS, is_unit, read_unit
from generator.errors import InputError, Location
from generator.spelling import quoted

MOST_FORMULA_CHARACTERS = 500
MOST_TOKENS = 150

_NAME = re.compile(r"[^\W\d]\w*")
_DOTTED_NAME = re.compile(r"[^\W\d]\w*(?:\.[^\W\d]\w*)?")
_PLAIN_NUMBER = re.compile(
    r"(?:[0-9]{1,3}(?: [0-9]{3})+(?![0-9])|[0-9]+|(?=\.[0-9]))(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?"
)
_INCHES = re.compile(r'([0-9]+[ -])?[0-9]+/[0-9]+([ -]?(in|inch|inches|ft)\.?|["″”])|[0-9.]+["″”]')
_HYPHENATED = re.compile(r"[0-9.]+-(?P<word>°?[^\W\d]+).*")
_OPERATOR = re.compile(r"\*\*|[<>=!]=|[-+*/^()\[\],<>·×]")
# In `2h` and `5 W/m` these are units even where a given has the name; in `2L` and `5 W/A` the given wins.
_FIRST_OF_ALL_UNITS = ("h", "m", "s", "K")
_AS_PYTHON = {"^": "**", "·": "*", "×": "*", "[": "(", "]": ")"}


@dataclass(frozen=True)
class Token:
    kind: Literal["name", "number", "quantity", "operator"]
    text: str  # of a quantity, its unit
    value: Decimal = Decimal(0)


def tokens_of(formula: str, names: Container[str], where: Location, is_equation: bool = False) -> list[Token]:
    """`names` are the givens, which end a unit: `2 m*h` is not in metre-hours if there is an h.

    In an equation such a name is never a unit at all.
    """
    if len(formula) > MOST_FORMULA_CHARACTERS:
        raise _too_long(where)
    rest = re.sub(r"(?<=[0-9]) ?[xX] ?(?=10\^)", "*", plain(formula)).replace("π", "pi")
    refuse_misprints(formula, where)
    size = _HYPHENATED.fullmatch(rest)
    if _INCHES.fullmatch(rest) or (size and size["word"] not in names and is_unit(size["word"])):
        value, unit = split_number(rest, where)
        return [Token("quantity", unit, value)]
    tokens: list[Token] = []
    while rest := rest.lstrip():
        starts_operand = not tokens or (tokens[-1].kind == "operator" and tokens[-1].text != ")")
        if starts_operand and (quantity := _quantity(rest, names, where, is_equation)):
            token, length = quantity
        elif is_equation and re.match("=(?!=)", rest):
            token, length = Token("operator", "="), 1
        else:
            token, length = _simple_token(rest, formula, where)
        if not starts_operand and token.kind != "operator":
            raise _missing_operator(formula, tokens[-1], token, names, where)
        tokens.append(token)
        rest = rest[length:]
    if len(tokens) > MOST_TOKENS:
        raise _too_long(where)
    return tokens


def _too_long(where: Location) -> InputError:
    cause = f"The formula is over {MOST_FORMULA_CHARACTERS} characters, or {MOST_TOKENS} names and signs."
    return InputError(cause, "Name parts of it under 'derived'.", where)


def _simple_token(text: str, formula: str, where: Location) -> tuple[Token, int]:
    if (typed := _PLAIN_NUMBER.match(text)) and (number := NUMBER.match(typed[0])):
        return Token("number", typed[0], decimal_of(number, where)), typed.end()
    if name := _DOTTED_NAME.match(text):
        return Token("name", name[0]), name.end()
    if operator := _OPERATOR.match(text):
        return Token("operator", _AS_PYTHON.get(operator[0], operator[0])), operator.end()
    if text[0] == "=":
        raise InputError(
            f"The formula {quoted(formula)} has an '='.", "Leave it out, or compare with ==.", where
        )
    remedy = "A formula holds only names, numbers, + - * / ^, brackets, and functions such as exp and sqrt."
    raise InputError(f"{text[0]!r} cannot be used in the formula {quoted(formula)}.", remedy, where)


def _quantity(text: str, names: Container[str], where: Location, names_win: bool) -> tuple[Token, int] | None:
    """A number with the longest unit that follows it. The sign is its own: -5 °C is not -(5 °C)."""
    if not (number := NUMBER.match(text)):
        return None
    rest = text[number.end() :]
    start = re.match(r" ?(?:[^\W\d]|[°%$€£¢]|1/|/(?P<below>°?[\w.]*\w))", rest)
    if not start or start["below"] in names or re.match(r"/\w+\(", rest):  # 1/sqrt(f) holds no unit
        return None
    limit = _end_of_unit(rest[:MOST_CHARACTERS], names)
    if names_win:
        limit = min([limit, *(word.start() for word in _DOTTED_NAME.finditer(rest) if word[0] in names)])
    elif any(word not in names for word in _DOTTED_NAME.findall(rest[limit:])) and is_unit(rest):
        limit = len(rest)  # ft^2*h*F/Btu can be nothing but a unit, though a given is called h
    for end in range(limit, 0, -1):
        is_whole = re.fullmatch(r"[\w%°$€£¢)}](?![\w^]|\*\*|\.\w).*", rest[end - 1 :])
        if is_whole and re.search(r"[^\W\d]|[°%$€£¢]", rest[:end]) and is_unit(rest[:end]):
            return Token("quantity", rest[:end].strip(), decimal_of(number, where)), number.end() + end
    return None


def _end_of_unit(text: str, names: Container[str]) -> int:
    """Where a sum or a given's name begins."""
    for found in re.finditer(r" [-+]|(?P<sign>^|(?<!\*)[-*] ?| ?/ ?)(?P<word>[^\W\d]\w*)", text):
        before, word = text[: found.start()], found["word"]
        is_unit_still = (
            before.count("(") > before.count(")")
            or before.lower().rstrip().endswith("btu")
            or (found["sign"] in ("", "/") and word in _FIRST_OF_ALL_UNITS)
        )
        if not word or (word in names and not is_unit_still):
            return found.start()
    return len(text)


def _missing_operator(
    formula: str, before: Token, after: Token, names: Container[str], where: Location
) -> InputError:
    if after.text in ("and", "or"):
        remedy = "Make each comparison under 'require' an entry of its own; a draw must meet them all."
        return InputError(f"'{after.text}' cannot be used in a formula.", remedy, where)
    if before.kind in ("number", "quantity") and after.kind == "name" and after.text not in names:
        read_unit(after.text, where)  # most likely a misspelt unit, which has a better message
    if before.kind == "number" and after.text in names and is_unit(after.text):
        cause = f"In {quoted(formula)}, '{after.text}' is a name of this problem, and so not a unit."
        return InputError(
            cause,
            f"Write {before.text}*{after.text} for a product, or name the quantity under 'given'.",
            where,
        )
    cause = f"An operator is missing before {quoted(after.text)} in {quoted(formula)}."
    return InputError(cause, "Write every product with *, as in 2*L.", where)
