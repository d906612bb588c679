from decimal import Decimal
from fractions import Fraction

import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from generator.bank import dimensions as dim
from generator.bank.dimensions import Dimension
from generator.bank.numbers import split_number
from generator.bank.systems import UnitSystem
from generator.bank.unit_names import NAMED_UNITS
from generator.bank.units import convert, read_unit
from generator.errors import InputError, Location
from generator.markup.math import check

HERE = Location("test")
SI, ENGLISH = UnitSystem(english=False, absolute=False), UnitSystem(english=True, absolute=False)

SPELLINGS = {
    "W/(m·K)": "W/m·K|W/m K|W/m-K|W/mK|W/m.K|W/m/K|W/(m*K)|W / (m ⋅ K)|W m^-1 K^-1|"
    "W·m⁻¹·K⁻¹|W/m°K|watts per meter kelvin",
    "W/(m²·K)": "W/m2K|W/m^2K|W/m**2*K|W/m²\u2009K|W/m2-K|W m−2 K−1|(W/m^2)/K|W/m^{2}K",
    "W/(m²·°C)": "W/m²·°C|W/m2C|W/m2 ºC|W/m^2 deg C|W/m²℃|W/(m^2*degC)|W/m2oC",
    "Btu/(h·ft·°F)": "Btu/h·ft·°F|BTU/hr-ft-F|Btu/hr ft °F|Btu/(h*ft*degF)|Btu/hrftF",
    "Btu/(lbm·R)": "Btu/lbm·R|Btu/lb-°R",
    "h·ft²·°F/Btu": "h·ft²·°F/Btu|hr ft2 F/Btu",
    "m²·K/W": "m2K/W|(m^2*K)/W",
    "kJ/(kg·K)": "kJ/kgK|kJ/kg.K",
    "kcal/(h·m·°C)": "kcal/h m C",
    "1/K": "1/K|/K|K^-1|K⁻¹",
    "µΩ·cm": "μΩ cm|µ\u2126·cm",
    "Ω·m": "ohm m|ohm-m|Ωm",
    "µm": "um|μm|microns|micrometers",
    "°": "deg|degrees",
    "": "|1|-",
}


def read_quantity(text, where, is_point=False):
    value, unit = split_number(text, where)
    return value, read_unit(unit, where, is_point)


@pytest.mark.parametrize("tidy", SPELLINGS)
def test_textbook_spellings_are_one_unit(tidy):
    for typed in SPELLINGS[tidy].split("|"):
        assert read_unit(typed, HERE) == read_unit(tidy, HERE), typed
    assert read_unit(tidy, HERE).text == tidy
    check(f"1 {read_unit(tidy, HERE).latex}", HERE)


# The factors are those of NIST Special Publication 811, appendix B.
@pytest.mark.parametrize(
    ("text", "dimension", "scale"),
    [
        ("Btu/h·ft·°F", dim.CONDUCTIVITY, 1.730735),
        ("Btu·in/h·ft²·°F", dim.CONDUCTIVITY, 0.1442279),
        ("Btu/h·ft²·°F", dim.FILM_COEFFICIENT, 5.678263),
        ("Btu/lbm·°F", dim.SPECIFIC_HEAT, 4186.8),
        ("lb/ft3", dim.DENSITY, 16.01846),
        ("ft²/h", dim.DIFFUSIVITY, 2.58064e-5),
        ("furlong", dim.LENGTH, 201.168),
    ],
)
def test_sizes_match_published_factors(text, dimension, scale):
    unit = read_unit(text, HERE)
    assert (unit.dimension, unit.scale) == (dimension, pytest.approx(scale, rel=1e-5))


def test_every_named_unit_agrees_with_pint():
    registry = pint.UnitRegistry()
    in_pint = {"°C": "delta_degC", "°F": "delta_degF", "R": "degR", "lbm": "lb", "°": "degree", "mil": "thou"}
    in_pint |= {"Btu": "Btu_it", "kBtu": "kBtu_it", "therm": "1e5 Btu_it", "cal": "cal_it", "kcal": "kcal_it"}
    in_pint |= {
        "psf": "lbf/ft^2",
        "gpm": "gal/min",
        "cfm": "ft^3/min",
        "lbmol": "lb/g*mol",
        "rev": "count",
        "rpm": "1/min",
        "MMBtu": "1e6 Btu_it",
        "ksf": "kip/ft^2",
        "cfs": "ft^3/s",
        "bbl": "oil_barrel",
        "ppb": "1e-9 count",
        **{f"{prefix}var": f"{prefix}VA" for prefix in ("", "k", "M")},
    }
    for unit in (unit for unit in NAMED_UNITS.values() if not unit.dimension.money):
        base = registry(f"1 * {in_pint.get(unit.symbol, unit.symbol)}").to_base_units()
        assert float(unit.scale) == pytest.approx(base.magnitude, rel=1e-12), unit.symbol
        assert unit.dimension == Dimension(
            **{name[1:-1]: power for name, power in base.dimensionality.items()}
        )


