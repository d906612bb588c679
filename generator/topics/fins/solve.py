"""Fins: chooses the derivation for the shape.

Signs: x runs from the base to the tip, and an annular fin is worked in r = r₁ + x. A heat rate is positive
away from the base, so a fin that is warmer than its fluid has Q̇ > 0. The excess temperature is θ = T - T∞.

Every fin obeys d/dx (k A_c dθ/dx) = h P θ, in W/m, where A_c conducts and the perimeter P convects.
See Incropera and DeWitt, Fundamentals of Heat and Mass Transfer.

This pin has m = √(4h/(kD)) = 10/m, so mL = 1. With its tip insulated, η = tanh 1 = 0.762 and
Q̇ = η h πDL θ_b = 11.963 W, and the tip is 100/cosh 1 = 64.805 K above the air:

>>> from generator.loading import read_problem
>>> from generator.variants.exercise import Exercise
>>> pin = '''
... given: {D: 1 cm, L: 10 cm, k: 200 W/m K, h: 50 W/m2 K, T_b: 120 °C, T_inf: 20 °C}
... model:
...   kind: fin
...   geometry: pin_fin
...   diameter: D
...   length: L
...   k: k
...   base: {temperature: T_b}
...   surface: {convection: {h: h, T_inf: T_inf}}
...   tip: insulated
... parts: [{ask: efficiency}, {ask: heat_rate}, {ask: temperature, at: tip}]
... '''
>>> answers = Exercise(read_problem(pin, "pin", "pin.yaml")).variant().answers
>>> [round(answer.value, 3) for answer in answers]
[0.762, 11.963, 84.805]
"""

from generator.solver.working import Working
from generator.topics.fins.methods.annular import AnnularFin
from generator.topics.fins.methods.fin import Fin
from generator.topics.fins.methods.uniform import UniformFin
from generator.topics.fins.model import FinModel


def fin_for(working: Working, model: FinModel) -> Fin:
    return AnnularFin(working, model) if model.geometry == "annular_fin" else UniformFin(working, model)
