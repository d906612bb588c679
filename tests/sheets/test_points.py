"""Where a part's points stand."""

from generator.loading import load_problem
from generator.markup.document import Figure, Paragraph
from generator.markup.markdown import plain_text
from generator.sheets.compose import question_blocks
from generator.templating import templates_for
from generator.variants.exercise import Exercise
from tests.support.images import flag
from tests.support.systems import text_of


def test_points_close_the_words_and_not_an_image_after_them(tmp_path):
    flag().save(tmp_path / "a.png")
    parts = r"""{ask: value, of: x, points: 2, text: "Find it.\n\n![a flag](a.png)"},
        {ask: value, of: a, points: 1}"""
    (tmp_path / "p.yaml").write_text(text_of("a: 1 m", "x: m", ["x = 2*a"], parts))
    variant = Exercise(load_problem(tmp_path / "p.yaml")).variant()
    words, image = question_blocks(variant, templates_for())[-1].items[0]
    assert (type(words), type(image)) == (Paragraph, Figure)
    assert plain_text(words.content) == "Find it. (2\xa0points)"
