"""Induction from an end of an integer's range. The step takes away the multiple of the hypothesis that
cancels one of the goal's terms, as the ratio test does."""

from collections.abc import Iterator
from typing import NamedTuple

from verify.kernel.facts import Fact, integer
from verify.language.expression import ONE, ZERO, Expr, replace
from verify.search.base.polynomials import grouped, term_expr
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    combine,
    discharged,
    identity,
    instance,
    is_whole,
    rewritten,
)
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming, eliminating, is_solved
from verify.search.goals.goal import Attempt, Goal, Proof, is_borne_out, needed
from verify.search.goals.induction import granted, induction
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.normal.integrality import is_integer
from verify.search.signs.constant_bounds import limit_of, ordered

MAX_GROUPS, FIRST_FEW = 4, 4


class Walk(NamedTuple):
    n: Expr
    start: Theorem  # the bound on n at which it starts
    beyond: list[Theorem]  # the bounds on the other side
    is_down: bool

    @property
    def first(self) -> Expr:
        return limit_of(self.start, self.is_down)

    def moved(self, origin: Expr, distance: Expr | int) -> Expr:
        return origin - distance if self.is_down else origin + distance

    def conditions(self, skipped: int = 0) -> list[Fact]:
        """What the step knows of n."""
        first = self.moved(self.first, skipped) if skipped else self.first
        ahead = [bound.fact.replace({self.n: self.moved(self.n, 1)}) for bound in self.beyond]
        return [integer(self.n), ordered(first, self.n, self.is_down), *ahead]


def inductions(goal: Goal, factorials: list[Expr]) -> Iterator[Attempt]:
    context = goal.context
    for n in goal.variables:
        if (
            n in context.integers
            and any(n.value in each.variables for each in factorials)
            and is_solved(context, n)
        ):
            for is_down in (False, True):
                for start in context.bounds(n)[is_down]:
                    yield from _attempts(goal, Walk(n, start, context.bounds(n)[not is_down], is_down))


def _attempts(goal: Goal, walk: Walk) -> Iterator[Attempt]:
    outer = eliminating(goal.context, walk.n).general
    if walk.start.strict or not is_integer(outer, walk.first):
        return
    if not is_borne_out(outer, goal.fact.replace({walk.n: walk.first})):
        return
    for skipped in (0, FIRST_FEW):
        inside = assuming(outer, *walk.conditions(skipped))
        for weight in _weights(goal, walk):
            if is_borne_out(inside, below(0, weight, goal.strict)) and is_borne_out(
                inside, below(0, _rest(goal, walk, weight))
            ):
                cost = 0.3 * walk.is_down + 0.2 * bool(walk.first.variables)
                past_start = walk.start.fact._replace(relation="<")
                yield (
                    Attempt(cost + 0.7, prove_by_cases(goal.context, goal.fact, past_start))
                    if skipped
                    else Attempt(cost, _proof(goal, walk, outer, weight))
                )
                return


def _weights(goal: Goal, walk: Walk) -> Iterator[Expr]:
    groups = grouped(
        goal.poly, lambda atom: atom.op in ("factorial", "exp") and walk.n.value in atom.variables
    )
    parts = (
        [term_expr(outer) * inner for outer, inner in groups.items()] if 1 < len(groups) <= MAX_GROUPS else []
    )
    for part in (*parts, *(term_expr(outer) for outer in groups if outer and parts)):
        yield replace(part, {walk.n: walk.moved(walk.n, 1)}) / part
    yield ONE


def _rest(goal: Goal, walk: Walk, weight: Expr) -> Expr:
    return replace(goal.poly, {walk.n: walk.moved(walk.n, 1)}) - weight * goal.poly


def _proof(goal: Goal, walk: Walk, outer: Context, weight: Expr) -> Proof:
    n, first, inside = walk.n, walk.first, assuming(outer, *walk.conditions())
    rest = yield from prove(inside, below(0, _rest(goal, walk, weight)))
    sign = yield from prove(inside, below(0, weight, goal.strict))
    at_first = yield from prove(outer, goal.fact.replace({n: first}))
    following = goal.fact.replace({n: walk.moved(n, 1)})
    step = combine(following, rest.gap + weight * goal.poly, rest, sign, assume(goal.fact))
    # The kernel's index m counts the steps from the start.
    m, distance = goal.context.fresh_variable("mj", goal.poly), walk.start.gap
    here, whole_first = walk.moved(first, m), needed(is_integer(outer, first))
    whole, after_start, before_end = map(assume, granted(m, ZERO, distance))
    _, begun, *ahead = (fact.replace({n: here}) for fact in walk.conditions())
    met = [is_whole(here, whole, whole_first), added(begun, after_start)]
    met += [added(fact, before_end, bound) for fact, bound in zip(ahead, walk.beyond, strict=True)]
    claim = goal.fact.replace({n: here})

    def restated(theorem: Theorem, old: Expr, new: Expr) -> Theorem:
        return rewritten(goal.fact.replace({n: new}), theorem, identity(old, new))

    passes = restated(instance(step, {n: here}, met), walk.moved(here, 1), walk.moved(first, m + 1))
    base = restated(at_first, first, walk.moved(first, ZERO))
    span = [
        is_whole(ZERO),
        is_whole(distance, whole_first, goal.context.integers[n]),
        added(below(0, distance), walk.start),
    ]
    theorem = restated(induction(claim, m, base, passes, span), walk.moved(first, distance), n)
    return discharged(theorem, eliminating(goal.context, n).theorems)
