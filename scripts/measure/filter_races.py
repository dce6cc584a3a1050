"""Long filters in series, whose roots are all multiple, against random simple roots of the same degree."""
from collections.abc import Iterator
from functools import reduce

import numpy as np
from scipy import signal  # type: ignore[import]

from .contestants import Workload
from .report import duration
from .track import Race, Row, Track
from .verdicts import has_roots_of

TOLERANCE = 1e-8  # relative; the rounding of the product moves its roots from those of one filter


def in_series(title: str, taps: list[float], copies: int) -> Race:
    def race(track: Track) -> Iterator[Row]:
        product: list[float] = reduce(np.convolve, [np.array(taps)] * copies).tolist()
        degree = len(product) - 1
        work, name = Workload(track.folder, [product]), f"{title} (degree {degree})"
        (answer,) = work.answers()
        if not has_roots_of(taps, answer, copies, TOLERANCE):
            found = len(answer.get("roots", []))
            yield Row(name, "", f"missed: `{answer['status']}`, with {found} distinct roots")
            return
        ours, (megabytes, _) = work.time_command(), work.watch_command()
        simple = track.random(degree).time_command()
        yield Row(name, f"{duration(ours)} against {duration(simple)}",
                  f"{ours / simple:.3g}× the time of simple roots, in {megabytes:.0f} MB")
    return race


def moving_average(taps: int, copies: int) -> Race:
    return in_series(f"{copies} moving averages of {taps} taps in series", [1 / taps] * taps, copies)


RACES: dict[str, Race] = {
    "average-80": moving_average(80, 5),
    "average-300": moving_average(300, 4),
    "average-2500": moving_average(2500, 3),
    "firwin": in_series("`firwin(1500, 0.27)` squared", signal.firwin(1500, 0.27).tolist(), 2),
}
