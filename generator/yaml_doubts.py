"""Valid YAML that may not say what its author typed. Each function gives a cause and a remedy, or None."""

import re
from itertools import pairwise

from generator.spelling import quoted

Doubt = tuple[str, str] | None

# `#2`, `#B`, `# 3,` and `# of fins` belong to a sentence; `# 3 points` and `#todo` are comments.
_NUMBER_SIGN = re.compile(
    r" *#[0-9]| #(?:[A-Z][0-9]*\b|s\b| of\b| [0-9]{1,2}\b(?! ?(?:points?|pts?|marks?|%)))"
)
# Two primes after a symbol or a number; Fourier''s and students'' have an apostrophe.
_TWO_PRIMES = re.compile(
    r"(?:(?<![^\W\d_])(?<!')[^\W\d_]|[}0-9]|\\[A-Za-z]{1,20}|_[a-z]{1,9})''(?![^\W\d_]|')"
)
_RARE_ESCAPE = re.compile(r"(?<![\\\n])(?:\\\\)*(\\(?:[NLPabefv_]|n(?:e|ot|ewline|oindent|um)\b)|(?<=\S)\\ )")


def cut_by_comment(value: str, rest_of_line: str) -> Doubt:
    ends_sentence = value.endswith((".", "?", "!")) and rest_of_line.lstrip().startswith("# ")
    if ends_sentence or not _NUMBER_SIGN.match(rest_of_line):
        return None
    cause = f"{quoted(rest_of_line)} is read as a comment, and left out."
    return cause, "Put the whole text in single quotes, or put two spaces before a comment's '# '."


def halved_primes(typed: str) -> Doubt:
    """`typed` is what stands between single quotes."""
    if "''''" in typed or not (found := _TWO_PRIMES.search(typed)):
        return None
    cause = f"In single quotes, {found[0]} is read as {found[0][:-1]}, with one prime."
    return cause, r"For two, type four, or ^{\prime\prime}. For one, type ^\prime."


def lost_backslash(typed: str) -> Doubt:
    """`typed` is what stands between double quotes."""
    if not (found := _RARE_ESCAPE.search(typed)):
        return None
    return f"In double quotes, '{found[1]}' is an escape and loses its backslash.", "Use single quotes."


def comma_in_number(items: list[str], is_joined: list[bool]) -> tuple[str, bool] | None:
    """A number that the commas of a list may have split, and whether the items cannot be what was meant.

    `is_joined` says of each comma that it has no space beside it.
    """
    numbers = [re.match(r"[-+−]?[0-9]*\.?[0-9]+", item) for item in items]
    split = [
        (f"{left},{decimals[0]}", decimals[0])
        for (left, right), joined in zip(pairwise(items), is_joined, strict=True)
        if joined
        and re.search(r"(?:^|[ ;])[-+−]?[0-9]+$", left)
        and (decimals := re.match(r"[0-9]++(?!\.)", right))
    ]
    if not split or not all(numbers):
        return None
    values = [float(number[0].replace("−", "-")) for number in numbers if number]
    is_ordered = values in (sorted(values), sorted(values, reverse=True))
    has_repeat = len(set(items)) < len(items)
    for typed, digits in split:
        if re.match("0[0-9]", digits) or (len(digits) == 3 and not all(is_joined)):
            return typed, True
    if any(re.search(r";|[0-9] [0-9]{1,2}$", item) for item in items):
        return split[0][0], True
    if all(is_joined) or any(first and second for first, second in pairwise(is_joined)):
        in_pairs = len(items) % 2 == 0 and all(len(digits) == 1 for _, digits in split[::2])
        return (split[0][0], has_repeat) if not is_ordered and (has_repeat or in_pairs) else None
    all_look_decimal = len(split) > 1 and all(len(digits) == 1 for _, digits in split)
    return split[0][0], has_repeat or all_look_decimal or not is_ordered
