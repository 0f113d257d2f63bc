"""Cast-in anchors by ACI 318-19 Chapter 17, at strength level."""

import math

from swcalc.record.terms import Term

GRADE_36_TENSILE_PSI = 58_000
PHI_STEEL_SHEAR = 0.65


def tensile_area(d_a: Term, threads_per_in: float) -> Term:
    """Ase of R17.6.1.2, in²."""
    return Term(math.pi, symbol="π") / 4 * (d_a - Term(0.9743, "in") / threads_per_in) ** 2


def steel_shear(A_se: Term, f_uta: Term) -> Term:
    """phi Vsa of 17.7.1.2, lb."""
    return Term(PHI_STEEL_SHEAR, symbol="φ") * 0.6 * A_se * f_uta
