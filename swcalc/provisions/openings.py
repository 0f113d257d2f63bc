"""Walls with openings: the perforated method, and force transfer by the Diekmann procedure."""

from swcalc.record.model import Cite
from swcalc.record.terms import N, least

TALLEST_PERFORATED_FT = 20
SHORTEST_FTAO_PIER_FT = 2
STRIP_ASPECT_LIMIT = 6.5
SHALLOWEST_STRIP_FT = 1
T555 = Cite("APA T555")
STRIP_LIMITS = Cite("APA's tests and WoodWorks' practice", "single-source")


def c_o_from_areas(A_wall: N, A_o: N, A_fhs: N) -> N:
    """Capacity of a perforated wall relative to its full-height segments (SDPWS 2021)."""
    return least(A_wall / (3 * A_o + A_fhs), 1)


def sheathing_area_ratio(A_o: N, h: N, sum_b: N) -> N:
    return 1 / (1 + A_o / (h * sum_b))


def c_o_from_ratio(r: N, L: N, sum_b: N) -> N:
    """The same by SDPWS 2015."""
    return least(r / (3 - 2 * r) * L / sum_b, 1)


def tributary_length(w: N, b: N, b_other: N) -> N:
    """The part of an opening's width that the pier of length b takes."""
    return w * b / (b + b_other)


def pier_shear(V: N, L: N, b: N, t: N) -> N:
    """Beside the openings, where t is the pier's tributary lengths together, plf."""
    return V * (b + t) / (L * b)


def corner_shear(v: N, v_a: N, b: N, t: N) -> N:
    """In the pier above and below the openings. It may be negative, plf."""
    return v - v_a * t / b
