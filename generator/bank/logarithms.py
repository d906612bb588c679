"""`log` is the natural logarithm, but some subjects write it for base 10."""

import re

from generator.bank.expressions import Formula
from generator.bank.keyboard import plain
from generator.yamlfile import YamlFile

_LOG = r"\blog ?[(\[]"
_SIGNS_OF_BASE_TEN = (
    r"(?<![\w.])(?:3\.71?|2\.51|6\.9|5\.74)(?![\w.])|1 ?/ ?sqrt\(f\w*\)",  # friction factors
    r"\bp(?:H|OH|K_?[a-z]{0,2})(?:_\w+|\d*)\b",
    r"(?<![\w.])(?:2\.30?3?|2\.3026|0\.059\d*|59\.\d+|5\.75)(?![\w.])",  # these turn ln into base 10
    rf"(?<![\w.])(?:10|20|2\.5)(?:\.0*)? ?\* ?(?:\w+ ?\* ?)?{_LOG}|dB|\bSPL\b",  # levels and magnitudes
    r"(?<![\w.])10 ?(?:\^|\*\*) ?\(?-?[^\W\d]",
    r"\bA\w* ?- ?B\w* ?/ ?\(",  # Antoine's equation
    r"\bC_?[crs]\b.*\be_?[0o]\b|\be_?[0o]\b.*\bC_?[crs]\b",  # the settlement of a clay
    r"(?i:absorbance|decades?|log_?(?:removal|reduction))|\bLRV\b",
)
_BASE_TEN = re.compile("|".join(_SIGNS_OF_BASE_TEN))


def doubt_logarithm(file: YamlFile, formula: Formula) -> None:
    text = plain(formula.text)
    if re.search(_LOG, text) and _BASE_TEN.search(text):
        cause = "'log' is taken as the natural logarithm, but this formula looks like one in base 10."
        file.warn(cause, "Write log10 for base 10, or else ln.", formula.where)
