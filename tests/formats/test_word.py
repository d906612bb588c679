"""What is inside a Word file."""

import re
from dataclasses import replace
from io import BytesIO
from xml.etree import ElementTree
from zipfile import ZipFile

import docx
import pypandoc
import pytest
from openxml_audit import OpenXmlValidator

from generator.errors import InputError
from generator.formats.render import render
from generator.formats.word.answers import Line, boxed_apart
from generator.markup import document as doc
from generator.markup.markdown import read_blocks
from generator.markup.parser import parse
from tests.support.formulas import EVERY_SYMBOL, LONG, TYPICAL, random_formulas
from tests.support.libreoffice import AWKWARD

VALUE = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}val"


@pytest.fixture
def word(templates):
    return lambda document: render(document, "docx", templates, stem="a").data


def part(data, name="document"):
    return ElementTree.fromstring(ZipFile(BytesIO(data)).read(f"word/{name}.xml"))


def equations(*formulas):
    return doc.Document("Formulas", tuple(map(doc.Equation, formulas)))


def test_the_file_meets_the_schema(word, sheet, tmp_path):
    formulas = equations(*AWKWARD, *EVERY_SYMBOL, *random_formulas(150)).blocks
    nested = read_blocks("- a\n  1. $$b$$\n\n     | c |\n     |---|\n     | ***d*** |\n- `e`")
    (tmp_path / "a.docx").write_bytes(word(replace(sheet, blocks=(*sheet.blocks, *formulas, *nested))))
    assert OpenXmlValidator().validate(tmp_path / "a.docx").errors == []


def test_the_structure_is_words_own(word, sheet):
    data = word(replace(sheet, language="de-AT", paper="a4", landscape=True))
    file, body = docx.Document(BytesIO(data)), part(data)
    styles = [paragraph.style.name for paragraph in file.paragraphs]
    assert [name for name in styles if re.match("Title|Head", name)] == ["Title", "Heading 1", "Heading 2"]
    assert {style.get(VALUE) for style in body.iter() if style.tag.endswith("Style")} <= {
        style.style_id for style in file.styles
    }
    assert len(body.findall(".//{*}tblHeader")) == len(file.tables) == 2
    assert [picture.get("descr") for picture in body.findall(".//{*}docPr")] == ["A wall 8 mm thick"]
    assert (file.core_properties.title, file.core_properties.author) == ("Homework 2", "")
    assert part(data, "styles").find(".//{*}lang").get(VALUE) == "de-AT"
    assert (round(file.sections[0].page_width.mm), round(file.sections[0].page_height.mm)) == (297, 210)
    assert styles.count("Answer Space") == 2


def test_each_list_counts_from_its_own_beginning(word, sheet):
    markdown = pypandoc.convert_text(word(sheet), "markdown", "docx")
    assert re.findall(r"^(\d\.|\(\w\)) ", markdown, re.M) == ["1.", "2.", "(a)", "(b)"]


def test_a_lead_in_and_the_working_stay_with_the_answer(word):
    blocks = (doc.Paragraph((doc.Text("So:"),), leads_in=True), doc.Equation(r"Q = ab = \boxed{5}"))
    paragraphs = docx.Document(BytesIO(word(doc.Document("", blocks)))).paragraphs
    assert [(each.style.name, each.paragraph_format.keep_with_next) for each in paragraphs] == [
        ("Body Text", True),
        ("Equation", True),
        ("Answer", None),
    ]


def test_the_same_document_gives_the_same_bytes(word, sheet):
    data = word(sheet)
    assert word(sheet) == data
    assert {entry.date_time[0] for entry in ZipFile(BytesIO(data)).infolist()} == {1980}


def test_text_stays_text(word):
    text = "</w:t><w:br/> &amp; \"'\x00\ud800"
    blocks = (doc.Paragraph((doc.Text(text),)),)
    file = docx.Document(BytesIO(word(doc.Document(text * 20, blocks, ((text, text),), text))))
    expected = "</w:t><w:br/> &amp; \"'  "
    assert file.paragraphs[-1].text == file.sections[0].header.paragraphs[0].text == expected


@pytest.mark.parametrize(
    ("latex", "read_back"),
    [
        (r"\frac{a_1^2}{\sqrt[3]{b}}", r"\frac{a_{1}^{2}}{\sqrt[3]{b}}"),
        (r"\sum_{n=1}^\infty a_n + b", r"\sum_{n=1}^{\infty}a_{n}+b"),
        (r"(\frac ab)^2 \dot e", r"\left(\frac{a}{b}\right)^{2}\dot{e}"),
        (r"2\boxed{x} + 1", r"2\boxed{x}+1"),
    ],
)
def test_pandoc_reads_the_same_mathematics_back(word, latex, read_back):
    markdown = pypandoc.convert_text(word(equations(latex)), "markdown", "docx")
    assert "".join(markdown.split("$$")[1].split()) == read_back


def test_no_digit_is_lost_or_moved(word):
    for latex in (*TYPICAL[1:5], LONG[4]):
        text = "".join(next(part(word(equations(latex))).iterfind(".//{*}oMath")).itertext())
        assert re.findall(r"\d", text) == re.findall(r"\d", latex)


def test_each_storey_of_a_cancelled_term_is_struck(word):
    boxes = part(word(equations(r"\cancelto{0}{k\frac{a}{b}} + c"))).findall(".//{*}strikeH/../..")
    assert ["".join(box.itertext()) for box in boxes] == ["k", "a", "b"]


@pytest.mark.parametrize(
    ("latex", "lines"),
    [
        (r"Q = ab = \boxed{5}", ["Q = ab", "[Q = 5"]),
        (r"Q = \boxed{5}.", ["[Q = 5."]),
        (r"Q \approx ab = \boxed{5}", [r"Q \approx ab", r"[Q \approx 5"]),
        (r"a = b \quad\Rightarrow\quad C = \boxed{5}", [r"a = b \quad\Rightarrow", "[C = 5"]),
        (r"a < b = c = \boxed{5}", ["a < b = c", "[b = 5"]),
        (r"a < \boxed{5}", ["[a < 5"]),
        (r"a = \boxed{1}, \qquad b = \boxed{2}\ \text{(out)}", ["[a = 1,", r"[b = 2\ \text{(out)}"]),
        (r"a = \boxed{1} + b", [r"a = \boxed{1} + b"]),
        (r"a = 2\boxed{b}", [r"a = 2\boxed{b}"]),
    ],
)
def test_a_result_is_boxed_on_a_line_of_its_own(latex, lines):
    assert boxed_apart(parse(latex)) == [Line(parse(line.lstrip("[")), line[0] == "[") for line in lines]


@pytest.mark.parametrize(
    "latex", [r"\sum" * 400, "(" * 150 + r"\frac ab" + ")" * 150], ids=["sums", "brackets"]
)
def test_endless_nesting_is_refused(word, latex):
    with pytest.raises(InputError, match="too deeply"):
        word(doc.Document("", (doc.Paragraph((doc.Math(latex),)),)))
