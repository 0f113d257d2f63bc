"""A diaphragm in plan, with its shear and moment diagrams and the six load cases."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from swcalc.record.model import Record, Results
from swcalc.record.numbers import feet_and_inches, quantity
from swcalc.views.drawings.canvas import (
    DIAGRAM,
    FORCE,
    INK,
    LINE,
    PANEL,
    SHADE,
    THIN,
    WIDTH,
    Canvas,
    Picture,
    Scale,
    feet,
    pounds,
    text_width,
)
from swcalc.views.drawings.loads import larger_load, loads_of

LEFT, RIGHT, TOP = 90, WIDTH - 70, 50
TALLEST_PLAN = 190
DIAGRAM_HEIGHT = 30


def pictures(record: Record) -> Iterator[Picture]:
    geometry, load = record.geometry, larger_load(record, "unit_shear_plf")
    lines_ft = [0, *accumulate(geometry.spans_ft)]
    scale = min((RIGHT - LEFT) / lines_ft[-1], TALLEST_PLAN / geometry.depth_ft)
    # A very slender or very deep plan is stretched, so that its labels have room.
    length, depth = max(lines_ft[-1] * scale, 260), max(geometry.depth_ft * scale, 64)
    x = Scale((LEFT + RIGHT - length) / 2, length / lines_ft[-1])
    xs, bottom, canvas = list(map(x, lines_ft)), TOP + depth, Canvas()
    _plan(canvas, record, load, xs, bottom)
    canvas.dimensions(xs, bottom + 80, feet(geometry.spans_ft))
    _diagrams(canvas, geometry[load], xs, bottom + 158)
    yield canvas.picture(f"Roof plan, with shear and moment diagrams under {load} load")
    yield load_cases(geometry.panel.load_case)


def _plan(canvas: Canvas, record: Record, load: str, xs: Sequence[float], bottom: float) -> None:
    results, left, right = record.results[load], xs[0], xs[-1]
    middle, label = (left + right) / 2, record.geometry.panel.label
    shown = " (the larger load)" if len(loads_of(record)) > 1 else ""
    canvas.label(
        f"{load.capitalize()} {quantity(results.load_plf, 'plf')}{shown}",
        middle,
        11,
        color=FORCE,
        bold=True,
    )
    canvas.line((left, TOP - 26), (right, TOP - 26), color=FORCE)
    for i in range(15):
        at = left + (right - left) * i / 14
        canvas.arrow((at, TOP - 26), (at, TOP - 4), width=1)
    canvas.box((left, TOP), (right, bottom), PANEL)
    for y in (TOP, bottom):
        canvas.line((left, y), (right, y), width=2.2)
    canvas.height(left - 18, TOP, bottom, feet_and_inches(record.geometry.depth_ft))
    for at, R in zip(xs, results.reactions_lb, strict=True):
        canvas.line((at, TOP), (at, bottom), width=4)
        canvas.arrow((at, bottom + 28), (at, bottom + 4))
        canvas.label(pounds(R), at, bottom + 38, color=FORCE, shifts=[LINE, 2 * LINE])
    a, b = max(pairwise(xs), key=lambda pair: pair[1] - pair[0])
    chord = f"Chords ±{pounds(results.chord_lb)}"
    texts = [label] if text_width(label) < b - a else label.split(", ", 1)
    texts = [*texts, f"Unit shear {quantity(results.unit_shear_plf, 'plf', 3)}", chord]
    if max(map(text_width, texts)) < b - a:
        canvas.lines(
            texts, (a + b) / 2, (TOP + bottom - LINE * (len(texts) - 1)) / 2, "middle", INK
        )


def _diagrams(canvas: Canvas, forces: Results, xs: Sequence[float], shear_y: float) -> None:
    moment_y = shear_y + 2 * DIAGRAM_HEIGHT + 42
    spans = list(zip(pairwise(xs), forces.shears_lb, forces.moments_lb_ft, strict=True))
    canvas.label("Shear", xs[0] - 14, shear_y, "end", bold=True)
    canvas.label("Moment", xs[0] - 14, moment_y - 10, "end", bold=True)
    # The longest span first, so that its labels are sure of a place.
    for (a, b), V, M in sorted(spans, key=lambda span: -span[1]):
        v = DIAGRAM_HEIGHT * V / (max(forces.shears_lb) or 1)
        m = 1.3 * DIAGRAM_HEIGHT * M / (max(forces.moments_lb_ft) or 1)
        canvas.shape(
            [(a, shear_y), (a, shear_y - v), (b, shear_y + v), (b, shear_y)], SHADE, DIAGRAM
        )
        canvas.label(pounds(V), a, shear_y - v - 9, "start", DIAGRAM)
        canvas.label(f"−{pounds(V)}", b, shear_y + v + 9, "end", DIAGRAM)
        parabola = [(a + (b - a) * i / 24, moment_y - m * i * (24 - i) / 144) for i in range(25)]
        canvas.shape(parabola, SHADE, DIAGRAM)
        canvas.label(quantity(M, "lb·ft", 3), (a + b) / 2, moment_y + 10, color=DIAGRAM)


def load_cases(in_use: int | None) -> Picture:
    """Three panel layouts, each loaded in two directions."""
    canvas, size, top = Canvas(), 72, 48
    title = f"Load case {in_use}" if in_use else "Checked for all six load cases"
    canvas.label(title, 12, 10, "start", bold=True)
    canvas.label("Solid lines: panel joints. Dashed: framing.", WIDTH - 12, 10, "end", THIN)
    # By case: whether the continuous joints run along the load, and the framing too.
    layouts = {
        1: (False, True),
        2: (False, False),
        3: (True, False),
        4: (True, True),
        5: (False, True),
        6: (True, False),
    }
    for case, (joints_along, framing_along) in layouts.items():
        left = 18 + (case - 1) * (size + 34)
        canvas.box(
            (left, top), (left + size, top + size), PANEL if in_use in (None, case) else "white"
        )
        for a, b in _joints(staggered=case < 5):
            ends = [(u, v) if not joints_along else (v, u) for u, v in (a, b)]
            canvas.line(*((left + u * size, top + v * size) for u, v in ends), width=1.1)
        for at in (size * (i + 0.5) / 4 for i in range(4)):
            ends = [(at, 0), (at, size)] if framing_along else [(0, at), (size, at)]
            canvas.line(*((left + u, top + v) for u, v in ends), color=THIN, width=0.6, dash="3 2")
        canvas.arrow((left + size / 2, top - 24), (left + size / 2, top - 3), width=1.2)
        canvas.label(f"Case {case}", left + size / 2, top + size + 12, bold=case == in_use)
    return canvas.picture("The six load cases")


def _joints(staggered: bool) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
    """Four courses of panels in a unit square, their long sides across it."""
    for course in range(4):
        yield (0, course / 4), (1, course / 4)
        for u in (0.25, 0.75) if staggered and course % 2 else (0.5,):
            yield (u, course / 4), (u, (course + 1) / 4)
