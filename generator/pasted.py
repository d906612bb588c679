"""Characters that come along with text from Word, a PDF or a web page, read as what they look like."""

import re
import unicodedata
from collections.abc import Iterator

# Word keeps a character of the Symbol font at U+F000 plus its code there. A blank marks an unused code.
_SYMBOL_ROWS = {
    0xF021: "!∀#∃%&∋()∗+,−./0123456789:;<=>?",
    0xF040: "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
    0xF060: "‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}∼",
    0xF0A0: "€ϒ′≤⁄∞ƒ•♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵",  # F0A7 is a club, but far more often Wingdings' bullet
    0xF0C0: "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓",
    0xF0E0: "◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭",
}
_SYMBOL_FONT = {0xF020: " "} | {
    code: character
    for start, row in _SYMBOL_ROWS.items()
    for code, character in enumerate(row, start)
    if character != " "
}
# Wingdings shares those codes. Its bullets are told by their place, and from Greek letters by recurring.
_BULLET = re.compile(
    r"(?m)^( *)(?:[\uf076\uf09f\uf0a8\uf0d8\uf0fc](?=\s)|([\uf06c\uf06e\uf06f\uf071\uf075])(?=\t))"
)
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u200a\u205f\u3000", " ")
    | dict.fromkeys("\u200b\u2060\u2061\u2062\u2063\u2064\ufeff\xad\u034f\u180e", "")
    | {"\u2007": "\xa0", "\u2010": "-", "\ufe63": "-", "∆": "Δ"}
)
# Ligatures, the letters of Word's equations, full-width letters and digits, and one-character units.
_STYLED = re.compile("[ﬀ-ﬆℎ\U0001d400-\U0001d7ff０-９Ａ-Ｚａ-ｚ℃℉]")
_WIDE_SIGN = re.compile("[！-～]")
_EAST_ASIAN = re.compile("[\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af]")
_DIRECTION_MARK = re.compile("[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_RIGHT_TO_LEFT = re.compile("[\u05d0-\u05ff\u0620-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
# Persian, Indic scripts and emoji need joiners; Latin, Greek and Cyrillic, which lie below U+0530, do not.
_IDLE_JOINER = re.compile("(?<![^\0-\u052f\u2010-\u2027\u2212])[\u200c\u200d\ufe00-\ufe0f]+")
_BROKEN_WORD = re.compile(r" ([^\W\d]+)\xad(\s)(?=[a-z])")  # by a soft hyphen at the end of a line
_DEGREE = re.compile(r"[º˚∘◦⁰ᵒ](?=[CFС]\b)|(?:(?<=\d)|(?<=\d ))[º˚∘◦ᵒ](?= [CFС]\b)")
_LOST = re.compile("[\ue000-\uf8ff\U000f0000-\U0010ffff\ufffc\ufffd]")
_MISREAD_UTF8 = re.compile("Â[°²³·µ±\xa0]|Ã[—©¨¤¶¼±]|â€|âˆ’|Î[±²µ¼©”]")


def as_seen(text: str) -> str:
    """With the same lines. Minus signs, dashes, quotation marks and no-break spaces stay, being meant."""
    if text.isascii():
        return text
    text = _BROKEN_WORD.sub(r"\2\1", text)
    text = _BULLET.sub(_bullet, text).translate(_SYMBOL_FONT).translate(_LOOKALIKES)
    if not _RIGHT_TO_LEFT.search(text):
        text = _DIRECTION_MARK.sub("", text)
    if not _EAST_ASIAN.search(text):
        text = _WIDE_SIGN.sub(_usual_form, text)
    text = _DEGREE.sub("°", _IDLE_JOINER.sub("", _STYLED.sub(_usual_form, text)))
    return unicodedata.normalize("NFC", text)


def damage_in(text: str) -> Iterator[tuple[int, str]]:
    """Each place where a character cannot be recovered, and what is wrong there."""
    for found in _LOST.finditer(text):
        if ord(found[0]) not in _SYMBOL_FONT and found[0] != "\uf09f":
            yield found.start(), f"U+{ord(found[0]):04X} stands for a character that was lost in copying."
    for found in _MISREAD_UTF8.finditer(text):
        yield found.start(), f"'{found[0]}' looks like a character that was saved in the wrong encoding."
    for found in re.finditer("\xad(?=[0-9])", text):
        yield found.start(), "A soft hyphen before a digit is left out, though it may have been a minus sign."


def _bullet(found: re.Match[str]) -> str:
    is_letter = found[2] and found.string.find(f"{found[2]}\t") == found.string.rfind(f"{found[2]}\t")
    return found[0] if is_letter else f"{found[1]}•"


def _usual_form(found: re.Match[str]) -> str:
    return unicodedata.normalize("NFKC", found[0])
