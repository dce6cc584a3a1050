"""The rule for all timings: the best of several runs."""
import time
from collections.abc import Callable

# Work is run again until it has had this many runs and seconds, or has used up the limit.
MIN_RUNS = 5
MIN_SECONDS = 1.0
LIMIT_SECONDS = 5.0


def best_time(work: Callable[[], object]) -> float:
    times: list[float] = []
    total = 0.0
    while total < (LIMIT_SECONDS if len(times) < MIN_RUNS else MIN_SECONDS):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
        total += times[-1]
    return min(times)
