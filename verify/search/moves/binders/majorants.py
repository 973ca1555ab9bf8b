"""Plainer terms that may lie above or below the body of a sum or an integral."""

from collections.abc import Iterator
from contextlib import suppress

from verify.kernel.facts import Fact
from verify.language.binders import ENDS
from verify.language.expression import ONE, ZERO, Expr, node, number, replace, subterms
from verify.search.base.functions import PIECEWISE, ROUNDING
from verify.search.base.theorems import below, instance
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import DEAD_ENDS, Proof, is_borne_out
from verify.search.goals.reduction import prove
from verify.search.moves.binders import potentials
from verify.search.moves.binders.asymptotics import far_values
from verify.search.moves.binders.potentials import HALF
from verify.search.moves.binders.ranges import Range, at, binders_in, mentions, simplified
from verify.search.signs.constant_bounds import ordered

MAX_MAJORANTS = 10
_SMOOTH = ("ln", "exp", "sin", "cos", "atan")


def _varying(span: Range, body: Expr) -> list[Expr]:
    return [
        t for t in subterms([body], lambda t: t.op not in ENDS) if mentions(t, span.x) and t is not span.x
    ]


def _stand_ins(span: Range, term: Expr) -> Iterator[Expr]:
    """What a subterm is often bounded by."""
    u, v = term.args[0], term.args[-1]
    if term.op in ("+", "-"):
        yield from (u, v if term.op == "+" else -v)
    elif term.op in ("sin", "cos"):
        yield from (ONE, -ONE, *([u, u - u**3 / 6] if term.op == "sin" else [1 - u**2 / 2]))
    elif term.op == "ln":
        yield from (u - 1, 1 - 1 / u, (u - 1) - (u - 1) ** 2 / 2, (u - 1) - (u - 1) ** 2, node("sqrt", u))
    elif term.op == "exp":
        yield from (1 + u, 1 + u + u**2 / 2)
    elif term.op == "atan":
        yield from (u, node("pi") / 2)
    elif term.op in ROUNDING:
        yield from (u, u + 1, u - 1)
    elif term.op in PIECEWISE:
        yield from (u, -u, ONE) if term.op == "abs" else term.args
    elif term.op == "^" and mentions(v, span.x) and not mentions(u, span.x):
        yield from (node("abs", u) ** v, -(node("abs", u) ** v))
    elif term.op == "factorial":
        yield from (number(2) ** (u - 1), u * (u - 1))
    elif term.op in ("Sum", "Integral"):
        with suppress(*DEAD_ENDS):
            yield from _inner_bounds(Range(span.inside(span.origin), term, span.x), v=term.args[1])


def _inner_bounds(inner: Range, v: Expr) -> Iterator[Expr]:
    for head in (inner.origin, inner.after(inner.origin)):
        written_out = ZERO if head is inner.origin else inner.term(head)
        for family in (potentials.monotone, potentials.constant):
            for each in family(inner, inner.body, head):
                yield written_out + at(each.function, inner.x, v) - at(each.function, inner.x, head)


def dominant(span: Range, body: Expr) -> Expr:
    """With each sum in it cut down to the part that is largest far out."""
    if not mentions(body, span.x) or not body.args or body.op in ENDS:
        return body
    args = [dominant(span, arg) for arg in body.args]
    if body.op in ("+", "-"):
        left, right = (abs(far_values(span.context, arg, span.x)[0]) for arg in args)
        if left > 10 * right or right > 10 * left:
            return args[0] if left > right else args[1] if body.op == "+" else -args[1]
    return body.with_args(args)


def _variants(span: Range, body: Expr, head: Expr) -> Iterator[Expr]:
    with suppress(*DEAD_ENDS):
        yield dominant(span, body)
    terms = _varying(span, body)
    for term in terms[::-1]:
        yield from (replace(body, {term: other}) for other in _stand_ins(span, term))
    factors = [arg for term in terms if term.op in ("*", "/") for arg in term.args if mentions(arg, span.x)]
    for end in filter(None, (span.after(head), span.high)):
        for term in terms[::-1]:
            for side, arg in enumerate(term.args if term.op in ("*", "/") else ()):
                if arg in factors and mentions(term.args[1 - side], span.x):
                    frozen = [
                        at(each, span.x, end) if i == side else each for i, each in enumerate(term.args)
                    ]
                    yield replace(body, {term: term.with_args(frozen)})
        yield from (replace(body, {term: at(term, span.x, end)}) for term in terms if term.op == "ln")


def majorants(span: Range, head: Expr, upper: bool) -> list[Expr]:
    """Those that seem to hold past the head."""
    memo, key = span.context.memo, ("majorants", span.atom, span.x, head, upper)
    if key not in memo:
        inside = span.inside(head)
        found: dict[Expr, Expr] = {}
        body = potentials.with_inner_closed(span, span.body)
        plain = simplified(span.inside(span.origin), body)
        for each in _variants(span, body, head):
            if len(found) < MAX_MAJORANTS and is_borne_out(inside, ordered(each, body, upper)):
                found.setdefault(simplified(inside, each), each)
        memo[key] = [
            each
            for form, each in found.items()
            if form is not plain and not any(mentions(atom, span.x) for atom in binders_in(form))
        ]
    return memo[key]


def balances(span: Range) -> list[Expr]:
    """Where one part of a sum or a minimum in the body overtakes the other."""
    found, inside = [], span.inside(span.origin).real
    for term in _varying(span, span.body)[::-1]:
        left, right = term.args[0], ZERO if term.op == "abs" else term.args[-1]
        is_kink = term.op in PIECEWISE
        if (is_kink or (term.op == "+" and term.variables != span.x.variables)) and inside.changes_sign(
            left - right
        ):
            with suppress(*DEAD_ENDS):
                sides = (each if is_kink else dominant(span, each) for each in (left, right))
                lower, upper = assuming(inside, below(next(sides), next(sides))).bounds(span.x)
                found += [each.fact.left for each in lower] + [each.fact.right for each in upper]
    ends = (span.high, span.low, span.after(span.origin))
    places = [each for each in dict.fromkeys(found) if each not in ends]
    places = [each for each in places if is_borne_out(span.context, below(span.origin, each))]
    return [node(op, each) for each in places for op in ("floor", "ceil")] if span.is_discrete else places


def in_its_argument(context: Context, fact: Fact, x: Expr) -> Proof:
    """Such as ln(u) <= u - 1, which is plainer with a variable for u than in normal form."""
    z = context.fresh_variable("zuv", fact.left, fact.right)
    left, right = set(subterms([fact.left])), set(subterms([fact.right]))
    for term in subterms([fact.left, fact.right]):
        if (
            term.op in _SMOOTH
            and (term in left) != (term in right)
            and mentions(u := term.args[0], x)
            and u.args
        ):
            limits = [below(0, u, True), below(0, u), below(HALF, u), below(1, u), below(u, 1), below(u, 0)]
            true = [each for each in limits if is_borne_out(context, each)]
            wider, general = assuming(context, *(each.replace({u: z}) for each in true)), fact.replace({u: z})
            if is_borne_out(wider, general):
                theorem, premises = (yield from prove(wider, general)), []
                for each in true:
                    if each.replace({u: z}) in theorem.assumptions:
                        premises.append((yield from prove(context, each)))
                return instance(theorem, {z: u}, premises)
    return (yield from prove(context, fact))
