"""Inputs that the tests share, and seeded random ones."""

import random

import swcalc

PANEL = dict(panel_grade="sheathing", panel_thickness_in="15/32", fastener="8d")
LECTURE_WALL = dict(
    PANEL,
    basis="apa-x305",
    height_ft=16,
    layout_ft=[6, 4, 8, 4, 6],
    wind_lb=7200,
    edge_spacing_in=4,
    lever_arm_reduction_in=0,
)


def run(calc, **inputs):
    return getattr(swcalc, calc)(**inputs)


def failures(result):
    return [check.name for check in result.checks if not check.ok]


def check_named(result, name):
    (check,) = (check for check in result.checks if check.name == name)
    return check


def at(results, path):
    for key in path.split("."):
        results = results[int(key) if key.isdigit() else key]
    return results


def _common(rng):
    basis = rng.choice(["sdpws-2021", "sdpws-2021", "sdpws-2015", "apa-x305"])
    return dict(
        basis=basis,
        design_method="asd" if basis == "apa-x305" else rng.choice(["asd", "lrfd"]),
        species=rng.choice(["DF-L", "SP", "HF", "SPF"]),
        **rng.choice([{}, {}, dict(load_level="strength", rho=1.3)]),
    )


def _loads(rng, wind, seismic, most):
    names = rng.choice([[wind], [seismic], [wind, seismic]])
    return {name: round(rng.uniform(0.05, 1) * most, 1) for name in names}


def _gravity(rng, loads):
    loaded = dict(dead_load_plf=rng.randint(50, 600), live_load_plf=200, snow_load_plf=150, sds=1.1)
    uplift = dict(wind_uplift_plf=rng.randint(50, 400)) if "wind_lb" in loads else {}
    return rng.choice([{}, loaded, loaded | uplift])


def _sheathing(rng):
    element = rng.choice(["wall", "diaphragm"])
    return dict(element=element, **_loads(rng, "wind_shear_plf", "seismic_shear_plf", 900))


def _diaphragm(rng):
    spans = [rng.randint(12, 80) for _ in range(rng.randint(1, 3))]
    pressure = dict(wind_pressure_psf=22, wall_height_ft=11, parapet_height_ft=2, roof_rise_in_12=4)
    loads = rng.choice([_loads(rng, "wind_plf", "seismic_plf", 400), pressure])
    return dict(span_ft=spans, depth_ft=rng.randint(20, 50), **loads)


def _shear_wall(rng):
    layout = [round(rng.uniform(2, 12), 2) for _ in range(rng.choice([1, 3, 3, 5, 7]))]
    loads = _loads(rng, "wind_lb", "seismic_lb", 500 * sum(layout[::2]))
    return dict(
        height_ft=rng.choice([8, 9, 10, 12]), layout_ft=layout, **loads, **_gravity(rng, loads)
    )


def _combined_uplift(rng):
    site = dict(
        wind_speed_mph=rng.randint(110, 170),
        roof_span_ft=rng.randint(12, 48),
        roof_dead_load_psf=rng.randint(5, 20),
        exposure=rng.choice("BCD"),
        mean_roof_height_ft=rng.randint(10, 33),
        walls_above=rng.randint(0, 1),
        near_corner=rng.random() < 0.5,
        jack_rafter_length_ft=9,
    )
    return dict(
        shear_plf=rng.randint(50, 550),
        interpolate_bolts=rng.random() < 0.5,
        header_span_ft=6,
        connector_spacing_in=24,
        **rng.choice([site, dict(uplift_plf=rng.randint(20, 700))]),
    )


def _anchorage(rng):
    length = rng.randint(3, 24)
    loads = _loads(rng, "wind_lb", "seismic_lb", 600 * length)
    return dict(
        length_ft=length, height_ft=rng.choice([8, 10, 14]), **loads, **_gravity(rng, loads)
    )


MAKERS = {
    "sheathing": _sheathing,
    "diaphragm": _diaphragm,
    "shear_wall": _shear_wall,
    "combined_uplift": _combined_uplift,
    "anchorage": _anchorage,
}


def random_inputs(calc, count):
    rng = random.Random(calc)
    return [_common(rng) | MAKERS[calc](rng) for _ in range(count)]
