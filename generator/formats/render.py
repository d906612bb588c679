"""A document in, a file out."""

from generator.errors import InputError
from generator.formats.names import DOCUMENT_FORMATS, ENGINES
from generator.formats.rendered import Rendered
from generator.markup.document import Document
from generator.templating import Templates


def render(
    document: Document,
    format: str,
    templates: Templates,
    *,
    stem: str,
    engine: str = "typst",
    side_files: bool = True,
) -> Rendered:
    """`stem` names the side files. Without `side_files`, md and tex describe each figure in words."""
    if engine not in ENGINES:
        raise InputError(f"There is no PDF engine called '{engine}'.", f"Use {' or '.join(ENGINES)}.")
    # Each format is imported on demand, so that a run loads only the libraries that it uses.
    match format:
        case "pdf" if engine == "typst":
            from generator.formats.typst_pdf import typst_pdf

            return typst_pdf(document, templates)
        case "pdf":
            from generator.formats.latex_pdf import latex_pdf

            return latex_pdf(document, templates)
        case "tex":
            from generator.formats.latex import latex_file

            return latex_file(document, templates, stem if side_files else None)
        case "md":
            from generator.formats.markdown import markdown_file

            return markdown_file(document, templates, stem if side_files else None)
        case "html":
            from generator.formats.html import html_file

            return html_file(document, templates)
        case "docx":
            from generator.formats.word.file import docx_file

            return docx_file(document, templates)
    raise InputError(f"There is no format called '{format}'.", f"Use one of {', '.join(DOCUMENT_FORMATS)}.")
