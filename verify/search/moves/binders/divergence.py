"""Proves that a series, an infinite product or an improper integral has no limit."""

from fractions import Fraction

from verify.kernel.calculus import derivative
from verify.kernel.facts import FALSE, negation
from verify.language.binders import of_kind
from verify.language.expression import ONE, Expr, node, number
from verify.search.base.numeric import as_fraction, finite_extremes, is_moderate, rounded
from verify.search.base.theorems import (
    absurd,
    added,
    assume,
    below,
    by_cases,
    combine,
)
from verify.search.context.context import Context
from verify.search.goals.goal import Fail, Goal, Proof, is_borne_out
from verify.search.goals.reduction import prove
from verify.search.moves.binders import potentials
from verify.search.moves.binders.accumulation import unfolded
from verify.search.moves.binders.asymptotics import far_values, past
from verify.search.moves.binders.bounds import accumulated
from verify.search.moves.binders.potentials import Potential
from verify.search.moves.binders.ranges import Range, at, tidy
from verify.search.moves.binders.series import approached, far_out, near

STARTS = (1, 3, 30, 1000)


def diverges(goal: Goal, span: Range) -> Proof:
    """The partial results pass every bound, or the terms stay away from 0."""
    context, x = goal.context, span.x
    y, claim = context.fresh_variable("ywz", span.atom, x), below(0, span.atom, True)
    for head in (tidy(span.origin + count) for count in STARTS):
        if span.op == "Product":
            contradiction = yield from _unbounded_product(context, span, y, head)
            break
        if found := _growing(span, head):
            contradiction = yield from _unbounded(context, span, y, head, *found)
            break
        if span.op == "Sum" and (size := _least_size(span, head)):
            contradiction = yield from _restless(context, span, y, head, size)
            break
    else:
        raise Fail
    return by_cases(claim, absurd(goal.fact, contradiction), added(goal.fact, assume(negation(claim))))


def _small_multiple(span: Range, ratio: Expr, head: Expr) -> Expr | None:
    """A positive number below the ratio's size, if that does not seem to vanish."""
    near, far = (abs(value).mid() for value in far_values(span.context, ratio, span.x))
    samples = span.inside(head).samples(ratio.variables | span.x.variables)
    seen = finite_extremes(map(abs, samples.values(ratio)))
    if far < near * 0.9 or not seen or not (seen[0] > 0 and is_moderate(seen[0])):
        return None
    return number(rounded(as_fraction(seen[0]) / 4, 1, False))


def _growing(span: Range, head: Expr) -> tuple[Expr, Expr] | None:
    """A scale, and a multiple of it that the partial results outgrow."""
    x, inside = span.x, span.inside(head)
    sign = inside.seeming_sign(span.body) if span.op != "Product" else 0
    for scale in (x, node("ln", x), node("ln", node("ln", x))) if sign else ():
        size = _small_multiple(span, span.body / derivative(scale, x), head)
        if size and is_borne_out(inside, below(size * derivative(scale, x), sign * span.body)):
            return scale, number(sign * size.value)
    return None


def _unbounded(context: Context, span: Range, y: Expr, head: Expr, scale: Expr, multiple: Expr) -> Proof:
    x, limit, upper = span.x, of_kind("Limit", span.atom), multiple.value < 0
    potential = Potential(multiple * scale, span.body)
    if span.is_discrete:
        potential = potentials.shifted(x, multiple * scale, multiple * derivative(scale, x), Fraction(1))
        scale = at(scale, x, x + 1)
    passed = yield from accumulated(far_out(context, y, head), span, potential, upper, (head, y))
    close = near(limit, y, ONE, not upper)
    enough = (limit + (-1 if upper else 1) - span.up_to(head)) / multiple + at(scale, x, head)
    late = past(enough, y, at(scale, x, y))
    contradiction = combine(
        FALSE, passed.gap + close.gap + abs(multiple.value) * late.gap, passed, close, late
    )
    return approached(y, contradiction, [assume(below(0, span.atom, True)), combine(below(0, 1, True), ONE)])


def _unbounded_product(context: Context, span: Range, y: Expr, head: Expr) -> Proof:
    limit, scale = of_kind("Limit", span.atom), node("ln", y)
    passed = yield from prove(far_out(context, y, head + 2), below(scale / 10, span.up_to(y)))
    close, late = near(limit, y, ONE, True), past(10 * (limit + 1), y, scale)
    contradiction = combine(FALSE, passed.gap + close.gap + late.gap / 10, passed, close, late)
    return approached(y, contradiction, [assume(below(0, span.atom, True)), combine(below(0, 1, True), ONE)])


def _least_size(span: Range, head: Expr) -> Expr | None:
    size = _small_multiple(span, span.body, head)
    return size if size and is_borne_out(span.inside(head), below(size**2, span.body**2)) else None


def _restless(context: Context, span: Range, y: Expr, head: Expr, size: Expr) -> Proof:
    far, limit, eps = far_out(context, y, head), of_kind("Limit", span.atom), number(size.value / 2)
    term, step = span.term(y + 1), (yield from unfolded(far, span.up_to(y), y))
    large = yield from prove(far, below(size**2, term**2))
    sides = []
    for upper in (True, False):
        later, earlier = near(limit, y + 1, eps, upper), near(limit, y, eps, not upper)
        gain = later.gap + earlier.gap + (-step.gap if upper else step.gap)
        sides.append(combine(below(term if upper else -term, size, True), gain, later, earlier, step))
    contradiction = combine(FALSE, sides[0].gap * sides[1].gap + large.gap, *sides, large)
    return approached(
        y, contradiction, [assume(below(0, span.atom, True)), combine(below(0, eps, True), eps)]
    )
