"""Random systems of equations whose solution is known, since they are built forwards in plain Python."""

import math
import random
from dataclasses import dataclass, field

FOOT, POUND, BTU = 0.3048, 0.45359237, 1055.05585262
POUND_FORCE = POUND * 9.80665
UNITS = {  # the size of each in SI
    "length": {"m": 1, "cm": 0.01, "mm": 0.001, "ft": FOOT, "in": FOOT / 12},
    "area": {"m^2": 1, "cm^2": 1e-4, "ft^2": FOOT**2},
    "time": {"s": 1, "min": 60, "h": 3600},
    "speed": {"m/s": 1, "km/h": 1 / 3.6, "ft/s": FOOT},
    "mass": {"kg": 1, "g": 0.001, "lbm": POUND},
    "force": {"N": 1, "kN": 1000, "lbf": POUND_FORCE},
    "pressure": {"Pa": 1, "kPa": 1000, "psi": POUND_FORCE / (FOOT / 12) ** 2},
    "energy": {"J": 1, "kJ": 1000, "Btu": BTU},
    "power": {"W": 1, "kW": 1000, "Btu/h": BTU / 3600},
    "number": {"1": 1},
}
# The kinds of y, a and b; y from a and b; and the same relation in several arrangements. y rises with a.
PRODUCT = (lambda a, b: a * b, ["y = a*b", "y/a = b", "a*b - y = 0", "1 = y/(a*b)", "b/y = 1/a"])
RELATIONS = [
    ("area length length", *PRODUCT),
    ("length speed time", *PRODUCT),
    ("force pressure area", *PRODUCT),
    ("energy force length", *PRODUCT),
    ("energy power time", *PRODUCT),
    ("power force speed", *PRODUCT),
    ("energy speed mass", lambda a, b: b * a**2 / 2, ["y = b*a^2/2", "a = sqrt(2*y/b)", "2*y/a^2 = b"]),
    ("any any any", lambda a, b: a + b, ["y = a + b", "y - a = b", "0 = a + b - y", "a/y + b/y = 1"]),
    ("any any any", lambda a, b: a * b / (a + b), ["1/y = 1/a + 1/b", "y = a*b/(a + b)", "y*(a + b) = a*b"]),
    ("any any any", math.hypot, ["y^2 = a^2 + b^2", "y = sqrt(a^2 + b^2)", "(a/y)^2 + (b/y)^2 = 1"]),
    (
        "number any any",
        lambda a, b: math.log(1 + a / b),
        ["y = ln(1 + a/b)", "b*exp(y) = a + b", "a/b = e^y - 1"],
    ),
    ("any any number", lambda a, b: a * (1 + b) ** 0.8, ["y = a*(1 + b)^0.8", "(y/a)^1.25 = 1 + b"]),
]


@dataclass
class System:
    chance: random.Random
    kinds: dict = field(default_factory=dict)
    values: dict = field(default_factory=dict)  # in SI
    units: dict = field(default_factory=dict)
    unknowns: list = field(default_factory=list)
    equations: list = field(default_factory=list)

    def add(self, kind, value=None):
        name = f"{'x' if value else 'g'}_{len(self.kinds)}"
        self.kinds[name], self.units[name] = kind, self.chance.choice(list(UNITS[kind]))
        typed = float(f"{self.chance.uniform(1, 9) / UNITS[kind][self.units[name]]:.3g}")
        self.values[name] = value or typed * UNITS[kind][self.units[name]]
        return name

    def some(self, kind, besides=None):
        known = [name for name, own in self.kinds.items() if own == kind and name != besides]
        return known[-1] if known and self.chance.random() < 0.7 else self.add(kind)

    def relate(self):
        kinds, function, forms = self.chance.choice(RELATIONS)
        shared = self.kinds[self.unknowns[-1]] if self.unknowns else "length"
        own, first, second = kinds.replace("any", shared).split()
        a = self.some(first)
        b = self.some(second, besides=a)
        names = {"a": a, "b": b, "y": self.add(own, function(self.values[a], self.values[b]))}
        self.unknowns.append(names["y"])
        self.equations.append("".join(names.get(c, c) for c in self.chance.choice(forms)))

    def in_own_unit(self, name):
        return self.values[name] / UNITS[self.kinds[name]][self.units[name]]

    def text(self):
        givens = [name for name in self.kinds if name not in self.unknowns]
        given = ", ".join(
            f"{x}: '{self.in_own_unit(x):.12g} {self.units[x].replace('1', '')}'" for x in givens
        )
        unknowns = ", ".join(
            f"{x}: '{self.units[x]}'" for x in self.chance.sample(self.unknowns, len(self.unknowns))
        )
        equations = "".join(
            f"\n  - {each}" for each in self.chance.sample(self.equations, len(self.equations))
        )
        parts = ", ".join(f"{{ask: value, of: {x}, name: {x}}}" for x in self.unknowns[-26:])
        model = f"model:\n  kind: equations\n  unknowns: {{{unknowns}}}\n  equations:{equations}"
        return f"given: {{{given}}}\n{model}\nparts: [{parts}]\n"


def forwards(seed, size):
    system = System(random.Random(seed))
    for _ in range(size):
        system.relate()
    return system


def backwards(seed, size):
    """The last result is given, and a given is unknown, which couples whatever lies between them."""
    system = forwards(seed, size)
    behind = {system.unknowns[-1]}
    for equation in reversed(system.equations):
        names = {
            name
            for name in system.kinds
            if f"{name} " in f"{equation.translate(str.maketrans('*/^()', '     '))} "
        }
        behind |= names if max(names & set(system.unknowns), key=system.unknowns.index) in behind else set()
    system.unknowns[-1] = min(name for name in behind if name.startswith("g"))
    return system
