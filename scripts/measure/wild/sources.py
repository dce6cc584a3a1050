"""Where the polynomials come from. A seed's cases depend on the order of the draws: keep it."""
import math
from collections.abc import Callable
from fractions import Fraction
from random import Random
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import linalg, signal  # type: ignore[import]

Made = tuple[ArrayLike, list[complex]]  # the coefficients, and the roots that their maker meant


def design(rng: Random) -> tuple[list[complex], list[complex], float]:
    """An IIR filter, as zeros, poles and gain; one digital design in four is very narrow."""
    kind = rng.choice(("butter", "butter", "cheby1", "cheby2", "ellip", "bessel"))
    band = rng.choice(("lowpass", "lowpass", "highpass", "bandpass", "bandstop"))
    analog = rng.random() < 0.25
    decades = (-1.0, 4.0) if analog else (-4.0, -1.7) if rng.random() < 0.25 else (-1.7, -0.25)
    edge = 10 ** rng.uniform(*decades)
    order = rng.randint(1, 5) if band.startswith("band") else rng.randint(2, 10)
    edges = [edge, edge * rng.uniform(1.2, 1.7)] if band.startswith("band") else edge
    zeros, poles, gain = signal.iirfilter(order, edges, rp=1, rs=50, btype=band, analog=analog, ftype=kind,
                                          output="zpk")
    return list(zeros), list(poles), gain


def filter_poles(rng: Random) -> Made:
    """An IIR filter's denominator: simple roots, often crowded."""
    _, poles, _ = design(rng)
    return np.poly(poles), poles


def filter_zeros(rng: Random) -> Made:
    """An IIR filter's numerator: one or two multiple roots, or simple ones on the unit circle."""
    zeros, _, gain = design(rng)
    return gain * np.atleast_1d(np.poly(zeros)), zeros


def cascade(rng: Random) -> Made:
    """The denominator of two or three equal filters in series."""
    _, poles, _ = signal.butter(rng.randint(1, 4), 10 ** rng.uniform(-1.3, -0.2), output="zpk")
    product, count = np.ones(1), rng.choice((2, 2, 3))
    for _ in range(count):
        product = np.convolve(product, np.poly(poles))
    return product, list(poles) * count


def plant_poles(rng: Random) -> list[complex]:
    poles: list[complex] = []
    for _ in range(rng.randint(1, 3)):
        speed, count = 10 ** rng.uniform(-1, 1.5), rng.choice((1, 1, 1, 2, 2, 3, 4))
        damping = rng.uniform(0.05, 0.9)
        pair = speed * complex(-damping, math.sqrt(1 - damping**2))
        poles += [-speed] * count if rng.random() < 0.65 else [pair, pair.conjugate()] * min(count, 2)
    poles += [0.0] * rng.choice((0, 0, 0, 1, 2))
    return poles


def plant(rng: Random) -> Made:
    """Lags, modes and integrators in series."""
    poles = plant_poles(rng)
    return rng.choice((1, 10 ** rng.uniform(-2, 2))) * np.poly(poles), poles


def sampled(rng: Random) -> Made:
    """Such a plant behind a zero-order hold."""
    poles = plant_poles(rng)
    step = rng.uniform(0.05, 1) / max(abs(p) for p in poles)
    return signal.cont2discrete(([1], np.poly(poles).real), step)[1], [np.exp(p * step) for p in poles]


def placed(rng: Random) -> Made:
    """The characteristic polynomial, through eigenvalues, of such a plant in other coordinates."""
    poles = plant_poles(rng)
    if len(poles) < 2:
        return [1], []

    def random_matrix() -> NDArray[np.float64]:
        return np.array([[rng.gauss(0, 1) for _ in poles] for _ in poles])

    turn = linalg.qr(random_matrix())[0]
    blocks = linalg.block_diag(*([[p.real, p.imag], [-p.imag, p.real]] if p.imag else [[p.real]]
                                 for p in poles if p.imag >= 0))
    blocks += np.triu(random_matrix(), 2) * rng.choice((0, 1))
    return np.poly(turn @ blocks @ turn.T), poles


def graph(rng: Random) -> Made:
    """The characteristic polynomial, through eigenvalues, of a ring, a path or a grid."""
    def ring(n: int) -> Any:
        return linalg.circulant([0, 1] + [0] * (n - 3) + [1])

    def path(n: int) -> Any:
        return np.eye(n, k=1) + np.eye(n, k=-1)

    a, b = rng.randint(3, 4), rng.randint(2, 4)
    matrix = rng.choice((ring(rng.randint(3, 14)), path(rng.randint(3, 14)),
                         np.kron(path(a), np.eye(b)) + np.kron(np.eye(a), path(b))))
    if rng.random() < 0.5:
        matrix = np.diag(matrix.sum(axis=0)) - matrix
    matrix = matrix * rng.choice((1, rng.uniform(0.3, 3)))
    values = linalg.eigvalsh(matrix)
    return np.poly(matrix), list(np.where(abs(values) < 1e-12, 0, values))


def chance(rng: Random) -> Made:
    """Random simple roots, as from a fit or a measurement."""
    roots: list[complex] = []
    for _ in range(rng.randint(2, 7)):
        z = complex(rng.gauss(0, 1), rng.gauss(0, 1))
        roots += [z.real] if rng.random() < 0.6 else [z, z.conjugate()]
    return rng.choice((1, rng.uniform(0.1, 10))) * np.poly(roots), roots


def textbook(rng: Random) -> tuple[list[Fraction], list[complex]]:
    """Short decimal roots, multiplied out exactly and typed in full."""
    roots: list[Fraction] = []
    for _ in range(rng.randint(1, 4)):
        root = Fraction(rng.randint(-40, 20), rng.choice((1, 1, 2, 4, 5, 10, 10, 100)))
        roots += [root] * rng.choice((1, 1, 1, 2, 2, 3))
    product = [Fraction(1)]
    for root in roots:
        product = [a - root * b for a, b in zip([*product, Fraction(0)], [Fraction(0), *product])]
    return product, [float(root) for root in roots]


COMPUTED: dict[str, Callable[[Random], Made]] = {
    f.__name__: f for f in (filter_poles, filter_zeros, cascade, plant, sampled, placed, graph, chance)}
