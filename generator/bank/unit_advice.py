"""What to write in place of a word that is not a unit."""

import re
from difflib import get_close_matches

from generator.bank.unit_names import NAMED_UNITS
from generator.spelling import listed

_ADVICE = {
    r"(?i:psi|bar|[kM]?Pa|atm)_?g|atü": (
        "It marks a gauge pressure. Write the unit without the g, and where an absolute pressure is "
        "needed add the atmosphere in an equation: p = p_gauge + p_atm."
    ),
    r"(?i:bar|[kM]Pa)_?a": "Write the unit without the a: nothing marks a pressure as absolute.",
    r"[Tt]ons?|TR|RT": (
        "A ton has several sizes. Write tonne (1000 kg), lbm (2000 to a short ton), kip (2 to a ton of "
        "force) or Btu/h (12000 to a ton of refrigeration)."
    ),
    r"dB[A-Za-z]?": (
        "A level in decibels is a plain number: leave the unit out, and define it in an equation such as "
        "L = 10*log10(P/P_0)."
    ),
    r"pcf": "Write lbf/ft^3 for a unit weight, or lbm/ft^3 for a density.",
    r"plf|klf": "Write lbf/ft or kip/ft.",
    r"MBtu|MBTU|MBH": "Its M may be a thousand or a million. Write kBtu or MMBtu, with /h for a rate.",
    r"Nm|[Ss]cfm|SCFM|scf|sccm|slpm": "For a standard volume write m^3 or ft^3, and state the conditions.",
    r"[mµu]?T": "Write tesla, millitesla or microtesla; or tonne for 1000 kg.",
    r"G": "Write an acceleration in m/s^2, and a magnetic field in tesla.",
    r"rps": "Write rev/s.",
    r"fps": "Write ft/s.",
    r"lpm|LPM": "Write L/min.",
}
_SHORTEST_NAME = 5  # a shorter word is a symbol, and one letter away from it lies a unit of another kind


def advice_on(word: str) -> str:
    if advice := next((text for pattern, text in _ADVICE.items() if re.fullmatch(pattern, word)), ""):
        return advice
    near = [name for name in NAMED_UNITS if _is_in_another_case(word, name)]
    if not near and len(word) >= _SHORTEST_NAME:
        names = [name for name in NAMED_UNITS if len(name) >= _SHORTEST_NAME - 1 and name.islower()]
        near = get_close_matches(word.lower(), names, n=1, cutoff=0.8)
    spellings = {NAMED_UNITS[name]: f"'{name}'" for name in reversed(near)}
    return f"Did you mean {listed(sorted(spellings.values()), 'or')}?" if near else ""


def _is_in_another_case(word: str, name: str) -> bool:
    """Whoever types Mm has chosen the capital, and does not mean mm. Kg is a slip all the same."""
    is_deliberate = not (word.islower() or word.isupper()) and word[0] not in ("K", name[0])
    return word.lower() == name.lower() and not (is_deliberate and len(word) <= 2)
