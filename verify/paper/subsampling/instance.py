"""An implicit instance: a few levels of loss, each with a count that may have thousands of bits."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import accumulate
from math import log2

from selection.formulas import depth
from verify.runtime.errors import InputError

MAX_K = 16_384
MAX_LEVELS = 20_000
MAX_LOSS = 10**15


@dataclass(frozen=True)
class Instance:
    """Losses are in units of ξ and rise strictly from 0. Ranks count from 0, in order of loss."""

    name: str
    losses: tuple[Fraction, ...]
    counts: tuple[int, ...]

    @cached_property
    def starts(self) -> tuple[int, ...]:
        """The first rank of each level, and then the size."""
        return (0, *accumulate(self.counts))

    @cached_property
    def size(self) -> int:
        return self.starts[-1]

    @cached_property
    def K(self) -> int:
        return depth(self.size)

    def level_at(self, rank: int) -> int:
        return bisect_right(self.starts, rank) - 1

    def loss_at(self, rank: int) -> Fraction:
        return self.losses[self.level_at(rank)]

    def listed(self) -> list[Fraction]:
        """Every candidate's loss, for an instance that is small enough to write down."""
        return [self.loss_at(rank) for rank in range(self.size)]


def from_levels(name: str, levels: Iterable[tuple[Fraction | int, int]]) -> Instance:
    """Takes (loss, count) in any order. Equal losses are merged, and the least is moved to 0."""
    merged: Counter[Fraction] = Counter()
    for loss, count in levels:
        merged[Fraction(loss)] += count
    losses = sorted(+merged)
    require_size(merged.total())
    if len(losses) > MAX_LEVELS:
        raise InputError(f"an instance may have at most {MAX_LEVELS} levels, not {len(losses)}")
    if losses[-1] - losses[0] > MAX_LOSS:
        raise InputError(f"the losses may span at most {MAX_LOSS:.0e}")
    return Instance(name, tuple(loss - losses[0] for loss in losses), tuple(merged[loss] for loss in losses))


def from_totals(name: str, totals: Iterable[tuple[Fraction | int, int]], size: int) -> Instance:
    """Takes (loss, candidates with at most that loss) in rising order, and cuts the list off at `size`."""
    levels, placed = [], 0
    for loss, total in totals:
        count = max(min(total, size) - placed, 0)
        levels.append((loss, count))
        placed += count
    return from_levels(name, levels)


def require_size(size: int) -> None:
    if size < 2:
        raise InputError("an instance needs at least 2 candidates")
    if depth(size) > MAX_K:
        raise InputError(f"K may be at most {MAX_K}, not {depth(size)}")


def power_of_two(exponent: float) -> int:
    """About 2^exponent, as an integer with at most 24 significant bits."""
    shift = max(int(exponent) - 23, 0)
    return round(2 ** (exponent - shift)) << shift


def describe_count(count: int) -> str:
    if count < 10**9:
        return str(count)
    nearest = round(log2(count))
    rest = count - (1 << nearest)
    if abs(rest) >= 10**6:
        return f"about 2^{log2(count):.3f}"
    return f"2^{nearest}" + (f" {'+' if rest > 0 else '-'} {abs(rest)}" if rest else "")
