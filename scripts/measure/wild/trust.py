"""How far an answer to an unfiltered case can be trusted. `scripts/accuracy --help` defines the marks."""
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import linear_sum_assignment  # type: ignore[import]

from ..verdicts import Json, position
from .cases import WildCase, numbers_in

MARKS = ("right", "unsure", "flagged", "merged", "false ok", "failed", "worse", "loose")
TRUTH_ERROR = 2e-15  # relative; the roots that were meant are themselves doubles
WORSE_FACTOR = 10
NEGLIGIBLE = 1e-12  # of the largest root: a smaller error is never counted as worse

Points = NDArray[np.complex128]


def gaps_between(truth: Points, points: Points) -> NDArray[np.float64]:
    gaps: NDArray[np.float64] = np.abs(truth[:, None] - points)
    return gaps


def is_held(truth: Points, points: Points, radii: NDArray[np.float64]) -> bool:
    outside = gaps_between(truth, points) > radii + TRUTH_ERROR * np.abs(truth)[:, None]
    return not outside[linear_sum_assignment(outside)].any()


def distance(truth: Points, points: NDArray[Any]) -> float:
    gaps = gaps_between(truth, points)
    return float(gaps[linear_sum_assignment(gaps**2)].max())


def marks_of(case: WildCase, answer: Json) -> list[str]:
    found = answer.get("roots", [])
    meant, given = [m for _, m in case["roots"]], [root["multiplicity"] for root in found]
    if sum(meant) != sum(given):
        return ["failed"]
    truth = np.repeat([z for z, _ in case["roots"]], meant)
    points = np.repeat([position(root) for root in found], given)

    def is_held_by(key: str) -> bool:
        return is_held(truth, points, np.repeat([np.inf if r[key] is None else r[key] for r in found], given))

    rows, columns = linear_sum_assignment(gaps_between(truth, points))
    agree = np.repeat(meant, meant)[rows] == np.repeat(given, given)[columns]
    same = len(meant) == len(given) and agree.all()
    if answer["status"] != "ok":
        verdict = "unsure" if same else "flagged"
    elif is_held_by("error_bound"):
        verdict = "right" if same else "merged"
    else:
        verdict = "false ok"
    plain = distance(truth, np.roots(numbers_in(case["text"])))
    worse = distance(truth, points) > WORSE_FACTOR * plain + NEGLIGIBLE * np.abs(truth).max()
    return [verdict] + ["worse"] * bool(worse) + ["loose"] * (not is_held_by("enclosure"))
