"""Ways to show a record. None of them computes a design value."""
