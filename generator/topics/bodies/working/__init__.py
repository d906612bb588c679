"""The steps that every derivation for a body begins with."""
