"""Nobody is left out or let in without being named, with their line."""

import pytest

OUT, DOUBTED = "gets no sheet", "gets a sheet, although"


def ids(roster):
    return [student.id for student in roster.students]


def assert_fate(roster, fate, line=3):
    """Of Tom, beside Ana, of whom there is nothing to say."""
    assert ids(roster) == (["9001"] if fate == OUT else ["9001", "9002"])
    assert len(roster.warnings) == (fate is not None)
    for warning in roster.warnings:
        assert f"line {line}:" in warning and "Tom Orr" in warning and fate in warning


@pytest.mark.parametrize(
    ("header", "usual", "value", "fate"),
    [
        *(
            ("Status", "Enrolled", value, OUT)
            for value in (
                *("Dropped", "DROP", "**Web Dropped**", "Drop/Delete", "Withdrawn", "Withdrew 9/12", "W"),
                *("Wait-listed", "Wait List", "Waiting", "WL", "DD", "inactive", "Suspended", "Not enrolled"),
                *("Cancelled", "Abgemeldet", "Désinscrite"),
            )
        ),
        *(
            ("Enrollment Status", "Active", value, DOUBTED)
            for value in ("Audit", "AU", "Drop pending", "Dropped, reinstated", "Incomplete", "X7")
        ),
        *(("Reg. Status", "RE", value, None) for value in ("", "RW", "Enrolled from Wait List", "Senior")),
        ("Status Note", "", "Withdrawn", OUT),
        ("Suspended", "", "Yes", OUT),
        ("Dropped?", "no", "x", OUT),
        ("Dropped", "0", "2027-02-01", DOUBTED),
        ("Availability", "Yes", "No", OUT),
        ("Enrolled", "2027-01-04", "FALSE", OUT),
        ("Drop Date", "", "2/1/27", DOUBTED),
        ("Grade Basis", "Graded", "Audit", DOUBTED),
        ("Final Grade", "A", "W", DOUBTED),
        ("Notes", "sits in front", "dropped in week 2", DOUBTED),
        ("Payment status", "Paid", "Cancelled", None),
        ("State", "OH", "DC", None),
        ("Role", "StudentEnrollment", "Auditor", DOUBTED),
        ("Role", "Teilnehmer/in", "Student, TA", DOUBTED),
    ],
)
def test_what_a_column_says_of_a_student(read, header, usual, value, fate):
    assert_fate(read(f'id,name,{header}\n9001,Ana Vell,{usual}\n9002,Tom Orr,"{value}"\n'), fate)


@pytest.mark.parametrize("role", ["TA", "Non-editing teacher", "Student Assistant", "Course Builder"])
def test_staff_are_named_in_a_note(read, role):
    roster = read(f"id,name,role\n9001,Ana Vell,Student\n9002,Tom Orr,{role}\n")
    assert (ids(roster), roster.warnings) == (["9001"], ())
    assert "line 3: '9002, Tom Orr" in roster.notes[1]


@pytest.mark.parametrize(
    "row",
    [
        *("# 9002,Tom Orr", "#9002,Tom Orr", "// 9002,Tom Orr", "% 9002,Tom Orr", "# 9002 Tom Orr"),
        *("9002,Tom Orr (dropped)", "9002,Tom Orr - withdrawn"),
    ],
)
def test_a_row_marked_by_hand_is_left_out(read, row):
    assert_fate(read(f"id,name\n9001,Ana Vell\n{row}\n"), OUT)


@pytest.mark.parametrize("mark", ["#", "# "])
def test_a_comment_among_brightspace_ids(read, mark):
    assert_fate(read(f"OrgDefinedId,Name\n#9001,Ana Vell\n{mark}#9002,Tom Orr\n"), OUT)


def test_a_status_is_not_taken_for_a_name(read):
    (student,) = read("id,status\n9001,Enrolled\n9002,Dropped\n").students
    assert (student.id, student.name) == ("9001", "")


def test_a_dropped_row_needs_no_id(read):
    assert_fate(read("id,name,status\n9001,Ana Vell,\n,Tom Orr,Dropped\n"), OUT)


def test_a_student_who_changed_section_stays(read):
    text = "id,name,status\n9001,Ana Vell,\n9002,Tom Orr,Dropped\n9002,Tom Orr,Enrolled\n"
    assert_fate(read(text), DOUBTED)


def test_a_long_list_of_leavers_names_every_one(read):
    rows = "".join(f"{9000 + line},Tom Orr,Dropped\n" for line in range(3, 40))
    (warning,) = read(f"id,name,status\n9001,Ana Vell,\n{rows}").warnings
    assert warning.splitlines()[1:] == [f"  line {line}: {9000 + line} (Tom Orr)" for line in range(3, 40)]


