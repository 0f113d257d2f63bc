"""Calc sheets: made with papermill, and verified with nbval."""
