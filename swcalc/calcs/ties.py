"""Roof ties and shear clips between a roof and the top of its wall."""

from collections.abc import Mapping

from swcalc import tables
from swcalc.calcs.common import TAG, CommonInputs
from swcalc.calcs.hardware import rated_load
from swcalc.calcs.readers import names
from swcalc.record.model import Cite
from swcalc.record.sheet import Sheet, write_first_that_passes
from swcalc.record.terms import Term, total

_LIGHTEST_FIRST = ("H2.5A", "H1A", "H10A")
TIE = names(*_LIGHTEST_FIRST)
CLIP_MODELS = tuple(row["model"] for row in tables.select("clips_and_ties", kind="clip"))
_INTERACTION = Cite("Simpson, loads in several directions", "single-source")


def check_tie(
    sheet: Sheet, inputs: CommonInputs, given: str | None, forces: Mapping[str, Mapping[str, Term]]
) -> str:
    """`forces` are by load, then by direction: uplift, along or across the wall."""
    directions = dict.fromkeys(direction for acting in forces.values() for direction in acting)

    def write(sheet: Sheet, model: str) -> None:
        capacities = {}
        for direction in directions:
            row = tables.one("clips_and_ties", model=model, direction=direction)
            what = "uplift" if direction == "uplift" else f"load {direction} the wall"
            capacity = rated_load(sheet, inputs, row, what, f"F_{direction}")
            if capacity is None:
                return
            capacities[direction] = capacity
        for load, acting in forces.items():
            ratio = total(F / capacities[direction] for direction, F in acting.items())
            ratio = sheet.step(
                f"Share of the tie that is used, {load}", f"r_{TAG[load]}", ratio, ""
            )
            cite = (
                _INTERACTION
                if len(acting) > 1
                else Cite(tables.about("clips_and_ties")["cited_as"])
            )
            sheet.check(
                f"Roof tie, {load}",
                ratio,
                Term(1),
                cite,
                "Use closer ties, or a stronger connector.",
            )

    model = write_first_that_passes(sheet, [given] if given else _LIGHTEST_FIRST, write)
    sheet.results["roof_tie"] = model
    return model


def nails_of(model: str) -> str:
    return tables.select("clips_and_ties", model=model)[0]["nails"]
