"""Writes up the assembly in use. A chosen assembly and a given one get the same check."""

from collections.abc import Mapping, Sequence

from swcalc import tables
from swcalc.calcs.common import TAG
from swcalc.calcs.panels import words
from swcalc.calcs.panels.choice import Option, stand_in_for_structural_1
from swcalc.calcs.panels.inputs import PanelInputs
from swcalc.calcs.panels.rating import Rating, penetration, stiffness_row
from swcalc.provisions import dowels, sdpws
from swcalc.record.model import Cite
from swcalc.record.numbers import fraction
from swcalc.record.sheet import Sheet
from swcalc.record.terms import Term, at_most, product


def check_sheathing(
    sheet: Sheet,
    inputs: PanelInputs,
    options: Sequence[Option],
    option: Option,
    shears: Mapping[str, Term],
    *,
    offers_stand_in: bool = True,
) -> dict[str, Term]:
    """Checks `option` against each unit shear, and returns its design capacities."""
    rating = option.rating
    sheet.stage("sheathing", "Sheathing")
    sheet.note(_introduction(options, option))
    field_spacing_in = inputs.field_spacing_in or _widest_field_spacing_in(rating)
    _report_choice(sheet, option, field_spacing_in)
    sheet.specification += words.specification(rating, inputs.framing, field_spacing_in)
    sheet.not_checked.append("The panels and their nails under load across their face.")
    if rating.refusal or rating.own_row is None or rating.shear_row is None:
        cite = Cite(rating.setting.basis.title)
        sheet.require("Assembly is tabulated", False, f"No capacity: {rating.refusal}.", cite)
        for load in shears:
            sheet.results_for(load)["capacity_plf"] = 0.0
        return {}
    _note_rows(sheet, rating, rating.own_row, rating.shear_row)
    capacities = _capacities(sheet, rating, rating.shear_row, shears)
    for load, v in shears.items():
        sheet.results_for(load)["capacity_plf"] = capacities[load]
        name = f"Sheathing shear, {load}"
        sheet.check(
            name,
            v,
            capacities[load],
            rating.shear_row.cite("panel_grade"),
            _advice(options, rating),
        )
    _check_nailing(sheet, rating, rating.own_row, field_spacing_in)
    _stiffness(sheet, inputs, rating)
    _advise(sheet, rating)
    if offers_stand_in and rating.assembly.grade == "structural_1":
        _offer_stand_in(sheet, rating)
    return capacities


def _introduction(options: Sequence[Option], option: Option) -> str:
    assembly = words.brief(option.rating).rstrip(".")
    if len(options) == 1:
        return f"Given: {assembly}."
    if option.rejection:
        return (
            f"No design: none of the {len(options)} assemblies tried works. "
            f"The nearest is {assembly}."
        )
    return (
        f"Chosen from {len(options)} assemblies: {assembly}. The choice avoids 3x framing, "
        "diaphragm blocking and Structural I where it can, then costs least."
    )


def _advice(options: Sequence[Option], rating: Rating) -> str:
    remedies = ["closer nailing or a thicker panel"] if len(options) == 1 else []
    if rating.setting.element == "diaphragm":
        remedies += [] if rating.assembly.blocked else ["blocking"]
        remedies.append("another line of walls")
    else:
        remedies += ["sheathing on both faces"] if rating.setting.sides == 1 else []
        remedies.append("more length of wall")
    return f"Try {', or '.join(remedies)}."


def _report_choice(sheet: Sheet, option: Option, field_spacing_in: float) -> None:
    rating = option.rating
    assembly, setting = rating.assembly, rating.setting
    sheet.results |= describe(option)
    if setting.element == "diaphragm":
        sheet.results["other_edge_spacing_in"] = words.other_edge_spacing_in(rating)
    sheet.results["field_spacing_in"] = field_spacing_in
    sheet.results["ga_kips_in"] = None
    sheet.geometry["panel"] = {
        "element": setting.element,
        "label": words.brief(rating),
        "edge_spacing_in": assembly.spacing_in,
        "field_spacing_in": field_spacing_in,
        "support_spacing_in": setting.support_spacing_in,
        "orientation": setting.orientation,
        "blocked": assembly.blocked,
        "load_case": setting.load_case,
    }


