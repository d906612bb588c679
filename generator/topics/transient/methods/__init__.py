"""The ways to solve a transient. `choice` picks `lumped`, `series` or `semi_infinite`."""
