"""Schematics of bodies."""
