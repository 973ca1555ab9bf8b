"""A concave function is least at an end of its range."""

from collections.abc import Iterator
from itertools import product

from verify.kernel.calculus import derivative
from verify.kernel.facts import Fact, negation
from verify.language.expression import ONE, Expr, replace
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    by_cases,
    discharged,
    follows,
    rewritten,
    weakened,
)
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import eliminating
from verify.search.goals.goal import Attempt, Goal, Proof
from verify.search.goals.reduction import prove
from verify.search.moves.mean_value import Stretch, ordered_ends
from verify.search.moves.quotients import Form, forms, multiplied_out


def between_zeros(goal: Goal) -> Iterator[Attempt]:
    """Where both sides touch at both ends, and an end moves, little else can work."""
    context = goal.context
    for x in goal.variables if context.ties and goal.functions() else ():
        samples = context.samples(goal.poly.variables)
        for low, high in product(*context.bounds(x)):
            ends = low.fact.left, high.fact.right
            if any(end.variables for end in ends) and all(
                samples.signs(replace(goal.poly, {x: end})) - {2} == {0} for end in ends
            ):
                yield from _attempts(goal, [x])
                return


def both_ends(goal: Goal) -> Iterator[Attempt]:
    return _attempts(goal, goal.variables)


def _attempts(goal: Goal, variables: list[Expr]) -> Iterator[Attempt]:
    context = goal.context
    samples = context.samples(goal.poly.variables)
    for x in variables:
        for form in forms(goal, x)[:3] if all(context.bounds(x)) else ():
            slope = derivative(form.function, x)
            if not (form.divisor is ONE or context.allows(form.divisor, True)) or samples.sign(slope):
                continue
            if 1 in samples.signs(derivative(slope, x)):
                continue
            outer = eliminating(context, x)
            for low, high in product(*context.bounds(x)):
                ends = [replace(form.function, {x: end}) for end in (low.fact.left, high.fact.right)]
                if all(
                    outer.allows(end, goal.strict) and outer.samples(end.variables).is_defined(end)
                    for end in ends
                ):
                    yield Attempt(form.cost - 0.8, _proof(goal, x, form, low, high))


def _proof(goal: Goal, x: Expr, form: Form, low: Theorem, high: Theorem) -> Proof:
    outer, function = eliminating(goal.context, x), form.function
    a, b, fact = low.fact.left, high.fact.right, below(0, form.function, goal.strict)
    at_a = yield from prove(outer, fact.replace({x: a}))
    at_b = yield from prove(outer, fact.replace({x: b}))
    s = goal.context.fresh_variable("sr", goal.poly)
    from_a = yield from _downhill(outer, function, x, s, a, b, True)
    from_b = yield from _downhill(outer, function, x, s, a, b, False)
    theorem = by_cases(
        below(0, derivative(function, x)), added(fact, at_a, from_a), added(fact, at_b, from_b)
    )
    for bound, end, at_end in ((low, a, at_a), (high, b, at_b)):
        inside = bound.fact._replace(relation="<")
        if bound.strict:
            theorem = discharged(theorem, [bound])
        else:
            there = follows(Fact(x, "==", end), bound, assume(negation(inside)))
            theorem = by_cases(inside, theorem, rewritten(fact, at_end, there))
    return (yield from multiplied_out(goal, form, theorem))


def _downhill(outer: Context, function: Expr, x: Expr, s: Expr, a: Expr, b: Expr, rising: bool) -> Proof:
    """With a < x < b: if the function rises at x it has risen since a, and if not it falls until b."""
    slope, inside = derivative(function, x), [below(a, x, True), below(x, b, True)]
    first, second = (s, x) if rising else (x, s)
    between = [assume(fact) for fact in (below(a, first, True), below(first, second), below(second, b, True))]
    bends = yield from ordered_ends(outer, slope, Stretch(x, first, second, inside, between), False, False)
    at_x = assume(below(0, slope) if rising else below(slope, 0, True))
    of_s = replace(function, {x: s})
    slope_at_s = derivative(of_s, s)
    sign = added(below(0, slope_at_s) if rising else below(slope_at_s, 0), bends, at_x)
    ends = (a, x) if rising else (x, b)
    order = assume(inside[0] if rising else inside[1])
    stretch = Stretch(s, *ends, [below(a, s), below(s, b)], [order, *map(assume, inside), weakened(order)])
    return (yield from ordered_ends(outer, of_s, stretch, rising, False, sign))
