from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from numpy.polynomial import Chebyshev, Polynomial

import multroot

P = [1, -4, 5, -2]


@pytest.mark.parametrize("p", [
    P, tuple(P), iter(P), [0, 0, *P], list(map(float, P)), list(map(complex, P)), list(map(str, P)),
    list(map(Decimal, P)), [Fraction(c, 3) for c in P], list(np.array(P)), [1, -4.0, "5", Fraction(-2)],
    *(np.array(P, kind) for kind in ("i1", "i8", "f2", "f4", "f8", ">f8", "g", "c8", "c16", "G", "O", "U")),
    np.array(P[::-1], float)[::-1], np.ma.array(P), np.poly1d(P), Polynomial(P[::-1]),
    "x^3 - 4x^2 + 5x - 2", b"1 -4 5 -2", "1 -4 5 -2".encode("utf-16"),
])
def test_every_form_of_a_polynomial_is_read(p):
    result = multroot.solve(p)
    assert result.multiplicities.tolist() == [2, 1]
    np.testing.assert_allclose(result.roots, [1, 2], rtol=1e-15)


@pytest.mark.parametrize("p", [P[::-1], np.float32(P[::-1]), list(map(Fraction, P[::-1])), "-2 5 -4 1",
                               np.poly1d(P), Polynomial(P[::-1])])
def test_ascending_reverses_a_list_but_not_what_fixes_its_own_order(p):
    np.testing.assert_allclose(multroot.roots(p, ascending=True), [1, 1, 2], rtol=1e-15)


@pytest.mark.parametrize("big", [2**27 + 1, 2**53 + 1, 10**40, pytest.param(10**2500, id="5000 digits")])
def test_integers_and_fractions_are_exact_at_any_length(big):
    for last, multiplicities in ((0, [2]), (-1, [1, 1])):
        # (x - 1)^2 + last/big^2
        for p in ([big**2, -2 * big**2, big**2 + last], [1, -2, 1 + Fraction(last, big**2)]):
            result = multroot.solve(p)
            assert (result.status, result.uncertainty.kind) == ("ok", "exact")
            assert result.multiplicities.tolist() == multiplicities


def test_an_array_of_long_integers_is_exact():
    assert multroot.solve(np.array([2**60, -2**61, 2**60 - 1])).multiplicities.tolist() == [1, 1]


def test_a_stated_accuracy_overrides_the_type():
    assert multroot.solve([10000, -28284, 20000]).multiplicities.tolist() == [1, 1]
    assert multroot.solve([10000, -28284, 20000], digits=5).multiplicities.tolist() == [2]


def test_a_float32_array_is_single_precision():
    for p in (np.poly([np.pi] * 3 + [0.1] * 2).astype(np.float32), np.float32([1, -1 / 3])):
        assert multroot.solve(p).uncertainty.kind == "single_precision"
    assert multroot.solve(np.poly([np.pi] * 3).astype(np.complex64)).multiplicities.tolist() == [3]


def test_strings_keep_their_spelling():
    words = ["1.0000", "-2.8284", "2.0000"]
    assert repr(multroot.solve(words)) == repr(multroot.solve(" ".join(words)))


@pytest.mark.parametrize("p, error, message", [
    ([], ValueError, "no coefficients"),
    ([0, 0.0], ValueError, "all coefficients are zero"),
    ([1, float("nan")], ValueError, "coefficient 2 is NaN or infinite"),
    (np.float32([1, 2, np.inf]), ValueError, "coefficient 3 is NaN or infinite"),
    (["1", "2", "1.O"], ValueError, "coefficient 3: .*1.O"),
    (["1", "# 2", "3"], ValueError, "coefficient 2"),
    (["1", "2 3"], ValueError, "coefficient 2"),
    ([1, Decimal("nan")], ValueError, "coefficient 2"),
    ("1 -2 1.O", ValueError, "line 1, column 6"),
    ("1 \ud800", ValueError, "line 1"),
    ("1/(s + 1)", ValueError, "solve_ratio"),
    ([1, None], TypeError, "coefficient 2 is None"),
    ([[1, 2], [3, 4]], ValueError, "solve_many"),
    (np.eye(2), ValueError, r"shape \(2, 2\)"),
    (np.ma.array([1, 2], mask=[0, 1]), ValueError, "masked"),
    ({2: 1, 0: -1}, TypeError, "dict"),
    ({1, 2}, TypeError, "set"),
    (None, TypeError, "None"),
    (Chebyshev([1, 2, 3]), TypeError, "convert"),
    (Polynomial([1, 2], domain=[0, 5]), ValueError, "convert"),
    ("1 1e500", ValueError, "precision="),
])
def test_bad_input_raises_with_its_cause(p, error, message):
    with pytest.raises(error, match=message):
        multroot.solve(p)


@pytest.mark.parametrize("options, error, message", [
    ({"digits": 0}, ValueError, "digits is 0"),
    ({"digits": 2.5}, TypeError, "digits must be an integer"),
    ({"digits": 3, "exact": True}, ValueError, "at most one"),
    ({"tolerance": "small"}, TypeError, "tolerance must be a real number"),
    ({"exact": "no"}, TypeError, "exact must be"),
    ({"multiplicities": [1, 1]}, ValueError, "sum to the degree"),
    ({"variable": "x"}, ValueError, "'s', 'z' or 'z\\^-1'"),
    ({"tol": 1e-3}, TypeError, "tol"),
])
def test_a_bad_option_raises_with_its_name(options, error, message):
    for function in (multroot.solve, multroot.roots):
        with pytest.raises(error, match=message):
            function(P, **options)


def test_a_ratio_names_the_side_that_is_bad():
    with pytest.raises(ValueError, match="denominator: all coefficients are zero"):
        multroot.solve_ratio([1], [0])
    with pytest.raises(TypeError, match="give the denominator"):
        multroot.solve_ratio([1, 2])
    with pytest.raises(TypeError, match="starts at the constant term"):
        multroot.residuez([1], np.poly1d([1, 2]))
