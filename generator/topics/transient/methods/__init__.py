"""Transient conduction: lumped bodies, series solutions and the semi-infinite solid."""
