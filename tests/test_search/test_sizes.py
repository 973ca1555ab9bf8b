"""Terms that grow too large give way, and witnesses stay short."""

import pytest
from flint import arb

from verify.gate.decide import decide
from verify.reading.plain.parser import parse_expression, parse_statement
from verify.search.base.expansion import TooLarge
from verify.search.base.numeric import Points
from verify.search.base.polynomials import expanded, factored, terms_of
from verify.search.witness.hunt import Hunt


def decided(show, given, integers=(), seconds=60):
    return decide(parse_statement(show, given, integers), seconds)


@pytest.mark.parametrize(
    ("show", "given"),
    [
        ("exp(-t) - (1 - t/100)^100 <= t^2*(1 + t)*exp(-t)/200", ["0 <= t <= 100"]),
        ("(1 + t/4000)^4000 <= exp(t)", ["t >= -4000"]),
        ("(1 - x)^100 + x^100 <= 1", ["0 <= x <= 1"]),
        ("(a + b + c + d + f)^150 + 1 >= a*b", [f"{x} >= 0" for x in "abcdf"]),
        ("((9^4000)^4000)^4000*x >= x", ["x >= 0"]),
    ],
)
def test_a_high_power_is_not_multiplied_out(show, given):
    assert decided(show, given).verdict == "proved"


@pytest.mark.parametrize(
    "text",
    ["(a + b + c + d + f)^150", "(x^4000)^4000 + 1", "(9^4000)^4000*x", "(a + b + c)^99*(d + f + g)^99"],
)
def test_a_term_is_weighed_before_it_is_multiplied_out(text):
    with pytest.raises(TooLarge):
        factored(parse_expression(text))


def test_a_long_polynomial_is_kept_and_evaluated():
    poly = expanded(parse_expression("(x + y + 1)^50"))
    assert len(terms_of(poly)) == 1326
    one = parse_expression("x"), parse_expression("y")
    assert Points({x: [arb(1)] for x in one}, 1).values(poly)[0].contains(3**50)


def failing(error):
    def rounds(self):
        raise error
        yield

    return rounds


@pytest.mark.parametrize("error", [RecursionError, TooLarge])
def test_a_search_that_ends_early_does_not_pass_for_an_empty_domain(monkeypatch, error):
    monkeypatch.setattr(Hunt, "rounds", failing(error))
    account = " ".join(decided("x > 0", ["1000 < x"]).stuck)
    assert "ended early" in account and "No point" not in account


def test_running_out_of_memory_is_not_swallowed(monkeypatch):
    monkeypatch.setattr(Hunt, "rounds", failing(MemoryError))
    with pytest.raises(MemoryError):
        decided("x > 0", ["x > 1"])


@pytest.mark.parametrize(
    ("show", "given", "integers", "witness"),
    [
        ("n < 10^30", ["n >= 1"], ["n"], {"n": "10^30"}),
        ("ln(n) < 100", ["n >= 1"], ["n"], {"n": "10^50"}),
        ("x^2 + y^2 >= 3*x*y", [], [], {"x": "1", "y": "1"}),
        ("exp(x) < 10^9*x^3", ["x >= 1"], [], {"x": "32"}),
    ],
)
def test_a_witness_is_short(show, given, integers, witness):
    assert decided(show, given, integers).witness == witness


LONG_PRODUCT = "*".join(f"(x + {k})" for k in range(1, 301))


@pytest.mark.parametrize(
    "show",
    [
        f"{LONG_PRODUCT} > 0",
        f"{LONG_PRODUCT}*(x^2 + 1) >= 2*x*({LONG_PRODUCT})",
        " + ".join(f"(x - {k})^2" for k in range(1, 301)) + " >= 0",
        "(x - 1)^(10^30) >= 0",
    ],
    ids=["product", "shared", "squares", "power"],
)
def test_a_long_term_is_not_multiplied_out(show):
    certificate = decided(show, ["x >= 0"]).certificate
    assert certificate.verdict == "proved"
    assert max(term.size for step in certificate.steps for term in step.terms) < 2_000
