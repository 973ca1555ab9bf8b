"""Proves that a series, an infinite product or an improper integral converges."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from verify.kernel.facts import Fact, integer
from verify.language.binders import bind
from verify.language.expression import ZERO, Expr, node, subterms, variable
from verify.search.base.branches import branch_equations
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    by_cases,
    combine,
    from_table,
    instance,
    is_whole,
    rewritten,
)
from verify.search.context.context import Context
from verify.search.goals.binder_facts import free_of
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import DEAD_ENDS, Attempt, Fail, Goal, Proof, is_borne_out
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves.binders import potentials
from verify.search.moves.binders.accumulation import Growth, over_integers
from verify.search.moves.binders.bounds import accumulated, final_value, gain_of
from verify.search.moves.binders.divergence import STARTS, diverges
from verify.search.moves.binders.majorants import dominant, majorants
from verify.search.moves.binders.potentials import Potential
from verify.search.moves.binders.ranges import Range, at, mentions, tidy
from verify.search.normal.binders import with_whole_ends

TRIES = 4


def attempts(goal: Goal, span: Range) -> Iterator[Attempt]:
    if goal.poly is not span.atom:
        yield Attempt(0, diverges(goal, span))
    elif split := unsigned_base(goal, span):
        yield Attempt(0, split)
    elif span.op == "Product":
        yield Attempt(0, _monotone_product(goal, span))
    else:
        found = _dominating(span)
        yield from (Attempt(0.7 * rank - 1, _dominated(goal, span, found)) for rank in range(TRIES))


def unsigned_base(goal: Goal, span: Range) -> Proof | None:
    """A power series is taken for each sign of its variable apart."""
    for term in subterms([span.body]):
        if term.op == "^" and mentions(term.args[1], span.x) and not mentions(base := term.args[0], span.x):
            signs = goal.context.samples(base.variables).signs(base) - {2}
            if len(signs) > 1 and (goal.poly is span.atom or not _has_factorial(span)):
                return prove_by_cases(goal.context, goal.fact, below(0, base if 1 in signs else -base, True))
    return None


def _sizes(span: Range, head: Expr) -> Iterator[Expr]:
    """Terms that may be above the body's absolute value."""
    sign = span.inside(head).seeming_sign(span.body)
    if sign:
        yield span.body if sign > 0 else -span.body
    for upper in (True, False) if not sign else (sign > 0,):
        yield from (each if upper else -each for each in majorants(span, head, upper))
    with suppress(*DEAD_ENDS):
        yield 4 * (sign or 1) * dominant(span, span.body)


def _candidates(span: Range, head: Expr) -> Iterator[Potential]:
    x = span.x
    for size in islice(_sizes(span, head), 3) if _has_factorial(span) else ():
        yield Potential(-2 * at(size, x, x + 1), size)
    for size in _sizes(span, head):
        for family in (potentials.exact, potentials.monotone):
            with suppress(*DEAD_ENDS):
                yield from islice(family(span, size, head), 1)
    for size in islice(_sizes(span, head), 3):
        with suppress(*DEAD_ENDS):
            yield from potentials.geometric(span, size, head)
    for scale in (x, node("sqrt", x), node("ln", x)):
        for multiple in (10, 10**4, 10**12) if not span.atom.variables and scale.op != "ln" else (10,):
            function = -multiple / scale
            yield Potential(function, gain_of(span, function))


def _has_factorial(span: Range) -> bool:
    return any(term.op == "factorial" for term in subterms([span.body]))


def _starts(span: Range) -> Iterator[Expr]:
    others = sorted(span.body.variables - span.x.variables)
    if others and _has_factorial(span):  # where it overtakes a power
        yield 4 * sum((node("abs", variable(name)) for name in others), node("abs", span.origin)) + 4
    yield from (tidy(span.origin + count) for count in STARTS)


def _dominating(span: Range) -> Iterator[tuple[Potential, Expr, Expr]]:
    """Potentials that gain more than the body's size from a start on, each with the start and a bound."""
    seen = set()
    for head in _starts(span):
        inside = span.inside(head)
        for potential in _candidates(span, head):
            span.context.check_time()
            function, size = potential.function, potential.body
            if function in seen or potentials.unsigned_divisor(span.context, function, span.x):
                continue
            needs = below(span.body, size), below(-size, span.body), below(size, gain_of(span, function))
            if all(is_borne_out(inside, fact) for fact in needs):
                final = final_value(span, function, head)
                if final and is_borne_out(inside, below(function, final)):
                    seen.add(function)
                    yield potential, head, final


