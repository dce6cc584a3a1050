"""Polynomials as engineers come by them: made by SciPy and numpy, printed as tools print, unfiltered."""
