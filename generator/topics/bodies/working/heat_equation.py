"""The heat equation in three coordinate systems, in full and reduced by a model's assumptions."""

from collections.abc import Sequence
from functools import cached_property

from sympy import Expr, S, Symbol, sin

from generator.algebra.layout import At, Product, Slope, Struck, Sum
from generator.bank import dimensions
from generator.solver.steps import Phrase, Relation, equal, say
from generator.solver.working import Working
from generator.topics.bodies.model import COORDINATES, TEMPERATURE_VARIABLE, TIME_VARIABLE, Material

_X, _Y, _Z, _R, _PHI, _THETA = (COORDINATES[name] for name in ("x", "y", "z", "r", "phi", "theta"))
# For each coordinate, the factors outside and inside its outer derivative.
_METRIC: dict[str, dict[Symbol, tuple[Expr, Expr]]] = {
    "rectangular": {_X: (S.One, S.One), _Y: (S.One, S.One), _Z: (S.One, S.One)},
    "cylindrical": {_R: (1 / _R, _R), _PHI: (1 / _R**2, S.One), _Z: (S.One, S.One)},
    "spherical": {
        _R: (1 / _R**2, _R**2),
        _THETA: (1 / (_R**2 * sin(_THETA)), sin(_THETA)),
        _PHI: (1 / (_R * sin(_THETA)) ** 2, S.One),
    },
}


