"""The top plate as a collector: it drags the diaphragm's shear over the openings to the piers."""

from collections.abc import Mapping, Sequence

from swcalc.calcs.common import TAG
from swcalc.provisions import statics
from swcalc.provisions.basis import STATICS
from swcalc.record.sheet import Sheet
from swcalc.record.terms import Term, magnitude, total


def collector_forces(
    sheet: Sheet,
    layout: Sequence[float],
    loads: Mapping[str, Term],
    resisted: Mapping[str, Sequence[Term | None]],
) -> dict[str, Term]:
    """The largest force under each load. `resisted` is the shear that each stretch takes."""
    sheet.stage("collector", "Collector")
    edges = statics.edges(layout)
    L = sheet.step("Length of the line", "L", edges[-1], "ft")
    largest, ordinates = {}, {}
    for load, V in loads.items():
        tag, taken = TAG[load], resisted[load]
        ordinates[load] = statics.collector_forces(
            layout, [V_i.value if V_i else 0 for V_i in taken]
        )
        # Rounded, so that of two equal peaks it is always the left one that is shown.
        peak = max(range(len(edges)), key=lambda i: round(abs(ordinates[load][i]), 6))
        v_d = sheet.step(f"Shear from the diaphragm, {load}", f"v_dia,{tag}", V / L, "plf", STATICS)
        force = v_d * Term(edges[peak], "ft", "x")
        if to_the_left := [V_i for V_i in taken[:peak] if V_i]:
            force = magnitude(force - total(to_the_left))
        largest[load] = sheet.step(
            f"Largest collector force, {load}", f"F_{tag}", force, "lb", STATICS
        )
        sheet.results_for(load)["collector_lb"] = largest[load]
        sheet.geometry[load]["collector_lb"] = [round(F, 6) + 0.0 for F in ordinates[load]]
    sheet.assumptions.append(
        "The diaphragm delivers its shear evenly along the whole layout, and the load reverses."
    )
    if "seismic" in loads:
        sheet.assumptions.append(
            "The collector takes no overstrength or irregularity increase: the building is "
            "regular, and braced only by light-frame shear walls."
        )
    return largest
