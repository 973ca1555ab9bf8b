import json
import math
from fractions import Fraction

import mpmath
import pytest
from click.testing import CliRunner
from scipy.optimize import minimize_scalar

import selection
from selection.cli import main

BUDGETS = [(e, d) for e in ("0.001", "0.1", "1", "8", "100") for d in ("1e-30", "1e-9", "1e-5", "0.3")]


def least_delta(rho, epsilon):
    """The other direction: Canonne, Kamath and Steinke's δ for this ρ, at its best Rényi order."""

    def log_delta(log_excess):
        alpha = 1 + mpmath.exp(log_excess)
        return (alpha - 1) * (alpha * rho - epsilon) + alpha * mpmath.log(1 - 1 / alpha) - log_excess

    best = minimize_scalar(lambda u: float(log_delta(u)), bounds=(-15, 15), options={"xatol": 1e-10})
    return mpmath.exp(log_delta(mpmath.mpf(best.x)))


@pytest.mark.parametrize(("epsilon", "delta"), BUDGETS)
def test_the_conversion_is_safe_and_tight(epsilon, delta):
    exact = selection.rho_for(epsilon, delta)
    with mpmath.workdps(50):
        rho, e, d = mpmath.mpf(exact.numerator) / exact.denominator, mpmath.mpf(epsilon), mpmath.mpf(delta)
        assert least_delta(rho, e) <= d < least_delta(rho * (1 + 1e-7), e)
        # The Gaussian mechanism is ρ-zCDP, and its δ is known exactly (Balle and Wang).
        mu = mpmath.sqrt(2 * rho)
        assert mpmath.ncdf(mu / 2 - e / mu) - mpmath.exp(e) * mpmath.ncdf(-mu / 2 - e / mu) < d
        # Bun and Steinke's simpler conversion allows less.
        assert rho + 2 * mpmath.sqrt(-rho * mpmath.log(d)) > e


def test_the_ends_of_the_range():
    assert 0.999e300 < selection.rho_for("1e300", "1e-300") <= 10**300
    assert selection.rho_for("1e-300", "1e-300") > 0
    assert selection.rho_for(1, 1 - Fraction(1, 10**40)) > 1 + 39 * math.log(10)


@pytest.mark.parametrize(
    "choose",
    [selection.bintree, selection.combined, selection.three_runs, selection.exponential, selection.query_all],
)
def test_epsilon_and_delta_spend_that_rho(choose):
    rho = selection.rho_for(1, 1e-6)
    for seed in range(15):
        assert choose(range(9), epsilon=1, delta=1e-6, seed=seed) == choose(range(9), rho, seed=seed)


def test_the_command_spends_and_prints_that_rho():
    rho = selection.rho_for(1, 1e-6)
    for seed in range(15):
        arguments = f"pick - --epsilon 1 --delta 1e-6 --json --seed {seed}"
        run = json.loads(CliRunner().invoke(main, arguments, input="\n".join("012345678")).stdout)
        assert (Fraction(repr(run["rho"])), run["epsilon"], run["delta"]) == (rho, 1, 1e-6)
        assert run["label"] == selection.recurgap(range(9), epsilon=1, delta=1e-6, beta=1e-4, seed=seed)


@pytest.mark.parametrize(
    ("budget", "message"),
    [
        ({}, "either"),
        ({"epsilon": 1}, "either"),
        ({"delta": 0.1}, "either"),
        ({"rho": 1, "delta": 0.1}, "either"),
        ({"rho": 1, "epsilon": 1, "delta": 0.1}, "either"),
        ({"epsilon": 0, "delta": 0.1}, "epsilon must"),
        ({"epsilon": "1e999", "delta": 0.1}, "epsilon must"),
        ({"epsilon": 1, "delta": 0}, "delta must"),
        ({"epsilon": 1, "delta": 1}, "delta must"),
    ],
)
def test_a_bad_budget_is_named(budget, message):
    with pytest.raises(ValueError, match=message):
        selection.bintree([1], **budget)
    result = CliRunner().invoke(main, ["pick", "-", *(f"--{k}={v}" for k, v in budget.items())], input="a,1")
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
