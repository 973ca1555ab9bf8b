"""Conditions that are equations, and cannot be solved: the goal's denial leaves them no solution."""

from collections.abc import Iterator
from itertools import pairwise

from verify.kernel.facts import FALSE, Fact, negation
from verify.language.expression import Expr
from verify.search.base.numeric import constant_between
from verify.search.base.polynomials import atoms_of, coefficients
from verify.search.base.theorems import Theorem, added, below, by_cases
from verify.search.context.context import Context, variables_named
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, is_borne_out
from verify.search.goals.reduction import prove, prove_by_contradiction, prove_empty


def denied(goal: Goal) -> Iterator[Attempt]:
    if goal.context.equations and goal.poly.variables:
        yield Attempt(0, prove_by_contradiction(goal.context, goal.fact))


def unsolvable(goal: Goal) -> Iterator[Attempt]:
    """For the goal 0 < 0: the other facts keep one side of an equation above the other, piece by piece."""
    context = goal.context
    for rank, sides in enumerate(context.equations):
        others = context.dropping(*sides)
        for side in sides:
            if is_borne_out(others, negation(side.fact)):
                yield Attempt(0.2 * rank - 0.5, ruled_out(others, side))
        for cut in _cuts(others, sides[0].gap):
            yield Attempt(0.2 * rank + 0.4, _empty_by_cases(context, cut))
        for factor in _pivots(sides[0].gap) if len(context.equations) > 1 else ():
            yield Attempt(0.5, _empty_by_sign(context, factor))


def ruled_out(others: Context, theorem: Theorem) -> Proof:
    return added(FALSE, theorem, (yield from prove(others, negation(theorem.fact))))


def _cuts(others: Context, poly: Expr) -> Iterator[Fact]:
    """Across a gap in a variable's range, where the polynomial passes from one sign to the other."""
    samples = others.samples(poly.variables)
    for x in variables_named(poly.variables):
        seen = zip(samples.values(x), samples.values(poly), strict=True)
        rows = sorted((at.mid(), value > 0) for at, value in seen if value != 0)
        changes = [(low, high) for (low, was), (high, now) in pairwise(rows) if was != now]
        if 0 < len(changes) <= 6 and all(low < high for low, high in changes):
            low, high = changes[len(changes) // 2]
            yield below(x, constant_between((3 * low + high) / 4, (low + 3 * high) / 4))


def _pivots(poly: Expr) -> Iterator[Expr]:
    """Terms whose sign, once known, lets the equation be solved for a variable."""
    for x in atoms_of(poly):
        by_power = coefficients(poly, x) if x.op == "variable" else {}
        if len(by_power.keys() - {0}) == 1:
            power = max(by_power)
            if power > 1 or by_power[power].variables:
                yield x if power > 1 else by_power[power]


def _empty_by_cases(context: Context, condition: Fact) -> Proof:
    sides = [assuming(context, condition), assuming(context, negation(condition))]
    if any(side.general is context.general for side in sides):
        raise Fail
    if_so = yield from prove_empty(sides[0])
    return by_cases(condition, if_so, (yield from prove_empty(sides[1])))


def _empty_by_sign(context: Context, factor: Expr) -> Proof:
    positive = below(0, factor, True)
    is_open = not assuming(context, positive).contradiction
    return _empty_by_cases(context, positive if is_open else below(factor, 0, True))
