import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def check(root):
    return subprocess.run([sys.executable, ROOT / "scripts/check-layers", root],
                          capture_output=True, text=True)


def check_file(root, name, header):
    (root / name).parent.mkdir(parents=True)
    (root / name).write_text(f"// A comment.\n#include {header}\n")
    return check(root)


@pytest.mark.parametrize("name, header", [
    ("src/solve/a.cpp", '"ratio/b.hpp"'),
    ("src/routes/samples/a.cpp", '"routes/b.hpp"'),
    ("src/read/text/a.hpp", '"number/b.hpp"'),
    ("src/support/a.hpp", '"multroot/options.hpp"'),
    ("src/support/a.hpp", "<sys/mman.h>"),
    ("src/linalg/a.cpp", "<lapacke.h>"),
])
def test_what_lies_below_may_be_included(tmp_path, name, header):
    run = check_file(tmp_path, name, header)
    assert (run.returncode, run.stderr) == (0, "")


@pytest.mark.parametrize("name, header, reason", [
    ("src/pejroot/a.cpp", '"gcdroot/b.hpp"', "gcdroot is not below pejroot"),
    ("src/pejroot/a.cpp", "<gcdroot/b.hpp>", "gcdroot is not below pejroot"),
    ("src/write/plot/a.cpp", '"linalg/b.hpp"', "linalg is not below write"),
    ("src/solve/a.cpp", '"read/b.hpp"', "read is not below solve"),
    ("include/multroot/a.hpp", '"number/b.hpp"', "number is not below multroot"),
    ("src/poly/a.cpp", '"poly/../solve/b.hpp"', "by its path"),
    ("src/gcdroot/a.cpp", "<cblas.h>", "only linalg"),
])
def test_any_other_include_fails_with_its_place_and_reason(tmp_path, name, header, reason):
    run = check_file(tmp_path, name, header)
    assert run.returncode == 1
    assert run.stderr.startswith(f"{name}:2: ") and reason in run.stderr


def test_a_folder_without_a_layer_fails(tmp_path):
    run = check_file(tmp_path, "src/extras/a.cpp", "<vector>")
    assert run.returncode == 1 and "extras has no place" in run.stderr


def test_a_tree_without_sources_fails(tmp_path):
    assert check(tmp_path).returncode == 1
