"""The inputs of a shear wall."""

from collections.abc import Iterator
from typing import Annotated

from swcalc.calcs.ends.inputs import EndInputs
from swcalc.calcs.model import GEOMETRY, Ask, unless
from swcalc.calcs.panels.wall_inputs import WallPanelInputs
from swcalc.calcs.plates import SpliceInputs
from swcalc.calcs.readers import Number, Numbers, names
from swcalc.record.errors import Problem
from swcalc.record.terms import at_most


class Inputs(EndInputs, WallPanelInputs, SpliceInputs):
    layout_ft: Annotated[
        list[float],
        Ask(
            GEOMETRY,
            "Layout",
            Numbers(Number(0, 2000)),
            "Pier, opening, pier and so on, left to right. Begin with 0 to start on an opening.",
        ),
    ]
    wall_type: Annotated[
        str,
        Ask(GEOMETRY, "Wall method", names("segmented"), "Only the full-height piers carry shear."),
    ] = "segmented"
    opening_height_ft: Annotated[
        list[float] | None,
        Ask(
            GEOMETRY,
            "Opening heights",
            Numbers(Number(0.1, 100)),
            "One for all, or one for each opening.",
        ),
    ] = None
    opening_bottom_ft: Annotated[
        list[float] | None,
        Ask(
            GEOMETRY,
            "Opening sills",
            Numbers(Number(0, 100)),
            "Height above the floor: 0 for a door.",
        ),
    ] = None

    @property
    def opening_count(self) -> int:
        return len(self.layout_ft or ()) // 2

    def per_opening(self, values: list[float] | None) -> list[float] | None:
        if not (self.opening_count and self.opening_height_ft):
            return None
        return values * self.opening_count if values and len(values) == 1 else values

    def conflicts(self) -> Iterator[Problem]:
        yield from super().conflicts()
        if not any(self.layout_ft[::2]):
            yield Problem("layout_ft", "There is no pier. Give pier, opening, pier and so on.")
        elif min(self.layout_ft[1:], default=1) < 0.1 or 0 < self.layout_ft[0] < 0.1:
            yield Problem(
                "layout_ft", "Each length must be 0.1 ft or more; only the first may be 0."
            )
        heights, bottoms = map(self.per_opening, (self.opening_height_ft, self.opening_bottom_ft))
        for name, values in (("opening_height_ft", heights), ("opening_bottom_ft", bottoms)):
            if values and self.opening_count and len(values) != self.opening_count:
                yield Problem(
                    name,
                    f"It has {len(values)} items. Give 1, or {self.opening_count}: "
                    "one for each opening.",
                )
                return
        for i, height in enumerate(heights or ()):
            top = height + (bottoms[i] if bottoms and i < len(bottoms) else 0)
            if not at_most(top, self.height_ft):
                message = (
                    f"Opening {i + 1} reaches {top:g} ft, above the {self.height_ft:g} ft wall."
                )
                yield Problem("opening_height_ft", message)

    def ignored(self) -> dict[str, str]:
        with_openings = (
            "opening_height_ft",
            "opening_bottom_ft",
            "splice_nail",
            "splice_nail_count",
        )
        return {
            **super().ignored(),
            **unless(
                self.opening_height_ft, "the opening heights are not given", "opening_bottom_ft"
            ),
            **unless(self.opening_count, "the wall has no opening", *with_openings),
        }
