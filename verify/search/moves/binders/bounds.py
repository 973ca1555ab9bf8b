"""Bounds a sum or an integral: a head is kept as it is, and a potential takes care of the rest."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial

from verify.kernel.calculus import derivative
from verify.kernel.facts import Fact, negation
from verify.language.expression import ONE, ZERO, Expr, node, subterms
from verify.search.base.theorems import added, below, by_cases, discharged
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import DEAD_ENDS, Attempt, Fail, Goal, Proof, is_borne_out, is_plausible
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves.binders import potentials
from verify.search.moves.binders.accumulation import Growth, over_integers, over_reals
from verify.search.moves.binders.asymptotics import limit_at_infinity
from verify.search.moves.binders.majorants import MAX_MAJORANTS, balances, in_its_argument, majorants
from verify.search.moves.binders.potentials import Family, Potential
from verify.search.moves.binders.ranges import Range, at, binders_in, directions, from_bound, tidy
from verify.search.moves.binders.series import Share, far_out, in_the_limit
from verify.search.moves.mean_value import interior
from verify.search.signs.constant_bounds import ordered

FEW, MANY = (1, 2, 4), (7, 15, 40, 150, 1000)
FAMILIES: Sequence[tuple[Family, float]] = (
    (potentials.constant, 0.0),
    (potentials.exact, 0.1),
    (potentials.monotone, 0.2),
    (potentials.alternating, 0.3),
    (potentials.geometric, 0.4),
    (potentials.convex, 0.6),
    (potentials.corrected, 1.0),
    (potentials.linear, 1.6),
)


def signed(term: Expr, upper: bool) -> Expr:
    return term if upper else -term


def gain_of(span: Range, function: Expr) -> Expr:
    return function - at(function, span.x, span.x - 1) if span.is_discrete else derivative(function, span.x)


def _step(span: Range, potential: Potential, upper: bool, context: Context, fact: Fact) -> Proof:
    """The fact for one index: by way of the potential's own body, and along its path if it has one."""
    x, strict = span.x, fact.relation == "<"
    if potential.body is span.body and not potential.path:
        return (yield from establish(context, fact))
    index = x + 1 if span.is_discrete else x
    body = at(potential.body, x, index)
    first = ordered(body, span.term(index), upper)
    if strict and is_plausible(context, first._replace(relation="<")):
        first, strict = first._replace(relation="<"), False
    theorems = [(yield from in_its_argument(context, first, x))]
    if potential.path:
        t = context.fresh_variable("tsu", fact.right, x)
        along = Growth(t, (), signed(potential.path(index, t), upper))
        theorems.append((yield from over_reals(context, along, ZERO, ONE, "<" if strict else "<=")))
    else:
        theorems.append((yield from prove(context, below(0, fact.right - theorems[0].gap, strict))))
    rest = yield from prove(context, below(sum((each.gap for each in theorems), ZERO), fact.right))
    return added(fact, rest, *theorems)


def accumulated(
    context: Context,
    span: Range,
    potential: Potential,
    upper: bool,
    ends: tuple[Expr, Expr],
    strict: bool = False,
) -> Proof:
    """The binder up to the last end, against the same up to the first one plus the potential's gain."""
    x, (first, last), relation = span.x, ends, "<" if strict else "<="
    growth = Growth(x, [(signed(-ONE, upper), span.up_to(x))], signed(potential.function, upper))
    step = partial(_step, span, potential, upper)
    if span.is_discrete:
        theorem = yield from over_integers(context, growth, first, last, relation, step)
    else:
        inside = interior(context, [below(first, x), below(x, last)])
        sign = yield from step(inside.general, below(0, derivative(growth.at(x), x), strict))
        theorem = yield from over_reals(
            context, growth, first, last, relation, discharged(sign, inside.theorems)
        )
    gain = at(potential.function, x, last) - at(potential.function, x, first)
    return added(ordered(span.up_to(first) + gain, span.up_to(last), upper, strict), theorem)


def final_value(span: Range, function: Expr, head: Expr) -> Expr | None:
    if span.high:
        return at(function, span.x, span.high)
    memo, key = span.context.memo, ("final", span.atom, function, span.x)
    if key not in memo:
        memo[key] = None
        with suppress(*DEAD_ENDS):
            far = assuming(span.inside(head), below(3, span.x))
            memo[key] = limit_at_infinity(far, function, span.x)
    return memo[key]


def bound(
    context: Context, span: Range, potential: Potential, upper: bool, head: Expr, strict: bool = False
) -> Proof:
    if span.high:
        return (yield from accumulated(context, span, potential, upper, (head, span.high), strict))
    x, function = span.x, potential.function
    final = final_value(span, function, head)
    if final is None:
        raise Fail
    y = context.fresh_variable("ywz", span.atom, function, x, head)
    far = far_out(context, y, head)
    partial_bound = yield from accumulated(far, span, potential, upper, (head, y))
    value = span.up_to(head) + (final - at(function, x, head))
    shares, tail = [Share(signed(-ONE, upper), span.atom, y)], signed(at(function, x, y) - final, upper)
    theorem = yield from in_the_limit(context, shares, signed(value, upper), y, head, partial_bound, tail)
    return added(ordered(value, span.atom, upper), theorem)


