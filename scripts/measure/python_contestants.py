"""Time one Python contestant, in a process of its own so that it starts with the benchmark's environment.

    python3 -m measure.python_contestants numpy|solve|solve_many FILE

FILE has a polynomial a line, in Python's spelling. The time, in seconds, leaves out reading it.
"""
import importlib
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import BUILD
from .timing import best_time


def read_row(line: str) -> NDArray[Any]:
    row = np.array([complex(word) for word in line.split()])
    return row if row.imag.any() else row.real.copy()


def contestant(name: str, rows: list[NDArray[Any]]) -> Callable[[], object]:
    if name == "numpy":
        return lambda: [np.roots(row) for row in rows]
    sys.path.insert(0, str(BUILD / "python"))
    multroot = importlib.import_module("multroot")
    if name == "solve":
        return lambda: [multroot.solve(row) for row in rows]
    table = np.array(rows)
    return lambda: multroot.solve_many(table, jobs=1)


if __name__ == "__main__":
    print(best_time(contestant(sys.argv[1], list(map(read_row, Path(sys.argv[2]).read_text().splitlines())))))
