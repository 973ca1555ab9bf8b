"""Plausible arguments for false facts. Each is stopped by one side condition of a rule."""

import pytest

from verify.kernel.calculus import derivative
from verify.kernel.check import Certificate, check, sequents
from verify.kernel.facts import Fact, Rejected, integer
from verify.kernel.meaning import comparisons
from verify.kernel.steps import Step
from verify.language.expression import ZERO, variable
from verify.reading.plain.parser import parse_chain, parse_expression, parse_statement

X = variable("x")


def fact(text):
    return comparisons(parse_chain(text))[0]


def terms(*texts):
    return tuple(map(parse_expression, texts))


def falling_reciprocal(low, *more_premises):
    """1/x has a negative slope wherever it has one."""
    slope = derivative(parse_expression("1/x"), X)
    premises = [Step("assume", fact(text)) for text in (f"{low} <= 1", *more_premises)]
    shown = fact("1/x <= 1/y").replace(dict(zip(terms("x", "y"), terms("1", low), strict=True)))
    cited = tuple(range(3, 3 + len(premises)))
    return [
        Step("assume", fact("0 < x")),
        Step("combine", Fact(slope, "<=", ZERO), (0,), terms=(-slope,)),
        Step("combine", fact("x != 0"), (0,), terms=(-X,)),
        *premises,
        Step("monotone", shown, cited, (1, 2), terms("1/x", "x", low, "1")),
    ]


def test_monotonicity_does_not_cross_a_pole():
    assert sequents(falling_reciprocal("a", "0 < a"))
    for steps in (falling_reciprocal("-1"), falling_reciprocal("0", "0 <= 0")):
        with pytest.raises(Rejected, match="a bound may fail between the ends"):
            sequents(steps)


def test_monotonicity_does_not_take_the_variable_for_an_integer():
    slope = derivative(X**2, X)
    steps = [
        Step("assume", integer(X)),
        Step("assume", Fact(ZERO, "<=", slope)),
        Step("combine", Fact(ZERO, "<=", slope), (0, 1), terms=(slope,)),
        Step("assume", fact("a <= b")),
        Step("monotone", fact("a^2 <= b^2"), (3,), (2,), terms("x^2", "x", "a", "b")),
    ]
    with pytest.raises(Rejected, match="no bound on x"):
        sequents(steps)


@pytest.mark.parametrize("function", ["ceil(x)", "abs(x)", "min(x, 1)", "x^x"])
def test_a_term_with_jumps_or_kinks_has_no_derivative(function):
    with pytest.raises(Rejected, match="no derivative"):
        derivative(parse_expression(function), X)


def test_a_limit_needs_a_new_variable():
    steps = [
        Step("assume", fact("0 <= -1 + y/y")),
        Step("limit", fact("0 <= -1"), subproofs=(0,), terms=terms("y", "y")),
    ]
    with pytest.raises(Rejected, match="not a new variable"):
        sequents(steps)


def test_an_instance_keeps_its_assumptions():
    steps = [
        Step("assume", fact("0 < x")),
        Step("instantiate", fact("0 < -1"), subproofs=(0,), terms=terms("x", "-1")),
    ]
    assert sequents(steps)[-1].assumptions == {fact("0 < -1")}
    with pytest.raises(Rejected):
        check(Certificate(parse_statement("0 < -1"), "proved", tuple(steps)))


@pytest.mark.parametrize("show", ["1/x == 1/x", "ln(x) == ln(x)", "sqrt(x) == sqrt(x)", "x^y == x^y"])
def test_a_true_comparison_is_not_enough_without_definedness(show):
    steps = (Step("congruence", fact(show)),)
    assert sequents(steps)
    with pytest.raises(Rejected, match="definedness"):
        check(Certificate(parse_statement(show), "proved", steps))


@pytest.mark.parametrize("shown", ["0 < x/x", "0 < 1/x^2", "-1 < sqrt(x)", "0 < x^2"])
def test_an_enclosure_does_not_pass_over_a_hole(shown):
    bounds = [Step("assume", fact("-1 <= x")), Step("assume", fact("x <= 1"))]
    with pytest.raises(Rejected, match="not positive"):
        sequents([*bounds, Step("enclose", fact(shown), (0, 1), numbers=(64, 4, 12))])
