"""The separated solutions of a wall, a cylinder and a sphere, as functions of an eigenvalue."""

from sympy import Expr, S, besselj, cos, cot, sin, tan

from generator.algebra.layout import Product, Quotient, Sum


def eigenfunction(exponent: int, root: Expr, xi: Expr) -> Expr:
    """How a mode varies from the center, at `place` 0, to the surface at 1."""
    z = root * xi
    if xi == 0:
        return S.One
    return (cos(z), besselj(0, z), Quotient(sin(z), z))[exponent]


def minus_slope(exponent: int, root: Expr, xi: Expr) -> Expr:
    """Minus the slope of `shape`."""
    z = root * xi
    if xi == 0:
        return S.Zero
    if exponent == 2:
        return Quotient(Sum(sin(z), -Product(z, cos(z))), root * xi**2)
    return Product(root, besselj(1, z) if exponent else sin(z))


def mean(exponent: int, root: Expr) -> Expr:
    """The average of `shape` over the volume."""
    if exponent == 2:
        return Quotient(3 * Sum(sin(root), -Product(root, cos(root))), root**3)
    return Quotient(2 * besselj(1, root) if exponent else sin(root), root)


def biot_of(exponent: int, root: Expr) -> Expr:
    """The Biot number for which this is an eigenvalue."""
    if exponent == 1:
        return Product(root, Quotient(besselj(1, root), besselj(0, root)))
    return Sum(1, -Product(root, cot(root))) if exponent else Product(root, tan(root))


def coefficient(exponent: int, root: Expr, has_fixed_surface: bool) -> Expr:
    """A mode's share of a uniform initial temperature."""
    if has_fixed_surface:
        return (Quotient(2 * sin(root), root), Quotient(2, Product(root, besselj(1, root))), -2 * cos(root))[
            exponent
        ]
    if exponent == 1:
        return Quotient(
            2 * besselj(1, root), Product(root, Sum(besselj(0, root) ** 2, besselj(1, root) ** 2))
        )
    if exponent == 2:
        return Quotient(4 * Sum(sin(root), -Product(root, cos(root))), Sum(2 * root, -sin(2 * root)))
    return Quotient(4 * sin(root), Sum(2 * root, sin(2 * root)))
