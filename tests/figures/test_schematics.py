import json
from dataclasses import replace
from itertools import combinations

import pytest
import typst
from hypothesis import given, settings
from hypothesis import strategies as st
from sympy import Symbol

from generator.bank.dimensions import HEAT_FLUX
from generator.bank.problem import Derived, Quantity
from generator.figures.drawing import Drawing
from generator.figures.geometry import LEFT, RIGHT
from generator.figures.labels import Sketch
from generator.templating import Templates, templates_for
from generator.topics.bodies.conditions import Face, FluxIn
from generator.topics.bodies.drawing.captions import Captions
from generator.topics.bodies.drawing.marks import draw_mark
from generator.topics.bodies.drawing.solid import TURN, Solid, face_point
from generator.topics.bodies.figure import draw_body
from generator.topics.bodies.topic import body_of
from generator.topics.fins.figure import drawing_of
from generator.topics.fins.model import FinModel
from tests.figures.samples import HERE, Sample, problem_of
from tests.figures.typeset import crossed, overlapping, printed_text


def captions_of(problem, sample):
    return Captions(Sketch(problem, sample, templates_for(), "schematic"))


def drawn(sample, model, parts=()):
    captions = captions_of(replace(problem_of(model), parts=parts), sample)
    if isinstance(model, FinModel):
        return drawing_of(model, captions)
    return draw_body(body_of(model), model.initial, captions)


def figure_of(sample, model, templates=None, rows=None):
    problem = problem_of(model)
    sketch = Sketch(problem, sample, templates or templates_for(), "schematic", rows or {})
    return problem.models[0].topic.schematic(model, sketch)


@settings(max_examples=400, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.sampled_from([0, 4, 15, 120]))
def test_no_label_meets_another_or_a_line_however_long(seed, padding):
    sample = Sample(seed, padding)
    model = sample.any_model()
    drawing = drawn(sample, model, sample.any_parts(model))
    assert overlapping(drawing) == crossed(drawing) == []
    assert drawing.figure("schematic", "").width <= 430


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.sampled_from([0, 15, 120]))
def test_every_value_is_on_the_drawing(seed, padding):
    sample = Sample(seed, padding)
    model = sample.any_model()
    written = " ".join(label.latex for _, label in drawn(sample, model).labels)
    asked = []
    sample.label, label_of = (lambda expr: asked.append(expr) or label_of(expr)), sample.label
    drawn(sample, model)
    assert asked
    assert [label_of(expr) for expr in asked if label_of(expr) not in written] == []


def test_typst_sets_no_label_wider_than_its_box():
    samples = [Sample(seed, 15) for seed in range(25)]
    labels = list({label for sample in samples for _, label in drawn(sample, sample.any_model()).labels})
    sizes = ",".join(f"measure(text(size:9pt,{label.typst})).width.pt()" for label in labels)
    source = f'#set text(font:"New Computer Modern")\n#context[#metadata(({sizes},))<widths>]'
    widths = json.loads(typst.query(source.encode(), "<widths>", field="value", one=True))
    assert [label for label, width in zip(labels, widths, strict=True) if width > label.width + 2] == []


def test_random_schematics_compile_to_the_size_they_state():
    figures = [figure_of(sample, sample.any_model()) for sample in (Sample(seed, 60) for seed in range(40))]
    sizes = ",".join(f"measure[{figure.typst}].values().map(side=>side.pt())" for figure in figures)
    source = f"#context[#metadata(({sizes},))<sizes>]"
    measured = json.loads(typst.query(source.encode(), "<sizes>", field="value", one=True))
    assert measured == [pytest.approx([figure.width, figure.height], abs=0.11) for figure in figures]


@pytest.mark.parametrize("geometry", ["plane_wall", "cylinder", "sphere"])
def test_six_layers_keep_legible_type(geometry):
    sample = Sample()
    names = ["plaster", "brick", "mineral wool", "air gap", "timber", "render"]
    model = sample.body(geometry, ["convection"], ["convection", "radiation"], layers=6, names=names)
    drawing = drawn(sample, model)
    assert drawing.bounds.width <= 426.1
    assert min(label.size for _, label in drawing.labels) >= 7.5
    assert set(names) <= {label.text for _, label in drawing.labels}


@pytest.mark.parametrize("name", ['#read("x") $a$ *b* \\', '"); panic("', "// c <d> @e", "кирпич"])
def test_a_layer_name_stays_text(name):
    sample = Sample()
    figure = figure_of(sample, sample.body("plane_wall", ["flux"], ["temperature"], names=[name]))
    assert name.replace(" ", "") in printed_text(figure)


