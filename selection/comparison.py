"""Each algorithm's error on given losses, from its output distribution. Not private."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from selection import distributions
from selection.losses import Losses

# With the paper's constants RecurGap is BinTree on every list that can be stored.
DISTRIBUTIONS: dict[str, Callable[[Losses, Fraction], distributions.Floats]] = {
    "bintree": distributions.bintree,
    "recurgap": distributions.bintree,
    "combined": distributions.combined,
    "exponential": distributions.exponential,
    "query_all": distributions.query_all,
    "three_runs": distributions.three_runs,
}


@dataclass(frozen=True)
class Accuracy:
    """Errors are distances from the best loss, in the units of the user's own numbers."""

    algorithm: str
    expected_error: float
    error_95: float  # not exceeded in 95% of runs
    probability_best: float


def compare(losses: Losses, rho: Fraction) -> list[Accuracy]:
    errors = distributions.errors(losses, 1 / abs(losses.scale))
    order = np.argsort(errors)
    errors = errors[order]
    masses = {compute: compute(losses, rho)[order] for compute in dict.fromkeys(DISTRIBUTIONS.values())}
    return [_accuracy(name, errors, masses[compute]) for name, compute in DISTRIBUTIONS.items()]


def _accuracy(algorithm: str, errors: distributions.Floats, mass: distributions.Floats) -> Accuracy:
    """`errors` ascend."""
    if mass[errors >= float(distributions.CAP)].any():
        raise ValueError("the errors reach 1e300, too much to tabulate; give the losses in larger units")
    mass = mass / mass.sum()
    return Accuracy(
        algorithm,
        expected_error=float(errors @ mass),
        error_95=float(errors[np.cumsum(mass).searchsorted(0.95)]),
        probability_best=min(float(mass[errors == 0].sum()), 1.0),
    )
