"""The QTI 1.2 package that Canvas imports."""

import io
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from hashlib import sha256
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from generator.publish.quiz import add, plain, xml_bytes

FILE_BASE = "%24IMS-CC-FILEBASE%24/"  # begins the address of a file in the package
_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_MANIFEST = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_CANVAS = "http://canvas.instructure.com/xsd/cccv1p0"
_SETTINGS_TYPE = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
_RESPONSE = "response1"
_FEEDBACK = "general_fb"  # Canvas flattens feedback to plain text if its name has "solution" in it
_LONGEST_TITLE = 255
_UNIX = 3


@dataclass(frozen=True)
class Question:
    title: str
    text: str  # HTML, like the feedback
    feedback: str
    answer: tuple[Decimal, Decimal] | None  # the value and its margin; None for an essay


@dataclass(frozen=True)
class Group:
    """Canvas gives each student one of its questions."""

    title: str
    points: float
    questions: Sequence[Question]


def package(title: str, groups: Sequence[Group], attachments: Mapping[str, bytes]) -> bytes:
    quiz = _identifier(title, groups)
    questions_path, settings_path = f"{quiz}/{quiz}.xml", f"{quiz}/assessment_meta.xml"
    files = {
        "imsmanifest.xml": xml_bytes(_manifest(quiz, questions_path, settings_path, sorted(attachments))),
        questions_path: xml_bytes(_assessment(quiz, title, groups)),
        settings_path: xml_bytes(_settings(quiz, title, groups)),
        **dict(sorted(attachments.items())),
    }
    buffer = io.BytesIO()
    with ZipFile(buffer, "w") as archive:
        for path, data in files.items():
            entry = ZipInfo(path)  # dated 1980, so that the bytes do not depend on the clock
            entry.create_system, entry.external_attr = _UNIX, 0o644 << 16
            archive.writestr(entry, data, ZIP_DEFLATED)
    return buffer.getvalue()


def _identifier(title: str, groups: Sequence[Group]) -> str:
    """Canvas may overwrite a quiz that has the same identifier, so it follows from the questions too."""
    digest = sha256(title.encode(errors="replace"))
    for group in groups:
        for question in group.questions:
            digest.update(question.text.encode(errors="replace"))
    return f"hwgen{digest.hexdigest()[:24]}"


def _manifest(quiz: str, questions_path: str, settings_path: str, attachments: Sequence[str]) -> Element:
    manifest = Element("manifest", identifier=f"{quiz}_manifest", xmlns=_MANIFEST)
    metadata = add(manifest, "metadata")
    add(metadata, "schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(manifest, "organizations")
    resources = add(manifest, "resources")
    questions = add(resources, "resource", identifier=quiz, type="imsqti_xmlv1p2")
    add(questions, "file", href=questions_path)
    add(questions, "dependency", identifierref=f"{quiz}_settings")
    others = [(f"{quiz}_settings", _SETTINGS_TYPE, settings_path)]
    others += [(f"{quiz}_file{place}", "webcontent", path) for place, path in enumerate(attachments)]
    for identifier, kind, path in others:
        add(add(resources, "resource", identifier=identifier, type=kind, href=path), "file", href=path)
    return manifest


def _settings(quiz: str, title: str, groups: Sequence[Group]) -> Element:
    settings = Element("quiz", identifier=quiz, xmlns=_CANVAS)
    values = {
        "title": title[:_LONGEST_TITLE],
        "quiz_type": "assignment",
        "points_possible": plain(round(sum(group.points for group in groups), 2)),
        "allowed_attempts": "1",
        "scoring_policy": "keep_highest",
        # The feedback has the worked solution, which the first to finish could pass on.
        "hide_results": "always",
        "available": "false",
    }
    for tag, value in values.items():
        add(settings, tag, value)
    return settings


def _assessment(quiz: str, title: str, groups: Sequence[Group]) -> Element:
    root = Element("questestinterop", xmlns=_QTI)
    assessment = add(root, "assessment", ident=quiz, title=title[:_LONGEST_TITLE])
    _add_metadata(add(assessment, "qtimetadata"), cc_maxattempts="1")
    whole = add(assessment, "section", ident="root_section")
    for number, group in enumerate(groups, 1):
        section = add(whole, "section", ident=f"{quiz}_g{number}", title=group.title[:_LONGEST_TITLE])
        selection = add(section, "selection_ordering/selection")
        add(selection, "selection_number", "1")
        add(selection, "selection_extension/points_per_item", plain(group.points))
        for place, question in enumerate(group.questions, 1):
            _add_item(section, f"{quiz}_g{number}_q{place}", question, group.points)
    return root


def _add_item(section: Element, ident: str, question: Question, points: float) -> None:
    item = add(section, "item", ident=ident, title=question.title[:_LONGEST_TITLE])
    kind = "numerical_question" if question.answer else "essay_question"
    _add_metadata(add(item, "itemmetadata/qtimetadata"), question_type=kind, points_possible=plain(points))
    presentation = add(item, "presentation")
    add(presentation, "material/mattext", question.text, texttype="text/html")
    box = add(add(presentation, "response_str", ident=_RESPONSE, rcardinality="Single"), "render_fib")
    add(box, "response_label", ident="answer1")
    marking = add(item, "resprocessing")
    add(marking, "outcomes/decvar", maxvalue="100", minvalue="0", varname="SCORE", vartype="Decimal")
    always = add(marking, "respcondition", **{"continue": "Yes"})
    add(always, "conditionvar/other")
    add(always, "displayfeedback", feedbacktype="Response", linkrefid=_FEEDBACK)
    if question.answer:
        box.set("fibtype", "Decimal")
        _add_answer(add(marking, "respcondition", **{"continue": "No"}), *question.answer)
    feedback = add(item, "itemfeedback", ident=_FEEDBACK)
    add(feedback, "flow_mat/material/mattext", question.feedback, texttype="text/html")


def _add_answer(condition: Element, value: Decimal, margin: Decimal) -> None:
    either = add(condition, "conditionvar/or")
    add(either, "varequal", plain(value), respident=_RESPONSE)
    between = add(either, "and")
    add(between, "vargte", plain(value - margin), respident=_RESPONSE)
    add(between, "varlte", plain(value + margin), respident=_RESPONSE)
    add(condition, "setvar", "100", action="Set", varname="SCORE")


def _add_metadata(metadata: Element, **entries: str) -> None:
    for label, entry in entries.items():
        field = add(metadata, "qtimetadatafield")
        add(field, "fieldlabel", label)
        add(field, "fieldentry", entry)
