"""Problems that hold images, and the images for them."""

from io import BytesIO
from textwrap import indent

from PIL import Image

_REST = """
given: {L: {value: 2 cm, range: [2, 99], step: 1}}
model:
  kind: steady
  geometry: plane_wall
  layers: [{thickness: L, k: 2 W/m K}]
  left: {temperature: 80 °C}
  right: {temperature: 20 °C}
parts:
  - ask: heat_flux
    text: |
      TEXT
"""


def write_problem(folder, statement, text="Find it."):
    """The statement starts on line 2."""
    path = folder / "wall.yaml"
    folder.mkdir(exist_ok=True)
    path.write_text(f"statement: |\n{indent(statement, '  ')}{_REST.replace('TEXT', text)}", encoding="utf-8")
    return path


def flag(size=(192, 96)):
    """Red on the left, and blue on the right."""
    image = Image.new("RGB", size, "blue")
    image.paste("red", (0, 0, size[0] // 2, size[1]))
    return image


def halves(data):
    """The colour in the middle of each half, with each channel as 0 or 1."""
    image = Image.open(BytesIO(data)).convert("RGB")
    pixels = (image.getpixel((image.width * quarter // 4, image.height // 2)) for quarter in (1, 3))
    return [tuple(round(level / 255) for level in pixel) for pixel in pixels]


FLAG = [(1, 0, 0), (0, 0, 1)]
