import io
import json
import re
from dataclasses import replace
from decimal import Decimal
from zipfile import ZipFile

import pikepdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.markup.markdown import escape
from generator.publish.canvas import canvas, scale_power
from generator.publish.moodle import moodle
from generator.publish.quiz import figures_needed
from generator.publish.slots import without_repeats
from generator.templating import templates_for
from tests.publish.papers import AWKWARD_TEXT, AWKWARD_TITLE, FOIL, WALL, givens, paper, papers_of
from tests.publish.readers import EMOTICONS, Markup, canvas_paths, formulas_in, read_canvas, read_moodle
from tests.support.web import Web


@pytest.fixture(scope="module")
def papers():
    return [paper(number, "wall", "foil", "pipe") for number in (1, 2)]


def bank_of(papers, title=AWKWARD_TITLE):
    return read_moodle(moodle(title, iter(papers), templates_for()).files["moodle.xml"])


def groups_of(papers):
    return read_canvas(canvas("Quiz", iter(papers), templates_for()).files["canvas.zip"])[1]


def wall_answers(item):
    """The flux by Fourier's law, and the mean of the faces' temperatures."""
    given = givens(item)
    return [given["k"] * (given["T_1"] - given["T_2"]) / given["L"], (given["T_1"] + given["T_2"]) / 2]


def test_moodle_has_a_category_for_each_problem(papers):
    names = ["Problem 1: Wall / slab <1>", "Problem 2: Copper foil", "Problem 3: Pipe to formulate"]
    assert list(bank_of(papers)) == [(AWKWARD_TITLE, name) for name in names]


def test_moodle_boxes_hold_the_answers_tolerances_and_weights(papers):
    questions, _, _ = bank_of(papers).values()
    for each, question in zip(papers, questions, strict=True):
        weights, values, tolerances = zip(*question.boxes, strict=True)
        assert weights == (3, 5)
        assert values == pytest.approx(wall_answers(each.items[0]), rel=1e-10)
        assert list(tolerances) == list(each.items[0].tolerances.values())
        assert r"\boxed" in question.feedback and r"\boxed" not in question.text


def test_moodle_states_units_and_the_sign_of_heat_flow(papers):
    text = Markup(next(iter(bank_of(papers).values()))[0].text).text
    assert r"} \(\mathrm{W/m^{2}}\)" in text
    assert r"Count heat that flows to the right as positive" in text


def test_moodle_reports_every_part_without_a_box(papers):
    wall, _, pipe, *_ = moodle("Quiz", papers, templates_for()).notes
    assert "wall has no box for (a), (b), worth 3 of 7 points" in wall
    assert "pipe" in pipe and "essay" in pipe
    assert [questions[0].kind for questions in bank_of(papers).values()] == ["cloze", "cloze", "essay"]


@pytest.mark.parametrize("title", ["/a/", "x" * 400, "&" * 200, "bell \x07"])
def test_moodle_takes_any_title(title):
    ((top, problem),) = bank_of([paper(1, "foil")], title)
    assert top.startswith(title[:3]) and len(top) <= 255
    assert problem == "Problem 1: Copper foil"


def test_a_statement_stays_text_in_both_quizzes(papers):
    assert AWKWARD_TEXT in Markup(next(iter(bank_of(papers).values()))[0].text).text
    assert AWKWARD_TEXT in Markup(groups_of(papers)[0].questions[0].text).text


def test_moodle_shields_emoticons_in_words_formulas_and_alt_text():
    typed = " and ".join(EMOTICONS)
    text = WALL.replace("  It costs", f"  {escape(typed)} $f(h) + g(y)$ It costs").replace("[A]", "(n)")
    ((question,),) = bank_of(papers_of(text)).values()  # the reader refuses any that a filter would reach
    assert typed in Markup(question.text).text and "f(h) + g(y)" in formulas_in(question.text)
    assert re.search(r'alt="[^"]*\(n\)', question.text)


@pytest.mark.parametrize(
    ("value", "tolerance", "figures"),
    [
        (1214.667, 0.2, 5),
        (1214.667, 2, 4),
        (1214.667, 0.19, 6),
        (-0.0123456, 1e-6, 6),
        (0, 0.5, 1),
        (12.5, 0, 3),
    ],
)
def test_the_figures_needed_are_the_fewest_that_round_within_a_quarter_of_the_tolerance(
    value, tolerance, figures
):
    assert figures_needed(value, tolerance) == figures


def test_every_variant_of_a_box_asks_for_the_figures_that_the_most_demanding_needs():
    """Mid-wall temperatures of 75 to 95 °C need four figures for 0.05 K, and those over 100 °C need five."""
    hot = papers_of(WALL.replace("range: [100, 140]", "range: [100, 200]"), 8, T_m=0.05)
    assert {wall_answers(each.items[0])[1] >= 100 for each in hot} == {True, False}
    (cloze,), (_, flux, temperature) = bank_of(hot).values(), groups_of(hot)

    def asked(questions):
        return {tuple(re.findall(r"at least (\d+) significant", question.text)) for question in questions}

    assert asked(cloze) == {("4", "5")}
    assert (asked(flux.questions), asked(temperature.questions)) == ({("4",)}, {("5",)})


