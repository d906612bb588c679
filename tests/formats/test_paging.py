"""What shares a line or a page, as both engines print it."""

import re
from io import BytesIO
from zipfile import ZipFile

import pytest
from pypdf import PdfReader

from generator.formats.outline import type_size
from generator.formats.render import render
from generator.markup import document as doc
from generator.templating import Templates


@pytest.fixture(params=["typst", "latex"])
def pages_of(request, templates, need):
    if request.param == "latex":
        need("pdflatex")

    def pages(blocks):
        document = doc.Document("Sheet", tuple(blocks), (("Name", ""), ("Due", "Friday")))
        pdf = render(document, "pdf", templates, stem="a", engine=request.param).data
        return [page.extract_text() for page in PdfReader(BytesIO(pdf)).pages]

    return pages


def words(text, **options):
    return doc.Paragraph((doc.Text(text),), **options)


def figure(number, **options):
    return doc.Figure(f"f{number}", "A box", "#box(width:200pt,height:110pt)[Drawing]", 200, 110, **options)


def question(number, parts, space=0):
    item = (words("Asked"), *[doc.AnswerSpace(space)] * bool(space))
    statement = words("Opening " + "and so on " * 9 * (1 + number % 4) + "Closing")
    return [
        doc.Heading(1, (doc.Text("Problem"),)),
        statement,
        figure(number),
        doc.ItemList("letter", (item,) * parts),
    ]


@pytest.mark.parametrize("space", [0, 60])
def test_a_question_stays_on_one_page(pages_of, space):
    pages = pages_of(block for number in range(8) for block in question(number, 3, space))
    for page in pages:
        assert (
            page.count("Problem")
            == page.count("Closing")
            == page.count("Drawing")
            == page.count("Asked") / 3
            > 0
        )


def test_a_tall_question_breaks_between_parts_and_each_keeps_its_space(pages_of):
    pages = pages_of([*question(0, 1), *question(1, 5, 280), *question(2, 5, 280)])
    assert sum(page.count("Asked") for page in pages) == 11
    for page in pages:
        assert page.count("Problem") == page.count("Drawing") <= page.count("Asked")
        assert 0 < page.count("Asked") <= 2  # a third part would have little of its space


def test_a_statement_longer_than_a_page_starts_on_the_first_and_loses_nothing(pages_of):
    heading, *rest = question(0, 2, 900)
    pages = pages_of([heading, *[words("Line")] * 70, *rest])
    assert "Line" in pages[0]
    assert "".join(pages).count("Line") == 70 and "".join(pages).count("Asked") == 2


@pytest.mark.parametrize("lines", [28, 32, 36, 40])
def test_the_check_and_comment_are_not_alone_on_the_last_page(pages_of, lines):
    answer = [words("Hence", leads_in=True), doc.Equation(r"Q = \boxed{5}")]
    check = [doc.Heading(2, (doc.Text("Check"),)), words("It agrees.")]
    comment = [doc.Heading(2, (doc.Text("Meaning"),)), words("Small."), figure(0, may_stand_aside=True)]
    last = pages_of(
        [doc.Heading(1, (doc.Text("Problem"),)), *[words("Line")] * lines, *answer, *check, *comment]
    )[-1]
    assert re.search("Hence.*Check.*Small.*Drawing", last, re.S)


def test_short_equations_and_givens_share_lines(pages_of):
    rows = tuple(((doc.Text(f"Name{number}"),), (doc.Math(f"x = {number}"),)) for number in range(3))
    givens = doc.Table(((doc.Text("Quantity"),), (doc.Text("Value"),)), rows, ("left", "left"), is_list=True)
    (page,) = pages_of([givens, words("Hence", leads_in=True), doc.Equation("y = 77", may_run_in=True)])
    assert re.search("Name0.*Name1.*\nName2", page) and re.search("Hence.*77", page)


def test_spacing_is_tightened_only_to_save_a_page(templates):
    def pdf(lines, may_tighten):
        document = doc.Document("", (words("Line"),) * lines, may_tighten=may_tighten)
        return render(document, "pdf", templates, stem="a").data

    assert [len(PdfReader(BytesIO(pdf(45, each))).pages) for each in (False, True)] == [2, 1]
    assert pdf(20, True) == pdf(20, False)


def test_word_keeps_a_question_together(templates):
    file = render(doc.Document("", tuple(question(0, 2, 48))), "docx", templates, stem="a").data
    paragraphs = re.findall("<w:p>.*?</w:p>", ZipFile(BytesIO(file)).read("word/document.xml").decode(), re.S)
    assert ["keepNext" in each for each in paragraphs] == [True] * 8 + [False]


@pytest.mark.parametrize(("frame", "size"), [("#set text(size: 11pt)", 11), ("#let type-size = 12pt", 12)])
def test_equations_are_broken_for_the_size_of_an_authors_frame(tmp_path, frame, size):
    (tmp_path / "typst").mkdir()
    (tmp_path / "typst/page.typ").write_text(frame)
    assert type_size("typst/page.typ", Templates(tmp_path)) == size
