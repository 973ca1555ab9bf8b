"""mpmath's ranges, held against Arb and against known traps."""

from fractions import Fraction

import pytest
from flint import arb, ctx, fmpq
from hypothesis import given, settings
from hypothesis import strategies as st

from verify.language.expression import fold, node, number
from verify.language.functions import FUNCTIONS
from verify.precision.display import decimal_text
from verify.precision.evaluation import PRECISIONS, Evaluator, compare, links
from verify.precision.values import Missing, as_range
from verify.reading.plain.parser import parse_chain, parse_expression

UNARY_FUNCTIONS, BINARY_FUNCTIONS = (
    tuple(name for name, function in FUNCTIONS.items() if function.arity == arity) for arity in (1, 2)
)

BITS = PRECISIONS[0]
LEAVES = st.one_of(
    st.fractions(-20, 20, max_denominator=50).map(number),
    st.sampled_from(["e", "pi", "2^(-53)", "10^30", "10^(-200)", "-2^(-400)", "1/4 + 2^(-380)"]).map(
        parse_expression
    ),
)
TERMS = st.recursive(
    LEAVES,
    lambda terms: st.one_of(
        st.builds(node, st.sampled_from(["neg", *UNARY_FUNCTIONS]), terms),
        st.builds(node, st.sampled_from([*"+-*/^", *BINARY_FUNCTIONS]), terms, terms),
    ),
    max_leaves=6,
)
ARB = {
    "+": arb.__add__,
    "-": arb.__sub__,
    "*": arb.__mul__,
    "/": arb.__truediv__,
    "^": arb.__pow__,
    "neg": arb.__neg__,
    "abs": abs,
    "ln": arb.log,
    "log2": lambda x: x.log_base(2),
    "log10": lambda x: x.log_base(10),
    "e": arb.const_e,
    "log": lambda x, base: x.log() / base.log(),
    "Phi": lambda x: (-x / arb(2).sqrt()).erfc() / 2,
    "factorial": lambda n: (n + 1).gamma(),
    "binomial": lambda n, k: (n + 1).gamma() * (k + 1).rgamma() * (n - k + 1).rgamma(),
}


def in_arb(term, args):
    if term.op == "number":
        return arb(fmpq(term.value.numerator, term.value.denominator))
    if not all(arg.is_finite() for arg in args):
        return arb("nan")
    if term.op in ("factorial", "binomial") and not (
        args[0] >= 0 and all(x.contains_integer() for x in args)
    ):
        return arb("nan")
    return (ARB.get(term.op) or getattr(arb, term.op))(*args)


def value_of(text):
    return Evaluator().value(parse_expression(text))


def outcome(text):
    return compare(Evaluator(), links([parse_chain(text)])[0]).outcome


@settings(max_examples=600)
@given(TERMS)
def test_a_range_holds_the_value_that_arb_finds(term):
    value = Evaluator().value(term)
    with ctx.workprec(4 * BITS):
        reference = fold(term, in_arb)
        if value is Missing.UNDEFINED:
            assert not reference.is_finite()
        elif not isinstance(value, Missing):
            low, high = (
                arb((int(-man if sign else man), int(exp))) for sign, man, exp, _ in as_range(value, BITS)
            )
            assert low <= high
            assert not reference < low
            assert not reference > high


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ceil(10*0.1)", 1),
        ("ceil(log2(2^49 + 1))", 50),
        ("ceil(log2(2^49))", 49),
        ("log2(2^(-10^6))", -(10**6)),
        ("floor(log10(10^300))", 300),
        ("ceil(log2(ceil(2^(3*sqrt(1024) - 1))))", 95),
        ("(9/4)^(3/2)", Fraction(27, 8)),
        ("0^0", 1),
        ("0^pi", 0),
        ("(-2)^(-3)", Fraction(-1, 8)),
        ("(-1)^(10^300 + 1)", -1),
        ("(-1)^(2^200000)", 1),
    ],
)
def test_exact_values(text, expected):
    assert value_of(text) == expected


@pytest.mark.parametrize(
    "text", ["1/(1 - 1)", "ln(0)", "0*sqrt(-1e-300)", "(-8)^(1/3)", "(-2)^pi", "0^(-1)", "9^9^9^9 + ln(-1)"]
)
def test_undefined(text):
    assert value_of(text) is Missing.UNDEFINED


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("ln(1 + 10^(-10)) <= 0", "false"),
        ("exp(-2^(-53)) > 1 - 2^(-53)", "true"),
        ("exp(pi*sqrt(163)) >= 262537412640768744", "false"),
        ("ln(1 + 10^(-300)) <= 10^(-300)", "touches"),
        ("ln(1 + 10^(-300)) - 10^(-300) < 0", "true"),
        ("ceil(log2(2^600 + 1)) == 601", "true"),
        ("2^(-10^6) > 0", "true"),
        ("erfc(10^300) < exp(-10^600)", "true"),
        ("erfc(-10^300) <= 2", "true"),
        ("9^9^9 > 10^300", "true"),
        ("sqrt(2)^2 == 2", "touches"),
        ("sqrt(2)^2 != 2", "touches"),
        ("ln(6) - ln(2) - ln(3) >= 0", "touches"),
        ("ceil(sqrt(2)^2) <= 2", Missing.UNCLEAR),
        ("1/(sqrt(2)^2 - 2) > 0", Missing.UNCLEAR),
        ("9^9^9^9 > 1", Missing.OUT_OF_RANGE),
    ],
)
def test_comparisons_are_certain_or_say_that_they_are_not(text, expected):
    assert outcome(text) == expected


@pytest.mark.parametrize(
    ("text", "shown"),
    [("1/3", "0.333333"), ("36", "36"), ("2^(-10^6)", "1.01003e-301030"), ("-2^(2^100)", "-10^(3.81601e29)")],
)
def test_display(text, shown):
    assert decimal_text(as_range(value_of(text), BITS)[0], 6) == shown
