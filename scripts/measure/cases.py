"""Polynomials with known roots, from a family and a seed.

A case is kept only if its data decide the answer: no neighbouring structure (two roots merged, or
one unit of multiplicity moved) fits the coefficients nearly as well as the true one.
"""
import cmath
import hashlib
import json
import os
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from random import Random
from typing import TypedDict

import numpy as np

from . import BUILD
from .families import FAMILIES, Draw
from .manifold import decidable, expand, limits
from .noise import newton_polygon

RANGE = 1e280  # coefficients, and their noise, must stay well inside a double's range
GENERATOR_FILES = ("cases.py", "families.py", "manifold.py", "noise.py")


class TrueRoot(TypedDict):
    re: float
    im: float
    multiplicity: int
    limit: float  # how far the noise in the coefficients can move it, to first order


class Case(TypedDict):
    name: str
    args: list[str]
    coefficients: list[str]
    roots: list[TrueRoot]


def has_real_coefficients(draw: Draw) -> bool:
    roots = [(z.real, z.imag, m) for z, m in zip(draw.roots, draw.mults)]
    return sorted(roots) == sorted((re, -im, m) for re, im, m in roots)


def make_case(name: str, draw: Draw, rng: Random) -> Case | None:
    roots, mults = draw.roots, draw.mults
    exact = [complex(c) for c in expand(roots, mults)]
    if not all(1 / RANGE < size < RANGE for size in newton_polygon(exact)):
        return None
    if not all(map(cmath.isfinite, exact)):
        return None
    if has_real_coefficients(draw):
        exact = [complex(c.real) for c in exact]
    written = draw.noise_model(exact, [z for z, m in zip(roots, mults) for _ in range(m)], rng)
    if written is None or not decidable(roots, mults, written.noise, written.margin):
        return None
    truth = [TrueRoot(re=z.real, im=z.imag, multiplicity=m, limit=float(f"{limit:.2e}"))
             for z, m, limit in zip(roots, mults, limits(roots, mults, written.noise))]
    return Case(name=name, args=list(draw.flags), coefficients=written.coefficients, roots=truth)


def generate(family: str, seed: str) -> Iterator[Case]:
    rng, made = Random(f"{family}/{seed}"), 0
    while True:
        draw = FAMILIES[family](rng)
        if family != "simple" and max(draw.mults) == 1:
            continue
        try:
            with np.errstate(all="ignore"):
                case = make_case(f"{family}-{made:03}", draw, rng)
        except (OverflowError, np.linalg.LinAlgError):
            continue
        if case:
            yield case
            made += 1


def cached_cases(family: str, count: int, seed: str) -> list[Case]:
    """The first `count` cases, kept in build/cases until the generator's source changes."""
    source = b"".join(Path(__file__).with_name(name).read_bytes() for name in GENERATOR_FILES)
    key = hashlib.sha256(source + seed.encode()).hexdigest()[:12]
    path = BUILD / "cases" / f"{family}-{count}-{key}.jsonl"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(f".{os.getpid()}")
        draft.write_text("".join(json.dumps(case) + "\n" for case in islice(generate(family, seed), count)))
        draft.replace(path)
    return [json.loads(line) for line in path.read_text().splitlines()]
