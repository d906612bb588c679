"""From the keys of a body to its model."""
