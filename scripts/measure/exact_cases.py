"""Polynomials with integer coefficients, of the kinds that exact root finders are tried on."""
from collections.abc import Iterable
from functools import reduce
from itertools import zip_longest
from math import factorial
from random import Random

Integers = list[int]  # from the highest power down


def times(a: Integers, b: Integers) -> Integers:
    result = [0] * (len(a) + len(b) - 1)
    for i, x in enumerate(a):
        for j, y in enumerate(b):
            result[i + j] += x * y
    return result


def product(factors: Iterable[Integers]) -> Integers:
    return reduce(times, factors, [1])


def plus(a: Integers, b: Integers) -> Integers:
    return [x + y for x, y in zip_longest(reversed(a), reversed(b), fillvalue=0)][::-1]


def power_of_x(n: int) -> Integers:
    return [1] + [0] * n


def chebyshev(n: int) -> Integers:
    before, last = [1], [1, 0]
    for _ in range(n - 1):
        before, last = last, plus(times([2, 0], last), times([-1], before))
    return last


def laguerre(n: int) -> Integers:
    return [(-1) ** k * (factorial(n) // factorial(k)) ** 2 // factorial(n - k) for k in range(n, -1, -1)]


def mandelbrot(steps: int) -> Integers:
    p = [1]
    for _ in range(steps):
        p = plus(product([[1, 0], p, p]), [1])
    return p


def cases(seed: str) -> dict[str, Integers]:
    rng = Random(f"exact/{seed}")

    def random(degree: int, digits: int) -> Integers:
        return [rng.choice((-1, 1)) * rng.randrange(1, 10**digits) for _ in range(degree + 1)]

    found = {"Mandelbrot 31": mandelbrot(5), "Mandelbrot 127": mandelbrot(7)}
    for n in (20, 100):
        found |= {
            f"Wilkinson {n}": product([1, -k] for k in range(1, n + 1)),
            f"Chebyshev {n}": chebyshev(n),
            f"Laguerre {n}": laguerre(n),
            f"exponential series {n}": [factorial(n) // factorial(k) for k in range(n, -1, -1)],
            f"Mignotte {n}": plus(power_of_x(n), product([[rng.randrange(100, 1000), -1]] * 3)),
            f"roots of unity {n}": plus(power_of_x(n), [-1]),
            f"random {n}": random(n, 100),
            f"repeated factors {n}": product([random(n // 10, 2)] * 3 + [random(n - 3 * (n // 10), 2)]),
            f"geometric {n}": product([1, -(3**k)] for k in range(n)),
        }
    found["a cluster of 6"] = product([[3 * 10**40, -(10**40) - k] for k in range(6)] + [random(10, 2)])
    return found
