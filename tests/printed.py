"""A reader's calculator: evaluates printed TeX or MathML, units and all, with pint.

It shares no code with the notation that it checks.
"""

import math
import re
from xml.etree import ElementTree

import pint

UNITS = pint.UnitRegistry()
UNITS.define("plf = lbf / ft")
UNITS.define("psf = lbf / ft ** 2")


def unit(name):
    name = re.sub(r"\blb\b", "lbf", name).replace("·", "*").replace("²", "**2")
    return UNITS.Quantity(1, name.replace("³", "**3").replace("⁴", "**4"))


def _pure(x):
    return UNITS.Quantity(x).to("dimensionless").magnitude


_FUNCTIONS = {
    "U": unit,
    "sqrt": lambda x: x**0.5,
    "ceil": lambda x: math.ceil(_pure(x) - 1e-9),
    "round": lambda x: math.floor(_pure(x) + 0.5),
    "exp": lambda x: math.exp(_pure(x)),
}


def _with_units(expression):
    """A unit binds to its own number only, so that a missing bracket shows."""
    return eval(expression, dict(_FUNCTIONS))


def from_tex(tex):
    tex = tex.replace("{,}", "")
    tex = re.sub(r"\\ \\text\{([^}]*)\}(\^\{(\d)\})?", lambda m: f'*U("{m[1]}")**{m[3] or 1}', tex)
    for old, new in {
        r"\left\lceil ": "ceil(",
        r"\right\rceil ": ")",
        r"\left\lvert ": "abs(",
        r"\right\rvert ": ")",
        r"\operatorname{round}": "round",
        r"\left(": "(",
        r"\right)": ")",
        r"\times": "*",
        r",\ \ ": ",",
    }.items():
        tex = tex.replace(old, new)
    # Innermost braces first. They group nothing that a reader can see, except in these forms.
    forms = (
        (r"\\dfrac\{([^{}]*)\}\{([^{}]*)\}", r"(\1)/(\2)*1"),
        (r"\\sqrt\{([^{}]*)\}", r"sqrt(\1)"),
        (r"\{([^{}]*)\}\^\{([^{}]*)\}", r"\1**(\2)"),
    )
    while "{" in tex:
        before = tex
        for pattern, replacement in forms:
            tex = re.sub(pattern, replacement, tex)
        assert tex != before, tex
    return _with_units(tex.replace("\\", ""))


_OPERATORS = {"−": "-", "×": "*", "⌈": "ceil(", "⌉": ")"}


def _mathml(node):
    parts = [_mathml(child) for child in node]
    if node.tag == "mrow" and parts and parts[0] == "|":
        return f"abs({''.join(parts[1:-1])})"
    if node.tag in ("mfrac", "msup"):
        return (
            f"({parts[0]})/({parts[1]})*1" if node.tag == "mfrac" else f"{parts[0]}**({parts[1]})"
        )
    if node.tag == "msqrt":
        return f"sqrt({''.join(parts)})"
    if node.tag == "mtext":
        return f'*U("{node.text}")'
    if node.tag == "mn":
        return node.text.replace(",", "").replace("−", "-")
    return _OPERATORS.get(node.text, node.text or "".join(parts))


def from_mathml(mathml):
    return _with_units(_mathml(ElementTree.fromstring(f"<math>{mathml}</math>")))


def size_in(value, wanted_unit):
    """Fails if the dimensions differ, or if a conversion factor was left off the page."""
    value = UNITS.Quantity(value)
    if value.magnitude == 0:
        return 0
    converted = (value / unit(wanted_unit)).to("dimensionless").magnitude
    assert math.isclose(converted, value.magnitude, rel_tol=1e-9), f"{value} is not {wanted_unit}"
    return converted
