"""mpmath's sums, products and integrals."""

import pytest

from verify.precision.evaluation import Evaluator, judge
from verify.precision.sweep import short_sweep
from verify.precision.values import Missing
from verify.reading.plain.parser import parse_chain, parse_statement


def outcome(text):
    return judge(Evaluator(), parse_chain(text)).outcome


@pytest.mark.parametrize(
    "text",
    [
        "sum(k, k, 1/2, 9/2) == 10",
        "sum(1/0, k, 3, 2) == 0",
        "prod(k, k, 1, 20) == 20!",
        "sum(sum(j - i, i, 1, j - 1), j, 1, 10) == 165",
        "18 < sum(1/k, k, 1, 10^9) < 25",
        "1.6 < sum(1/k^2, k, 1, inf) < 1.7",
        "2.99 < sum(2^(-abs(k)), k, -inf, inf) < 3.01",
        "3.6 < prod(1 + 1/k^2, k, 1, inf) < 3.8",
        "abs(integral(sin(t), t, 0, 3) - (1 - cos(3))) < 1e-9",
        "abs(integral(t, t, 2, 0) + 2) < 1e-9",
        "0.7 < integral(sqrt(1 - t^2), t, 0, 1) < 0.85",
        "1.5 < integral(exp(-t^2), t, -inf, inf) < 2",
        "1/0 > 0 or 1 < 2",
    ],
)
def test_true(text):
    assert outcome(text) == "true"


@pytest.mark.parametrize(
    "text",
    [
        "sum(1/(k - 30), k, 1, 40) > 0",
        "(1/2)! > 0",
        "binomial(-1, 1) > 0",
        "asin(2) > 0",
        "integral(1/t^2, t, -1, 1.1) < 0",
    ],
)
def test_undefined(text):
    assert outcome(text) is Missing.UNDEFINED


@pytest.mark.parametrize(
    "text",
    [
        "sum(1/k, k, 1, inf) > 0",
        "sum((-1)^k, k, 0, inf) > 0",
        "sum(1/(k - 10^6), k, 1, 10^7) > -100",
        "integral(1/(t - 0.123)^2, t, -1, 1.1) < 0",
        "integral(1 + 10^9*exp(-10^12*(t - 0.3)^2), t, 0, 1) < 2",
        "prod(k - 10^6, k, 1, 10^7) == 0",
    ],
)
def test_no_verdict_on_what_it_cannot_see(text):
    assert outcome(text) in (Missing.OUT_OF_RANGE, Missing.UNCLEAR)


def test_a_sweep_visits_each_alternative():
    assert "x = -" in short_sweep(parse_statement("x > 0", ["x >= 2 or x <= -1"])).violation
    assert not short_sweep(parse_statement("x <= 0 or ln(x) < x")).violation
