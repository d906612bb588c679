"""Looking at a finished figure."""

import io
from itertools import combinations, pairwise

import typst
from pypdf import PdfReader

from generator.figures.geometry import flattened


def overlapping(drawing):
    pairs = combinations(drawing.labels, 2)
    return [(one, other) for (box, one), (second, other) in pairs if box.grown(-0.01).overlaps(second)]


def crossed(drawing):
    """Labels that a line or an outline runs through. A key stands on a white disc, which hides both."""
    paths = [path for paths in drawing._lines.values() for path in paths]
    paths += [path for _, pen, paths in drawing._areas if pen for path in paths]
    segments = [ends for path in paths for ends in pairwise(flattened(path))]
    return [
        label
        for box, label in drawing.labels
        if label.width > 2 and not (len(label.text) in (1, 2) and label.size <= 7.5)
        if any(box.grown(-1).is_crossed_by(*ends) for ends in segments)
    ]


def printed_text(figure):
    """Without white space, which a PDF does not keep reliably."""
    pdf = PdfReader(io.BytesIO(typst.compile(figure.typst.encode())))
    return "".join(pdf.pages[0].extract_text().split())
