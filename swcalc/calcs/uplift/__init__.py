"""The parts of the combined shear and uplift calc."""
