from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import combinations, permutations
from math import sqrt

import numpy as np
import pytest
from numpy.random import default_rng
from scipy import stats

import selection
from selection.formulas import derived_loss, subset_count, xi
from verify.paper.simulation import algorithms, checks, comparison, subsets
from verify.paper.simulation.checks import GATE
from verify.paper.simulation.comparison import SIGNIFICANCE, SMALL, agreement, homogeneity
from verify.paper.simulation.derived import derived_law, next_quantile
from verify.paper.simulation.experiment import BETA, NAMES, RHO, Setting, simulate
from verify.paper.simulation.subsets import cell_law, subset_in_cell
from verify.paper.simulation.walk import walk
from verify.paper.subsampling import exact, families
from verify.paper.subsampling.exact import good_probability
from verify.paper.subsampling.goodness import is_good
from verify.paper.subsampling.instance import from_levels
from verify.runtime.errors import InputError

LISTED = from_levels("listed", [(0, 2), (1, 1), (3, 4), (4, 4)])


def fits(drawn, chances):
    seen = Counter(drawn)
    assert set(seen) <= set(chances)
    expected = [float(chance / sum(chances.values())) * seen.total() for chance in chances.values()]
    return stats.chisquare([seen[key] for key in chances], expected).pvalue > SIGNIFICANCE


def enumerated_cells():
    """For each cell, the probability of each subset size with its lowest two ranks."""
    cells = {}
    for exponent in range(LISTED.K):
        subsets = list(combinations(range(LISTED.size), 2**exponent))
        for subset in subsets:
            cell = (*map(LISTED.level_at, subset[:2]), len(LISTED.counts))[:2]
            cells.setdefault(cell, Counter())[len(subset), *subset[:2]] += Fraction(
                1, len(subsets) * LISTED.K
            )
    return cells


@pytest.mark.parametrize("shape", [families.staircase, families.terraces, families.random_profile])
def test_the_formulas_for_vast_sets_agree_with_the_general_ones(shape, monkeypatch):
    instance = shape((1 << 300) - 12345)
    quick = cell_law(instance, 100)
    for module in (exact, subsets):
        monkeypatch.setattr(module, "VAST_BITS", 300)
    general = cell_law(instance, 100)
    assert (quick.least == general.least).all() and (quick.second == general.second).all()
    cells = quick.least, quick.second
    assert quick.mass(*cells) == pytest.approx(general.mass(*cells), rel=1e-9, abs=0)


def test_cell_law_matches_enumeration():
    cells = cell_law(LISTED, 100)
    masses = cells.mass(cells.least, cells.second)
    computed = {(a, b): mass for a, b, mass in zip(cells.least, cells.second, masses, strict=True) if mass}
    assert computed == pytest.approx({cell: float(law.total()) for cell, law in enumerated_cells().items()})


@pytest.mark.parametrize("cell", [(0, 0), (0, 2), (1, 3), (2, 2), (2, 4)])
def test_a_subset_given_its_cell_matches_enumeration(cell):
    rng = default_rng(0)
    drawn = (subset_in_cell(rng, LISTED, *cell) for _ in range(1500))
    assert fits(((members, *ranks) for members, ranks in drawn), enumerated_cells()[cell])


@pytest.mark.parametrize("shape", [families.terraces, families.random_profile, families.near_ties])
def test_cell_law_at_scale_sums_to_one_and_holds_the_good_probability(shape):
    instance = shape(2**1000 + 12345)
    cells, losses = cell_law(instance, subset_count(1001)), (*instance.losses, None)
    good = [is_good(losses[a], losses[b], 1001) for a, b in zip(cells.least, cells.second, strict=True)]
    masses = cells.mass(cells.least, cells.second)
    assert masses.sum() == pytest.approx(1, rel=1e-9)
    assert masses[good].sum() == pytest.approx(float(good_probability(instance)), rel=1e-9, abs=0)


