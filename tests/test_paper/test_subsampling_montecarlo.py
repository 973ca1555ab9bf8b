from collections import Counter
from fractions import Fraction
from itertools import combinations
from math import exp

import pytest
from numpy.random import default_rng
from scipy import stats

from selection import Constants
from verify.paper.subsampling import checks, families
from verify.paper.subsampling.assessment import covers, estimate_status
from verify.paper.subsampling.checks import GATE
from verify.paper.subsampling.exact import bound, good_probability
from verify.paper.subsampling.intervals import clopper_pearson
from verify.paper.subsampling.montecarlo import estimate
from verify.paper.subsampling.ranks import lowest_rank, lowest_within

SIGNIFICANCE = 1e-4


def fits(drawn, weights):
    seen = Counter(drawn)
    assert set(seen) <= set(weights)
    expected = [weight * seen.total() / weights.total() for weight in weights.values()]
    return stats.chisquare([seen[key] for key in weights], expected).pvalue > SIGNIFICANCE


@pytest.mark.parametrize(("pool", "members"), [(9, 1), (9, 3), (9, 8)])
def test_lowest_rank_has_the_law_of_a_listed_subset(pool, members):
    rng = default_rng(0)
    weights = Counter(subset[0] for subset in combinations(range(pool), members))
    assert fits((lowest_rank(rng, pool, members) for _ in range(5000)), weights)


@pytest.mark.parametrize(
    ("pool_bits", "member_bits"), [(45, 20), (60, 35), (80, 55), (1000, 3), (1000, 500), (1000, 980)]
)
def test_lowest_rank_at_scale(pool_bits, member_bits):
    rng, pool, members = default_rng(0), 2**pool_bits, 2**member_bits
    scaled = [lowest_rank(rng, pool, members) * members / pool for _ in range(4000)]
    law = stats.beta(1, members, scale=members) if member_bits < 10 else stats.expon
    assert stats.kstest(scaled, law.cdf).pvalue > SIGNIFICANCE


def test_lowest_rank_of_a_dense_huge_subset_is_geometric():
    rng = default_rng(0)
    drawn = (min(lowest_rank(rng, 2**1000, 2**999), 3) for _ in range(4000))
    assert fits(drawn, Counter({0: 4, 1: 2, 2: 1, 3: 1}))


@pytest.mark.parametrize(("members", "window"), [(2, 5), (3, 4), (4, 3), (5, 4)])
@pytest.mark.parametrize("wanted", [1, 2])
def test_lowest_within_has_the_conditional_law(members, window, wanted):
    rng = default_rng(0)
    weights = Counter(s[:wanted] for s in combinations(range(12), members) if s[wanted - 1] < window)
    assert fits((tuple(lowest_within(rng, 12, members, window, wanted)) for _ in range(4000)), weights)


@pytest.mark.parametrize(
    ("method", "instance"),
    [
        ("plain", families.staircase(2**10)),
        ("importance", families.terraces(2**1000)),
        ("importance", families.staircase(2**29 + 1)),
    ],
)
def test_intervals_cover_at_their_stated_level(method, instance):
    exact = good_probability(instance)
    covered = sum(covers(estimate(instance, method, 300, seed, 0.9), exact) for seed in range(250))
    assert stats.binomtest(covered, 250, 0.9).pvalue > SIGNIFICANCE


@pytest.mark.parametrize("size", [2, 3, 13, 2**70 - 1, 3 * 2**998])
@pytest.mark.parametrize(
    "shape", [families.outlier, families.near_ties, families.two_clusters, families.random_profile]
)
def test_importance_sampling_finds_the_exact_value(size, shape):
    assert covers(estimate(shape(size), "importance", 5000, confidence=0.9999), good_probability(shape(size)))


def test_plain_sampling_works_at_scale():
    instance = families.random_profile(2**1000)
    found = estimate(instance, trials=30_000, confidence=0.9999)
    assert found.method == "plain"
    assert covers(found, good_probability(instance))


def test_the_default_estimate_is_within_five_percent():
    found = estimate(families.staircase(2**1000))
    assert (found.method, found.confidence) == ("importance", 0.99)
    assert 0.95 * found.value < found.low < found.high < 1.05 * found.value


@pytest.mark.parametrize(("method", "trials"), [("plain", 2000), ("importance", 1), ("importance", 9)])
def test_no_or_few_hits_never_pass(method, trials):
    found = estimate(families.terraces(2**1000), method, trials)
    assert estimate_status(found, bound(1000, Fraction(2))) == "inconclusive"


def test_clopper_pearson():
    assert clopper_pearson(7, 50, 0.99) == pytest.approx(tuple(stats.binomtest(7, 50).proportion_ci(0.99)))
    assert clopper_pearson(0, 10**6, 1 - 2 * exp(-5)) == pytest.approx((0, 5e-6), rel=1e-4)


def test_jobs_do_not_change_the_result_and_seeds_do():
    instance = families.terraces(2**1000)
    results = [
        estimate(instance, trials=2500, seed=seed, jobs=jobs) for seed, jobs in ((3, 1), (3, 2), (4, 1))
    ]
    assert results[0] == results[1] != results[2]


@pytest.mark.parametrize("row", GATE)
def test_the_gate_passes(row):
    assert GATE[row]().status == "passed"


@pytest.mark.parametrize("row", ["lemma-12-exact", "lemma-12-monte-carlo", "lemma-12-any-size"])
@pytest.mark.parametrize("rarity", ["1/2", "1.1"])
def test_the_gate_fails_on_a_bound_that_is_too_strong(monkeypatch, row, rarity):
    monkeypatch.setattr(checks, "PAPER", Constants(rarity=rarity))
    assert GATE[row]().status == "failed"


def test_the_gate_fails_on_a_wrong_formula(monkeypatch):
    monkeypatch.setattr(checks, "good_probability", lambda instance: good_probability(instance) * 1.000001)
    monkeypatch.setattr(checks, "_probability", lambda instance: good_probability(instance) * 2)
    assert GATE["lemma-12-enumeration"]().status == "failed"
    assert GATE["lemma-12-monte-carlo"]().status == "failed"
