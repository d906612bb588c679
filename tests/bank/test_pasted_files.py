"""Files as people type and paste them: read as meant, or with a warning that names the line."""

import pytest

from generator.course.assignment_file import height_of, share_of
from generator.errors import InputError
from generator.pasted import as_seen
from generator.yamlfile import read_yaml


@pytest.mark.parametrize(
    ("pasted", "seen"),
    [
        ("25\uf0b0C, 20 \uf06dm, \uf044T \uf0a3 \uf0a5, \uf073\uf0b4\uf065", "25°C, 20 µm, ΔT ≤ ∞, σ×ε"),
        ("\uf0b7\tone\n\uf0a7 two\n\uf0d8\tthree", "•\tone\n• two\n•\tthree"),
        ("\uf06c\tone\n\uf06c\ttwo", "•\tone\n•\ttwo"),
        ("\uf06c\tconductivity\n\uf071\texcess", "λ\tconductivity\nθ\texcess"),
        ("ﬁn eﬃciency, 𝑘 = ２．５", "fin efficiency, k = 2.5"),
        ("25 ºC, 25˚F, 25 ◦ C, Nº 5", "25 °C, 25°F, 25 ° C, Nº 5"),
        ("\u202a8\u200c0\u202c\u2003mm\u200e", "80 mm"),
        ("the conduc\xad\ntivity", "the\nconductivity"),
    ],
)
def test_pasted_characters_are_read_as_they_look(pasted, seen):
    assert as_seen(pasted) == seen


@pytest.mark.parametrize(
    "text",
    ["می\u200cخواهم", "क्\u200dष", "קיר \u200e25 °C", "温度，厚度（mm）", "−5\xa0°C – q″", "👩\u200d🔬"],
)
def test_characters_that_are_meant_stay(text):
    file = read_yaml(f"title: {text}", "f")
    assert (file.data, file.warnings) == ({"title": text}, [])


def test_a_seed_and_file_names_keep_their_characters():
    data = read_yaml("seed: \xa0ﬁrst,\xa0２\u200b\u200e\nproblems: [ﬁn.yaml, {problem: ２}]", "f").data
    assert data == {"seed": "\xa0ﬁrst, ２\u200e", "problems": ["ﬁn.yaml", {"problem": "２"}]}


@pytest.mark.parametrize(
    "text",
    [
        "a:\t\n-\tb:\t2\tW\t# note\n\t\n  c:\t[1,\t2]",
        "a:\n- b:2 W\n  c:[1, 2]",
        "a: [{b:2 W,c:[1, 2]}]",
        "a: [{b:\t2 W,\n  \tc:\t[1,\xa02]}]",
        "a：\n\u3000\u3000- b：2 W\n\u2003\u2003\u2003\u2003c:\u2009[1, 2]",
        "\u200ea\u200e:\n  – b: 2 W\n    c: [1, 2]",
        "a:\n•\t{b: 2 W, c: [1, 2]}",
    ],
)
def test_spacing_does_not_matter(text):
    assert read_yaml(text, "f").data == {"a": [{"b": "2 W", "c": ["1", "2"]}]}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a: |\n  •\tone\n  Note:two\n  – b: c", "•\tone\nNote:two\n– b: c"),
        ("a: |\n  \u3000壁\n  厚", " 壁\n厚"),
        ("a: one\n  Note:two", "one Note:two"),
        ("statement:\n  Note:two", "Note:two"),
        ("a: ['b:c,\td:e']", ["b:c,\td:e"]),
        ("tags:\n- week:3\n- week:4", ["week:3", "week:4"]),
        ("tags: [a, week:3]", ["a", "week:3"]),
        ("a:\n- C:\\wall.yaml", ["C:\\wall.yaml"]),
        ("a: [{text: 'about 1,200 W', b: c}]", [{"text": "about 1,200 W", "b": "c"}]),
    ],
)
def test_text_keeps_its_spacing(text, value):
    assert list(read_yaml(text, "f").data.values()) == [value]


@pytest.mark.parametrize(
    "items",
    [
        "1,2, 1,4, 1,7",
        "1,2,1,4",
        "1,2, 3,4",
        "0,5, 2",
        "0,04,0,05",
        "1,2 mm, 1,4 mm",
        "1,2; 3,4",
        "1,2 3,4",
        "1,5e5, 2,5e5",
    ],
)
def test_decimal_commas_in_a_list_are_refused(items):
    with pytest.raises(InputError, match=r"line 2: The comma in '[01],\d+' is ambiguous"):
        read_yaml(f"a: 1\nb: {{choices: [{items}]}}", "f")


@pytest.mark.parametrize(
    "items",
    ["1,2,3", "1,5", "1,2,3,4", "100,200,300", "20,10,40,30", "1.5,2.5, 3", "1,2,3,\n 4,5", "1, 2, 1"],
)
def test_plain_lists_need_no_spaces(items):
    file = read_yaml(f"a: [{items}]", "f")
    assert (file.data["a"], file.warnings) == ([item.strip() for item in items.split(",")], [])


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("text: Find the flux in wall #2 of the oven.", "'#2 of the oven.' is read as a comment"),
        ("text: Find the # of fins.", "'# of fins.'"),
        ("title: Problem # 3", "'# 3'"),
        ("title: #3, oven", "'#3, oven'"),
        ("seed: hw #2", "'#2'"),
        ("latex: 'q''_x'", "q'' is read as q'"),
        ("text: 'Find $\\dot{q}''$.'", "with one prime"),
        ("text: 'A 2'' pipe'", "with one prime"),
        ("title: &c and more", "anchor"),
        ('text: "$5\\ m$"', "loses its backslash"),
        ('text: "$\\Nu$"', "loses its backslash"),
        ("text: a \ue123 b", "U+E123"),
        ("text: 25 \ufffdC", "U+FFFD"),
        ("text: 25 Â°C", "wrong encoding"),
        ("a: \xad5 °C", "minus sign"),
        ("a: [5,10, 15]", "'5,10' is read as two numbers"),
        ("a: [1,5,2,7]", "'1,5' is read as two numbers"),
    ],
)
def test_what_yaml_may_have_changed_gets_a_warning(line, words):
    (warning,) = read_yaml(f"first: 1\n{line}\nlast: 1", "f").warnings
    assert warning.startswith("f, line 2: ")
    assert words in warning


@pytest.mark.parametrize(
    "line",
    [
        "text: Find the flux. # 2019 exam",
        "text: Find the flux # 3 points",
        "title: Oven #todo",
        "title: Oven  # 3rd try",
        "L: 8 mm #2nd try",
        "text: 'Wall #2'",
        "text: |\n  Wall #2, q''",
        "text: 'Fourier''s law, the students'' ''k'' and k''s unit'",
        "latex: 'q''''_x'",
        "latex: \"q''_x \\\\Nu\"",
        "text: &same Find it\nb: *same",
    ],
)
def test_real_comments_and_quotes_get_no_warning(line):
    assert read_yaml(line, "f").warnings == []


def test_an_assignment_reads_amounts_as_a_problem_does():
    assert [height_of(text) for text in ("2-in", "2″", "2 inches", "0")] == [144, 144, 144, 0]
    assert [share_of(text) for text in ("±2%", r"2\%", "2 percent")] == [0.02] * 3
    with pytest.raises(ValueError, match="comma"):
        share_of("2,5%")