def test_alt_text_speaks_the_values_of_each_face():
    sample = Sample()
    alt = figure_of(sample, sample.body("plane_wall", ["flux"], ["convection"], names=["steel"])).alt
    body, faces = alt.split("Left face:")
    left, right = faces.split("Right face:")
    assert "plane wall" in body and "steel" in body and "15" in body
    assert "700" in left and "90" in right and "22" in right
    assert "\\" not in alt and "{" not in alt


def test_an_unknown_thickness_leaves_no_trace_in_the_proportions():
    sample = Sample()
    model = sample.body("plane_wall", ["convection"], ["convection"], layers=3)
    first, second, _ = (layer.thickness for layer in model.body.layers)
    del sample.sizes[first]
    before = figure_of(sample, model)
    sample.sizes[second] *= 50
    assert figure_of(sample, model) == before


@pytest.mark.parametrize("outward", [LEFT, RIGHT])
@pytest.mark.parametrize(("mark", "sense"), [("flux_in", -1), ("flux_out", 1)])
def test_flux_arrows_point_the_way_the_heat_goes(monkeypatch, outward, mark, sense):
    directions = []
    drawing = Drawing()
    monkeypatch.setattr(drawing, "arrowhead", lambda tip, way, length: directions.append(way / abs(way)))
    draw_mark(drawing, mark, 0, outward)
    assert directions == [sense * outward] * 3


@pytest.mark.parametrize(
    ("number", "is_negated", "is_derived", "mark"),
    [
        (700, False, False, "flux_in"),
        (700, True, False, "flux_out"),
        (700, True, True, "flux_out"),
        (-700, False, False, "flux_out"),
        (-700, True, False, "flux_in"),
    ],
)
def test_a_negative_inflow_is_shown_as_a_positive_outflow(number, is_negated, is_derived, mark):
    sample = Sample()
    flux = sample.given("q", number, "W/m^2") * (-1 if is_negated else 1)
    derived = Derived(Quantity(Symbol("#q", real=True), "q_1", HEAT_FLUX), flux, None, HERE)
    problem = replace(problem_of(None), derived=(derived,))
    face = Face(None, (FluxIn(derived.quantity.symbol if is_derived else flux),), HERE)
    (condition,) = captions_of(problem, sample).conditions(face, "Face")
    assert condition.mark == mark
    assert "= 700" in condition.lines[1].latex


def test_captions_can_be_translated(tmp_path):
    (tmp_path / "wording").mkdir()
    (tmp_path / "wording/figures.yaml").write_text("insulated: Isolé\n", encoding="utf-8")
    sample = Sample()
    figure = figure_of(sample, sample.body("plane_wall", ["insulated"], ["temperature"]), Templates(tmp_path))
    assert "Isolé" in printed_text(figure) and "Isolé" in figure.alt


def test_geometries_are_drawn_differently():
    def shape(geometry, inner):
        sample = Sample()
        return figure_of(sample, sample.body(geometry, inner, ["convection"])).typst

    shapes = [shape(geometry, inner) for geometry in ("cylinder", "sphere") for inner in (None, ["flux"])]
    assert all(first != second for first, second in combinations(shapes, 2))


def test_the_faces_of_a_box_that_are_turned_away_are_hidden():
    box = Solid("rectangular", ((0, 60), (0, 70), (0, 50)))
    assert [[face_point(box, axis, end)[1] for end in (0, 1)] for axis in range(3)] == [[True, False]] * 3


def test_the_bore_of_a_tube_shows_but_the_cavity_of_a_ball_does_not():
    assert not face_point(Solid("cylindrical", ((21, 42), (0, TURN), (0, 66))), 0, 0)[1]
    assert face_point(Solid("spherical", ((26, 52), (0, TURN), (0, TURN / 2))), 0, 0)[1]


def test_a_layer_can_be_named_after_a_table():
    sample = Sample()
    model = sample.body("sphere", None, ["convection"], names=["{{ metal }} ball"])
    figure = figure_of(sample, model, rows={"metal": "brass"})
    assert "brassball" in printed_text(figure) and "brass ball" in figure.alt


@pytest.mark.parametrize(
    ("geometry", "axis"), [("pin_fin", "x"), ("straight_fin", "x"), ("annular_fin", "r")]
)
def test_a_fin_has_the_axis_of_its_solution(geometry, axis):
    sample = Sample()
    labels = {label.latex for _, label in drawn(sample, sample.fin(geometry, "insulated")).labels}
    assert labels & {"x", "r"} == {axis}
