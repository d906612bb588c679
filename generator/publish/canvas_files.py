"""The figures and documents that go into a Canvas package with its questions."""

from collections.abc import Iterable
from dataclasses import replace
from hashlib import sha256
from html import escape

from generator.formats.render import render
from generator.markup.document import Block, Document
from generator.publish.pictures import Pictures
from generator.publish.qti import FILE_BASE
from generator.templating import Templates

# Students need the first folder during the quiz. The second can be locked until it is over.
_FIGURES, SOLUTIONS = "images", "solutions"


class Attachments:
    """`blank` gives each document the quiz's title, language and paper."""

    def __init__(self, templates: Templates, blank: Document) -> None:
        self.pictures = Pictures("png", f"{FILE_BASE}{_FIGURES}/")
        self.warnings: list[str] = []
        self._documents: dict[str, bytes] = {}
        self._templates = templates
        self._blank = blank

    @property
    def files(self) -> dict[str, bytes]:
        return {f"{_FIGURES}/{name}": data for name, data in self.pictures.files.items()} | self._documents

    def solution_link(self, blocks: Iterable[Block], paper: int) -> str:
        title = self._templates.say("publish.solutions_title", title=self._blank.title, number=paper)
        return self._link(SOLUTIONS, title, blocks, self._templates.say("publish.solution_file"))

    def question_link(self, blocks: Iterable[Block]) -> str:
        return self._link(_FIGURES, self._blank.title, blocks, self._templates.say("publish.question_file"))

    def _link(self, folder: str, title: str, blocks: Iterable[Block], label: str) -> str:
        """A paragraph that links to a tagged PDF, whose name cannot be guessed from the question."""
        document = replace(self._blank, title=title, running_head=title, blocks=tuple(blocks))
        pdf = render(document, "pdf", self._templates, stem=folder)
        path = f"{folder}/{sha256(pdf.data).hexdigest()[:20]}.pdf"
        self._documents[path] = pdf.data
        self.warnings += pdf.warnings
        return f'<p><a href="{FILE_BASE}{path}">{escape(label)}</a></p>'
