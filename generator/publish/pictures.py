"""Collects the picture files of the figures that a writer links to."""

from hashlib import sha256
from typing import Literal

from generator.formats.images import figure_image
from generator.markup.document import Figure


class Pictures:
    """Call it with a figure for that figure's address, which is `prefix` and the name of its file.

    An author's image has `shared_prefix` instead, if that is given, and is then kept apart in `shared_files`.
    """

    def __init__(self, kind: Literal["svg", "png"], prefix: str, shared_prefix: str | None = None) -> None:
        self.files: dict[str, bytes] = {}
        self.shared_files = self.files if shared_prefix is None else {}
        self._shared_prefix = shared_prefix or prefix
        self._kind: Literal["svg", "png"] = kind
        self._prefix = prefix

    def __call__(self, figure: Figure) -> str:
        if picture := figure.picture:
            self.shared_files[picture.file_name] = picture.data
            return self._shared_prefix + picture.file_name
        # Named by content, so that variants share a figure only where it is the same.
        name = f"{figure.name}-{sha256(figure.typst.encode()).hexdigest()[:12]}.{self._kind}"
        if name not in self.files:
            self.files[name] = figure_image(figure, self._kind)
        return self._prefix + name
