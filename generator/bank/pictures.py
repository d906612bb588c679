"""Turns an image file into a Picture: upright, on white, in sRGB, and no finer than print needs.

Only the pixels are kept, so neither a photograph's place and date nor a drawing's script reaches a student.
"""

import warnings
from collections.abc import Callable
from contextlib import suppress
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import cast

import typst
from PIL import Image, ImageCms, ImageOps, UnidentifiedImageError

from generator.errors import InputError
from generator.markup.document import ImageLink, Picture
from generator.markup.prose.images import LINE_WIDTH
from generator.spelling import quoted

MOST_MEGAPIXELS = 64

_TALLEST = 324.0  # points: half a page of text
_PIXELS_PER_INCH = 200
_SCREEN_PIXELS_PER_INCH = 96
_KINDS = ("PNG", "JPEG", "GIF", "WEBP", "AVIF", "BMP", "TIFF")  # not EPS, for which Pillow runs Ghostscript
_SMALL_PNG = 60_000  # bytes
_SAVE_AGAIN = "Open it in an image editor, and save it as PNG or JPEG."
_DRAWING_PAGE = """#set page(width: auto, height: auto, margin: 0pt, fill: white)
#set text(font: "New Computer Modern")
#context {
  let size = measure(image("drawing"))
  let (width, height) = (size.width.pt(), size.height.pt())
  let zoom = calc.min(LINE / width, TALLEST / height)
  image("drawing", width: zoom * size.width, height: zoom * size.height)
  [#metadata(width)<width>]
}
"""

Warn = Callable[[str, str], None]


def picture_of(data: bytes, link: ImageLink, warn: Warn) -> Picture:
    name = quoted(link.source)
    is_drawing = data.startswith((b"%PDF", b"\x1f\x8b")) or data.lstrip(b"\xef\xbb\xbf \t\r\n")[:1] == b"<"
    image, own_width = _drawing(data, name, warn) if is_drawing else _raster(data, name)
    aspect = image.width / image.height
    asked = [size for size in (link.width, link.height and link.height * aspect) if size]
    width = min(*(asked or [own_width * link.scale]), LINE_WIDTH, _TALLEST * aspect)
    pixels = width / 72 * _PIXELS_PER_INCH
    image.thumbnail((max(1, round(pixels)), max(1, round(pixels / aspect))), Image.Resampling.LANCZOS)
    if image.getbbox() and not ImageOps.invert(image).getbbox():
        warn(
            f"The image {name} is blank on white paper.", "Save it with dark lines, or on its own background."
        )
    extension, encoded = _encoded(image)
    file_name = f"image-{sha256(encoded).hexdigest()[:12]}.{extension}"
    return Picture(file_name, encoded, max(1, round(width, 1)), max(1, round(width / aspect, 1)))


def _raster(data: bytes, name: str) -> tuple[Image.Image, float]:
    """The image in RGB, and its own width in points. Of an animation it is the first frame."""
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(BytesIO(data), formats=_KINDS) as image:
            if image.width * image.height > MOST_MEGAPIXELS * 1e6:
                raise Image.DecompressionBombError
            density = _density(image)
            ImageOps.exif_transpose(image, in_place=True)
            return _on_white(image), image.width * 72 / density
    except Image.DecompressionBombError:
        cause = f"The image {name} has more than the limit of {MOST_MEGAPIXELS} million pixels."
        raise InputError(cause, "Save a smaller copy: 2,000 pixels across is plenty.") from None
    except UnidentifiedImageError:
        cause = f"The image {name} is damaged, or is not PNG, JPEG, GIF, WebP, AVIF, BMP, TIFF, SVG or PDF."
        raise InputError(cause, _SAVE_AGAIN) from None
    except Exception:  # Pillow's decoders fail with errors of many classes
        raise InputError(f"The image {name} is damaged.", _SAVE_AGAIN) from None


def _density(image: Image.Image) -> float:
    """Pixels per inch. Programs that do not know it write 0 or 1."""
    density = float(image.info.get("dpi", (0,))[0])
    return density if 30 < density < 5000 else _SCREEN_PIXELS_PER_INCH


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode.startswith(("I", "F")):  # grey in 16 or 32 bits, which converting would clip at 255
        grey = image.convert("F")
        brightest = 65535 if "16" in image.mode else cast(float, grey.getextrema()[1]) or 1
        image = grey.point(lambda level: level * (255 / brightest))
    profile = image.info.get("icc_profile")
    if image.has_transparency_data:
        image = image.convert("RGBA")
        image = Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")
    if profile and image.mode in ("RGB", "CMYK"):
        with suppress(ImageCms.PyCMSError):  # a damaged profile only costs the exact colours
            target = ImageCms.createProfile("sRGB")
            image = ImageCms.profileToProfile(image, BytesIO(profile), target, outputMode="RGB") or image
    image = image.convert("RGB")
    image.info.clear()
    return image


def _drawing(data: bytes, name: str, warn: Warn) -> tuple[Image.Image, float]:
    """An SVG or the first page of a PDF, drawn by Typst, which runs no script and fetches nothing."""
    page = _DRAWING_PAGE.replace("LINE", str(LINE_WIDTH)).replace("TALLEST", str(_TALLEST))
    with TemporaryDirectory(prefix="hwgen-") as folder:  # all that a link in the drawing can reach
        Path(folder, "main.typ").write_bytes(page.encode())
        Path(folder, "drawing").write_bytes(data)
        compiler = typst.Compiler(Path(folder, "main.typ"), root=Path(folder))
        try:
            png, doubts = compiler.compile_with_warnings(format="png", ppi=_PIXELS_PER_INCH)
            own_width = float(compiler.query("<width>", field="value", one=True))
        except typst.TypstError as error:
            if "linked image" in error.message:
                cause = f"The drawing {name} links to another image, which is not read."
                raise InputError(cause, "Embed that image in it, or export the drawing as PNG.") from None
            raise InputError(f"The drawing {name} cannot be read: {error.message}.", _SAVE_AGAIN) from None
    if doubts:
        warn(
            f"Some of the drawing {name} may be missing: {doubts[0].message}.",
            "Check it, or export it as PNG.",
        )
    return _raster(cast(bytes, png), name)[0], own_width


def _encoded(image: Image.Image) -> tuple[str, bytes]:
    """PNG keeps lines sharp, so JPEG is used only where it saves much, as in a photograph."""
    png, jpeg = BytesIO(), BytesIO()
    image.save(png, "PNG")
    image.save(jpeg, "JPEG", quality=85, optimize=True)
    is_png = png.tell() <= max(_SMALL_PNG, 1.5 * jpeg.tell())
    return ("png", png.getvalue()) if is_png else ("jpg", jpeg.getvalue())
