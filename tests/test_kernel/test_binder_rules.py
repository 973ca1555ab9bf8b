"""Each rule for sums, integrals and limits accepts its right use, and rejects each way to stretch it."""

import pytest

from verify.kernel.calculus import continuity, derivative, regularity
from verify.kernel.facts import Fact, Rejected, always, integer, negation
from verify.kernel.meaning import comparisons, definedness, elementary, within
from verify.kernel.rules import RULES
from verify.kernel.steps import Sequent, Step
from verify.language.binders import binder, body_at, of_kind, slot
from verify.language.expression import ONE, ZERO, node, replace, variable
from verify.reading.plain.parser import parse_chain, parse_expression

K, N, X, Y, Z = map(variable, "knxyz")


def term(text):
    return elementary(parse_expression(text))


def fact(text):
    if isinstance(text, Fact):
        return text
    return integer(term(text[8:])) if text.startswith("integer ") else comparisons(parse_chain(text))[0]


def shown(conclusion, *assumptions):
    return Sequent(frozenset(map(fact, assumptions)), fact(conclusion))


def left_open(rule, conclusion, premises=(), subproofs=(), terms=(), name=""):
    """None if the step is rejected."""
    step = Step(
        rule, fact(conclusion), terms=tuple(term(t) if isinstance(t, str) else t for t in terms), name=name
    )
    try:
        return set(RULES[rule](step, list(map(fact, premises)), list(subproofs)))
    except Rejected:
        return None


def holds(op, text):
    return Fact(ZERO, "<", of_kind(op, term(text)))


def test_the_name_of_an_index_does_not_matter_and_nothing_captures_it():
    assert term("sum(x/k, k, 1, n)") is term("sum(x/i, i, 1, n)")
    assert replace(term("sum(x/k, k, 1, n)"), {X: K}) is term("sum(k/j, j, 1, n)")
    assert replace(term("sum(x*y*k, k, 1, k)"), {Y: X, K: N}) is term("sum(x*x*k, k, 1, n)")
    assert replace(term("sum(sum(x*i*k, i, 1, k), k, 1, n)"), {X: K}) is term(
        "sum(sum(k*i*j, i, 1, j), j, 1, n)"
    )
    with pytest.raises(ValueError, match="no slot"):
        binder("Sum", slot(0) + X, ONE, N)


def test_congruence_tells_bodies_apart():
    assert left_open("congruence", "sum(x*k, k, 1, n) == sum(y*k, k, 1, n)", ["x == y"]) == set()
    assert left_open("congruence", "sum(x*k, k, 1, n) == sum(x + k, k, 1, n)") is None
    assert left_open("congruence", "sum(k, k, 1, n) == prod(k, k, 1, n)") is None


LAST = "sum(1/k, k, a, n) == sum(1/k, k, a, n - 1) + 1/n"


@pytest.mark.parametrize(
    ("name", "equation", "premises", "is_accepted"),
    [
        ("last", LAST, ["integer n", "a <= n"], True),
        ("last", LAST, ["a <= n"], False),
        ("last", LAST, ["integer n"], False),
        ("last", LAST.replace("sum", "prod"), ["integer n", "a <= n"], False),
        ("last", LAST.replace("sum", "integral"), ["integer n", "a <= n"], False),
        ("empty", "prod(k, k, a, n) == 1", ["n < a"], True),
        ("empty", "prod(k, k, a, n) == 0", ["n < a"], False),
        ("empty", "sum(k, k, a, n) == 0", ["n <= a"], False),
        ("empty", "integral(t, t, a, n) == 0", ["a == n"], True),
        ("empty", "integral(t, t, a, n) == 0", ["n < a"], False),
        ("empty", "sum(k, k, a, inf) == 0", ["0 < a"], False),
        ("whole-ends", "sum(k, k, a, x) == sum(k, k, ceil(a), floor(x))", [], True),
        ("whole-ends", "sum(k, k, a, x) == sum(k, k, floor(a), floor(x))", [], False),
        ("whole-ends", "integral(t, t, a, x) == integral(t, t, ceil(a), floor(x))", [], False),
    ],
)
def test_unfold(name, equation, premises, is_accepted):
    assert (left_open("unfold", equation, premises, name=name) is not None) == is_accepted


def test_induction():
    start, granted = (
        ["integer a", "integer b", "a <= b", "0 < x^a"],
        ["0 < x^n", "integer n", "a <= n", "n + 1 <= b"],
    )

    def induction(premises=start, assumed=granted, end="b", passes="0 < x^(n + 1)"):
        terms = ["n", "0", "x^n", "a", end]
        return left_open(
            "induction", f"0 < x^({end})", premises, [shown(passes, *assumed, "0 < x")], terms, "<"
        )

    assert induction() == {fact("0 < x")}
    assert all(induction([each for each in start if each != gone]) is None for gone in start)
    assert induction(assumed=[*granted, "a < n"]) is None
    assert induction(assumed=["0 < x^(n + 1)"]) is None
    assert induction(passes="0 < x^n") is None
    assert induction([each.replace("b", "n") for each in start], granted[:3], "n") is None


