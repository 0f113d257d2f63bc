"""A flexible diaphragm: a row of simple spans between lines of shear walls."""

from collections.abc import Iterator, Mapping
from typing import Annotated, ClassVar

from swcalc.calcs import plates
from swcalc.calcs.common import (
    INPUT,
    LENGTH,
    LINE_LOAD,
    PRESSURE,
    SPECIES,
    TAG,
    at_design_level,
    design_loads,
)
from swcalc.calcs.model import CHOSEN, FRAMING, GEOMETRY, LOADS, Ask, unless
from swcalc.calcs.panels import choice
from swcalc.calcs.panels.inputs import DiaphragmPanelInputs
from swcalc.calcs.panels.rating import Rating
from swcalc.calcs.panels.story import check_sheathing
from swcalc.calcs.readers import Number, Numbers, names
from swcalc.provisions import nds, sdpws, statics
from swcalc.provisions.basis import STATICS
from swcalc.record.errors import Problem
from swcalc.record.model import Cite
from swcalc.record.sheet import Sheet
from swcalc.record.terms import Term, at_most, greatest, total

CHORD_SIZES = ("2x4", "2x6", "2x8", "2x10", "2x12")


class Inputs(DiaphragmPanelInputs, plates.SpliceInputs):
    load_inputs: ClassVar = {"wind": ("wind_plf", "wind_pressure_psf"), "seismic": ("seismic_plf",)}

    span_ft: Annotated[
        list[float],
        Ask(GEOMETRY, "Spans", Numbers(LENGTH), "Between lines of shear walls, left to right."),
    ]
    depth_ft: Annotated[
        float, Ask(GEOMETRY, "Depth", LENGTH, "Along the load, between the chords, on plan.")
    ]
    roof_rise_in_12: Annotated[
        float,
        Ask(
            GEOMETRY,
            "Roof rise in 12",
            Number(0, 24),
            "Of a gable roof whose ridge runs along the spans.",
        ),
    ] = 0
    wind_plf: Annotated[
        float | None,
        Ask(
            LOADS, "Wind load", LINE_LOAD, "Per foot of span. Or leave it out and give a pressure."
        ),
    ] = None
    wind_pressure_psf: Annotated[
        float | None,
        Ask(LOADS, "Wind pressure", PRESSURE, "On the windward and leeward walls together."),
    ] = None
    wall_height_ft: Annotated[
        float | None,
        Ask(
            LOADS,
            "Wall height",
            LENGTH,
            "Of the wall below, which gives half its wind to the roof.",
        ),
    ] = None
    parapet_height_ft: Annotated[
        float,
        Ask(LOADS, "Parapet height", Number(0, 100), "It takes the same pressure as the wall."),
    ] = 0
    roof_pressure_psf: Annotated[
        float | None,
        Ask(
            LOADS, "Roof pressure", PRESSURE, "On the roof's vertical projection.", "as on the wall"
        ),
    ] = None
    seismic_plf: Annotated[
        float | None, Ask(LOADS, "Seismic load", LINE_LOAD, "The diaphragm force per foot of span.")
    ] = None
    chord_size: Annotated[
        str | None,
        Ask(FRAMING, "Chord size", names(*CHORD_SIZES), "Of each of the two top plates.", CHOSEN),
    ] = None
    chord_species: Annotated[
        str | None, Ask(FRAMING, "Chord species", SPECIES, "Of the top plates.", "as the framing")
    ] = None

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if self.wind_pressure_psf is None:
            return
        if self.wind_plf is not None:
            yield Problem("wind_plf", "Give the wind load or the wind pressure, not both.")
        if self.wall_height_ft is None:
            yield Problem("wall_height_ft", "A wind pressure needs the height that it acts on.")

    def ignored(self) -> dict[str, str]:
        with_pressure = ("wall_height_ft", "parapet_height_ft", "roof_pressure_psf")
        return {
            **super().ignored(),
            **unless(self.roof_rise_in_12, "the roof is flat", "roof_pressure_psf"),
            **unless(self.gave("wind_pressure_psf"), "no wind pressure is given", *with_pressure),
        }


