"""Run and time multroot and its peers. Every time is the best of several runs, in seconds."""
import contextlib
import json
import os
import pty
import subprocess
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path

from . import BUILD
from .timing import MIN_RUNS, best_time
from .verdicts import Json

MULTROOT = str(BUILD / "multroot")
SOLVERS = str(BUILD / "tests" / "bench" / "solvers_bench")
MPSOLVE = ("mpsolve", "-as", "-Ga", "-o16", "-j1")

ANSWER_SECONDS = 120  # for one run of multroot, so that a hang cannot hold up the table

ENVIRONMENT = {**os.environ, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
KERNEL_OVERRIDES = ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")

Polynomial = str | Sequence[str] | Sequence[float]  # a line of text, or a list of coefficients


def time_process(command: Sequence[str], statuses: Sequence[int] = (0,)) -> float:
    """posix_spawn, because subprocess's own overhead would blur a run of a millisecond."""
    discard = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]

    def run() -> None:
        process = os.posix_spawnp(command[0], list(command), ENVIRONMENT, file_actions=discard)
        _, status = os.waitpid(process, 0)
        if (code := os.waitstatus_to_exitcode(status)) not in statuses:
            sys.exit(f"{' '.join(command)} ended with status {code}")

    return best_time(run)


def json_lines(command: Sequence[str]) -> list[Json]:
    run = subprocess.run(command, stdout=subprocess.PIPE, env=ENVIRONMENT, timeout=ANSWER_SECONDS,
                         check=False)
    return [json.loads(line) for line in run.stdout.splitlines()]


def numbers_of(p: Polynomial) -> list[complex]:
    return [complex(str(c).replace("i", "j")) for c in (p.strip("[]").split() if isinstance(p, str) else p)]


class Workload:
    """Polynomials, written into a folder in each contestant's form."""

    def __init__(self, folder: Path, polynomials: Sequence[Polynomial]) -> None:
        self.folder = folder
        self.polynomials = polynomials

    def write(self, name: str, lines: Sequence[object]) -> str:
        (self.folder / name).write_text("".join(f"{line}\n" for line in lines))
        return str(self.folder / name)

    def command(self, jobs: int = 1) -> list[str]:
        first = self.polynomials[0]
        if isinstance(first, str):
            inputs = ["--batch", self.write("batch.txt", self.polynomials)]
        elif len(self.polynomials) == 1:
            inputs = [self.write("one.txt", first)]
        else:
            inputs = [self.write("batch.jsonl", [json.dumps({"coefficients": p}) for p in self.polynomials])]
        return [MULTROOT, "--format", "json", "--jobs", str(jobs), *inputs]

    def complete(self, answers: list[Json]) -> list[Json]:
        if len(answers) != len(self.polynomials):
            sys.exit(f"multroot gave {len(answers)} answers to {len(self.polynomials)} polynomials")
        return answers

    def answers(self, jobs: int = 1) -> list[Json]:
        return self.complete(json_lines(self.command(jobs)))

    def time_command(self, jobs: int = 1) -> float:
        return time_process(self.command(jobs), statuses=(0, 3))

    def watch_command(self) -> tuple[float, bool]:
        """Peak memory in MB, and whether anything showed on standard error as a terminal."""
        memory = self.folder / "memory"
        screen, terminal = pty.openpty()
        command = ["time", "--quiet", "--format=%M", f"--output={memory}", *self.command()]
        shown = b""
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=terminal,
                              env={**ENVIRONMENT, "TERM": "xterm"}):
            os.close(terminal)
            with contextlib.suppress(OSError):  # a terminal reports its end as an error
                while text := os.read(screen, 4096):
                    shown += text
        os.close(screen)
        return int(memory.read_text()) * 1024 / 1e6, bool(shown.strip())

    def time_mpsolve(self) -> float:
        (p,) = self.polynomials
        header = ["Dense;", "Real;", "FloatingPoint;", f"Degree={len(p) - 1};", ""]
        return time_process([*MPSOLVE, self.write("one.pol", [*header, *p[::-1]])])

    def pairs_file(self) -> str:
        rows = map(numbers_of, self.polynomials)
        return self.write("pairs.txt", [" ".join(f"({c.real!r},{c.imag!r})" for c in row) for row in rows])

    def library_answers(self) -> list[Json]:
        return self.complete(json_lines([SOLVERS, self.pairs_file(), "--answers"]))

    def time_library(self, solver: str) -> float:
        """For all the polynomials, in process."""
        command = [SOLVERS, self.pairs_file(), f"--benchmark_filter=^{solver}$", "--benchmark_format=json",
                   "--benchmark_min_time=0.2", f"--benchmark_repetitions={MIN_RUNS}"]
        runs = json.loads(subprocess.check_output(command, env=ENVIRONMENT))["benchmarks"]
        return 1e-9 * min(float(run["real_time"]) for run in runs if run["run_type"] == "iteration")

    def time_python(self, contestant: str, environment: Mapping[str, str] = ENVIRONMENT) -> float:
        path = self.write("rows.txt", [" ".join(map(str, numbers_of(p))) for p in self.polynomials])
        command = [sys.executable, "-m", "measure.python_contestants", contestant, path]
        return float(subprocess.check_output(command, env=environment, cwd=Path(__file__).parents[1]))

    def time_numpy(self) -> float:
        """Where the environment pins OpenBLAS's kernel, numpy also gets a try with OpenBLAS's own choice."""
        best = self.time_python("numpy")
        unpinned = {name: value for name, value in ENVIRONMENT.items() if name not in KERNEL_OVERRIDES}
        if unpinned != ENVIRONMENT:
            with contextlib.suppress(subprocess.CalledProcessError):  # why it may have been pinned
                best = min(best, self.time_python("numpy", unpinned))
        return best
