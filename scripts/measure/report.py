"""Markdown tables, printed a row at a time, and the machine that they were measured on."""
import os
import platform
import re
from collections.abc import Sequence
from pathlib import Path


def print_row(cells: Sequence[object]) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(titles: Sequence[str]) -> None:
    print_row(titles)
    print("|" + "---|" * len(titles), flush=True)


def duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds / 1e-6:.3g} µs"


def hardware() -> str:
    cpu = Path("/proc/cpuinfo").read_text()
    model = re.search(r"^model name\s*: (.*)", cpu, re.MULTILINE)
    vectors = [name for flag, name in (("avx512f", "AVX-512"), ("avx2", "AVX2")) if flag in cpu.split()]
    return ", ".join([model[1] if model else platform.machine(), *vectors[:1],
                      f"{len(os.sched_getaffinity(0))} cores"])
