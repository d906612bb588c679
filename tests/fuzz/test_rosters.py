"""Whatever a roster holds, only InputError escapes, and nobody in it vanishes without a word."""

import io
import zipfile
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from generator.course.roster.read import read_roster
from generator.errors import InputError

WORDS = [
    *("id", "name", "Student", "SIS User ID", "OrgDefinedId", "First", "Last", "Email", "Role", "Status"),
    *("Suffix", "Dropped", "TA", "Total", "Mean", "Section 2", "Jr.", "Ana Vell", "Orr, Tom", "a@b.edu"),
    *("9001", "007", "#9", "1E+11", "#N/A", '="1"', "²", "é", "", "", "-", "#"),
]
TEXT = [*WORDS, *',,,,;\t|:"""\n\n\n\n\r \0\ufeff', "sep=", "// "]
HTML = [
    *WORDS,
    *("<table>", "</table>", "<tr>", "<tr>", "</tr>", "<td>", "<td>", "<td>", "</td>", "<s>", "<h1>", "<!["),
    *("<td colspan=3>", "<td rowspan=0>", "<style>", "</style>", "<!--", "&#", "<", "<meta charset=hex>"),
]
XML = [
    *(f"<Cell><Data>{word}</Data></Cell>" for word in WORDS),
    *(f'<Cell><Data ss:Type="Number">{number}</Data></Cell>' for number in ("7", "nan", "1e999", "x")),
    *(f'<Cell ss:{key}="{n}"/>' for key in ("Index", "MergeAcross", "Formula") for n in (-1, 10**12, "x")),
    *["</Row><Row>"] * 12,
]
XML_FRAME = (
    '<Workbook xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">'
    "<Worksheet><Row>{}</Row></Worksheet></Workbook>"
)


def joined(pieces):
    return st.lists(st.sampled_from(pieces), max_size=40).map("".join)


def as_text(rows, separator=","):
    return "".join(separator.join(row) + "\n" for row in rows).encode()


def as_page(rows):
    return ("<table>" + "".join("\n<tr><td>" + "<td>".join(row) for row in rows)).encode()


def as_workbook(*sheets):
    book, stream = Workbook(), io.BytesIO()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("fuzz") / "roster"

    def read(data, *columns):
        path.write_bytes(data)
        with suppress(InputError):
            roster = read_roster(path, *columns)
            ids = [student.id for student in roster.students]
            assert ids and all(ids) and len(set(ids)) == len(ids)
            return roster

    return read


GRIDS = st.lists(st.lists(st.sampled_from(WORDS), max_size=5), max_size=7)
CHOICES = st.sampled_from(["1", "2", "9", "0", "id", "name", "-", "²", "9" * 5000])


@given(
    st.one_of(
        st.binary(),
        st.builds(str.encode, joined(TEXT), st.sampled_from(["utf-8", "utf-16"])),
        GRIDS.map(as_text),
        joined(HTML).map(lambda text: f"<html>{text}".encode("cp1252")),
        joined(XML).map(lambda text: XML_FRAME.format(text).encode()),
        joined(TEXT).map(lambda text: f"MIME-Version: 1.0\nContent-Type: text/html{text}".encode()),
        st.builds(as_workbook, GRIDS, GRIDS),
    ),
    st.just(()) | st.tuples(st.none() | CHOICES, st.lists(CHOICES, max_size=2)),
)
def test_any_file_is_read_or_refused(read, data, columns):
    roster = read(data, *columns)
    assert roster is None or "student" in roster.notes[0]


@given(st.data())
def test_a_damaged_workbook_is_read_or_refused(read, data):
    whole = zipfile.ZipFile(io.BytesIO(as_workbook([("id", "name"), (9001, "Ana Vell")])))
    damaged, stream = data.draw(st.sampled_from(whole.namelist())), io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name in whole.namelist():
            content = whole.read(name)
            if name == damaged:
                place = data.draw(st.integers(0, 1000)) * len(content) // 1000
                content = content[:place] + data.draw(st.binary(max_size=3)) + content[place + 1 :]
            archive.writestr(name, content)
    roster = read(stream.getvalue())
    assert roster is None or len(roster.students) <= 2


PEOPLE = st.tuples(
    st.sampled_from(["{}"] * 8 + ["#{}", "# {}", "// {}"]),
    st.sampled_from(["Ana Vell", "Tom Orr", "Sid", "Mean", "Total", "Student", "", '"Bo', 'Yu"', "Dropped"]),
    st.sampled_from(["", "", "Enrolled", "Dropped", "Audit", "TA", "Student", '"', "Points Possible"]),
)
OTHER_ROWS = st.sampled_from(
    [[], ["Dropped"], ["Section 2"], ["Total", "3"], ["id", "name"], ["SID", "Name", "Role"], ["# note"]]
)


@given(
    st.sampled_from([None, "Status", "Role", "Notes"]),
    st.booleans(),
    st.lists(PEOPLE | OTHER_ROWS, min_size=1, max_size=8),
    st.integers(0, 8),
    st.sampled_from(["text", "page", "workbook"]),
)
def test_everyone_with_an_id_is_a_student_or_is_named(read, third, is_name_first, drawn, cut, kind):
    rows, ids = [], []
    for row in [["id", "name", third] if third else [], *drawn]:
        if isinstance(row, tuple):
            ids.append(str(70001 + len(ids)))
            row = [row[0].format(ids[-1]), *row[1 : 3 if third else 2]]
        rows.append([*row[1::-1], *row[2:]] if is_name_first else row)
    writers = {"text": as_text, "page": as_page, "workbook": lambda rows: as_workbook(rows[:cut], rows[cut:])}
    if roster := read(writers[kind](rows)):
        said = " ".join([*map(str, roster.students), *roster.notes, *roster.warnings])
        assert [each for each in ids if each not in said] == []
