"""Search for the instance on which a good subsample is rarest.

A float approximation steers the search. Only the rigorous enclosure of what it finds is reported, so
the result bounds the true minimum from above.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from math import log2, sqrt

import numpy as np
from numpy.random import Generator, default_rng
from numpy.typing import NDArray

from selection.formulas import depth
from verify.paper.subsampling.exact import good_probability
from verify.paper.subsampling.families import random_profile, staircase, terraces
from verify.paper.subsampling.instance import Instance, from_totals, power_of_two

_MOVES = 1500
_LEAST_GAIN = 1e-6  # far above rounding, so that every processor takes the same path
_RIVAL_FACTOR = 2
_SIZE_OFFSETS = np.arange(-16.0, 6)
_SIZE_FACTORS = np.exp2(_SIZE_OFFSETS)
_LOSS_GRID = 2.0**-20


@dataclass(frozen=True)
class _Profile:
    losses: NDArray[np.float64]
    heights: NDArray[np.float64]  # log2 of the number of candidates up to each level


def hardest(size: int, seed: int = 0) -> Instance:
    """The hardest of a sweep over staircases and of local searches from terraces and random profiles."""
    K, rng = depth(size), default_rng(seed)
    starts = [terraces(size, per_gap) for per_gap in (1, 2, 3)]
    starts += [random_profile(size, seed + i) for i in range(3)]
    improved = [_instance(_descend(_profile(start), K, rng), size) for start in starts]
    found = [hardest_staircase(size), *starts, *improved]
    # An enclosure of a staircase costs seconds at large K, so those that are clearly easier get none.
    guesses = [_approximate(_profile(instance), K) for instance in found]
    found = [one for one, guess in zip(found, guesses, strict=True) if guess <= _RIVAL_FACTOR * min(guesses)]
    best = min(found, key=lambda instance: float(good_probability(instance)))
    return replace(best, name="hardest found")


@lru_cache(maxsize=8)
def hardest_staircase(size: int) -> Instance:
    """The hardest of 33 slopes from 1 to 1 + 4/√K, each to three decimals."""
    K = depth(size)
    unit = _profile(staircase(size, Fraction(1)))
    slopes = [Fraction(round(1000 + 125 * j / sqrt(K)), 1000) for j in range(33)]
    best = min(slopes, key=lambda slope: _approximate(replace(unit, losses=float(slope) * unit.losses), K))
    return staircase(size, best)


def _descend(profile: _Profile, K: int, rng: Generator) -> _Profile:
    if len(profile.losses) == 1:
        return profile
    value = _approximate(profile, K)
    for _ in range(_MOVES):
        neighbour = _neighbour(profile, K, rng)
        if _is_valid(neighbour) and (other := _approximate(neighbour, K)) < value * (1 - _LEAST_GAIN):
            profile, value = neighbour, other
    return profile


def _neighbour(profile: _Profile, K: int, rng: Generator) -> _Profile:
    """Delete or insert a level, move the losses above one, or bend the totals around one."""
    losses, heights = profile.losses.copy(), profile.heights.copy()
    top = len(losses) - 1
    at, move = int(rng.integers(top)), int(rng.integers(6))
    step = sqrt(K) * rng.uniform(-1, 1) / 2 ** int(rng.integers(8))
    if move == 0 and at > 0:
        return _Profile(*(np.concatenate((row[:at], row[at + 1 :])) for row in (losses, heights)))
    if move == 1:
        losses, heights = (
            np.concatenate((row[: at + 1], [rng.uniform(row[at], row[at + 1])], row[at + 1 :]))
            for row in (losses, heights)
        )
    elif move == 2:
        losses[at + 1 :] += step
    else:
        reach = 1 + int(rng.integers(top)) // 2 ** int(rng.integers(4))
        heights[:top] += step * np.maximum(1 - abs(np.arange(top) - at) / reach, 0)
    return _Profile(np.rint(losses / _LOSS_GRID) * _LOSS_GRID, np.maximum(heights, 0))


def _is_valid(profile: _Profile) -> bool:
    losses, heights = profile.losses, profile.heights
    return bool(((losses[1:] > losses[:-1]) & (heights[1:] - heights[:-1] > 1e-9)).all())


def _approximate(profile: _Profile, K: int) -> float:
    """K times the probability, as if subsets were drawn with replacement."""
    losses, heights = profile.losses, profile.heights
    crowds = heights[losses.searchsorted(losses[losses <= K] + sqrt(K)) - 1]
    own = heights[: len(crowds)]
    shares = np.exp2(own - crowds)
    shares[1:] -= np.exp2(own[:-1] - crowds[1:])
    thinness = heights[-1] - crowds
    whole = np.floor(thinness)
    # With sizes 2^(whole + offset), each holds `least`·2^offset of the crowd.
    least = np.exp2(whole - thinness)
    # Beyond 2^−60 the power below equals exp(−expected), whatever the fraction.
    fraction = np.minimum(np.exp2(-np.minimum(thinness, 60)), 1 - 1e-12)
    missed = np.log1p(-fraction)
    alone = np.exp((least * missed / fraction)[:, None] * _SIZE_FACTORS)
    offsets = _SIZE_OFFSETS + whole[:, None]
    alone *= (offsets >= 0) & (offsets < K)
    return float((shares * least * np.exp(-missed)) @ (alone @ _SIZE_FACTORS))


def _profile(instance: Instance) -> _Profile:
    heights = [log2(total) for total in instance.starts[1:]]
    return _Profile(np.array(instance.losses, dtype=float), np.array(heights))


def _instance(profile: _Profile, size: int) -> Instance:
    totals = [*map(power_of_two, profile.heights[:-1].tolist()), size]
    return from_totals("", zip(map(Fraction, profile.losses), totals, strict=True), size)
