"""What the numerical solutions share. It imports nothing of any solver."""
