from collections import Counter
from decimal import Decimal

import pytest

from generator.errors import InputError
from generator.loading import read_problem
from generator.variants.draws import (
    corner_draws,
    count_draws,
    default_draw,
    overridden,
    seeded_draw,
    stable_index,
)

GIVENS = [
    "L: {value: 8.5 mm, range: [5, 12], step: 1}",
    "T_1: {value: 80 °C, range: [50, 150], step: 0.1}",
    "T_2: 20 °C",
]
REST = """
tables:
  metal:
    rows: {brass: {k: 110 W/m·K}, copper: {k: 400}, Steel: {k: 45}}
model:
  kind: steady
  geometry: plane_wall
  layers: [{thickness: L, k: k}]
  left: {temperature: T_1}
  right: {temperature: T_2}
parts: [{ask: profile}]
"""


def wall(givens=GIVENS):
    return read_problem("given:\n  " + "\n  ".join(givens) + REST, "wall", "wall.yaml")


def test_the_default_draw_is_what_the_file_says():
    draw = default_draw(wall())
    assert draw.values == {"L": Decimal("8.5"), "T_1": 80, "T_2": 20, "k": 110}
    assert draw.labels == {"metal": "brass"}


def test_issued_numbers_never_change():
    # From `printf '10:spring-hw27:00412074:wall1:L1:0' | sha256sum`, which is 4 modulo 8. Likewise T_1
    # gives 590 modulo 1001, metal gives 2 modulo 3, and '4:Zoë' the index below.
    draw = seeded_draw(wall(), "spring-hw2", "0041207", 0)
    assert {name: str(value) for name, value in draw.values.items()} == {
        "L": "9",
        "T_1": "109.0",
        "T_2": "20",
        "k": "45",
    }
    assert draw.labels == {"metal": "Steel"}
    assert stable_index(10**9, "Zoë") == stable_index(10**9, "Zoe\u0308") == 918460718


def test_other_givens_do_not_disturb_a_draw():
    problem, edited = wall(), wall(["w: {value: 1, range: [1, 9]}", *reversed(GIVENS)])
    for student in map(str, range(20)):
        assert (
            seeded_draw(problem, "s", student, 0).values.items()
            <= seeded_draw(edited, "s", student, 0).values.items()
        )


def test_keys_do_not_run_together():
    assert stable_index(10**9, "hw1", "23") != stable_index(10**9, "hw12", "3")


def test_draws_are_even():
    problem = wall()
    counts = Counter(seeded_draw(problem, "s", "", attempt).values["L"] for attempt in range(4000))
    assert sorted(counts) == list(range(5, 13))
    assert (
        sum((count - 500) ** 2 / 500 for count in counts.values()) < 24.3
    )  # chi-squared, 7 degrees, p = 0.001


def test_corners():
    problem = wall()
    corners = [(draw.values["L"], draw.values["T_1"], draw.values["k"]) for draw in corner_draws(problem, 12)]
    assert sorted(corners) == [(L, T, k) for L in (5, 12) for T in (50, 150) for k in (45, 110, 400)]
    some = [(draw.values["L"], draw.values["T_1"], draw.values["k"]) for draw in corner_draws(problem, 11)]
    assert len(set(some) & set(corners)) == 11
    assert some[:2] == [(5, 50, 110), (12, 150, 45)]
    assert count_draws(problem) == 8 * 1001 * 3


@pytest.mark.parametrize(
    ("settings", "name", "value"),
    [
        (["L=3"], "L", "3"),
        (["L = 1 in"], "L", "25.4"),
        (["T_1=300 K"], "T_1", "26.85"),
        (["T_1=100 °F"], "T_1", "37.7778"),
        (["metal=steel"], "k", "45"),
        (["k=3 W/m·K", "metal=copper"], "k", "3"),
    ],
)
def test_settings_are_converted_to_the_givens_unit(settings, name, value):
    problem = wall()
    assert str(overridden(problem, default_draw(problem), settings).values[name]) == value


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("L", "sets nothing"),
        ("T1=3", "Did you mean 'T_1'"),
        ("L=3 W", "where a length"),
        ("L=1,200", "comma"),
        ("k=-3", "greater than zero"),
        ("T_2=-1 K", "absolute zero"),
        ("metal=coper", "Did you mean 'copper'"),
    ],
)
def test_faulty_settings_are_refused(setting, words):
    problem = wall()
    with pytest.raises(InputError, match=r"^--set: ") as caught:
        overridden(problem, default_draw(problem), [setting])
    assert words in str(caught.value)
