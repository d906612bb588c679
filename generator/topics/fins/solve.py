"""Chooses the derivation for a fin."""

from generator.solver.working import Working
from generator.topics.fins.methods.annular import AnnularFin
from generator.topics.fins.methods.fin import Fin
from generator.topics.fins.methods.uniform import UniformFin
from generator.topics.fins.model import FinModel


def fin_for(working: Working, model: FinModel) -> Fin:
    return AnnularFin(working, model) if model.geometry == "annular_fin" else UniformFin(working, model)
