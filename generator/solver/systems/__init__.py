"""The one solver for systems of laws: which law finds what, the numbers, and the working that shows them."""
