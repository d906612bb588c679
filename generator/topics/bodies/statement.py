"""The words for a body, where its author gave none."""

from collections.abc import Iterator
from dataclasses import fields
from functools import cached_property

from sympy import Expr

from generator.algebra.layout import is_negated
from generator.bank.problem import Problem, Quantity
from generator.markup.markdown import escape
from generator.sheets.narrative import Narrative, Tell
from generator.solver.steps import Phrase, say
from generator.topics.bodies import meanings
from generator.topics.bodies.conditions import Face
from generator.topics.bodies.model import TEMPERATURE_VARIABLE, Body, BodyAsk, Material, RegionModel

_SIGNED_ASKS = ("heat_flux", "heat_rate", "heat_rate_per_length")


class FieldNarrative(Narrative):
    """Of any model with a temperature field. One that has a `body` has faces with names."""

    def __init__(self, problem: Problem, model: object, body: Body | None = None) -> None:
        self._problem, self._model, self._body = problem, model, body
        self._coordinate = "r" if body and body.power else "x"

    def subject(self, ask: BodyAsk, tell: Tell) -> Phrase:
        place = None
        if isinstance(ask.at, str):
            place = say("statement.named_place", name=ask.at, face=self._face_name(ask.at))
        elif ask.at is not None:
            place = say("statement.place", variable=self._coordinate, position=tell(ask.at), side=ask.side)
        time = ask.time and tell(ask.time)
        return say("statement.subject", kind=ask.kind, place=place, time=time, of=None, meaning=None)

    def positive_direction(self, ask: BodyAsk) -> Phrase | None:
        return say("publish.sign_of_flow", coordinate=self._coordinate) if ask.kind in _SIGNED_ASKS else None

    def meaning(self, quantity: Quantity) -> Phrase | None:
        return meanings.by_field(self._roles, quantity)

    def likely_meaning(self, quantity: Quantity) -> Phrase | None:
        return meanings.by_dimension(quantity)

    @cached_property
    def _roles(self) -> meanings.Roles:
        return meanings.roles_in(self._problem, self._model, self._body)

    def _face_name(self, side: str) -> Phrase | None:
        if self._body is None or side not in ("inner", "outer"):
            return None
        return say(
            "body.face", geometry=self._body.geometry, side=side, solid=self._body.is_solid, mirror=False
        )


class BodyNarrative(FieldNarrative):
    def __init__(
        self, problem: Problem, model: object, body: Body | RegionModel, initial: Expr | None
    ) -> None:
        super().__init__(problem, model, body if isinstance(body, Body) else None)
        self._shape, self._initial = body, initial

    def statement(self, tell: Tell) -> Iterator[Phrase]:
        shape = self._shape
        yield from self._region(tell, shape) if isinstance(shape, RegionModel) else self._layers(tell, shape)
        if self._initial is None:
            yield say("statement.steady")
        else:
            yield say("statement.initial", temperature=tell(self._initial))

    def _region(self, tell: Tell, model: RegionModel) -> Iterator[Phrase]:
        spans = tuple(
            say("statement.span", variable=s.coordinate, low=tell(s.low), high=tell(s.high))
            for s in model.spans
        )
        yield say(
            "statement.region",
            geometry=model.geometry,
            spans=spans,
            material=self._material(tell, model.material),
        )
        for span in model.spans:
            for position, face in ((span.low, span.low_face), (span.high, span.high_face)):
                if face:
                    yield self._face(
                        tell,
                        face,
                        say(
                            "body.region_place",
                            is_face=True,
                            is_axis=False,
                            variable=span.coordinate,
                            position=position,
                        ),
                    )

    def _layers(self, tell: Tell, body: Body) -> Iterator[Phrase]:
        sizes = {name: tell(getattr(body, name)) for name in ("inner_radius", "area", "length")}
        yield say(
            "statement.body", geometry=body.geometry, solid=body.is_solid, layers=len(body.layers), **sizes
        )
        for number, layer in enumerate(body.layers, 1):
            is_core = number == 1 and body.is_solid
            yield say(
                "statement.layer",
                number=number if len(body.layers) > 1 else None,
                name=escape(layer.name) if layer.name and "{{" not in layer.name else None,
                thickness=None if is_core else tell(layer.thickness),
                radius=tell(layer.outer_radius or (layer.thickness if is_core else None)),
                core=is_core,
                contact=tell(layer.contact_resistance),
                material=self._material(tell, layer.material),
            )
        for side, face in (("inner", body.inner), ("outer", body.outer)):
            if (face.temperature is not None or face.terms) and not (side == "inner" and body.is_solid):
                yield self._face(tell, face, self._face_name(side))

    def _material(self, tell: Tell, material: Material) -> Phrase:
        told = {field.name: tell(getattr(material, field.name)) for field in fields(material)}
        return say(
            "statement.material",
            varies=material.k.has(TEMPERATURE_VARIABLE),
            uniform=material.generation is not None and material.generation.is_Symbol,
            **told,
        )

    def _face(self, tell: Tell, face: Face, name: Phrase | None) -> Phrase:
        clauses = (
            [] if face.temperature is None else [say("statement.held", temperature=tell(face.temperature))]
        )
        for term in face.terms:
            values = {field.name: getattr(term, field.name) for field in fields(term)}  # type: ignore[arg-type]
            leaves = len(values) == 1 and is_negated(*values.values())
            told = {name: tell(-value if leaves else value) for name, value in values.items()}
            clauses.append(say(f"statement.{term.kind}", leaves=leaves, **told))
        return say("statement.face", name=name, clauses=tuple(clauses))
