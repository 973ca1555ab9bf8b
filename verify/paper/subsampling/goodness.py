"""Whether a subset is good, by the derived loss ℓ̃ that RecurGap itself uses."""

from fractions import Fraction
from functools import cache

from selection.formulas import derived_loss

_OPTIMUM = Fraction(0)


def is_good(least: Fraction, second: Fraction | None, K: int, xi: Fraction | int = 1) -> bool:
    """2ℓ̃ ≤ −√K·ξ, for losses measured from the optimum."""
    return derived_loss(least, second, _OPTIMUM, K, xi) <= _limit(K, xi)


@cache
def _limit(K: int, xi: Fraction | int) -> Fraction:
    # −√K·ξ/2 is the ℓ̃ of a singleton at Kξ. Taking it from there rounds √K alike on both sides.
    return derived_loss(Fraction(K * xi), None, _OPTIMUM, K, xi)
