"""Two-sided confidence intervals."""

from math import exp, sqrt
from statistics import NormalDist


def clopper_pearson(hits: int, trials: int, confidence: float) -> tuple[float, float]:
    """For a probability. Its coverage is at least `confidence` for any number of trials."""
    from scipy.special import betaincinv  # 0.4 s, and the gate does without it

    tail = (1 - confidence) / 2
    low = betaincinv(hits, trials - hits + 1, tail) if hits else 0
    high = betaincinv(hits + 1, trials - hits, 1 - tail) if hits < trials else 1
    return float(low), float(high)


def normal_on_log(total: float, squares: float, trials: int, confidence: float) -> tuple[float, float]:
    """For the mean of positive weights, from their sum and sum of squares. Its coverage is asymptotic."""
    relative_variance = max(trials * squares / total**2 - 1, 0) / (trials - 1)
    factor = exp(-NormalDist().inv_cdf((1 - confidence) / 2) * sqrt(relative_variance))
    return total / trials / factor, min(total / trials * factor, 1.0)
