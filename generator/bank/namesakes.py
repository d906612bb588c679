"""Unknowns of several models that have one name: `inside.h` and `outside.h`."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from sympy import Symbol

from generator.errors import InputError, Location
from generator.spelling import listed


class Namesakes:
    """Each goes by a full name, h_inside, which also prints it with its model as a subscript."""

    def __init__(self, names_by_model: Mapping[str, Sequence[str]]) -> None:
        counts = Counter(name for names in names_by_model.values() for name in names)
        self.models = {
            name: [model for model, names in names_by_model.items() if name in names]
            for name, count in counts.items()
            if count > 1
        }

    def full_name(self, name: str, model: str) -> str:
        return f"{name}_{model}" if model in self.models.get(name, ()) else name

    def as_typed(self, full_name: str) -> str:
        own = (
            name
            for name, models in self.models.items()
            for model in models
            if self.full_name(name, model) == full_name
        )
        return next(own, full_name)

    def symbols_in(self, model: str) -> dict[str, Symbol]:
        """What each bare name is to a model. If the model lacks it, `refuse_bare` knows the symbol."""
        return {name: Symbol(self.full_name(name, model), real=True) for name in self.models}

    def refuse_bare(self, symbols: Iterable[Symbol], where: Location) -> None:
        for name in sorted(self.models.keys() & {symbol.name for symbol in symbols}):
            choices = listed((f"{model}.{name}" for model in self.models[name]), "or")
            raise InputError(
                f"Several models have an unknown '{name}'.", f"Say which: write {choices}.", where
            )
