# The example in Design for Combined Shear and Uplift from Wind (APA SR-101C).
format: 1
calc: combined_uplift
name: SR-101C example
shear_plf: 420
uplift_plf: 570
species: SP
stud_spacing_in: 16
panel_grade: sheathing
panel_thickness_in: 7/16
fastener: 8d
