"""One trial of each Monte Carlo method. Both judge a subset by ℓ̃, and neither uses the exact formula."""

from bisect import bisect_right
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate

from numpy.random import Generator

from verify.paper.subsampling.goodness import is_good
from verify.paper.subsampling.instance import Instance
from verify.paper.subsampling.ranks import lowest_rank, next_rank, uniform_rank


@dataclass(frozen=True)
class _Sampler:
    instance: Instance
    _verdicts: dict[tuple[int, int | None], bool] = field(default_factory=dict, init=False, compare=False)

    def _good(self, least: int, second: int | None) -> bool:
        """From the two lowest ranks. Exact fractions are slow, so each pair of levels is judged once."""
        instance = self.instance
        starts = instance.starts
        levels = bisect_right(starts, least), None if second is None else bisect_right(starts, second)
        if levels not in self._verdicts:
            runner_up = None if second is None else instance.loss_at(second)
            self._verdicts[levels] = is_good(instance.loss_at(least), runner_up, instance.K)
        return self._verdicts[levels]


class PlainSampler(_Sampler):
    """Draws a subsample as Algorithm 2 does. A good one weighs 1."""

    def weight(self, rng: Generator) -> float:
        instance = self.instance
        members = 1 << uniform_rank(rng, instance.K)
        least = lowest_rank(rng, instance.size, members)
        second = next_rank(rng, instance.size, least, members - 1) if members > 1 else None
        return float(self._good(least, second))


@dataclass(frozen=True)
class ImportanceSampler(_Sampler):
    """Plants one candidate in the subset, and scores when it is the least and the subset is good.

    A subset of size m holds a given candidate with probability m/|Y|, and its other members are then
    uniform. Dividing by the chance of the proposal makes the weight unbiased for any proposal that can
    reach every good subset, so `crowds` and `cumulative` bear on the variance alone.
    """

    crowds: tuple[int, ...]  # for each level that can be good, the candidates too close to allow a gap
    cumulative: tuple[float, ...]  # a level is proposed in proportion to its count over its crowd

    def weight(self, rng: Generator) -> float:
        instance, total = self.instance, self.cumulative[-1]
        size = instance.size
        level = bisect_right(self.cumulative, rng.random() * total)
        crowd = self.crowds[level]
        # The size is centred where it holds 2 to 4 of the crowd. Offset j has probability 2^−|j|/3.
        offset = rng.geometric(0.5) - rng.geometric(0.5)
        exponent = ((size - 1) // crowd).bit_length() + 1 + offset
        if not 0 <= exponent < instance.K:
            return 0.0
        members = 1 << exponent
        planted = instance.starts[level] + uniform_rank(rng, instance.counts[level])
        second = None
        if members > 1:
            second = lowest_rank(rng, size - 1, members - 1) + 1
            if second <= planted:
                return 0.0
        if not self._good(planted, second):
            return 0.0
        return total * (crowd * members / size) * (3 << abs(offset)) / instance.K


@lru_cache(maxsize=1)
def importance_sampler(instance: Instance) -> ImportanceSampler:
    K, losses = instance.K, instance.losses
    crowds, clear = [], 0
    for loss in losses:
        if not is_good(loss, None, K):
            break  # a second member or a higher loss only raises ℓ̃
        while clear < len(losses) and not is_good(loss, losses[clear], K):
            clear += 1
        crowds.append(instance.starts[clear])
    shares = (count / crowd for count, crowd in zip(instance.counts, crowds, strict=False))
    return ImportanceSampler(instance, tuple(crowds), tuple(accumulate(shares)))
