"""Looks an assembly up in the tables and applies every footnote, on plain numbers."""

import math
from dataclasses import dataclass
from functools import lru_cache

from swcalc import tables
from swcalc.calcs.panels.inputs import (
    GRADES,
    OTHER_EDGE_SPACING_IN,
    DiaphragmPanelInputs,
    WallPanelInputs,
)
from swcalc.provisions import dowels, sdpws
from swcalc.provisions.basis import SDPWS_2021, Basis
from swcalc.record.model import Cite
from swcalc.record.numbers import fraction
from swcalc.record.terms import Term, at_most


@dataclass(frozen=True)
class Assembly:
    """What a design chooses. The spacing is at a wall's panel edges or a diaphragm's boundary."""

    grade: str
    thickness_in: float
    fastener: str
    spacing_in: float
    blocked: bool

    @property
    def penny(self) -> str:
        return self.fastener.split()[0]


@dataclass(frozen=True)
class Setting:
    """Everything around an assembly that changes its rating."""

    element: str
    basis: Basis
    method: str
    G: float
    material: str
    framing_width_in: int
    support_spacing_in: float
    orientation: str = "vertical"
    sides: int = 1
    gypsum_in: float = 0
    holddown_inside_face: bool = False
    high_seismic: bool = False
    load_case: int | None = None


def wall_setting(inputs: WallPanelInputs) -> Setting:
    return Setting(
        "wall",
        inputs.rules,
        inputs.design_method,
        inputs.G,
        inputs.material,
        inputs.framing_width_in,
        inputs.stud_spacing_in,
        inputs.panel_orientation,
        inputs.sides,
        inputs.gypsum_thickness_in if inputs.over_gypsum else 0,
        inputs.holddown_inside_face,
        inputs.is_high_seismic,
    )


def diaphragm_setting(inputs: DiaphragmPanelInputs) -> Setting:
    return Setting(
        "diaphragm",
        inputs.rules,
        inputs.design_method,
        inputs.G,
        inputs.material,
        inputs.framing_width_in,
        inputs.joist_spacing_in,
        load_case=inputs.load_case,
    )


@dataclass(frozen=True)
class Factor:
    description: str
    symbol: str
    term: Term
    cite: Cite


@dataclass(frozen=True)
class Rating:
    assembly: Assembly
    setting: Setting
    # Why the tables give this assembly no capacity, if they give none.
    refusal: str = ""
    own_row: tables.Row | None = None
    # The row that gives the shear: the panel's own, or the 15/32 in. row where that is allowed.
    shear_row: tables.Row | None = None
    factors: tuple[Factor, ...] = ()
    # Each cause of 3x framing where panels meet.
    causes_of_3x: tuple[tuple[str, Cite], ...] = ()

    def capacity_plf(self, load: str) -> float:
        if self.refusal or self.shear_row is None:
            return 0
        basis = self.setting.basis
        tabulated = self.shear_row.number(basis.shear_column[load])
        capacity = sdpws.design_shear(tabulated, basis, self.setting.method, load)
        return capacity * math.prod(factor.term.value for factor in self.factors)

    @property
    def adds_3x(self) -> bool:
        return bool(self.causes_of_3x) and self.setting.framing_width_in < 3


def table_row(assembly: Assembly, setting: Setting, basis: Basis) -> tables.Row | None:
    """The thickest row that the panel reaches: a panel thicker than a row takes that row."""
    if setting.element == "wall":
        use = "over gypsum" if setting.gypsum_in else "wall"
        has_casing_nails = "casing" in assembly.fastener
        # Siding with other nails is rated as sheathing, and a galvanized box nail as common.
        is_plain_siding = assembly.grade == "siding" and not has_casing_nails
        cells = {
            "panel_grade": "sheathing" if is_plain_siding else assembly.grade,
            "fastener": assembly.fastener if has_casing_nails else assembly.penny,
            "edge_spacing_in": f"{assembly.spacing_in:g}",
        }
    else:
        use = "blocked diaphragm" if assembly.blocked else "unblocked diaphragm"
        cells = {
            "panel_grade": assembly.grade,
            "fastener": assembly.fastener,
            "framing_width_in": str(setting.framing_width_in),
            "nailing": _diaphragm_nailing(assembly, setting.load_case),
        }
    rows = tables.select(basis.tables[use], **cells)
    reached = (
        row for row in rows if at_most(row.number("min_thickness_in"), assembly.thickness_in)
    )
    return max(reached, key=lambda row: row.number("min_thickness_in"), default=None)