def describe(option: Option) -> dict[str, object]:
    """An option under the names of the inputs that would give it."""
    assembly, setting = option.rating.assembly, option.rating.setting
    return {
        "panel_grade": assembly.grade,
        "panel_thickness_in": assembly.thickness_in,
        "fastener": assembly.fastener,
        "edge_spacing_in"
        if setting.element == "wall"
        else "boundary_spacing_in": assembly.spacing_in,
        "blocked": assembly.blocked,
        "edge_framing_width_in": 3 if option.rating.causes_of_3x else setting.framing_width_in,
        "relative_cost": option.cost,
    }


def _note_rows(sheet: Sheet, rating: Rating, own_row: tables.Row, shear_row: tables.Row) -> None:
    assembly, setting = rating.assembly, rating.setting
    table = Cite(tables.about(own_row.table)["cited_as"])
    thickness = fraction(assembly.thickness_in)
    if shear_row is not own_row:
        close_studs = at_most(setting.support_spacing_in, 16)
        why = (
            "the studs are at 16 in. or less" if close_studs else "its long side crosses the studs"
        )
        text = f"The {thickness} in. panel takes the shear of a 15/32 in. panel, because {why}."
        sheet.note(text, setting.basis.cites["increase"])
    elif not at_most(assembly.thickness_in, own_row.number("min_thickness_in")):
        sheet.note(
            f"The {thickness} in. panel takes the row for {own_row['min_thickness_in']} in.", table
        )
    if "box" in assembly.fastener:
        sheet.note(
            "Galvanized box nails take the values of common nails; plain box nails do not.", table
        )
    if assembly.grade == "siding":
        text = "Siding values are for all-veneer plywood, by its thickness at the nails."
        sheet.note(text, Cite("X305 Table 2, note g"))
    if setting.element == "diaphragm" and setting.load_case is None:
        sheet.assumptions.append("The load case is not given, so the check covers all six.")
    if setting.element == "diaphragm" and not assembly.blocked and assembly.spacing_in < 6:
        sheet.note("Without blocking, nails closer than 6 in. add no capacity.", table)


def _capacities(
    sheet: Sheet, rating: Rating, row: tables.Row, shears: Mapping[str, Term]
) -> dict[str, Term]:
    basis, method = rating.setting.basis, rating.setting.method
    columns = {load: basis.shear_column[load] for load in shears}
    tabulated = {}
    for load, column in columns.items():
        sheet.lookup(row.table, column, [row.position])
        what = "Tabulated allowable shear" if basis.design_factors is None else "Nominal shear"
        by_load = len(set(basis.shear_column.values())) > 1
        what, symbol = (f"{what}, {load}", f"v_tab,{TAG[load]}") if by_load else (what, "v_tab")
        tabulated[load] = sheet.step(what, symbol, row.number(column), "plf", row.cite(column))
    factors = [sheet.step(f.description, f.symbol, f.term, "", f.cite) for f in rating.factors]
    return {
        load: sheet.step(
            f"{method.upper()} shear capacity, {load}",
            f"v'_{TAG[load]}",
            sdpws.design_shear(product([v, *factors]), basis, method, load),
            "plf",
            basis.cites[method],
        )
        for load, v in tabulated.items()
    }


def _widest_field_spacing_in(rating: Rating) -> int:
    supports_in = rating.setting.support_spacing_in
    if rating.setting.element == "wall":
        return sdpws.wall_field_spacing_in(rating.assembly.thickness_in, supports_in)
    return sdpws.diaphragm_field_spacing_in(supports_in)


