"""The piers of a segmented wall, and the share of the load that each takes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from swcalc.calcs.common import INPUT, TAG
from swcalc.calcs.ends.demands import Segment
from swcalc.calcs.wall.inputs import Inputs
from swcalc.provisions import sdpws
from swcalc.record.model import Cite
from swcalc.record.numbers import figure
from swcalc.record.sheet import Sheet
from swcalc.record.terms import Term, at_most, to_feet, total


@dataclass(frozen=True)
class Pier:
    number: int
    # Its place in the layout.
    index: int
    length_ft: float
    widest_opening_ft: float


@dataclass(frozen=True)
class Group:
    """Piers of one length, which the sheet works out once."""

    piers: Sequence[Pier]
    b: Term
    ratio: Term
    # The length at full capacity that it is worth. None if it is too narrow to count.
    effective: Term | None

    @property
    def subscript(self) -> str:
        return str(self.piers[0].number)

    @property
    def label(self) -> str:
        return _label(self.piers)


def _label(piers: Sequence[Pier]) -> str:
    *others, last = (str(pier.number) for pier in piers)
    return f"piers {', '.join(others)} and {last}" if others else f"pier {last}"


def piers_of(layout: Sequence[float]) -> list[Pier]:
    indexes = [i for i in range(0, len(layout), 2) if layout[i]]
    return [
        Pier(
            number,
            i,
            layout[i],
            max((layout[j] for j in (i - 1, i + 1) if 0 < j < len(layout)), default=0),
        )
        for number, i in enumerate(indexes, start=1)
    ]


def rate_piers(sheet: Sheet, inputs: Inputs, h: Term) -> list[Group]:
    by_length: dict[float, list[Pier]] = {}
    for pier in piers_of(inputs.layout_ft):
        by_length.setdefault(pier.length_ft, []).append(pier)
    groups = []
    for length_ft, piers in by_length.items():
        label, i = _label(piers), piers[0].number
        b = sheet.step(f"Length of {label}", f"b_{i}", length_ft, "ft", INPUT)
        ratio = sheet.step("Aspect ratio", f"r_{i}", h / b, "")
        groups.append(Group(piers, b, ratio, _effective_length(sheet, inputs, label, i, b, h)))

    # The line is judged by the narrowest pier that counts or, if none does, by the widest.
    counted = [group.ratio for group in groups if group.effective is not None]
    ratio = (
        max(counted, key=lambda r: r.value)
        if counted
        else min((g.ratio for g in groups), key=lambda r: r.value)
    )
    advice = (
        f"No pier is long enough to count: it takes {figure(h.value / sdpws.WALL_ASPECT_LIMIT)} ft."
    )
    limit, cite = Term(sdpws.WALL_ASPECT_LIMIT), inputs.rules.cites["wall aspect"]
    sheet.check("Pier aspect ratio", ratio, limit, cite, advice, is_limit=True)
    return groups


def _effective_length(
    sheet: Sheet, inputs: Inputs, label: str, i: int, b: Term, h: Term
) -> Term | None:
    ratio = (h / b).value
    if not at_most(ratio, sdpws.WALL_ASPECT_LIMIT):
        text = (
            f"With h/b = {figure(ratio)}, over the limit of {sdpws.WALL_ASPECT_LIMIT}, "
            f"no shear is given to {label}."
        )
        sheet.note(text, inputs.rules.cites["wall aspect"])
        sheet.warnings.append(text)
        return None
    if at_most(ratio, sdpws.FULL_CAPACITY_ASPECT):
        return b
    factor = 2 * b / h
    if not inputs.rules.reduces_narrow_piers:
        sheet.warnings.append(
            f"With h/b = {figure(ratio)}, SDPWS would multiply the capacity of {label} by "
            f"2b/h = {figure(factor.value)}. The {inputs.rules.title} basis does not."
        )
        return b
    C = sheet.step(
        "Reduction for h/b over 2", f"C_b,{i}", factor, "", inputs.rules.cites["sharing"]
    )
    return sheet.step("Effective length", f"b_e,{i}", C * b, "ft")


def effective_total(sheet: Sheet, groups: Sequence[Group]) -> Term | None:
    lengths = [
        len(group.piers) * group.effective if len(group.piers) > 1 else group.effective
        for group in groups
        if group.effective is not None
    ]
    return (
        sheet.step("Length of wall that counts", "Σb_e", total(lengths), "ft") if lengths else None
    )


def share(
    sheet: Sheet, inputs: Inputs, groups: Sequence[Group], shears: Mapping[str, Term]
) -> list[Segment]:
    """Each pier takes shear in proportion to its capacity."""
    cite: Cite = inputs.rules.cites["sharing"]
    return [
        Segment(
            group.label,
            group.subscript,
            group.b,
            {
                load: sheet.step(
                    f"Shear in {'each of ' if len(group.piers) > 1 else ''}{group.label}, {load}",
                    f"V_{group.subscript},{TAG[load]}",
                    v * group.effective,
                    "lb",
                    cite,
                )
                for load, v in shears.items()
            },
            _tributary(inputs, max(pier.widest_opening_ft for pier in group.piers)),
        )
        for group in groups
        if group.effective is not None
    ]


def _tributary(inputs: Inputs, opening_ft: float) -> Term:
    if inputs.post_tributary_ft is not None:
        return Term(inputs.post_tributary_ft, "ft")
    s = to_feet(Term(inputs.stud_spacing_in, "in", "s"))
    return (s + Term(opening_ft, "ft", "b_open")) / 2 if opening_ft else s / 2
