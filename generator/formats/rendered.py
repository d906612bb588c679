"""The result of rendering a document."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from hashlib import sha256


@dataclass(frozen=True)
class Rendered:
    data: bytes
    side_files: Mapping[str, bytes] = field(default_factory=dict)  # by path from the document's folder
    warnings: tuple[str, ...] = ()


def side_path(stem: str | None, name: str) -> str:
    """Where a figure goes: a path that needs no quoting in TeX or in a link. With no `stem` it is shared."""
    if stem is None:
        return f"figures/{name}"
    safe = re.sub(r"[^A-Za-z0-9_-]+", "-", stem)
    if safe != stem:
        safe += sha256(stem.encode(errors="replace")).hexdigest()[:6]
    return f"figures/{safe}-{name}"
