"""The law of one subsample's cell: the levels of its two lowest members, which fix its ℓ̃."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from flint import arb, ctx
from numpy.random import Generator
from numpy.typing import NDArray

from verify.paper.subsampling.exact import alone_probability
from verify.paper.subsampling.hypergeometric import PRECISION, VAST_BITS, disjoint
from verify.paper.subsampling.instance import Instance
from verify.paper.subsampling.ranks import lowest_within, uniform_rank
from verify.runtime.errors import InputError

MAX_CELLS = 12_000_000
_NEGLIGIBLE_BITS = 40
_RARE = arb(2.0 ** -(_NEGLIGIBLE_BITS - 10))


Levels = NDArray[np.int16]  # an instance has at most MAX_LEVELS


@dataclass(frozen=True)
class Cells:
    """`least` and `second` are parallel. A singleton's `second` is the number of levels.

    There can be millions, so their masses are kept as factors: base-2 logarithms, one for each level.
    """

    least: Levels
    second: Levels
    counts: NDArray[np.float64]
    chances: NDArray[np.float64]  # that a given candidate is least, and the second in the next level
    ties: NDArray[np.float64]

    def mass(self, least: Levels, second: Levels) -> NDArray[np.float64]:
        return np.exp2(
            np.where(least == second, self.ties[least], self.counts[least] + self.chances[second - 1])
        )


def cell_law(instance: Instance, draws: int) -> Cells:
    """Leaves out cells so rare that `draws` subsamples meet any of them with probability under 2^−40."""
    size, K, levels = instance.size, instance.K, len(instance.counts)
    floor = -(draws.bit_length() + 2 * levels.bit_length() + _NEGLIGIBLE_BITS)
    with ctx.workprec(PRECISION):
        # A candidate is least, with the second in level b, if it is alone below b but not alone up to b.
        alone = [alone_probability(size, K, total) for total in instance.starts[1:]]
        per_candidate = [*(_log2(below - up_to) for below, up_to in pairwise(alone)), _log2(alone[-1])]
        counts = np.array([_log2(arb(count)) for count in instance.counts])
        ties = np.array([_log2(_tie_mass(instance, level)) for level in range(levels)])
    least, cells = [], 0
    for b, chance in enumerate(per_candidate, 1):
        kept = np.flatnonzero(counts[:b] + chance > floor)
        # The tie in the level below rides along, so that every level has one.
        least.append(np.append(kept, b - 1).astype(np.int16))
        if (cells := cells + len(kept)) > MAX_CELLS:
            raise InputError(
                f"the instance has more than {MAX_CELLS:,} likely pairs of levels, too many to simulate: "
                "merge some levels"
            )
    lengths = list(map(len, least))
    second = np.repeat(np.arange(1, levels + 1, dtype=np.int16), lengths)
    second[np.cumsum(lengths) - 1] -= 1
    return Cells(np.concatenate(least), second, counts, np.array(per_candidate), ties)


def subset_in_cell(rng: Generator, instance: Instance, least: int, second: int) -> tuple[int, list[int]]:
    """The size and the lowest two ranks of a subsample, given its cell."""
    starts, counts = instance.starts, instance.counts
    ranks = [] if least == second else [starts[least] + uniform_rank(rng, counts[least])]
    if second == len(counts):
        return 1, ranks
    with ctx.workprec(PRECISION):
        weights = _size_weights(instance, least, second)
        total = sum(weights.values(), arb(0))
        chances = [float(weight / total) for weight in weights.values()]
    members = list(weights)[rng.choice(len(chances), p=chances)]
    pool = instance.size - starts[second]
    rest = lowest_within(rng, pool, members - len(ranks), counts[second], wanted=2 - len(ranks))
    return members, ranks + [starts[second] + rank for rank in rest]


def _exponents(instance: Instance, least: int, second: int) -> range:
    """Smaller subsets seldom reach the second's level, and larger ones never avoid the levels below."""
    K, (below, up_to) = instance.K, instance.starts[second : second + 2]
    reach = _NEGLIGIBLE_BITS // 2 if least == second else _NEGLIGIBLE_BITS
    return range(max(K - up_to.bit_length() - reach, 1), min(K - below.bit_length() + 7, K))


def _tie_mass(instance: Instance, level: int) -> arb:
    """The probability that the two lowest members are both in this level."""
    below, window = instance.starts[level], instance.counts[level]
    exponents = _exponents(instance, level, level)
    if min(below.bit_length(), window.bit_length(), exponents.start) <= VAST_BITS:
        return sum(_size_weights(instance, level, level).values(), arb(0))
    # The numbers of members below the level and in it are Poisson, and their means double with the size.
    share = arb(2) ** exponents.start / instance.size
    mean = share * window
    total, mean_below = arb(0), share * below
    for _ in exponents:
        two_or_more = mean * mean / 2 if mean < _RARE else 1 - (-mean).exp() * (1 + mean)
        total += (-mean_below).exp() * two_or_more
        mean, mean_below = mean + mean, mean_below + mean_below
    return (total / instance.K).mid()


def _size_weights(instance: Instance, least: int, second: int) -> dict[int, arb]:
    """The probability of each size together with the cell, over the sizes that matter."""
    size, K = instance.size, instance.K
    below, window = instance.starts[second], instance.counts[second]
    weights = {}
    for exponent in _exponents(instance, least, second):
        members = 1 << exponent
        if least == second:
            start, others, wanted = disjoint(size, below, members), members, 2
        else:
            planted = arb(instance.counts[least]) * members / size
            start, others, wanted = planted * disjoint(size - 1, below - 1, members - 1), members - 1, 1
        if start > 0:
            weights[members] = (start * _at_least(wanted, size - below, others, window) / K).mid()
    return weights


def _at_least(wanted: int, pool: int, members: int, window: int) -> arb:
    """The chance that one, or two, of a random subset's members fall in a window."""
    expected = arb(members) * window / pool
    if expected < _RARE:  # the leading term, where subtracting would cancel
        return expected if wanted == 1 else expected * (members - 1) * (window - 1) / (2 * (pool - 1))
    if window < wanted:
        return arb(0)
    some = 1 - disjoint(pool, window, members)
    return some if wanted == 1 else some - expected * disjoint(pool - 1, window - 1, members - 1)


def _log2(value: arb) -> float:
    return float(value.mid().log_base(2)) if value > 0 else -np.inf
