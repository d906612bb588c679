"""Strict readers of Moodle XML and Canvas QTI, written from those systems' import rules.

Each asserts every rule that it knows, and returns what an instructor would find after the import.
"""

import base64
import html
import io
import re
import zipfile
from dataclasses import dataclass
from decimal import Decimal
from html.parser import HTMLParser
from urllib.parse import unquote
from xml.etree import ElementTree

PNG = b"\x89PNG\r\n\x1a\n"
NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
SAFE_TAGS = {"p", "strong", "em", "code", "ul", "ol", "li", "img", "div", "h3", "h4", "h5", "h6"}
SAFE_TAGS |= {"table", "thead", "tbody", "tr", "th", "td", "span", "a"}
EMOTICONS = re.findall(  # Moodle's defaults
    r"\( \)|\S+",
    ":-) :) :-D ;-) :-/ V-. :-P :-p B-) ^-) 8-) :o) :-( :( 8-. :-I :-X 8-o P-| 8-[ (grr) xx-P |-. }-]"
    " (h) (heart) (y) (n) (martin) ( )",
)
# What a file's address becomes in Canvas, with the attributes that its editor is given.
CANVAS_FILE = "https://a-long-university-name.instructure.com{}/courses/123456789/files/1234567890123"
CANVAS_LINK = (
    f'{CANVAS_FILE.format("")}/download?verifier={"v" * 40}"'
    f' data-api-endpoint="{CANVAS_FILE.format("/api/v1")}" data-api-returntype="File" loading="lazy'
)


@dataclass
class Question:
    name: str
    kind: str
    text: str
    feedback: str
    boxes: list  # (weight, value, tolerance)
    held: int = 0  # the weight of a Moodle field that no answer earns

    def earnings(self, mark):
        """What each box earns when the instructor enters this mark."""
        weights = [weight for weight, _, _ in self.boxes]
        return [mark * weight / (sum(weights) + self.held) for weight in weights]


@dataclass
class Group:
    name: str
    points: float
    questions: list


class Markup(HTMLParser):
    """Well-nested HTML of the tags that both systems keep, with alt text on every image."""

    def __init__(self, source):
        super().__init__()
        self.open, self.images, self.links, self.text = [], [], [], ""
        self.feed(source)
        assert self.open == []

    def handle_starttag(self, tag, attrs):
        assert tag in SAFE_TAGS
        if tag == "img":
            assert dict(attrs)["alt"].strip()
            self.images.append(dict(attrs)["src"])
        else:
            self.open.append(tag)
            self.links += [dict(attrs)["href"]] if tag == "a" else []

    def handle_endtag(self, tag):
        assert self.open.pop() == tag

    def handle_data(self, data):
        self.text += data


def formulas_in(source):
    found = re.findall(r"\\\((.*?)\\\)|\\\[(.*?)\\\]|\$\$(.*?)\$\$", Markup(source).text)
    return ["".join(groups) for groups in found]


def read_moodle(data):
    """The questions of each category, by the category's path."""
    quiz = ElementTree.fromstring(data.decode("utf-8"))
    assert quiz.tag == "quiz"
    categories, current = {}, None
    for element in quiz:
        assert element.tag == "question"
        if element.get("type") == "category":
            context, top, *path = re.split(r"(?<!/)/(?!/)", element.findtext("category/text"))
            assert (context, top) == ("$course$", "top")
            assert all(name.strip() and "<" not in name for name in path)
            path = tuple(html.unescape(name.replace("//", "/").strip()) for name in path)
            assert path not in categories
            current = categories[path] = []
        else:
            current.append(_moodle_question(element))
    assert all(categories.values())
    return categories


def _moodle_question(element):
    kind, name = element.get("type"), element.findtext("name/text")
    assert kind in ("cloze", "essay")
    assert 0 < len(name) <= 255 and "<" not in name
    text, feedback = (_moodle_field(element.find(tag)) for tag in ("questiontext", "generalfeedback"))
    assert not re.search(r"\{#\d+\}", text)
    boxes, held = [], 0
    for weight, box_kind, body in re.findall(r"\{([\d.]*):([A-Z_]+):(.*?)\}", text):
        assert weight.isdigit()
        if box_kind == "SHORTANSWER":
            assert re.fullmatch(r"=[\w-]{12,}", body)
            held += int(weight)
            continue
        assert box_kind == "NUMERICAL"
        value, tolerance = re.fullmatch(f"=({NUMBER}):({NUMBER})", body).groups()
        assert float(tolerance) >= 0
        boxes.append((int(weight), float(value), float(tolerance)))
    assert bool(boxes) == (kind == "cloze")
    if kind == "essay":
        assert float(element.findtext("defaultgrade")) >= 0
    else:
        assert sum(weight for weight, _, _ in boxes) > 0
    return Question(html.unescape(name), kind, text, feedback, boxes, held)


