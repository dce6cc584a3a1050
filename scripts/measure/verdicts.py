"""Judge multroot's answers against the truth."""
import math
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .cases import Case, TrueRoot

Json: TypeAlias = dict[str, Any]

ULP = 2.0**-52
LIMITS_ALLOWED = 10  # a root further than this many limits from its place is rough
NEWTON_TOLERANCE = 1e-11  # relative; well above the rounding in this check at degree 20,000


@dataclass(frozen=True)
class Verdict:
    """`kind` is right, rough, flagged, wrong or failed; `scripts/accuracy --help` defines them."""
    kind: str
    remarks: tuple[str, ...] = ()
    slack: tuple[float, ...] = ()  # each root's error bound / limit


@dataclass(frozen=True)
class Pair:
    error: float
    limit: float
    bound: float
    rounding: float  # what holding the root in a double may cost


def position(root: TrueRoot | Json) -> complex:
    return complex(root["re"], root["im"])


def pair_up(truth: list[TrueRoot], found: list[Json]) -> list[Pair] | None:
    """Match roots of equal multiplicity, nearest first; None if the structures differ."""
    if sorted(r["multiplicity"] for r in truth) != sorted(r["multiplicity"] for r in found):
        return None
    candidates = sorted((abs(position(t) - position(f)), i, j) for i, t in enumerate(truth)
                        for j, f in enumerate(found) if t["multiplicity"] == f["multiplicity"])
    pairs: dict[int, Pair] = {}
    taken: set[int] = set()
    for error, i, j in candidates:
        if i not in pairs and j not in taken:
            taken.add(j)
            bound = math.inf if found[j]["error_bound"] is None else found[j]["error_bound"]
            pairs[i] = Pair(error, truth[i]["limit"], bound, 4 * ULP * abs(position(truth[i])))
    return list(pairs.values())


def judge(case: Case, answer: Json) -> Verdict:
    if answer.get("status") not in ("ok", "uncertain"):
        return Verdict("failed")
    sure = answer["status"] == "ok"
    pairs = pair_up(case["roots"], answer["roots"])
    if pairs is None:
        return Verdict("wrong" if sure else "flagged")
    accurate = all(p.error <= LIMITS_ALLOWED * p.limit + p.rounding for p in pairs)
    leaky = any(p.error > p.bound + p.rounding for p in pairs)
    remarks = ("unsure",) * (accurate and not sure) + ("leaky",) * leaky
    return Verdict("right" if accurate else "rough", remarks,
                   tuple(p.bound / (p.limit + p.rounding) for p in pairs if p.limit))


def newton_steps(p: NDArray[np.float64], z: NDArray[np.complex128]) -> NDArray[np.float64]:
    """|p(z) / p'(z)|, from the reversed polynomial at 1/z outside the unit circle, lest it overflow."""
    steps, inside = np.empty(len(z)), abs(z) <= 1
    x, y, q = z[inside], 1 / z[~inside], p[::-1]
    steps[inside] = abs(np.polyval(p, x) / np.polyval(np.polyder(p), x))
    value = np.polyval(q, y)
    steps[~inside] = abs(value / (y * (len(z) * value - y * np.polyval(np.polyder(q), y))))
    return steps


def lie_apart(z: NDArray[np.complex128], distance: float) -> bool:
    z = np.sort(z)
    for offset in range(1, len(z)):
        gaps = z[offset:] - z[:-offset]
        if abs(gaps).min() <= distance:
            return False
        if gaps.real.min() > distance:
            break
    return True


def has_roots_of(coefficients: list[float], answer: Json, multiplicity: int = 1,
                 tolerance: float = NEWTON_TOLERANCE) -> bool:
    """Whether the answer is ok, and lists each simple root of this polynomial with that multiplicity.

    A disc of radius n |p/p'| holds a root, so n disjoint ones hold them all.
    """
    n = len(coefficients) - 1
    if answer.get("status") != "ok" or [r["multiplicity"] for r in answer["roots"]] != [multiplicity] * n:
        return False
    z = np.array([position(root) for root in answer["roots"]])
    steps = newton_steps(np.array(coefficients), z)
    return bool((steps <= tolerance * abs(z)).all()) and lie_apart(z, 2 * n * steps.max())
