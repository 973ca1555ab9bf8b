"""Moves a variable downhill to an end of its range, after a split if the slope changes sign."""

from collections.abc import Iterator
from itertools import combinations

from verify.kernel.calculus import derivative
from verify.language.expression import ONE, Expr, replace
from verify.search.base.theorems import Theorem, added, below, weakened
from verify.search.goals.derived_contexts import eliminating, is_solved
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, is_plausible
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves import limits, turning_points
from verify.search.moves.mean_value import Stretch, interior, ordered_ends
from verify.search.moves.quotients import Form, forms, multiplied_out
from verify.search.signs import direct
from verify.search.signs.constant_bounds import limit_of


def towards_an_end(goal: Goal) -> Iterator[Attempt]:
    for x in goal.variables:
        penalty = 0 if is_solved(goal.context, x) else 1
        for form in forms(goal, x):
            for cost, proof in _attempts(goal, x, form):
                yield Attempt(cost + form.cost + penalty, proof)


def evidently(goal: Goal) -> Iterator[Attempt]:
    """One of several variables goes, where its slope is free of it or has an evident sign."""
    context = goal.context
    samples = context.samples(goal.poly.variables)
    for x in goal.variables if len(goal.variables) > 1 else ():
        slope = derivative(goal.poly, x)
        direction = samples.sign(slope)
        if direction and is_solved(context, x):
            for end in context.bounds(x)[direction < 0]:
                at_end = replace(goal.poly, {x: limit_of(end, direction < 0)})
                if not (samples.is_defined(at_end) and samples.allow(at_end, goal.strict and not end.strict)):
                    continue
                if x.value not in slope.variables or direct.evident(context, below(0, direction * slope)):
                    yield Attempt(0, from_an_end(goal, x, end, direction > 0))
                    return


def from_an_end(goal: Goal, x: Expr, end: Theorem, rising: bool) -> Proof:
    return _proof(goal, x, Form(0, ONE, goal.poly), end, rising)


def _attempts(goal: Goal, x: Expr, form: Form) -> Iterator[Attempt]:
    context, slope = goal.context, derivative(form.function, x)
    if form.divisor is not ONE and not context.allows(form.divisor, True):
        cost = 0.6 if context.allows(form.divisor) else 1.0
        yield Attempt(cost, prove_by_cases(context, goal.fact, below(0, form.divisor, True)))
        return
    samples = context.samples(goal.poly.variables)
    direction = samples.sign(slope)
    if not direction and samples.vanishes(slope):
        for rising in (True, False):
            yield from _downhill(goal, x, form, rising)
    elif not direction:
        yield from turning_points.splits(goal, x, slope)
    else:
        yield from _downhill(goal, x, form, direction > 0)


def _downhill(goal: Goal, x: Expr, form: Form, rising: bool) -> Iterator[Attempt]:
    context = goal.context
    ends = context.bounds(x)[not rising]
    outer, regular = eliminating(context, x), []
    for end in ends:
        at_end = replace(form.function, {x: limit_of(end, not rising)})
        if outer.samples(at_end.variables).is_defined(at_end):
            regular.append(end)
            if outer.allows(at_end, goal.strict and not end.strict):
                yield Attempt(0, _proof(goal, x, form, end, rising))
    if len(regular) < len(ends) or not ends:
        yield from limits.attempts(goal, x, form, [end for end in ends if end not in regular], rising)
    for first, second in combinations([limit_of(end, not rising) for end in ends], 2):
        if outer.changes_sign(first - second):
            yield Attempt(0.6, prove_by_cases(context, goal.fact, below(first, second)))


def _proof(goal: Goal, x: Expr, form: Form, end: Theorem, rising: bool) -> Proof:
    outer, limit = eliminating(goal.context, x), limit_of(end, not rising)
    beyond = goal.context.bounds(x)[rising]
    closed = [end.fact._replace(relation="<="), *(bound.fact for bound in beyond)]
    stretch = Stretch(x, *((limit, x) if rising else (x, limit)), closed, [weakened(end), end, *beyond])
    at_end, slope = replace(form.function, {x: limit}), derivative(form.function, x)
    end_is_strict = goal.strict and is_plausible(outer, below(0, at_end, True))
    slope_is_strict = goal.strict and not end_is_strict
    if slope_is_strict and not end.strict:
        raise Fail
    if not interior(outer, closed).allows(slope if rising else -slope, slope_is_strict):
        raise Fail
    least = yield from prove(outer, below(0, at_end, end_is_strict))
    order = yield from ordered_ends(outer, form.function, stretch, rising, slope_is_strict)
    return (yield from multiplied_out(goal, form, added(below(0, form.function, goal.strict), least, order)))
