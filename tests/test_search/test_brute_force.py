"""Random claims with sums, products, counts, sines and alternatives, held against plain arithmetic.

The reference is written here in floats and loops, so it shares neither the reader nor any arithmetic.
"""

import math
from itertools import product
from typing import Any, NamedTuple

from hypothesis import given, settings
from hypothesis import strategies as st

from verify.gate.decide import decide
from verify.reading.plain.parser import parse_statement

POINTS = [{"n": n, "x": x} for n, x in product(range(7), (-1, -0.5, 0, 0.5, 1, 1.5, 2))]
GIVEN = ["0 <= n <= 6", "-1 <= x <= 2"]


class Term(NamedTuple):
    text: str
    value: Any  # of a point; it raises where the term is undefined


def whole(value):
    if value != round(value):
        raise ValueError
    return round(value)


UNARY = {
    "sin": math.sin,
    "atan": math.atan,
    "tanh": math.tanh,
    "floor": math.floor,
    "factorial": lambda a: math.factorial(whole(a)),
}
BINARY = {
    "({} + {})": lambda a, b: a + b,
    "({} - {})": lambda a, b: a - b,
    "({}*{})": lambda a, b: a * b,
    "({}/{})": lambda a, b: a / b,
    "binomial({}, {})": lambda a, b: math.comb(whole(a), max(whole(b), 0)) * (b >= 0),
}


def leaves(names):
    named = [Term(name, lambda point, name=name: point[name]) for name in names]
    return st.sampled_from(named * 2 + [Term(f"({c})", lambda _, c=c: c) for c in (-1, 0, 0.5, 1, 2, 3)])


def applied(name, a):
    return Term(f"{name}({a.text})", lambda point: UNARY[name](a.value(point)))


def joined(form, a, b):
    return Term(form.format(a.text, b.text), lambda point: BINARY[form](a.value(point), b.value(point)))


def ranged(op, index, body, low, high):
    def value(point):
        indices = range(math.ceil(low.value(point)), math.floor(high.value(point)) + 1)
        return (sum if op == "sum" else math.prod)(body.value(point | {index: k}) for k in indices)

    return Term(f"{op}({body.text}, {index}, {low.text}, {high.text})", value)


def plain(names):
    """Functions take only leaves, so that rounding never moves an argument across a jump."""
    pairs = st.builds(joined, st.sampled_from(list(BINARY)), leaves(names), leaves(names))
    simple = st.one_of(leaves(names), pairs, st.builds(applied, st.sampled_from(list(UNARY)), leaves(names)))
    return st.one_of(simple, st.builds(joined, st.sampled_from(list(BINARY)[:3]), simple, simple))


def ranges(names, depth):
    """The index may hide a variable; the ends may be reversed, or no integers."""

    def over(index):
        inner = [*names, index, index]
        body = plain(inner) if depth == 1 else st.one_of(plain(inner), ranges(inner, 1))
        return st.builds(
            ranged,
            st.sampled_from(["sum", "sum", "prod"]),
            st.just(index),
            body,
            leaves(names),
            leaves(names),
        )

    return st.sampled_from(["k", "j", "x"]).flatmap(over)


def holds(left, right, point):
    """None where floats cannot tell."""
    try:
        a, b = left.value(point), right.value(point)
    except (ValueError, ZeroDivisionError):
        return False
    except OverflowError:
        return None
    return None if abs(a - b) <= 1e-9 * (1 + abs(a)) else a < b


SIDES = st.tuples(ranges(["n", "x"], 2), plain(["n", "x"])).flatmap(st.permutations)


@settings(max_examples=60)
@given(st.lists(SIDES, min_size=1, max_size=2))
def test_no_verdict_contradicts_brute_force(alternatives):
    show = " or ".join(f"{left.text} <= {right.text}" for left, right in alternatives)
    decision = decide(parse_statement(show, GIVEN, ["n"]), 0.4)
    assert decision.verdict != "vacuous"
    assert not any("kernel rejected" in line for line in decision.stuck)
    if decision.verdict == "proved":
        assert not any(all(holds(*pair, point) is False for pair in alternatives) for point in POINTS)
    if decision.verdict == "refuted" and all(
        value.op == "number" for _, value in decision.certificate.witness
    ):
        point = {name: value.value for name, value in decision.certificate.witness}
        assert not any(holds(*pair, point) for pair in alternatives)
