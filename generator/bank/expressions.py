"""Formulas, built from Python's syntax tree and a list of allowed operations. Nothing is ever run."""

import ast
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import partial
from typing import Literal

import sympy
from sympy import Expr, Symbol

from generator.algebra import functions
from generator.algebra.functions import RECIPROCALS
from generator.algebra.layout import Quotient
from generator.bank import numbers
from generator.bank.arithmetic import estimate
from generator.bank.dimensions import LENGTH, NUMBER, TEMPERATURE, Dimension
from generator.bank.keyboard import plain
from generator.bank.systems import describe
from generator.bank.tokens import Token, tokens_of
from generator.bank.written import AsWritten
from generator.errors import InputError, Location
from generator.spelling import quoted, suggestion

MOST_BRACKETS = 10
MOST_POWER = 20
MOST_ROOT = 100
LARGEST_NUMBER = 10.0 ** (numbers.MOST_EXPONENT + 1)

_CIRCULAR = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
RESERVED_FUNCTIONS = ("exp", "log", "sqrt", *_CIRCULAR, *(f"a{name}" for name in _CIRCULAR))


def _common_log(value: Expr) -> Expr:
    return sympy.log(value) / sympy.log(10)


def _reciprocal(function: str, angle: Expr) -> Expr:
    return 1 / getattr(sympy, function)(angle)


_FUNCTIONS: dict[str, Callable[..., Expr]] = {
    **{name: getattr(sympy, name) for name in RESERVED_FUNCTIONS},
    **{name: partial(_reciprocal, function) for name, function in RECIPROCALS.items()},
    **{f"arc{name}": getattr(sympy, f"a{name}") for name in _CIRCULAR},
    "ln": sympy.log,
    "log10": _common_log,
    "erf": sympy.erf,
    "erfc": sympy.erfc,
    "abs": functions.Abs,
    "min": functions.Min,
    "max": functions.Max,
    "blackbody_fraction": functions.blackbody_fraction,
    **{f"bessel{kind}": getattr(sympy, f"bessel{kind}") for kind in "jyik"},
    **{f"{kind.upper()}{n}": partial(getattr(sympy, f"bessel{kind}"), n) for kind in "jyik" for n in (0, 1)},
}
_RELATIONS = ("<", "<=", ">", ">=", "==", "!=", "=")

Form = Literal["value", "comparison", "equation"]


@dataclass(frozen=True)
class Amount:
    """A quantity written out inside a formula, such as `2 mm`."""

    value: Decimal
    unit: str


@dataclass(frozen=True)
class Formula:
    """One side, or several with a relation between each two. Each amount in them is a stand-in symbol."""

    text: str
    sides: tuple[Expr, ...]
    relations: tuple[str, ...]
    amounts: Mapping[Symbol, Amount]
    where: Location
    written: tuple[Expr, ...]  # the same sides, laid out as they were typed

    @property
    def lone_amount(self) -> Amount | None:
        """The number or quantity that the formula is, if it is no more than that."""
        if number := numbers.NUMBER.fullmatch(plain(self.text)):
            return Amount(numbers.decimal_of(number, self.where), "")
        return self.amounts.get(self.sides[0])


def parse(text: str, names: Mapping[str, Symbol], where: Location, form: Form = "value") -> Formula:
    tokens = tokens_of(text, names, where, is_equation=form == "equation")
    sides: list[list[Token]] = [[]]
    for token in tokens:
        if token.text in _RELATIONS:
            sides.append([])
        else:
            sides[-1].append(token)
    relations = tuple(token.text for token in tokens if token.text in _RELATIONS)
    if form == "equation" and relations not in (("=",), ("==",)):
        remedy = "Write one equation an entry, with one '=': Q = m*c*dT. A range belongs under 'valid'."
        raise InputError(f"{quoted(text)} is not one equation.", remedy, where)
    if form == "comparison" and not relations:
        raise InputError(f"{quoted(text)} compares nothing.", "Write it like T_0 < 650 °C.", where)
    if form == "value" and relations:
        raise InputError(f"{quoted(text)} is a comparison.", "Comparisons belong under 'require'.", where)
    builder = _Builder(text, names, where, form)
    evaluated, written = zip(*map(builder.expression, sides), strict=True)
    return Formula(text, evaluated, relations, builder.amounts, where, written)


