"""What stands round the body: the title, the student's details and the page numbers."""

from generator.formats.outline import line_width
from generator.formats.word.text import paragraph, run, twips
from generator.markup.document import Document

_TAB = "<w:r><w:tab/></w:r>"
_FIRST_COLUMN = 0.58  # of the line
_GUTTER = 1.5  # em
_LONGEST_PAIRED = (42, 30)  # letters of a label and its value, in each column


def _field(name: str) -> str:
    begin, separate, end = (
        f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end")
    )
    return f"{begin}<w:r><w:instrText>{name}</w:instrText></w:r>{separate}{run('1')}{end}"


PAGE_NUMBERS = paragraph(_field("PAGE") + run(" / ") + _field("NUMPAGES"), "Footer")


def masthead(document: Document) -> str:
    """The details stand two to a line where they fit."""
    xml = paragraph(run(document.title), "Title") if document.title else ""
    details, measure = list(document.details), line_width(document)
    while details:
        pairs = zip(details, _LONGEST_PAIRED, strict=False)
        count = 2 if all(len(label + value) <= most for (label, value), most in pairs) else 1
        xml += _line(details[:count], measure)
        del details[:count]
    return xml


def _line(details: list[tuple[str, str]], measure: float) -> str:
    """A detail with no value is a line to write on."""
    middle = _FIRST_COLUMN * measure
    ends = (middle - _GUTTER, measure) if len(details) == 2 else (middle - _GUTTER,)
    stops, content = "", ""
    for (label, value), end in zip(details, ends, strict=True):
        if content:
            stops += f'<w:tab w:val="left" w:pos="{twips(middle)}"/>'
            content += _TAB
        content += run(f"{label}\N{EN SPACE}", "Label") + (run(value) if value else _TAB)
        if not value:
            stops += f'<w:tab w:val="right" w:leader="underscore" w:pos="{twips(end)}"/>'
    return paragraph(content, "Details", layout=f"<w:tabs>{stops}</w:tabs>" if stops else "")
