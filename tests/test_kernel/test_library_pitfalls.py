"""Claims that SymPy, mpmath, python-flint or floats get wrong when used in the obvious way."""

import pytest
from flint import ctx

from verify.gate.decide import decide
from verify.reading.plain.parser import parse_statement


@pytest.mark.parametrize(
    ("show", "given", "verdict"),
    [
        # SymPy: names taken for built-ins, x/x cancelled, small logarithms and ceilings near a jump.
        ("beta + N + E + S + I + gamma + lambda < 3", [], "refuted"),
        ("E < 3", [], "refuted"),
        ("x/x == 1", [], "refuted"),
        ("ln(1 + 10^-10) <= 0", [], "refuted"),
        ("ceil(log2(2^31 + 1)) == 32", [], "proved"),
        ("ceil(log2(2^31 + 1)) == 31", [], "refuted"),
        # mpmath: its interval for exp(-2^-53) is the point 1 - 2^-53, and large products lose digits.
        ("exp(-2^-53) > 1 - 2^-53", [], "proved"),
        ("exp(-2^-53) <= 1 - 2^-53", [], "refuted"),
        ("10^40*(10^40 - 1)/2 == 5*10^79 - 5*10^39", [], "proved"),
        # python-flint: the square and the logarithm of a wide ball are NaN, and False may mean unknown.
        ("x^2 < 1.01", ["-1 <= x <= 1"], "proved"),
        ("ln(x) < 28", ["1 <= x <= 2^40"], "proved"),
        ("sqrt(2)^2 < 2", [], "refuted"),
        ("sqrt(2)^2 >= 2", [], "proved"),
        ("max(x, 0.5) < 0.9", ["0 <= x <= 1"], "refuted"),
        # Floats.
        ("ceil(log2(2^49 + 1)) == 50", [], "proved"),
        ("0.1 + 0.2 == 0.3", [], "proved"),
        ("2 - exp(-100000) < 2", [], "proved"),
    ],
)
def test_verdict(show, given, verdict):
    assert decide(parse_statement(show, given), 60).verdict == verdict


def test_a_search_leaves_the_precision_of_the_process_alone():
    with ctx.workprec(30):
        assert decide(parse_statement("exp(2^-200) > 1"), 60).verdict == "proved"
        assert ctx.prec == 30
