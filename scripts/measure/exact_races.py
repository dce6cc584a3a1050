"""Exact input against MPSolve: the whole process for each polynomial, at 16 digits and at 100."""
import json
import os
import resource
import subprocess
from collections.abc import Iterator, Sequence
from fractions import Fraction
from statistics import geometric_mean

from .contestants import ENVIRONMENT, MULTROOT
from .exact_cases import Integers, cases
from .track import NothingRight, Race, Row, Track

RUNS = 2
# MPSolve now and then does not end on a polynomial, which is then left out.
LIMIT_SECONDS = 10


def timed(command: Sequence[str]) -> tuple[float, bytes] | None:
    """The least processor time of a few runs, and the output."""
    times = []
    for _ in range(RUNS):
        with subprocess.Popen(command, stdout=subprocess.PIPE, env=ENVIRONMENT, preexec_fn=limit) as process:
            assert process.stdout
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            return None
        times.append(usage.ru_utime + usage.ru_stime)
    return min(times), output


def limit() -> None:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (LIMIT_SECONDS, LIMIT_SECONDS))


def agrees(ours: bytes, theirs: bytes, digits: int) -> bool:
    """Whether the two lists of roots can be paired off to within two of their digits."""
    lines = theirs.decode().splitlines()
    others = [[Fraction(part) for part in line.strip("()").split(",")] for line in lines]
    for root in json.loads(ours)["roots"]:
        re, im = (Fraction(root.get("decimal", root)[part]) for part in ("re", "im"))
        near = (abs(re) + abs(im)) / 10 ** (digits - 2)
        for _ in range(root["multiplicity"]):
            match = next((z for z in others if abs(z[0] - re) <= near and abs(z[1] - im) <= near), None)
            if match is None:
                return False
            others.remove(match)
    return not others


def speed_ratio(track: Track, p: Integers, digits: int) -> float | None:
    path = track.folder / "exact.pol"
    header = ["Dense;", "Real;", "Integer;", f"Degree={len(p) - 1};", ""]
    path.write_text("".join(f"{line}\n" for line in [*header, *p[::-1]]))
    precision = [] if digits == 16 else ["--precision", str(digits)]
    ours = timed([MULTROOT, "--format", "json", "--jobs", "1", *precision, str(path)])
    theirs = timed(["mpsolve", "-as", "-Ga", f"-o{digits}", "-j1", str(path)])
    return theirs[0] / ours[0] if ours and theirs and agrees(ours[1], theirs[1], digits) else None


def exact(track: Track) -> Iterator[Row]:
    polynomials = cases(track.seed)
    for digits in (16, 100):
        ratios = {name: ratio for name, p in polynomials.items() if (ratio := speed_ratio(track, p, digits))}
        if not ratios:
            raise NothingRight("no exact answer agreed with MPSolve's")
        slowest = min(ratios, key=lambda name: ratios[name])
        yield Row(f"exact input to {digits} digits ({len(ratios)} of {len(polynomials)} agree with MPSolve)",
                  f"least: {ratios[slowest]:.3g}×, on {slowest}",
                  f"{geometric_mean(ratios.values()):.3g}× as fast as MPSolve, as a geometric mean")


RACES: dict[str, Race] = {"exact": exact}
