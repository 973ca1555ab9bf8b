"""Sums, products, series and integrals. Variables from m to q, and N, are integers."""

import subprocess
import sys
from contextlib import closing

import pytest
from flint import arb, ctx

from verify.gate.decide import decide
from verify.kernel.meaning import elementary
from verify.language.expression import variable
from verify.reading.plain.parser import parse_expression, parse_statement
from verify.search.base.numeric import PRECISION, constant_value
from verify.search.goals.goal import Fail
from verify.search.moves.binders import computer_algebra
from verify.search.session import Session

TRUE = {
    "polynomial": ("sum(k^3, k, 1, n) == sum(k, k, 1, n)^2", "n >= 0"),
    "geometric": ("sum(x^k, k, 0, n) == (1 - x^(n + 1))/(1 - x)", "n >= 0; x != 1"),
    "arithmetico-geometric": ("sum(k*x^k, k, 1, inf) == x/(1 - x)^2", "0 < x < 1"),
    "telescoping": ("sum(1/(k*(k + 2)), k, 1, n) < 3/4", "n >= 1"),
    "written out": ("sum(1/k, k, 1, 10) == 7381/2520", ""),
    "empty": ("sum(1/k, k, 5, n) == 0", "n <= 4"),
    "real end": ("sum(1/k, k, 1, x) <= 1 + ln(x)", "x >= 1"),
    "integral test": ("sum(1/(k + a), k, 1, n) <= ln(1 + n/a)", "a > 0; n >= 1"),
    "a billion terms": ("21.3 <= sum(1/k, k, 1, 10^9) <= 21.31", ""),
    "thin margin": ("1.20205 < sum(1/k^3, k, 1, inf) < 1.20206", ""),
    "extreme term": ("sum(1/k, k, 1, 2*n) - sum(1/k, k, 1, n) >= 1/2", "n >= 1"),
    "majorant": ("sum(floor(n/2^k), k, 1, m) <= n", "n >= 0; m >= 0"),
    "alternating": ("sum((-1)^k/(k + 1), k, 0, n) <= 1", "n >= 0"),
    "termwise": ("sum(exp(-k^2), k, 1, n) <= sum(1/(1 + k^2), k, 1, n)", "n >= 0"),
    "reversed": ("sum(1/(n - k + 1), k, 1, n) == sum(1/k, k, 1, n)", "n >= 1"),
    "double": ("sum(sum(j - i, i, 1, j - 1), j, 1, n) == (n^3 - n)/6", "n >= 1"),
    "basel": ("sum(6*d/(pi^2*t^2), t, 1, inf) <= d", "d > 0"),
    "exponential series": ("sum(1/k!, k, 0, inf) == e", ""),
    "birthday": ("prod(1 - i/N, i, 0, q - 1) <= exp(-q*(q - 1)/(2*N))", "1 <= q <= N"),
    "weierstrass": ("prod(1 - i/N, i, 1, q - 1) >= 1 - q*(q - 1)/(2*N)", "1 <= q <= N"),
    "telescoping product": ("prod(1 + 1/k, k, 1, n) == n + 1", "n >= 0"),
    "infinite product": ("prod(1 - 1/2^k, k, 1, inf) >= 0.28", ""),
    "antiderivative": ("integral(x^4*(1 - x)^4/(1 + x^2), x, 0, 1) == 22/7 - pi", ""),
    "either order": ("integral(1/t, t, a, b) == ln(b/a)", "a > 0; b > 0"),
    "power from 0": ("integral(t^n, t, 0, 1) == 1/(n + 1)", "n >= 0"),
    "nothing to integrate": ("integral(0, t, 0, x) == 0", "x >= 1"),
    "kink": ("integral(abs(x), x, -1, 2) == 5/2", ""),
    "pieces": ("0.9025 <= integral(sin(t)/t, t, 1, 3) <= 0.9026", ""),
    "no antiderivative": ("integral(exp(t^2), t, 0, x) <= x*exp(x^2)", "x >= 0"),
    "improper": ("integral(exp(-t^2), t, -inf, inf) == sqrt(pi)", ""),
    "by sympy": ("integral(exp(x)*cos(x), x, 0, pi) == -(exp(pi) + 1)/2", ""),
}
FALSE = {
    "end that is no integer": ("sum(1, k, 1, x) == x", "x >= 1"),
    "empty range": ("sum(k, k, m, n) == (n - m + 1)*(m + n)/2", ""),
    "pole in a sum": ("sum(1/(k - 17)^2, k, 1, n) >= 0", "n >= 1"),
    "pole in an integral": ("integral(1/(t - 1/3)^2, t, 0, 1) != 0", ""),
    "undefined term of a series": ("sum(ln(3 - k)/2^k, k, 1, inf) <= 1", ""),
    "undefined integrand": ("integral(sqrt(t - 1), t, 0, 2) >= 0", ""),
    "reversed integral": ("integral(t^2, t, 0, x) >= 0", ""),
    "slow divergence": ("sum(1/(k*ln(k)), k, 2, inf) >= 0", ""),
    "restless terms": ("sum((-1)^k, k, 0, inf) == 1/2", ""),
    "divergent for some": ("sum(x^k, k, 0, inf) == 1/(1 - x)", "x > 0; x != 1"),
    "divergent integral": ("integral(1/t, t, 1, inf) >= 0", ""),
    "divergent product": ("prod(1 + 1/k, k, 1, inf) >= 1", ""),
    "fails late": ("sum(1/k, k, 1, n) <= 100", "n >= 1"),
    "fails late and barely": ("sum(1/k^3, k, 1, n) <= 1.2020569", "n >= 1"),
}
VALUES = {
    "sum(1/k^2, k, 1, inf)": "pi^2/6",
    "sum(k^3, k, 1, 10^30)": "(10^30*(10^30 + 1)/2)^2",
    "sum(2^k, k, 0, 1000)": "2^1001 - 1",
    "sum((-1)^k/k, k, 1, inf)": "-ln(2)",
    "sum(1/k!, k, 0, inf)": "e",
    "prod(1 + 1/k, k, 1, 10^6)": "10^6 + 1",
    "integral(exp(-t^2), t, -inf, inf)": "sqrt(pi)",
    "integral(1/t, t, 10^20, 10^(-20))": "-40*ln(10)",
}


