"""Tries each printed T(x) in numbers against the numerical distribution."""

from collections.abc import Iterable, Iterator

from generator.bank.dimensions import LENGTH, TEMPERATURE
from generator.bank.problem import Problem
from generator.check.amounts import Amount
from generator.check.arithmetic import NotArithmeticError, evaluate
from generator.check.calculator import chains
from generator.markup import tree
from generator.markup.parser import parse
from generator.topics.bodies.numerical.profile import Piece, Profile

# The printed coefficients are rounded, so a curve is only as good as an answer's last digits.
_TOLERANCE = 1e-3
_SAMPLES = (0.03, 0.5, 0.97)  # shares of the way across a layer


def misprinted_curves(formulas: Iterable[str], profile: Profile, problem: Problem) -> Iterator[str]:
    for latex in formulas:
        if "(x)" in latex or "(r)" in latex:
            for chain in chains(parse(latex)):
                piece = _piece_named(chain[0], profile)
                if piece and (fault := _fault(chain[-1], piece, profile, problem)):
                    yield f"In the printed line ${latex}$, {fault}."


def _piece_named(side: tree.Row, profile: Profile) -> Piece | None:
    """The layer that T(x), T(r) or T₂(x) belongs to."""
    match side:
        case (tree.Symbol("T"), tree.Fenced(body=(tree.Symbol("x" | "r"),))):
            return profile.pieces[0] if len(profile.pieces) == 1 else None
        case (
            tree.Scripts(tree.Symbol("T"), (tree.Number(layer),)),
            tree.Fenced(body=(tree.Symbol("x" | "r"),)),
        ):
            return profile.pieces[int(layer) - 1] if 0 < int(layer) <= len(profile.pieces) else None
    return None


def _fault(side: tree.Row, piece: Piece, profile: Profile, problem: Problem) -> str | None:
    """Only a curve in bare numbers is tried. Its temperature is in the working unit, or in a part's."""
    length = problem.system.unit(LENGTH)
    units = [part.unit for part in problem.parts if part.ask.kind == "profile" and part.unit]
    units.append(problem.system.unit(TEMPERATURE, is_point=True))
    for share in _SAMPLES:
        position = piece.start + share * (piece.end - piece.start)
        x, r = (Amount(length.from_si(at)) for at in (position, position + profile.origin))
        try:
            printed = evaluate(side, {"x": x, "r": r}).pure()
        except (NotArithmeticError, ArithmeticError):
            return None
        [numerical], scale = profile.local("temperature", position)
        margins = (_TOLERANCE * (scale + abs(printed) * unit.scale) for unit in units)
        if all(
            abs(unit.to_si(printed) - numerical) > margin for unit, margin in zip(units, margins, strict=True)
        ):
            wanted = units[0].from_si(numerical)
            return f"the curve gives {printed:.6g} at {x.number:.4g} {length.text}, not {wanted:.6g}"
    return None
