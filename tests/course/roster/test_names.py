import pytest


@pytest.mark.parametrize(
    ("listed", "printed"),
    [
        ("Orr, Tom, Jr.", "Tom Orr, Jr."),
        ("Orr, Jr., Tom", "Tom Orr, Jr."),
        ("Orr Jr., Tom", "Tom Orr Jr."),
        ("Orr, Tom Jr.", "Tom Orr Jr."),
        ("Orr, III, Tom Lee", "Tom Lee Orr, III"),
        ("Orr,Tom Lee IV", "Tom Lee Orr IV"),
        ("Orr, V, Tom", "Tom Orr, V"),
        ("Orr, Jr., Tom, PhD", "Tom Orr, Jr., PhD"),
        ("Tom Orr, Jr.", "Tom Orr, Jr."),
        ("Orr, Tom V", "Tom V Orr"),
        ("Tran, Vi", "Vi Tran"),
        ("Rahman, Md", "Md Rahman"),
        ("van der Berg, Jan", "Jan van der Berg"),
        ("Berg, Jan van der", "Jan van der Berg"),
        ("de la Cruz Peña, María José", "María José de la Cruz Peña"),
        ("Sukarno", "Sukarno"),
    ],
)
def test_canvas_names_are_turned_round_and_others_kept(read, listed, printed):
    assert read(f'Student,ID,SIS User ID\n"{listed}",1,9001\n').students[0].name == printed
    assert read(f'name,id\n"{listed}",9001\n').students[0].name == listed


@pytest.mark.parametrize(
    ("header", "cells", "printed"),
    [
        ("Last,First,Suffix", "Orr,Tom,Jr.", "Tom Orr Jr."),
        ("Last,First,Suffix", "Orr Jr.,Tom,Jr", "Tom Orr Jr."),
        ("Last,First,Suffix", "Orr,Tom,", "Tom Orr"),
        ("Last,First", 'Orr,"Tom, Jr."', "Tom Orr, Jr."),
        ("Last,First", '"Orr, III",Tom', "Tom Orr, III"),
        ("Name,Name Suffix", "Tom Orr,III", "Tom Orr III"),
        ("First name,Tussenvoegsel,Surname", "Jan,van der,Berg", "Jan van der Berg"),
    ],
)
def test_a_name_in_several_columns(read, header, cells, printed):
    assert read(f"id,{header}\n9001,{cells}\n").students[0].name == printed
