"""The six ways in which a diaphragm's panels can lie to its load."""

from collections.abc import Iterator

from swcalc.views.drawings.canvas import PANEL, THIN, WIDTH, Canvas, Picture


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
