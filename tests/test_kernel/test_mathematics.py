"""The kernel's table, bounds and derivatives, held against mpmath."""

from fractions import Fraction
from itertools import product
from math import prod

import pytest
from flint import arb, ctx, fmpq
from hypothesis import given, settings
from hypothesis import strategies as st

from verify.kernel.calculus import derivative
from verify.kernel.enclosure import enclosure
from verify.kernel.facts import Fact
from verify.kernel.functions import DEFINED
from verify.kernel.intervals import Interval
from verify.kernel.meaning import definedness, elementary
from verify.kernel.table import TABLE, entry
from verify.kernel.taylor import JOINTLY, bisection_depth
from verify.language.binders import bind, body_at
from verify.language.expression import (
    node,
    number,
    replace,
    subterms,
    variable,
)
from verify.language.functions import FUNCTIONS
from verify.precision.evaluation import PRECISIONS, Evaluator, compare
from verify.precision.values import Missing

UNARY_FUNCTIONS, BINARY_FUNCTIONS = (
    tuple(name for name, function in FUNCTIONS.items() if function.arity == arity) for arity in (1, 2)
)

X = variable("x")
VALUES = [Fraction(text) for text in ["-3", "-2", "-1", "-1/2", "0", "1/3", "1/2", "1", "2", "5/2", "4"]]
SMOOTH = ["neg", "exp", "ln", "sqrt", "erfc", "sin", "cos", "atan"]
EIGHTHS = st.integers(-32, 32).map(lambda n: Fraction(n, 8))


def terms_in_x(unary, binary):
    return st.recursive(
        st.one_of(st.just(X), st.sampled_from(VALUES).map(number)),
        lambda terms: st.one_of(
            st.builds(node, st.sampled_from(unary), terms),
            st.builds(node, st.sampled_from(binary), terms, terms),
            st.builds(lambda base, n: base ** number(n), terms, st.integers(-3, 4)),
        ),
        max_leaves=5,
    ).filter(lambda term: term.variables)


def outcome(fact, **point):
    left, relation, right = fact
    evaluator = Evaluator()
    evaluator.move_to({name: number(value) for name, value in point.items()})
    if relation in ("power", "no-power"):
        is_defined = evaluator.value(left**right) is not Missing.UNDEFINED
        return "true" if is_defined == (relation == "power") else "false"
    link = (left, "==", node("floor", left)) if relation == "integer" else fact
    return compare(evaluator, link, PRECISIONS[:1]).outcome


def exact(value):
    return arb(fmpq(value.numerator, value.denominator))


def as_number(end):
    mantissa, exponent = end.man_exp()
    return number(int(mantissa)) * number(2) ** number(int(exponent))


# mpmath cannot bound these tails; Coq proves them, and partial sums are tested below.
SERIES = {"basel", "exp-series", "exp-series-converges"}


@pytest.mark.parametrize("name", ["basel", "exp-series"])
def test_each_series_of_the_table_nears_its_value(name):
    series, _, value = entry(name).conclusion.replace({variable("a"): number(-3)})
    assert (
        outcome(Fact(node("abs", body_at(series, number(300)) - value), "<", number(Fraction(1, 300))))
        == "true"
    )


@pytest.mark.parametrize("name", DEFINED)
def test_an_abbreviation_has_the_value_and_the_domain_of_its_function(name):
    for values in product(VALUES, repeat=FUNCTIONS[name].arity):
        term = node(name, *map(number, values))
        is_defined = all(outcome(each) == "true" for each in definedness([elementary(term)]))
        assert is_defined == (Evaluator().value(term) is not Missing.UNDEFINED)
        assert (
            not is_defined
            or outcome(Fact(node("abs", term - elementary(term)), "<", number(10) ** -90)) == "true"
        )


@given(terms_in_x(["neg", "exp", "sin"], [*"+-*"]), st.sampled_from(["Sum", "Product"]), EIGHTHS, EIGHTHS)
def test_an_enclosure_holds_a_sum_or_a_product(term, op, low, high):
    whole = bind(op, term, X, number(low), number(high))
    ends = enclosure(subterms([whole]), {})
    if ends.low.is_finite() and ends.high.is_finite():
        assert outcome(Fact(as_number(ends.low), "<=", whole)) != "false"
        assert outcome(Fact(whole, "<=", as_number(ends.high))) != "false"


