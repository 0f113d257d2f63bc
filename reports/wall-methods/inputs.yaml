# The wall of APA Technical Note T555 under its 3,750 lb of seismic load, by each of the three
# methods, and a roof with a cantilever and nailing zones.
format: 1
project: {name: Wall methods}
defaults:
  height_ft: 8
  layout_ft: [4, 6, 4, 2, 3.5]
  opening_height_ft: 2'-8"
  opening_bottom_ft: 4
  seismic_lb: 3750
calcs:
  - {calc: shear_wall, name: Segmented, distribution: deflection, compare_methods: true}
  - calc: shear_wall
    name: Perforated
    wall_type: perforated
    concrete_strength_psi: 3000
    anchor_edge_distance_in: 6
    concrete_depth_in: 24
  - {calc: shear_wall, name: Force transfer, wall_type: ftao}
  - calc: diaphragm
    name: Zoned roof
    span_ft: 80
    cantilever_right_ft: 16
    depth_ft: 40
    seismic_plf: 300
    load_case: 1
    nailing_zones: true
    shear_connection: clips
