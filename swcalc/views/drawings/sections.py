"""Sections through a wall: at its anchor, at a floor, and at the eave. None is to scale."""

from swcalc.record.model import Record
from swcalc.record.numbers import fraction, quantity
from swcalc.views.drawings.canvas import (
    CONCRETE,
    FORCE,
    INK,
    PANEL,
    STEEL,
    THIN,
    WOOD,
    Canvas,
    Picture,
    pounds,
)
from swcalc.views.drawings.loads import larger_load

NOTES_X = 400
_HEADS = {"nut": "heavy hex nut", "plate": "nut and plate washer", "hook": "hook"}


def anchor(record: Record) -> Picture:
    results, around, canvas = record.results, record.geometry.anchor, Canvas()
    depth_in, far_in = results.anchor_embedment_in, around.far_in or 1e9
    scale, top, x = 130 / max(around.depth_in, depth_in), 70, 220
    cone = 1.5 * depth_in * scale
    left, right = (
        x - min(max(around.near_in * scale, 14), 110),
        x + min(max(far_in * scale, 14), 150),
    )
    head, bottom = top + depth_in * scale, top + around.depth_in * scale
    canvas.label("Section at the hold-down's anchor", 12, 10, "start", bold=True)
    canvas.box((left, top), (right, bottom), CONCRETE, THIN)
    for side, room in ((-1, x - left), (1, right - x)):
        run = min(cone, room)
        canvas.line((x, head), (x + side * run, head - run / 1.5), color=THIN, dash="4 3")
    canvas.box((x - 12, top - 7), (x + 12, top), WOOD)
    canvas.line((x, top - 20), (x, head), width=3)
    half = {"nut": 5, "plate": 10, "hook": 0}[results.anchor_head]
    canvas.line((x - half, head), (x + (half or 12), head), width=4)
    load = larger_load(record, "anchor_lb")
    canvas.arrow((x, top - 23), (x, top - 46))
    canvas.label(
        f"{pounds(results[load].anchor_lb)} at strength level, {load}",
        x + 10,
        top - 38,
        "start",
        FORCE,
    )
    canvas.height(left - 16, top, head, quantity(depth_in, "in."))
    canvas.label(f"{quantity(around.near_in, 'in.')} to the edge", x, bottom + 12, "end")
    rod = f"{fraction(around.diameter_in)} in. Grade {results.anchor_grade} rod,"
    canvas.callout(
        [rod, f"ending in a {_HEADS[results.anchor_head]}"], (x + 4, head), NOTES_X, top + 50
    )
    canvas.callout(
        [f"Concrete {quantity(around.depth_in, 'in.')} deep"],
        (right - 5, bottom - 8),
        NOTES_X,
        top + 116,
    )
    return canvas.picture("Section at the hold-down's anchor")


def floor_splice(record: Record) -> Picture:
    kind, canvas, face = record.geometry.floor_splice, Canvas(), 250
    inner = face - (6 if kind == "splice_plate" else 0)
    canvas.label("Section at the floor", 12, 10, "start", bold=True)
    canvas.box((face - 34, 30), (face, 66), "white", THIN)
    canvas.box((face - 34, 172), (face, 210), "white", THIN)
    for top in (66, 152, 162):
        canvas.box((face - 34, top), (face, top + 10), WOOD)
    canvas.box((110, 82), (inner - 12, 152), "white", THIN)
    canvas.box((110, 76), (face, 82), PANEL)
    canvas.box((inner - 12, 82), (inner, 152), PANEL if kind == "panel_rim" else WOOD)
    if kind == "splice_plate":
        canvas.box((inner, 83), (face, 151), PANEL)
    for top, bottom in ((30, 116), (118, 210)):
        canvas.box((face, top), (face + 6, bottom), PANEL)
    for level in (106, 111, 123, 128) if record.results.nail_rows == 2 else (109, 125):
        canvas.line((face + 8, level), (face - 16, level), width=1.2)
    canvas.arrow((face + 22, 70), (face + 22, 34))
    canvas.label(
        f"Uplift {quantity(record.results.uplift_plf, 'plf')}", face + 30, 46, "start", FORCE
    )
    canvas.label("Joist", 160, 117, color=THIN)
    canvas.callout(["Both panels nailed as at the plates"], (face + 8, 111), NOTES_X - 40, 92)
    backing = {
        "panel_rim": ["Plywood or OSB rim board"],
        "splice_plate": ["Splice plate like the sheathing,", "cut 1/4 in. short of the rim"],
        "sawn_rim": ["A lumber rim would split:", "add a splice plate"],
    }
    canvas.callout(backing[kind], (face - 3, 142), NOTES_X - 40, 160)
    return canvas.picture("Section at the floor, where the panels are spliced")


def eave(record: Record) -> Picture:
    results, eave, canvas = record.results, record.geometry.eave, Canvas()
    left, right, plate = 110, 350, 104
    canvas.label("Top of the wall, in elevation", 12, 10, "start", bold=True)
    canvas.box((left - 14, 56), (right + 14, 62), PANEL)
    canvas.box((left, 62), (right, plate), WOOD)
    for top in (plate, plate + 10):
        canvas.box((left - 14, top), (right + 14, top + 10), WOOD)
    for x in range(left, right + 1, 80):
        canvas.box((x - 5, 62), (x + 5, plate), "white")
        if eave.has_ties:
            canvas.shape(
                [(x + 5, 78), (x + 10, 78), (x + 14, plate + 17), (x + 5, plate + 17)], STEEL
            )
        if eave.has_clips and x < right:
            canvas.box((x + 32, plate - 7), (x + 54, plate + 7), STEEL)
    load = max(eave.shears_plf, key=lambda x: eave.shears_plf[x])
    canvas.arrow((left + 60, 44), (right - 60, 44))
    canvas.label(
        f"{load.capitalize()} {quantity(eave.shears_plf[load], 'plf', 3)}",
        (left + right) / 2,
        32,
        color=FORCE,
    )
    canvas.callout(["Blocking between rafters"], (right - 20, 70), NOTES_X, 50)
    if eave.has_ties:
        canvas.callout([f"{results.roof_tie} tie on each rafter"], (right + 9, 90), NOTES_X, 86)
    if eave.has_clips:
        clips = f"{results.shear_clip} clips at {quantity(results.clip_spacing_in, 'in.')}"
        canvas.callout([clips], (right - 36, plate + 7), NOTES_X, 138)
    canvas.label("Double top plate", left - 14, plate + 32, "start", INK)
    return canvas.picture("The connection of the roof to the top of the wall")