@pytest.mark.parametrize("name", [name for name in TABLE if name not in SERIES])
def test_each_fact_of_the_table_holds_on_a_grid(name):
    letters, premises, conclusion = entry(name)
    outcomes = set()
    for values in product(VALUES, repeat=len(letters)):
        instance = dict(zip(letters, map(number, values), strict=True))
        if all(outcome(each.replace(instance)) == "true" for each in premises):
            outcomes.add(outcome(conclusion.replace(instance)))
    assert "false" not in outcomes
    assert outcomes & {
        "true",
        "touches",
        *[Missing.UNCLEAR] * (name == "cos-right-angle"),
    }  # no digits show a 0


@settings(max_examples=400)
@given(terms_in_x(["neg", *UNARY_FUNCTIONS], [*"+-*/^", *BINARY_FUNCTIONS]), st.tuples(*[EIGHTHS] * 3))
def test_an_enclosure_holds_every_value(term, places):
    low, inside, high = sorted(places)
    ends = enclosure(subterms([elementary(term)]), {X: Interval(exact(low), exact(high))})
    if ends.low.is_finite():
        assert outcome(Fact(as_number(ends.low), "<=", term), x=inside) != "false"
    if ends.high.is_finite():
        assert outcome(Fact(term, "<=", as_number(ends.high)), x=inside) != "false"


@settings(max_examples=200)
@given(terms_in_x(SMOOTH, [*"+-*/"]), EIGHTHS, st.integers(1, 8))
def test_taylor_bounds_never_miss_a_zero(term, place, degree):
    vanishing = term - replace(term, {X: number(place)})
    box = {X: Interval(exact(place - Fraction(1, 32)), exact(place + Fraction(3, 64)))}
    with ctx.workprec(64):
        for function in (vanishing, -vanishing, vanishing**2):
            assert bisection_depth(subterms([function]), box, degree, 6, 200) is None


@settings(max_examples=150)
@given(
    st.lists(terms_in_x(SMOOTH, [*"+-*/"]), min_size=2, max_size=2),
    st.lists(st.tuples(EIGHTHS, st.sampled_from([0, 1, 5, 8])), min_size=2, max_size=4),
    st.integers(1, 5),
)
def test_joint_taylor_bounds_never_miss_a_zero(terms, sides, degree):
    """The zero may be in a corner, where the mixed terms are largest."""
    names = list(map(variable, "abcd"))[: len(sides)]
    first, second = (
        replace(terms[0], {X: names[0] * names[-1]}),
        replace(terms[1], {X: sum(names[1:], names[0])}),
    )
    term = first * second
    vanishing = term - replace(term, {x: number(place) for x, (place, _) in zip(names, sides, strict=True)})
    box = {
        x: Interval(exact(place - Fraction(left, 128)), exact(place + Fraction(8 - left, 128)))
        for x, (place, left) in zip(names, sides, strict=True)
    }
    with ctx.workprec(64):
        for function in (vanishing, -vanishing, vanishing**2):
            assert bisection_depth(subterms([function]), box, degree, 3, 20, JOINTLY) is None


@pytest.mark.parametrize("count", [1, 2, 3])
def test_the_joint_bound_counts_each_monomial_once(count):
    names = list(map(variable, "abc"))[:count]
    box = {x: Interval(arb(-radius), arb(radius)) for x, radius in zip(names, (2, 3, 5), strict=False)}
    for powers in filter(lambda powers: 0 < sum(powers) <= 3, product(range(4), repeat=count)):
        monomial = prod((x**k for x, k in zip(names, powers, strict=True) if k), start=number(1))
        largest = prod(radius**k for radius, k in zip((2, 3, 5), powers, strict=False))
        for margin, depth in ((Fraction(1, 100), 0), (Fraction(-1, 100), None)):
            term = number(largest + margin) + 2 * monomial - 3 * monomial  # too wide for intervals
            assert bisection_depth(subterms([term]), box, 3, 0, 1, JOINTLY) == depth


@settings(max_examples=200)
@given(terms_in_x(SMOOTH, [*"+-*/"]), EIGHTHS)
def test_a_derivative_is_the_limit_of_difference_quotients(term, place):
    slope, step = derivative(term, X), number(Fraction(1, 10**30))
    after, before = (replace(term, {X: X + h}) for h in (step, -step))
    error = node("abs", (after - before) / (2 * step) - slope)
    if all(outcome(each, x=place) == "true" for each in definedness([term, slope])):
        assert outcome(Fact(error, "<", (1 + node("abs", slope)) / 10**20), x=place) != "false"
