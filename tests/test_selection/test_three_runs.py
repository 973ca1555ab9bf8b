from dataclasses import fields, replace
from fractions import Fraction
from random import Random

import mpmath
import numpy as np
import pytest

from selection import algorithms
from selection.constants import NEAR_TWO, Constants, NearTwoConstants
from selection.formulas import shrinks, xi
from selection.losses import Losses
from selection.oracle import GaussianOracle
from selection.queries import Data, DerivedLosses, GivenLosses

RECURSING = NearTwoConstants(scale="0.01", threshold=2, subsets="1.2", offset=3)


class Watched(GaussianOracle):
    def __init__(self, losses, rho, rng):
        super().__init__(losses, rho, rng)
        self.queries = []

    def ask(self, query, budget):
        self.queries.append(query)
        return super().ask(query, budget)


def run(values, rho, constants, seed=0):
    rng = Random(seed)
    oracle = Watched(Losses(values), rho, rng)
    algorithms.three_runs(oracle, GivenLosses(len(values)), rho, rng, constants)
    return oracle


def test_each_of_the_five_parts_spends_a_fifth():
    oracle = run(np.arange(8), Fraction(3), NEAR_TWO)
    assert oracle.ledger.charges == [Fraction(1, 5)] * 9 + [Fraction(3, 5)] * 2
    assert algorithms.three_runs_rounds(8) == 11


@pytest.mark.parametrize(
    ("size", "larger", "smaller"), [(1, 2000, 2000), (2, 2000, 4000), (16, 6000, 10000), (17, 8000, 12000)]
)
def test_the_two_failure_probabilities(size, larger, smaller):
    assert algorithms.three_runs_betas(size) == (Fraction(1, larger), Fraction(1, smaller))


@pytest.mark.parametrize(("size", "recursions"), [(2**13, 0), (2**13 + 1, 1), (2**14 + 1, 2)])
def test_it_keeps_to_the_model_where_it_recurses(size, recursions):
    generator = np.random.default_rng(size)
    values = generator.integers(0, 10**5, size)
    before, after = Data(Losses(values)), Data(Losses(values + generator.choice((-1, 1), size)))
    for seed in range(5):
        oracle = run(values, Fraction(1), RECURSING, seed)
        families = {query.functions for query in oracle.queries}
        assert sum(isinstance(family, DerivedLosses) for family in families) == recursions
        assert sum(oracle.ledger.charges) <= 1
        assert len(oracle.queries) <= algorithms.three_runs_rounds(size, RECURSING)
        assert 0 < max(abs(query.evaluate(before) - query.evaluate(after)) for query in oracle.queries) <= 1


def test_its_xi_has_no_K_in_the_logarithm():
    expected = 10**60 / mpmath.sqrt(4) * (1 + 7) ** mpmath.mpf("2.1") * (100 + 11)
    assert float(xi(128, 4, Fraction(1, 2048), NEAR_TWO)) == pytest.approx(float(expected), rel=1e-14)
    same_values = Constants(**{field.name: getattr(NEAR_TWO, field.name) for field in fields(Constants)})
    assert xi(128, 4, Fraction(1, 2048), same_values) < xi(128, 4, Fraction(1, 2048), NEAR_TWO) / 3


def test_its_constants():
    assert shrinks(NEAR_TWO)
    assert replace(NEAR_TWO, threshold=5) == NearTwoConstants(threshold=5)
    with pytest.raises(ValueError, match="offset"):
        NearTwoConstants(offset=0)