@pytest.mark.parametrize("unit", [Fraction(1, 10**6), Fraction(10**17, 3), Fraction(10**22)])
def test_cells_are_ordered_more_finely_than_floats_could(unit):
    losses = tuple(unit * (i // 3) + Fraction(i * i, 10**9) for i in range(12))
    instance = from_levels("close", [(i, 2) for i in range(12)])
    cells = derived_law(cell_law(instance, 100), losses, instance.K, unit / 4)
    values = [
        derived_loss(losses[a], (*losses, None)[b], Fraction(0), instance.K, unit / 4)
        for a, b in zip(cells.least, cells.second, strict=True)
    ]
    assert all(np.diff(values) > -Fraction(1, 10**12))


def test_the_walk_matches_bintrees_exact_law_over_all_orders():
    instance = from_levels("six", [(loss, 1) for loss in (0, 1, 2, 4, 5, 7)])
    chances = Counter()
    for order in permutations(map(int, instance.losses)):
        chances.update(dict(zip(order, selection.bintree_distribution(order, 1), strict=True)))
    assert fits(simulate(Setting(instance, Fraction(1), RHO, BETA), "bintree", 30_000).errors, chances)


def test_the_walk_keeps_an_outlier_as_often_as_k_gaussian_queries_do():
    K, runs, gap = 120, 600, 40
    instance = from_levels("outlier", [(0, 1), (gap, 2**K - 1)])
    outcome = simulate(Setting(instance, Fraction(1), RHO, BETA), "bintree", runs)
    chance = stats.norm.cdf(gap / 2 / sqrt(K / 2)) ** K
    assert stats.binomtest(outcome.optimal, runs, chance).pvalue > SIGNIFICANCE


@pytest.mark.parametrize("size", [5, 11])
def test_the_walk_on_independent_members_matches_the_one_that_deals_them_out(size):
    rng = np.random.default_rng(size)
    following, losses = partial(next_quantile, rng), list(map(Fraction, range(6)))

    def loss(quantile):
        return losses[int(6 * quantile)]

    def errors(sparse_size):
        runs = (
            walk(rng, size, [following(0.0, size)], following, loss, RHO, sparse_size) for _ in range(8000)
        )
        return list(map(loss, runs))

    assert homogeneity(errors(size), errors(0)) > SIGNIFICANCE


def test_a_walk_on_pure_noise_returns_a_uniform_candidate():
    instance = from_levels("thirds", [(0, 2**70), (1, 2**71), (2, 2**70 + 1)])
    errors = simulate(Setting(instance, Fraction(1), Fraction(1, 10**12), BETA), "bintree", 800).errors
    assert fits(errors, {0: 1, 1: 2, 2: 1})


@pytest.mark.parametrize("algorithm", NAMES)
def test_the_simulation_matches_selection(algorithm):
    assert agreement(SMALL, algorithm, 800, seed=2) > SIGNIFICANCE


def test_the_gate_notices_a_simulation_that_skips_the_recursion(monkeypatch):
    monkeypatch.setattr(algorithms, "recurses", lambda *_: False)
    assert GATE["simulation-matches-selection"]().status == "failed"
    assert GATE["simulation-within-gamma"]().status == "inconclusive"


def test_the_comparison_notices_a_wrong_budget(monkeypatch):
    def with_more_budget(setting, *rest):
        return simulate(replace(setting, rho=2 * setting.rho), *rest)

    monkeypatch.setattr(comparison, "simulate", with_more_budget)
    assert agreement(SMALL, "recurgap", 700) < SIGNIFICANCE


def test_the_gate_notices_errors_above_gamma(monkeypatch):
    monkeypatch.setattr(Setting, "gamma", Fraction(1))
    assert checks.within_gamma().status == "failed"


def test_homogeneity_is_pearsons_test():
    left, right = [30, 50, 20], [45, 40, 35]
    samples = (np.repeat([0, 1, 2], counts).tolist() for counts in (left, right))
    assert homogeneity(*samples) == pytest.approx(stats.chi2_contingency([left, right]).pvalue)


def test_e1_fails_as_often_as_all_t_subsets_are_bad():
    constants = selection.Constants(scale=1, exponent=0, threshold=29, subsets=1)
    instance, runs = families.terraces(2**30), 500
    setting = Setting(instance, xi(30, RHO, BETA, constants), RHO, BETA, constants)
    chance = 1 - (1 - float(good_probability(instance))) ** subset_count(30, constants)
    assert 0.1 < chance < 0.9
    assert (
        stats.binomtest(simulate(setting, "recurgap", runs).events["E1"], runs, chance).pvalue > SIGNIFICANCE
    )


def test_a_second_level_of_recursion_is_refused():
    constants = selection.Constants(threshold=3, subsets=2)
    with pytest.raises(InputError, match="twice"):
        simulate(Setting(families.flat(2**100), Fraction(1), RHO, BETA, constants), "recurgap", 1)


@pytest.mark.parametrize("row", GATE)
def test_the_gate_passes(row):
    assert GATE[row]().status == "passed"
