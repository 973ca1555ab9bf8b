"""Goes through a finite range of integers, a block at a time where intervals allow it."""

from collections.abc import Iterator
from math import prod

from flint import arb, ctx

from verify.kernel.enclosure import enclosure
from verify.kernel.facts import Fact, negation
from verify.kernel.intervals import Interval
from verify.language.expression import Expr, number
from verify.search.base.numeric import evaluation_order
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    by_cases,
    follows,
    from_table,
    is_whole,
    rewritten,
)
from verify.search.goals.goal import Attempt, Fail, Goal, Proof
from verify.search.goals.obligations import establish

MAX_POINTS, MAX_PIECES = 10**7, 6000
PRECISION = 96
Ranges = dict[Expr, tuple[Theorem, Theorem]]


def _ends(bounds: tuple[Theorem, Theorem]) -> tuple[int, int]:
    return int(bounds[0].fact.left.value), int(bounds[1].fact.right.value)


def integers(goal: Goal) -> Iterator[Attempt]:
    context = goal.context
    if not goal.variables or not (
        context.is_bounded(goal.poly.variables) and all(n in context.integers for n in goal.variables)
    ):
        return
    ranges = {n: (context.lower[n], context.upper[n]) for n in goal.variables}
    limits = [limit for low, high in ranges.values() for limit in (low.fact.left, high.fact.right)]
    if all(limit.op == "number" and limit.value.denominator == 1 for limit in limits):
        points = prod(high - low + 1 for low, high in map(_ends, ranges.values()))
        loose = context.keeping(lambda theorem: theorem not in context.ties)
        if points <= MAX_POINTS and loose.allows(goal.poly, goal.strict):
            yield Attempt(0 if points < 50 else 1.5 if points < 3000 else 3, _Enumeration(goal).proof(ranges))


class _Enumeration:
    def __init__(self, goal: Goal) -> None:
        self.goal, self.pieces = goal, 0

    def proof(self, ranges: Ranges) -> Proof:
        goal, ends = self.goal, {n: _ends(bounds) for n, bounds in ranges.items()}
        goal.context.workspace.check_time()
        self.pieces += 1
        box = {n: Interval(arb(low), arb(high)) for n, (low, high) in ends.items()}
        with ctx.workprec(PRECISION):
            is_positive = enclosure(evaluation_order(goal.poly), box).low > 0
        if is_positive:
            premises = [bound for bounds in ranges.values() for bound in bounds]
            return Theorem("enclose", goal.fact, premises, numbers=(PRECISION, 0, 0))
        if self.pieces > MAX_PIECES:
            raise Fail
        n = max(ends, key=lambda n: ends[n][1] - ends[n][0])
        if ends[n][0] == ends[n][1]:
            values = {n: number(low) for n, (low, _) in ends.items()}
            closed = yield from establish(goal.context.workspace.empty, goal.fact.replace(values))
            return rewritten(
                goal.fact, closed, *(follows(Fact(n, "==", values[n]), *ranges[n]) for n in ranges)
            )
        middle = sum(ends[n]) // 2
        condition = below(n, middle)
        positive = added(below(0, n - middle, True), assume(negation(condition)))
        step = from_table(
            "integer-gap", [n - middle], is_whole(n - middle, goal.context.integers[n]), positive
        )
        if_so = yield from self.proof({**ranges, n: (ranges[n][0], assume(condition))})
        if_not = yield from self.proof({**ranges, n: (added(below(middle + 1, n), step), ranges[n][1])})
        return by_cases(condition, if_so, if_not)
