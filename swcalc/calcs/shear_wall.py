"""A line of shear wall by the segmented method: each full-height pier is a cantilever."""

from collections.abc import Mapping, Sequence

from swcalc.calcs import plates
from swcalc.calcs.common import INPUT, TAG, design_loads
from swcalc.calcs.ends.demands import Demands, Segment, demands
from swcalc.calcs.ends.story import design_ends
from swcalc.calcs.panels import choice
from swcalc.calcs.panels.story import check_sheathing
from swcalc.calcs.wall import piers
from swcalc.calcs.wall.collector import collector_forces
from swcalc.calcs.wall.inputs import Inputs
from swcalc.provisions import statics
from swcalc.record.numbers import figure
from swcalc.record.sheet import Sheet
from swcalc.record.terms import Term, at_most

__all__ = ["Inputs", "calculate"]


def calculate(sheet: Sheet, inputs: Inputs) -> None:
    sheet.stage("loads", "Loads")
    h = sheet.step("Wall height", "h", inputs.height_ft, "ft", INPUT)
    loads = design_loads(
        sheet, inputs, "shear", "V", "lb", wind=inputs.wind_lb, seismic=inputs.seismic_lb
    )
    sheet.not_checked += [
        "Deflection and drift.",
        "The studs and headers under gravity load or wind on the wall's face.",
        "The connection of the diaphragm to the wall. The anchorage calc checks the sill bolts.",
    ]

    sheet.stage("piers", "Piers")
    groups = piers.rate_piers(sheet, inputs, h)
    _draw(sheet, inputs, groups, loads)
    length = piers.effective_total(sheet, groups)
    if length is None:
        _report_no_pier(sheet, inputs, loads)
        return
    cite = inputs.rules.cites["sharing"]
    shears = {
        load: sheet.step(
            f"Unit shear on that length, {load}", f"v_{TAG[load]}", V / length, "plf", cite
        )
        for load, V in loads.items()
    }
    segments = piers.share(sheet, inputs, groups, shears)
    segment_at = _by_layout_index(groups, segments)
    resisted = {
        load: [
            segment_at[i].shears[load] if i in segment_at else None
            for i in range(len(inputs.layout_ft))
        ]
        for load in loads
    }

    _sheathing(sheet, inputs, shears, length)
    on_ends = demands(sheet, inputs, h, segments)
    ends, overturning = design_ends(
        sheet, inputs, on_ends, lambda size: _plate_serves(inputs, resisted, size)
    )
    for load in loads:
        in_order = [segment_at.get(pier.index) for pier in piers.piers_of(inputs.layout_ft)]
        results = sheet.results_for(load)
        results["unit_shear_plf"] = max(s.shears[load].value / s.b.value for s in segments)
        results["design_shear_plf"] = shears[load]
        results["segment_shear_lb"] = [s.shears[load] if s else 0.0 for s in in_order]
        if overturning:
            tensions = overturning.tensions
            results["segment_holddown_lb"] = [
                tensions[s.subscript][load] if s else 0.0 for s in in_order
            ]
        results["collector_lb"] = 0.0
    _warn_of_header_uplift(sheet, inputs, on_ends)

    if inputs.opening_count:
        forces = collector_forces(sheet, inputs.layout_ft, loads, resisted)
        plates.check_plate(
            sheet, inputs, "collector", inputs.member_species, ends.post.stud_size, forces
        )
        plates.check_splice(sheet, inputs, inputs.member_G, forces)


def _by_layout_index(
    groups: Sequence[piers.Group], segments: Sequence[Segment]
) -> dict[int, Segment]:
    counted = (group for group in groups if group.effective is not None)
    return {
        pier.index: segment
        for group, segment in zip(counted, segments, strict=True)
        for pier in group.piers
    }


def _sheathing(sheet: Sheet, inputs: Inputs, shears: Mapping[str, Term], length: Term) -> None:
    demands = {load: v.value for load, v in shears.items()}
    options = choice.screen(
        choice.wall_options(inputs), lambda rating: choice.shortfall(rating, demands)
    )
    capacities = check_sheathing(sheet, inputs, options, choice.best(options), shears)
    for load in shears:
        line: Term | float = 0.0
        if load in capacities:
            line = sheet.step(
                f"Capacity of the line, {load}", f"V'_{TAG[load]}", capacities[load] * length, "lb"
            )
        sheet.results_for(load)["line_capacity_lb"] = line


def _plate_serves(inputs: Inputs, resisted: Mapping[str, Sequence[Term | None]], size: str) -> bool:
    capacity = plates.plate_capacity_lb(
        inputs.member_species, inputs.lumber_grade, size, inputs.design_method
    )
    return all(
        at_most(abs(force), capacity)
        for taken in resisted.values()
        for force in statics.collector_forces(
            inputs.layout_ft, [V.value if V else 0 for V in taken]
        )
    )


def _warn_of_header_uplift(sheet: Sheet, inputs: Inputs, on_ends: Demands) -> None:
    if on_ends.net_uplift is not None and inputs.opening_count:
        force = on_ends.net_uplift.value * max(inputs.layout_ft[1::2]) / 2
        sheet.warnings.append(
            f"Uplift over the widest opening puts {figure(force)} lb on each jamb. The hold-down "
            "force does not include it: give it straps and anchors of its own."
        )
        sheet.specification.append(
            f"At each jamb, straps and an anchor of their own for {figure(force)} lb of uplift."
        )


def _report_no_pier(sheet: Sheet, inputs: Inputs, loads: Mapping[str, Term]) -> None:
    for load in loads:
        sheet.results_for(load).update(
            dict.fromkeys(
                (
                    "unit_shear_plf",
                    "design_shear_plf",
                    "capacity_plf",
                    "holddown_lb",
                    "collector_lb",
                )
            ),
            segment_shear_lb=[0.0] * len(piers.piers_of(inputs.layout_ft)),
            line_capacity_lb=0.0,
        )


def _draw(
    sheet: Sheet, inputs: Inputs, groups: Sequence[piers.Group], loads: Mapping[str, Term]
) -> None:
    sheet.geometry |= {
        "height_ft": inputs.height_ft,
        "layout_ft": inputs.layout_ft,
        "counted": sorted(
            pier.index for g in groups if g.effective is not None for pier in g.piers
        ),
        "opening_height_ft": inputs.per_opening(inputs.opening_height_ft),
        "opening_bottom_ft": inputs.per_opening(inputs.opening_bottom_ft),
        **{load: {"shear_lb": V} for load, V in loads.items()},
    }
