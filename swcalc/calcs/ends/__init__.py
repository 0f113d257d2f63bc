"""The ends of a wall segment, for the shear wall and anchorage calcs: posts and hold-downs."""