def test_canvas_feedback_gives_the_answer_and_links_that_variants_tagged_solution(papers):
    export = canvas("Quiz", papers, templates_for(), language="de", paper_size="a4")
    archive = ZipFile(io.BytesIO(export.files["canvas.zip"]))
    temperature = read_canvas(export.files["canvas.zip"])[1][2]
    for each, question in zip(papers, temperature.questions, strict=True):
        assert f"The answer is \\({wall_answers(each.items[0])[1]:g}" in question.feedback
        (path,) = canvas_paths(question.feedback)
        with pikepdf.open(io.BytesIO(archive.read(path))) as pdf:
            assert pdf.docinfo.Title == f"Quiz: solutions to variant {each.number}"
            assert pdf.Root.Lang == "de" and "/StructTreeRoot" in pdf.Root


def test_canvas_keeps_solutions_in_a_folder_that_no_question_needs(papers):
    questions = [question for group in groups_of(papers) for question in group.questions]
    assert {path.split("/")[0] for each in questions for path in canvas_paths(each.text)} == {"images"}
    assert {path.split("/")[0] for each in questions for path in canvas_paths(each.feedback)} == {"solutions"}
    assert "unpublish the folder 'solutions'" in canvas("Quiz", papers, templates_for()).notes[-1]


@pytest.mark.parametrize("words", ["The foil is thin. " * 1000, "Très épaisse à côté. " * 500])
def test_canvas_links_a_statement_that_it_would_refuse(words):
    ((question,),) = (
        group.questions for group in groups_of(papers_of(f"{FOIL}statement: {json.dumps(words)}"))
    )
    (path,) = canvas_paths(question.text)
    assert re.fullmatch(r"images/\w+\.pdf", path) and "Give the answer in" in question.text


def test_canvas_asks_every_part_for_its_points(papers):
    title, groups = read_canvas(canvas(AWKWARD_TITLE, papers, templates_for()).files["canvas.zip"])
    essay, number = "essay_question", "numerical_question"
    assert title == AWKWARD_TITLE
    assert [group.questions[0].kind for group in groups] == [essay, number, number, number, essay]
    assert [group.points for group in groups] == [3, 1.5, 2.5, 3, 4]


def test_each_canvas_question_stands_alone_with_its_own_answer(papers):
    for place, group in enumerate(groups_of(papers)[1:3]):
        for each, question in zip(papers, group.questions, strict=True):
            wall, markup = each.items[0], Markup(question.text)
            ((_, value, margin),) = question.boxes
            assert value == pytest.approx(wall_answers(wall)[place], rel=1e-10)
            assert margin == list(wall.tolerances.values())[place]
            assert f"{givens(wall)['T_1']:g}" in markup.text and markup.images
            assert f"Answer only part ({'cd'[place]})" in markup.text


def test_canvas_scales_a_small_answer_and_says_so(papers):
    question = groups_of(papers)[3].questions[0]
    foil = givens(papers[0].items[1])
    resistance = foil["L"] / 1000 / (foil["k"] * foil["A"])
    assert question.boxes[0][1] == pytest.approx(resistance * 1e6)
    assert r"10^{-6}\ \mathrm{K/W}" in question.text


@pytest.mark.parametrize(
    ("value", "tolerance", "power"),
    [("0", "0.2", 0), ("0.85", "0.017", 0), ("0.004", "0.00008", 3), ("0", "0", 0), ("2e-5", "0", 6)],
)
def test_the_scale_is_the_least_that_keeps_the_margin(value, tolerance, power):
    assert scale_power(Decimal(value), Decimal(tolerance)) == power


def test_equal_variants_are_exported_once(papers):
    twice = [papers[0], replace(papers[0], number=2)]
    assert [len(questions) for questions in bank_of(twice).values()] == [1, 1, 1]
    assert {len(group.questions) for group in groups_of(twice)} == {1}


def test_a_pool_is_one_place_in_the_quiz():
    pool = [paper(1, "wall"), paper(2, "foil")]
    assert sorted(bank_of(pool, "Q")) == [
        ("Q", "Problem 1", "Copper foil"),
        ("Q", "Problem 1", "Wall / slab <1>"),
    ]
    groups = groups_of(pool)
    assert [len(group.questions) for group in groups] == [2, 1, 1]
    assert sum(group.points for group in groups) == pytest.approx((7 + 3) / 2, abs=0.02)
    assert "not what key.csv gives" in canvas("Quiz", pool, templates_for()).notes[-2]


@settings(derandomize=True, deadline=None)
@given(st.lists(st.permutations("abcde"), min_size=1, max_size=6), st.integers(1, 5))
def test_no_problem_of_a_pool_is_lost_or_can_come_up_twice(orders, pick):
    dealt = {place: {order[place] for order in orders} for place in range(pick)}
    shared = without_repeats(dealt)
    assert set(shared) == set(dealt) and all(shared.values())
    assert sorted(id for ids in shared.values() for id in ids) == sorted(set().union(*dealt.values()))


@pytest.mark.parametrize("export", [moodle, canvas])
def test_the_same_papers_give_the_same_bytes(papers, export):
    assert export("Quiz", papers, templates_for()) == export("Quiz", papers, templates_for())


def test_every_formula_in_a_quiz_parses(papers, lacking):
    questions = [question for category in bank_of(papers).values() for question in category]
    questions += [question for group in groups_of(papers) for question in group.questions]
    formulas = {latex for question in questions for latex in formulas_in(question.text + question.feedback)}
    assert len(formulas) > 20
    portable = [latex.removeprefix(r"\require{cancel}") for latex in sorted(formulas)]
    assert Web(lacking).math_faults(portable) == []


def test_canvas_reports_its_essays(papers):
    wall, pipe, _ = canvas("Quiz", papers, templates_for()).notes
    assert "wall has an essay question for (a), (b)" in wall and "pipe" in pipe
