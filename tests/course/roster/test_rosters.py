"""Synthetic rosters in the shapes that learning management systems export and that people type."""

import pytest
from openpyxl import Workbook

from generator.course.roster.read import Student, read_roster
from generator.errors import InputError

CLASS = (Student("00712", "Inés Peña-Ruiz"), Student("00098", "Kit O'Hara"), Student("31004", "Kit O'Hara"))

EXPORTS = {
    "canvas": """Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (88)
,,,,,Manual Posting
    Points Possible,,,,,10.00
"Peña-Ruiz, Inés",501,00712,ipena,A,9.00
"O'Hara, Kit",502,00098,kohara,A,
"O'Hara, Kit",503,31004,kohara2,B,7.00
"Student, Test",599,,0123456789abcdef0123456789abcdef01234567,A and B,
""",
    "canvas with split names": """LastName;FirstName;ID;SIS User ID;SIS Login ID;Section;Quiz 1 (88)
    Points Possible;;;;;;10,00
Peña-Ruiz;Inés;501;00712;ipena;A;9,00
O'Hara;Kit;502;00098;kohara;A;
O'Hara;Kit;503;31004;kohara2;B;7,00
Student;Test;599;;;A;
""",
    "moodle with colons": """"First name":Surname:"ID number":"Email address":"Assignment: One (Real)"
Inés:Peña-Ruiz:00712:i@example.edu:-
Kit:O'Hara:00098:k@example.edu:-
Kit:O'Hara:31004:k2@example.edu:-
""",
    "blackboard": """"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Availability"
"Lee_PreviewUser"\t"Sam"\t"slee_previewuser"\t""\t"Yes"
"Peña-Ruiz"\t"Inés"\t"ipena"\t"00712"\t"Yes"
"O'Hara"\t"Kit"\t"kohara"\t"00098"\t"Yes"
"O'Hara"\t"Kit"\t"kohara2"\t"31004"\t"Yes"
""",
    "brightspace": """OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator
#00712,#ipena,Peña-Ruiz,Inés,#
#00098,#kohara,O'Hara,Kit,#
#31004,#kohara2,O'Hara,Kit,#
""",
    "gradescope": """Name,SID,Email,Role
Sam Lee,,s@example.edu,Instructor
Inés Peña-Ruiz,00712,i@example.edu,Student
Kit O'Hara,00098,k@example.edu,Student
Jo Park,55555,j@example.edu,TA
Kit O'Hara,31004,k2@example.edu,Student
""",
    "two columns": "id,name\n00712,Inés Peña-Ruiz\n00098,Kit O'Hara\n31004,Kit O'Hara",
    "no header": "00712,Inés Peña-Ruiz\n00098,Kit O'Hara\n31004,Kit O'Hara\n",
    "no header, names first": "Inés Peña-Ruiz\t00712\nKit O'Hara\t00098\nKit O'Hara\t31004\n",
    "no header, under a title": "Thermal class\n00712;Inés Peña-Ruiz\n00098;Kit O'Hara\n31004;Kit O'Hara\n",
    "typed with spaces": "00712 Inés Peña-Ruiz\n00098  Kit O'Hara\n31004 Kit O'Hara\n",
    "unfamiliar header": "Opiskelija,Tunnus\nInés Peña-Ruiz,00712\nKit O'Hara,00098\nKit O'Hara,31004\n",
    "titles, blanks and a total": """Heat transfer, spring
Name:,Section 2

 STUDENT_ID , Full  Name
00712, Inés Peña-Ruiz
,
00098,Kit\xa0O'Hara

31004\u200b,Kit O'Hara
Total,3
""",
    "Excel's hints": "sep=|\nID|Name\n=\"00712\"|Inés Peña-Ruiz\n'00098|Kit O'Hara\n31004|Kit O'Hara\n",
    "decomposed accents": "id,name\n00712,Ine\u0301s Pen\u0303a-Ruiz\n00098,Kit O'Hara\n31004,Kit O'Hara",
    "whole lines in quotes": '"id,name"\n"00712,Inés Peña-Ruiz"\n"00098,Kit O\'Hara"\n"31004,Kit O\'Hara"\n',
    "comments": "# ME 340, spring\n00712,Inés Peña-Ruiz\n# late\n00098,Kit O'Hara\n31004,Kit O'Hara\n",
    "hashes before ids": "id,name\n#00712,Inés Peña-Ruiz\n#00098,Kit O'Hara\n#31004,Kit O'Hara\nTotal,3\n",
    "a cell of several lines": """id,name,address
00712,"Inés
Peña-Ruiz","Flat 2
5 High St, Leeds"
00098,Kit O'Hara,
31004,Kit O'Hara,
""",
    "a printed report": """Name:,Dr Lee,Email:,lee@example.edu
Waitlisted: 3
Student ID,Student Name,Status
Section 1
00712,Inés Peña-Ruiz,**Web Registered**
Page 1 of 2
STUDENT ID,STUDENT NAME,STATUS
Section 2
00098,Kit O'Hara,RE
31004,Kit O'Hara,Enrolled
-----,-----,-----
Total students: 3
,Class average,
3 records found
Printed on,2027-01-12
This list is covered by the university's policy on student records
*** End of report ***
""",
    "one row for each section": """id,name,section
00712,Inés Peña-Ruiz,Lecture
00098,Kit O'Hara,Lecture
00712,Inés Peña-Ruiz,Lab
31004,Kit O'Hara,Lab
""",
    "two exports joined": "id,name\n00712,Inés Peña-Ruiz\nid,name\n00098,Kit O'Hara\n31004,Kit O'Hara",
}


