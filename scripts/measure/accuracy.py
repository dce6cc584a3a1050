"""Score multroot on fresh polynomials with known roots, and print a Markdown table.

  right    every multiplicity is right, and every root lies within 10 limits (plus 4 ulp) of its place
  rough    the multiplicities are right, but a root is further off
  flagged  another structure, and the answer says that it is uncertain
  wrong    another structure, and the answer says that it is ok
  failed   no answer: an error, a crash, or 60 s gone
  unsure   right answers that are called uncertain
  leaky    answers with the right structure and an error bound below the true error
  slack    the median of error bound / limit

A root's limit is how far the noise in the coefficients can move it, to first order.
"""
import argparse
import json
import statistics
import subprocess
import sys
import time
from collections import Counter

from . import BUILD
from .cases import Case, cached_cases
from .families import FAMILIES
from .report import duration, hardware, print_header, print_row
from .verdicts import Json, judge

COUNTS = ("right", "rough", "flagged", "wrong", "failed", "unsure", "leaky")
TIMEOUT_SECONDS = 60


def ask(case: Case) -> Json:
    """One process a case, so that a crash or a hang costs that case alone."""
    command = [str(BUILD / "multroot"), "--format", "json", *case["args"]]
    try:
        run = subprocess.run(command, input="\n".join(case["coefficients"]) + "\n", text=True,
                             capture_output=True, timeout=TIMEOUT_SECONDS, check=False)
        answer: Json = json.loads(run.stdout)
    except (subprocess.TimeoutExpired, json.JSONDecodeError):
        return {}
    return answer


def score(cases: list[Case], verbose: bool) -> list[object]:
    tally: Counter[str] = Counter()
    slack: list[float] = []
    slowest = 0.0
    for case in cases:
        start = time.perf_counter()
        answer = ask(case)
        slowest = max(slowest, time.perf_counter() - start)
        verdict = judge(case, answer)
        tally.update([verdict.kind, *verdict.remarks])
        slack += verdict.slack
        if verbose and (verdict.kind != "right" or verdict.remarks):
            print(f"{case['name']}:", verdict.kind, *verdict.remarks, file=sys.stderr)
    return [len(cases), *(tally[name] for name in COUNTS),
            f"{statistics.median(slack):.3g}" if slack else "-", duration(slowest)]


def parse_arguments() -> argparse.Namespace:
    families = "\n".join(f"  {name:9}{family.__doc__}" for name, family in FAMILIES.items())
    parser = argparse.ArgumentParser("scripts/accuracy", description=__doc__, epilog=f"families:\n{families}",
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("families", nargs="*", metavar="FAMILY", help="default: all")
    parser.add_argument("--seed", default="1", help="any word (default: %(default)s)")
    parser.add_argument("--count", type=int, default=100, help="cases a family (default: %(default)s)")
    parser.add_argument("-v", "--verbose", action="store_true",
                        help="name each miss on standard error; the cases are in build/cases")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.families if name not in FAMILIES]:
        parser.error(f"no family is called {unknown[0]}; choose from {', '.join(FAMILIES)}")
    if arguments.count < 1:
        parser.error("--count must be 1 or more")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    print_header(["family", "cases", *COUNTS, "slack", "slowest case"])
    for family in arguments.families or FAMILIES:
        print_row([family, *score(cached_cases(family, arguments.count, arguments.seed), arguments.verbose)])
    print(f"\nSeed {arguments.seed}. Times are of the whole process, on {hardware()}.")


if __name__ == "__main__":
    main()
