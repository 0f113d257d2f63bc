"""What a perforated wall and a force transfer wall add to an elevation."""

from collections.abc import Sequence

from swcalc.record.model import Record
from swcalc.record.numbers import figure, quantity
from swcalc.views.drawings.canvas import DIAGRAM, FORCE, INK, LINE, Canvas, Scale, text_width


def perforated(canvas: Canvas, record: Record, load: str, xs: Sequence[float], y: Scale) -> None:
    results, floor, middle = record.results[load], y(0), (xs[0] + xs[-1]) / 2
    v_max = quantity(results.unit_shear_plf, "plf", 3)
    for i in record.geometry.counted:
        left, right = xs[i], xs[i + 1]
        if text_width(v_max) < right - left - 8:
            canvas.lines(
                ["vmax", v_max], (left + right) / 2, y(record.geometry.height_ft / 2) - 7, "middle"
            )
        count = int((right - left) // 22)
        for at in (left + (right - left) * (k + 1) / (count + 1) for k in range(count)):
            canvas.arrow((at, floor), (at, floor + 20), width=0.8)
    canvas.label(
        f"Plate uplift t = {v_max} under full-height sheathing", middle, floor + 40, color=FORCE
    )
    canvas.label(
        f"Perforated: Co = {figure(record.results.co, 3)}", middle, floor + 40 + LINE, bold=True
    )


def force_transfer(
    canvas: Canvas, record: Record, load: str, xs: Sequence[float], y: Scale
) -> None:
    results, floor = record.results[load], y(0)
    sill, head = map(y, record.geometry.strap_levels_ft)
    strips = (y(record.geometry.height_ft) + 4 + head) / 2, (sill + floor) / 2
    for level in (sill, head):
        canvas.line((xs[0], level), (xs[-1], level), color=INK, width=2.6)

    def shear(v: float, i: int, level: float) -> None:
        canvas.label(figure(v, 3).replace("-", "−"), (xs[i] + xs[i + 1]) / 2, level, color=DIAGRAM)

    for pier, (v, v_c) in enumerate(
        zip(results.pier_shear_plf, results.corner_shear_plf, strict=True)
    ):
        shear(v, 2 * pier, (sill + head) / 2)
        for level in strips:
            shear(v_c, 2 * pier, level)
    for i in range(1, len(xs) - 1, 2):
        for level in strips:
            shear(results.strip_shear_plf, i, level)
    for x, F in zip(xs[1:-1], results.corner_force_lb, strict=True):
        for level in (sill, head):
            canvas.dot(x, level, 3, FORCE)
        canvas.label(figure(F, 3), x, floor + 20, color=FORCE, shifts=[LINE, 2 * LINE])
    legend = "In the zones: unit shear (plf). Under each jamb: the force at both its corners (lb)."
    canvas.label(legend, (xs[0] + xs[-1]) / 2, floor + 60)
