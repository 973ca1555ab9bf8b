"""A function that falls towards an end which it never reaches is above its limit there."""

from collections.abc import Iterator, Sequence

from verify.language.expression import ZERO, Expr, node, number, replace, subterms
from verify.search.base.functions import BOUNDED_BY_LIMIT
from verify.search.base.polynomials import product
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    chained,
    combine,
    discharged,
    in_reading_order,
    instance,
)
from verify.search.context.context import Context, variables_named
from verify.search.goals.derived_contexts import assuming, eliminating
from verify.search.goals.goal import Attempt, Fail, Goal, Proof
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves.mean_value import Stretch, ordered_ends
from verify.search.moves.quotients import Form, multiplied_out
from verify.search.signs.constant_bounds import limit_of

START = number(10)


def attempts(goal: Goal, x: Expr, form: Form, ends: Sequence[Theorem], rising: bool) -> Iterator[Attempt]:
    """`ends` are the open ends, if any, at which the form is undefined."""
    cost = 0.2 if any(term.op in BOUNDED_BY_LIMIT for term in goal.functions()) else 1.8
    open_ends: Sequence[Theorem | None] = ends or [None]
    for end in open_ends:
        if end is None or end.strict:
            yield Attempt(cost, _proof(goal, x, form, end, rising))
        else:
            yield Attempt(cost, prove_by_cases(goal.context, goal.fact, end.fact._replace(relation="<")))


def _approach(far: Expr, end: Theorem | None, rising: bool) -> Expr:
    if end is None:
        return -far if rising else far
    return limit_of(end, False) + 1 / far if rising else limit_of(end, True) - 1 / far


def _choice(
    outer: Context, y: Expr, function: Expr, x: Expr, end: Theorem | None, rising: bool
) -> tuple[Expr, Expr]:
    """How fast to approach the end, and the c for which the function is then above -c/y."""
    context = assuming(outer, below(START, y))
    others = [1 + node("abs", other) for other in variables_named(function.variables - {x.value})]
    for c in (number(100), product([number(100), *others])):
        for far in (y, y**2, node("exp", y)):
            rest = replace(function, {x: _approach(far, end, rising)}) + c / y
            if context.allows(rest) and context.samples(rest.variables).is_defined(rest):
                return far, c
    raise Fail


def _proof(goal: Goal, x: Expr, form: Form, end: Theorem | None, rising: bool) -> Proof:
    if not goal.strict:
        theorem = yield from _above_limit(goal.context, x, form.function, end, rising)
        return (yield from multiplied_out(goal, form, theorem))
    # Strictly above its value a little nearer the end, which is itself not negative.
    outer, beyond = eliminating(goal.context, x), goal.context.bounds(x)[rising]
    nearer = (x + limit_of(end, not rising)) / 2 if end else x - 1 if rising else x + 1
    at_nearer = yield from _at(goal.context, x, nearer, form.function, end, rising)
    premises = [
        (yield from prove(goal.context, below(*((nearer, x) if rising else (x, nearer)), True))),
        *beyond,
    ]
    if end:
        premises.append((yield from prove(goal.context, end.fact.replace({x: nearer}))))
    closed = [bound.fact for bound in (*beyond, *filter(None, [end]))]
    stretch = Stretch(x, *((nearer, x) if rising else (x, nearer)), closed, premises)
    order = yield from ordered_ends(outer, form.function, stretch, rising, True)
    return (yield from multiplied_out(goal, form, added(below(0, form.function, True), at_nearer, order)))


def _at(context: Context, x: Expr, point: Expr, function: Expr, end: Theorem | None, rising: bool) -> Proof:
    """A shifted argument makes erfc no simpler, so there the bound is proved for x and then moved."""
    if context.ties or not any(term.op in BOUNDED_BY_LIMIT for term in subterms([function])):
        return (yield from prove(context, below(0, replace(function, {x: point}))))
    general, premises = (yield from _above_limit(context, x, function, end, rising)), []
    for fact in in_reading_order(general.assumptions):
        if x.value in fact.variables:
            premises.append((yield from establish(context, fact.replace({x: point}))))
    return instance(general, {x: point}, premises)


def _above_limit(context: Context, x: Expr, function: Expr, end: Theorem | None, rising: bool) -> Proof:
    outer, beyond = eliminating(context, x), context.bounds(x)[rising]
    y = context.fresh_variable("yw", function)
    far, c = _choice(outer, y, function, x, end, rising)
    point, large = _approach(far, end, rising), assuming(context.workspace.empty, below(START, y))
    grows = yield from prove(large, below(y, far))
    premises = list(beyond)
    if end:
        distance = end.gap
        passed = chained(assume(below(1 / distance, y)), grows)
        positive = yield from prove(large, below(0, far, True))
        fact = below(point, x) if rising else below(x, point)
        premises.append(combine(fact, passed.gap * distance / far, passed, positive, end))
        premises.append(combine(end.fact.replace({x: point}), 1 / far, positive))
    else:
        passed = chained(assume(below(-x if rising else x, y)), grows)
        premises.append(added(below(point, x) if rising else below(x, point), passed))
    closed = [bound.fact for bound in (*beyond, *filter(None, [end]))]
    stretch = Stretch(x, *((point, x) if rising else (x, point)), closed, premises)
    order = yield from ordered_ends(outer, function, stretch, rising, False)
    rest = yield from prove(
        assuming(outer.general, below(START, y)), below(0, replace(function, {x: point}) + c / y)
    )
    eventually = added(below(0, function + c / y), order, discharged(rest, outer.theorems))
    kept = [fact for fact in eventually.assumptions if y.value not in fact.variables]
    return Theorem("limit", below(ZERO, function), subproofs=[eventually], terms=(y, c), left_open=kept)
