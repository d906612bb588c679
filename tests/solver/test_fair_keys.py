"""Students who interpolate in a book, or use what the question supplies, reach the key."""

import math
import re

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, special

from generator.bank.catalog import Catalog
from generator.check.survey import faults_in
from generator.loading import load_problem
from generator.markup.document import Table, blocks_of
from generator.sheets.compose import statement_blocks
from generator.templating import templates_for
from generator.variants.exercise import Exercise
from generator.variants.tolerance import tolerance_of
from tests.support.solving import exercise

SLAB = (
    "kind: transient, geometry: plane_wall, layers: [{thickness: L, k: k, diffusivity: alpha}], "
    "initial: T_i, left: {symmetry: true}, right: {convection: {h: h, T_inf: T_inf}}"
)
GIVEN = "L: 50 mm, k: 0.5 W/m K, alpha: 1.3e-7 m2/s, T_i: 40 C, T_inf: 0 C"
MEASURED = "{quantity: temperature, at: center, time: t_1, equals: T_m}"
SUPPLIED = re.compile(r"(erfc|[IK]_\d)\}?\(([\d.]+)\) = ([\d.]+)(?:\\+times10\^\{(-?\d+)\})?")


def question(variant):
    return statement_blocks(variant, templates_for())


def from_the_bank(name, **options):
    return Exercise(load_problem(Catalog(()).locate(name)), **options)


def supplied(variant, name, argument):
    entries = [each[1:] for each in SUPPLIED.findall(repr(question(variant))) if each[0] == name]
    at, digits, power = min(entries, key=lambda entry: abs(float(entry[0]) - argument))
    assert float(at) == approx(argument, rel=2e-3)
    return float(f"{digits}e{power or 0}")


def erfc_in_a_book(z):
    rows = np.r_[0:0.4:0.02, 0.4:1:0.04, 1:2:0.1, 2:3.1:0.2]
    return np.interp(z, rows, special.erfc(rows).round(5))


def bessel_in_a_book(name, z):
    rows = np.arange(0.2, 10.1, 0.2)
    scaled, sign = (special.ive, 1) if name[0] == "I" else (special.kve, -1)
    return np.interp(z, rows, scaled(int(name[-1]), rows).round(4)) * math.exp(sign * z)


def wall_in_fire(given, look_up):
    depth = math.sqrt(given["k"] / (given["rho"] * given["c_p"]) * given["t_1"] * 60)
    beta = given["h"] * depth / given["k"]
    for eta in (0, given["x_1"] / 2000 / depth):
        first = look_up("erfc", eta) if eta else 1
        share = first - math.exp(2 * eta * beta + beta**2) * look_up("erfc", eta + beta)
        yield given["T_i"] + (given["T_inf"] - given["T_i"]) * share


def annular_fin(given, look_up):
    r_1, t = given["r_1"] / 1000, given["t"] / 1000
    m = math.sqrt(2 * given["h"] / (given["k"] * t))
    i_0, i_1, k_0, k_1 = (look_up(name, m * r_1) for name in ("I_0", "I_1", "K_0", "K_1"))
    i_rim, k_rim = (look_up(name, m * (r_1 + given["L"] / 1000 + t / 2)) for name in ("I_1", "K_1"))
    ratio = (k_1 * i_rim - i_1 * k_rim) / (k_0 * i_rim + i_0 * k_rim)
    yield 2 * math.pi * given["k"] * r_1 * t * m * (given["T_b"] - given["T_inf"]) * ratio


def misses(variant, student, look_up):
    given = {name: float(value) for name, value in variant.draw.values.items()}
    pairs = zip(student(given, look_up), variant.answers, strict=False)
    return any(abs(found - answer.value) > tolerance_of(answer, 0.02) for found, answer in pairs)


@pytest.mark.parametrize(
    ("name", "student", "book"),
    [
        ("concrete-wall-in-fire", wall_in_fire, lambda name, z: erfc_in_a_book(z)),
        ("finned-tube-annular", annular_fin, bessel_in_a_book),
    ],
)
def test_a_class_that_misses_with_a_book_passes_with_the_question(name, student, book):
    problem = from_the_bank(name)
    variants = [problem.variant("class", str(number)) for number in range(60)]
    assert sum(misses(variant, student, book) for variant in variants) > 10
    assert not any(misses(v, student, lambda *entry, v=v: supplied(v, *entry)) for v in variants)


def test_a_question_that_is_fair_stays_as_it_is():
    assert not from_the_bank("steel-slab-in-furnace").variant().excerpts
    assert from_the_bank("steel-slab-in-furnace", tolerance=0.002).variant().excerpts


@pytest.mark.parametrize("is_a_system", [False, True])
def test_rows_are_supplied_where_the_argument_is_sought(is_a_system):
    given = f"{GIVEN}, h: {{unknown: W/m2K}}, t_1: 5 h, T_m: 18.5 C"
    measured = MEASURED
    if is_a_system:
        given += ", t_2: {unknown: h}, T_n: 5 C"
        measured += ", " + MEASURED.replace("t_1", "t_2").replace("T_m", "T_n")
    model, more = f"{SLAB}, method: one_term", f"measured: [{measured}]"
    variant = exercise(given, model, "{ask: value, of: h}", more).variant()
    (table,) = blocks_of(Table, question(variant))
    biots, roots, coefficients = np.array([[float(cell[0].latex) for cell in row] for row in table.rows]).T

    def miss(biot):
        decay = math.exp(-0.936 * np.interp(biot, biots, roots) ** 2)
        return np.interp(biot, biots, coefficients) * decay - 18.5 / 40

    assert 10 * optimize.brentq(miss, biots[0], biots[-1]) == approx(15.00, rel=0.01)


def test_the_second_term_is_supplied_where_one_term_would_miss():
    """At Bi = 1, λ₂ = 3.4256."""
    parts = "{ask: heat_flux, at: right, time: t_1}"
    variant = exercise(f"{GIVEN}, h: 10 W/m2K, t_1: 65 min", SLAB, parts).variant()
    assert "lambda_2 = 3.4256" in repr(question(variant))


def test_check_fails_a_tolerance_that_no_table_could_meet():
    parts = "{ask: temperature, at: center, time: t_1, name: T_0, tolerance: 1e-7}"
    variant = exercise(f"{GIVEN}, h: 15 W/m2K, t_1: 5 h", f"{SLAB}, method: one_term", parts).variant()
    assert any("T_0 is out of tolerance" in fault for fault in faults_in(variant)[0])
