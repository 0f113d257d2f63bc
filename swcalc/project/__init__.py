"""Input files: reading them, following their links, and writing them."""