class HeatEquation:
    """∇·(k∇T) + ė = ρc_p ∂T/∂t, with each term in W/m³."""

    def __init__(
        self,
        working: Working,
        system: str,
        coordinates: Sequence[Symbol],
        materials: Sequence[Material],
        transient: bool,
    ) -> None:
        self.working = working
        self.system = system
        self.coordinates = [coordinate for coordinate in _METRIC[system] if coordinate in coordinates]
        self.materials = materials
        self.transient = transient
        self.variables = [*self.coordinates, TIME_VARIABLE] if transient else self.coordinates
        self.is_partial = len(self.variables) > 1

    def assumptions(
        self, geometry: str, names: Sequence[Phrase] = (), whole: Phrase | None = None
    ) -> list[Phrase]:
        """`names` are those of the layers, if there are any, and `whole` that of them all."""
        numbered = list(enumerate(self.materials, 1))
        generating = tuple(number for number, material in numbered if material.generation is not None)
        sources = [material.generation for material in self.materials if material.generation is not None]
        varying = tuple(number for number, material in numbered if material.has_variable_k)
        absent = tuple(c for c in _METRIC[self.system] if c not in self.coordinates)
        return [
            say("assume.transient" if self.transient else "assume.steady"),
            say(
                "assume.directions",
                geometry=geometry,
                present=tuple(self.coordinates),
                absent=absent,
                has_ends=not {_X, _Y, _Z}.isdisjoint(absent),
            ),
            say(
                "assume.conductivity",
                varying=varying,
                layers=len(numbered),
                names=tuple(name for n, name in enumerate(names, 1) if n in varying),
            ),
            say(
                "assume.generation",
                generating=generating,
                material=whole,
                names=tuple(name for n, name in enumerate(names, 1) if n in generating),
                layers=len(numbered),
                variables=tuple(v for v in self.variables if any(source.has(v) for source in sources)),
            ),
        ]

    def write_in_full(self) -> None:
        """The general equation, with each term that an assumption removes struck out."""
        glyph, first = self.working.glyph, self.materials[0]
        k = first.k if len(self.materials) == 1 and first.k.is_Symbol else glyph("k", dimensions.CONDUCTIVITY)
        dimensionality = Symbol(f"directions_{len(self.coordinates)}")
        terms = []
        for coordinate in _METRIC[self.system]:
            term = self._conduction(TEMPERATURE_VARIABLE, coordinate, k, partial=True)
            terms.append(term if coordinate in self.coordinates else Struck(term, dimensionality))
        source: Expr = glyph(r"\dot{e}_{\mathrm{gen}}")
        sources = [material.generation for material in self.materials if material.generation is not None]
        if len(set(sources)) == 1 and sources[0].is_Symbol:
            source = sources[0]
        elif not sources:
            source = Struck(source, Symbol("no_generation"))
        storage = Product(
            glyph(r"\rho"), glyph("c_p"), Slope(TEMPERATURE_VARIABLE, TIME_VARIABLE, partial=True)
        )
        sides = Sum(*terms, source), storage if self.transient else Struck(storage, Symbol("steady"))
        spares = self._spare_variables()
        changes = tuple(
            say("body.spare_variable", spare=spare, time=own == TIME_VARIABLE)
            for own, spare in spares.items()
        )
        self.working.step(
            "equation",
            say("formulate.full", system=self.system, struck=any(side.has(Struck) for side in sides)),
            equal(*(side.xreplace(spares) for side in sides)),
            remark=say("body.relettered", changes=changes, taken=tuple(spares)) if changes else None,
        )

    def _spare_variables(self) -> dict[Symbol, Symbol]:
        """Other letters for the variables of struck-out terms, where one is the author's: a thickness t."""
        taken = {quantity.latex for quantity in self.working.problem.quantities.values()}
        spares = {}
        for variable in (*_METRIC[self.system], TIME_VARIABLE):
            own = self.working.quantities[variable]
            letter = own.latex.strip()
            if variable not in self.variables and letter in taken:
                spare = r"\tau" if variable == TIME_VARIABLE and r"\tau" not in taken else f"{letter}'"
                spares[variable] = self.working.glyph(spare, own.dimension)
        return spares

    def reduced(self, material: Material, temperature: Symbol) -> Relation:
        """For a constant k, ∇²T + ė/k = (1/α) ∂T/∂t in K/m². A k(T) stays inside the derivative."""
        generation = material.generation or S.Zero
        rate = Slope(temperature, TIME_VARIABLE, partial=True) if self.transient else S.Zero
        k = self.conductivity(material, temperature) if material.has_variable_k else S.One
        stands_alone = len(self.variables) == 1 and generation == 0
        terms = [self._conduction(temperature, c, k, self.is_partial, stands_alone) for c in self.coordinates]
        if material.has_variable_k:
            return equal(Sum(*terms, generation), Product(self._heat_capacity(material), rate))
        storage = Product(1 / self.diffusivity(material), rate) if self.transient else S.Zero
        return equal(Sum(*terms, generation / material.k), storage)

    def cleared_factor(self) -> Expr | None:
        """The r or r² by which `reduced` multiplies an equation that has only its one term."""
        is_bare = len(self.variables) == 1 and any(material.generation is None for material in self.materials)
        outside, inside = _METRIC[self.system][self.coordinates[0]] if is_bare else (S.One, S.One)
        return None if outside == 1 or inside == 1 else 1 / outside

    def conductivity(self, material: Material, temperature: Expr) -> Expr:
        """k, or k(T) by name."""
        if not material.has_variable_k:
            return material.k
        number = f"^{{({self.materials.index(material) + 1})}}" if len(self.materials) > 1 else ""
        return At(self.working.glyph(f"k{number}", dimensions.CONDUCTIVITY), temperature)

    def diffusivity(self, material: Material) -> Symbol:
        """α = k/(ρc_p), in m²/s, unless it is given."""
        return material.diffusivity or self._diffusivities[self.materials.index(material)]

    def side_notes(self) -> list[Relation]:
        """What the names in the reduced equations stand for."""
        notes = []
        for material in self.materials:
            if material.has_variable_k:
                notes.append(equal(self.conductivity(material, TEMPERATURE_VARIABLE), material.k))
            elif self.transient:
                notes.append(equal(self.diffusivity(material), material.k / self._heat_capacity(material)))
                if not material.diffusivity:
                    self.working.introduce(self.diffusivity(material))
        return notes

    @cached_property
    def _diffusivities(self) -> list[Symbol]:
        symbols = []
        for number, material in enumerate(self.materials, 1):
            name = rf"\alpha_{{{number}}}" if len(self.materials) > 1 else r"\alpha"
            symbol = self.working.symbol(dimensions.DIFFUSIVITY, name, r"\alpha_{\mathrm{th}}")
            formula = material.k / self._heat_capacity(material)
            symbols.append(self.working.define(symbol, formula, say("formulate.diffusivity")))
        return symbols

    def _heat_capacity(self, material: Material) -> Expr:
        """ρc_p, in J/(m³·K)."""
        number = self.materials.index(material) + 1
        rho, cp = (
            (rf"\rho_{{{number}}}", f"c_{{p,{number}}}") if len(self.materials) > 1 else (r"\rho", "c_p")
        )
        density = material.density or self.working.glyph(rho, dimensions.DENSITY)
        return density * (material.cp or self.working.glyph(cp, dimensions.SPECIFIC_HEAT))

    def _conduction(
        self, temperature: Symbol, coordinate: Symbol, k: Expr, partial: bool, bare: bool = False
    ) -> Expr:
        """One coordinate's part of ∇·(k∇T), such as (1/r) ∂/∂r (k r ∂T/∂r). `bare` drops the 1/r."""
        outside, inside = _METRIC[self.system][coordinate]
        if inside == 1 and k == 1:
            return Product(outside, Slope(temperature, coordinate, 2, partial))
        flow = Product(k, inside, Slope(temperature, coordinate, 1, partial))
        return Product(1 if bare else outside, Slope(flow, coordinate, 1, partial))
