"""One small function per clause, by standard, and statics.

Units are those of the standards: ft and plf for walls and loads, in. and psi for members.
"""