def _moodle_field(element):
    assert element.get("format") == "html"
    text = element.findtext("text")
    files = set()
    for file in element.findall("file"):
        assert (file.get("path"), file.get("encoding")) == ("/", "base64")
        assert base64.b64decode(file.text, validate=True).startswith(PNG)
        files.add(f"@@PLUGINFILE@@/{file.get('name')}")
    assert set(Markup(text).images) == files
    # The math filter escapes any HTML between an opening brace and the next closing one.
    assert not re.search(r"\{[^}]*<", text)
    # The other filters change whatever is not in such a span, and the emoticon filter even attributes.
    exposed = re.sub(r'<span class="nolink">.*?</span>|\{\d+:[A-Z]+:.*?\}', "", text)
    assert not [emoticon for emoticon in EMOTICONS if emoticon in exposed]
    assert not Markup(exposed).text.strip()
    return text


def read_canvas(data):
    """The quiz's title and its groups."""
    archive = zipfile.ZipFile(io.BytesIO(data))
    assert archive.testzip() is None
    resources = _xml(archive, "imsmanifest.xml").findall("resources/resource")
    paths = {resource.get("identifier"): resource.find("file").get("href") for resource in resources}
    assert sorted(["imsmanifest.xml", *paths.values()]) == sorted(archive.namelist())
    (resource,) = (each for each in resources if each.get("type") == "imsqti_xmlv1p2")
    root = _xml(archive, paths[resource.get("identifier")])
    settings = _xml(archive, paths[resource.find("dependency").get("identifierref")])
    assert root.tag == "questestinterop"
    (assessment,) = root
    assert resource.get("identifier") == assessment.get("ident") == settings.get("identifier")
    idents = [element.get("ident") for element in root.iter() if element.tag in ("section", "item")]
    assert len(idents) == len(set(idents))
    files = {paths[each.get("identifier")] for each in resources if each.get("type") == "webcontent"}
    assert all(archive.read(path).startswith(b"%PDF" if path.endswith(".pdf") else PNG) for path in files)
    groups = [_canvas_group(section, files) for section in assessment.find("section")]
    assert abs(sum(group.points for group in groups) - float(settings.findtext("points_possible"))) < 1e-6
    return settings.findtext("title"), groups


def _xml(archive, path):
    root = ElementTree.fromstring(archive.read(path))
    for element in root.iter():
        assert element.tag.startswith("{http://")
        element.tag = element.tag.partition("}")[2]
    return root


def _canvas_group(section, files):
    ordering, *items = section
    assert (section.tag, ordering.tag) == ("section", "selection_ordering") and items
    assert ordering.findtext("selection/selection_number") == "1"
    points = float(ordering.findtext("selection/selection_extension/points_per_item"))
    return Group(section.get("title"), points, [_canvas_item(item, points, files) for item in items])


def _canvas_item(item, points, files):
    assert [child.tag for child in item] == ["itemmetadata", "presentation", "resprocessing", "itemfeedback"]
    fields = {
        field.findtext("fieldlabel"): field.findtext("fieldentry") for field in item.iter("qtimetadatafield")
    }
    assert float(fields["points_possible"]) == points
    text = _canvas_html(item.find("presentation/material/mattext"), files, 16_384)
    assert item.find("itemfeedback").get("ident") == "general_fb"
    assert item.find(".//displayfeedback").get("linkrefid") == "general_fb"
    feedback = _canvas_html(item.find("itemfeedback/flow_mat/material/mattext"), files, 5_120)
    (response,) = item.iter("response_str")
    assert item.find("resprocessing/outcomes/decvar").get("varname") == "SCORE"
    marks = [condition for condition in item.iter("respcondition") if condition.findtext("setvar") == "100"]
    kind = fields["question_type"]
    assert len(marks) == {"numerical_question": 1, "essay_question": 0}[kind]
    return Question(item.get("title"), kind, text, feedback, [_canvas_box(mark, response) for mark in marks])


def _canvas_box(condition, response):
    assert response.find("render_fib").get("fibtype") == "Decimal"
    tests = [condition.find(f"conditionvar/or/{path}") for path in ("varequal", "and/vargte", "and/varlte")]
    assert all(test.get("respident") == response.get("ident") for test in tests)
    value, low, high = (Decimal(test.text) for test in tests)
    margin = high - value  # the importer ignores the lower bound
    assert value - low == margin
    # The interface keeps four decimals.
    assert all(abs(round(number, 4) - number) <= margin / 20 for number in (value, margin))
    return 1, float(value), float(margin)


def _canvas_html(element, files, longest):
    assert element.get("texttype") == "text/html"
    assert r"\[" not in element.text
    assert set(canvas_paths(element.text)) <= files
    imported = re.sub(r'%24IMS-CC-FILEBASE%24[^"]*', CANVAS_LINK, element.text)
    assert len(imported.encode("ascii", "xmlcharrefreplace")) <= longest
    return element.text


def canvas_paths(source):
    """The files in the package that some HTML shows or links to."""
    markup = Markup(source)
    return [unquote(address).removeprefix("$IMS-CC-FILEBASE$/") for address in markup.images + markup.links]
