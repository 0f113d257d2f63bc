# The building in the lecture Diaphragms and Shear Walls (P. von Buelow, University of Michigan),
# from the wind on its long wall down to the sill bolts. docs/departures.md explains where the
# sheets differ from the slides.
format: 1
project: {name: "Lecture building, 60 x 28 ft"}
defaults: {basis: apa-x305, panel_grade: sheathing}
calcs:
  - calc: diaphragm
    name: Roof
    span_ft: 60
    depth_ft: 28
    wind_pressure_psf: 30
    wall_height_ft: 16
    load_case: 1
    chord_species: SPF
  - calc: shear_wall
    name: End wall
    height_ft: 16
    layout_ft: [6, 4, 8, 4, 6]
    wind_lb: {from: Roof, result: "wind.reactions_lb[0]"}
    panel_thickness_in: 15/32
  - calc: anchorage
    name: Middle pier
    length_ft: 8
    height_ft: 16
    wind_lb: {from: End wall, result: "wind.segment_shear_lb[1]"}
    post_size: {from: End wall, result: post_size}
    holddown: {from: End wall, result: holddown}
