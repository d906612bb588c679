"""One page of a course site, in a site generator's own Markdown."""

import html
import json
import re
from collections.abc import Iterable, Sequence
from posixpath import dirname, join

from generator.formats.markdown import MATH_STYLES, MarkdownWriter, escape_text
from generator.markup.document import Block, Heading, Paragraph, Styled
from generator.publish.flavors import Flavor
from generator.publish.pictures import Pictures
from generator.templating import Templates

_LONE_IMAGE = re.compile(r"^!\[.*\)$", re.MULTILINE)
_MATH_FENCE = re.compile(r"```math\n(.*?)\n *```", re.DOTALL)


class Page:
    """`stem` is None for the index."""

    def __init__(self, stem: str | None, title: str, flavor: Flavor, templates: Templates) -> None:
        self._path = flavor.index if stem is None else flavor.page.format(stem=stem)
        self._title = title
        self._flavor = flavor
        self._templates = templates
        self._pictures = Pictures("svg", "figures/", "../figures/" if dirname(self._path) else "figures/")
        self._writer = MarkdownWriter(MATH_STYLES[flavor.name], self._pictures, heading_offset=1)
        self._pieces: list[str] = []

    def link(self, text: str, stem: str | None) -> str:
        target = self._flavor.index_link if stem is None else self._flavor.link.format(stem=stem)
        if dirname(self._path):
            target = "../" + target.removeprefix("./")
        return f"[{escape_text(text)}]({target})"

    def add_markdown(self, markdown: str) -> None:
        self._pieces.append(markdown)

    def add(self, blocks: Iterable[Block]) -> None:
        self.add_markdown(self._written(blocks))

    def add_folded(self, summary: str, blocks: Iterable[Block]) -> None:
        opening, closing = self._flavor.fold
        body = self._written(blocks if self._flavor.folds_headings else map(_without_heading, blocks))
        if self._flavor.name == "github":
            # GitHub is reported to show a math fence inside <details> as code, but to render inline math.
            body = _MATH_FENCE.sub(lambda fence: rf"$`\displaystyle {' '.join(fence[1].split())}`$", body)
        self._pieces += [opening.replace("{summary}", html.escape(summary)), body, closing]

    def files(self, details: Sequence[tuple[str, str]] = ()) -> dict[str, bytes]:
        """The page and its figures, by path from the site's folder."""
        flavor = self._flavor
        title = json.dumps(spelt_title(self._title, flavor), ensure_ascii=False)
        text = self._templates.render(
            "site/page.md",
            front_matter={"title": title, **flavor.front_matter} if flavor.title_as else {},
            heading="" if flavor.prints_title else escape_text(self._title),
            details=[(escape_text(label), escape_text(value)) for label, value in details if value],
            body="\n\n".join(self._pieces),
        )
        path = flavor.folder + self._path
        figures = {join(dirname(path), "figures", name): data for name, data in self._pictures.files.items()}
        shared = {
            f"{flavor.folder}figures/{name}": data for name, data in self._pictures.shared_files.items()
        }
        return {path: text.encode(), **figures, **shared}

    def _written(self, blocks: Iterable[Block]) -> str:
        markdown = self._writer.blocks(blocks)
        # Pandoc prints the alt text of an image that stands alone as a caption; a hard space prevents that.
        return _LONE_IMAGE.sub(r"\g<0>\\ ", markdown) if self._flavor.name == "quarto" else markdown


def spelt_title(title: str, flavor: Flavor) -> str:
    """A title that the site's generator prints as typed, whatever it takes titles to be written in."""
    line = "".join(filter(str.isprintable, " ".join(title.split())))
    if flavor.title_as == "html":
        return html.escape(line)
    return escape_text(line) if flavor.title_as == "markdown" else line


def _without_heading(block: Block) -> Block:
    return Paragraph((Styled("strong", block.content),)) if isinstance(block, Heading) else block
