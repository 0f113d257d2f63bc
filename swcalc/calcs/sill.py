"""Sill bolts: their value in the wood and in the steel, and how many fit along a segment."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from swcalc import tables
from swcalc.calcs.common import INPUT, TAG
from swcalc.calcs.plates import adjust_fastener
from swcalc.provisions import aci318, asce7, dowels
from swcalc.record.model import Cite
from swcalc.record.numbers import fraction
from swcalc.record.sheet import Sheet
from swcalc.record.terms import Term, greatest, least, round_up, to_inches

BUILDING_CODE = Cite("IBC 2308", "unconfirmed")
LEAST_DIAMETER_IN = 1 / 2
WIDEST_SPACING_IN = 72
USUAL_END_DISTANCE_IN = 12
# Two plate washers and room for a wrench; more than the 4 diameters that the NDS asks.
CLOSEST_SPACING_IN = 6


@dataclass(frozen=True)
class Bolt:
    D: Term
    Z: Term
    # In the wood at the method's level, and in the steel at strength level.
    capacity: Term
    steel: Term


def rate_bolt(sheet: Sheet, diameter_in: float, sill_in: float, G: float, method: str) -> Bolt:
    table_12E = Cite("NDS Table 12E")
    D = sheet.step("Bolt diameter", "D", diameter_in, "in")
    F_yb = sheet.step("Bending yield strength", "F_yb", dowels.BOLT_YIELD_PSI, "psi", table_12E)
    l_s = sheet.step("Sill thickness", "l_s", sill_in, "in", INPUT)
    F_es = dowels.bolt_bearing(Term(G, symbol="G"))
    F_es = sheet.step(
        "Bearing strength of the sill, along the grain", "F_es", F_es, "psi", dowels.BEARING
    )
    l_m = sheet.step(
        "Bearing length in the concrete", "l_m", dowels.CONCRETE_BEARING_LENGTH_IN, "in", table_12E
    )
    F_em = sheet.step(
        "Bearing strength of the concrete", "F_em", dowels.CONCRETE_BEARING_PSI, "psi", table_12E
    )
    sheet.rely_on("Reduction terms Rd for bolts", Cite("NDS Table 12.3.1B", "single-source"))
    Z = dowels.lateral_value(sheet, D, F_yb, (l_s, F_es), (l_m, F_em), dowels.BOLT_REDUCTION)
    capacity = adjust_fastener(sheet, Z, method)

    threads = tables.one("bolts", diameter_in=fraction(diameter_in))
    A_se = aci318.tensile_area(D, threads.number("threads_per_in"))
    description = f"Steel area at {threads['threads_per_in']} threads per inch"
    A_se = sheet.step(description, "A_se", A_se, "in²", threads.cite(text="ACI 318 R17.6.1.2"))
    steel = aci318.steel_shear(A_se, Term(aci318.GRADE_36_TENSILE_PSI, "psi", "f_uta"))
    steel = sheet.step(
        "Shear strength of Grade 36 steel", "φV_sa", steel, "lb", Cite("ACI 318 17.7.1.2")
    )
    return Bolt(D, Z, capacity, steel)


def at_strength_level(force: Term, load: str, method: str) -> Term:
    return force / asce7.LATERAL_FACTOR[method][load] if method == "asd" else force


def end_distance(b: Term, n: Term, clear_in: float) -> Term:
    """Half a space from the end, or 12 in., but clear of the post and the hold-down, in."""
    return greatest(
        least(to_inches(b) / (2 * n), Term(USUAL_END_DISTANCE_IN, "in")),
        Term(clear_in, "in", "e_clear"),
    )


def spacing(b: Term, e: Term, n: Term) -> Term:
    return (to_inches(b) - 2 * e) / (n - 1)


def count_for_shear(bolt: Bolt, shears: Mapping[str, Term], method: str) -> int:
    wood = (V / bolt.capacity for V in shears.values())
    steel = (at_strength_level(V, load, method) / bolt.steel for load, V in shears.items())
    return int(round_up(greatest(*wood, *steel)).value)


def count_for_spacing(b: Term, clear_in: float, widest_in: float) -> int:
    """The fewest bolts, two at least, that stand no more than `widest_in` apart."""
    n = max(
        2, math.floor((to_inches(b.value) - 2 * max(clear_in, USUAL_END_DISTANCE_IN)) / widest_in)
    )
    while spacing(b, end_distance(b, Term(n), clear_in), Term(n)).value > widest_in * (1 + 1e-10):
        n += 1
    return n


def check_shear(sheet: Sheet, bolt: Bolt, n: Term, shears: Mapping[str, Term], method: str) -> None:
    for load, V in shears.items():
        per_bolt = sheet.step(f"Shear on each bolt, {load}", f"V_b,{TAG[load]}", V / n, "lb")
        sheet.results_for(load)["shear_per_bolt_lb"] = per_bolt
        advice = "Use more bolts, larger bolts or a thicker sill."
        sheet.check(f"Sill bolt in the wood, {load}", per_bolt, bolt.capacity, dowels.YIELD, advice)
        if method == "asd":
            V_ua = at_strength_level(per_bolt, load, method)
            per_bolt = sheet.step(
                "The same at strength level", f"V_ua,{TAG[load]}", V_ua, "lb", asce7.CITE[method]
            )
        sheet.check(
            f"Sill bolt steel, {load}", per_bolt, bolt.steel, Cite("ACI 318 17.7.1.2"), advice
        )