def stiffness_row(rating: Rating) -> tables.Row | None:
    """Only SDPWS lists Ga, and its two editions agree on it."""
    return table_row(rating.assembly, rating.setting, SDPWS_2021)


def _diaphragm_nailing(assembly: Assembly, load_case: int | None) -> str:
    if assembly.blocked:
        return f"blocked {assembly.spacing_in:g}/{OTHER_EDGE_SPACING_IN[assembly.spacing_in]:g}"
    return "unblocked case 1" if load_case == 1 else "unblocked cases 2-6"


def penetration(assembly: Assembly, setting: Setting) -> Term:
    layers = filter(None, (assembly.thickness_in, setting.gypsum_in))
    return sdpws.penetration(dowels.nail(assembly.fastener).length_in, *layers)


def _refusal(assembly: Assembly, setting: Setting, row: tables.Row) -> str:
    is_wall = setting.element == "wall"
    widest = sdpws.WIDEST_STUD_SPACING_IN if is_wall else sdpws.WIDEST_JOIST_SPACING_IN
    if not at_most(setting.support_spacing_in, widest):
        return f"the tables need {'studs' if is_wall else 'supports'} at {widest} in. or less"
    if is_wall and not assembly.blocked:
        return "the wall tables need blocking at every panel edge"
    needed = row.number("min_penetration_in")
    if not at_most(needed, penetration(assembly, setting).value):
        return f"the nail reaches less than {fraction(needed)} in. into the framing"
    return ""


def _shear_row(assembly: Assembly, setting: Setting, row: tables.Row) -> tables.Row:
    if setting.element != "wall" or setting.gypsum_in or "casing" in assembly.fastener:
        return row
    conditions = (assembly.penny, setting.support_spacing_in, setting.orientation)
    if not sdpws.may_take_15_32_shear(assembly.thickness_in, *conditions):
        return row
    cells = {key: row[key] for key in ("panel_grade", "fastener", "edge_spacing_in")}
    return tables.one(row.table, min_thickness_in="15/32", **cells)


def _factors(assembly: Assembly, setting: Setting) -> tuple[Factor, ...]:
    basis, factors = setting.basis, []
    species = sdpws.species_factor(Term(setting.G, symbol="G"))
    if species.value < 1:
        cite = basis.cites[f"{setting.element} species"]
        factors.append(Factor("Framing lighter than Douglas fir-larch", "C_G", species, cite))
    if basis.inside_holddown_factor and setting.holddown_inside_face and assembly.fastener == "10d":
        description = "10d common nails, with the hold-down on the inside face of the post"
        factor = Term(basis.inside_holddown_factor)
        factors.append(Factor(description, "C_hd", factor, basis.cites["inside hold-down"]))
    if setting.sides == 2:
        factors.append(Factor("Two like faces", "n_f", Term(2), basis.cites["two faces"]))
    return tuple(factors)


def _causes_of_3x(
    assembly: Assembly, setting: Setting, row: tables.Row
) -> tuple[tuple[str, Cite], ...]:
    basis, causes = setting.basis, []
    if sdpws.nails_need_3x(assembly.penny, assembly.spacing_in):
        cause = f"{assembly.penny} nails are at {fraction(assembly.spacing_in)} in."
        causes.append((cause, basis.cites[f"{setting.element} 3x"]))
    limit = basis.seismic_3x_above_plf
    if limit and setting.high_seismic and row.number(basis.shear_column["seismic"]) > limit:
        cause = f"the nominal shear is over {limit:g} plf in seismic design category D, E or F"
        causes.append((cause, basis.cites["seismic 3x"]))
    if sdpws.two_faces_need_3x(setting.sides, assembly.spacing_in):
        causes.append(("both faces have nails closer than 6 in.", basis.cites["two faces 3x"]))
    return tuple(causes)


@lru_cache(maxsize=20_000)
def rate(assembly: Assembly, setting: Setting) -> Rating:
    row = table_row(assembly, setting, setting.basis)
    if row is None:
        panel = f"{fraction(assembly.thickness_in)} in. {GRADES[assembly.grade]}"
        use = "over gypsum" if setting.gypsum_in else f"in a {setting.element}"
        return Rating(
            assembly, setting, f"no row lists {panel} with {assembly.fastener} nails {use}"
        )
    shear_row = _shear_row(assembly, setting, row)
    return Rating(
        assembly,
        setting,
        _refusal(assembly, setting, row),
        row,
        shear_row,
        _factors(assembly, setting),
        _causes_of_3x(assembly, setting, shear_row),
    )
