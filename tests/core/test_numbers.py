from decimal import ROUND_DOWN, Decimal
from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from capitolato.core.numbers import parse_number, settle, significant, split_number
from capitolato.core.units import convert, parse_quantity
from capitolato.errors import BadValue

READ = {
    "1e-5": [
        "1e-5",
        "1E-05",
        "0.00001",
        "0,00001",
        "1,0E-05",
        "10^-5",
        "10⁻⁵",
        "1 x 10^(-5)",
        "1·10−5",
        "0.001%",
    ],
    "3.1": ["3.10", "3,10", " +3.1 "],
    "10": ["010", "10.", "1e1", "1000 %"],
    "12000": ["12 000", "12\xa0000", "12\u202f000", "12'000", "12’000", "12_000", "12.000e3"],
    "0.125": ["0,125", ".125"],
    "-2.5": ["-2.5", "−2,5"],
    "0": ["0", "-0", "0e99"],
}


@pytest.mark.parametrize(("text", "value"), [(text, value) for value in READ for text in READ[value]])
def test_a_number_is_read_as_people_write_it(text, value):
    assert parse_number(text) == Decimal(value)


@pytest.mark.parametrize(
    "text",
    ["", "NO", "nan", "inf", "0x10", "1:30", "1/2", "1e", "1e-6.5", "1e99", "1e-400", "1,234,567", "1.234,5",
     "1 2", "٣", "2⁻³", "0." + "0" * 300 + "1e300", "5" + " " * 300 + "x"],
)  # fmt: skip
def test_anything_else_is_refused(text):
    with pytest.raises(BadValue):
        parse_number(text)


@pytest.mark.parametrize("text", ["7,400 kg", "7.400 kg"])
def test_a_separator_that_may_mark_thousands_is_refused_with_both_readings(text):
    with pytest.raises(BadValue, match=r"Write 7400 kg or 7\.4 kg\."):
        parse_quantity(text, "mass")


@pytest.mark.parametrize("text", ["7.400,5 kg", "kg 7400"])
def test_advice_on_a_quantity_that_is_no_number_names_the_units(text):
    with pytest.raises(BadValue, match="followed by one of: kg"):
        parse_quantity(text, "mass")


def test_a_range_is_not_taken_for_a_power_of_ten():
    for read in (
        lambda: parse_quantity("10-20 kg", "mass"),
        lambda: parse_number("10-20"),
        lambda: split_number("10-20%"),
    ):
        with pytest.raises(BadValue, match="may be a range"):
            read()
    assert split_number("10-6 /h") == (Decimal("1e-6"), "/h")


@given(st.floats(1e-200, 1e29))
def test_a_printed_float_reads_back_with_a_point_or_a_comma(value):
    text = f"{value:.16e}"
    assert float(parse_number(text)) == float(parse_number(text.replace(".", ","))) == value


@given(st.integers(1, 10**6))
def test_pounds_convert_exactly(pounds):
    kilograms = parse_quantity(f"{pounds} lb", "mass")
    assert Fraction(kilograms) == Fraction(45359237 * pounds, 10**8)
    assert convert(kilograms, "mass", "lb") == pounds


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [("7,4 t", "mass", "7400"), ("2KG", "mass", "2"), ("2 h", "time", "7200"), ("13 ft", "length", "3.9624"),
     ("2 km²", "area", "2e6")],
)  # fmt: skip
def test_a_quantity_is_held_in_its_base_unit(text, dimension, value):
    assert parse_quantity(text, dimension) == Decimal(value)


@pytest.mark.parametrize(("text", "cause"), [("7400", "has no unit"), ("7400 m", "not valid here")])
def test_a_mass_needs_a_unit_of_mass(text, cause):
    with pytest.raises(BadValue, match=cause):
        parse_quantity(text, "mass")


def test_rounding_ignores_the_noise_of_floating_point():
    assert 1e-4 * 1e-2 > 1e-6 == settle(1e-4 * 1e-2)
    assert settle(1.00000000001e-6) > 1e-6
    assert significant(1.45, 2) == Decimal("1.5")
    assert significant(0.7 - 0.4, 1, ROUND_DOWN) == Decimal("0.3")
