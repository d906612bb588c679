"""The separated solutions of a wall, a cylinder and a sphere, as functions of an eigenvalue λ, the `root`.

All are dimensionless. ξ runs from 0 at the center to 1 at the surface, and `exponent` is the n of the shape.
"""

from sympy import Expr, S, besselj, cos, cot, sin, tan

from generator.algebra.layout import Product, Quotient, Sum


def eigenfunction(exponent: int, root: Expr, xi: Expr) -> Expr:
    """X = cos λξ, J₀(λξ) or sin(λξ)/(λξ)."""
    z = root * xi
    if xi == 0:
        return S.One
    return (cos(z), besselj(0, z), Quotient(sin(z), z))[exponent]


def minus_slope(exponent: int, root: Expr, xi: Expr) -> Expr:
    """-dX/dξ = λ sin λξ, λ J₁(λξ) or (sin λξ - λξ cos λξ)/(λξ²)."""
    z = root * xi
    if xi == 0:
        return S.Zero
    if exponent == 2:
        return Quotient(Sum(sin(z), -Product(z, cos(z))), root * xi**2)
    return Product(root, besselj(1, z) if exponent else sin(z))


def mean(exponent: int, root: Expr) -> Expr:
    """X over the volume, (n + 1) ∫ X ξⁿ dξ = sin λ/λ, 2 J₁(λ)/λ or 3 (sin λ - λ cos λ)/λ³."""
    if exponent == 2:
        return Quotient(3 * Sum(sin(root), -Product(root, cos(root))), root**3)
    return Quotient(2 * besselj(1, root) if exponent else sin(root), root)


def biot_of(exponent: int, root: Expr) -> Expr:
    """Bi = λ tan λ, λ J₁(λ)/J₀(λ) or 1 - λ cot λ: the Biot number for which λ is an eigenvalue."""
    if exponent == 1:
        return Product(root, Quotient(besselj(1, root), besselj(0, root)))
    return Sum(1, -Product(root, cot(root))) if exponent else Product(root, tan(root))


def coefficient(exponent: int, root: Expr) -> Expr:
    """A mode's share of a uniform initial temperature, A = ∫ X ξⁿ dξ / ∫ X² ξⁿ dξ.

    wall:      4 sin λ/(2λ + sin 2λ)
    cylinder:  2 J₁(λ)/(λ (J₀²(λ) + J₁²(λ)))
    sphere:    4 (sin λ - λ cos λ)/(2λ - sin 2λ)

    A sphere with Bi = 1 has λ₁ = π/2, and so:

    >>> from sympy import pi
    >>> from generator.algebra.layout import plain
    >>> plain(coefficient(2, pi / 2))
    4/pi
    """
    if exponent == 0:
        return Quotient(4 * sin(root), Sum(2 * root, sin(2 * root)))
    if exponent == 1:
        return Quotient(
            2 * besselj(1, root), Product(root, Sum(besselj(0, root) ** 2, besselj(1, root) ** 2))
        )
    return Quotient(4 * Sum(sin(root), -Product(root, cos(root))), Sum(2 * root, -sin(2 * root)))


def fixed_surface_coefficient(exponent: int, root: Expr) -> Expr:
    """What `coefficient` comes to where X(1) = 0: 2 sin λ/λ, 2/(λ J₁(λ)) or -2 cos λ."""
    if exponent == 0:
        return Quotient(2 * sin(root), root)
    if exponent == 1:
        return Quotient(2, Product(root, besselj(1, root)))
    return -2 * cos(root)
