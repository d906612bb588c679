"""Workbooks, and the web pages and XML that are handed out as workbooks."""

import io
import zipfile

import pytest
from openpyxl import Workbook
from openpyxl.styles import Font

from generator.course.roster.read import Student
from generator.errors import InputError

HEADER, ANA, TOM = ("id", "name"), ("9001", "Ana Vell"), ("9002", "Tom Orr")
BOTH = (Student(*ANA), Student(*TOM))


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    "rows",
    [[HEADER, TOM], [TOM], [("Student", "Student ID"), ("Tom Orr", 9002)], [HEADER, TOM, TOM]],
)
def test_a_second_section_joins_the_class(read, rows):
    roster = read(saved(workbook(A=[HEADER, ANA], B=rows)))
    assert roster.students == BOTH
    (warning,) = roster.warnings
    assert "worksheet 'B', line" in warning and "9002 (Tom Orr) gets a sheet" in warning


@pytest.mark.parametrize(
    "rows",
    [
        [("Name", "ID", "Quiz"), ("Orr, Tom", 9002, 7), ("VELL, ANA", 9001, 8)],
        [("Name", "Email"), ("Ana Vell", "a@example.edu"), ("Tom Orr", "t@example.edu")],
        [("Name", "Team"), ("Ana Vell", "Red"), ("Tom Orr", "Blue")],
        [("Week", "Topic"), (1, "Plane walls"), (2, "Fins")],
        [("Remember the calculators",)],
        [],
    ],
)
def test_copies_and_notes_add_nobody_and_raise_no_alarm(read, rows):
    roster = read(saved(workbook(Class=[HEADER, ANA, TOM], Other=rows)))
    assert (roster.students, roster.warnings) == (BOTH, ())


@pytest.mark.parametrize(
    ("title", "rows", "reason"),
    [
        ("Dropped", [HEADER, TOM], "listed under 'Dropped'"),
        ("TAs", [("SID", "Name", "Email"), TOM], "listed under 'TAs'"),
        ("B", [("Name", "Team"), ("Tom Orr", "Red")], "not in a table"),
        ("B", [HEADER, ANA, (None, "Tom Orr")], "has no id"),
        ("B", [HEADER, ("9001", "Tom Orr")], "also that of Ana Vell"),
        ("B", [("Email", "Name"), ("t@example.edu", "Tom Orr")], "another kind"),
        ("B", [("# 9002", "Tom Orr")], "not in a table"),
        ("Notes", [("To do",), ("9002 Tom Orr joins late",)], "not in a table"),
    ],
)
def test_someone_on_another_worksheet_who_cannot_join_is_named(read, title, rows, reason):
    roster = read(saved(workbook(**{title: rows, "Class": [("id", "first", "last"), (9001, "Ana", "Vell")]})))
    assert roster.students == BOTH[:1]
    (warning,) = roster.warnings
    assert f"'{title}', line {len(rows)}:" in warning and "Tom Orr" in warning and reason in warning


def test_someone_beside_the_table_is_named(read):
    roster = read(saved(workbook(Class=[HEADER, (*ANA, None, *TOM)])))
    assert "line 2: '9002, Tom Orr' gets no sheet" in roster.warnings[0]


def test_a_copy_does_not_bring_back_a_dropped_student(read):
    rows = [(*HEADER, "status"), ANA, (*TOM, "Dropped")]
    assert read(saved(workbook(Class=rows, Marks=[HEADER, ANA, TOM]))).students == BOTH[:1]


def test_a_hidden_worksheet_is_left_out(read):
    book = workbook(Class=[HEADER, ANA], Old=[HEADER, ANA, TOM])
    book["Old"].sheet_state = "hidden"
    roster = read(saved(book))
    assert roster.students == BOTH[:1]
    (warning,) = roster.warnings
    assert "line 3: 9002 (Tom Orr) gets no sheet, because the worksheet is hidden" in warning


def test_a_hidden_row_stays(read):
    book = workbook(Class=[HEADER, ANA, TOM])
    book["Class"].row_dimensions[3].hidden = True
    roster = read(saved(book))
    assert roster.students == BOTH
    assert "line 3: 9002 (Tom Orr) gets a sheet, although the row is hidden" in roster.warnings[0]