@pytest.mark.parametrize("shape", EXPORTS)
def test_every_shape_gives_the_same_students(read, shape):
    roster = read(EXPORTS[shape])
    assert (roster.students, roster.warnings) == (CLASS, ())


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\r\n", "\r"])
def test_encodings_and_line_ends(read, encoding, line_end):
    roster = read(EXPORTS["blackboard"].replace("\n", line_end), encoding=encoding)
    assert roster.students == CLASS
    assert bool(roster.warnings) == (encoding == "cp1252")


def test_a_workbook_keeps_the_zeros_that_excel_shows(tmp_path):
    book = Workbook()
    book.active.append(["Notes on the course"])
    sheet = book.create_sheet("Class")
    for row in (["Spring"], [], ["Name", "Student number"], [CLASS[0].name, 712], [CLASS[1].name, "00098"]):
        sheet.append(row)
    sheet.append([CLASS[2].name, 31004.0])
    sheet["B4"].number_format = "00000"
    book.save(tmp_path / "misnamed.csv")
    roster = read_roster(tmp_path / "misnamed.csv")
    assert roster.students == CLASS
    assert "worksheet 'Class'" in roster.notes[0]


def test_skipped_rows_are_counted_and_explained(read):
    count, posting, points, test_student = read(EXPORTS["canvas"]).notes[1].splitlines()
    assert count.startswith("Skipped 3 rows")
    assert posting == "  line 2: 'Manual Posting' (no name or id)"
    assert points == "  line 3: 'Points Possible, 10.00' (points or totals)"
    assert test_student.startswith("  line 7: 'Student, Test") and "Canvas's test student" in test_student
    assert "line 5: 'Jo Park, 55555, j@example.edu, TA' (role TA)" in read(EXPORTS["gradescope"]).notes[1]


def test_an_empty_id_column_gives_way_to_the_next_best(read):
    roster = read("First name,Last name,ID number,Email address\nAda,Ng,,ada@example.edu\n")
    assert roster.students == (Student("ada@example.edu", "Ada Ng"),)


@pytest.mark.parametrize(
    "name", ["Sid", "Test Student", "Total", "Mean", "Max", "Min", "Ta", "=1+1", "欧阳 修"]
)
def test_a_student_is_never_taken_for_a_header_or_a_summary(read, name):
    assert read(f"100234,{name}\n100235,Bo Yu\n").students[0] == Student("100234", name)
    assert read(f"name,id\n{name},100234\n").students == (Student("100234", name),)


