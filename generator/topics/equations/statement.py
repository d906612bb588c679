"""What each symbol is called, where its author has not said."""

from generator.bank.problem import Quantity
from generator.sheets.narrative import Narrative
from generator.solver.steps import Phrase, say
from generator.topics.equations.kinds import kind_of, kinds
from generator.topics.equations.model import EquationsModel


class EquationsNarrative(Narrative):
    def __init__(self, model: EquationsModel) -> None:
        self._model = model

    def likely_meaning(self, quantity: Quantity) -> Phrase | None:
        """Its own name tells more than a law's variable does, unless the name tells only the dimension."""
        by_name, by_law = kind_of(quantity), self._model.kinds.get(quantity.symbol)
        is_vague = by_name is None or bool(kinds()[by_name].names.fullmatch("?"))
        kind = by_law or by_name if is_vague else by_name
        return say(f"quantities.{kind}") if kind else None
