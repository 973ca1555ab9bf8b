"""Rational bounds on a binder without variables: a sum is added up, an integral is cut into pieces."""

from collections.abc import Iterator
from fractions import Fraction
from math import cos, pi

from flint import arb, arb_poly, ctx

from verify.kernel.calculus import derivative, regularity
from verify.kernel.facts import Fact
from verify.kernel.rules import box_of
from verify.kernel.taylor import bisection_depth
from verify.language.expression import ONE, ZERO, Expr, number, subterms
from verify.search.base.constant_signs import MAX_WORK, enclosed, enclosure_work
from verify.search.base.numeric import (
    as_fraction,
    constant_value,
    evaluate,
    finite_extremes,
    is_moderate,
    simplest_between,
)
from verify.search.base.polynomials import atoms_of, raised, total
from verify.search.base.theorems import Theorem, assume, below, combine
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, is_borne_out, needed
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove
from verify.search.moves.binders.accumulation import Growth
from verify.search.moves.binders.bounds import signed
from verify.search.moves.binders.potentials import primitive
from verify.search.moves.binders.ranges import Range, at, binders_in, directions, from_bound
from verify.search.normal.binders import empty
from verify.search.signs.constant_bounds import ordered

DEGREES, MAX_PIECES, MAX_BOXES, PRECISION = (0, 2, 5, 9), 120, 24, 128


def attempts(goal: Goal, span: Range) -> Iterator[Attempt]:
    if span.body.variables - span.x.variables or span.low.variables:
        return
    if span.atom.variables or span.is_infinite:
        yield from _by_a_constant(goal, span)
        return
    for upper in directions(goal, span.atom):
        if span.is_discrete and (work := enclosure_work(span.atom)) <= MAX_WORK:
            yield Attempt(-0.5 if work < 20_000 else 2, _rounded(goal, span, upper))
        elif not span.is_discrete and not binders_in(span.body):
            yield Attempt(0.5, _in_pieces(goal, span, upper))


def _by_a_constant(goal: Goal, span: Range) -> Iterator[Attempt]:
    """Where the goal has more in it than this binder, a number for it makes two plainer goals."""
    others = [atom for atom in atoms_of(goal.poly) if atom is not span.atom]
    if primitive(span, span.body, span.is_discrete):
        return
    if any(atom.variables - span.atom.variables or binders_in(atom) for atom in others):
        for upper in directions(goal, span.atom):
            yield Attempt(0.1, _past_a_number(goal, span, upper))


def _past_a_number(goal: Goal, span: Range, upper: bool) -> Proof:
    seen = finite_extremes(goal.context.samples(span.atom.variables).values(span.atom))
    if not seen:
        raise Fail
    limit = _round_limit(goal, span.atom, upper, seen[upper])
    if abs(constant_value(limit) - seen[upper]) < abs(seen[upper]) * 1e-7:
        raise Fail
    bound = yield from prove(goal.context, ordered(limit, span.atom, upper))
    return (yield from from_bound(goal.context, goal.fact, span.atom, bound))


def _round_limit(goal: Goal, atom: Expr, upper: bool, ball: arb) -> Expr:
    value, error = _room(goal, atom, upper, ball)
    return number(simplest_between(*sorted(value + (share if upper else -share) * error for share in (1, 2))))


def _room(goal: Goal, atom: Expr, upper: bool, ball: arb) -> tuple[Fraction, Fraction]:
    """The atom's value, and half of an error that the goal can bear."""
    if not is_moderate(ball) or not ball.rad() < abs(ball.mid()) + 1:
        raise Fail
    value = as_fraction(ball)
    for digits in range(60):
        error = (abs(value) or Fraction(1)) / 4**digits
        if error < as_fraction(ball.rad()):
            break
        moved = at(goal.poly, atom, number(value + (2 * error if upper else -2 * error)))
        if is_borne_out(goal.context, below(0, moved, goal.strict)):
            return value, error
    raise Fail


def _rounded(goal: Goal, span: Range, upper: bool) -> Proof:
    limit = _round_limit(goal, span.atom, upper, constant_value(span.atom))
    bound = needed(enclosed(ordered(limit, span.atom, upper)))
    return (yield from from_bound(goal.context, goal.fact, span.atom, bound))


