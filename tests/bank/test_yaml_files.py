import codecs
from datetime import date

import pytest
from pydantic import Field

from generator.errors import InputError, Location
from generator.textfile import decode
from generator.validation import FileSection
from generator.yamlfile import MOST_BYTES, load_yaml, read_phrases, read_yaml

TEXT = "k: 15 W/m²·°C\nname: Zoë\n"


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        TEXT.encode("utf-16"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
        TEXT.encode("cp1252"),
        TEXT.replace("\n", "\r\n").encode(),
        TEXT.replace("\n", "\r").encode(),
    ],
)
def test_every_usual_encoding_gives_the_same_text(data):
    assert decode(data, Location("f")) == TEXT


@pytest.mark.parametrize(
    "data", [b"PK\x03\x04\x14\x00\x06\x00\x08\x08!!!!!!!!", TEXT.encode() + b"\xff", b"\xff\xfea"]
)
def test_binary_and_damaged_files_are_refused(data):
    with pytest.raises(InputError, match="UTF-8"):
        decode(data, Location("f"))


@pytest.mark.parametrize(
    ("word", "encoding"),
    [("Иванов", "cp1251"), ("张伟明", "gbk"), ("熱伝導テスト", "cp932"), ("テスト", "cp932")],
)
def test_another_code_page_is_not_misread(word, encoding):
    with pytest.raises(InputError, match="line 2: This text is in an old code page"):
        decode(f"a: 1\nb: {word}".encode(encoding), Location("f"))


def test_a_damaged_byte_is_located():
    with pytest.raises(InputError, match="line 3: The file's text encoding is damaged"):
        decode(TEXT.encode() + b"a: \xff", Location("f"))


def test_western_punctuation_is_not_taken_for_another_script():
    text = "“Été…”—«\xa0déjà\xa0»"
    assert decode(text.encode("cp1252"), Location("f")) == text


def test_scalars_stay_as_typed():
    data = read_yaml("a: [no, 010, 1e3, 0.50, 1:30, 2027-02-05, ~, 'null']\non: y\n1: x", "f").data
    assert data == {
        "a": ["no", "010", "1e3", "0.50", "1:30", "2027-02-05", None, "null"],
        "on": "y",
        "1": "x",
    }


def test_lines_are_kept():
    file = read_yaml("# note\na:\n  - x\n  - {b: 1,\n     c: 2}\ntext: |\n  words\n", "f")
    assert [file.where(*keys).line for keys in (["a"], ["a", 0], ["a", 1, "c"], ["a", 1, "z"])] == [
        2,
        3,
        5,
        4,
    ]
    assert file.where_text("text").line == 7


def test_aliases_and_merges_are_read():
    data = read_yaml("a: &x {h: 1, T: 2}\nb: *x\nc: {<<: *x, h: 3}", "f").data
    assert data["b"] == {"h": "1", "T": "2"}
    assert data["c"] == {"h": "3", "T": "2"}


