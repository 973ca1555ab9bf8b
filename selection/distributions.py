"""Each algorithm's output distribution, computed rather than sampled.

Exactness ends here: this file works in floating point, its results are not private, and no private
algorithm depends on it.
"""

import math
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from selection.formulas import depth
from selection.losses import Losses, exact_value
from selection.rational import root_below

Floats = NDArray[np.float64]

CAP = Fraction(10**300)  # stands for any greater error, so that differences stay finite
_MAX_LEVELS = 1000
_NEGLIGIBLE = 1e-30
_FAR = 16  # standard deviations, beyond which a candidate never has the least answer
_ROUNDING_SHOWS = 1e9  # from here the rounding of a decimal to a float can show in a difference
_erfc = np.frompyfunc(math.erfc, 1, 1)


def errors(losses: Losses, factor: Fraction) -> Floats:
    """factor·(ℓ_y − min ℓ). The optimum is subtracted before anything is rounded."""
    values, scale = losses.values, abs(losses.scale) * factor
    best = values.min() if losses.scale > 0 else values.max()
    if values.dtype.kind in "biu":
        wide, origin = values.astype(np.uint64), np.uint64(int(best) % 2**64)
        halves = (wide - origin if losses.scale > 0 else origin - wide) / 2
    elif _floats_suffice(losses, best):
        halves = np.abs(values.astype(np.float64) / 2 - float(best) / 2)
    else:
        optimum = losses.exact(best)
        return np.array([float(min(abs(losses.exact(value) - optimum) * scale, CAP)) for value in values])
    shift = scale.numerator.bit_length() - scale.denominator.bit_length() + 1
    with np.errstate(over="ignore", under="ignore"):
        return np.minimum(np.ldexp(halves * float(scale / Fraction(2) ** shift), shift + 1), float(CAP))


def bintree(losses: Losses, rho: Fraction) -> Floats:
    """In O(|Y|): the minima go up the tree, then the probabilities come down it."""
    K = depth(len(losses))
    sizes = np.array([len(losses)])
    for _ in range(K):
        sizes = np.column_stack([(sizes + 1) // 2, sizes // 2]).ravel()
    # The tree is padded to 2^K leaves with empty ones, which are too bad ever to be chosen.
    minima = [np.full(len(sizes), float(2 * CAP))]
    minima[0][sizes == 1] = errors(losses, root_below(2 * rho / max(K, 1)) / 2)
    for _ in range(K):
        minima.append(np.minimum(minima[-1][0::2], minima[-1][1::2]))
    mass = np.ones(1)
    for level in reversed(minima[:-1]):
        query = level[0::2] - level[1::2]
        wrong = _normal_cdf(-np.abs(query))
        first, second = np.where(query > 0, wrong, 1 - wrong), np.where(query > 0, 1 - wrong, wrong)
        mass = np.column_stack([mass * first, mass * second]).ravel()
    return mass[sizes == 1]


def combined(losses: Losses, rho: Fraction) -> Floats:
    """With the paper's constants, where it keeps the seemingly better of two runs of BinTree."""
    return _best_of_runs(losses, rho, runs=2)


def three_runs(losses: Losses, rho: Fraction) -> Floats:
    """With its own constants, where all three are runs of BinTree."""
    return _best_of_runs(losses, rho, runs=3)


def exponential(losses: Losses, rho: Fraction) -> Floats:
    weights = np.exp(-errors(losses, root_below(2 * rho)))
    return weights / weights.sum()


def query_all(losses: Losses, rho: Fraction) -> Floats:
    """Integrates, over x, the density of y's answer at x times the chance that all others lie above."""
    error = errors(losses, root_below(2 * rho / len(losses)))
    near = error < _FAR
    level, count, index = _levels(error[near], np.ones(near.sum()))
    x, step = np.linspace(-9, 9, 361, retstep=True)
    noise = x[None, :] - level[:, None]
    log_above = np.log(_normal_cdf(-noise))
    log_integrand = count @ log_above - log_above - noise**2 / 2
    result = np.zeros(len(losses))
    result[near] = (np.exp(log_integrand).sum(axis=1) * step / math.sqrt(2 * math.pi))[index]
    return result


def _best_of_runs(losses: Losses, rho: Fraction, runs: int) -> Floats:
    """Each run of BinTree is compared with the winner so far. Runs and comparisons share ρ equally."""
    part = rho / (2 * runs - 1)
    single = bintree(losses, part)
    likely = single > _NEGLIGIBLE
    level, mass, index = _levels(errors(losses, root_below(2 * part) / 2)[likely], single[likely])
    beats = _normal_cdf(level[None, :] - level[:, None])
    gain = np.ones(len(level))  # the winner's chance of each level, over a single run's
    for _ in range(runs - 1):
        gain = gain * (beats @ mass) + beats @ (gain * mass)
    result = np.zeros(len(losses))
    result[likely] = single[likely] * gain[index]
    return result


def _floats_suffice(losses: Losses, best: Any) -> bool:
    holds_doubles = losses.values.dtype.kind == "f" and losses.values.dtype.itemsize <= 8
    return holds_doubles and (losses.exact is exact_value or abs(best) < _ROUNDING_SHOWS)


def _levels(error: Floats, weight: Floats) -> tuple[Floats, Floats, NDArray[np.intp]]:
    """Group equal errors, or close ones if there are many: each group's mean and weight, and who is in it."""
    distinct, index = np.unique(error, return_inverse=True)
    if len(distinct) > _MAX_LEVELS:
        _, index = np.unique(np.floor(error / distinct[-1] * _MAX_LEVELS), return_inverse=True)
    total = np.bincount(index, weight)
    return np.bincount(index, weight * error) / total, total.astype(np.float64), index


def _normal_cdf(x: Floats) -> Floats:
    return np.asarray(_erfc(-x / math.sqrt(2)), dtype=np.float64) / 2
