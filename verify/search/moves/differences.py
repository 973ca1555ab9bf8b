"""A second difference f(x - h) - 2*f(x) + f(x + h) has the sign of f''."""

from collections.abc import Iterator
from itertools import permutations

from verify.kernel.calculus import derivative
from verify.language.expression import ONE, Expr, replace
from verify.search.base.numeric import constant_value
from verify.search.base.polynomials import grouped, term_expr
from verify.search.base.theorems import added, assume, below, combine, weakened
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Goal, Proof, is_borne_out, needed
from verify.search.goals.reduction import prove
from verify.search.moves.mean_value import Stretch, ordered_ends
from verify.search.normal.normal_form import equated


def second(goal: Goal) -> Iterator[Attempt]:
    """For a step of 1, from a lower bound on."""
    context, parts = goal.context, grouped(goal.poly, lambda atom: atom.variables)
    terms = [term_expr(monomial) * weight for monomial, weight in parts.items() if monomial]
    if len(goal.variables) != 1 or len(terms) != 3 or (x := goal.variables[0]) not in context.lower:
        return
    samples = context.samples(goal.poly.variables)
    for first, last in permutations(terms, 2):
        if samples.vanishes(replace(first, {x: x + 2}) - last):
            start = context.lower[x].fact.left
            curve = replace(first, {x: x + 1})
            rest = goal.poly - (first - 2 * curve + last)
            bends = below(0, derivative(derivative(curve, x), x))
            beyond = assuming(context.workspace.empty, below(start - 1, x, True))
            if (
                not constant_value(parts.get((), ONE)) < 0
                and samples.allow(rest)
                and is_borne_out(beyond, bends)
            ):
                yield Attempt(0, _proof(goal, x, curve))
            return


def _proof(goal: Goal, x: Expr, curve: Expr) -> Proof:
    """The slope at s exceeds that at s - 1, so the step from s - 1 to s grows with s."""
    context, empty, strict = goal.context, goal.context.workspace.empty, goal.strict
    low, s = context.lower[x], context.fresh_variable("sr", goal.poly)
    start, slope = low.fact.left, derivative(curve, x)
    past = assume(below(start, s, True))
    edge = below(start - 1, x, True)
    premises = [combine(below(s - 1, s, True), ONE), added(edge.replace({x: s - 1}), past)]
    slopes = yield from ordered_ends(empty, slope, Stretch(x, s - 1, s, [edge], premises), True, strict)
    step = replace(curve, {x: s}) - replace(curve, {x: s - 1})
    wanted = below(0, derivative(step, s), strict)
    inside = assuming(empty, past.fact)
    same = needed(equated(inside, wanted.right, slopes.gap))
    sign = combine(wanted, slopes.gap - same.gap, slopes, same)
    premises = [combine(below(x, x + 1, True), ONE), low, weakened(low)]
    stretch = Stretch(s, x, x + 1, [low.fact._replace(right=s)], premises)
    growth = yield from ordered_ends(empty, step, stretch, True, strict, sign)
    rest = yield from prove(context, below(growth.gap, goal.poly))
    return added(goal.fact, growth, rest)
