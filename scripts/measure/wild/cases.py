"""A source and a print make a case. Cases whose digits do not decide their roots are kept."""
import math
import warnings
from random import Random
from typing import TypedDict

import numpy as np

from .prints import PRINTS, typed_in_full
from .sources import COMPUTED, textbook

SAME_ROOT = 1e-11  # relative; SciPy's copies of one root differ by less


class WildCase(TypedDict):
    source: str
    print: str
    text: str
    roots: list[tuple[complex, int]]  # those that were meant, with their multiplicities


def numbers_in(text: str) -> list[float]:
    return [float(word) for word in text.strip("[]").split()]


def gather(roots: list[complex]) -> list[tuple[complex, int]]:
    counts: dict[complex, int] = {}
    for z in map(complex, roots):
        same = next((r for r in counts if abs(r - z) <= SAME_ROOT * abs(z)), z)
        counts[same] = counts.get(same, 0) + 1
    return list(counts.items())


def make_case(rng: Random) -> WildCase | None:
    source = rng.choice([*COMPUTED, "textbook"])
    if source == "textbook":
        exact, roots = textbook(rng)
        shown, text = "full", " ".join(map(typed_in_full, exact))
    else:
        coefficients, roots = COMPUTED[source](rng)
        if len(roots) < 2:
            return None
        shown = rng.choice(list(PRINTS))
        text = PRINTS[shown](np.asarray(coefficients).real.astype(float))
    numbers = numbers_in(text)
    if len(roots) < 2 or not all(map(math.isfinite, numbers)):
        return None
    if numbers[0] == 0 or numbers[-1 - roots.count(0)] == 0:
        return None  # The print lost an end of the list, and with it the degree or a root's size.
    return WildCase(source=source, print=shown, text=text, roots=gather(roots))


def wild_cases(count: int, seed: str) -> list[WildCase]:
    rng = Random(f"wild/{seed}")
    cases: list[WildCase] = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # SciPy warns of the narrow designs, which are wanted here.
        while len(cases) < count:
            if case := make_case(rng):
                cases.append(case)
    return cases
