"""Finds the file of an image, which must lie in its problem's folder or below."""

import os
import re
import unicodedata
from pathlib import Path
from urllib.parse import unquote

from generator.errors import InputError
from generator.spelling import nearest, quoted

MOST_MEGABYTES = 25

# LaTeX lets a name go without its extension.
_EXTENSIONS = (".png", ".jpg", ".jpeg", ".pdf", ".svg", ".gif", ".webp", ".avif", ".bmp", ".tif", ".tiff")
_ADDRESS = re.compile(r"[A-Za-z][\w+.-]+:|//|www\.")
_COPY_IT = "Put a copy in the problem file's folder, and give its name alone: ![what it shows](pipe.png)."


def find_image(problem_file: Path, source: str) -> Path:
    """The path of the file from the problem's folder, spelt as it is on the disk."""
    typed = re.sub(r"\\(?=[_()])", "", source).replace("\\", "/")
    if _ADDRESS.match(typed):
        raise InputError(f"The image {quoted(source)} is a web address, and nothing is downloaded.", _COPY_IT)
    folder, found = folder_of(problem_file), Path()
    *folders, name = steps = typed.split("/")
    if ".." in steps or re.match(r"/|~/|[A-Za-z]:", typed):
        raise InputError(f"The image {quoted(source)} is not named from the problem's folder down.", _COPY_IT)
    for step in (*(step for step in folders if step not in ("", ".")), name):
        found /= _entry(folder / found, step, source)
        if not Path(os.path.realpath(folder / found)).is_relative_to(folder):
            cause = f"The image {quoted(source)} is a link that leads out of the problem's folder."
            raise InputError(cause, _COPY_IT)
    if not os.path.isfile(folder / found):  # noqa: PTH113, as Path's raises where permission is lacking
        raise InputError(f"The image {quoted(source)} is not a file.", "Give the name of an image file.")
    return found


def folder_of(problem_file: Path) -> Path:
    return problem_file.resolve().parent


def image_bytes(problem_file: Path, source: str) -> bytes:
    path = folder_of(problem_file) / find_image(problem_file, source)
    try:
        if path.stat().st_size > MOST_MEGABYTES * 1e6:
            cause = f"The image {quoted(source)} is larger than the limit of {MOST_MEGABYTES} MB."
            raise InputError(cause, "Save a smaller copy: 2,000 pixels across is plenty.")
        return path.read_bytes()
    except OSError as error:
        cause = f"The image {quoted(source)} cannot be read: {error.strerror}."
        raise InputError(cause, "Check that you can open it.") from None


def _entry(folder: Path, step: str, source: str) -> str:
    """Windows and macOS ignore case and how an accent is stored, and a course must build anywhere."""
    try:
        names = sorted(path.name for path in folder.iterdir())
    except OSError:
        names = []
    if step in names:
        return step
    for wanted in (step, unquote(step), *(step + extension for extension in _EXTENSIONS)):
        alike = [name for name in names if _folded(_in_utf8(name)) == _folded(wanted)]
        if len(alike) > 1 and wanted not in alike:
            cause = f"The image {quoted(source)} could be {' or '.join(map(quoted, alike))}."
            raise InputError(cause, "Type its name exactly.")
        if alike:
            return wanted if wanted in alike else alike[0]
    images = [name for name in names if name.lower().endswith(_EXTENSIONS)]
    same_stem = (name for name in images if _folded(Path(name).stem) == _folded(Path(step).stem))
    near = next(same_stem, None) or nearest(step, images)
    remedy = f"Did you mean '{near}'?" if near else "Put it there, or correct its name."
    raise InputError(f"There is no image {quoted(source)} in the problem file's folder.", remedy)


def _in_utf8(name: str) -> str:
    """A name on the disk, which Python does not decode in an ASCII locale."""
    return os.fsencode(name).decode(errors="replace")


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold()
