"""What each symbol is called, where its author has not said."""

from generator.bank.kinds import kind_of, kinds
from generator.bank.problem import Quantity
from generator.sheets.narrative import Narrative
from generator.solver.steps import Phrase, say
from generator.topics.equations.model import EquationsModel


class EquationsNarrative(Narrative):
    def __init__(self, model: EquationsModel) -> None:
        self._model = model

    def likely_meaning(self, quantity: Quantity) -> Phrase | None:
        """Its own name tells more than a law's variable does, unless the name tells only the dimension.

        A law tells nothing of a temperature: authors swap its two to make a heat gain positive.
        """
        kind = kind_of(quantity, (entry.equation for entry in self._model.entries))
        if (kind is None or kinds()[kind].takes_any_name) and not quantity.is_point:
            kind = self._model.kinds.get(quantity.symbol, kind)
        return say(f"quantities.{kind}") if kind else None