def decided(show, given):
    conditions = [each for each in given.split(";") if each]
    names = parse_statement(show, conditions).variables()
    return decide(parse_statement(show, conditions, [name for name in names if name in "mnopqN"]), 30)


@pytest.mark.parametrize("name", TRUE)
def test_a_true_claim_is_proved(name):
    assert decided(*TRUE[name]).verdict == "proved"


@pytest.mark.parametrize("name", FALSE)
def test_a_false_claim_is_refuted(name):
    assert decided(*FALSE[name]).verdict == "refuted"


@pytest.mark.parametrize("text", VALUES)
def test_an_estimate_holds_the_value_and_is_sharp(text):
    with ctx.workprec(PRECISION):
        estimate, exact = (
            constant_value(elementary(parse_expression(each))) for each in (text, VALUES[text])
        )
        assert estimate.overlaps(exact)
        assert estimate.rad() < abs(exact) * arb(1e-7)


def test_an_integral_that_is_improper_at_a_finite_end_is_left_open_with_the_reason():
    decision = decided("integral(ln(t), t, 0, 1) == -1", "")
    assert decision.verdict == "undecided"
    assert "undefined at the end 0" in decision.stuck[0]


def test_a_series_that_is_not_shown_to_converge_is_named():
    decision = decide(parse_statement("sum((-1)^k/k, k, 1, inf) <= 0"), 1)
    assert decision.verdict == "undecided"
    assert not any("converges(" in line or "always(" in line for line in decision.stuck)


def test_sympy_gives_way_when_its_calls_are_spent(monkeypatch):
    term, x = parse_expression("exp(x)*sin(x)"), variable("x")
    with ctx.workprec(PRECISION), closing(Session(["x"], 60)) as session:
        assert computer_algebra.suggestion(session.empty, term, x, False).variables == {"x"}
        monkeypatch.setattr(computer_algebra, "MAX_CALLS", 100)
        with pytest.raises(Fail):
            computer_algebra.suggestion(session.empty, term, x, False)


def test_sympy_is_not_loaded_for_a_plain_sum():
    program = (
        "import sys; from verify.gate.decide import decide;"
        "from verify.reading.plain.parser import parse_statement as read;"
        "print(decide(read('sum(k, k, 1, n) <= n^2', ['n >= 0'], ['n']), 60).verdict, 'sympy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == ["proved", "False"]
