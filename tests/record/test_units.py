import pytest

from swcalc.record.units import read_number, split_list


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("9'-1 1/8\"", "ft", 9 + 1.125 / 12),
        ("9′-6″", "in", 114),
        ("15/32", "in", 0.46875),
        ("1-1/2", "in", 1.5),
        ("1½", "in", 1.5),
        ("7.2 kip", "lb", 7200),
        ("4,200", "lb", 4200),
        ("2.44 m", "ft", 2.44 / 0.3048),
        ("1 kN/m", "plf", 1000 / 4.4482216 * 0.3048),
        ("96 in", "ft", 8),
    ],
)
def test_numbers_as_engineers_write_them(text, unit, value):
    assert read_number(text, unit) == pytest.approx(value)


@pytest.mark.parametrize(
    "raw", ["16 lb", "4,2", "1/0", "nan", float("inf"), True, "8'-13\"", "2 3", "", [8], "1e999"]
)
def test_what_is_not_a_length_is_refused(raw):
    with pytest.raises(ValueError):
        read_number(raw, "ft")


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("6 4 8", ["6", "4", "8"]),
        ("6;4;8", ["6", "4", "8"]),
        ("6'-6\", 4', 8'", ["6'-6\"", "4'", "8'"]),
        ("6 1/2 4", ["6 1/2", "4"]),
        ("2 m 3 m", ["2 m", "3 m"]),
    ],
)
def test_lists(text, items):
    assert split_list(text) == items


@pytest.mark.parametrize("text", ["1,200", "6,5 4", "12,5, 4", "6' 6\" 4'", "6,,4"])
def test_a_list_that_could_be_read_two_ways_is_refused(text):
    with pytest.raises(ValueError):
        split_list(text)
