"""What the benchmark's races share: checked workloads, and the rows of the table."""
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

from .cases import cached_cases
from .contestants import Workload
from .report import duration
from .timing import Timer, in_turns
from .verdicts import has_roots_of, judge


@dataclass(frozen=True)
class Row:
    work: str
    times: str
    result: str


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
        return right_part(work, list(map(has_roots_of, polynomials, answers)), f"degree {degree}")


Race = Callable[[Track], Iterator[Row]]


def right_part(work: Workload, verdicts: list[bool], name: str) -> Workload:
    if not any(verdicts):
        raise NothingRight(f"no right answer for {name}")
    return Workload(work.folder, [p for p, right in zip(work.polynomials, verdicts) if right])


def speed(work: str, time_ours: Timer, peer: str, time_theirs: Timer, calls: int = 1) -> Row:
    """The times shown are for one of the `calls` that each timer covers."""
    ours, theirs = (seconds / calls for seconds in in_turns(time_ours, time_theirs))
    return Row(work, f"{duration(ours)} against {duration(theirs)}",
               f"{theirs / ours:.3g}× as fast as {peer}")


def tally(work: Workload, count: int) -> str:
    return f"{len(work.polynomials)} right of {count}"