def test_pasted_spaces_are_read_as_plain_ones():
    assert read_yaml("a:\n\xa0\xa0-\xa0b:\xa01\u200b\n", "f").data == {"a": [{"b": "1"}]}


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 12))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a: 1\nb: 2\na: 3", 3, "given twice; the first is on line 1"),
        ("a:\n\tb: 1", 2, "spaces, not tabs"),
        ("x: 1\na: {b: 1\nc: 2\nd: 3", 2, "bracket"),
        ("a: {value: 1,200 W}", 1, "'1,200 W' is ambiguous"),
        ("a: [1,200, 1,500]", 1, "'1,200' is ambiguous"),
        ("a: {text: Find T, then q}", 1, "single quotes"),
        ("a: {{ L }} thick", 1, "Quote text"),
        ("a:\n  b = 1\n  c: 2", 2, "not by '='"),
        ("a:\n  b 1\n  c: 2", 2, "'b 1' has no 'key:'"),
        ("a: |\n  one\ntwo\nb: 1", 3, "indent the line further"),
        ("a:\n  b: 8 mm\n    range: [5, 12]", 3, "under line 2, which already has a value"),
        ("a:\n   b: 1\n  c: 2", 3, "does not fit that of line 2"),
        ("a:\n  -b: 1\n   c: 2", 2, "no space after it"),
        ("a:\n  % note\n  b: 1", 2, "Only # starts a comment"),
        ("title: Problem 3: an oven", 1, "holds ': '"),
        ("statement:\n  A wall\n  is hot: why?", 3, "holds ': '"),
        ("title: “Problem 3: an oven”", 1, "Curly quotes"),
        ("title: 'Fourier's law'", 1, "apostrophe"),
        ("a: {latex: 'q''}\nb: 1", 1, "quote that opens here"),
        ("title: [Draft] oven", 1, "cannot start with this sign"),
        ("text: > 5 mm", 1, "cannot start with | or >"),
        ("a: {text: wall #2}\nb: 1", 1, "hides the '}'"),
        ("a: {value: \\SI{5}{mm}}", 1, "braces needs quotes"),
        ("a: {b: 1 c: 2}", 1, "comma is missing"),
        ("a: {range: [5, 12] mm}", 1, "Put a unit inside"),
        ("a: {range: (5, 12)}", 1, "square brackets"),
        ("{\\rtf1\\ansi\na: 1\nb: 2}", 1, "rich text"),
        ("a: 1\nb: coe\x0ecient", 2, "U+000E, after 'b: coe'"),
        ('a: "\\theta"', 1, "LaTeX in single quotes"),
        ('a: "\\nu"', 1, "LaTeX in single quotes"),
        ('a: "\\dot{q}"', 1, "LaTeX in single quotes"),
        ("a: !!python/name:math.pi ''", 1, "tags"),
        ("a: 1\n---\nb: 2", 3, "second document"),
        ("a: &x [*x]", 1, "refers to nothing"),
        ("a: 1\nb: \x07", 2, "control character"),
        ("a: " + "[" * 5000, 1, "nested more than 20"),
        (ALIAS_BOMB, 5, "limit of 10000 values"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_faults_are_located_and_explained(text, line, words):
    with pytest.raises(InputError) as caught:
        read_yaml(text, "f.yaml")
    assert caught.value.where == Location("f.yaml", line)
    assert words in str(caught.value)


def test_a_large_file_a_folder_and_a_missing_file_are_refused(tmp_path):
    (tmp_path / "big.yaml").write_bytes(b"#" * (MOST_BYTES + 1))
    for path, words in (
        (tmp_path / "big.yaml", "256 KB"),
        (tmp_path, "not a file"),
        (tmp_path / "no", "path"),
    ):
        with pytest.raises(InputError, match=words):
            load_yaml(path)


def test_a_phrase_must_be_text(tmp_path):
    path = tmp_path / "words.yaml"
    path.write_text("one: first\ntwo: [a]\n", encoding="utf-8")
    with pytest.raises(InputError, match="line 2: The phrase 'two' is not text"):
        read_phrases(path)


class Pool(FileSection):
    pick: int
    among: list[str] = Field(alias="from")


class Sheet(FileSection):
    title: str
    due: date | None = None
    problems: list[str | Pool] = Field(default_factory=list)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("titel: x", "line 1: 'titel' is not a key of the file.\nDid you mean 'title'?"),
        ("due: 2027-02-05", "The key 'title' is missing from the file"),
        ("title: x\ndue: soon", "line 2: 'due' must be a date, not 'soon'"),
        (
            "title: x\nproblems:\n- a\n- {pick: 1, form: [b]}",
            "line 4: 'form' is not a key of entry 2 of 'problems'.\nDid you mean 'from'?",
        ),
        ("title: x\nproblems:\n- {pick: one, from: [b]}", "line 3: 'pick' must be a whole number"),
        ("title:", "'title' has no value"),
        ("title: x\npick: 1", "line 2: 'pick' is not a key of the file.\nIt belongs under 'problems'"),
        ("# nothing", "The file is empty"),
        ("format: 2\nnovelty: 1", "Upgrade hwgen"),
    ],
)
def test_validation_names_the_key_and_its_line(text, message):
    with pytest.raises(InputError) as caught:
        read_yaml(text, "f").validate(Sheet)
    assert message in str(caught.value)