def _dominated(goal: Goal, span: Range, found: Iterator[tuple[Potential, Expr, Expr]]) -> Proof:
    if not (first := next(found, None)):
        raise Fail
    (potential, head, final), x = first, span.x
    p, q, pair = _pair(goal, span, head)
    opposite = Potential(-potential.function, -potential.body)
    if span.inside(head).allows(span.body):
        opposite = Potential(ZERO, span.body)
    elif potential.path:
        path = potential.path
        opposite = opposite._replace(path=lambda k, t: -path(k, t))
    above = yield from accumulated(pair, span, potential, True, (p, q))
    beneath = yield from accumulated(pair, span, opposite, False, (p, q))
    if opposite.function is ZERO:  # what is above a gain is above its negative
        beneath = combine(
            below(span.up_to(p) - span.up_to(q), _gain(potential, x, p, q)),
            above.gap + 2 * beneath.gap,
            above,
            beneath,
        )
    single = pair.without(q)
    is_bounded = yield from prove(single, below(at(potential.function, x, p), final))
    return (
        yield from _by_variation(
            goal, span, (p, q, head), at(potential.function, x, p), [above, beneath], is_bounded
        )
    )


def _gain(potential: Potential, x: Expr, p: Expr, q: Expr) -> Expr:
    return at(potential.function, x, q) - at(potential.function, x, p)


def _pair(goal: Goal, span: Range, head: Expr) -> tuple[Expr, Expr, Context]:
    p = goal.context.fresh_variable("pmu", span.atom, span.x)
    q = goal.context.fresh_variable("qnv", span.atom, span.x)
    whole = [integer(p), integer(q)] * span.is_discrete
    return p, q, assuming(goal.context, *whole, below(head, p), below(p, q))


def _by_variation(
    goal: Goal,
    span: Range,
    names: tuple[Expr, Expr, Expr],
    h: Expr,
    sides: list[Theorem],
    is_bounded: Theorem,
) -> Proof:
    """The rule `converges`, where the sides say that from p to q the partial results move less than h."""
    p, q, head = names
    distance = node("abs", span.up_to(q) - span.up_to(p))
    fact = below(distance, at(h, p, q) - h)
    condition, equations = branch_equations(distance)
    cases = [
        rewritten(fact, added(below(equation.fact.right, fact.right), side), equation)
        for equation, side in zip(equations, sides, strict=True)
    ]
    moves, start = by_cases(condition, *cases), head
    if span.is_discrete:
        start, values = head + 1, {end: node("floor", end) for end in (p, q)}
        premises = _of_floors(p, q, head)
        moves, is_bounded, h = (
            instance(moves, values, premises),
            instance(is_bounded, values, premises),
            at(h, p, values[p]),
        )
        same = []
        for end in (p, q):
            rounded_ends = with_whole_ends(span.up_to(end))
            floors = with_whole_ends(span.up_to(values[end]))
            twice = yield from establish(goal.context, Fact(node("floor", values[end]), "==", values[end]))
            floors = rewritten(Fact(floors.fact.left, "==", rounded_ends.fact.right), floors, twice)
            same.append(rewritten(Fact(span.up_to(end), "==", floors.fact.left), rounded_ends, floors))
        moves = rewritten(below(distance, moves.fact.right), moves, *same)
    left_open = [fact for fact in free_of(p, moves, is_bounded) if q.value not in fact.variables]
    terms = (p, q, h, start, is_bounded.fact.right)
    return Theorem("converges", goal.fact, subproofs=[moves, is_bounded], terms=terms, left_open=left_open)


def _of_floors(p: Expr, q: Expr, head: Expr) -> list[Theorem]:
    """That the floors are integers in order, and past the head, from head + 1 <= p <= q."""
    a, b = node("floor", p), node("floor", q)
    started = added(below(head, a), assume(below(head + 1, p)), from_table("floor-lower", [p]))
    steps = from_table("floor-upper", [p]), assume(below(p, q)), from_table("floor-lower", [q])
    apart = from_table(
        "integer-gap", [b - a + 1], is_whole(b - a + 1), added(below(0, b - a + 1, True), *steps)
    )
    return [is_whole(a), is_whole(b), started, added(below(a, b), apart)]


def _monotone_product(goal: Goal, span: Range) -> Proof:
    x, head = span.x, span.origin
    inside, (p, q, pair) = span.inside(head), _pair(goal, span, head)
    if not (direction := inside.seeming_sign(span.body - 1)):
        raise Fail
    h, limit = direction * span.up_to(p), ZERO
    if direction > 0:
        excess = Range(goal.context, bind("Limit", bind("Sum", span.body - 1, x, span.low, p), p), x)
        if not (found := next(_dominating(excess), None)):
            raise Fail
        potential, start, final = found
        limit = node("exp", excess.up_to(start) + final - at(potential.function, excess.x, start))
    rises = yield from over_integers(pair, Growth(x, (), at(h, p, x)), p, q, "<=")
    twice = combine(below(-rises.gap, rises.gap), 2 * rises.gap, rises)
    same = combine(below(rises.gap, rises.gap), ZERO)
    is_bounded = yield from prove(pair.without(q), below(h, limit))
    return (yield from _by_variation(goal, span, (p, q, head), h, [same, twice][::direction], is_bounded))