def calculate(sheet: Sheet, inputs: Inputs) -> None:
    sheet.stage("loads", "Loads")
    W = sheet.step("Depth, on plan", "W", inputs.depth_ft, "ft", INPUT)
    several = len(inputs.span_ft) > 1
    spans = [
        sheet.step(f"Span {i}" if several else "Span", f"L_{i}" if several else "L", L, "ft", INPUT)
        for i, L in enumerate(inputs.span_ft, start=1)
    ]
    loads = _line_loads(sheet, inputs, W)

    sheet.stage("forces", "Forces")
    longest = max(spans, key=lambda L: L.value)
    shears, moments = {}, {}
    for load, w in loads.items():
        shears[load], moments[load] = _beam_forces(sheet, load, w, spans, longest, W)

    _sheathing(sheet, inputs, shears, longest, W)
    _chords(sheet, inputs, moments, W)
    _state_limits(sheet, inputs)
    sheet.geometry |= {"spans_ft": inputs.span_ft, "depth_ft": inputs.depth_ft}


def _line_loads(sheet: Sheet, inputs: Inputs, W: Term) -> dict[str, Term]:
    loads = {}
    if inputs.wind_pressure_psf is not None and inputs.wall_height_ft is not None:
        p = sheet.step("Wind pressure on the walls", "p", inputs.wind_pressure_psf, "psf", INPUT)
        h = sheet.step("Wall height", "h", inputs.wall_height_ft, "ft", INPUT)
        w = sheet.step(
            "Wind that reaches the roof",
            "w",
            _tributary_wind(sheet, inputs, p, h, W),
            "plf",
            STATICS,
        )
        loads["wind"] = at_design_level(sheet, inputs, "wind", "load", "w_W", w)
    return loads | design_loads(
        sheet, inputs, "load", "w", "plf", wind=inputs.wind_plf, seismic=inputs.seismic_plf
    )


def _tributary_wind(sheet: Sheet, inputs: Inputs, p: Term, h: Term, W: Term) -> Term:
    """The reaction at the top of a wall pinned at its base, and all the wind on the roof."""
    sheet.assumptions.append("One story: the walls span from their base to this diaphragm.")
    w = p * h / 2
    if inputs.parapet_height_ft:
        h_p = sheet.step("Parapet height", "h_p", inputs.parapet_height_ft, "ft", INPUT)
        w = p * (h + h_p) ** 2 / (2 * h)
    if inputs.roof_rise_in_12:
        rise = W / 2 * (Term(inputs.roof_rise_in_12, symbol="m") / 12)
        h_r = sheet.step("Height of the roof, eave to ridge", "h_r", rise, "ft")
        if inputs.roof_pressure_psf is None:
            sheet.assumptions.append("The roof's vertical projection takes the wall's pressure.")
            return w + p * h_r
        return (
            w
            + sheet.step("Pressure on the roof", "p_r", inputs.roof_pressure_psf, "psf", INPUT)
            * h_r
        )
    return w


def _beam_forces(
    sheet: Sheet, load: str, w: Term, spans: list[Term], longest: Term, W: Term
) -> tuple[Term, Term]:
    tag, reactions = TAG[load], []
    for line in range(len(spans) + 1):
        beside = spans[max(line - 1, 0) : line + 1]
        R = statics.simple_span_shear(w, total(beside))
        description = f"Reaction on line {line + 1}, {load}"
        reactions.append(sheet.step(description, f"R_{line + 1},{tag}", R, "lb", STATICS))
    v = statics.simple_span_shear(w, longest) / W
    v = sheet.step(f"Largest unit shear, {load}", f"v_{tag}", v, "plf", STATICS)
    M = statics.simple_span_moment(w, longest)
    M = sheet.step(f"Largest moment, {load}", f"M_{tag}", M, "lb·ft", STATICS)
    sheet.results_for(load).update(
        load_plf=w, reactions_lb=reactions, unit_shear_plf=v, moment_lb_ft=M
    )
    sheet.geometry[load] = {
        "shears_lb": [statics.simple_span_shear(w, L) for L in spans],
        "moments_lb_ft": [statics.simple_span_moment(w, L) for L in spans],
    }
    return v, M


