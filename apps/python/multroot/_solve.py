"""The functions that give the whole answer."""
from __future__ import annotations

import operator
import os
from collections.abc import Collection, Iterable, Mapping, Set
from typing import Any

import numpy as np

from . import _core
from ._core import RatioResult, Result
from ._source import PolynomialLike, Source, kind_of, source_of


def solve(p: PolynomialLike, *, digits: int | None = None, tolerance: float | None = None,
          exact: bool = False, precision: int | None = None, multiplicities: Collection[int] | None = None,
          start: Collection[complex] | None = None, variable: str | None = None,
          time_limit: float | None = None, ascending: bool = False) -> Result:
    """Find the distinct roots of a polynomial, their multiplicities, and how far they can be trusted.

    Parameters
    ----------
    p : sequence, array, str, numpy.polynomial.Polynomial or numpy.poly1d
        Coefficients from the highest power down, or any text that the multroot command reads. A list of
        `int` and `Fraction` is exact at any length, and a float32 array is single precision. Otherwise the
        digits show how good the coefficients are, and a float counts as spelled by `repr`.
    digits, tolerance, exact
        State the accuracy instead, with one of these: the significant digits that the coefficients were
        rounded to, their relative error, or that they have none.
    precision
        Ask for this many correct digits in `Result.decimals`.
    multiplicities, start
        Use this structure and search for no other; with `start`, refine these roots, one for each.
    variable : 's', 'z' or 'z^-1'
        Ask for `Result.stable`. With 'z^-1', a list starts at the constant term, as for `lfilter`.
    time_limit
        After so many seconds, give the best answer so far as 'uncertain'.
    ascending
        A list starts at the constant term.

    Returns
    -------
    Result
        Check its `status`: if that is 'uncertain', `message` says why.

    Raises
    ------
    ValueError, TypeError
        For bad input, with its place and cause.

    Examples
    --------
    >>> result = solve([1, -4.5455, 8.2645, -7.5131, 3.4151, -0.6209])
    >>> result.roots.round(4), result.multiplicities
    (array([0.9091]), array([5]))
    >>> solve("x^2 - 2", precision=30).decimals[1].re[:30]
    '1.4142135623730950488016887242'
    """
    options = {"digits": digits, "tolerance": tolerance, "exact": exact, "precision": precision,
               "multiplicities": multiplicities, "start": start, "variable": variable,
               "time_limit": time_limit}
    return _core.solve(source_of(p, ascending, variable), options)


def solve_ratio(b: PolynomialLike, a: PolynomialLike | None = None, *, ascending: bool = False,
                **options: Any) -> RatioResult:
    """Find the zeros, poles and partial fractions of b / a, after cancelling the roots that they share.

    `b`, `a` and the options are as for `solve`. Without `a`, the text `b` is the whole ratio.
    `multiplicities` and `start` are the denominator's.

    Examples
    --------
    >>> result = solve_ratio([2, 7], [1, 4, 5, 2], variable="s")
    >>> result.poles
    Roots(roots=array([-2., -1.]), multiplicities=array([1, 2]))
    >>> result.stable
    True
    >>> [(term.coefficient, term.pole, term.power) for term in solve_ratio("(s + 3)/(s + 1)^2").terms]
    [(1.0, -1.0, 1), (2.0, -1.0, 2)]
    """
    if a is None and not isinstance(b, (str, bytes)):
        raise TypeError("give the denominator a, or the whole ratio as text")
    if isinstance(b, np.ndarray) and b.shape[:-1] == (1,):
        b = b[0]  # SciPy's ss2tf and cont2discrete give a row for each output.
    variable = options.get("variable")
    denominator = None if a is None else source_of(a, ascending, variable)
    return _core.solve_ratio(source_of(b, ascending, variable), denominator, options)


def solve_many(rows: Iterable[PolynomialLike], jobs: int | None = None, *, ascending: bool = False,
               **options: Any) -> list[Result]:
    """Solve each row of a 2-D array, or each polynomial of any iterable, on up to `jobs` threads.

    The results are in the order of the rows, and a bad row gets one with the status 'error'. `jobs` is at
    most the number of cores, which is also its default. The options are those of `solve`, for every row.

    Examples
    --------
    >>> [result.status for result in solve_many([[1, -2, 1], [0, 0], "x^2 + 1"])]
    ['ok', 'error', 'ok']
    """
    if isinstance(rows, (str, bytes, Mapping, Set)):
        raise TypeError(f"rows is a 2-D array or an iterable of polynomials, not {kind_of(rows)}")
    if getattr(rows, "ndim", None) == 2:
        # A DataFrame would give the names of its columns, and a matrix rows of two dimensions.
        rows = rows if isinstance(rows, np.ma.MaskedArray) else np.asarray(rows)
    cores = len(os.sched_getaffinity(0))
    jobs = cores if jobs is None else min(operator.index(jobs), cores)
    if jobs < 1:
        raise ValueError(f"jobs is {jobs}; it must be at least 1")
    variable = options.get("variable")
    return _core.solve_many((row_of(row, ascending, variable) for row in rows), jobs, options)


def row_of(row: PolynomialLike, ascending: bool, variable: object) -> Source | str:
    """The row's polynomial, or why it is none."""
    if isinstance(row, (int, float, complex, np.number)):
        return "the row is a single number; solve takes a single list of coefficients"
    try:
        return source_of(row, ascending, variable)
    except (TypeError, ValueError) as error:
        return str(error)
