"""LaTeX math in, every other form out. What lies outside the subset raises InputError.

A `measure` is the width of a line in em: with one, the formula is a display and is broken to fit.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache

from generator.errors import InputError, Location
from generator.markup import mathml, typst_math
from generator.markup.breaking import fit
from generator.markup.latex_math import LatexPrinter
from generator.markup.masking import Masked, is_masked, mask
from generator.markup.parser import parse
from generator.markup.speech import Speaker
from generator.markup.tree import Row
from generator.markup.width import DIGIT_WIDTH, DISPLAY, TEXT, width
from generator.templating import Templates, templates_for

Printer = Callable[[Row], str]

_PORTABLE = LatexPrinter().row


def check(latex: str, where: Location | None = None) -> None:
    try:
        convert(latex, _nothing)
    except InputError as error:
        raise InputError(error.cause, error.remedy, where) from None


def to_typst(latex: str, measure: float | None = None) -> str:
    """The inside of a Typst `$…$`."""
    return convert(latex, typst_math.formula, measure)


def to_latex(latex: str, measure: float | None = None) -> str:
    """One line of LaTeX that KaTeX, MathJax 2.7 and later, and pandoc all read."""
    printed = convert(latex, _PORTABLE, measure)
    return f"{printed}{{}}" if printed.endswith("$") else printed  # or it would run into a closing $


def to_mathml(latex: str, measure: float | None = None) -> str:
    """The inside of a `<math>` element."""
    return convert(latex, mathml.formula, measure)


def spoken(latex: str, templates: Templates | None = None) -> str:
    return convert(latex, _reader(templates or templates_for()))


def width_em(latex: str, measure: float | None = None, *, display: bool = False) -> float:
    """An estimate that errs on the wide side."""
    return float(convert(latex, _display_width if display or measure else _inline_width, measure))


@lru_cache(maxsize=4096)
def may_exceed(latex: str, limit: float, measure: float | None = None) -> bool:
    """Whether the formula, broken to `measure` if one is given, is estimated to be wider than `limit`."""
    with suppress(InputError):
        if _widest(mask(latex)) <= limit:
            return False
    return width_em(latex, measure) > limit


@lru_cache(maxsize=8192)
def convert(latex: str, printer: Printer, measure: float | None = None) -> str:
    """What `printer` makes of the formula. Results are cached, so pass the same printer each time."""
    if is_masked(latex):
        raise InputError("A formula holds a private-use character.", "Type the symbol as a LaTeX command.")
    masked = mask(latex)
    try:
        return masked.restore(_printed(printer, *_cache_key(masked, printer, measure)))
    except InputError:
        # Either the mask hid something, as in \frac 12, or the message should show the real digits.
        return _printed(printer, measure, latex)


def _cache_key(masked: Masked, printer: Printer, measure: float | None) -> tuple[float | None, str]:
    """The lengths of numbers are left out wherever they cannot change the result."""
    if measure is None:
        return None, masked.padded if printer in (_display_width, _inline_width) else masked.bare
    if _widest(masked) <= measure and printer is not _display_width:
        return None, masked.bare
    return measure, masked.padded


def _widest(masked: Masked) -> float:
    """A bound on the width of the formula on one line."""
    return float(_printed(_display_width, None, masked.bare)) + DIGIT_WIDTH * masked.digits_left_out


@lru_cache(maxsize=8192)
def _printed(printer: Printer, measure: float | None, latex: str) -> str:
    return printer(parse(latex) if measure is None else _fitted(latex, measure))


@lru_cache(maxsize=64)
def _fitted(latex: str, measure: float) -> Row:
    return fit(parse(latex), measure)


@lru_cache(maxsize=8)
def _reader(templates: Templates) -> Printer:
    return Speaker(templates).read


def _nothing(_: Row) -> str:
    return ""


def _display_width(row: Row) -> str:
    return str(width(row, DISPLAY))


def _inline_width(row: Row) -> str:
    return str(width(row, TEXT))
