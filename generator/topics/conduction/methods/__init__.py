"""The ways to solve a steady body. `choice` picks `direct` or `layered`, and the rest serve those two."""