def _area_function(span: Range, low: arb, high: arb, degree: int, lift: Fraction) -> Expr:
    """The antiderivative of a polynomial that is near the integrand, raised by `lift`."""
    width = as_fraction(high - low)
    middle = simplest_between(as_fraction(low) + width * 2 / 5, as_fraction(low) + width * 3 / 5)
    nodes = [(low + high + (high - low) * cos(pi * (k + 0.5) / (degree + 1))) / 2 for k in range(degree + 1)]
    offsets = [each - constant_value(number(middle)) for each in nodes]
    fitted = arb_poly.interpolate(offsets, [evaluate(span.body, {span.x: each}) for each in nodes])
    terms = []
    for power, coefficient in enumerate(fitted.coeffs() or [arb(0)], 1):
        if not coefficient.is_finite():
            raise Fail
        exact = (as_fraction(coefficient) if is_moderate(coefficient) else 0) + lift * (power == 1)
        slack = abs(lift) / 50 / width ** (power - 1)
        short = simplest_between((exact - slack) / power, (exact + slack) / power)
        terms += [number(short) * raised(span.x - middle, power)] * bool(short)
    return total(terms)


def _piece(span: Range, low: Expr, high: Expr, lift: Fraction) -> tuple[Growth, Theorem] | None:
    """A function that rises on the piece, with the sign of its derivative."""
    x, upper, bounds = span.x, lift > 0, [below(low, span.x), below(span.x, high)]
    a, b = constant_value(low).mid(), constant_value(high).mid()
    for degree in DEGREES:
        area = _area_function(span, a, b, degree, lift)
        growth = Growth(x, [(signed(-ONE, upper), span.up_to(x))], signed(area, upper))
        slope = derivative(growth.at(x), x)
        if all(evaluate(slope, {x: a + (b - a) * k / 8}) > abs(float(lift)) / 4 for k in range(9)):
            order = degree + 3 if degree else 0
            with ctx.workprec(PRECISION):
                depth = bisection_depth(subterms([slope - ZERO]), box_of(slope, bounds), order, 8, MAX_BOXES)
            if depth is not None:
                return growth, Theorem(
                    "enclose", below(0, slope), map(assume, bounds), numbers=(PRECISION, order, depth)
                )
    return None


def _in_pieces(goal: Goal, span: Range, upper: bool) -> Proof:
    x, start, end, empty_context = span.x, span.low, span.atom.args[1], goal.context.workspace.empty
    _, error = _room(goal, span.atom, upper, constant_value(span.atom))
    whole = assuming(empty_context, below(start, x), below(x, end))
    continuous = yield from establish(whole, regularity(span.up_to(x), x)[0][0])
    length = as_fraction(constant_value(end - start))
    pending, theorems, areas = [(start, end)], [], []
    for _ in range(2 * MAX_PIECES):
        goal.context.check_time()
        low, high = pending.pop()
        a, b = (as_fraction(constant_value(each)) for each in (low, high))
        lift = error / 2 * max(1 / length, 1 / (b - a) / MAX_PIECES)  # a narrow piece may be rough
        if found := _piece(span, low, high, lift if upper else -lift):
            growth, sign = found
            premises = []
            for fact in (below(start, low), below(low, high), below(high, end)):
                premises.append((yield from establish(empty_context, fact)))
            fact = below(growth.at(low), growth.at(high))
            theorems.append(
                Theorem(
                    "monotone",
                    fact,
                    premises,
                    subproofs=[sign, continuous],
                    terms=(growth.at(x), x, low, high),
                )
            )
            areas.append(at(growth.rest, x, high) - at(growth.rest, x, low))
        else:
            middle = number(simplest_between((3 * a + 2 * b) / 5, (2 * a + 3 * b) / 5))
            pending += [(middle, high), (low, middle)]
        if not pending:
            break
    else:
        raise Fail
    nothing = empty(span.up_to(start), Theorem("congruence", Fact(start, "==", start)))
    area = total(areas)
    near = as_fraction(constant_value(area))
    limit = number(simplest_between(near + error / 100, near + error / 4))
    rounding = needed(enclosed(below(area, limit)))
    gains = total([*(each.gap for each in theorems), rounding.gap, signed(nothing.gap, upper)])
    bound = combine(ordered(signed(limit, upper), span.atom, upper), gains, *theorems, rounding, nothing)
    return (yield from from_bound(goal.context, goal.fact, span.atom, bound))
