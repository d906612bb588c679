import random
import unicodedata
from io import BytesIO

import pytest
import typst
from PIL import ExifTags, Image

import generator
from generator.errors import InputError
from generator.loading import load_problem
from tests.support.images import FLAG, flag, halves, write_problem

_SVG = """<svg xmlns="http://www.w3.org/2000/svg" width="2in" height="1in" viewBox="0 0 2 1">
<rect width="1" height="1" fill="red"/><rect x="1" width="1" height="1" fill="blue"/>{}</svg>"""


def picture(folder, typed):
    problem = load_problem(write_problem(folder, typed))
    (found,) = problem.pictures.values()
    assert problem.warnings == ()
    return found


def refusal(folder, source):
    with pytest.raises(InputError) as error:
        load_problem(write_problem(folder, f"A wall\nas in ![a wall]({source})"))
    assert error.value.where.line == 3 and error.value.remedy
    return str(error.value)


@pytest.mark.parametrize(
    ("name", "mode", "options"),
    [
        *((f"a.{kind}", "RGB", {}) for kind in ("png", "jpg", "gif", "webp", "avif", "bmp", "tif")),
        ("a.png", "P", {}),
        ("a.jpg", "CMYK", {}),
        ("a.jpg", "RGB", {"progressive": True}),
        ("a.jpg", "RGB", {"icc_profile": b"damaged"}),
        ("a.png", "RGB", {"format": "JPEG"}),
        ("a.gif", "RGB", {"save_all": True, "append_images": [Image.new("RGB", (192, 96))]}),
    ],
)
def test_each_kind_of_file_keeps_its_colours_and_size(tmp_path, name, mode, options):
    flag().convert(mode).save(tmp_path / name, **options)
    found = picture(tmp_path, f"![a flag]({name})")
    assert halves(found.data) == FLAG
    assert (found.width, found.height) == pytest.approx((144, 72), abs=0.1)  # 96 pixels an inch


def test_a_photograph_is_turned_upright_reduced_and_stripped(tmp_path):
    exif = Image.Exif()
    exif.update({ExifTags.Base.Orientation: 6, ExifTags.Base.Make: "Own camera"})
    exif.get_ifd(ExifTags.IFD.GPSInfo)[ExifTags.GPS.GPSLatitude] = (40.0, 6.0, 0.0)
    grain = Image.frombytes("RGB", (1200, 600), random.Random(1).randbytes(1200 * 600 * 3))
    photo = Image.blend(flag(grain.size), grain, 0.2).rotate(90, expand=True)
    photo.save(tmp_path / "a.jpg", exif=exif, comment="Own words")
    found = picture(tmp_path, "![a flag](a.jpg){width=3in}")
    shown = Image.open(BytesIO(found.data))
    assert (halves(found.data), shown.size, shown.format) == (FLAG, (600, 300), "JPEG")
    assert not shown.getexif() and b"Own" not in found.data


@pytest.mark.parametrize(
    ("mode", "left", "right", "options", "seen"),
    [
        ("RGBA", (0, 0, 0, 255), (0, 0, 0, 0), {}, (0, 255)),
        ("LA", (0, 255), (0, 0), {}, (0, 255)),
        ("L", 0, 9, {"transparency": 9}, (0, 255)),
        ("I;16", 0x4040, 0xC0C0, {}, (0x40, 0xC0)),
    ],
)
def test_transparency_is_white_and_deep_grey_is_not_clipped(tmp_path, mode, left, right, options, seen):
    image = Image.new(mode, (2, 1), right)
    image.putpixel((0, 0), left)
    image.save(tmp_path / "a.png", **options)
    shown = Image.open(BytesIO(picture(tmp_path, "![grey](a.png)").data)).convert("L")
    assert tuple(shown.tobytes()) == pytest.approx(seen, abs=1)


