"""Reads `unknowns`."""

import re
from dataclasses import replace

from generator.bank.charges import refuse_bare_charges
from generator.bank.givens import between_of, declared
from generator.bank.scope import Scope
from generator.errors import InputError
from generator.topics.equations.differences import settle_differences
from generator.topics.equations.schema import EquationsKeys


def declare_unknowns(scope: Scope, keys: EquationsKeys) -> None:
    differences = settle_differences(scope, keys)
    for name, own in keys.unknowns.items():
        where = scope.where("unknowns", name)
        if re.match(r"[-+]?\d(?!/|$)|[02-9]$", own.unit) and not own.unit.startswith("1 /"):
            raise InputError(
                f"The unknown '{name}' has a value.", "Write its unit alone, or move it under 'given'.", where
            )
        own = own.model_copy(update={"difference": True}) if name in differences else own
        given = replace(declared(scope, name, own.unit, own, where), role="solved")
        between = between_of(given, own.between, scope.where("unknowns", name, "between"))
        scope.givens[given.quantity.symbol] = replace(given, between=between)
        scope.results[f"{scope.model}.{name}"] = given.quantity.symbol
    refuse_bare_charges(scope)
