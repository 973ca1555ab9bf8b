"""The probability that one subsample is good, as a rigorous enclosure.

A subset is good when its least loss is at most K and its gap at least √K. So it holds some candidate
of loss at most K, and none of that candidate's rivals: the others whose loss is less than √K above it.
These events are disjoint for different candidates, and the probability is their sum.
"""

from fractions import Fraction
from functools import cache

from flint import arb, ctx

from selection.balls import ball
from verify.paper.subsampling.hypergeometric import PRECISION, VAST_BITS, disjoint
from verify.paper.subsampling.instance import Instance

# A subset's size matters through its expected number of rivals. Sizes outside these limits are bounded
# together, which widens the result by about 2^−44.
_FEW_RIVALS_BITS = 22
_MANY_RIVALS = 48


def good_probability(instance: Instance) -> arb:
    K, losses = instance.K, instance.losses
    alone = cache(lambda crowd: alone_probability(instance.size, K, crowd))
    with ctx.workprec(PRECISION):
        total, clear = arb(0), 0
        for loss, count in zip(losses, instance.counts, strict=True):
            if loss > K:
                break
            while clear < len(losses) and (losses[clear] - loss) ** 2 < K:
                clear += 1
            total += count * alone(instance.starts[clear])
        return total


def alone_probability(size: int, K: int, crowd: int) -> arb:
    """The chance that a subsample holds a given one of `crowd` candidates, and no other of them."""
    pool, rivals = size - 1, crowd - 1
    small = max(pool.bit_length() - rivals.bit_length() - _FEW_RIVALS_BITS - 1, 0)
    density = arb(rivals) / pool
    # The sizes below 2^small add up to 2^small − 1, and a union bound covers each of them.
    total = arb((1 << small) - 1) * (1 - density * (1 << small)).union(1)
    if min(small, rivals.bit_length()) > VAST_BITS:
        return (total + _larger_sizes(density, arb(2) ** small)) / size / K
    for exponent in range(small, K):
        members = 1 << exponent
        expected = density * (members - 1)
        if expected > _MANY_RIVALS:
            # members·exp(−expected) bounds this term, and falls by more than half at each later size.
            total += (2 * members * (-expected).exp()).union(0)
            break
        total += members * disjoint(pool, rivals, members - 1)
    return total / size / K


def _larger_sizes(density: arb, members: arb) -> arb:
    """The same sum for vast sets, where doubling the size squares the chance of missing the rivals.

    Minus the logarithm of that chance lies between (m − 1)·r/pool and (m − 1)·r/(pool − m − r).
    """
    expected = density * members * arb(1, 2.0**-96)
    total, missing = arb(0), (-expected).exp()
    while not expected > _MANY_RIVALS:
        total += members * missing
        members, expected, missing = members + members, expected + expected, missing * missing
    return total + (2 * members * missing).union(0)


def bound(K: int, rarity: Fraction) -> arb:
    """Lemma 12's lower bound, 2^(−rarity·√K)."""
    with ctx.workprec(PRECISION):
        return 2 ** (-ball(rarity) * arb(K).sqrt())


def log2(enclosure: arb) -> float:
    with ctx.workprec(PRECISION):
        return float(enclosure.log_base(2))


def relative_width(enclosure: arb) -> float:
    return float(2 * enclosure.rad() / enclosure.mid())
