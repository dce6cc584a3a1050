"""Time multroot against numpy, GSL and MPSolve, and print a Markdown table. docs/speed.md has the method."""
import argparse
import subprocess
import tempfile
from pathlib import Path

from . import exact_races, filter_races, python_races, races
from .report import hardware, print_header, print_row
from .track import NothingRight, Race, Track

RACES: dict[str, Race] = {**races.RACES, **filter_races.RACES, **exact_races.RACES, **python_races.RACES}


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
    print_header(["work", "times", "result"])
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.rows or RACES:
            try:
                for row in RACES[name](Track(Path(folder), arguments.seed)):
                    print_row([row.work, row.times, row.result])
            except NothingRight as reason:
                print_row([name, "", reason])
            except subprocess.TimeoutExpired as expired:
                print_row([name, "", f"no answer in {expired.timeout:.0f} s"])
    print(f"\nSeed {arguments.seed}, on {hardware()}.")


if __name__ == "__main__":
    main()
