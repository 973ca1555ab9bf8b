"""The one combinatorial quantity behind every exact probability here, as an Arb ball."""

from flint import arb, ctx

PRECISION = 128
# Two sets of over 2^VAST_BITS that meet in a few candidates are each a tiny share of the pool. They are then
# disjoint with probability exp(−expected overlap), up to a factor of 1 ± 2^−96 in the exponent.
VAST_BITS = 110
_ACCURACY = 48  # bits of the logarithm that the short cut must get right
_HOPELESS = 128  # above this expected overlap, an upper bound is all that any caller needs


def disjoint(pool: int, first: int, second: int) -> arb:
    """The chance that a random subset of size `first` misses a fixed subset of size `second`."""
    if first + second > pool:
        return arb(0)
    few, many = sorted((first, second))
    if few == 0:
        return arb(1)
    # The chance is the product over j < few of 1 − many/(pool − j). One ball holds every denominator.
    few_ball, many_ball, pool_ball = arb(few), arb(many), arb(pool)
    logarithm = few_ball * (-many_ball / pool_ball.union(pool_ball - few_ball + 1)).log1p()
    if logarithm.rel_accuracy_bits() >= _ACCURACY:
        return logarithm.exp()
    overlap = few_ball * many_ball / pool_ball
    if overlap > _HOPELESS:
        return (-overlap).exp().union(0)
    return _log_by_factorials(pool, few, many).exp()


def _log_by_factorials(pool: int, first: int, second: int) -> arb:
    # The four terms are about as large as the pool, and nearly cancel.
    with ctx.workprec(pool.bit_length() + 2 * PRECISION):
        a, b, c, d = (arb(n + 1).lgamma() for n in (pool - first, pool - second, pool, pool - first - second))
        return a + b - c - d
