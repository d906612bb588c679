"""Fits an author's reason for an equation into the sentence of its step."""

import re

from generator.solver.laws import Style

_NOUNS = (
    "law|equation|balance|definition|relation|rule|theorem|correlation|principle|condition|formula|criterion|"
    "expression"
)
_BARE_NOUNS = "conservation|continuity|equilibrium|geometry|symmetry|reciprocity|kinematics"
_VERBS = "is|are|has|have|must|does|do|can|will|says|equals|holds|applies|gives|requires|shows"
_PREPOSITIONS = "of|for|on|at|in|between|across|about|around|over|through|along"
_NOUN_PHRASE = re.compile(
    rf"(?i)(?!(?:by|from|with|{_PREPOSITIONS}|apply|use|(?:tak|us|apply|sett|solv|rearrang)ing)\b)"
    rf"(?:(?!(?:{_PREPOSITIONS}) )[^\s,.:;]+ ){{0,4}}(?:{_NOUNS}|{_BARE_NOUNS})"
    rf"(?: (?:{_PREPOSITIONS}) [^,.:;]+)?"
)
_NEEDS_NO_ARTICLE = re.compile(
    rf"(?i)(?:the|an?|its|each|(?:\S+ )?(?:{_BARE_NOUNS})(?! (?:{_NOUNS})))\b|\S+(?:['’]s|s['’]) "
)
_COMMON_OPENING = re.compile(
    rf"(?i)(?:the|an?|its|energy|mass|heat|force|moment|momentum|first|second|ideal|overall|surface|torsion|"
    rf"flexure|loop|node|rate|steady|static|isentropic|vertical|horizontal|{_NOUNS}|{_BARE_NOUNS})\b"
)


def styled(reason: str) -> tuple[str, Style]:
    """Only what is plainly a noun phrase goes into "Find V from …". Brackets suit any words at all.

    >>> styled("Energy balance on the roof")
    ('the energy balance on the roof', 'noun')
    >>> styled("taking moments about A")
    ('taking moments about A', 'aside')
    """
    text = reason.rstrip(".: ")
    if re.search(rf"\b(?:{_VERBS})\b", text):
        return text, "sentence"
    if _NOUN_PHRASE.fullmatch(text):
        text = text[0].lower() + text[1:] if _COMMON_OPENING.match(text) else text
        return text if _NEEDS_NO_ARTICLE.match(text) else f"the {text}", "noun"
    return text, "sentence" if reason.rstrip().endswith(".") else "aside"
