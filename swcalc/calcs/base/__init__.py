"""The foot of a wall: into concrete, or onto a wood floor."""
