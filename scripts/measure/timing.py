"""The rule for all timings: the best of several runs."""
import time
from collections.abc import Callable

# Work is run again until it has had this many runs and seconds, or has used up the limit.
MIN_RUNS = 5
MIN_SECONDS = 1.0
LIMIT_SECONDS = 5.0
# Two contestants take this many turns each, or fewer once the limit is used up.
TURNS = 4
TURNS_LIMIT_SECONDS = 40.0

Timer = Callable[[], float]


def best_time(work: Callable[[], object]) -> float:
    times: list[float] = []
    total = 0.0
    while total < (LIMIT_SECONDS if len(times) < MIN_RUNS else MIN_SECONDS):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
        total += times[-1]
    return min(times)


def in_turns(first: Timer, second: Timer) -> tuple[float, float]:
    """The best time of each. A shared machine has slow spells, which must not fall on one of them alone."""
    end = time.perf_counter() + TURNS_LIMIT_SECONDS
    times: list[tuple[float, float]] = []
    while len(times) < TURNS and time.perf_counter() < end:
        times.append((first(), second()))
    return min(pair[0] for pair in times), min(pair[1] for pair in times)