def test_a_drawing_becomes_pixels(tmp_path):
    (tmp_path / "a.svg").write_text(_SVG.format("<script>document.title = 'ran'</script>"))
    page = "#set page(width: 2in, height: 1in, margin: 0pt, fill: rgb(0, 0, 255))\n"
    page += "#rect(width: 50%, height: 100%, fill: rgb(255, 0, 0))\n#pagebreak()"
    (tmp_path / "a.pdf").write_bytes(typst.compile(page.encode()))
    for name in ("a.svg", "a.pdf"):
        found = picture(tmp_path, f"![a flag]({name})")
        assert (halves(found.data), found.width, found.height) == (FLAG, 144, 72)
        assert found.data.startswith(b"\x89PNG") and b"script" not in found.data


def test_a_drawing_reads_no_other_file(tmp_path):
    flag().save(tmp_path / "other.png")
    for link in ("other.png", tmp_path / "other.png"):
        (tmp_path / "a.svg").write_text(_SVG.format(f'<image href="{link}" width="1" height="1"/>'))
        assert "links to another image" in refusal(tmp_path, "a.svg")


@pytest.mark.parametrize(
    ("size", "dpi", "typed", "points"),
    [
        ((600, 300), 300, "![a](a.png)", (144, 72)),
        ((1800, 300), 96, "![a](a.png)", (450, 75)),
        ((300, 1200), 96, "![a](a.png){width=100%}", (81, 324)),
        ((600, 300), 300, "![a](a.png){width=5.08cm}", (144, 72)),
        ((600, 300), 300, '![a](a.png "A title"){ width="50%" }', (225, 112.5)),
        ((600, 300), 300, "![a](<a.png>){height=0.5 in}", (72, 36)),
        ((600, 300), 300, r"\includegraphics[alt={a, b}, width=.4\linewidth]{a}", (180, 90)),
        ((600, 300), 300, r"\centerline{\includegraphics[scale=0.5,alt=a]{./a.png}}", (72, 36)),
        ((600, 300), 300, '<img alt="a" src="a.png" width="200" />', (150, 75)),
        ((600, 300), 300, "| a |\n|---|\n| **![a](a.png)** |", (144, 72)),
    ],
)
def test_the_printed_size(tmp_path, size, dpi, typed, points):
    flag(size).save(tmp_path / "a.png", dpi=(dpi, dpi))
    found = picture(tmp_path, typed)
    assert (found.width, found.height) == pytest.approx(points, abs=0.1)


@pytest.mark.parametrize(
    ("saved", "typed"),
    [
        ("my pipe (2).png", "my pipe (2).png"),
        ("my pipe.png", "my%20pipe.png"),
        ("my pipe.png", "my\npipe.png"),
        ("Figs/Pipe.PNG", r"figs\pipe.png"),
        ("a_b--c~1&$x$.png", "a_b--c~1&$x$.png"),
        (unicodedata.normalize("NFD", "tuyère.png"), "tuyère.png"),
        ("Screenshot at 9.41\u202fAM.png", "Screenshot at 9.41 AM.png"),
    ],
)
def test_a_name_is_found_as_on_the_authors_own_computer(tmp_path, saved, typed):
    (tmp_path / saved).parent.mkdir(exist_ok=True)
    flag().save(tmp_path / saved)
    assert halves(picture(tmp_path, f"![a flag]({typed})").data) == FLAG


def test_nothing_outside_the_folder_is_read(tmp_path):
    flag().save(tmp_path / "outside.png")
    folder = tmp_path / "course"
    folder.mkdir()
    (folder / "link.png").symlink_to(tmp_path / "outside.png")
    (folder / "up").symlink_to(tmp_path)
    for source in ("../outside.png", r"..\outside.png", tmp_path / "outside.png", r"C:\outside.png"):
        assert "from the problem's folder down" in refusal(folder, source)
    for source in ("link.png", "up/outside.png"):
        assert "leads out" in refusal(folder, source)
    assert "no image" in refusal(folder, "%2E%2E/outside.png")
    assert "web address" in refusal(folder, "https://example.invalid/a.png")