def test_options_choose_columns_by_header_or_number(read):
    text = "Kod,Nimi,Suku,Koe\nx1,Ada,Ng,17\nx2,Bo,Yu,12\n"
    expected = (Student("x1", "Ada Ng"), Student("x2", "Bo Yu"))
    assert read(text, "kod", ["Nimi", "Suku"]).students == expected
    assert read(text, "1", ["2", "3"]).students == expected
    assert read(EXPORTS["canvas"], "SIS Login ID").students[0] == Student("ipena", "Inés Peña-Ruiz")


@pytest.mark.parametrize(
    ("content", "line", "words"),
    [
        ("id,name\n7,Ada\n\n8,Bo\n7,Cy\n", 5, "repeats the id 7 of row 2"),
        ("id,name\n7,Ada\n,Bo Yu\n", 3, "(Bo Yu) has no id"),
        ("Name,SID,Email\nAda,7,a@example.edu\nBo,,b@example.edu\n", 3, "--id-column"),
        ("id,name\n7,Ada\nBo Yu\n", 3, "not an id with a name"),
        ("id,name\n7,Ada\n8;Bo Yu\n", 3, "same separator"),
        ("id,name\n7,Ada\n#N/A,Bo Yu\n", 3, "(Bo Yu) has an id that is a spreadsheet's error"),
        ("\nid,name\n,Ada\n,Bo\n", 2, "no ids in 'id'"),
        ('id,name\n7,"Ada\n8,Bo\n9,Cy"\n10,Di\n', 2, "not closed until line 4"),
        ('name,id\n"Ada,7\nBo",8\n', 2, "not closed until line 3"),
        ('name,id\nAda,7\n"Bo,8', 3, "never closed"),
        ('id\n7\n"8\n9\n', 3, "never closed"),
        ('id,name,note\n6,Al,"one\ntwo, three"\n7,"Ada,\n8,Bo,\n', 4, "never closed"),
        pytest.param('id,name\n6,Al\n7,"Ada\n' + f"8,{'Bo' * 500}\n" * 140, 3, "never closed", id="long"),
        ("id,name\n1.23457E+11,Ada\n", 2, "rounded by a spreadsheet"),
        ('id,name\n7,"Ada\n8,Bo\n9,Cy\n', 2, "never closed"),
        ('id,name\n7,"Ada\n8,Bo\n9,"Cy"\n', 2, "never closed"),
        ("name,id\nAda,7\nYu, Bo,8\n", 3, "more cells than the header"),
        ("id,name\n7,Ada\n8,Дмитрий\n".encode("cp1251"), 3, "code page"),
        ("Name,SID,Student number\nAda,7,8\n", 1, "could each hold the ids"),
        ("Name,Quiz\nAda,7\nBo,8\n", 1, "1 'Name', 2 'Quiz'"),
        ("7,Ada,Ng\n8,Bo,Yu\n", 1, "--name-column"),
        ("id,name\n", None, "no students"),
        ("Name,SID,Role\nSam,1,TA\n", None, "no students"),
        ("\n \n", None, "empty"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", None, ".xlsx"),
        (b"PK\x03\x04 cut short", None, "not an Excel workbook"),
        (b"id,name\n7,In\xc3\xa9s Pe\xc3\xb1a\n8,Ren\xe9\n", 3, "has a byte that is not"),
        ("name,id\nAda,7\nMaría de los Ángeles de la Cruz y Peña\n", 3, "has no id"),
        ("<table><tr><td>id<tr><td>7\n<!-- <tr><td>8", 2, "damaged"),
        (b"%PDF-1.7", None, "is a PDF"),
        ("<!DOCTYPE html><html><body><p>Sign in</p></body></html>", None, "no table"),
    ],
)
def test_a_doubtful_roster_is_refused_with_its_row(read, content, line, words):
    with pytest.raises(InputError) as refusal:
        read(content)
    assert words in str(refusal.value)
    assert refusal.value.where.line == line


def test_a_column_that_is_not_there_lists_those_that_are(read):
    with pytest.raises(InputError, match="no column 'Matric'") as refusal:
        read(EXPORTS["two columns"], "Matric")
    assert "1 'id', 2 'name'" in refusal.value.remedy
