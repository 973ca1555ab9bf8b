"""Factorials and binomials."""

import pytest

from verify.gate.decide import decide
from verify.reading.plain.parser import parse_statement

TRUE = [
    ("10! == 3628800", ""),
    ("binomial(52, 5) == 2598960", ""),
    ("(n + 2)! == (n + 2)*(n + 1)*n!", "n >= 0"),
    ("binomial(n, 2) == n*(n - 1)/2", "n >= 0"),
    ("binomial(n, k) == binomial(n, n - k)", "n >= 0"),
    ("binomial(n + 1, k) == binomial(n, k) + binomial(n, k - 1)", "n >= 0"),
    ("2^n <= n!", "n >= 4"),
    ("n! <= n^n", "n >= 1"),
    ("(n/e)^n <= n!", "n >= 1"),
    ("n! <= e*n^(n + 1/2)*exp(-n)", "n >= 1"),
    ("n! >= (n/2)^(n/2)", "n >= 1"),
    ("log2(n!) >= n*log2(n) - 1.45*n", "n >= 1"),
    ("n!*k! <= (n + k)!", "n >= 0; k >= 0"),
    ("(n/k)^k <= binomial(n, k)", "1 <= k <= n"),
    ("binomial(n, k) <= (e*n/k)^k", "1 <= k <= n"),
    ("binomial(n, k) <= n^k", "n >= 1; k >= 0"),
    ("binomial(n, k) <= 2^(k*log2(n/k) + (n - k)*log2(n/(n - k)))", "1 <= k < n"),
    ("binomial(n, k) >= n^n/(k^k*(n - k)^(n - k))/(n + 1)", "1 <= k < n"),
    ("binomial(2*n, n) <= 4^n/sqrt(pi*n)", "n >= 1"),
    ("binomial(2*n, n) >= 4^n/(2*sqrt(n))", "n >= 1"),
    ("binomial(2*n, n) <= 4^n/sqrt(3*n + 1)", "n >= 0"),
    ("binomial(n, k) <= binomial(n, k + 1)", "0 <= k; 2*k + 1 <= n"),
    ("binomial(n, k) <= 2^n", "n >= 0"),
    ("binomial(n, k)*p^k*(1 - p)^(n - k) <= 1", "0 <= k <= n; 0 < p < 1"),
    ("sum(binomial(n, j), j, 0, k) <= 2^n", "0 <= k <= n"),
    ("sum(binomial(n, j), j, 0, k) <= (e*n/k)^k", "1 <= k <= n/2"),
    ("sum(binomial(n, j), j, 0, floor(p*n)) <= (p^(-p)*(1 - p)^(p - 1))^n", "n >= 1; 0 < p <= 1/2"),
    ("sum(binomial(n, j), j, 0, k) <= binomial(n, k)*(n - k + 1)/(n - 2*k + 1)", "0 <= k <= n/2"),
    ("x^n/n! <= exp(x)", "n >= 0; x >= 0"),
]
FALSE = [
    ("2^n <= n!", "n >= 1"),
    ("binomial(n, k) >= 1", "n >= 0; k >= 0"),
    ("binomial(2*n, n) <= 4^n/sqrt(3.15*n)", "n >= 1"),
    ("(n - 1)! >= 1", "n >= 0"),
    ("(n/2)! >= 1", "n >= 0"),
]


def verdict(show, given):
    statement = parse_statement(show, filter(None, given.split(";")))
    integers = {"n", "k"}.intersection(statement.variables())
    return decide(parse_statement(show, filter(None, given.split(";")), integers), 30).verdict


@pytest.mark.parametrize(("show", "given"), TRUE)
def test_true(show, given):
    assert verdict(show, given) == "proved"


@pytest.mark.parametrize(("show", "given"), FALSE)
def test_false(show, given):
    assert verdict(show, given) == "refuted"
