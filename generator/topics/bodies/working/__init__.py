"""The steps that the derivations of temperature fields share."""
