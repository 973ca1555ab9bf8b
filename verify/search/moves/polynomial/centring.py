"""Moves an equality case inside the orthant to the point (1, ..., 1), where the other methods look for it."""

from fractions import Fraction
from math import log

import numpy as np
from flint import fmpq
from numpy.typing import NDArray

from verify.language.expression import number
from verify.search.base.polynomials import product
from verify.search.base.theorems import below, follows
from verify.search.moves.polynomial.coordinates import substituted
from verify.search.moves.polynomial.region import Poly, Region, fraction, terms
from verify.search.moves.polynomial.sampling import Array

STARTS, STEPS, MAX_DENOMINATOR, FAR = 3, 40, 500, 9


def centred(region: Region, poly: Poly) -> tuple[Region, Poly] | None:
    """With scaled coordinates, if a rational zero is found that is not at the centre already."""
    used, parts = region.used(poly), terms(poly)
    if (
        region.conditions
        or not all(region.signs[index] for index in used)
        or not poly(*[1] * len(region.signs))
    ):
        return None
    powers = np.array(list(parts), dtype=float)[:, used[:-1]]
    sizes = np.array([log(abs(int(c.p))) - log(int(c.q)) for c in parts.values()])
    is_gain = np.array([c > 0 for c in parts.values()])
    random = np.random.RandomState(0)
    for start in range(STARTS if len(used) > 1 and 0 < is_gain.sum() < len(parts) else 0):
        place = _descended(powers, sizes, is_gain, start * random.normal(size=len(used) - 1))
        point = [fmpq(1)] * len(region.signs)
        for index, value in zip(used, np.exp(place), strict=False):
            point[index] = fmpq(*Fraction(value).limit_denominator(MAX_DENOMINATOR).as_integer_ratio())
        if all(point) and not poly(*point):
            forms = [value * x for value, x in zip(point, region.ring.gens(), strict=True)]
            signs = [
                sign
                and follows(below(0, product([number(1 / fraction(value)), sign.gap]), sign.strict), sign)
                for value, sign in zip(point, region.signs, strict=True)
            ]
            return substituted(region, forms, signs), poly.compose(*forms)
    return None


def _descended(powers: Array, sizes: Array, is_gain: NDArray[np.bool_], place: Array) -> Array:
    """Newton's method, in logarithms, on the ratio of the positive terms to the negative ones."""
    for _ in range(STEPS):
        slope, curvature = np.zeros(len(place)), np.zeros((len(place), len(place)))
        for side, rows in ((1, is_gain), (-1, ~is_gain)):
            logs = sizes[rows] + powers[rows] @ place
            shares = np.exp(logs - np.logaddexp.reduce(logs))
            mean = shares @ powers[rows]
            slope += side * mean
            curvature += side * ((powers[rows].T * shares) @ powers[rows] - np.outer(mean, mean))
        values, vectors = np.linalg.eigh(curvature)
        step = vectors @ (slope @ vectors / (np.abs(values) + 1e-7))
        place = np.clip(place - step / max(1, 2 * np.abs(step).max()), -FAR, FAR)
    return place
