"""Terms, steps and checks. Nothing here knows of wood or of Jupyter."""
