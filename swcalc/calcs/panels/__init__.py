"""Sheathing for any calc: rating an assembly, choosing one, and writing up the one in use."""
