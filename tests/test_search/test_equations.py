"""Conditions that are equations, and claims that fail only where an equation holds."""

import pytest

from verify.gate.decide import decide
from verify.reading.plain.parser import parse_statement

POSITIVE = ["a > 0", "b > 0", "c > 0"]


def decided(show, given, seconds=60):
    return decide(parse_statement(show, given, []), seconds)


@pytest.mark.parametrize(
    ("show", "given"),
    [
        ("x < 2", ["x^2 == x + 1"]),
        ("a < 1", ["a == exp(-2*a)"]),
        ("x^2 < 2", ["x^3 == x + 1"]),
        ("x^3 == 2*x + 1", ["x^2 == x + 1"]),
        ("1.16 < x < 1.17", ["x^5 == x + 1"]),
        ("x*y <= 2*y", ["x^5 == x + 1", "y >= 0"]),
        ("x < 2", ["x^2 <= x + 1", "x^2 >= x + 1"]),
        ("x < 3", ["x^1.7 == 5"]),
        ("x < 2", ["x^2 + y^2 == 4", "x*y == 1"]),
        ("x + y < 2", ["x == exp(-y)", "y == exp(-2*x)"]),
        ("a + b <= 2", ["a^3 + b^3 + a*b == 3", "a > 0", "b > 0"]),
    ],
)
def test_a_claim_about_irrational_roots_is_proved(show, given):
    assert decided(show, given).verdict == "proved"


@pytest.mark.parametrize(
    "given", [["exp(-x) == 0"], ["x^2 + x + 1 == 0"], ["x^2 == x + 1", "x > 2"], ["x^2 + 10^(-80) == 0"]]
)
def test_an_equation_that_is_only_nearly_met_is_vacuous(given):
    assert decided("x^2 >= 0", given).verdict == "vacuous"


@pytest.mark.parametrize(
    ("show", "given", "x"),
    [
        ("x^1.7 != 5", ["2 <= x <= 3"], "5^(10/17)"),
        ("3*x^pi + 1 != 40", ["2 <= x <= 3"], "13^(1/pi)"),
        ("x^1.7 != 2*x^0.3", ["1 <= x <= 3"], "2^(5/7)"),
        ("x < 2", ["x^1.7 == 5"], "5^(10/17)"),
        ("x < 1", ["x^2 == x + 1"], "1/2*(sqrt(5) + 1)"),
    ],
)
def test_a_witness_is_found_by_solving(show, given, x):
    assert decided(show, given).witness == {"x": x}


def test_a_failure_with_no_closed_form_is_undecided_and_located():
    decision = decided("x < 1", ["x^3 == x + 1"])
    assert decision.verdict == "undecided"
    assert any("seems to fail near x = 1.32472" in line for line in decision.stuck)


@pytest.mark.parametrize("equation", ["a*b*c == 1", "a^2 + b^2 + c^2 == 3", "a^a + b^b + c^c + a*b*c == 4"])
def test_the_account_neither_misses_a_plain_point_nor_offers_an_absurd_goal(equation):
    account = " ".join(decided("a + b + c <= a^2 + b^2 + c^2", [*POSITIVE, equation], 0.5).stuck)
    assert "No point" not in account and "subgoal: 0 < 0" not in account
