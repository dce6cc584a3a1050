"""How tools and people write a list of coefficients."""
import math
from collections.abc import Callable
from fractions import Fraction
from itertools import count

import numpy as np
from numpy.typing import NDArray

Print = Callable[[NDArray[np.float64]], str]


def typed_in_full(c: Fraction) -> str:
    places = next(k for k in count() if (c * 10**k).denominator == 1)
    digits = f"{abs(c * 10**places).numerator:0{places + 1}}"
    return "-" * (c < 0) + (f"{digits[:-places]}.{digits[-places:]}" if places else digits)


def matlab(places: int, scaled_from: float) -> Print:
    """MATLAB's display of a row: fixed decimals under a common factor, which is left out."""
    def show(p: NDArray[np.float64]) -> str:
        top = max(abs(p))
        if all(p == np.round(p)) and top < 1e9:
            return " ".join(str(int(c)) for c in p)
        factor = 1 if 1e-3 < top < scaled_from else 10.0 ** math.floor(math.log10(top))
        return " ".join(f"{c / factor:.{places}f}" if c else "0" for c in p)
    return show


PRINTS: dict[str, Print] = {
    "repr": lambda p: " ".join(repr(float(c)) for c in p),
    "long": matlab(15, 100),
    "numpy": lambda p: " ".join(np.array2string(p).split()),
    "float32": lambda p: " ".join(map(str, p.astype(np.float32))),
    "printf": lambda p: " ".join(f"{c:g}" for c in p),
    "short": matlab(4, 1000),
    "tf": lambda p: " ".join(f"{c:.4g}" for c in p),
}