def test_a_file_that_cannot_be_used_is_refused_with_the_cause(tmp_path):
    flag().save(tmp_path / "pipe.jpg")
    flag().save(tmp_path / "pipe.eps")
    Image.new("1", (8100, 8100)).save(tmp_path / "vast.png")
    (tmp_path / "cut.jpg").write_bytes((tmp_path / "pipe.jpg").read_bytes()[:700])
    (tmp_path / "cut.svg").write_text(_SVG[:90])
    (tmp_path / "empty.png").touch()
    (tmp_path / "folder.png").mkdir()
    with (tmp_path / "heavy.png").open("wb") as file:
        file.truncate(25_000_001)
    causes = {
        "pipe.png": "Did you mean 'pipe.jpg'?",
        "pipe.eps": "is not PNG",
        "empty.png": "damaged",
        "cut.jpg": "damaged",
        "cut.svg": "cannot be read",
        "folder.png": "not a file",
        "heavy.png": "25 MB",
        "vast.png": "64 million pixels",
        "{{ L }}.png": "'{{ L }}.png' holds a placeholder",
    }
    assert [name for name, cause in causes.items() if cause not in refusal(tmp_path, name)] == []


@pytest.mark.parametrize(
    ("typed", "named", "count"),
    [
        ("![](a.png)", "no description", 1),
        (r"\includegraphics{a.png}", "no description", 1),
        ("![a](a.png){width=wide}", "'width=wide'", 1),
        ("![a](a.png){6cm}", "'6cm'", 1),
        (r"\includegraphics[alt=a,angle=90]{a.png}", "neither turned", 1),
        ("![a](clear.png)", "blank", 1),
        ("![a] (a.png)", "not as an image", 0),
        (r"\includegraphics[width=5cm]{gone.png}", "left out", 0),
        ('<img src="../a.png">', "left out", 0),
    ],
)
def test_a_doubtful_image_gets_a_warning_with_its_line(tmp_path, typed, named, count):
    flag().save(tmp_path / "a.png")
    Image.new("RGBA", (9, 9)).save(tmp_path / "clear.png")
    found = generator.describe(write_problem(tmp_path, f"% a note\nA wall\n{typed}"))
    (warning,) = found.warnings
    assert "line 4: " in warning and named in warning
    assert found.statement.count("[Figure: ") == count


def test_descriptions_are_filled_in_and_a_caption_is_one(tmp_path):
    flag().save(tmp_path / "a.png")
    pasted = "\\begin{figure}[h!]\n\\centering\n\\includegraphics{a}\n\\caption{The rig}\n\\end{figure}"
    statement = f"Take n![a](b) and ![A wall {{{{ L }}}} thick at $T_1$](a.png) here.\n\n{pasted}"
    found = generator.describe(write_problem(tmp_path, statement, "Find it. ![Its face](a.png)"))
    assert found.statement.split("\n\n") == [
        "Take n![a](b) and",
        "[Figure: A wall 2 centimeters thick at T sub 1]",
        "here.",
        "[Figure: The rig]",
        "The rig",
    ]
    assert (found.parts[0].text, found.warnings) == ("Find it. [Figure: Its face]", ())


def test_a_copy_of_a_problem_takes_its_images_and_overwrites_none(tmp_path):
    (tmp_path / "old/figs").mkdir(parents=True)
    flag().save(tmp_path / "old/figs/A b.png")
    source = write_problem(tmp_path / "old", "A wall", "Find it. ![a flag](figs/a b.png)")
    for name in ("new/one", "new/two", "old/three"):
        (found,) = load_problem(generator.new_problem(tmp_path / name, source=source)).pictures.values()
        assert halves(found.data) == FLAG
    (tmp_path / "new/figs/A b.png").write_bytes(b"mine")
    with pytest.raises(InputError, match="another file"):
        generator.new_problem(tmp_path / "new/four", source=source)
    assert not (tmp_path / "new/four.yaml").exists()
    assert (tmp_path / "new/figs/A b.png").read_bytes() == b"mine"
