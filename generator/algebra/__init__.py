"""Expressions as they are written, their values, and their rearrangement. It knows no physics."""
