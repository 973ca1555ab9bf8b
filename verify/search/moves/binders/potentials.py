"""Functions G whose gain, from x - 1 to x or as a derivative, may bound the body of a sum or an integral."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from verify.kernel.calculus import derivative
from verify.kernel.facts import Fact
from verify.language.binders import bind
from verify.language.expression import ZERO, Expr, number, replace, subterms
from verify.search.base.polynomials import factored
from verify.search.base.theorems import below
from verify.search.context.context import Context
from verify.search.goals.goal import DEAD_ENDS
from verify.search.moves.binders import computer_algebra
from verify.search.moves.binders.antiderivatives import antiderivative
from verify.search.moves.binders.antidifferences import antidifference
from verify.search.moves.binders.ranges import Range, at, binders_in, mentions, simplified, tidy
from verify.search.moves.binders.summands import is_rational, quotient

HALF = Fraction(1, 2)


class Potential(NamedTuple):
    function: Expr
    body: Expr  # what its gain is near to: the binder's own body, or a plainer bound on that
    # For an index k and t from 0 to 1: what grows by G(k) - G(k - 1) - body(k), with a plain slope.
    path: Callable[[Expr, Expr], Expr] | None = None


Family = Callable[[Range, Expr, Expr], Iterator[Potential]]  # from a range, a body and a head


def primitive(span: Range, body: Expr, is_discrete: bool, thorough: bool = False) -> Expr | None:
    """An antidifference or an antiderivative. Only a thorough search asks SymPy."""
    memo, key = span.context.memo, ("primitive", span.atom, span.x, body, is_discrete)
    if key not in memo:
        memo[key] = _found(span, body, is_discrete)
    if thorough and not memo[key] and (*key, "asked") not in memo:
        memo[*key, "asked"] = True
        with suppress(*DEAD_ENDS):
            memo[key] = computer_algebra.suggestion(span.inside(span.origin), body, span.x, is_discrete)
    return memo[key]


def _found(span: Range, body: Expr, is_discrete: bool) -> Expr | None:
    for head in (
        span.origin,
        tidy(span.origin + 3),
    ):  # a bound on the body may have a pole among the first terms
        inside = span.inside(head)
        with suppress(*DEAD_ENDS):
            if is_discrete:
                return antidifference(inside, body, span.x)
            return antiderivative(inside if span.op == "Integral" else inside.real, body, span.x)
    return None


def with_inner_closed(span: Range, body: Expr) -> Expr:
    """The body, with each binder in it that has a closed form exchanged for that."""
    inside, closed = span.inside(span.origin), {}
    for atom in binders_in(body):
        if mentions(atom, span.x) and atom.op in ("Sum", "Integral"):
            inner = Range(inside, atom, span.x)
            if found := primitive(inner, with_inner_closed(inner, inner.body), inner.is_discrete):
                closed[atom] = at(found, inner.x, atom.args[1]) - at(found, inner.x, inner.origin)
    return with_inner_closed(span, replace(body, closed)) if closed else body


def unsigned_divisor(context: Context, function: Expr, x: Expr) -> Fact | None:
    """A condition to split on, if the function divides by what may be 0, as a geometric sum does."""
    for factor, power in factored(function).factors:
        if power < 0 and factor.variables and not mentions(factor, x):
            signs = context.samples(factor.variables).signs(factor) - {2}
            if len(signs) > 1:
                return below(0, factor, True) if 1 in signs else below(factor, 0, True)
    return None


def is_regular(span: Range, function: Expr, place: Expr) -> bool:
    """Not so t^p at 0, which has a derivative only as exp(p*ln(t))."""
    value = at(function, span.x, place)
    return span.context.samples(value.variables).is_defined(value)


def exact(span: Range, body: Expr, head: Expr) -> Iterator[Potential]:
    if found := primitive(span, body, span.is_discrete):
        if not (span.is_discrete or span.is_infinite or body is span.body or is_regular(span, found, head)):
            found = bind("Integral", body, span.x, head, span.x)
        yield Potential(found, body)


def constant(span: Range, body: Expr, head: Expr) -> Iterator[Potential]:
    """No term is below 0, or below the first or the last."""
    yield Potential(ZERO, body)
    for end in (span.after(head), span.high) if span.high else ():
        yield Potential(at(body, span.x, end) * span.x, body)


def shifted(x: Expr, area: Expr, body: Expr, offset: Fraction) -> Potential:
    """Each term against the area over a unit interval that ends so far past its index."""

    def path(k: Expr, t: Expr) -> Expr:
        right, left = (at(area, x, tidy(k + t * number(share))) for share in (offset, offset - 1))
        return right - left - t * at(body, x, k)

    return Potential(at(area, x, x + offset if offset else x), body, None if is_rational(area, x) else path)


def alternating(span: Range, body: Expr, _: Expr) -> Iterator[Potential]:
    """Leibniz: the partial sums lie between the last even one and the last odd one."""
    inside = span.inside(span.origin)
    signs = [
        t
        for t in subterms([body])
        if t.op == "^" and mentions(t.args[1], span.x) and inside.allows(-t.args[0], True)
    ]
    if signs and span.is_discrete:
        size = replace(body, {each: (-each.args[0]) ** each.args[1] for each in signs})
        yield from (Potential((body - size) / 2, body), Potential((body + size) / 2, body))


def monotone(span: Range, body: Expr, _: Expr) -> Iterator[Potential]:
    """The integral test."""
    if span.is_discrete and (area := primitive(span, body, False)):
        yield from (shifted(span.x, area, body, Fraction(offset)) for offset in (0, 1))


def convex(span: Range, body: Expr, _: Expr) -> Iterator[Potential]:
    """The midpoint rule and the trapezoid rule."""
    x = span.x
    if not span.is_discrete or not (area := primitive(span, body, False)):
        return

    def trapezoid(k: Expr, t: Expr) -> Expr:
        start = tidy(k - t)
        return -at(area, x, start) - t * (at(body, x, k) + at(body, x, start)) / 2

    yield shifted(x, area, body, HALF)
    yield Potential(area + body / 2, body, None if is_rational(area, x) else trapezoid)


def corrected(span: Range, body: Expr, _: Expr) -> Iterator[Potential]:
    """Euler and Maclaurin's further terms."""
    x = span.x
    if span.is_discrete and (area := primitive(span, body, False)):
        inside, function, slope = span.inside(span.origin).real, area + body / 2, body
        for order, weight in enumerate((12, 0, -720, 0, 30240)):
            slope = simplified(inside, derivative(simplified(inside, slope), x))
            if weight and (order < 3 or is_rational(body, x)):
                function += slope / weight
                yield Potential(function, body)