@pytest.mark.parametrize("text", ["100 C", "100°C", "212 F", "212 °F", "373.15 K", "671.67 R"])
def test_water_boils_at_the_same_point_on_every_scale(text):
    value, unit = read_quantity(text, HERE, is_point=True)
    assert unit.to_si(float(value)) == pytest.approx(373.15)


def test_only_a_bare_point_has_an_offset():
    assert read_unit("°C", HERE).offset == read_unit("°C/m", HERE, is_point=True).offset == 0
    assert read_unit("degC", HERE).latex == r"{}^\circ\mathrm{C}"


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("0.50 m", "0.50"),
        ("50mm", "50"),
        ("2×10^5 m", "2E+5"),
        ("2.5 x 10⁻³ m", "0.0025"),
        ("2*10^(-5) m", "0.00002"),
        ("10^6 m", "1E+6"),
        ("8e6 m", "8E+6"),
        ("−5 m", "-5"),
        ("-0 m", "0"),
        ("1\u202f200\xa0m", "1200"),
        ("1,200,000 m", "1200000"),
        ("1,200.5 m", "1200.5"),
        ("1 1/2 in", "1.5"),
        ("¾ in", "0.75"),
    ],
)
def test_numbers_keep_their_digits(text, number):
    value, unit = read_quantity(text, HERE)
    assert (str(value), unit.dimension) == (number, dim.LENGTH)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1,200 W", "Write 1200 or 1.200"),
        ("0,5 m", "Write 0.5"),
        ("1.200,5 m", "comma"),
        ("1e999999999 m", "too large"),
        ("1/3 in", "0.333333"),
        ("nan m", "does not start with a number"),
        ("5 W/m·k", "Did you mean 'K'"),
        ("5 kw", "Did you mean 'kW'"),
        ("5 W/(m·K", "cannot be read"),
        ("5 m^99999999", "cannot be read"),
        ("5 ((km^99)^99)^99", "cannot be read"),
        ("5 6 m", "not a single number"),
    ],
)
def test_doubtful_quantities_are_refused(text, words):
    with pytest.raises(InputError) as caught:
        read_quantity(text, HERE)
    assert words in str(caught.value)


@pytest.mark.parametrize(
    ("value", "source", "target", "result"),
    [
        ("1", "in", "mm", "25.4"),
        ("32", "°F", "°C", "0"),
        ("300", "K", "°F", "80.33"),
        ("10", "mm", "in", "0.393701"),
    ],
)
def test_conversions_are_exact_or_plainly_rounded(value, source, target, result):
    assert (
        str(convert(Decimal(value), read_unit(source, HERE, True), read_unit(target, HERE, True))) == result
    )


@pytest.mark.parametrize(
    ("si", "english"),
    [
        ("W", "Btu/h"),
        ("J/m²", "Btu/ft²"),
        ("W/m³", "Btu/(h·ft³)"),
        ("W/(m·K)", "Btu/(h·ft·°F)"),
        ("m²·K/W", "h·ft²·°F/Btu"),
        ("K/W", "h·°F/Btu"),
        ("kg/m³", "lbm/ft³"),
        ("J/(kg·K)", "Btu/(lbm·°F)"),
        ("J/kg", "Btu/lbm"),
        ("W/kg", "Btu/(h·lbm)"),
        ("J/(m³·K)", "Btu/(ft³·°F)"),
        ("m²/s", "ft²/h"),
        ("kg/s", "lbm/h"),
        ("W/(m²·K⁴)", "Btu/(h·ft²·R⁴)"),
        ("K/m", "°F/ft"),
        ("1/K", "1/°F"),
        ("Ω·m", "Ω·ft"),
        ("V", "V"),
        ("A/m²", "A/ft²"),
    ],
)
def test_working_units_are_a_textbooks(si, english):
    dimension = read_unit(si, HERE).dimension
    assert (SI.unit(dimension).text, ENGLISH.unit(dimension).text) == (si, english)


def test_working_temperatures():
    systems = (
        SI,
        UnitSystem(False, True),
        UnitSystem(False, False, celsius=True),
        ENGLISH,
        UnitSystem(True, True),
    )
    assert [system.unit(dim.TEMPERATURE, True).text for system in systems] == ["°C", "K", "°C", "°F", "R"]
    assert [system.unit(dim.TEMPERATURE).text for system in systems] == ["K", "K", "°C", "°F", "R"]


@settings(derandomize=True, deadline=None)
@given(st.tuples(*[st.integers(-4, 4).map(lambda halves: Fraction(halves, 2))] * 5))
def test_any_dimension_has_a_working_unit(powers):
    dimension = Dimension(*powers)
    assert SI.unit(dimension).scale == pytest.approx(1)
    for system in (SI, ENGLISH):
        assert system.unit(dimension).dimension == dimension
        check(f"1 {system.unit(dimension).latex}", HERE)
