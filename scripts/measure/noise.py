"""The ways in which exact coefficients become the inexact ones that a user has."""
import math
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

import numpy as np

from .manifold import Noise

UNIT_ROUNDOFF = 2.0**-53
WORST_PRODUCT = 1e-12  # a product that lost more than this no longer passes for double precision
# How many limits apart the roots must lie for the data to decide the structure.
DOUBLE_MARGIN = 1e4
TYPED_MARGIN = 1e2


@dataclass(frozen=True)
class Written:
    coefficients: list[str]
    noise: Noise
    margin: float


# Takes the exact coefficients and every root as often as it occurs; gives None to drop the case.
NoiseModel = Callable[[list[complex], list[complex], Random], Written | None]


def newton_polygon(coefficients: list[complex]) -> Noise:
    """The least log-concave sequence above the coefficients' sizes."""
    hull: list[tuple[int, float]] = []
    for point in ((i, math.log(abs(c))) for i, c in enumerate(coefficients) if c):
        while len(hull) > 1 and ((hull[-1][1] - hull[-2][1]) * (point[0] - hull[-1][0])
                                 <= (point[1] - hull[-1][1]) * (hull[-1][0] - hull[-2][0])):
            hull.pop()
        hull.append(point)
    places, heights = zip(*hull)
    polygon: Noise = np.exp(np.interp(range(len(coefficients)), places, heights))
    return polygon


def spell(c: complex, form: str = "{!r}") -> str:
    real, imag = form.format(float(c.real)), form.format(abs(float(c.imag)))
    return real if c.imag == 0 else f"{real}{'-' if c.imag < 0 else '+'}{imag}i"


def rounded_to_double(exact: list[complex], _factors: list[complex], _rng: Random) -> Written:
    return Written([spell(c) for c in exact], UNIT_ROUNDOFF * newton_polygon(exact), DOUBLE_MARGIN)


def multiplied_in_double(exact: list[complex], factors: list[complex], rng: Random) -> Written | None:
    if rng.random() < 0.5:
        factors = list(factors)
        rng.shuffle(factors)
    computed = np.poly(factors) + 0j
    if all(c.imag == 0 for c in exact):
        computed = computed.real + 0j
    polygon = newton_polygon(exact)
    level = max(UNIT_ROUNDOFF, (abs(computed - np.array(exact)) / polygon).max())
    if not level < WORST_PRODUCT:
        return None
    return Written([spell(c) for c in computed], level * polygon, DOUBLE_MARGIN)


def typed_with(digits: int) -> NoiseModel:
    def model(exact: list[complex], _factors: list[complex], _rng: Random) -> Written:
        noise = [0.5 * 10.0 ** (math.floor(math.log10(abs(c))) + 1 - digits) for c in exact]
        return Written([spell(c, f"{{:.{digits}g}}") for c in exact], np.array(noise), TYPED_MARGIN)
    return model
