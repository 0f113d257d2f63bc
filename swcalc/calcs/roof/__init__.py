"""The parts of the diaphragm calc."""
