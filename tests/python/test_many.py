from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas
import pytest

import multroot


@pytest.fixture
def rows(rng):
    return np.array([np.poly(np.repeat(rng.normal(size=3), [3, 2, 1])) for _ in range(60)])


@pytest.mark.parametrize("jobs", [None, 1, 2, 1000])
def test_a_batch_gives_each_rows_own_answer_in_order(rows, jobs):
    assert multroot.solve_many(rows, jobs) == [multroot.solve(row) for row in rows]


def test_python_threads_get_the_same_answers(rows):
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(multroot.solve, rows)) == multroot.solve_many(rows)


def test_any_iterable_serves_and_options_hold_for_every_row():
    results = multroot.solve_many((row for row in ([2, 1], "3 1")), digits=3, ascending=True)
    assert [(result.roots[0], result.uncertainty.digits) for result in results] == [(-2, 3), (-3, 3)]
    assert multroot.solve_many([]) == []


def test_a_data_frame_is_read_by_rows():
    results = multroot.solve_many(pandas.DataFrame({"1": [1, 1], "0": [-2, -3]}))
    assert [result.roots[0] for result in results] == [2, 3]


def test_a_bad_row_is_an_error_in_its_place():
    bad = {"zero": [0, 0], "NaN": [1, np.nan], "None": None, "column 3": "1 2.3.4", "single number": 5,
           "coefficient 2": [1, object()]}
    first, *errors, last = multroot.solve_many([[1, -1], *bad.values(), [1, -2]])
    assert (first.roots[0], last.roots[0]) == (1, 2)
    for cause, result in zip(bad, errors):
        assert (result.status, result.roots.size) == ("error", 0) and cause in result.message


@pytest.mark.parametrize("rows, options, error", [
    ("1 2", {}, TypeError), ({"a": [1, 2]}, {}, TypeError), (None, {}, TypeError),
    ([[1, 2]], {"jobs": 0}, ValueError), ([[1, 2]], {"jobs": 1.5}, TypeError),
    ([[1, 2]], {"digits": 0}, ValueError),
])
def test_a_mistake_that_is_no_rows_is_raised(rows, options, error):
    with pytest.raises(error):
        multroot.solve_many(rows, **options)
