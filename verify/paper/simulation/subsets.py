"""The law of one subsample's cell: the levels of its two lowest members, which fix its ℓ̃."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from flint import arb, ctx
from numpy.random import Generator
from numpy.typing import NDArray

from verify.paper.subsampling.exact import alone_probability
from verify.paper.subsampling.hypergeometric import PRECISION, disjoint
from verify.paper.subsampling.instance import Instance
from verify.paper.subsampling.ranks import lowest_within, uniform_rank
from verify.runtime.errors import InputError

MAX_CELLS = 12_000_000
_NEGLIGIBLE_BITS = 40


@dataclass(frozen=True)
class Cells:
    """Parallel arrays. A singleton's `second` is the number of levels."""

    least: NDArray[np.int32]
    second: NDArray[np.int32]
    mass: NDArray[np.float64]


def cell_law(instance: Instance, draws: int) -> Cells:
    """Leaves out cells so rare that `draws` subsamples meet any of them with probability under 2^−40."""
    size, K, levels = instance.size, instance.K, len(instance.counts)
    floor = -(draws.bit_length() + 2 * levels.bit_length() + _NEGLIGIBLE_BITS)
    with ctx.workprec(PRECISION):
        # A candidate is least, with the second in level b, if it is alone below b but not alone up to b.
        alone = [alone_probability(size, K, total) for total in instance.starts[1:]]
        per_candidate = [*(_log2(below - up_to) for below, up_to in pairwise(alone)), _log2(alone[-1])]
        counts = np.array([_log2(arb(count)) for count in instance.counts])
        ties = [_log2(sum(_size_weights(instance, a, a).values(), arb(0))) for a in range(levels)]
    least, second, mass, cells = [], [], [], 0
    for b, chance in enumerate(per_candidate, 1):
        logs = counts[:b] + chance
        kept = np.flatnonzero(logs > floor)
        # The tie in the level below rides along, so that every level has one.
        least.append(np.append(kept, b - 1).astype(np.int32))
        second.append(np.append(np.full(len(kept), b), b - 1).astype(np.int32))
        mass.append(np.exp2(np.append(logs[kept], ties[b - 1])))
        if (cells := cells + len(kept)) > MAX_CELLS:
            raise InputError(
                f"the instance has more than {MAX_CELLS:,} likely pairs of levels, too many to simulate: "
                "merge some levels"
            )
    return Cells(np.concatenate(least), np.concatenate(second), np.concatenate(mass))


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


def _size_weights(instance: Instance, least: int, second: int) -> dict[int, arb]:
    """The probability of each size together with the cell, over the sizes that matter."""
    size, K = instance.size, instance.K
    below, window = instance.starts[second], instance.counts[second]
    # Smaller subsets seldom reach this level, and larger ones never avoid the levels below.
    reach = _NEGLIGIBLE_BITS // 2 if least == second else _NEGLIGIBLE_BITS
    smallest = max(K - (below + window).bit_length() - reach, 1)
    largest = min(K - below.bit_length() + 6, K - 1)
    weights = {}
    for exponent in range(smallest, largest + 1):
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
    if expected < 2.0 ** -(_NEGLIGIBLE_BITS - 10):  # the leading term, where subtracting would cancel
        return expected if wanted == 1 else expected * (members - 1) * (window - 1) / (2 * (pool - 1))
    if window < wanted:
        return arb(0)
    some = 1 - disjoint(pool, window, members)
    return some if wanted == 1 else some - expected * disjoint(pool - 1, window - 1, members - 1)


def _log2(value: arb) -> float:
    return float(value.mid().log_base(2)) if value > 0 else -np.inf
