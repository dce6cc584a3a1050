"""Score multroot on fresh polynomials with known roots, and print Markdown tables.

The first table is for `wild`: polynomials as engineers come by them, not filtered. The roots that were meant
are held if they can be dealt out to the answer's roots, each within its error bound.

  right     ok, with the structure that was meant, and held
  unsure    uncertain, with the structure that was meant
  flagged   uncertain, with another structure
  merged    ok with another structure, but held
  false ok  ok, and not held
  failed    no answer
  worse     the roots are over 10 times further from those meant than numpy.roots puts them
  loose     the roots that were meant are not held by the enclosures

The second is for the other families, which keep only cases whose digits decide them.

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
from .wild.table import print_wild_table

COUNTS = ("right", "rough", "flagged", "wrong", "failed", "unsure", "leaky")
TIMEOUT_SECONDS = 60
NAMES = ("wild", *FAMILIES)
WILD_CASES = 10000
FAMILY_CASES = 100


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
    parser.add_argument("--count", type=int,
                        help=f"cases a family (default: {WILD_CASES} of wild, {FAMILY_CASES} of the others)")
    parser.add_argument("-v", "--verbose", action="store_true",
                        help="name each miss on standard error; all cases but wild are kept in build/cases")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.families if name not in NAMES]:
        parser.error(f"no family is called {unknown[0]}; choose from {', '.join(NAMES)}")
    if arguments.count is not None and arguments.count < 1:
        parser.error("--count must be 1 or more")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    names = arguments.families or NAMES
    if "wild" in names:
        print_wild_table(arguments.count or WILD_CASES, arguments.seed, arguments.verbose)
        print()
    if families := [name for name in names if name in FAMILIES]:
        print_header(["family", "cases", *COUNTS, "slack", "slowest case"])
        for family in families:
            cases = cached_cases(family, arguments.count or FAMILY_CASES, arguments.seed)
            print_row([family, *score(cases, arguments.verbose)])
        print(f"\nTimes are of the whole process, on {hardware()}.")
    print(f"Seed {arguments.seed}.")


if __name__ == "__main__":
    main()