def geometric(span: Range, body: Expr, head: Expr) -> Iterator[Potential]:
    """The terms change at least as fast as they do at one end."""
    x, inside = span.x, span.inside(span.origin)
    later = at(body, x, x + 1) if span.is_discrete else body
    rate = (
        None
        if is_rational(body, x)
        else quotient(inside, later - body if span.is_discrete else derivative(body, x), body)
    )
    if rate is None or binders_in(body):
        return
    for end in (span.after(head), span.high, span.high and span.is_discrete and span.high - 1):
        if end and (value := simplified(span.context, at(rate, x, end))) is not ZERO:
            yield Potential(later / value, body)
    if span.is_discrete:
        yield from (Potential(-2 * later, body), Potential(2 * body, body))


def linear(span: Range, body: Expr, head: Expr) -> Iterator[Potential]:
    """A convex body lies below its chord, and above its tangent in the middle."""
    x, first, last = span.x, span.after(head), span.high
    if last and not binders_in(body):
        middle, half = (first + last) / 2, HALF if span.is_discrete else 0
        mean = (at(body, x, first) + at(body, x, last)) / 2
        chord = (at(body, x, last) - at(body, x, first)) / (last - first)
        tangent = at(derivative(simplified(span.inside(head), body), x), x, middle)
        for height, slope in ((at(body, x, middle), tangent), (mean, chord)):
            yield Potential(height * x + slope * (x + half - middle) ** 2 / 2, body)
