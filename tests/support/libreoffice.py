"""Word files as LibreOffice prints them."""

import re
import subprocess
from dataclasses import dataclass
from html import unescape
from pathlib import Path

import numpy as np

# Signs with nothing beside them, and words and marks that mean something to LibreOffice's own parser.
AWKWARD = [
    *("= 5", "a +", "< >", "x^+ y_=", "(0, 1]", "a)", "|x", r"\{", "T|_{x=0}", r"\sum", r"\frac{}{}"),
    *(r"\left\lfloor \frac ab \right.", r"\mathrm{over} \text{left} sum", r"\%\% \# \&", r"\sum'_{}"),
    *(r'\text{a "b" \{c\}}', r"\overbrace{a + b}^{c} \overset{!}{=} \lim_{x \to 0} \cancel{y}"),
    *(r"\begin{gathered} a \\ \end{gathered}", r"\begin{matrix} \end{matrix}", r"\mathbf{a + 1} \mathbb{1}"),
]
_WORD = re.compile(r'xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>')


@dataclass(frozen=True)
class Word:
    text: str
    page: int
    left: int  # in points, like the other edges
    top: int
    right: int
    bottom: int


@dataclass(frozen=True)
class Printout:
    pdf: Path

    @property
    def pages(self):
        return _output("pdftotext", "-layout", self.pdf, "-").decode().split("\f")[:-1]

    @property
    def words(self):
        pages = _output("pdftotext", "-bbox", self.pdf, "-").decode().split("<page ")[1:]
        return [
            Word(unescape(text), number, *(round(float(edge)) for edge in edges))
            for number, page in enumerate(pages, start=1)
            for *edges, text in _WORD.findall(page)
        ]

    def ink(self, page):
        """Whether each square point of the page is marked."""
        image = _output("pdftoppm", "-gray", "-r", "72", "-f", str(page), "-l", str(page), self.pdf)
        _, size, _, pixels = image.split(b"\n", 3)
        return np.frombuffer(pixels, np.uint8).reshape(-1, int(size.split()[0])) < 200

    def is_boxed(self, word):
        """Whether there is a rule on each side of the word, with another across their tops."""
        ink = self.ink(word.page)
        rules = np.flatnonzero(ink[word.top - 2 : word.bottom + 2].all(axis=0))
        if not (len(rules) and rules[0] < word.left and word.right < rules[-1]):
            return False
        return ink[: word.top, rules[0] : rules[-1]].all(axis=1).any()


def _output(*command):
    return subprocess.run(command, capture_output=True, check=True).stdout


def printed(files, folder, need):
    """A printout for each name in `files`, from one start of LibreOffice with a profile of its own."""
    need("pdftotext")
    paths = {name: folder / f"{name}.docx" for name in files}
    for name, path in paths.items():
        path.write_bytes(files[name])
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    _output(
        need("soffice"), profile, "--headless", "--convert-to", "pdf", "--outdir", folder, *paths.values()
    )
    return {name: Printout(path.with_suffix(".pdf")) for name, path in paths.items()}
