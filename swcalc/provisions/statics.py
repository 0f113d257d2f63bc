"""Equilibrium of beams, wall segments and wall lines."""

from collections.abc import Sequence
from itertools import accumulate

from swcalc.record.terms import N, greatest, to_feet


def simple_span_shear(w: N, L: N) -> N:
    return w * L / 2


def simple_span_moment(w: N, L: N) -> N:
    return w * L**2 / 8


def overturning_force(V: N, h: N, arm_in: N) -> N:
    """The couple at a segment's ends from its shear alone, lb."""
    return V * h / to_feet(arm_in)


def holddown_tension(V: N, h: N, w: N, b: N, arm_in: N) -> N:
    """What overturning leaves after the net downward load w on the segment, lb."""
    return greatest((V * h - w * b**2 / 2) / to_feet(arm_in), 0)


def edges(layout: Sequence[float]) -> list[float]:
    """The distance from the left end to each edge of the piers and openings."""
    return list(accumulate(layout, initial=0.0))


def collector_forces(layout: Sequence[float], resisted: Sequence[float]) -> list[float]:
    """The axial force at each edge, where each stretch resists some of a uniform shear."""
    delivered_plf = sum(resisted) / sum(layout)
    resisted_so_far = accumulate(resisted, initial=0.0)
    return [delivered_plf * x - V for x, V in zip(edges(layout), resisted_so_far, strict=True)]