def _sheathing(sheet: Sheet, inputs: Inputs, shears: Mapping[str, Term], L: Term, W: Term) -> None:
    demands = {load: v.value for load, v in shears.items()}

    def objection(rating: Rating) -> str:
        limit, _ = sdpws.diaphragm_aspect_limit(rating.assembly.blocked, inputs.rules)
        too_slender = not at_most((L / W).value, limit)
        return f"L/W is over {limit}" if too_slender else choice.shortfall(rating, demands)

    options = choice.screen(choice.diaphragm_options(inputs), objection)
    option = choice.best(options)
    check_sheathing(sheet, inputs, options, option, shears)
    blocked = option.rating.assembly.blocked
    limit, cite = sdpws.diaphragm_aspect_limit(blocked, inputs.rules)
    ratio = sheet.step("Aspect ratio", "r", L / W, "")
    advice = (
        "Add a line of shear walls."
        if blocked
        else "Block the diaphragm, or add a line of shear walls."
    )
    name = f"Aspect ratio, {'blocked' if blocked else 'unblocked'}"
    sheet.check(name, ratio, Term(limit), cite, advice, is_limit=True)


def _chords(sheet: Sheet, inputs: Inputs, moments: Mapping[str, Term], W: Term) -> None:
    sheet.stage("chords", "Chords")
    forces = {}
    for load, M in moments.items():
        forces[load] = sheet.step(f"Chord force, {load}", f"T_{TAG[load]}", M / W, "lb", STATICS)
        sheet.results_for(load)["chord_lb"] = forces[load]

    species = inputs.chord_species or inputs.member_species
    G = nds.specific_gravity(species) if inputs.chord_species else inputs.member_G
    T = greatest(*forces.values()).value

    def is_enough(size: str) -> bool:
        return at_most(
            T, plates.plate_capacity_lb(species, inputs.lumber_grade, size, inputs.design_method)
        )

    size = inputs.chord_size or next(filter(is_enough, CHORD_SIZES), CHORD_SIZES[-1])
    sheet.results |= {"chord_size": size, "chord_species": species}
    plates.check_plate(sheet, inputs, "chord", species, size, forces)
    plates.check_splice(sheet, inputs, G, forces)
    if not inputs.chord_species:
        plates.warn_of_assumed_species(sheet, inputs)
    if sdpws.species_factor(G) < sdpws.species_factor(inputs.G):
        sheet.warnings.append(
            f"The sheathing is rated for {inputs.framing}. Its boundary nails must go into such "
            f"framing or blocking, not into the {species} plates; "
            f"otherwise give {species} as the species."
        )


def _state_limits(sheet: Sheet, inputs: Inputs) -> None:
    if len(inputs.span_ft) > 1:
        sheet.specification.append(
            "Each interior line of walls is a boundary of two spans: give it the boundary nailing "
            "twice, one row for each span, on framing wide enough for both."
        )
    if inputs.roof_rise_in_12:
        sheet.stage("loads", "Loads")
        sheet.note("A sloped roof is designed on its plan.", Cite("X305, sloped roofs"))
        slope = f"{inputs.roof_rise_in_12:g} in 12"
        sheet.specification.append(f"Use this sheathing over the whole {slope} roof.")
    sheet.assumptions.append(
        "The diaphragm is flexible: each span is simply supported and uniformly loaded."
    )
    sheet.not_checked += [
        "Load in the other direction, under which the panels lie in another load case.",
        "Deflection, openings, and the connection of the diaphragm to the walls.",
        "The collectors along the wall lines: the shear wall calc checks them.",
    ]