def dimension_of(expr: Expr, dimensions: Mapping[Symbol, Dimension]) -> Dimension:
    """Raises an InputError, with no location, where the expression's terms do not agree."""
    if expr.is_Symbol:
        return dimensions[expr]
    dimension = _combined_dimension(expr, [dimension_of(arg, dimensions) for arg in expr.args])
    if any(abs(power) > MOST_POWER for power in vars(dimension).values()):
        raise InputError(f"It raises a unit to a power above {MOST_POWER}.", "Check its powers.")
    return dimension


def _combined_dimension(expr: Expr, inner: list[Dimension]) -> Dimension:
    if expr.is_Mul:
        return math.prod(inner, start=NUMBER)
    if expr.is_Add or isinstance(expr, functions.Abs | functions.Min | functions.Max):
        inner = [found for found, arg in zip(inner, expr.args, strict=True) if arg != 0] or [NUMBER]
        if other := next((found for found in inner if found != inner[0]), None):
            cause = f"It combines {describe(inner[0])} with {describe(other)}."
            raise InputError(cause, "Every term needs the same dimension; write a number with its unit.")
        return inner[0]
    if isinstance(expr, functions.blackbody_fraction):
        if inner[0] != LENGTH * TEMPERATURE:
            raise InputError(f"blackbody_fraction has {describe(inner[0])}.", "Give it wavelength*T.")
        return NUMBER
    if expr.is_Pow and expr.exp.is_Number:
        return inner[0] ** Fraction(float(expr.exp)).limit_denominator(1000)
    if other := next((found for found in inner if found != NUMBER), None):
        taker = "A variable power" if expr.is_Pow else type(expr).__name__
        cause = f"{taker} needs a plain number, and has {describe(other)}."
        raise InputError(cause, "Divide by a quantity of the same dimension, as in exp(-x/L).")
    return NUMBER


