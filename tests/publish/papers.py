"""Small assignments to publish, whose answers can be worked out by hand."""

from dataclasses import replace
from functools import cache

from generator.loading import read_problem
from generator.publish.paper import Item, Paper
from generator.variants.exercise import Exercise

AWKWARD_TITLE = 'Walls & <b>pipes</b> / "HW_2" {{ x }} {% y %}: #1 *é* 热'
AWKWARD_TEXT = "It costs $5 or $6, a<b & {{y}} {% z {1:NUMERICAL:=7} {#1} <script>x</script> }"

WALL = r"""
format: 1
title: Wall / slab <1>
given:
  L: {value: 0.2 m, choices: [0.2, 0.25, 0.4, 0.5]}
  k: 1.2 W/m·K
  T_1: {value: 120 °C, range: [100, 140], step: 1}
  T_2: 50 °C
statement: |
  A wall {{ L }} thick has $k = {{ k }}$ and faces at {{ T_1 }} and {{ T_2 }}.
  It costs \$5 or \$6, a<b & \{\{y\}\} \{% z {1:NUMERICAL:=7} \{#1} <script>x</script> }
model:
  kind: steady
  geometry: plane_wall
  layers: [{thickness: L, k: k, name: "fire_brick [A] & <b>"}]
  left: {temperature: T_1}
  right: {temperature: T_2}
parts:
  - {ask: formulation, points: 1}
  - {ask: profile, points: 2}
  - {ask: heat_flux, at: left, name: q, unit: W/m^2, points: 1.5}
  - {ask: temperature, at: L/2, name: T_m, unit: °C, points: 2.5}
"""

FOIL = """
format: 1
title: Copper foil
given: {L: {value: 0.1 mm, range: [0.1, 0.9], step: 0.1}, k: 400 W/m·K, A: 2 m^2, T_1: 30 °C, T_2: 20 °C}
model:
  kind: steady
  geometry: plane_wall
  area: A
  layers: [{thickness: L, k: k}]
  left: {temperature: T_1}
  right: {temperature: T_2}
parts:
  - {ask: resistance, name: R, unit: K/W}
"""

PIPE = """
format: 1
title: Pipe to formulate
given:
  r_1: 2 cm
  r_2: {value: 3 cm, range: [3, 9], step: 0.1}
  k: 15 W/m·K
  T_1: 90 °C
  h: 8 W/m^2·K
  T_a: 5 °C
model:
  kind: steady
  geometry: cylinder
  inner_radius: r_1
  layers: [{outer_radius: r_2, k: k}]
  inner: {temperature: T_1}
  outer: {convection: {h: h, T_inf: T_a}}
parts:
  - {ask: formulation}
"""


@cache
def exercise(id):
    return Exercise(read_problem({"wall": WALL, "foil": FOIL, "pipe": PIPE}[id], id, f"{id}.yaml"))


def item(variant, number, points=None):
    tolerances = {answer.part.name: float(f"{abs(answer.value) / 50:.3g}") for answer in variant.answers}
    return Item(variant, number, points, tolerances)


def paper(number, *ids):
    variants = (exercise(id).variant("seed", str(number)) for id in ids)
    points = {"wall": 7, "foil": 3, "pipe": 4}
    items = (item(variant, place, points[variant.problem.id]) for place, variant in enumerate(variants, 1))
    return Paper(number, tuple(items))


def papers_of(text, count=1, **tolerances):
    """Papers that hold only the problem in `text`."""
    problem = Exercise(read_problem(text, "problem", "problem.yaml"))
    items = (item(problem.variant("seed", str(number)), 1) for number in range(count))
    return [
        Paper(number, (replace(each, tolerances=each.tolerances | tolerances),))
        for number, each in enumerate(items, 1)
    ]


def givens(item):
    return {name: float(value) for name, value in item.variant.draw.values.items()}
