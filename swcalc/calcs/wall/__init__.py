"""The parts of the shear wall calc."""
