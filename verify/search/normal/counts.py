"""Normal forms of factorials and binomials: numbers, or factorials of arguments without a constant part."""

from math import comb, factorial

from verify.kernel.facts import Fact, integer
from verify.language.expression import ZERO, Expr, integer_value, node
from verify.search.base.constant_signs import enclosed
from verify.search.base.polynomials import Factored, terms_of
from verify.search.base.theorems import Theorem, added, below, combine, follows, from_table, is_whole
from verify.search.context.context import Context
from verify.search.normal.side_conditions import Result, conditional

MAX_LITERAL, MAX_SHIFT = 300, 12


def _value(term: Expr, value: int) -> Theorem | None:
    """An integer that lies strictly between value - 1 and value + 1."""
    sides = []
    for room, fact in ((term - (value - 1), below(value, term)), (value + 1 - term, below(term, value))):
        if not (positive := enclosed(below(0, room, True))):
            return None
        sides.append(added(fact, from_table("integer-gap", [room], is_whole(room), positive)))
    return follows(Fact(term, "==", sides[0].fact.left), *sides)


def of_factorial(context: Context, term: Expr, argument: Factored) -> Result:
    (u,) = term.args
    if u is ZERO:
        return from_table("factorial-zero", [])
    if (n := integer_value(u)) is not None:
        return _value(term, factorial(n)) if 0 < n <= MAX_LITERAL else None
    shift = float(terms_of(u).get((), 0)) if argument.bottom.op == "number" and u.variables else 0
    if not 1 <= abs(shift) <= MAX_SHIFT:
        return None
    if shift > 0:
        return conditional(context, "factorial-step", [u], integer(u), below(1, u))
    above = u + 1
    step = conditional(context, "factorial-step", [above], integer(above), below(1, above))
    if step is None:
        return None
    same = Theorem(
        "congruence", Fact(step.fact.right.args[1], "==", term), [combine(Fact(above - 1, "==", u), ZERO)]
    )
    positive = combine(below(0, above, True), step.premises[1].gap + 1, step.premises[1])
    error = (-step.gap - above * same.gap) / above
    return combine(Fact(term, "==", node("factorial", above) / above), error, step, same, positive)


def of_binomial(context: Context, term: Expr, *_: Factored) -> Result:
    a, b = term.args
    n, k = integer_value(a), integer_value(b)
    if n is not None and k is not None and 0 <= k <= n <= MAX_LITERAL:
        return _value(term, comb(n, k))
    doubts = context.workspace.doubts
    rule = (
        conditional(context, "binomial-factorials", [a, b], integer(a), integer(b), below(0, b), below(b, a))
        or conditional(context, "binomial-below", [a, b], below(b, 0, True))
        or conditional(context, "binomial-above", [a, b], integer(b), below(a, b, True))
    )
    if rule:
        context.workspace.doubts = doubts
    return rule
