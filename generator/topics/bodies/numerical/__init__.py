"""What the independent solutions share. It works in SI units, and imports nothing of any solver."""
