"""From a problem file to a Problem."""

from dataclasses import replace
from pathlib import Path

from generator.bank import roles
from generator.bank.answers import completed
from generator.bank.dimensions import CONDUCTIVITY, TEMPERATURE
from generator.bank.givens import read_derived, read_given, read_table
from generator.bank.limits import check_givens
from generator.bank.misprints import doubt_exponents
from generator.bank.model_reader import check_keys, read_model, variables_of
from generator.bank.omissions import omissions
from generator.bank.parts import read_measured, read_parts
from generator.bank.placeholders import PLACEHOLDER, checked_markdown
from generator.bank.problem import Problem
from generator.bank.requirements import read_requirement
from generator.bank.schema import ProblemKeys
from generator.bank.scope import Scope
from generator.bank.systems import UnitSystem
from generator.bank.units import is_english, symbols_in
from generator.errors import InputError
from generator.yamlfile import YamlFile, load_yaml, read_yaml


def load_problem(path: Path) -> Problem:
    return _problem(load_yaml(path), path.stem)


def read_problem(text: str, id: str, source: str) -> Problem:
    """`source` stands for the file's name in messages."""
    return _problem(read_yaml(text, source), id)


def _problem(file: YamlFile, id: str) -> Problem:
    if isinstance(file.data, dict) and "problems" in file.data and "model" not in file.data:
        raise InputError("This is an assignment, not a problem.", "Use it with: hwgen build", file.where())
    keys = file.validate(ProblemKeys)
    doubt_exponents(file)
    scope = _scope_of(file, keys)
    statement = keys.statement and checked_markdown(scope, keys.statement, file.where_text("statement"))
    model = read_model(scope, keys.model)
    measured = read_measured(scope, model, keys.measured)
    parts = read_parts(scope, model, keys.parts)
    requirements = [
        requirement
        for index, text in enumerate(keys.require)
        for requirement in read_requirement(scope, text, file.where("require", index))
    ]
    _check_limits(scope)
    system = _system(scope)
    texts = filter(None, (statement, *(part.text for part in parts)))
    problem = Problem(
        id=id,
        title=" ".join((keys.title or "").split()) or id,
        model=model,
        givens=tuple(scope.givens.values()),
        tables=tuple(scope.tables.values()),
        derived=tuple(scope.derived.values()),
        parts=tuple(completed(scope, model, system, part, keys.parts[n], n) for n, part in enumerate(parts)),
        measured=measured,
        requirements=tuple(requirements),
        bounds=tuple(scope.bounds),
        system=system,
        where=replace(file.where(), line=None),
        statement=statement or None,
        tags=tuple(keys.tags),
        difficulty=keys.difficulty,
        stated=frozenset(found["name"] for text in texts for found in PLACEHOLDER.finditer(text)),
    )
    return replace(problem, warnings=(*file.warnings, *omissions(problem)))


def _scope_of(file: YamlFile, keys: ProblemKeys) -> Scope:
    """With every given, table and derived quantity that the author names."""
    check_keys(keys.model, file)
    is_solved = bool(keys.measured) or any(part.ask not in ("formulation", "value") for part in keys.parts)
    scope = Scope(file, variables_of(keys.model, file), is_solved)
    for name, derived in keys.derived.items():
        scope.promise(name, derived.latex)
    for part in keys.parts:
        if part.name:
            scope.promise(part.name, part.latex)
    for name, given in keys.given.items():
        read_given(scope, name, given)
    for name, table in keys.tables.items():
        scope.promise(name, None)
        read_table(scope, name, table)
    scope.english = _is_english(scope, keys)
    read_derived(scope, keys.derived)
    return scope


def _is_english(scope: Scope, keys: ProblemKeys) -> bool:
    """As the conductivity is written, or else most of the givens."""
    units = [given.unit for given in scope.givens.values() if given.unit.text not in ("", "%", "°")]
    if conductivities := [unit for unit in units if unit.dimension == CONDUCTIVITY]:
        return is_english(conductivities[0])
    holders = [keys.model, keys.model.material, *(keys.model.layers or ())]
    written_out = " ".join(holder.k for holder in holders if holder and holder.k).lower()
    if "btu" in written_out or "w/" in written_out:
        return "btu" in written_out
    decisive = [
        unit for unit in units if unit.dimension.length or unit.dimension.mass or unit.dimension.temperature
    ]
    return sum(map(is_english, decisive)) > len(decisive) / 2


def _system(scope: Scope) -> UnitSystem:
    givens = scope.givens.values()
    scales = [given.unit for given in givens if given.quantity.is_point]
    in_compounds = [
        symbol
        for given in givens
        if given.unit.dimension != TEMPERATURE
        for symbol in symbols_in(given.unit) & {"K", "°C"}
    ]
    return UnitSystem(
        english=scope.english,
        absolute=scope.needs_absolute or sum(not unit.offset for unit in scales) > len(scales) / 2,
        celsius=in_compounds.count("°C") > len(in_compounds) / 2,
    )


def _check_limits(scope: Scope) -> None:
    bounded = {bound.symbol for bound in scope.bounds}
    for symbol in (*scope.givens, *scope.derived):
        if symbol not in bounded and scope.quantities[symbol].is_point:
            scope.limit(symbol, roles.temperature("a temperature", "T"))
    check_givens(scope.givens.values(), scope.tables.values(), scope.bounds)
