"""New problem and assignment files for an author to edit."""

import json
import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from generator.bank.image_files import find_image, folder_of
from generator.bank.misprints import texts_in
from generator.errors import InputError, Location
from generator.markup.markdown import links_in
from generator.resources import TEMPLATES
from generator.templating import Templates
from generator.yamlfile import load_yaml


def start_problem(name: str, source: Path | None) -> Path:
    """A copy takes its images with it."""
    path, source = _yaml_path(name), source or TEMPLATES / "starter" / "problem.yaml"
    images = {path.parent / image: (folder_of(source) / image).read_bytes() for image in _images_of(source)}
    for copy, data in images.items():
        if os.path.lexists(copy) and not (copy.is_file() and copy.read_bytes() == data):
            cause = "The problem has an image of this name, and this is another file."
            raise InputError(cause, "Rename it, or start the problem in another folder.", Location(str(copy)))
    _create(path, source.read_bytes())
    for copy, data in images.items():
        if not copy.exists():
            _create(copy, data)
    return path


def start_assignment(name: str, templates: Templates) -> Path:
    path = _yaml_path(name)
    seed = json.dumps(path.stem, ensure_ascii=False)  # a JSON string is a quoted YAML string
    return _create(path, templates.render("starter/assignment.yaml", seed=seed).encode())


def _images_of(problem: Path) -> Iterator[Path]:
    """From its folder. A problem that has faults may be copied too, so it is not loaded."""
    with suppress(InputError):
        for link in (link for _, text in texts_in(load_yaml(problem).data) for link in links_in(text)):
            with suppress(InputError):
                yield find_image(problem, link.source)


def _yaml_path(name: str) -> Path:
    if not name.strip(" .") or name.endswith(("/", "\\")):
        raise InputError(f"'{name}' is not the name of a file.", "Give one such as heated-panel.")
    return Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")


def _create(path: Path, data: bytes) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("xb") as file:
            file.write(data)
    except FileExistsError:
        raise InputError("The file exists already.", "Choose another name.", Location(str(path))) from None
    return path
