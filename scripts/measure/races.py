"""The races against numpy, MPSolve and GSL, and those that show how the time grows."""
from collections.abc import Iterator
from functools import partial

from .contestants import Workload
from .report import duration
from .track import Race, Row, Track, speed, tally
from .wild.cases import wild_cases

WILD_CASES = 4000
EVERYDAY_CASES = 1000  # enough to hide the start of the process
HIGH_CASES = 30
THREADS_COPIES = 10  # of the everyday batch, enough to hide the start of the threads
GSL_RACES = ((10, 200), (30, 100), (100, 20), (300, 3))  # degree, and polynomials: fewer as GSL's n^3 grows


def wild(track: Track) -> Iterator[Row]:
    """Many of these cases have no answer that their digits decide, so all of them count."""
    work = Workload(track.folder, [case["text"] for case in wild_cases(WILD_CASES, track.seed)])
    answered = sum(answer["status"] != "error" for answer in work.answers())
    yield speed(f"`wild` as one batch ({answered} answered of {WILD_CASES})", work.time_command,
                "`numpy.roots`", work.time_numpy)


def against_numpy(family: str, count: int) -> Race:
    def race(track: Track) -> Iterator[Row]:
        work = track.family(family, count)
        yield speed(f"`{family}` as one batch ({tally(work, count)})", work.time_command, "`numpy.roots`",
                    work.time_numpy)
    return race


def against_mpsolve(title: str, degree: int) -> Race:
    def race(track: Track) -> Iterator[Row]:
        work = track.random(degree)
        yield speed(title, work.time_command, "MPSolve", work.time_mpsolve)
    return race


def gsl(track: Track) -> Iterator[Row]:
    for degree, count in GSL_RACES:
        work = track.random(degree, count, library=True)
        ours, theirs = (partial(work.time_library, name) for name in ("multroot", "gsl"))
        yield speed(f"random, degree {degree}, a library call ({tally(work, count)})", ours, "GSL", theirs,
                    calls=len(work.polynomials))


def threads(track: Track) -> Iterator[Row]:
    once = track.family("everyday", EVERYDAY_CASES, jobs=2)
    work = Workload(track.folder, list(once.polynomials) * THREADS_COPIES)
    yield speed(f"a batch of {len(work.polynomials)} `everyday` cases on 2 threads",
                partial(work.time_command, jobs=2), "one thread", work.time_command)


def growth(track: Track) -> Iterator[Row]:
    small, large = track.random(2000), track.random(20000)
    before, after = small.time_command(), large.time_command()
    megabytes, shown = large.watch_command()
    yield Row("random, degree 2000 → 20,000", f"{duration(before)} → {duration(after)}",
              f"{after / before:.3g}× the time, in {megabytes:.0f} MB, "
              f"{'with' if shown else 'without'} progress on a terminal")


RACES: dict[str, Race] = {
    "wild": wild,
    "everyday": against_numpy("everyday", EVERYDAY_CASES),
    "high": against_numpy("high", HIGH_CASES),
    "threads": threads,
    "gsl": gsl,
    "cubic": against_mpsolve("one cubic, the whole process", 3),
    "degree-1000": against_mpsolve("random, degree 1000", 1000),
    "degree-5000": against_mpsolve("random, degree 5000", 5000),
    "growth": growth,
}
