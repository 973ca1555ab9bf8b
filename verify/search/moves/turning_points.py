"""Where to split a range in which a slope changes sign."""

from collections.abc import Iterator

from flint import arb

from verify.language.expression import Expr, replace
from verify.search.base.numeric import constant_between, constant_value
from verify.search.base.theorems import below
from verify.search.goals.goal import Attempt, Goal
from verify.search.goals.reduction import prove_by_cases
from verify.search.normal.solving import roots
from verify.search.signs.constant_bounds import limit_of


def splits(goal: Goal, x: Expr, slope: Expr) -> Iterator[Attempt]:
    context = goal.context
    samples = context.samples(goal.poly.variables)
    is_alone = len(goal.variables) == 1
    hard = [upper for upper in (False, True) if is_hard_end(goal, x, upper)]
    for root in roots(context, slope, x):
        if context.changes_sign(x - root):
            cost = 0.3 if samples.is_defined(root) else 1.5
            yield Attempt(cost + 0.02 * root.size, prove_by_cases(context, goal.fact, below(x, root)))
    rows = [
        (at.mid(), (value > 0) - (value < 0))
        for at, value in zip(samples.values(x), samples.values(slope), strict=True)
    ]
    rows = sorted((row for row in rows if row[1]), key=lambda row: row[0])
    for upper in hard:
        if cut := _edge_of_zone(rows[::-1] if upper else rows, 1 if is_alone else 6):
            condition = below(cut, x) if upper else below(x, cut)
            yield Attempt(0.5 if is_alone else 1.6, prove_by_cases(context, goal.fact, condition))


def is_hard_end(goal: Goal, x: Expr, upper: bool) -> bool:
    """Whether intervals cannot reach this end: it is infinite, or the goal is tight or undefined there."""
    bound = (goal.context.upper if upper else goal.context.lower).get(x)
    if bound is None:
        return True
    at_end = replace(goal.poly, {x: limit_of(bound, upper)})
    if not at_end.variables:
        return not constant_value(at_end) > 0
    return goal.context.without(x).samples(at_end.variables).signs(at_end) != {1}


def _edge_of_zone(rows: list[tuple[arb, int]], least_rows: int) -> Expr | None:
    """A place up to which the sign stays as it is in the first row."""
    change = next((index for index, (_, sign) in enumerate(rows) if sign != rows[0][1]), None)
    if change is None:
        return None
    zone = [at for at, _ in rows[:change] if at != rows[change][0]]
    inner = next((at for at in zone[::-1] if at != zone[-1]), None)
    return constant_between(inner, zone[-1]) if inner is not None and len(zone) > least_rows else None
