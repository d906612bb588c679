"""The headers that exports and people give to a roster's columns."""

import re
import unicodedata
from functools import lru_cache


@lru_cache(maxsize=4096)
def key(header: str) -> str:
    """What is left of a header without its case, accents, spaces and punctuation."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", header.casefold()))


def _keys(headers: str) -> frozenset[str]:
    return frozenset(map(key, headers.split(",")))


# From the best kind of id to the worst. Canvas's "ID" is its own number, so the registrar's comes first.
ID_KINDS = (
    _keys(
        "SIS User ID, SIS ID, OrgDefinedId, ID number, ID no, Student ID, Student ID number, SID,"
        "Student number, Student no, Student num, University ID, Campus ID, Banner ID, EMPLID, Roll number,"
        "Roll no, Registration number, Matriculation number, Matric no, Matrikelnummer, ID-Nummer,"
        "Matricule, Matrícula, Numéro d'identification, Número de ID, 学号"
    ),
    _keys("ID, User ID, UID"),
    _keys("Username, Login, Login ID, SIS Login ID, NetID"),
    _keys("Email, Email address, Student email, Mail, E-Mail-Adresse, Adresse de courriel"),
)
FULL_NAME = _keys(
    "Name, Names, Full name, Student, Student name, Student full name, Display name, Sortable name,"
    "Nom complet, Nombre completo, ФИО, 姓名"
)
FIRST_NAME = _keys(
    "First name, First names, First, Given name, Given names, Forename, Student first name, Vorname,"
    "Prénom, Nombre, Имя"
)
LAST_NAME = _keys(
    "Last name, Last, Surname, Family name, Student last name, Nachname, Nom, Nom de famille, Apellido,"
    "Apellidos, Фамилия"
)
ID = frozenset().union(*ID_KINDS)
NAME = FULL_NAME | FIRST_NAME | LAST_NAME
ROLE = _keys("Role, Roles")
KNOWN = ID | NAME | ROLE

SUFFIX = _keys("Suffix, Name suffix, Student suffix, Generational suffix")
PARTICLE = _keys("Particle, Name particle, Surname prefix, Last name prefix, Tussenvoegsel, Voorvoegsel")

STATUS = _keys(
    "Status, Status note, Status code, Student status, Course status, Class status, Roster status,"
    "Enrollment, Enrolment, Enrollment status, Enrolment status, Enrollment state, Enrl status,"
    "Enroll status, Registration, Registration status, Reg status, Reg stat, RSTS, Statut, Estado, Stato,"
    "Situação, Статус, 状态"
)
# Columns of yes and no.
YES_IF_ENROLLED = _keys("Active, Is active, Enrolled, Is enrolled, Registered, Available, Availability")
YES_IF_GONE = _keys("Dropped, Drop, Withdrawn, Withdrew, Suspended, Inactive, Waitlist, Waitlisted")
# Columns that have something in them only for a student who may not be taking the course.
FILLED_IF_DOUBTFUL = _keys(
    "Audit, Auditor, Auditing, Drop date, Drop dt, Date dropped, Dropped on, Withdrawal date, Withdraw date,"
    "Date withdrawn, Waitlist position, Wait list pos"
)
GRADE = _keys("Grade, Final grade, Official grade, Course grade, Letter grade")
NEVER_NAMES = _keys("Section, Sections, Group, Groups, Notes, Comments").union(
    SUFFIX, STATUS, YES_IF_ENROLLED, YES_IF_GONE, FILLED_IF_DOUBTFUL, GRADE
)

CANVAS = _keys("SIS User ID, SIS Login ID")
BRIGHTSPACE = _keys("OrgDefinedId, End-of-Line Indicator")
