"""An assembly in words, for a list of options or a drawing."""

from swcalc.calcs.panels.inputs import GRADES, OTHER_EDGE_SPACING_IN
from swcalc.calcs.panels.rating import Rating
from swcalc.provisions import dowels
from swcalc.record.numbers import fraction


def brief(rating: Rating) -> str:
    assembly = rating.assembly
    text = f"{fraction(assembly.thickness_in)} in. {GRADES[assembly.grade]}, "
    text += f"{assembly.fastener} at {fraction(assembly.spacing_in)} in."
    if rating.setting.element == "diaphragm":
        text += ", blocked" if assembly.blocked else ", unblocked"
    return text + (", 3x edges" if rating.adds_3x else "")


def _panel(rating: Rating) -> str:
    assembly = rating.assembly
    material = {"osb": "OSB", "plywood": "plywood"}[rating.setting.material]
    grade = (
        "all-veneer plywood siding"
        if assembly.grade == "siding"
        else f"{GRADES[assembly.grade]} {material}"
    )
    return f"{fraction(assembly.thickness_in)} in. {grade}"


def _wall(rating: Rating, framing: str) -> list[str]:
    setting = rating.setting
    faces = "both faces" if setting.sides == 2 else "one face"
    over = f" over {fraction(setting.gypsum_in)} in. gypsum sheathing" if setting.gypsum_in else ""
    blocking = "Block all panel edges." if rating.assembly.blocked else "Panel edges are unblocked."
    return [
        f"{_panel(rating)} on {faces}{over}, long side {setting.orientation}. {blocking}",
        f"{setting.framing_width_in}x studs at {setting.support_spacing_in:g} in. o.c. "
        f"or less; {framing}.",
    ]


def _diaphragm(rating: Rating, framing: str) -> list[str]:
    setting = rating.setting
    layout = f"laid to load case {setting.load_case}" if setting.load_case else "in any layout"
    blocking = "Block all panel edges." if rating.assembly.blocked else "No blocking."
    return [
        f"{_panel(rating)}, {layout}. {blocking}",
        f"{setting.framing_width_in}x members at {setting.support_spacing_in:g} in. o.c. "
        f"or less; {framing}.",
    ]


def other_edge_spacing_in(rating: Rating) -> float:
    """In cases 5 and 6, and so where the case is unknown, every edge takes the boundary nailing."""
    spacing = rating.assembly.spacing_in
    by_case = rating.assembly.blocked and rating.setting.load_case in (1, 2, 3, 4)
    return OTHER_EDGE_SPACING_IN[spacing] if by_case else spacing


def _edges(rating: Rating) -> str:
    spacing = f"{fraction(rating.assembly.spacing_in)} in. o.c."
    edges = "all panel edges" if rating.assembly.blocked else "supported panel edges"
    if rating.setting.element == "wall":
        return f"{spacing} at {edges}"
    other = other_edge_spacing_in(rating)
    if other == rating.assembly.spacing_in:
        return f"{spacing} at diaphragm boundaries and {edges}"
    along = (
        " and continuous panel edges parallel to the load"
        if rating.setting.load_case in (3, 4)
        else ""
    )
    return (
        f"{spacing} at diaphragm boundaries{along}, {fraction(other)} in. o.c. at other panel edges"
    )


def specification(rating: Rating, framing: str, field_spacing_in: float) -> list[str]:
    panel, supports = (_wall if rating.setting.element == "wall" else _diaphragm)(rating, framing)
    nails = f"{dowels.nail(rating.assembly.fastener)} at {_edges(rating)}, "
    nails += f"and {fraction(field_spacing_in)} in. o.c. in the field."
    lines = [panel, nails, supports]
    setting = rating.setting
    if setting.element == "diaphragm" and setting.framing_width_in == 3:
        lines.append("The boundary members, and any blocking, are 3x or wider too.")
    would_be_reduced = setting.basis.inside_holddown_factor and rating.assembly.fastener == "10d"
    if setting.element == "wall" and would_be_reduced and not setting.holddown_inside_face:
        lines.append("Do not fasten a hold-down to the inside face of an end post.")
    if rating.causes_of_3x:
        lines.append("3x or wider framing and blocking where panel edges meet; stagger the nails.")
    return lines
