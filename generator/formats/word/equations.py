"""Displayed equations. LibreOffice draws no box in a formula, so an answer is a bordered paragraph."""

from generator.formats.outline import room_for
from generator.formats.word.answers import Line, boxed_apart
from generator.formats.word.text import FORMULA_SCALE, legal, paragraph, twips
from generator.markup import omml
from generator.markup.breaking import fit
from generator.markup.document import Equation
from generator.markup.parser import parse
from generator.markup.tree import QUAD, Row, Words
from generator.markup.width import width

_BOX_SLACK = 2.0  # em; Word would break a formula that proved wider than its box


def equation_paragraphs(equation: Equation, measure: float, indent: float) -> str:
    room = room_for(equation, measure) / FORMULA_SCALE
    tag = (QUAD, QUAD, Words(f"({equation.tag})")) if equation.tag else ()
    *lines, last = boxed_apart(parse(equation.latex)) or [Line(())]
    xml = "".join(_paragraph(line, (), True, room, measure, indent) for line in lines)
    return xml + _paragraph(last, tag, equation.leads_in, room, measure, indent)


def _paragraph(line: Line, tag: Row, leads_in: bool, room: float, measure: float, indent: float) -> str:
    row = fit(line.row, room - _BOX_SLACK * line.is_boxed) + tag
    margin = max(measure - FORMULA_SCALE * width(row) - _BOX_SLACK, 0) / 2 if line.is_boxed else 0
    formula = f"<m:oMathPara><m:oMath>{legal(omml.formula(row))}</m:oMath></m:oMathPara>"
    layout = (
        f'<w:ind w:left="{twips(indent + margin)}" w:right="{twips(margin)}"/>' if indent + margin else ""
    )
    return paragraph(formula, "Answer" if line.is_boxed else "Equation", leads_in=leads_in, layout=layout)
