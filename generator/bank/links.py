"""A model's own results in formulas: `rod.m`, `wall.heat_flux`."""

from collections.abc import Mapping
from dataclasses import replace

from sympy import Symbol

from generator.bank.problem import Model, ModelResult, Quantity
from generator.bank.scope import Scope


def offer_results(scope: Scope, model: str, results: Mapping[str, Quantity]) -> None:
    for kind, quantity in results.items():
        scope.offer(replace(quantity, symbol=Symbol(f"{model}.{kind}", real=True)))


def read_links(scope: Scope, models: Mapping[str, Model]) -> dict[Symbol, ModelResult]:
    """Those that some formula uses."""
    links = {}
    for symbol, where in scope.used_results.items():
        name, kind = symbol.name.split(".")
        model = models[name]
        with scope.inside(scope.file.keys_at(where), name):
            ask = model.topic.read_ask(scope, model.spec, kind, model.topic.ask_keys())
        links[symbol] = ModelResult(scope.quantities[symbol], replace(ask, model=name, where=where))
    return links
