"""Keeps the docstrings, the stubs and the manual's Python true."""
import ast
import doctest
import re
from pathlib import Path

import pytest

import multroot

ROOT = Path(__file__).parents[2]
PAGES = [page for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))
         if "```pycon" in page.read_text()]
FUNCTIONS = [name for name in multroot.__all__ if name.islower()]


def assert_examples_hold(text, names):
    test = doctest.DocTestParser().get_doctest(text, names, "examples", None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS).run(test)
    assert outcome.attempted > 0 and outcome.failed == 0


@pytest.mark.parametrize("thing", [multroot, *(getattr(multroot, name) for name in FUNCTIONS)])
def test_each_docstring_has_examples_that_hold(thing):
    assert_examples_hold(thing.__doc__, dict(vars(multroot)))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manuals_examples_hold(page):
    assert_examples_hold("\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text(), re.S)), {})


def test_the_stubs_list_each_classs_attributes():
    stubs = ast.parse(Path(multroot.__file__).with_name("_core.pyi").read_text())
    stated = {}
    for node in stubs.body:
        if isinstance(node, ast.ClassDef):
            own = {item.name for item in node.body if getattr(item, "decorator_list", None)}
            stated[node.name] = own.union(*(stated[base.id] for base in node.bases))
    real = {name: {key for key, value in vars(kind).items() if isinstance(value, property)}
            for name, kind in vars(multroot._core).items() if isinstance(kind, type)}
    assert real == {name: attributes for name, attributes in stated.items() if not name.startswith("_")}


ON_A_CLUSTER = """
import os
import numpy as np
from dask.distributed import Client, LocalCluster
import multroot
from on_cluster import solve_on_cluster

if __name__ == "__main__":
    rng = np.random.default_rng(1)
    rows = [np.poly(np.repeat(rng.normal(size=3), [3, 2, 1])) for _ in range(500)] + [[0], "x^2 + 1"]
    with LocalCluster(n_workers=2, threads_per_worker=1, processes=True, host="127.0.0.1",
                      dashboard_address=None, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
                      local_directory=".") as cluster, Client(cluster) as client:
        assert len(set(client.run(os.getpid).values()) - {os.getpid()}) == 2
        assert solve_on_cluster(client, rows, size=50, digits=12) == multroot.solve_many(rows, digits=12)
        assert all(client.run(lambda dask_worker: dask_worker.state.executed_count).values())
"""


def test_the_dask_recipe_gives_the_answers_of_solve_many(python, tmp_path):
    page = (ROOT / "docs/python.md").read_text()
    recipe = re.search(r"<!-- file: on_cluster.py -->\n```python\n(.*?)```", page, re.S)[1]
    (tmp_path / "on_cluster.py").write_text(recipe)
    (tmp_path / "main.py").write_text(ON_A_CLUSTER)
    python("main.py", cwd=tmp_path)
