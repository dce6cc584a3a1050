"""The families of random polynomials. A seed's cases depend on the order of the draws: keep it."""
import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from .noise import NoiseModel, multiplied_in_double, rounded_to_double, typed_with


@dataclass(frozen=True)
class Draw:
    roots: list[complex]
    mults: list[int]
    noise_model: NoiseModel = rounded_to_double
    flags: tuple[str, ...] = ()


def scatter(rng: Random, count: int, multiplicity: Callable[[], int],
            radius: Callable[[], float] | None = None,
            kinds: tuple[str, ...] = ("real", "pairs", "complex")) -> tuple[list[complex], list[int]]:
    """Random roots: all real, real with conjugate pairs, or unrelated complex numbers."""
    kind = rng.choice(kinds)
    roots: list[complex] = []
    mults: list[int] = []
    while len(roots) < count:
        r, m = radius() if radius else rng.uniform(0.2, 2), multiplicity()
        z = cmath.rect(r, rng.uniform(0, 2 * math.pi))
        if kind == "real" or (kind == "pairs" and (rng.random() < 0.25 or len(roots) == count - 1)):
            new = [complex(rng.choice((-r, r)))]
        else:
            new = [z, z.conjugate()] if kind == "pairs" else [z]
        roots += new
        mults += [m] * len(new)
    return roots, mults


def everyday(rng: Random) -> Draw:
    """2 to 10 distinct roots of multiplicity up to 10, multiplied out in double precision."""
    return Draw(*scatter(rng, rng.randint(2, 10), lambda: rng.randint(1, 10)), multiplied_in_double)


def high(rng: Random) -> Draw:
    """2 to 8 distinct roots of multiplicity 10 to 200."""
    top = rng.choice((40, 80, 200))
    return Draw(*scatter(rng, rng.randint(2, 8), lambda: rng.randint(10, top)))


def many(rng: Random) -> Draw:
    """15 to 80 distinct roots near the unit circle, multiplicity up to 5."""
    shape = scatter(rng, rng.randint(15, 80), lambda: rng.choice((1, 1, 1, 2, 2, 3, 4, 5)),
                    lambda: rng.uniform(0.7, 1.3), ("pairs", "complex"))
    return Draw(*shape)


def scaled(rng: Random) -> Draw:
    """Multiple roots whose sizes span up to twelve decades."""
    shape = scatter(rng, rng.randint(2, 7), lambda: rng.randint(1, 6), lambda: 10 ** rng.uniform(-6, 6))
    return Draw(*shape)


def close(rng: Random) -> Draw:
    """Two multiple roots 1e-1 to 1e-5 apart, among others."""
    roots, mults = scatter(rng, rng.randint(1, 4), lambda: rng.randint(1, 15), kinds=("real", "complex"))
    twin = roots[0] * (1 + 10 ** rng.uniform(-5, -1))
    return Draw([*roots, twin], [*mults, rng.randint(1, 15)])


def typed(rng: Random) -> Draw:
    """Coefficients cut to 6 to 12 significant digits; no flag says so."""
    shape = scatter(rng, rng.randint(2, 6), lambda: rng.randint(1, 6))
    return Draw(*shape, typed_with(rng.randint(6, 12)))


def coarse(rng: Random) -> Draw:
    """Coefficients cut to 3 to 5 significant digits, stated with --digits."""
    digits = rng.randint(3, 5)
    shape = scatter(rng, rng.randint(1, 4), lambda: rng.randint(1, 6))
    return Draw(*shape, typed_with(digits), ("--digits", str(digits)))


def simple(rng: Random) -> Draw:
    """No multiple root, though some roots lie close: nothing may be merged."""
    roots, mults = scatter(rng, rng.randint(2, 30), lambda: 1, kinds=("real", "complex"))
    twins = [z * (1 + 10 ** rng.uniform(-5.5, -2)) for z in roots[:rng.randint(1, 3)]]
    return Draw(roots + twins, mults + [1] * len(twins))


def crowded(rng: Random) -> Draw:
    """9 to 24 distinct roots of multiplicity up to 30."""
    return Draw(*scatter(rng, rng.randint(9, 24), lambda: rng.randint(1, 30)))


def noisy(rng: Random) -> Draw:
    """4 to 10 distinct roots of multiplicity up to 20, cut to 6 to 9 digits; no flag says so."""
    shape = scatter(rng, rng.randint(4, 10), lambda: rng.randint(1, 20))
    return Draw(*shape, typed_with(rng.randint(6, 9)))


def needles(rng: Random) -> Draw:
    """100 to 300 simple roots around the unit circle, and one to three multiple ones among them."""
    count = rng.randint(100, 300)
    ring = [cmath.rect(1 + rng.gauss(0, 1) / count, 2 * math.pi * (j + rng.uniform(-0.4, 0.4)) / count)
            for j in range(count)]
    roots, mults = scatter(rng, rng.randint(1, 3), lambda: rng.randint(2, 8), kinds=("complex",))
    return Draw(ring + roots, [1] * count + mults)


FAMILIES = {f.__name__: f for f in (everyday, high, scaled, close, typed, coarse, simple,
                                    many, crowded, noisy, needles)}
