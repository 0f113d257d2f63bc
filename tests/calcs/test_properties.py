"""What must hold for any design, tried on seeded random ones."""

import pytest
from designs import MAKERS, random_inputs, run

from swcalc.calcs import CALCS
from swcalc.calcs.model import CHOSEN

LOADS = {
    name for calc in CALCS.values() for names in calc.inputs.load_inputs.values() for name in names
}


def choices(calc, result):
    fields = CALCS[calc].inputs.fields().values()
    return {f.name: result.results.get(f.name) for f in fields if CHOSEN in f.ask.left_out}


@pytest.mark.parametrize("calc", MAKERS)
def test_a_chosen_design_gets_the_same_checks_when_given_back(calc):
    verdicts = []
    for inputs in random_inputs(calc, 40):
        chosen = run(calc, **inputs)
        given = run(calc, **choices(calc, chosen) | inputs)
        assert [(c.name, c.ok, c.ratio) for c in given.checks] == [
            (c.name, c.ok, c.ratio) for c in chosen.checks
        ], inputs
        verdicts.append(chosen.ok)
    assert sum(verdicts) > 15


@pytest.mark.parametrize("calc", MAKERS)
def test_more_load_never_turns_a_failure_into_a_pass(calc):
    changes_seen = 0
    for inputs in random_inputs(calc, 12):
        for design in ({}, choices(calc, run(calc, **inputs))):
            verdicts = [
                run(
                    calc, **design | {k: v * times if k in LOADS else v for k, v in inputs.items()}
                ).ok
                for times in (0.5, 1, 1.3, 2, 4)
            ]
            assert verdicts == sorted(verdicts, reverse=True), inputs
            changes_seen += len(set(verdicts)) > 1
    assert changes_seen > 5


@pytest.mark.parametrize("calc", MAKERS)
def test_every_sheet_states_its_limits_and_cites_every_check(calc):
    for inputs in random_inputs(calc, 10):
        result = run(calc, **inputs)
        assert result.not_checked
        assert any(line.origin == "default" for line in result.input_lines)
        assert all(check.reference for check in result.checks if check.ok)
