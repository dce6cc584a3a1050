"""The benchmark's rows. A polynomial is timed, for every contestant, only if multroot gets it right."""
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

from .cases import cached_cases
from .contestants import Workload
from .report import duration
from .verdicts import has_all_simple_roots, judge

EVERYDAY_CASES = 1000  # enough to hide the start of the process
HIGH_CASES = 30
THREADS_COPIES = 10  # of the everyday batch, enough to hide the start of the threads
# Degree, polynomials (fewer as GSL's n^3 grows), and the least speed against GSL.
GSL_RACES = ((10, 200, 1 / 3), (30, 100, 1), (100, 20, 1), (300, 3, 1))
MAX_GROWTH = 130
MAX_MEGABYTES = 200


@dataclass(frozen=True)
class Row:
    work: str
    detail: str
    result: str
    target: str
    met: bool


class NothingRight(Exception):
    """No answer was right, so there is nothing to time."""


@dataclass(frozen=True)
class Track:
    """Makes workloads in a scratch folder, of the polynomials that multroot gets right."""
    folder: Path
    seed: str

    def family(self, name: str, count: int, jobs: int = 1) -> Workload:
        cases = cached_cases(name, count, self.seed)
        work = Workload(self.folder, [case["coefficients"] for case in cases])
        verdicts = [judge(case, answer).kind == "right" for case, answer in zip(cases, work.answers(jobs))]
        return right_part(work, verdicts, name)

    def random(self, degree: int, count: int = 1, library: bool = False) -> Workload:
        """Real coefficients from the standard normal distribution."""
        rng = Random(f"random/{degree}/{self.seed}")
        polynomials = [[rng.gauss(0, 1) for _ in range(degree + 1)] for _ in range(count)]
        work = Workload(self.folder, polynomials)
        answers = work.library_answers() if library else work.answers()
        return right_part(work, list(map(has_all_simple_roots, polynomials, answers)), f"degree {degree}")


def right_part(work: Workload, verdicts: list[bool], name: str) -> Workload:
    if not any(verdicts):
        raise NothingRight(f"no right answer for {name}")
    return Workload(work.folder, [p for p, right in zip(work.polynomials, verdicts) if right])


def speed(work: str, ours: float, peer: str, theirs: float, target: float) -> Row:
    ratio = theirs / ours
    return Row(work, f"{duration(ours)} against {duration(theirs)}", f"{ratio:.3g}× as fast as {peer}",
               f"≥ {target:.2g}×", ratio >= target)


def tally(work: Workload, count: int) -> str:
    return f"{len(work.polynomials)} right of {count}"


def against_geev(track: Track, family: str, count: int, target: float) -> Row:
    work = track.family(family, count)
    theirs, kernel = work.time_geev()
    return speed(f"`{family}` as one batch, with reading and writing ({tally(work, count)})",
                 work.time_command(), f"`geev` ({kernel})", theirs, target)


def everyday(track: Track) -> Iterator[Row]:
    yield against_geev(track, "everyday", EVERYDAY_CASES, 2)


def high(track: Track) -> Iterator[Row]:
    yield against_geev(track, "high", HIGH_CASES, 20)


def against_mpsolve(title: str, degree: int, target: float) -> Callable[[Track], Iterator[Row]]:
    def race(track: Track) -> Iterator[Row]:
        work = track.random(degree)
        yield speed(title, work.time_command(), "MPSolve", work.time_mpsolve(), target)
    return race


def gsl(track: Track) -> Iterator[Row]:
    for degree, count, target in GSL_RACES:
        work = track.random(degree, count, library=True)
        ours, theirs = (work.time_in_process(name)[0] / len(work.polynomials) for name in ("multroot", "gsl"))
        yield speed(f"random, degree {degree}, a library call ({tally(work, count)})", ours, "GSL", theirs,
                    target)


def threads(track: Track) -> Iterator[Row]:
    once = track.family("everyday", EVERYDAY_CASES, jobs=2)
    work = Workload(track.folder, list(once.polynomials) * THREADS_COPIES)
    yield speed(f"a batch of {len(work.polynomials)} `everyday` cases on 2 threads",
                work.time_command(jobs=2), "one thread", work.time_command(), 1.7)


def growth(track: Track) -> Iterator[Row]:
    small, large = track.random(2000), track.random(20000)
    before, after = small.time_command(), large.time_command()
    yield Row("random, degree 2000 → 20,000", f"{duration(before)} → {duration(after)}",
              f"{after / before:.3g}× the time", f"≤ {MAX_GROWTH}×", after / before <= MAX_GROWTH)
    megabytes, shown = large.watch_command()
    yield Row("random, degree 20,000: peak memory", "", f"{megabytes:.0f} MB", f"≤ {MAX_MEGABYTES} MB",
              megabytes <= MAX_MEGABYTES)
    yield Row("random, degree 20,000: progress on a terminal", "", "shown" if shown else "not shown", "shown",
              shown)


RACES: dict[str, Callable[[Track], Iterator[Row]]] = {
    "everyday": everyday,
    "high": high,
    "degree-1000": against_mpsolve("random, degree 1000", 1000, 10),
    "degree-5000": against_mpsolve("random, degree 5000", 5000, 10),
    "gsl": gsl,
    "cubic": against_mpsolve("one cubic, the whole process", 3, 4),
    "threads": threads,
    "growth": growth,
}
