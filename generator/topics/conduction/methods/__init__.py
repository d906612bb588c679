"""Steady one-dimensional conduction."""
