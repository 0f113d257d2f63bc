"""The three design bases. Whatever differs between them is stated here and nowhere else."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from swcalc.record.model import Cite

STATICS = Cite("Statics")


@dataclass(frozen=True, eq=False)
class Basis:
    title: str
    # By use: wall, over gypsum, blocked diaphragm, unblocked diaphragm.
    tables: Mapping[str, str]
    # By load: the column that holds the tabulated shear.
    shear_column: Mapping[str, str]
    # By method and load: the ASD divisor or the LRFD multiplier. None where the table is allowable.
    design_factors: Mapping[str, Mapping[str, float]] | None
    reduces_narrow_piers: bool
    # Otherwise by the rule of Report 154.
    unblocked_by_c_ub: bool
    # Co from the areas of the wall, or else from the sheathing area ratio r.
    c_o_from_areas: bool
    # By load: the greatest nominal shear of a perforated wall, both faces together.
    perforated_limit_plf: Mapping[str, float]
    inside_holddown_factor: float | None
    # In design categories D to F, a tabulated seismic shear above this needs 3x edges.
    seismic_3x_above_plf: float | None
    cites: Mapping[str, Cite]
    assumption: str = ""

    @property
    def methods(self) -> tuple[str, ...]:
        return tuple(self.design_factors or ("asd",))


_SDPWS_NOTES = {
    "wall species": Cite("SDPWS Table 4.3A notes"),
    "diaphragm species": Cite("SDPWS Table 4.2A, 4.2C notes"),
    "increase": Cite("SDPWS Table 4.3A notes"),
    "inside hold-down": Cite("SDPWS Table 4.3A notes"),
    "wall framing": Cite("SDPWS 4.3.7.1"),
    "wall 3x": Cite("SDPWS 4.3.7.1"),
    "seismic 3x": Cite("SDPWS 4.3.7.1"),
    "two faces 3x": Cite("SDPWS Table 4.3A notes", "single-source"),
    "diaphragm framing": Cite("X305 Table 1, note b"),
    "diaphragm 3x": Cite("SDPWS 4.2"),
    "stiffness": Cite("SDPWS table notes", "single-source"),
    "overturning": Cite("SDPWS 4.3.6.1.2"),
    "washers": Cite("SDPWS 4.3.6.4.3"),
}

SDPWS_2021 = Basis(
    title="SDPWS 2021",
    tables={
        "wall": "sdpws_4.3A",
        "over gypsum": "sdpws_4.3B",
        "blocked diaphragm": "sdpws_4.2A",
        "unblocked diaphragm": "sdpws_4.2C",
    },
    shear_column={"wind": "vn_2021_plf", "seismic": "vn_2021_plf"},
    design_factors={"asd": {"wind": 2.0, "seismic": 2.8}, "lrfd": {"wind": 0.8, "seismic": 0.5}},
    reduces_narrow_piers=True,
    unblocked_by_c_ub=True,
    c_o_from_areas=True,
    perforated_limit_plf={"wind": 2435, "seismic": 2435},
    inside_holddown_factor=0.92,
    seismic_3x_above_plf=980,
    cites={
        **_SDPWS_NOTES,
        "asd": Cite("SDPWS 4.1.4"),
        "lrfd": Cite("SDPWS 4.1.4", "single-source"),
        "wall aspect": Cite("SDPWS Table 4.3.3"),
        "diaphragm aspect": Cite("SDPWS Table 4.2.2"),
        "sharing": Cite("SDPWS 4.3.5.5.1"),
        "two faces": Cite("SDPWS 4.3.5.4.1"),
        "narrow pier": Cite("SDPWS 4.3.3.2"),
        "unblocked": Cite("SDPWS 4.3.5.3"),
        "perforated": Cite("SDPWS 4.3.2.3"),
        "perforated piers": Cite("SDPWS 4.3.3.4"),
        "c_o": Cite("SDPWS Eq. 4.3-6"),
        "ftao": Cite("SDPWS 4.3.2.2, 4.3.3.3"),
        "wall deflection": Cite("SDPWS 4.3.4, Eq. 4.3-1"),
        "diaphragm deflection": Cite("SDPWS 4.2.3", "single-source"),
        "open front": Cite("SDPWS 4.2.6", "single-source"),
    },
)

_CLAUSES_2015 = {
    "narrow pier": Cite("SDPWS 2015 4.3.4.2"),
    "unblocked": Cite("SDPWS 2015 4.3.3.2"),
    "perforated": Cite("SDPWS 2015 4.3.5.3", "unconfirmed"),
    "perforated piers": Cite("SDPWS 2015 4.3.4.3"),
    "c_o": Cite("SDPWS 2015 Eq. 4.3-5", "single-source"),
    "ftao": Cite("SDPWS 2015 4.3.5.2, 4.3.4.4"),
    "wall deflection": Cite("SDPWS 2015 4.3.2, Eq. 4.3-1"),
    "diaphragm deflection": Cite("SDPWS 2015 4.2.2", "single-source"),
    "open front": Cite("SDPWS 2015 4.2.5.2", "single-source"),
}

SDPWS_2015 = replace(
    SDPWS_2021,
    title="SDPWS 2015",
    shear_column={"wind": "vw_2015_plf", "seismic": "vs_2015_plf"},
    design_factors={"asd": {"wind": 2.0, "seismic": 2.0}, "lrfd": {"wind": 0.8, "seismic": 0.8}},
    c_o_from_areas=False,
    perforated_limit_plf={"wind": 2435, "seismic": 1740},
    inside_holddown_factor=None,
    seismic_3x_above_plf=700,
    cites={
        **_SDPWS_NOTES,
        **_CLAUSES_2015,
        "asd": Cite("SDPWS 4.2.3, 4.3.3"),
        "lrfd": Cite("SDPWS 4.2.3, 4.3.3", "single-source"),
        "seismic 3x": Cite("SDPWS 4.3.7.1", "unconfirmed"),
        "wall aspect": Cite("SDPWS Table 4.3.4"),
        "diaphragm aspect": Cite("SDPWS Table 4.2.4"),
        "sharing": Cite("SDPWS 4.3.3.4.1"),
        "two faces": Cite("SDPWS 4.3.3.3"),
    },
)

APA_X305 = Basis(
    title="APA X305 (2003)",
    tables={
        "wall": "x305_table_2",
        "over gypsum": "x305_table_2_over_gypsum",
        "blocked diaphragm": "x305_table_1",
        "unblocked diaphragm": "x305_table_1",
    },
    shear_column={"wind": "asd_plf", "seismic": "asd_plf"},
    design_factors=None,
    reduces_narrow_piers=False,
    unblocked_by_c_ub=False,
    c_o_from_areas=False,
    perforated_limit_plf=SDPWS_2015.perforated_limit_plf,
    inside_holddown_factor=None,
    seismic_3x_above_plf=None,
    cites={
        **_SDPWS_NOTES,
        # X305 has no rules of its own for these.
        **_CLAUSES_2015,
        "asd": Cite("X305 Tables 1, 2"),
        "wall species": Cite("X305 Table 2, note a"),
        "diaphragm species": Cite("X305 Table 1, note a"),
        "increase": Cite("X305 Table 2, note d"),
        "wall framing": Cite("X305 Table 2, note b"),
        "wall 3x": Cite("X305 Table 2, notes e, f"),
        "diaphragm 3x": Cite("X305 Table 1, notes c, d"),
        "wall aspect": Cite("X305 Figure 11"),
        "diaphragm aspect": Cite("SDPWS 2015 Table 4.2.4"),
        "sharing": STATICS,
        "two faces": Cite("APA Report 154"),
        "overturning": STATICS,
    },
    assumption="The X305 tables date from 2003. They have no wind increase and no aspect ratio "
    "factor; current building codes refer to SDPWS.",
)

BASES = {"sdpws-2021": SDPWS_2021, "sdpws-2015": SDPWS_2015, "apa-x305": APA_X305}
