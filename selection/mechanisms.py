"""Each algorithm joined to its oracle and its randomness. Python and the command both run these."""

from fractions import Fraction
from random import Random

from selection import algorithms, baselines
from selection.baselines import exponential
from selection.constants import NEAR_TWO, PAPER, Constants
from selection.losses import Losses
from selection.oracle import GaussianOracle
from selection.queries import GivenLosses

__all__ = ["bintree", "combined", "exponential", "query_all", "recurgap", "three_runs"]


def bintree(losses: Losses, rho: Fraction, rng: Random) -> int:
    return algorithms.bintree(GaussianOracle(losses, rho, rng), GivenLosses(len(losses)), rho)


def recurgap(
    losses: Losses,
    rho: Fraction,
    rng: Random,
    beta: Fraction = Fraction(1, 2000),  # within Theorem 9's range; unused until RecurGap recurses
    constants: Constants = PAPER,
) -> int:
    oracle = GaussianOracle(losses, rho, rng)
    return algorithms.recurgap(oracle, GivenLosses(len(losses)), rho, beta, rng, constants)


def combined(losses: Losses, rho: Fraction, rng: Random, constants: Constants = PAPER) -> int:
    oracle = GaussianOracle(losses, rho, rng)
    return algorithms.combined(oracle, GivenLosses(len(losses)), rho, rng, constants)


def three_runs(losses: Losses, rho: Fraction, rng: Random, constants: Constants = NEAR_TWO) -> int:
    oracle = GaussianOracle(losses, rho, rng)
    return algorithms.three_runs(oracle, GivenLosses(len(losses)), rho, rng, constants)


def query_all(losses: Losses, rho: Fraction, rng: Random) -> int:
    return baselines.query_all(GaussianOracle(losses, rho, rng), GivenLosses(len(losses)), rho)