@pytest.mark.parametrize(
    ("text", "fate", "line"),
    [
        ("id,name,,id,name\n9001,Ana Vell,,9002,Tom Orr\n", DOUBTED, 2),
        ("No,Name,ID,No,Name,ID\n1,Ana Vell,9001,2,Tom Orr,9002\n", DOUBTED, 2),
        ("SID,Name,,Student number,Student\n9001,Ana Vell,,9002,Tom Orr\n", DOUBTED, 2),
        ("Enrolled,,,Dropped\nid,name,,id,name\n9001,Ana Vell,,9002,Tom Orr\n", OUT, 3),
        ("id,name\n9001,Ana Vell\n\nName,Student ID\nTom Orr,9002\n", DOUBTED, 5),
        ("id,name\n9001,Ana Vell\nWaitlist (1)\nid,name\n9002,Tom Orr\n", OUT, 5),
        ("id,name\n9001,Ana Vell\nWaitlist\nName,SID,Email\nTom Orr,9002,t@example.edu\n", OUT, 5),
        ("id,name\nDropped:\n9002,Tom Orr\nSection B\n9001,Ana Vell\n", OUT, 3),
        ("Dropped\nid,name\n9002,Tom Orr\nEnrolled\nid,name\n9001,Ana Vell\n", OUT, 3),
        ("id,name,id 2,name 2\n9001,Ana Vell,9002,Tom Orr\n", DOUBTED, 2),
        ("id,name\n9001,Ana Vell\nThese students may have dropped the course\n9002,Tom Orr\n", DOUBTED, 4),
        ("|id|name|\n|9001|Ana Vell|\n|#9002|Tom Orr|\n", OUT, 3),
        ("name,id\nAna Vell,9001\nTom Orr,# 9002\n", OUT, 3),
        ("id,name,\n9001,Ana Vell,\n9002,Tom Orr,dropped\n", DOUBTED, 3),
        ("id,name,,\n9001,Ana Vell,9002,Tom Orr\n", OUT, 2),
        ("9002,Tom Orr\nSpring\nid,name\n9001,Ana Vell\n", OUT, 1),
        ('id,name,lab\n9001,Ana Vell,"\n9002,Tom Orr,"\n', OUT, 3),
    ],
)
def test_tables_beside_and_under_one_another(read, text, fate, line):
    assert_fate(read(text), fate, line)


@pytest.mark.parametrize(
    "text",
    ["name,id\nAna,9001\nTom,9002\n", "Ana,9001\nname,id\nTom,9002\n", "Ana,9001\nTom,9002\nname,id\n"],
)
def test_a_header_that_was_sorted_in_with_the_students(read, text):
    assert ids(read(text)) == ["9001", "9002"]


def test_a_first_row_that_may_be_either_header_or_student_is_named(read):
    assert "line 1: 'avell, Ana Vell' (the header)" in read("avell,Ana Vell\nto2,Tom Orr\n").notes[1]
    assert "line 1: 'Tunnus, Nimi' gets a sheet" in read("Tunnus,Nimi\navell,Ana Vell\n").warnings[0]


def test_a_gap_in_one_table_does_not_change_its_ids(read):
    assert ids(read("Name,ID,,Last,First,Email\nAna Vell,9001,,Vell,Ana,a@example.edu\n")) == ["9001"]


@pytest.mark.parametrize(("row", "reason"), [("9002", "has no name"), ("9002,Orr, Jr.,Tom", "like a suffix")])
def test_a_doubtful_name(read, row, reason):
    (warning,) = read(f"id,last,first,note\n9001,Vell,Ana\n{row}\n").warnings
    assert "line 3: 9002" in warning and reason in warning


def test_a_commented_student_called_sid_is_not_a_header(read):
    assert ids(read("# 9002,Sid\n9001,Ana Vell\n")) == ["9001"]


def test_sid_the_student_is_not_a_header(read):
    assert ids(read("90001,Ana,Student\n90002,Sid,Student\n", "1", ["2"])) == ["90001", "90002"]


def test_usernames_are_not_headings(read):
    assert ids(read("username\nta\nmax\nreader\nlab2\n")) == ["ta", "max", "reader", "lab2"]


@pytest.mark.parametrize(
    ("usual", "odd", "words"),
    [
        ("004120", "7731", "leading zeros"),
        ("104120", "41207", "leading zeros"),
        ("900", "9003.0", "like an amount"),
        ("900", "3-Mar", "a date"),
        ("123456789012345", "1234567890123450", "15 digits"),
        ("900", "TBD", "unlike the others"),
        ("900", "*9003", "unlike the others"),
    ],
)
def test_a_damaged_id_is_kept_as_it_is_and_doubted(read, usual, odd, words):
    roster = read(f"id,name\n{usual}1,Ana Vell\n{usual}2,Bo Yu\n{odd},Tom Orr\n")
    assert ids(roster)[2] == odd
    (warning,) = roster.warnings
    assert f"line 4: {odd} (Tom Orr)" in warning and words in warning


def test_one_student_under_two_spellings_of_an_id(read):
    assert "line 2 has nearly the same id" in read("id,name\nab12,Tom Orr\nAB12,Tom Orr\n").warnings[0]


def test_the_build_passes_the_warning_on_and_keeps_the_issued_sheet(course):
    course.build()
    course.write("roster.csv", "id,name,status\n007,Ada Ng,\n008,Bo Yu,Dropped\n009,Cy Li,\n")
    report = course.build()
    assert report.students == ("007", "009")
    assert any("line 3: 008 (Bo Yu) gets no sheet" in warning for warning in report.warnings)
    assert "sheets/008.md" in course.files()
