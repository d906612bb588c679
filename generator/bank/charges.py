"""C and F alone are degrees. Where a coulomb or a farad is plainly meant, the units might balance anyway."""

import re

from generator.bank.dimensions import TEMPERATURE
from generator.bank.keyboard import plain
from generator.bank.misprints import texts_in
from generator.bank.problem import Given
from generator.bank.scope import Scope
from generator.bank.temperature_names import is_called_a_difference, is_called_a_temperature
from generator.bank.units import symbols_in
from generator.errors import InputError

_BARE = re.compile(r"(?<![A-Za-z°µμ_])(?<!° )(?<!deg )(?<!degree )(?<!degrees )([CF])(?![A-Za-z_]| ?°)")
_MEANINGS = {"C": "coulomb", "F": "farad"}
_NAMES = {
    "C": re.compile(r"(?:[qQe]|d[qQ]|charge)(?:_\w+|\d*)"),
    "F": re.compile(r"(?:[cC]|cap|capacitance)(?:_\w+|\d*|eq)"),
}
_UNITS = re.compile(r"N/°C|°C/(?:k?mol|k?g|c?m[²³]|V)|N·m²/°C²|°C²/.*N.*")
_PERMITTIVITIES = re.compile(r"(?:eps|epsilon|ε)(?:_\w+|\d*)")


def refuse_bare_charges(scope: Scope) -> None:
    bare = {given.name: letter for given in scope.givens.values() if (letter := _bare_letter(scope, given))}
    givens = scope.givens.values()
    is_thermal = any(
        _is_a_temperature(given) or (given.unit.dimension.temperature and given.name not in bare)
        for given in givens
    )
    is_electrical = any(given.unit.dimension.current for given in givens) and not is_thermal
    for given in (given for given in givens if given.name in bare):
        letter = bare[given.name]
        if is_electrical or _is_plainly_electrical(given, letter):
            cause = f"The {letter} in the unit of '{given.name}' would be read as °{letter}."
            remedy = (
                f"Write {_MEANINGS[letter]}, or use a prefix, as in µ{letter}. For degrees, write °{letter}."
            )
            raise InputError(cause, remedy, given.where)


def _bare_letter(scope: Scope, given: Given) -> str:
    if not symbols_in(given.unit) & {"°C", "°F"}:
        return ""
    name = scope.namesakes.as_typed(given.name)
    for keys, text in texts_in(scope.file.data):
        is_own = keys[-2 if keys[-1] in ("value", "unit", "unknown") else -1] == name
        if is_own and "with" not in keys and (found := _BARE.search(plain(text))):
            return found[1]
    return ""


def _is_a_temperature(given: Given) -> bool:
    is_named = is_called_a_temperature(given.name) or is_called_a_difference(given.name)
    return is_named and given.unit.dimension == TEMPERATURE


def _is_plainly_electrical(given: Given, letter: str) -> bool:
    if given.unit.dimension == TEMPERATURE:
        is_tiny = given.default is not None and 0 < abs(given.default) < 0.001
        return bool(_NAMES[letter].fullmatch(given.name)) or (is_tiny and not _is_a_temperature(given))
    return bool(_UNITS.fullmatch(given.unit.text) or _PERMITTIVITIES.fullmatch(given.name))