@pytest.mark.parametrize(("cell", "count"), [("A3", 1), ("B3", 1), ("C3", 2)])
def test_a_line_through_an_id_or_name_leaves_the_student_out(read, cell, count):
    book = workbook(Class=[(*HEADER, "Quiz"), ANA, (*TOM, 7)])
    book["Class"][cell].font = Font(strike=True)
    roster = read(saved(book))
    assert roster.students == BOTH[:count]
    assert ("line 3: 9002 (Tom Orr) gets no sheet" in "".join(roster.warnings)) == (count == 1)


def test_a_row_of_formulas_without_results_is_not_taken_for_blank(read):
    with pytest.raises(InputError, match="line 3: Row 3 has a formula for its id"):
        read(saved(workbook(Class=[HEADER, ANA, ("=A2+1", "=B2")])))


@pytest.mark.parametrize(("member", "kind"), [("content.xml", "OpenDocument"), ("class.csv", "zip archive")])
def test_other_archives_are_called_what_they_are(read, member, kind):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(member, "")
    with pytest.raises(InputError, match=kind):
        read(stream.getvalue())


PAGES = {
    "plain": "<table><tr><th>ID</th><th>Name</th></tr><tr><td>0091</td><td>Inés O'Hara</td></tr></table>",
    "no end tags": "<HTML><TABLE><TR><TD>ID<TD>Name<TR><TD>0091<TD><a>In&eacute;s</a><br>O&#39;Hara&nbsp;",
    "nested, with the header apart": """<html><h1>ME 340</h1><script>x = "<td>"</script><table><tr><td>
<table><tr><th>ID<th>Name</table><table><tr><td>0091<td>Inés O'Hara</table></td></tr></table>""",
    "spans": """<table><tr><th rowspan=2>Lab A<th colspan="2">ID<th>Name
<tr><td>0091<td><td>Inés O'Hara</table>""",
    "wrapped as mail": """MIME-Version: 1.0
Content-Type: multipart/related; boundary="part"

--part
Content-Type: text/html
Content-Transfer-Encoding: quoted-printable

<html><table><tr><td>ID<td>Name<tr><td>0091<td>In=C3=A9s O'H=
ara</table></html>
--part--
""",
}


@pytest.mark.parametrize("page", PAGES)
def test_a_web_page(read, page):
    roster = read(PAGES[page])
    assert (roster.students, roster.warnings) == ((Student("0091", "Inés O'Hara"),), ())


def test_a_web_page_may_name_its_code_page(read):
    page = '<meta charset="windows-1251"><table><tr><td>ID<td>Name<tr><td>7<td>Дмитрий</table>'
    assert read(page, encoding="cp1251").students == (Student("7", "Дмитрий"),)


@pytest.mark.parametrize(
    "row",
    [
        "<tr><td>9002<td><s>Tom Orr</s>",
        '<tr style="text-decoration: line-through"><td>9002<td>Tom Orr',
        "<tr><td class=xl65>9002<td>Tom Orr",
    ],
)
def test_a_struck_row_of_a_web_page(read, row):
    style = "<style>.xl65 {text-decoration:line-through}</style>"
    roster = read(f"{style}<table><tr><td>ID<td>Name\n{row}\n<tr><td>9001<td>Ana <del>Lee</del></table>")
    assert [student.id for student in roster.students] == ["9001"]
    assert "line 2: 9002 (Tom Orr) gets no sheet" in roster.warnings[0]


XML = """<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
 xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="zeros"><NumberFormat ss:Format="0000"/></Style>
<Style ss:ID="gone"><Font ss:StrikeThrough="1"/></Style></Styles>
<Worksheet ss:Name="Class"><Table>
<Row><Cell ss:MergeAcross="1"><Data>ID</Data></Cell><Cell><Data>Name</Data></Cell></Row>
<Row><Cell ss:StyleID="zeros"><Data ss:Type="Number">91</Data></Cell>
<Cell ss:Index="3"><Data ss:Type="String">Ana Vell</Data></Cell></Row>
<Row ss:Index="7" ss:StyleID="gone"><Cell><Data>9002</Data></Cell><Cell/><Cell><Data>Tom Orr</Data></Cell>
</Row></Table></Worksheet></Workbook>
"""


def test_an_xml_workbook(read):
    roster = read(XML)
    assert roster.students == (Student("0091", "Ana Vell"),)
    assert "worksheet 'Class', line 7: 9002 (Tom Orr) gets no sheet" in roster.warnings[0]


def test_a_damaged_xml_workbook_is_refused_with_its_line(read):
    with pytest.raises(InputError, match="line 9: The XML workbook is damaged"):
        read(XML.replace("Ana Vell", "Ana & Vell"))
