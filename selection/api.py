"""The functions that `selection` exports."""

from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from functools import partial
from random import Random
from typing import Any

from selection import distributions, mechanisms
from selection.arguments.budget import budget_from
from selection.arguments.budget import rho_for as rho_for
from selection.arguments.cautions import cautious
from selection.arguments.public_list import count as count
from selection.arguments.public_list import over_list
from selection.candidates import candidates_from, is_series
from selection.constants import NEAR_TWO, PAPER, Constants
from selection.errors import InputTypeError
from selection.losses import Losses
from selection.noise import randomness
from selection.rational import Number, positive


@cautious
def bintree(
    losses: Any,
    rho: Number | None = None,
    seed: int | None = None,
    *,
    maximize: bool = False,
    sensitivity: Number = 1,
    epsilon: Number | None = None,
    delta: Number | None = None,
    candidates: Iterable[Any] | None = None,
) -> Any:
    """Choose a candidate of nearly the least loss under rho-zCDP, by Algorithm 1.

    Returns a position in a sequence or array, or a key of a mapping or pandas Series. The candidates, and
    the order of a sequence, must be public. One person may change each loss by at most `sensitivity`.
    `epsilon` and `delta` may stand in place of `rho`. `candidates` is the public list of keys: one that
    the losses lack counts 0, and any other key is ignored.
    A seed makes the noise predictable: it is for experiments, and gives no privacy.
    """
    budget = budget_from(rho, epsilon, delta)
    return _choose(mechanisms.bintree, over_list(losses, candidates), budget, seed, maximize, sensitivity)


@cautious
def recurgap(
    losses: Any,
    rho: Number | None = None,
    beta: Number | None = None,
    seed: int | None = None,
    *,
    constants: Constants = PAPER,
    maximize: bool = False,
    sensitivity: Number = 1,
    epsilon: Number | None = None,
    delta: Number | None = None,
    candidates: Iterable[Any] | None = None,
) -> Any:
    """As `bintree`, by Algorithm 2 with failure probability beta. Theorem 9 needs beta < 0.001.

    With the paper's constants it recurses only above 2^1000 candidates, so it is BinTree on any stored list.
    """
    if beta is None:
        raise InputTypeError("recurgap needs beta, its failure probability")
    failure = positive(beta, "beta")
    if failure >= 1:
        raise ValueError(f"beta must be below 1, not {beta}")
    mechanism = partial(mechanisms.recurgap, beta=failure, constants=_checked(constants))
    budget = budget_from(rho, epsilon, delta)
    return _choose(mechanism, over_list(losses, candidates), budget, seed, maximize, sensitivity)


@cautious
def combined(
    losses: Any,
    rho: Number | None = None,
    seed: int | None = None,
    *,
    constants: Constants = PAPER,
    maximize: bool = False,
    sensitivity: Number = 1,
    epsilon: Number | None = None,
    delta: Number | None = None,
    candidates: Iterable[Any] | None = None,
) -> Any:
    """As `bintree`, by Algorithm 3: RecurGap, BinTree and a query between them, at rho/3 each."""
    mechanism = partial(mechanisms.combined, constants=_checked(constants))
    budget = budget_from(rho, epsilon, delta)
    return _choose(mechanism, over_list(losses, candidates), budget, seed, maximize, sensitivity)


@cautious
def three_runs(
    losses: Any,
    rho: Number | None = None,
    seed: int | None = None,
    *,
    constants: Constants = NEAR_TWO,
    maximize: bool = False,
    sensitivity: Number = 1,
    epsilon: Number | None = None,
    delta: Number | None = None,
    candidates: Iterable[Any] | None = None,
) -> Any:
    """As `combined`, with RecurGap run twice: three runs and two queries between them, at rho/5 each.

    A result of theory. It recurses only above 2^(2^220) candidates, so it runs BinTree three times.
    """
    mechanism = partial(mechanisms.three_runs, constants=_checked(constants))
    budget = budget_from(rho, epsilon, delta)
    return _choose(mechanism, over_list(losses, candidates), budget, seed, maximize, sensitivity)


@cautious
def exponential(
    losses: Any,
    rho: Number | None = None,
    seed: int | None = None,
    *,
    maximize: bool = False,
    sensitivity: Number = 1,
    epsilon: Number | None = None,
    delta: Number | None = None,
    candidates: Iterable[Any] | None = None,
) -> Any:
    """As `bintree`, by the exponential mechanism with the parameter sqrt(8 rho)."""
    budget = budget_from(rho, epsilon, delta)
    return _choose(mechanisms.exponential, over_list(losses, candidates), budget, seed, maximize, sensitivity)


@cautious
def query_all(
    losses: Any,
    rho: Number | None = None,
    seed: int | None = None,
    *,
    maximize: bool = False,
    sensitivity: Number = 1,
    epsilon: Number | None = None,
    delta: Number | None = None,
    candidates: Iterable[Any] | None = None,
) -> Any:
    """As `bintree`, by one Gaussian query for each candidate. A baseline, slow on long lists."""
    budget = budget_from(rho, epsilon, delta)
    return _choose(mechanisms.query_all, over_list(losses, candidates), budget, seed, maximize, sensitivity)


def bintree_distribution(
    losses: Any,
    rho: Number | None = None,
    *,
    maximize: bool = False,
    sensitivity: Number = 1,
    epsilon: Number | None = None,
    delta: Number | None = None,
    candidates: Iterable[Any] | None = None,
) -> Any:
    """The probability that `bintree` returns each candidate. NOT PRIVATE.

    Returns an array for a sequence or array, a Series for a Series, and a dict for a mapping or wherever
    `candidates` is given.
    """
    budget, losses = budget_from(rho, epsilon, delta), over_list(losses, candidates)
    ordered = candidates_from(losses).oriented(maximize, sensitivity)
    probabilities = distributions.bintree(ordered.losses, budget)
    if not isinstance(losses, Mapping) and not is_series(losses):
        return probabilities
    by_label = {ordered.label(y): probability for y, probability in enumerate(probabilities.tolist())}
    if isinstance(losses, Mapping):
        return {label: by_label[label] for label in losses}
    return type(losses)([by_label[label] for label in losses.index.tolist()], index=losses.index)


def _checked(constants: Constants) -> Constants:
    if not isinstance(constants, Constants):
        raise InputTypeError(f"constants must be a selection.Constants, not {type(constants).__name__}")
    return constants


def _choose(
    mechanism: Callable[[Losses, Fraction, Random], int],
    losses: Any,
    budget: Fraction,
    seed: int | None,
    maximize: bool,
    sensitivity: Number,
) -> Any:
    rng = randomness(seed)
    candidates = candidates_from(losses).oriented(maximize, sensitivity)
    return candidates.label(mechanism(candidates.losses, budget, rng))
