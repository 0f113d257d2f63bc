"""The anchorage of one wall segment: hold-downs against overturning, bolts against sliding."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from swcalc.calcs import sill
from swcalc.calcs.common import INPUT, LENGTH, design_loads
from swcalc.calcs.ends.choice import Ends
from swcalc.calcs.ends.demands import Segment, demands
from swcalc.calcs.ends.inputs import EndInputs
from swcalc.calcs.ends.story import design_ends
from swcalc.calcs.model import CHOSEN, FRAMING, GEOMETRY, GRAVITY, HARDWARE, Ask, unless
from swcalc.calcs.readers import Choice, Number, one_of
from swcalc.calcs.uplift import bolts
from swcalc.calcs.uplift.inputs import InterpolateBolts
from swcalc.provisions import sdpws, sr101c
from swcalc.record.model import Cite
from swcalc.record.numbers import figure, fraction
from swcalc.record.sheet import Sheet
from swcalc.record.terms import Term, at_most

# A plate washer beside the post, or beside the hold-down's seat.
BOLT_CLEARANCE_IN = 3


class Inputs(EndInputs):
    length_ft: Annotated[float, Ask(GEOMETRY, "Segment length", LENGTH, "Of one full-height pier.")]
    post_tributary_ft: Annotated[
        float,
        Ask(
            GRAVITY,
            "Wall carried by a post",
            Number(0, 100),
            "The length whose gravity load a post takes: "
            "half a stud space and half the opening beside it.",
        ),
    ] = 1
    sill_thickness_in: Annotated[
        float,
        Ask(FRAMING, "Sill thickness", Number(1.5, 5.5), "Actual: 1.5 for a 2x, 2.5 for a 3x."),
    ] = 1.5
    bolt_diameter_in: Annotated[
        float | None,
        Ask(
            HARDWARE,
            "Sill bolts",
            one_of(3 / 8, 1 / 2, 5 / 8, 3 / 4, 7 / 8, 1),
            "Their diameter.",
            CHOSEN,
        ),
    ] = None
    bolt_count: Annotated[
        int | None,
        Ask(
            HARDWARE,
            "Number of bolts",
            Number(1, 2000, whole=True),
            "Not counting the hold-down anchors.",
            CHOSEN,
        ),
    ] = None
    fastener: Annotated[
        str | None,
        Ask(
            HARDWARE,
            "Sheathing nail",
            Choice({penny: f"{penny} common" for penny in ("6d", "8d", "10d")}),
            "It sets the bolt spacing where the wall also takes uplift.",
            "the stricter of 8d and 10d",
        ),
    ] = None
    interpolate_bolts: InterpolateBolts = False

    def ignored(self) -> dict[str, str]:
        lifts_sill = self.wind_uplift_plf and self.uplift_path != "straps"
        return super().ignored() | unless(
            lifts_sill, "no uplift reaches the sill", "fastener", "interpolate_bolts"
        )


@dataclass(frozen=True)
class Layout:
    """What limits the bolts along the sill."""

    b: Term
    hardware_in: float
    widest: Term
    widest_cite: Cite
    least_diameter_in: float
    least_diameter_cite: Cite

    def clear_in(self, diameter_in: float) -> float:
        """The NDS asks for 7 diameters to the end of the sill."""
        return max(self.hardware_in, 7 * diameter_in)


def calculate(sheet: Sheet, inputs: Inputs) -> None:
    sheet.stage("loads", "Loads")
    b = sheet.step("Segment length", "b", inputs.length_ft, "ft", INPUT)
    h = sheet.step("Wall height", "h", inputs.height_ft, "ft", INPUT)
    shears = design_loads(
        sheet, inputs, "shear", "V", "lb", wind=inputs.wind_lb, seismic=inputs.seismic_lb
    )
    if not at_most((h / b).value, sdpws.WALL_ASPECT_LIMIT):
        sheet.warnings.append(
            f"With h/b = {figure((h / b).value)}, over {sdpws.WALL_ASPECT_LIMIT}, "
            "this segment cannot be a shear wall."
        )

    on_ends = demands(
        sheet, inputs, h, [Segment("", "", b, shears, Term(inputs.post_tributary_ft, "ft"))]
    )
    ends, _ = design_ends(sheet, inputs, on_ends)

    sheet.stage("bolts", "Sill bolts")
    uplift = None if inputs.uplift_path == "straps" else on_ends.net_uplift
    layout = _layout(sheet, inputs, ends, b, shears, uplift)
    diameter_in = inputs.bolt_diameter_in or _choose_diameter(inputs, layout, shears)
    _check_bolts(sheet, inputs, layout, diameter_in, shears)
    _washers(sheet, inputs, (h / b).value, takes_uplift=uplift is not None)
    sheet.assumptions.append(
        "The concrete has f'c of 2,500 psi or more, and the sill is of the wall's species."
    )
    sheet.not_checked += [
        "The sill bolts in the concrete (breakout and pryout), and under load across the wall.",
        "The sheathing and the aspect ratio: the shear wall calc checks them.",
    ]
    sheet.geometry |= {
        "length_ft": b,
        "height_ft": h,
        **{load: {"shear_lb": V} for load, V in shears.items()},
    }


def _layout(
    sheet: Sheet,
    inputs: Inputs,
    ends: Ends,
    b: Term,
    shears: Mapping[str, Term],
    uplift: Term | None,
) -> Layout:
    hardware_in = (
        ends.post.thickness_in
        + (ends.holddown.offset_in if ends.holddown else 0)
        + BOLT_CLEARANCE_IN
    )
    by_code = Layout(
        b,
        hardware_in,
        Term(sill.WIDEST_SPACING_IN, "in"),
        sill.BUILDING_CODE,
        sill.LEAST_DIAMETER_IN,
        sill.BUILDING_CODE,
    )
    if uplift is None:
        return by_code
    method = inputs.design_method
    u = sheet.step("Net uplift on the sill", "u_net", uplift, "plf")
    v = sheet.step("Unit shear, wind", "v_W", shears["wind"] / b, "plf")
    by_nail = {
        nail: bolts.cells_for(nail, inputs.member_G, v, u, method, inputs.interpolate_bolts)
        for nail in ([inputs.fastener] if inputs.fastener else ["8d", "10d"])
    }
    permitted = {nail: cells for nail, cells in by_nail.items() if not cells.refusal}
    if not permitted:
        reason = f"{next(iter(by_nail.values())).refusal}. The uplift needs straps of its own."
        sheet.require("Bolt spacing for uplift is tabulated", False, reason, bolts.TABLE_1)
        return by_code
    stricter = min(
        permitted.values(),
        key=lambda cells: bolts.widest_spacing(Sheet(), cells, v, u, method).value,
    )
    sheet.specification.append(
        f"The bolt spacing holds for sheathing with {' or '.join(permitted)} common nails."
    )
    widest = bolts.widest_spacing(sheet, stricter, v, u, method)
    return Layout(
        b,
        hardware_in,
        widest,
        bolts.TABLE_1,
        sr101c.LEAST_BOLT_IN,
        Cite("SR-101C, section 6", "published"),
    )


def _counts(
    inputs: Inputs, layout: Layout, bolt: sill.Bolt, shears: Mapping[str, Term]
) -> tuple[int, int]:
    by_spacing = sill.count_for_spacing(
        layout.b, layout.clear_in(bolt.D.value), layout.widest.value
    )
    return sill.count_for_shear(bolt, shears, inputs.design_method), by_spacing


def _choose_diameter(inputs: Inputs, layout: Layout, shears: Mapping[str, Term]) -> float:
    """1/2 in. where the fewest bolts allowed are enough; otherwise 5/8 in., or 3/4 in. to fit."""
    for diameter_in in (d for d in (1 / 2, 5 / 8) if d >= layout.least_diameter_in):
        bolt = sill.rate_bolt(
            Sheet(), diameter_in, inputs.sill_thickness_in, inputs.member_G, inputs.design_method
        )
        by_shear, by_spacing = _counts(inputs, layout, bolt, shears)
        n = Term(
            inputs.bolt_count or (by_spacing if diameter_in == 1 / 2 else max(by_shear, by_spacing))
        )
        s = sill.spacing(layout.b, sill.end_distance(layout.b, n, layout.clear_in(diameter_in)), n)
        if by_shear <= n.value and at_most(sill.CLOSEST_SPACING_IN, s.value):
            return diameter_in
    return 3 / 4


def _check_bolts(
    sheet: Sheet, inputs: Inputs, layout: Layout, diameter_in: float, shears: Mapping[str, Term]
) -> None:
    method, b = inputs.design_method, layout.b
    bolt = sill.rate_bolt(sheet, diameter_in, inputs.sill_thickness_in, inputs.member_G, method)
    by_shear, by_spacing = _counts(inputs, layout, bolt, shears)
    count = inputs.bolt_count or max(by_shear, by_spacing)
    n = sheet.step(f"Bolts: shear needs {by_shear}, and spacing needs {by_spacing}", "n", count, "")
    sill.check_shear(sheet, bolt, n, shears, method)
    least = Term(layout.least_diameter_in, "in")
    sheet.check(
        "Least bolt diameter",
        least,
        bolt.D,
        layout.least_diameter_cite,
        "Use larger bolts.",
        is_limit=True,
    )
    sheet.results |= {
        "bolt_diameter_in": diameter_in,
        "bolt_count": count,
        "bolt_z_lb": bolt.Z,
        "bolt_spacing_in": None,
    }
    sheet.geometry["sill"] = {"thickness_in": inputs.sill_thickness_in, "end_distance_in": None}
    if count < 2:
        sheet.require(
            "Two bolts at least", False, "Each piece of sill needs two bolts.", sill.BUILDING_CODE
        )
        return
    e = sill.end_distance(b, n, layout.clear_in(diameter_in))
    e = sheet.step(
        "From each end to the first bolt, clear of the post and hold-down", "e_b", e, "in"
    )
    s = sheet.step("Bolt spacing", "s", sill.spacing(b, e, n), "in")
    closest = Term(sill.CLOSEST_SPACING_IN, "in")
    advice = "The bolts do not fit. Use larger bolts, a thicker sill or a longer segment."
    if sheet.check(
        "Room for the bolts", closest, s, Cite("Practice; NDS 12.5.1"), advice, is_limit=True
    ):
        sheet.check(
            "Bolt spacing", s, layout.widest, layout.widest_cite, "Use more bolts.", is_limit=True
        )
        sheet.results["bolt_spacing_in"] = s
        sheet.geometry["sill"]["end_distance_in"] = e
    sheet.specification.append(
        f"{count} sill bolts of {fraction(diameter_in)} in. diameter, ASTM F1554 Grade 36, "
        "embedded 7 in. or more: "
        f"one {figure(e.value, 3)} in. from each end of the segment and the rest evenly between, "
        f"through a {fraction(inputs.sill_thickness_in)} in. sill."
    )


def _washers(sheet: Sheet, inputs: Inputs, aspect_ratio: float, takes_uplift: bool) -> None:
    sheet.specification.append(
        "A 3 × 3 × 0.229 in. steel plate washer on each sill bolt, reaching within 1/2 in. of the "
        "sill's edge on each sheathed face."
    )
    if (
        not takes_uplift
        and not inputs.dead_load_plf
        and at_most(aspect_ratio, sdpws.FULL_CAPACITY_ASPECT)
    ):
        sheet.note(
            "Cut washers may serve if the sheathing's nominal shear is at most "
            f"{sdpws.CUT_WASHER_NOMINAL_PLF:,} plf, "
            "since the bolts take shear only, no dead load is counted and h/b is at most 2.",
            Cite(inputs.rules.cites["washers"].text, "single-source"),
        )
