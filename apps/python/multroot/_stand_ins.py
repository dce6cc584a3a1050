"""Functions that take and return what numpy's and SciPy's do."""
from __future__ import annotations

import warnings
from collections import Counter
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._core import RatioResult, Result
from ._source import PolynomialLike, Source, source_of

Array = NDArray[Any]


class UncertainWarning(UserWarning):
    """The answer is the best that was found, but the coefficients leave it in doubt."""

    __module__ = "multroot"


def roots(p: PolynomialLike, *, ascending: bool = False, **options: Any) -> Array:
    """The roots of a polynomial, each repeated by its multiplicity, as from `numpy.roots`.

    They are sorted by real and then imaginary part, and the array is real if they all are. `p` and the
    options are as for `solve`. An uncertain answer issues `UncertainWarning`.

    Examples
    --------
    >>> roots([1, -3, 3, -1])
    array([1., 1., 1.])
    """
    source = source_of(p, ascending, options.get("variable"))
    if is_zero(source):
        return np.empty(0)
    result = _core.solve(source, options)
    warn_if_uncertain(result, stacklevel=3)
    values = result.roots.repeat(result.multiplicities)
    if source.single:
        return values.astype(np.complex64 if np.iscomplexobj(values) else np.float32)
    return values


def residue(b: PolynomialLike, a: PolynomialLike, tol: object = None, rtype: object = None,
            **options: Any) -> tuple[Array, Array, Array]:
    """The partial fractions of b(s) / a(s), as (r, p, k) from `scipy.signal.residue`.

    The poles `p` are sorted by modulus. One of multiplicity m stands m times, and its `r` are the
    coefficients of 1/(s - p), ..., 1/(s - p)**m. A power that a zero cancels has r = 0.
    `k` is the polynomial part.

    `tol` and `rtype` are accepted and not used, since no poles are merged by their distance. The options are
    those of `solve`. An uncertain answer issues `UncertainWarning`.

    Examples
    --------
    >>> residue([2, 7], [1, 4, 5, 2])
    (array([-3.,  5.,  3.]), array([-1., -1., -2.]), array([], dtype=float64))
    """
    return expansion(b, a, "s", **options)


def residuez(b: PolynomialLike, a: PolynomialLike, tol: object = None, rtype: object = None,
             **options: Any) -> tuple[Array, Array, Array]:
    """The partial fractions of b(z) / a(z), as (r, p, k) from `scipy.signal.residuez`.

    `b`, `a` and `k` are in powers of 1/z, from the constant term on, and each term is r / (1 - p/z)**m.
    The rest is as for `residue`.

    Examples
    --------
    >>> residuez([1, 1], [1, -1, 0.25])
    (array([-2.,  3.]), array([0.5, 0.5]), array([], dtype=float64))
    """
    return expansion(b, a, "z^-1", **options)


def is_zero(source: Source) -> bool:
    """Whether a list is empty or all zero. The library refuses it, where numpy and SciPy give an answer."""
    return source.text is None and not any(source.values)


def warn_if_uncertain(result: Result | RatioResult, stacklevel: int) -> None:
    if result.status == "uncertain":
        warnings.warn(result.message, UncertainWarning, stacklevel)


def expansion(b: PolynomialLike, a: PolynomialLike, variable: str, ascending: bool = False,
              **options: Any) -> tuple[Array, Array, Array]:
    numerator, denominator = source_of(b, ascending, variable), source_of(a, ascending, variable)
    delays = variable == "z^-1"
    if delays:
        options["variable"] = variable
    vanishes = is_zero(numerator)
    result = _core.solve_ratio(source_of([1]) if vanishes else numerator, denominator, options)
    if (result.variable == "z^-1") != delays:
        raise ValueError(f"the text is in powers of {result.variable}; residuez expands in powers of z^-1, "
                         "and residue in any other")
    warn_if_uncertain(result, stacklevel=4)

    coefficients = {} if vanishes else {(term.pole, term.power): term.coefficient for term in result.terms}
    terms = [(pole, power) for pole, count in sorted_poles(result) if pole or not delays
             for power in range(1, count + 1)]
    r = [coefficients.get(term, 0.0) for term in terms]
    p = [pole for pole, _ in terms]
    k = np.empty(0) if vanishes else result.direct
    if any(isinstance(value, complex) for value in (*numerator.values, *denominator.values, result.gain)):
        return np.array(r, complex), np.array(p, complex), k.astype(complex) if k.size else k
    r_and_p = np.array([r, p])
    return r_and_p[0], r_and_p[1], k


def sorted_poles(result: RatioResult) -> list[tuple[complex, int]]:
    """The poles before cancelling, with their multiplicities. As in SciPy, a pair's upper pole is first."""
    counts: Counter[complex] = Counter()
    for part in (result.poles, result.common):
        for pole, count in zip(part.roots.tolist(), part.multiplicities.tolist()):
            counts[pole if pole.imag else pole.real] += count
    return sorted(counts.items(), key=lambda item: (abs(item[0]), item[0].real, -item[0].imag))