class _Builder:
    def __init__(self, text: str, names: Mapping[str, Symbol], where: Location, form: Form) -> None:
        self._text = text
        self._names = names
        self._where = where
        self._form = form
        self._tokens: dict[str, Token] = {}
        self._operands: dict[str, Expr] = {}
        self.amounts: dict[Symbol, Amount] = {}

    def expression(self, tokens: Sequence[Token]) -> tuple[Expr, Expr]:
        """As SymPy simplifies it, and as it was written."""
        # Python sees only operators and stand-in names, so `lambda` and `in` are names like any other.
        self._tokens = {f"_{index}": token for index, token in enumerate(tokens)}
        words = [token.text if token.kind == "operator" else name for name, token in self._tokens.items()]
        if any(words[:end].count("(") - words[:end].count(")") > MOST_BRACKETS for end in range(len(words))):
            raise self._error(
                f"has brackets more than {MOST_BRACKETS} deep", "Name parts of it under 'derived'."
            )
        try:
            tree = ast.parse(" ".join(words), mode="eval")
        except SyntaxError:
            raise self._error("cannot be read", "Look for a missing bracket, name or operator.") from None
        self._operands = {}
        evaluated = self._built(tree.body)
        written = AsWritten(lambda name: self._operands.get(name, sympy.E), self._called_as_written)
        return evaluated, written(tree.body)

    def _called_as_written(self, stand_in: str, arguments: Sequence[Expr]) -> Expr:
        name = self._tokens[stand_in].text
        if name in RECIPROCALS:
            return Quotient(1, _FUNCTIONS[RECIPROCALS[name]](*arguments))
        if name == "sqrt":
            return sympy.Pow(*arguments, sympy.S.Half, evaluate=False)
        return functions.log10(*arguments) if name == "log10" else _FUNCTIONS[name](*arguments)

    def _built(self, node: ast.expr) -> Expr:
        match node:
            case ast.Name(id=name):
                expr = self._operands[name] = self._operand(self._tokens[name])
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
                expr = -self._built(operand) if isinstance(sign, ast.USub) else self._built(operand)
            case ast.BinOp(left=ast.Name(id=name), op=ast.Pow(), right=right) if self._is_euler(name):
                expr = sympy.exp(self._built(right))
            case ast.BinOp(left=left, op=operator, right=right):
                expr = self._combined(self._built(left), operator, self._built(right))
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                expr = self._called(self._tokens[name], [self._built(argument) for argument in arguments])
            case _:
                raise self._error("cannot be read", "Write every product with *, and one value only.")
        return self._within_limits(expr)

    def _is_euler(self, stand_in: str) -> bool:
        return self._tokens[stand_in] == Token("name", "e") and "e" not in self._names

    def _operand(self, token: Token) -> Expr:
        if token.kind == "number":
            return (
                sympy.Integer(int(token.value)) if token.text.isdigit() else sympy.Float(float(token.value))
            )
        if token.kind == "quantity":
            symbol = Symbol(f"#{len(self.amounts)}", real=True)
            self.amounts[symbol] = Amount(token.value, token.text)
            return symbol
        if token.text == "pi":
            return sympy.pi
        if token.text not in self._names:
            like = [name for name in self._names if ("." in name) == ("." in token.text)]
            places = "'given' or 'unknowns'" if self._form == "equation" else "'given' or 'derived'"
            advice = (
                "A dot joins a model's name to one of its results."
                if "." in token.text
                else f"Add it under {places}."
            )
            remedy = f"{advice} {suggestion(token.text, like)}".strip()
            kinds = "a unit or a known name" if self.amounts else "a known name"
            raise InputError(f"{quoted(token.text)} is not {kinds} here.", remedy, self._where)
        return self._names[token.text]

    def _combined(self, left: Expr, operator: ast.operator, right: Expr) -> Expr:
        match operator:
            case ast.Add():
                return left + right
            case ast.Sub():
                return left - right
            case ast.Mult():
                return left * right
            case ast.Div() if not right.is_zero:
                return left / right
            case ast.Div():
                raise self._error("divides by zero", "Check the divisor.")
        if right.is_number and abs(estimate(right, {}).real) > (100 if left.is_number else MOST_POWER):
            raise self._error("has too large a power", f"Powers of a quantity go up to {MOST_POWER}.")
        if right.is_Rational and right.q > MOST_ROOT:
            raise self._error("takes too high a root", "Write the power as a decimal.")
        return left**right

    def _called(self, function: Token, arguments: list[Expr]) -> Expr:
        if function.text not in _FUNCTIONS:
            is_product = function.kind != "name" or function.text in self._names or function.text == "pi"
            remedy = "Write * before the bracket." if is_product else suggestion(function.text, _FUNCTIONS)
            raise self._error(f"uses {quoted(function.text)} as a function, which it is not here", remedy)
        is_bessel = function.text.startswith("bessel")
        if (len(arguments) < 2) if function.text in ("min", "max") else (len(arguments) != 1 + is_bessel):
            remedy = (
                "min and max take two values or more, besselj and its kin two, and every other function one."
            )
            raise self._error(f"gives {function.text} the wrong number of values", remedy)
        if is_bessel and not (arguments[0].is_Integer and 0 <= arguments[0] <= MOST_POWER):
            raise self._error(
                f"gives {function.text} an order that is no small whole number", "Write the order first."
            )
        return _FUNCTIONS[function.text](*arguments)

    def _within_limits(self, expr: Expr) -> Expr:
        """Checked at each step, so that the next never starts from something enormous."""
        for part in sympy.preorder_traversal(expr):
            if part.is_Pow and part.exp.is_Number and abs(part.exp) > MOST_POWER:
                raise self._error("has too large a power", f"Powers of a quantity go up to {MOST_POWER}.")
            if part.is_number and not _is_ordinary(part):
                remedy = "Check its powers, roots and logarithms."
                raise self._error("holds a number that is too large, too small or not real", remedy)
        return expr

    def _error(self, fault: str, remedy: str) -> InputError:
        return InputError(f"The formula {quoted(self._text)} {fault}.", remedy, self._where)


def _is_ordinary(number: Expr) -> bool:
    if number.is_Rational:
        return bool(max(abs(number.p), number.q) < LARGEST_NUMBER)
    value = estimate(number, {})
    return number == 0.0 or (not value.imag and 1 / LARGEST_NUMBER < abs(value.real) < LARGEST_NUMBER)
