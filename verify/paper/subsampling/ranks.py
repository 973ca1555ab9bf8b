"""Draw the lowest ranks of a uniformly random subset, however large it is."""

from math import expm1

from numpy.random import Generator

_FLOAT_BITS = 53
_FLOAT_STEPS = 2.0**_FLOAT_BITS
_KEPT_BITS = 120  # of two long integers, to divide them to the accuracy of a float
_LARGE = 2.0**26


def lowest_rank(rng: Generator, pool: int, members: int) -> int:
    """The least element of a random subset of range(pool) that has `members` elements.

    Give every candidate a uniform key. The least key of a member is Beta(1, members), and the rank is
    the binomial number of other candidates below it. Where that binomial is out of a float's reach it is
    replaced by its mean or by a Poisson draw, which moves the law by about 2^−26 at most.
    """
    others = pool - members
    length, others_length = members.bit_length(), others.bit_length()
    scaled_key = rng.standard_exponential()  # the key times `members`
    if length <= _FLOAT_BITS:
        scaled_key = -members * expm1(-scaled_key / members)
    shift = others_length - length - 2 * _FLOAT_BITS
    if shift > 0:
        spare = length - _KEPT_BITS if length > _KEPT_BITS else 0
        rank = int((others >> shift + spare) / (members >> spare) * scaled_key) << shift
        return rank if rank < others else others
    mean = others / members * scaled_key
    if mean > _LARGE:
        return min(int(mean), others)
    if others_length > _FLOAT_BITS or mean * _LARGE <= others:
        return min(rng.poisson(mean), others)
    return rng.binomial(others, min(mean / others, 1.0))


def next_rank(rng: Generator, size: int, last: int, members: int) -> int:
    """The least of `members` random ranks above `last`."""
    first = last + 1
    return first + lowest_rank(rng, size - first, members)


def uniform_rank(rng: Generator, pool: int) -> int:
    return int(rng.random() * _FLOAT_STEPS) * pool >> _FLOAT_BITS


def lowest_within(rng: Generator, pool: int, members: int, window: int, wanted: int) -> list[int]:
    """The `wanted` least elements of a random subset, given that they are all below `window`."""
    while True:
        if window * members > pool:
            ranks = [lowest_rank(rng, pool, members)]
            while len(ranks) < wanted:
                ranks.append(next_rank(rng, pool, ranks[-1], members - len(ranks)))
            if ranks[-1] < window:
                return ranks
        else:
            # The condition may be far too rare to wait for. Plant the elements in the window instead,
            # and keep them if all the other members fall above.
            ranks = sorted({uniform_rank(rng, window) for _ in range(wanted)})
            if len(ranks) == wanted and (
                members == wanted or lowest_rank(rng, pool - wanted, members - wanted) > ranks[-1] - wanted
            ):
                return ranks