def _check_nailing(sheet: Sheet, rating: Rating, row: tables.Row, field_spacing_in: float) -> None:
    assembly, setting = rating.assembly, rating.setting
    nail = dowels.nail(assembly.fastener)
    sheet.rely_on(f"Dimensions of {nail}", nail.cite)
    p = sheet.step("Nail length in the framing", "p_n", penetration(assembly, setting), "in")
    needed = Term(row.number("min_penetration_in"), "in")
    sheet.check("Nail penetration", needed, p, row.cite("min_penetration_in"), is_limit=True)
    widest = Term(_widest_field_spacing_in(rating), "in")
    advice = f"These panels and supports need field nails at {widest.value:g} in."
    cite = setting.basis.cites[f"{setting.element} framing"]
    sheet.check(
        "Field nail spacing", Term(field_spacing_in, "in"), widest, cite, advice, is_limit=True
    )
    for cause, cite in rating.causes_of_3x:
        text = f"Panel edges meet on 3x framing, with staggered nails, because {cause.rstrip('.')}."
        sheet.note(text, cite)
    if rating.adds_3x and setting.element == "wall":
        text = "Two 2x members, fastened to carry the shear between them, may replace each 3x."
        sheet.note(text, Cite("SR-101C Table 2, note c"))


def _stiffness(sheet: Sheet, inputs: PanelInputs, rating: Rating) -> None:
    row, setting = stiffness_row(rating), rating.setting
    column = f"ga_{setting.material}"
    if row is None or not row[column]:
        return
    factors = {}
    if inputs.wet_framing:
        factors["wet framing"] = Term(sdpws.WET_FRAMING_GA_FACTOR, symbol="C_wet")
    if (
        setting.material == "plywood"
        and inputs.plywood_plies > 3
        and row["panel_grade"] != "siding"
    ):
        factors[f"{inputs.plywood_plies} plies"] = Term(sdpws.MANY_PLIES_GA_FACTOR, symbol="C_ply")
        sheet.specification.append(f"Plywood of {inputs.plywood_plies} plies or more.")
    if setting.sides == 2:
        factors["two faces"] = Term(2, symbol="n_f")
    symbol = "G_a,tab" if factors else "G_a"
    G_a = sheet.step(
        "Apparent shear stiffness", symbol, row.number(column), "kip/in", row.cite(column)
    )
    if factors:
        adjusted, cite = product([G_a, *factors.values()]), setting.basis.cites["stiffness"]
        G_a = sheet.step(f"Stiffness with {' and '.join(factors)}", "G_a", adjusted, "kip/in", cite)
    sheet.results["ga_kips_in"] = G_a


def _advise(sheet: Sheet, rating: Rating) -> None:
    assembly, setting = rating.assembly, rating.setting
    if setting.element == "diaphragm" and assembly.fastener == "6d":
        sheet.warnings.append(
            "On a roof, use 8d nails at least, for wind suction (X305 Table 1, note e)."
        )
    if setting.element == "wall" and not setting.gypsum_in and assembly.thickness_in < 3 / 8:
        sheet.warnings.append(
            "As exterior siding direct to framing, use 3/8 in. or Rated Siding 16 oc at least "
            "(X305 Table 2, note c)."
        )


def _offer_stand_in(sheet: Sheet, rating: Rating) -> None:
    other, tips = stand_in_for_structural_1(rating), Cite("X305, tips")
    if other is None:
        sheet.note(
            "No thicker sheathing-grade panel matches this Structural I assembly in the table.",
            tips,
        )
        return
    sheet.note(
        f"Where Structural I is not stocked, {fraction(other.thickness_in)} in. Rated Sheathing "
        f"with {other.fastener} nails at the same spacing carries at least as much shear.",
        tips,
    )
    sheet.results["stand_in"] = {
        "panel_thickness_in": other.thickness_in,
        "fastener": other.fastener,
    }
