"""Tells the dollar signs around a formula from those of prices."""

import re

_SPAN = re.compile(r"\$((?:\\text\{[^{}]*\}|\\.|[^\\$])++)\$", re.DOTALL)
_AMOUNT = re.compile(r"\s*\.?\d")
_PRICE = re.compile(r"[\d.,]*\d(?:[kM]?[,.;)]?(?:\s+|~|\\,)\(?[A-Za-z]|(?:\\,)?/[A-Za-z]|[,.;)]\s)")
_CURRENCY = re.compile(r"[)\]]\W*\s|[,.;:?]\s|/[A-Za-z]+\W*\s|/(?:m|ft)$")  # as in "($)" and "in $/kWh"
_PROSE = re.compile(r"\s(?:and|or|per|the|to|for|of|is|are|at|in|if|each|with|an)\s")
_WORDS_IN_MATH = re.compile(r"\\(?:text[a-z]*|mbox|mathrm)\{[^{}]*\}")
_TEX = re.compile(r"[\\_^=]")
_NEEDS_OPERAND = re.compile(r"(?:\\(?:times|cdot|div|pm|approx|sim|[lg]eq?|,)|[=×])\s*$")
_ATTACHED = re.compile(r"\$(?:[_^][^$\s]+|\\(?:times|cdot|pm|mu|circ|degree)\b[^$\s]*)\$")


def formula_at(text: str, start: int, end: int) -> re.Match[str] | None:
    """The `$…$` that starts there, unless the first sign belongs to a price."""
    found = _SPAN.match(text, start, end)
    return found if found and not _is_money(found) and _is_math(found) else None


def _is_money(found: re.Match[str]) -> bool:
    inside = found[1]
    if _PRICE.match(inside):
        # In "$12 per m$^2$", the second sign opens a formula.
        return _is_prose(inside) or _ATTACHED.match(found.string, found.end() - 1) is not None
    return _CURRENCY.match(inside) is not None and not (inside[-1].strip() and _TEX.search(inside))


def _is_math(found: re.Match[str]) -> bool:
    inside, text = found[1], found.string
    is_loose_left, is_loose_right = inside[0].isspace(), inside[-1].isspace()
    is_amount = _AMOUNT.match(inside) is not None
    if re.match(r" ?\.?\d" if is_loose_right else r"\d", text[found.end() : found.end() + 3]):
        # "$5-$10" is two prices, but "3$\times$4" and "$-$5" are math.
        if _NEEDS_OPERAND.search(inside):
            is_sum_of_prices = is_amount and "\\" not in inside
            return not (is_sum_of_prices or _is_prose(inside) or _PRICE.match(inside))
        return not (is_amount or is_loose_left or is_loose_right or _is_prose(inside))
    if not (is_loose_left or is_loose_right):
        return True
    if _TEX.search(inside):
        is_price = is_amount and not re.match(r"\s*[\d.]+\s*[\\^=<]", inside)
        return not is_price and (inside[0].isalpha() or inside[0] == "\\" or not _is_prose(inside))
    is_after_amount = text[: found.start()].rstrip(" ")[-1:].isdigit()  # "5 $ or 6 $"
    is_words = _is_prose(inside) or re.match(r" [\d.,]+ [a-z]{2}|\s+$", inside)
    return is_loose_left and is_loose_right and not (is_after_amount or is_words)


def _is_prose(inside: str) -> bool:
    return _PROSE.search(_WORDS_IN_MATH.sub("", inside)) is not None