def test_an_empty_sum_needs_nothing_of_its_body():
    (needed,) = definedness([term("sum(1/x, k, 1, n)")])
    assert needed == always(K, within(term("sum(k, k, 1, n)"), K), fact("x != 0"))


def test_generalise_and_specialise():
    guards = ["integer k", "1 <= k", "k <= n"]
    everywhere = always(K, list(map(fact, guards)), fact("k != x"))
    assert left_open("generalise", everywhere, [], [shown("k != x", *guards, "x < 0")], [K]) == {
        fact("x < 0")
    }
    assert left_open("generalise", everywhere, [], [shown("k != x", *guards, "x < k")], [K]) is None
    assert left_open("generalise", everywhere, [], [shown("n != x")], [N]) is None
    at_three = [each.replace("k", "3") for each in guards]
    assert left_open("specialise", "3 != x", [everywhere, *at_three], terms=["3"]) == set()
    assert left_open("specialise", "3 != x", [everywhere, *at_three[:2]], terms=["3"]) is None
    assert left_open("specialise", "3 != x", [negation(everywhere), *at_three], terms=["3"]) is None


def test_absurd_takes_a_fact_with_its_negation():
    assert left_open("absurd", "1 < 0", ["integer x", "floor(x) < x"]) == set()
    assert left_open("absurd", "1 < 0", ["x <= y", "y <= x"]) is None


def test_continuous():
    def continuous(body, *subproofs):
        return left_open("continuous", holds("Continuous", f"integral({body}, x, a, b)"), [], subproofs, [X])

    between = ["min(a, b) <= x", "x <= max(a, b)"]
    assert continuous("abs(x) + sqrt(x)") == set()
    assert continuous("ln(x)", shown("0 < x", *between, "0 < a")) == {fact("0 < a")}
    assert continuous("x^r", shown("0 <= r", "0 <= r")) == {fact("0 <= r")}
    assert continuous("ln(x)", shown("0 < x", "a <= x")) is None  # b may be below a
    assert continuous("1/x", shown("x != 0", "min(a, b) < x")) is None
    assert continuous("r^x", shown("0 <= x", *between)) is None  # 0^x jumps at 0
    for body in (
        "1/x",
        "x^(-2)",
        "log2(x)",
        "floor(x)",
        "factorial(x)",
        "sum(k, k, 1, x)",
        "integral(x/t, t, 1, 2)",
    ):
        assert continuous(body) is None


def test_an_integral_has_a_derivative_only_in_its_ends():
    area = term("integral(1/t, t, x, x^2)")
    assert derivative(area, X) is term("1/x^2*(2*x^1) - 1/x")
    assert (Fact(ZERO, "<", of_kind("Continuous", area)), True) in regularity(area, X)
    for text in (
        "integral(x*t, t, 0, 1)",
        "sum(k, k, 1, x)",
        "sum(x^2*k, k, 1, 3)",
        "integral(1/t^2, t, x, inf)",
    ):
        for rule in (derivative, continuity):
            with pytest.raises(Rejected):
                rule(term(text), X)


def test_converges():
    series = term("sum(1/k^2, k, 1, inf)")

    def converges(h="-1/y", bound="0", assumed=("1 <= y", "y <= z"), late=("1 <= y",)):
        rise = replace(term(h), {Y: Z}) - term(h)
        moves = shown(Fact(node("abs", body_at(series, Z) - body_at(series, Y)), "<=", rise), *assumed)
        subproofs = [moves, shown(f"{h} <= {bound}", *late)]
        return left_open(
            "converges", Fact(ZERO, "<", of_kind("Converges", series)), [], subproofs, [Y, Z, h, "1", bound]
        )

    assert converges() == set()
    assert converges(bound="y") is None
    assert converges(h="-z/y") is None
    assert converges(assumed=["1 <= y", "z <= y + 1"]) is None
    assert converges(assumed=["integer y"]) is None
    assert converges(late=["y <= 5"]) is None


def test_approach():
    series, eps = term("sum(x^k, k, 1, inf)"), variable("eps")
    exists, positive = Fact(ZERO, "<", of_kind("Converges", series)), fact("0 < eps")

    def near(at=Y, within=eps):
        return Fact(node("abs", body_at(series, at) - series), "<", within)

    def approach(premises, *assumed, conclusion="x < 1"):
        return left_open("approach", conclusion, premises, [shown(conclusion, *assumed)], [Y])

    assert approach([exists, positive], near(), near(Y + 1), "integer y", "exp(x) < y") == set()
    assert approach([positive], near()) is None
    assert approach([exists], near()) is None
    assert approach([exists, "0 < 1/y"], near(within=1 / Y)) is None
    assert approach([exists, positive], near(-Y)) is None
    assert all(approach([], bound) is None for bound in ("y <= 5", "y < y", "y^2 <= y", "integer y/2"))
    assert approach([], "5 <= y", conclusion="5 <= y") is None