def _related_heads(goal: Goal, span: Range) -> list[Expr]:
    """The ends of the goal's other sums, if they lie in this range."""
    found = [
        atom.args[1] for atom in binders_in(goal.poly) if atom.op == span.op and atom.args[1] is not span.high
    ]
    found += [tidy(end + 1) for end in found if goal.strict and span.is_infinite]
    return [
        end
        for end in found
        if is_borne_out(goal.context, below(span.origin, end))
        if not span.high or is_borne_out(goal.context, below(end, span.high))
    ]


def _heads(span: Range, counts: Sequence[int]) -> list[Expr]:
    if span.origin.variables:
        counts = [count for count in counts if count <= 2 and span.is_discrete]
    elif span.body.variables - span.x.variables or not span.is_discrete:
        counts = [count for count in counts if count <= (7 if span.is_discrete else 40)]
    return [tidy(span.origin + count) for count in counts]


def _middles(span: Range) -> list[Expr]:
    """The end of the first half of the range."""
    places = [(span.origin + span.high) / 2] if span.high and span.high.op != "floor" else []
    return [node("floor", place) if span.is_discrete else place for place in places]


def _has_gaussian_tail(span: Range) -> bool:
    """Its closed form only restates the problem, with erfc."""
    area = span.is_infinite and span.low.variables and potentials.primitive(span, span.body, False)
    return bool(area and any(term.op == "erfc" for term in subterms([area])))


def attempts(goal: Goal, span: Range) -> Iterator[Attempt]:
    near = [*_related_heads(goal, span), span.origin, *_heads(span, FEW)]
    far = _heads(span, MANY)
    for upper in directions(goal, span.atom):
        for family, cost in FAMILIES:
            cost -= 1.2 * (family is potentials.geometric and _has_gaussian_tail(span))
            yield Attempt(cost, _by_family(goal, span, upper, [family], near))
            if (far and family not in (potentials.linear, potentials.constant)) or (far and span.is_infinite):
                yield Attempt(cost + 1.0, _by_family(goal, span, upper, [family], far))
        plain, fine = [potentials.exact, potentials.monotone], [potentials.convex, potentials.corrected]
        for rank in range(MAX_MAJORANTS):
            yield Attempt(0.7 + 0.15 * rank, _by_family(goal, span, upper, plain, near + far, rank))
        for rank in range(3):
            yield Attempt(2.0 + 0.3 * rank, _by_family(goal, span, upper, fine, near + far, rank))
        if not upper:
            yield Attempt(1.0, _by_family(goal, span, upper, [potentials.constant], _middles(span)))
        for rank in range(3):
            yield Attempt(1.4 + 0.3 * rank, _past_a_balance(goal, span, upper, rank))
        yield Attempt(3.0, _with_help(goal, span, upper, near + far))


def _past_a_balance(goal: Goal, span: Range, upper: bool, rank: int) -> Proof:
    families = [potentials.exact, potentials.monotone]
    return (yield from _by_family(goal, span, upper, families, balances(span), rank))


def _with_help(goal: Goal, span: Range, upper: bool, heads: Sequence[Expr]) -> Proof:
    if potentials.primitive(span, span.body, False) or not span.is_discrete:
        raise Fail
    potentials.primitive(span, span.body, False, thorough=True)
    return (yield from _by_family(goal, span, upper, [potentials.monotone, potentials.convex], heads))


def _by_family(
    goal: Goal,
    span: Range,
    upper: bool,
    families: Sequence[Family],
    heads: Sequence[Expr],
    rank: int | None = None,
) -> Proof:
    """By the first head and potential that the samples bear out; with a rank, for that majorant."""
    for head in heads:
        goal.context.check_time()
        reached = below(head, span.high or head)
        context = goal.context if is_plausible(goal.context, reached) else assuming(goal.context, reached)
        if context.contradiction or not context.samples(goal.poly.variables).count:
            continue
        if rank is None:
            bodies = [potentials.with_inner_closed(span, span.body)]
        else:
            bodies = majorants(span, head, upper)[rank : rank + 1]
        for potential in (
            each for body in bodies for family in families for each in family(span, body, head)
        ):
            if split := potentials.unsigned_divisor(context, potential.function, span.x):
                if potential.path and rank is None:
                    return (yield from prove_by_cases(goal.context, goal.fact, split))
                continue
            if (strict := _strictness(goal, context, span, potential, upper, head)) is not None:
                found = yield from bound(context, span, potential, upper, head, strict)
                theorem = yield from from_bound(context, goal.fact, span.atom, found)
                if context is goal.context:
                    return theorem
                short = yield from prove(assuming(goal.context, negation(reached)), goal.fact)
                return by_cases(reached, theorem, short)
    raise Fail


def _strictness(
    goal: Goal, context: Context, span: Range, potential: Potential, upper: bool, head: Expr
) -> bool | None:
    """None if this bound will not do, and else whether it must be strict."""
    final = final_value(span, potential.function, head)
    if final is None:
        return None
    inside, gain = span.inside(head, context), gain_of(span, potential.function)
    value = span.up_to(head) + (final - at(potential.function, span.x, head))
    moved = at(goal.poly, span.atom, value)
    if not (
        is_borne_out(context, below(0, moved)) and is_borne_out(inside, ordered(gain, potential.body, upper))
    ):
        return None
    if not goal.strict or context.allows(moved, True):
        return False
    is_inhabited = span.high and is_plausible(context, below(head, span.high, True))
    return True if is_inhabited and is_plausible(inside, ordered(gain, span.body, upper, True)) else None
