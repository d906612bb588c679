"""The derivations for fins: `fin` holds what the `uniform` and the `annular` one share."""
