"""The budget, given as ρ or as (ε, δ).

For every t > 0, ρ-zCDP gives (ε, δ)-differential privacy with δ = exp(t·((1 + t)ρ − ε))·t^t/(1 + t)^(1 + t).
This is the conversion of Canonne, Kamath and Steinke (2020), at the Rényi order 1 + t.
"""

from decimal import ROUND_FLOOR, Context
from fractions import Fraction
from functools import lru_cache

from flint import arb, ctx

from selection.balls import ball, midpoint
from selection.errors import InputTypeError
from selection.rational import Number, positive

_PRECISION = 256
_LIMIT = 10**300
_LOG_T_RANGE = 800.0  # holds the best t for every ε and δ within the limit
_LOG_T_TOLERANCE = 1e-7
_DIGITS = 9  # few enough that a float prints the very ρ that is spent


def budget_from(rho: Number | None, epsilon: Number | None, delta: Number | None) -> Fraction:
    if rho is not None and epsilon is None and delta is None:
        return positive(rho, "rho")
    if rho is None and epsilon is not None and delta is not None:
        return rho_for(epsilon, delta)
    raise InputTypeError("give the budget either as rho, or as epsilon and delta")


def rho_for(epsilon: Number, delta: Number) -> Fraction:
    """A ρ at which ρ-zCDP gives (epsilon, delta)-differential privacy: the tight one, rounded down."""
    e, d = positive(epsilon, "epsilon"), positive(delta, "delta")
    if not 1 <= e * _LIMIT <= _LIMIT**2:
        raise ValueError(f"epsilon must be from 1e-300 to 1e300, not {epsilon}")
    if not 1 <= d * _LIMIT < _LIMIT:
        raise ValueError(f"delta must be at least 1e-300 and below 1, not {delta}")
    return _largest_rho(e, d)


@lru_cache(maxsize=256)
def _largest_rho(epsilon: Fraction, delta: Fraction) -> Fraction:
    """ρ has one peak in t. Every t is safe, so the search for it bears on tightness alone."""
    with ctx.workprec(_PRECISION):
        e, log_delta = ball(epsilon), ball(delta).log()

        def rho_at(log_t: float) -> arb:
            t = arb(log_t).exp()
            return (e + (log_delta + t.log1p()) / t + (1 / t).log1p()) / (1 + t)

        low, high = -_LOG_T_RANGE, _LOG_T_RANGE
        while high - low > _LOG_T_TOLERANCE:
            left, right = (2 * low + high) / 3, (low + 2 * high) / 3
            low, high = (left, high) if rho_at(left) < rho_at(right) else (low, right)
        bound = midpoint(rho_at(low).lower())
    return Fraction(Context(_DIGITS, ROUND_FLOOR).divide(bound.numerator, bound.denominator))
