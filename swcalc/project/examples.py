"""The published example that each notebook and starter file opens on."""

from dataclasses import dataclass
from typing import Any

_LECTURE = "the lecture Diaphragms and Shear Walls (University of Michigan)"


@dataclass(frozen=True)
class Example:
    source: str
    inputs: dict[str, Any]


EXAMPLES = {
    "sheathing": Example(
        "the second diaphragm example of Introduction to Lateral Design (APA X305)",
        {
            "element": "diaphragm",
            "wind_shear_plf": 350,
            "load_case": 1,
            "basis": "apa-x305",
        },
    ),
    "diaphragm": Example(
        f"the roof of {_LECTURE}",
        {
            "span_ft": 60,
            "depth_ft": 28,
            "wind_pressure_psf": 30,
            "wall_height_ft": 16,
            "load_case": 1,
            "panel_grade": "sheathing",
            "chord_species": "SPF",
            "basis": "apa-x305",
        },
    ),
    "shear_wall": Example(
        f"the end wall of {_LECTURE}",
        {
            "layout_ft": [6, 4, 8, 4, 6],
            "height_ft": 16,
            "wind_lb": 7200,
            "panel_thickness_in": "15/32",
            "basis": "apa-x305",
        },
    ),
    "combined_uplift": Example(
        "the example of Design for Combined Shear and Uplift from Wind (APA SR-101C)",
        {
            "shear_plf": 420,
            "uplift_plf": 570,
            "panel_grade": "sheathing",
            "panel_thickness_in": "7/16",
            "fastener": "8d",
            "species": "SP",
        },
    ),
    "anchorage": Example(
        f"the middle pier of {_LECTURE}",
        {"length_ft": 8, "height_ft": 16, "wind_lb": 2880, "basis": "apa-x305"},
    ),
}
