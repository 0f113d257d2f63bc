"""Nothing passes by accident."""

import math

import pytest

from swcalc.record.model import Cite
from swcalc.record.numbers import feet_and_inches, figure, fraction, ratio_text
from swcalc.record.sheet import Sheet
from swcalc.record.terms import Term, greatest, least, sqrt
from swcalc.views import words


def frozen(sheet):
    return sheet.freeze(calc="", name="", title="", basis="", inputs={}, given={}, input_lines=())


def checked(*pairs):
    sheet = Sheet()
    sheet.stage("s", "Stage")
    for i, (demand, capacity) in enumerate(pairs):
        sheet.check(f"check {i}", Term(demand), Term(capacity), Cite())
    return sheet


@pytest.mark.parametrize(
    ("demand", "capacity"),
    [(1.004, 1), (math.nan, 1), (1, math.nan), (1, math.inf), (0, 0), (-5, 1), (-5, -1)],
)
def test_a_check_fails(demand, capacity):
    assert not frozen(checked((1, 2), (demand, capacity))).ok


def test_binary_rounding_does_not_fail_an_exact_design():
    assert frozen(checked((3 * 0.1, 0.3))).ok


def test_a_record_with_no_check_fails():
    assert not frozen(checked()).ok


@pytest.mark.parametrize(
    "term",
    [Term(5000) / 0, sqrt(Term(-1)), least(Term(1), Term(1) / 0), greatest(Term(1), Term(0) / 0)],
)
def test_an_undefined_step_fails_a_record_whose_checks_pass(term):
    sheet = checked((1, 2))
    sheet.step("Undefined", "x", term, "")
    assert not frozen(sheet).ok
    assert words.headline(frozen(sheet)).startswith("FAILS")


def test_unlike_units_cannot_be_compared():
    with pytest.raises(TypeError):
        Sheet().check("mixed", Term(1, "lb"), Term(2, "plf"), Cite())


def test_the_worst_failure_governs():
    assert frozen(checked((0.99, 1), (3, 2), (5, 1), (1.1, 1))).governing.name == "check 2"


def test_a_narrow_failure_shows_in_its_digits():
    (check,) = frozen(checked((380.001, 380))).checks
    assert words.outcome(check) == "380.001 > 380, ratio 1.001"


@pytest.mark.parametrize(
    ("ratio", "text"), [(1.004, "1.004"), (1.00001, "1.001"), (1, "1.00"), (0.947, "0.95")]
)
def test_ratio_text(ratio, text):
    assert ratio_text(ratio) == text


def test_printed_numbers():
    assert [figure(x) for x in (108000, 257.142, 0.046875, -1e-12)] == [
        "108,000",
        "257.1",
        "0.04688",
        "0",
    ]
    assert [fraction(x) for x in (15 / 32, 1.375, 6, 0.131)] == ["15/32", "1-3/8", "6", "0.131"]
    assert feet_and_inches(9 + 1.125 / 12) == "9'-1 1/8\""


def test_results_cannot_be_altered():
    sheet = checked((1, 2))
    sheet.results["forces"] = [1, 2]
    results = frozen(sheet).results
    results.forces.append(3)
    assert results.forces == [1, 2]
    with pytest.raises(AttributeError, match="Did you mean forces"):
        _ = results.force
