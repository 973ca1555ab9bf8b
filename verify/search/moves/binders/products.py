"""Products: their signs, two of them factor by factor, and their relation to sums."""

from collections.abc import Iterator, Sequence

from verify.kernel.facts import Fact
from verify.language.binders import bind
from verify.language.expression import ONE, ZERO, Expr, node
from verify.search.base.theorems import below
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, is_borne_out
from verify.search.moves.binders.accumulation import with_hypothesis
from verify.search.moves.binders.ranges import Range, at, directions, exchanged, from_bound, simplified
from verify.search.signs.constant_bounds import ordered


def attempts(goal: Goal, span: Range, others: Sequence[Range]) -> Iterator[Attempt]:
    x, body, inside = span.x, span.body, span.inside(span.origin)
    if not inside.allows(body):
        return
    is_positive = inside.allows(body, True)
    if goal.poly is span.atom:
        yield Attempt(-1, _claimed(goal, span, below(0, span.up_to(x), goal.strict)))
        return
    excess = bind("Sum", simplified(inside, body - 1), x, span.low, x)
    for upper in directions(goal, span.atom):
        limits = [(0.0, ONE)] if inside.allows(1 - body if upper else body - 1) else []
        limits += [
            (-0.2, other.up_to(x))
            for other in others
            if other is not span
            and other.op == "Product"
            and (other.low, other.high) == (span.low, span.high)
            if inside.allows(
                ordered(other.term(x), body, upper).right - ordered(other.term(x), body, upper).left
            )
        ]
        if upper:
            limits.append((0.4, node("exp", excess)))
        else:
            limits += [(0.0, ZERO)] + [(0.4, 1 + excess)] * bool(inside.seeming_sign(body - 1))
        for cost, limit in limits:
            yield Attempt(cost, _bounded(goal, span, limit, upper))
    if is_positive:
        yield Attempt(0.6, _as_exponential(goal, span))


def _claimed(goal: Goal, span: Range, claim: Fact) -> Proof:
    return with_hypothesis(goal.context, claim, span.x, span.origin, span.atom.args[1])


def _bounded(goal: Goal, span: Range, limit: Expr, upper: bool) -> Proof:
    moved = at(goal.poly, span.atom, at(limit, span.x, span.atom.args[1]))
    if not is_borne_out(goal.context, below(0, moved, goal.strict)):
        raise Fail
    bound = yield from _claimed(goal, span, ordered(limit, span.up_to(span.x), upper))
    return (yield from from_bound(goal.context, goal.fact, span.atom, bound))


def _as_exponential(goal: Goal, span: Range) -> Proof:
    logarithms = bind("Sum", node("ln", span.body), span.x, span.low, span.x)
    equation = yield from _claimed(goal, span, Fact(span.up_to(span.x), "==", node("exp", logarithms)))
    return (yield from exchanged(goal, equation))
