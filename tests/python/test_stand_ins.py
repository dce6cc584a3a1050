"""Compares the stand-ins with numpy's and SciPy's own functions, where those are right."""
import numpy as np
import pytest
from scipy import signal

import multroot

pytestmark = pytest.mark.filterwarnings("error::multroot.UncertainWarning")
EXPANSIONS = [(multroot.residue, signal.residue), (multroot.residuez, signal.residuez)]


def assert_alike(ours, theirs):
    assert (type(ours), ours.shape, ours.dtype) == (type(theirs), theirs.shape, theirs.dtype)
    np.testing.assert_allclose(ours, theirs, rtol=1e-6, atol=1e-6)


@pytest.mark.parametrize("p", [
    [], [0], [0, 0.0], np.zeros(3), [7], [0, 0, 2, -1], [1, -1, 0, 0], [1, 0, 1], [1, 1j],
    [3.2, 2, 1], np.float32([1, -3, 2]), np.float32([1, 0, 4]), np.complex64([1, 1j]), [True, True],
    np.poly1d([1, -3, 2]),
])
def test_roots_are_numpys(p):
    assert_alike(multroot.roots(p), np.sort(np.roots(p)))


def test_roots_are_repeated_and_real_where_numpy_scatters_them():
    assert repr(multroot.roots([1, -3, 3, -1])) == "array([1., 1., 1.])"
    assert multroot.roots([1, 0, 2, 0, 1]).tolist() == [-1j, -1j, 1j, 1j]


@pytest.mark.parametrize("ours, theirs", EXPANSIONS)
@pytest.mark.parametrize("b, a", [
    ([1], [1, 3, 2]),
    (1, [2, 1]),
    ([2, 7], [1, 4, 4]),
    ([1, 2], [1, 2, 5]),
    ([1, 0, 0, 1], [1, 5, 11, 15]),
    ([3, 1, 4, 1, 5], [2, 3, 1]),
    ([1, 2, 3], [2]),
    ([1, 1], [1, 3, 2]),
    ([1, 2], [1, 4, 4]),
    ([1, 3, 2], [1, 3, 2]),
    ([0, 0, 1], [1, 3, 2]),
    ([1, 5, 0], [1, 3, 2, 0]),
    ([1, 5], [1, 3, 0, 0]),
    ([1j, 1], [1, 3, 2]),
    ([1, 0, 1], [1, 2 + 1j, 2j]),
    ([0], [1, 3, 2]),
    ([], [1, 3, 2]),
    (np.float32([1, 2]), np.float32([1, 4, 3])),
])
def test_terms_have_scipys_order_shapes_and_types(ours, theirs, b, a):
    for our, their in zip(ours(b, a), theirs(b, a)):
        assert_alike(our, their)


def test_leading_zeros_of_the_denominator_are_treated_as_scipy_does():
    for our, their in zip(multroot.residue([1], [0, 1, 2]), signal.residue([1], [0, 1, 2])):
        assert_alike(our, their)
    for residuez in EXPANSIONS[1]:
        with pytest.raises(ValueError):
            residuez([1], [0, 1, 2])


@pytest.mark.parametrize("function", [f for pair in EXPANSIONS for f in pair])
@pytest.mark.parametrize("a", [[], [0, 0]])
def test_a_zero_denominator_is_a_value_error(function, a):
    with pytest.raises(ValueError):
        function([1], a)


@pytest.mark.parametrize("expand, invert", [(multroot.residue, signal.invres),
                                            (multroot.residuez, signal.invresz)])
def test_scipy_puts_the_terms_of_repeated_poles_together_again(expand, invert, rng):
    for _ in range(10):
        pair = rng.uniform(0.8, 1) * np.exp(1j * rng.uniform(1, 2))
        poles = [rng.uniform(0.3, 0.6)] * rng.integers(1, 6) + [pair, pair.conjugate()] * rng.integers(1, 4)
        b, a = rng.normal(size=rng.integers(1, 14)), np.poly(poles)
        top, bottom = invert(*expand(b, a))
        x = 1.5 + 0.5j
        order = 1 if expand is multroot.residue else -1
        ours, given = (np.polyval(n[::order], x) / np.polyval(d[::order], x)
                       for n, d in ((top, bottom), (b, a)))
        assert ours == pytest.approx(given, rel=1e-5)


def test_text_is_expanded_only_in_the_form_that_its_variable_has():
    assert multroot.residuez("1 + z^-1", "1 - 0.5z^-1")[0].tolist() == [3]
    for expand, a in ((multroot.residuez, "z - 0.5"), (multroot.residue, "1 - 0.5z^-1")):
        with pytest.raises(ValueError, match="the text is in powers of"):
            expand("1", a)


def test_scipys_other_arguments_are_accepted():
    assert multroot.residue([1], [1, 2], 1e-3, rtype="avg")[1].tolist() == [-2]


@pytest.mark.parametrize("call", [lambda a, **k: multroot.roots(a, **k),
                                  lambda a, **k: multroot.residue([1], a, **k),
                                  lambda a, **k: multroot.residuez([1], a, **k)])
def test_an_uncertain_answer_warns_at_the_callers_line(call):
    with pytest.warns(multroot.UncertainWarning) as caught:
        call([1, -3, 2], multiplicities=[2])
    assert [warning.filename for warning in caught] == [__file__]
