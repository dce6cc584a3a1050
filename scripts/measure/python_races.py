"""What the Python module adds to the library, and how its batches compare with the command's."""
from collections.abc import Iterator

from .contestants import Workload
from .report import duration
from .timing import in_turns
from .track import Race, Row, Track, speed

CALL_DEGREE = 2  # so low that the solver's own time does not hide the module's
CALLS = 5000  # so that a run is as long as the library's
BATCH_DEGREE = 10
BATCH_ROWS = 5000


def call(track: Track) -> Iterator[Row]:
    work = track.random(CALL_DEGREE, CALLS, library=True)
    times = in_turns(lambda: work.time_python("solve"), lambda: work.time_library("multroot"))
    module, library = (seconds / len(work.polynomials) for seconds in times)
    yield Row(f"`multroot.solve` in Python, degree {CALL_DEGREE}",
              f"{duration(module)} against {duration(library)}",
              f"{duration(module - library)} more than a library call")


def batch(track: Track) -> Iterator[Row]:
    rows = track.random(BATCH_DEGREE, BATCH_ROWS).polynomials
    work = Workload(track.folder, [" ".join(map(str, row)) for row in rows])
    yield speed(f"`multroot.solve_many`, {len(rows)} rows of degree {BATCH_DEGREE}",
                lambda: work.time_python("solve_many"), "`--batch`", work.time_command)


RACES: dict[str, Race] = {"python-call": call, "python-batch": batch}
