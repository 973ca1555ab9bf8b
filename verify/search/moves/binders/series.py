"""From facts on partial sums, products and integrals to facts on their limits."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.kernel.facts import FALSE, Fact, integer, negation
from verify.language.binders import body_at, of_kind
from verify.language.expression import ZERO, Expr, node
from verify.search.base.branches import branch_bounds
from verify.search.base.polynomials import total
from verify.search.base.theorems import Theorem, absurd, added, assume, below, by_cases, combine, discharged
from verify.search.context.context import Context
from verify.search.goals.binder_facts import free_of
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Proof
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove
from verify.search.moves.binders.asymptotics import becomes_small


class Share(NamedTuple):
    weight: Expr
    limit: Expr
    end: Expr  # y or y + 1


def converges(limit: Expr) -> Fact:
    return below(0, of_kind("Converges", limit), True)


def far_out(context: Context, y: Expr, start: Expr) -> Context:
    return assuming(context.general, integer(y), below(start, y))


def near(limit: Expr, index: Expr, eps: Expr, upper: bool) -> Theorem:
    """partial < limit + eps, or limit - eps < partial, from what the rule `approach` grants."""
    distance = node("abs", body_at(limit, index) - limit)
    value, bound = branch_bounds(distance)[not upper]
    return added(below(value, eps, True), bound, assume(below(distance, eps, True)))


def approached(y: Expr, theorem: Theorem, premises: Sequence[Theorem]) -> Theorem:
    return Theorem(
        "approach", theorem.fact, premises, subproofs=[theorem], terms=(y,), left_open=free_of(y, theorem)
    )


def in_the_limit(
    context: Context,
    shares: Sequence[Share],
    rest: Expr,
    y: Expr,
    start: Expr,
    partial: Theorem,
    tail: Expr = ZERO,
) -> Proof:
    """0 <= the weighted limits + rest, where `partial` shows as much at y, with the tail added."""
    outer = context.general
    value = total([*(share.weight * share.limit for share in shares), rest])
    fact, premises, signs = below(0, value), [], []
    for share in shares:
        premises.append((yield from establish(outer, converges(share.limit))))
        size = share.weight if outer.allows(share.weight) else -share.weight
        signs.append((yield from prove(outer, below(0, size))))
    denial, scale = assume(negation(fact)), total(sign.gap for sign in signs) + 2
    eps = denial.gap / scale
    positive = combine(below(0, eps, True), eps, denial, *signs)
    small = yield from becomes_small(far_out(outer, y, start), tail, y, positive)
    nearness = [
        near(share.limit, share.end, eps, sign.gap is share.weight)
        for share, sign in zip(shares, signs, strict=True)
    ]
    gains = [sign.gap * each.gap for sign, each in zip(signs, nearness, strict=True)]
    combination = total([partial.gap, *gains, small.gap, eps])
    contradiction = combine(FALSE, combination, partial, small, positive, *signs, *nearness)
    denied = absurd(fact, approached(y, contradiction, [*premises, positive]))
    return discharged(by_cases(fact, assume(fact), denied), context.theorems)
