import tracemalloc
from collections import Counter
from fractions import Fraction
from functools import partial
from random import Random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats

import selection
from selection import algorithms, distributions
from selection.losses import Losses
from selection.oracle import GaussianOracle
from selection.queries import Data, DerivedLosses, GivenLosses, RandomSubsets

RECURSING = selection.Constants(scale=0.02, exponent=0, threshold=2, subsets=1.5)
CHOOSERS = [
    selection.bintree,
    partial(selection.recurgap, beta=0.0005),
    selection.combined,
    partial(selection.combined, constants=RECURSING),
    selection.three_runs,
    selection.exponential,
    selection.query_all,
]


@pytest.mark.parametrize("choose", CHOOSERS)
@given(losses=st.lists(st.integers(-3, 3), min_size=1, max_size=20))
def test_an_ample_budget_finds_a_minimum_despite_ties(choose, losses):
    assert losses[choose(losses, 10**9, seed=1)] == min(losses)


def test_the_first_half_is_the_larger():
    assert selection.bintree_distribution([0] * 5, 1).tolist() == [1 / 8, 1 / 8, 1 / 4, 1 / 4, 1 / 4]
    assert selection.bintree_distribution([7], 1).tolist() == [1]


def test_two_candidates_follow_the_normal_law():
    assert selection.bintree_distribution([0, 20], 0.5)[1] == pytest.approx(
        stats.norm.sf(10), rel=1e-12, abs=0
    )


@pytest.mark.parametrize("name", ["bintree", "combined", "three_runs", "exponential", "query_all"])
def test_sampled_runs_follow_the_computed_distribution(name):
    losses, runs = np.array([3, 0, 1, 5, 2, 2.5, 1]), 3000
    expected = getattr(distributions, name)(Losses(losses), Fraction(1, 2))
    counts = np.bincount([getattr(selection, name)(losses, 0.5, seed=seed) for seed in range(runs)])
    assert expected.sum() == pytest.approx(1, abs=1e-12)
    assert stats.chisquare(counts, runs * expected).pvalue > 1e-3


def test_the_exponential_mechanism_runs_at_epsilon_sqrt_8_rho():
    weights = np.exp(-np.sqrt(8 * 0.3) * np.array([0, 1, 4]) / 2)
    computed = distributions.exponential(Losses(np.array([0, 1, 4])), Fraction(3, 10))
    assert computed == pytest.approx(weights / weights.sum())


@pytest.mark.parametrize(
    "compute", [distributions.combined, distributions.three_runs, distributions.query_all]
)
def test_grouping_close_losses_keeps_the_expected_error(compute, monkeypatch):
    losses = np.random.default_rng(0).exponential(30, 1500)
    grouped = compute(Losses(losses), Fraction(1, 10))
    monkeypatch.setattr(distributions, "_MAX_LEVELS", len(losses))
    assert grouped @ losses == pytest.approx(compute(Losses(losses), Fraction(1, 10)) @ losses, rel=1e-3)


def test_with_the_papers_constants_recurgap_is_bintree():
    losses = list(range(100))
    for seed in range(20):
        assert selection.recurgap(losses, 0.001, 0.0005, seed=seed) == selection.bintree(
            losses, 0.001, seed=seed
        )


def test_a_low_threshold_recurses_with_the_papers_shares():
    """256 candidates give T = 10, then 4, where K = 2 ends the recursion."""
    rng, rho = Random(0), Fraction(1)
    oracle = GaussianOracle(Losses(np.arange(256)), rho, rng)
    algorithms.recurgap(oracle, GivenLosses(256), rho, Fraction(1, 2), rng, RECURSING)
    assert oracle.ledger.charges[:2] == [Fraction(4, 5) ** 2 / 2] * 2
    assert oracle.ledger.remaining in (0, Fraction(1, 5), Fraction(4, 25), Fraction(9, 25))


def test_constants_that_do_not_shrink_are_refused_before_any_query():
    oracle = GaussianOracle(Losses(np.arange(200)), Fraction(1), Random(0))
    with pytest.raises(ValueError, match="does not shrink"):
        algorithms.combined(
            oracle, GivenLosses(200), Fraction(1), Random(0), selection.Constants(threshold=7)
        )
    assert oracle.ledger.charges == []


def test_subsets_are_uniform_in_size_and_members():
    subsets = RandomSubsets(population=11, count=2000, key=5)
    drawn = [subsets.members(t).tolist() for t in range(subsets.count)]
    sizes = Counter(len(set(members)) for members in drawn)
    assert sorted(sizes) == [1, 2, 4, 8]
    assert stats.chisquare(list(sizes.values())).pvalue > 1e-3
    assert stats.chisquare(np.bincount(np.concatenate(drawn), minlength=11)).pvalue > 1e-3
    assert subsets.members(7).tolist() == drawn[7]


@pytest.mark.parametrize("scale", [1, Fraction(-1, 2)])
def test_derived_losses_follow_the_pseudocode(scale):
    values = np.random.default_rng(1).integers(0, 40, 13)
    losses = [scale * value for value in values.tolist()]
    subsets = RandomSubsets(13, 50, key=0)
    derived = Data(Losses(values, Fraction(scale))).losses(
        DerivedLosses(GivenLosses(13), subsets, Fraction(2))
    )
    for t in range(50):
        least, second, *_ = [*sorted(losses[y] for y in subsets.members(t)), np.inf]
        assert 2 * derived[t] == max(least - min(losses) - (4 + 2) * 2, least - second)


def test_recurgap_does_not_store_its_subsets():
    losses = np.arange(2**14)  # its 1,197 subsets hold 11 MB
    selection.recurgap([0] * 9, 1, 0.5, seed=0, constants=RECURSING)  # loads the modules
    tracemalloc.start()
    selection.recurgap(losses, 1, 0.5, seed=0, constants=selection.Constants(threshold=13))
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 2 * 10**6
