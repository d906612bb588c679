"""Reads each image of a problem's texts, once for the whole class."""

from functools import partial
from pathlib import Path

from generator.bank.image_files import image_bytes
from generator.bank.scope import Scope
from generator.errors import InputError, Location
from generator.markup.document import Image
from generator.spelling import quoted

MOST_IMAGES = 20


def add_image(scope: Scope, image: Image, where: Location) -> None:
    link, warn = image.link, partial(scope.file.warn, where=where)
    try:
        if link not in scope.pictures:
            if len(scope.pictures) == MOST_IMAGES:
                raise InputError(
                    f"The problem has more than {MOST_IMAGES} images.", "Join some, or split it."
                )
            from generator.bank.pictures import picture_of  # most problems need neither Pillow nor Typst

            scope.pictures[link] = picture_of(image_bytes(Path(scope.file.source), link.source), link, warn)
    except InputError as error:
        if not image.is_pasted:
            raise InputError(error.cause, error.remedy, where) from None
        warn(f"{error.cause} It is left out.", error.remedy)
        return
    if not image.content:
        cause = f"The image {quoted(link.source)} has no description, so a screen reader says only its name."
        warn(cause, f"Write ![what it shows]({link.source}).")
