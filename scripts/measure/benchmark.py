"""Time multroot against LAPACK's geev, GSL and MPSolve, and print a Markdown table.

Each runs on one thread and gets its best time of several runs. A polynomial counts only if
multroot's answer to it is right. geev and GSL are timed in process, without reading or writing.
"""
import argparse
import tempfile
from pathlib import Path

from .races import RACES, NothingRight, Track
from .report import hardware, print_header, print_row


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("scripts/benchmark", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"any of {', '.join(RACES)} (default: all)")
    parser.add_argument("--seed", default="1", help="any word (default: %(default)s)")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.rows if name not in RACES]:
        parser.error(f"no row is called {unknown[0]}; choose from {', '.join(RACES)}")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    print_header(["work", "times", "result", "target", "met"])
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.rows or RACES:
            try:
                for row in RACES[name](Track(Path(folder), arguments.seed)):
                    print_row([row.work, row.detail, row.result, row.target, "yes" if row.met else "**no**"])
            except NothingRight as reason:
                print_row([name, "", reason, "", "**no**"])
    print(f"\nSeed {arguments.seed}, on {hardware()}.")


if __name__ == "__main__":
    main()
