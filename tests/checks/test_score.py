"""Tries .ci/score against a scorer that prints a given table."""
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
FLOORS = "# A comment.\nsome cases=100 right=90 leaky=1\ngone cases=5 right=5\n"
AT_THE_FLOOR = {"cases": 100, "right": 90, "WRONG": 0, "failed": 0, "leaky": 1}


def score(folder, suites, scorer='cat "$2"'):
    (folder / "corpus").mkdir()
    for suite, changes in suites.items():
        tally = AT_THE_FLOOR | changes
        table = f"suite {' '.join(tally)} seconds\n{suite} {' '.join(map(str, tally.values()))} 0.25\n"
        (folder / f"corpus/{suite}.jsonl").write_text(table)
    (folder / "score").write_text(f"#!/bin/sh\n{scorer}\n")
    (folder / "score").chmod(0o755)
    (folder / "floors").write_text(FLOORS)
    return subprocess.run([sys.executable, ROOT / ".ci/score", "program", folder, folder / "floors"],
                          capture_output=True, text=True)


def test_a_result_at_the_floor_passes_and_is_printed_as_its_row(tmp_path):
    run = score(tmp_path, {"some": {}})
    assert (run.returncode, run.stdout.split()) == (0, FLOORS.splitlines()[1].split())


@pytest.mark.parametrize("key, count",
                         [("right", 89), ("WRONG", 1), ("failed", 1), ("leaky", 2), ("loose", 1)])
def test_one_case_worse_than_the_floor_fails(tmp_path, key, count):
    run = score(tmp_path, {"some": {key: count}})
    assert run.returncode == 1 and f"some: {key} is {count}" in run.stderr


@pytest.mark.parametrize("changes, status", [
    ({"cases": 103, "WRONG": 3}, 0),
    ({"cases": 103, "WRONG": 4}, 1),
    ({"cases": 103, "right": 89}, 1),
    ({"cases": 97, "right": 87}, 0),
    ({"cases": 97, "right": 86}, 1),
])
def test_added_or_removed_cases_excuse_only_as_many_losses(tmp_path, changes, status):
    assert score(tmp_path, {"some": changes}).returncode == status


def test_a_suite_without_a_floor_is_reported_and_passes(tmp_path):
    run = score(tmp_path, {"some": {}, "new": {"right": 0, "WRONG": 100}})
    assert run.returncode == 0 and "WRONG=100" in run.stdout


def test_a_run_that_meets_no_floor_fails(tmp_path):
    assert score(tmp_path, {"new": {}}).returncode == 1


@pytest.mark.parametrize("scorer", ['cat "$2"; exit 1', "true", 'sed s/WRONG/other/ "$2"'])
def test_a_scorer_that_fails_or_prints_another_table_fails(tmp_path, scorer):
    assert score(tmp_path, {"some": {}}, scorer).returncode == 1
