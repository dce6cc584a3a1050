"""The polynomials of one multiplicity structure, in ample precision, and what noise leaves of it."""
import math
from collections.abc import Sequence
from typing import Any, TypeAlias

import gmpy2  # type: ignore
import numpy as np
from numpy.typing import NDArray

Precise: TypeAlias = Any  # gmpy2.mpc, which has no type stubs
Noise: TypeAlias = NDArray[np.float64]  # the largest error of each coefficient
Matrix: TypeAlias = NDArray[np.complex128]

GAUSS_NEWTON_STEPS = 8  # enough to settle, from a start as near as a neighbouring structure


def divide(p: list[Precise], z: Precise) -> list[Precise]:
    quotient = [p[0]]
    for c in p[1:-1]:
        quotient.append(c + z * quotient[-1])
    return quotient


def expand(roots: Sequence[Precise], mults: Sequence[int]) -> list[Precise]:
    """Coefficients of prod (x - z)^m, highest power first. Sets gmpy2's precision to suit them."""
    n = sum(mults)
    sizes = [float(gmpy2.log2(abs(z))) for z in roots if z != 0]
    spread = max(sizes) - min(sizes) if sizes else 0
    gmpy2.get_context().precision = int(200 + n * (3 + spread))
    zs = [gmpy2.mpc(z) for z in roots]
    v = [gmpy2.mpc(1)]
    for z in zs:
        v = [a - z * b for a, b in zip(v + [0], [0] + v)]
    w = [sum(column) for column in zip(*([m * c for c in divide(v, z)] for z, m in zip(zs, mults)))]
    p = [gmpy2.mpc(1)]
    for i in range(1, n + 1):  # p' v = p w, solved for one coefficient at a time
        terms = range(1, min(i, len(zs)) + 1)
        p.append(sum(p[i - j] * ((n - i + j) * v[j] - (w[j] if j < len(w) else 0)) for j in terms) / i)
    return p


def sensitivities(p: list[Precise], roots: Sequence[Precise], mults: Sequence[int], noise: Noise) -> Matrix:
    """The Jacobian's pseudo-inverse: how a unit of noise moves each root, and last the leading factor."""
    columns = [[0] + [-m * c for c in divide(p, gmpy2.mpc(z))] for z, m in zip(roots, mults)] + [p]
    jacobian = np.array([[complex(c / s) for c, s in zip(column, noise)] for column in columns]).T
    scale = abs(jacobian).max(axis=0)
    inverse: Matrix = np.linalg.pinv(jacobian / scale, rcond=1e-30) / scale[:, None]
    return inverse


def limits(roots: list[complex], mults: list[int], noise: Noise) -> list[float]:
    """How far the noise can move each root, to first order."""
    return list(abs(sensitivities(expand(roots, mults), roots, mults, noise)).sum(axis=1)[:-1])


def misfit(target: list[Precise], roots: list[complex], mults: list[int], noise: Noise) -> float:
    """The smallest largest-residual, in units of noise, that Gauss-Newton reaches for a structure."""
    zs, lead, best = [gmpy2.mpc(z) for z in roots], gmpy2.mpc(1), math.inf
    for _ in range(GAUSS_NEWTON_STEPS):
        p = [lead * c for c in expand(zs, mults)]
        residual = np.array([complex((a - b) / s) for a, b, s in zip(p, target, noise)])
        size = float(abs(residual).max())
        if not size < best * 0.9:
            return min(size, best)
        best = size
        step = sensitivities(p, zs, mults, noise) @ residual
        if not np.isfinite(step).all():
            break
        zs = [z - complex(d) for z, d in zip(zs, step)]
        lead *= 1 - gmpy2.mpc(complex(step[-1]))
    return best


def neighbour(roots: list[complex], mults: list[int], i: int, j: int,
              moved: int) -> tuple[list[complex], list[int]]:
    """The structure with `moved` units of multiplicity passed from root i to root j, keeping their mean."""
    ms, zs = list(mults), list(roots)
    ms[i], ms[j] = ms[i] - moved, ms[j] + moved
    shift = moved * (roots[i] - roots[j]) / (mults[i] + mults[j])
    zs[i], zs[j] = zs[i] + shift, zs[j] + shift
    return [z for z, m in zip(zs, ms) if m], [m for m in ms if m]


def decidable(roots: list[complex], mults: list[int], noise: Noise, margin: float) -> bool:
    """Whether the roots lie `margin` limits apart, and no neighbouring structure fits nearly as well."""
    bounds = limits(roots, mults, noise)
    if len(roots) == 1:
        return True
    nearest = [min((abs(other - z), j) for j, other in enumerate(roots) if j != i)[1]
               for i, z in enumerate(roots)]
    room = [abs(roots[j] - roots[i]) / bounds[i] for i, j in enumerate(nearest)]
    if min(room) < margin:
        return False
    target = expand(roots, mults)
    tightest = sorted(range(len(roots)), key=room.__getitem__)[:2]
    return not any(misfit(target, *neighbour(roots, mults, i, nearest[i], moved), noise) < margin / 4
                   for i in tightest for moved in {1, -1, mults[i]})
