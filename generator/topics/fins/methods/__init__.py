"""Pin, straight and annular fins."""
