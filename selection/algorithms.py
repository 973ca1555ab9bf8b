"""Algorithms 1 to 3, and a variant of the last.

They hold loss functions, never losses: all that they learn comes from the oracle.
"""

from fractions import Fraction
from random import Random

import numpy as np

from selection.constants import BETA_SHARE, NEAR_TWO, PAPER, Constants
from selection.formulas import depth, recurses, shrinks, subset_count, xi
from selection.oracle import Oracle
from selection.queries import DerivedLosses, HalfDifference, LossFunctions, RandomSubsets, RestrictedLosses


def bintree(oracle: Oracle, losses: LossFunctions, rho: Fraction) -> int:
    """Algorithm 1."""
    C = range(losses.size)
    K = depth(losses.size)
    while len(C) > 1:
        half = (len(C) + 1) // 2
        C1, C2 = C[:half], C[half:]
        answer = oracle.ask(HalfDifference(losses, C1, C2), rho / K)
        C = C2 if answer > 0 else C1
    return C[0]


def recurgap(
    oracle: Oracle,
    losses: LossFunctions,
    rho: Fraction,
    beta: Fraction,
    rng: Random,
    constants: Constants = PAPER,
) -> int:
    """Algorithm 2. With the paper's constants it recurses only above 2^1000 candidates."""
    _require_shrinking(constants)
    K = depth(losses.size)
    if not recurses(K, beta, constants):
        return bintree(oracle, losses, rho)
    T = subset_count(K, constants)
    subsets = RandomSubsets(losses.size, T, key=rng.getrandbits(128))
    derived = DerivedLosses(losses, subsets, xi(K, rho, beta, constants))
    t_out = recurgap(oracle, derived, constants.share * rho, BETA_SHARE * beta, rng, constants)
    S = np.sort(subsets.members(t_out))
    return int(S[bintree(oracle, RestrictedLosses(losses, S), (1 - constants.share) * rho)])


def combined(
    oracle: Oracle, losses: LossFunctions, rho: Fraction, rng: Random, constants: Constants = PAPER
) -> int:
    """Algorithm 3."""
    beta = combined_beta(losses.size)
    y1 = recurgap(oracle, losses, rho / 3, beta, rng, constants)
    y2 = bintree(oracle, losses, rho / 3)
    return _better(oracle, losses, rho / 3, y1, y2)


def three_runs(
    oracle: Oracle, losses: LossFunctions, rho: Fraction, rng: Random, constants: Constants = NEAR_TWO
) -> int:
    """Not in the paper. RecurGap's first run has the smaller error, and its second the rarer failure."""
    larger_beta, smaller_beta = three_runs_betas(losses.size)
    y1 = recurgap(oracle, losses, rho / 5, larger_beta, rng, constants)
    y2 = recurgap(oracle, losses, rho / 5, smaller_beta, rng, constants)
    y3 = bintree(oracle, losses, rho / 5)
    fallback = _better(oracle, losses, rho / 5, y2, y3)
    return _better(oracle, losses, rho / 5, y1, fallback)


def combined_beta(size: int) -> Fraction:
    """1/K. The paper leaves it undefined for one candidate, where any value will do."""
    return Fraction(1, max(depth(size), 1))


def three_runs_betas(size: int) -> tuple[Fraction, Fraction]:
    """1/(2000(1 + ceil(log K))) and 1/(2000(1 + K))."""
    K = depth(size)
    return Fraction(1, 2000 * (1 + depth(max(K, 1)))), Fraction(1, 2000 * (1 + K))


def recurgap_rounds(size: int, beta: Fraction, constants: Constants = PAPER) -> int:
    """A bound on RecurGap's number of queries: Lemma 14's M. BinTree's is K."""
    _require_shrinking(constants)
    K = depth(size)
    if not recurses(K, beta, constants):
        return K
    return recurgap_rounds(subset_count(K, constants), BETA_SHARE * beta, constants) + K - 1


def combined_rounds(size: int, constants: Constants = PAPER) -> int:
    return recurgap_rounds(size, combined_beta(size), constants) + depth(size) + 1


def three_runs_rounds(size: int, constants: Constants = NEAR_TWO) -> int:
    return sum(recurgap_rounds(size, beta, constants) for beta in three_runs_betas(size)) + depth(size) + 2


def _better(oracle: Oracle, losses: LossFunctions, budget: Fraction, y1: int, y2: int) -> int:
    answer = oracle.ask(HalfDifference(losses, range(y1, y1 + 1), range(y2, y2 + 1)), budget)
    return y2 if answer > 0 else y1


def _require_shrinking(constants: Constants) -> None:
    if not shrinks(constants):
        raise ValueError(
            f"the recursion does not shrink with threshold = {constants.threshold} and subsets = "
            f"{constants.subsets}: T can reach the number of candidates. Raise threshold or lower subsets "
            "until floor(threshold) + 1 ≥ subsets²"
        )
