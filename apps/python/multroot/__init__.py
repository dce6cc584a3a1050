"""The distinct roots of a polynomial with inexact coefficients, their multiplicities, and error bounds.

>>> import multroot
>>> multroot.roots([1, -3, 3, -1])
array([1., 1., 1.])
>>> result = multroot.solve("x^3 - 4x^2 + 5x - 2")
>>> result.status, result.roots, result.multiplicities
('ok', array([1., 2.]), array([2, 1]))

`solve`, `solve_ratio` and `solve_many` give the whole answer. `roots`, `residue` and `residuez` stand in for
numpy's and SciPy's. The method is that of Z. Zeng, "Computing multiple roots of inexact polynomials",
Math. Comp. 74 (2005).
"""
from ._core import Alternative, Decimal, RatioResult, Result, Roots, Term, Uncertainty
from ._core import __version__ as __version__  # noqa: F401
from ._solve import solve, solve_many, solve_ratio
from ._stand_ins import UncertainWarning, residue, residuez, roots

__all__ = ["solve", "solve_ratio", "solve_many", "roots", "residue", "residuez", "UncertainWarning",
           "Result", "RatioResult", "Alternative", "Decimal", "Roots", "Term", "Uncertainty"]
