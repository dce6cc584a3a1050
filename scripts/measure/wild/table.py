"""The table of marks on unfiltered cases: a row for all of them, and one for each way of printing."""
import sys
import tempfile
from collections import Counter, defaultdict
from pathlib import Path

from ..contestants import Workload
from ..report import print_header, print_row
from .cases import wild_cases
from .prints import PRINTS
from .trust import MARKS, marks_of

FAULTS = {"false ok", "failed", "worse", "loose"}


def print_wild_table(count: int, seed: str, verbose: bool) -> None:
    cases = wild_cases(count, seed)
    with tempfile.TemporaryDirectory() as folder:
        answers = Workload(Path(folder), [case["text"] for case in cases]).answers()
    tallies: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for case, answer in zip(cases, answers):
        marks = marks_of(case, answer)
        for group in ("all", case["print"]):
            tallies[group].update(["cases", *marks])
        if verbose and FAULTS.intersection(marks):
            print(f"{case['source']}, {case['print']}: {', '.join(marks)}: {case['text']}", file=sys.stderr)
    print_header(["print", "cases", *MARKS])
    for group in ("all", "full", *PRINTS):
        if total := tallies[group]["cases"]:
            print_row([group, total, *(f"{100 * tallies[group][mark] / total:.3g}%" for mark in MARKS)])
