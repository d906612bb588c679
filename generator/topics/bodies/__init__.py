"""What the topics that have a temperature field share. It is no topic itself.

`reading` turns keys into the `model`. `working` holds the steps that the derivations have in common,
`numerical` what the independent solutions have, and `drawing` the schematics.

Docstrings here and in those topics give SI units, with K for any temperature. A sheet may work in °C,
or in the English units that correspond. A wall's x is written r in equations that hold for all shapes.
"""
