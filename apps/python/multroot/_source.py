"""Turns whatever stands for a polynomial into numbers or text for the library, and loses no digit."""
from __future__ import annotations

import decimal
import json
import numbers
from collections.abc import Iterable, Mapping, Set
from typing import Any, NamedTuple, Union

import numpy as np
from numpy.polynomial import Chebyshev, Hermite, HermiteE, Laguerre, Legendre, Polynomial

PolynomialLike = Union[str, bytes, complex, Iterable[Any], np.number[Any], np.poly1d]

# Up to here, a float holds every integer.
WHOLE_LIMIT = 2**53
FLOATS = {float, complex, np.float64, np.complex128}
SINGLES = {np.float32, np.complex64}


class Source(NamedTuple):
    """The fields of Source in question.hpp, in their order."""

    text: bytes | None = None
    values: list[complex] = []
    ascending: bool = False
    generated: bool = False
    exact: bool = False
    single: bool = False
    delays: bool = False


def source_of(p: PolynomialLike, ascending: bool = False, variable: object = None) -> Source:
    # A list in z^-1 starts at the constant term as it is.
    ascending = bool(ascending) and variable != "z^-1"
    if type(p) is list or type(p) is tuple:
        return from_items(p, ascending)
    if isinstance(p, (str, bytes)):
        text = p.encode(errors="backslashreplace") if isinstance(p, str) else p
        return Source(text, [], ascending, delays=variable == "z^-1")
    if type(p) is np.ndarray:
        return from_array(p, ascending)
    if isinstance(p, (np.poly1d, Polynomial, Chebyshev, Hermite, HermiteE, Laguerre, Legendre)):
        if variable == "z^-1":
            raise TypeError(f"with z^-1, give a list that starts at the constant term, not {kind_of(p)}")
        return from_array(coefficients_of(p), ascending=False)
    return from_other(p, ascending)


def kind_of(value: object) -> str:
    return "None" if value is None else f"a value of type {type(value).__name__}"


def coefficients_of(p: Any) -> Any:
    """From the highest power down."""
    if isinstance(p, np.poly1d):
        return p.coeffs
    if not isinstance(p, Polynomial):
        raise TypeError(f"a {type(p).__name__} series does not list the coefficients of powers; "
                        "give p.convert(kind=numpy.polynomial.Polynomial)")
    if not np.array_equal(p.domain, p.window):
        raise ValueError("the Polynomial's domain and window differ, so its coefficients are not those of x; "
                         "give p.convert()")
    return p.coef[::-1]


def from_other(p: Any, ascending: bool) -> Source:
    if isinstance(p, np.ma.MaskedArray) and np.ma.getmaskarray(p).any():  # type: ignore[no-untyped-call]
        raise ValueError("a coefficient is masked")
    if hasattr(p, "__array__"):
        return from_array(np.asarray(p), ascending)
    if isinstance(p, numbers.Number):
        return from_items([p], ascending)
    if isinstance(p, (bytearray, memoryview)):
        return Source(bytes(p), [], ascending)
    if isinstance(p, (Mapping, Set)) or not isinstance(p, Iterable):
        raise TypeError(f"a polynomial is a sequence of coefficients or text, not {kind_of(p)}")
    return from_items(list(p), ascending)


def from_array(array: Any, ascending: bool) -> Source:
    if array.ndim > 1:
        raise ValueError(f"a polynomial has one dimension, not the shape {array.shape}; "
                         "solve_many takes one in each row")
    # tolist is quicker, but would forget how short the other kinds of float are.
    plain = array.dtype.char in "dD" or array.dtype.kind in "iub"
    return from_items(array.reshape(-1).tolist() if plain else list(array.reshape(-1)), ascending)


def from_items(items: Any, ascending: bool) -> Source:
    types = set(map(type, items))
    if int in types and all(abs(item) < WHOLE_LIMIT for item in items if type(item) is int):
        types.remove(int)
    if types <= FLOATS:
        return Source(None, list(items[::-1] if ascending else items), False, False, not types)
    if types <= FLOATS | SINGLES:
        values = [item.item() if isinstance(item, np.generic) else item for item in items]
        return Source(values=values[::-1] if ascending else values, single=True)
    if all(isinstance(item, numbers.Number) and not item for item in items):
        return Source(values=[0] * len(items))
    words = [spelling(item, place) for place, item in enumerate(items, 1)]
    text = "[" + ",\n".join(map(json.dumps, words)) + "]"
    exact = all(isinstance(item, numbers.Rational) for item in items)
    return Source(text.encode(), [], ascending, generated=True, exact=exact)


def spelling(item: object, place: int) -> str:
    if isinstance(item, numbers.Rational):
        # str refuses an int of over 4300 digits, but not a Decimal.
        top, bottom = (str(decimal.Decimal(int(part))) for part in (item.numerator, item.denominator))
        return top if bottom == "1" else f"{top}/{bottom}"
    if isinstance(item, (str, numbers.Number)):
        return str(item)
    if isinstance(item, np.ndarray) and item.ndim == 0:
        return spelling(item[()], place)
    if isinstance(item, (list, tuple, np.ndarray)):
        raise ValueError(f"coefficient {place} is itself a sequence; solve_many takes a list of lists")
    raise TypeError(f"coefficient {place} is {kind_of(item)}, not a number")
