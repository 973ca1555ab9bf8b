"""BinTree on a list in random order, drawing only the members that it looks at.

The walk knows the lowest few members of its set. All the others lie above the last one revealed, and
nothing else has been looked at, so they are still uniform there. To halve the set, deal its members to
the halves in rising order, revealing more as needed, until each half has its minimum.

Where the members are so sparse that they are independent, the two halves are too. The half without the
least member then needs only its own minimum, which is one draw.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction
from math import sqrt
from typing import TypeVar

from numpy.random import Generator

from selection.formulas import depth

Key = TypeVar("Key", int, float)  # a member's place in order of loss

_EVEN_ODDS = 1 << 80  # in a larger set, no float tells the halves' shares of free places from 1/2


def walk(
    rng: Generator,
    size: int,
    lowest: Sequence[Key],
    following: Callable[[Key, int], Key],
    loss: Callable[[Key], Fraction],
    rho: Fraction,
    sparse_size: int = 0,
) -> Key:
    """`lowest` starts the set's members. following(last, n) draws the least of n members above `last`.

    In a set of up to `sparse_size`, the members count as independent.
    """
    known, last = list(lowest), lowest[-1]
    budget, uniform = float(rho) / max(depth(size), 1), rng.random
    while size > 1:
        if len(known) == 1 and size <= sparse_size:
            return _sparse_walk(rng, size, known[0], last, following, loss, budget)
        second_size = size >> 1
        first: list[Key] = []
        second: list[Key] = []
        dealt = 0
        while dealt < len(known) or not (first and second):
            if dealt == len(known):
                last = following(last, size - dealt)
                known.append(last)
            free_in_second = 0.5 if size > _EVEN_ODDS else (second_size - len(second)) / (size - dealt)
            (second if uniform() < free_in_second else first).append(known[dealt])
            dealt += 1
        if prefers_second(rng, loss(first[0]), loss(second[0]), budget):
            known, size = second, second_size
        else:
            known, size = first, second_size + 1 if size & 1 else second_size
    return known[0]


def _sparse_walk(
    rng: Generator,
    size: int,
    least: Key,
    last: Key,
    following: Callable[[Key, int], Key],
    loss: Callable[[Key], Fraction],
    budget: float,
) -> Key:
    """The rest of the walk, on a set whose members other than `least` are independent and above `last`."""
    steps, own = depth(size), loss(least)
    noises = (rng.standard_normal(steps) / sqrt(2 * budget)).tolist()
    for noise, uniform in zip(noises, rng.random(steps).tolist(), strict=True):
        if size == 1:
            break
        own_size = size >> 1
        if size & 1 and uniform >= (0.5 if size > _EVEN_ODDS else own_size / size):
            own_size += 1
        # No rival has less loss than `least`, so one that the noise does not favour need not be drawn.
        if noise > 0:
            rival = following(last, size - own_size)
            if (other := loss(rival)) is own or _half_difference(own, other) + noise > 0:
                least = last = rival
                own, own_size = other, size - own_size
        size = own_size
    return least


def prefers_second(rng: Generator, first: Fraction, second: Fraction, budget: float) -> bool:
    """Whether the noisy answer to the query (first − second)/2 is positive."""
    return _half_difference(first, second) + rng.standard_normal() / sqrt(2 * budget) > 0


def _half_difference(first: Fraction, second: Fraction) -> float:
    """It is taken exactly: losses near 10^18 would swallow the noise as floats."""
    if first is second:
        return 0.0
    (a, b), (c, d) = first.as_integer_ratio(), second.as_integer_ratio()
    return (a * d - c * b) / (2 * b * d)
