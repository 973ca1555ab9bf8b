"""The paper's formulas. Every log is base 2, and every size is given as K = ceil(log |Y|).

ξ, γ and τ are irrational. They are returned as fractions with a relative error under 2^−100, which
cannot overflow. They depend on public values alone, so their rounding has no bearing on privacy.
"""

from fractions import Fraction
from functools import lru_cache
from math import floor, isqrt

from flint import arb, ctx

from selection.balls import ball, midpoint
from selection.constants import PAPER, Constants, NearTwoConstants
from selection.rational import Number, positive, root_below

_PRECISION = 128
_MAX_SUBSET_BITS = 1 << 20


def depth(size: int) -> int:
    """K = ceil(log2 size), for size ≥ 1."""
    return (size - 1).bit_length()


@lru_cache(maxsize=256, typed=True)
def xi(K: Number, rho: Number, beta: Number, constants: Constants = PAPER) -> Fraction:
    """ξ = scale/√ρ · (1 + log K)^exponent · log(1000(K + 1)/β), for real K ≥ 1.

    NearTwoConstants replace the last factor by offset + log(1/β).
    """
    with ctx.workprec(_PRECISION):
        k, r, b = _arguments(K, rho, beta)
        growth = (1 + k.log_base(2)) ** ball(constants.exponent)
        if isinstance(constants, NearTwoConstants):
            confidence = ball(constants.offset) - b.log_base(2)
        else:
            confidence = (1000 * (k + 1) / b).log_base(2)
        return midpoint(ball(constants.scale) / r.sqrt() * growth * confidence)


def gamma(K: int, rho: Number, beta: Number, constants: Constants = PAPER) -> Fraction:
    """γ = 2K·ξ, the error in Theorem 9."""
    return 2 * K * xi(K, rho, beta, constants)


def tau(K: int, rho: Number, beta: Number) -> Fraction:
    """τ = 2·sqrt(K·log(K/β)/ρ), the gap in Lemma 8."""
    with ctx.workprec(_PRECISION):
        k, r, b = _arguments(K, rho, beta)
        return midpoint(2 * (k * (k / b).log_base(2) / r).sqrt())


@lru_cache(maxsize=256)
def subset_count(K: int, constants: Constants = PAPER) -> int:
    """T = ceil(2^(subsets·√K − 1)), exactly."""
    square = constants.subsets**2 * K
    whole = isqrt(floor(square))
    if whole > _MAX_SUBSET_BITS:
        raise ValueError(f"T has more than {_MAX_SUBSET_BITS} bits at this K, too many to write down")
    if whole**2 == square:
        return 1 << max(whole - 1, 0)
    # Any other power is irrational (Gelfond–Schneider), so enough precision separates it from the integers.
    precision = whole + _PRECISION
    while True:
        with ctx.workprec(precision):
            count = (2 ** (ball(square).sqrt() - 1)).ceil().unique_fmpz()
        if count is not None:
            return int(count)
        precision *= 2


def recurses(K: int, beta: Fraction | float, constants: Constants = PAPER) -> bool:
    """Whether Algorithm 2 gets past its first line, rather than calling BinTree."""
    return constants.threshold < K and Fraction(beta) * 2**K > 1


def shrinks(constants: Constants) -> bool:
    """Whether T < |Y| for every size above the threshold.

    The least size with a given K is 2^(K−1) + 1, so this asks for T ≤ 2^(K−1), that is K ≥ subsets².
    """
    return floor(constants.threshold) + 1 >= constants.subsets**2


def derived_loss(
    least: Fraction, second: Fraction | None, optimum: Fraction, K: int, xi: Fraction | int
) -> Fraction:
    """ℓ̃ of a subset, from its two least losses and the least loss of all. A singleton has no second."""
    excess = (least - optimum if optimum else least) - _allowance(K, xi)
    return (excess if second is None else max(excess, least - second)) / 2


@lru_cache(maxsize=256, typed=True)
def _allowance(K: int, xi: Fraction | int) -> Fraction:
    """(K + √K)·ξ."""
    return (K + root_below(Fraction(K))) * xi


def _arguments(K: Number, rho: Number, beta: Number) -> tuple[arb, arb, arb]:
    k, r, b = positive(K, "K"), positive(rho, "rho"), positive(beta, "beta")
    if k < 1 or b > 1:
        raise ValueError(f"the formulas need K ≥ 1 and beta ≤ 1, not K = {K} and beta = {beta}")
    return ball(k), ball(r), ball(b)
