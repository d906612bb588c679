"""Between the units of a problem file and the units that its sheet is worked in."""

from generator.algebra.evaluation import Values
from generator.bank.dimensions import Unit
from generator.bank.problem import Problem
from generator.variants.variant import Draw


def convert(value: float, source: Unit, target: Unit) -> float:
    if (source.scale, source.offset) == (target.scale, target.offset):
        return value
    converted = target.from_si(source.to_si(value))
    # Taking off an offset leaves rounding error where there should be none: 32 °F is 0 °C.
    return round(converted, 11) + 0.0 if source.offset or target.offset else float(f"{converted:.15g}")


def working_values(problem: Problem, draw: Draw) -> Values:
    return {
        given.name: float(draw.values[given.name])
        if given.is_conversion
        else convert(float(draw.values[given.name]), given.unit, problem.working_unit(given.quantity))
        for given in problem.givens
        if given.role == "known"
    }
