"""Bounds on a term that hold for large values, and are a step nearer to plain powers and logarithms."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from math import ceil, floor
from typing import Protocol

from flint import arb

from verify.kernel.facts import Fact, integer
from verify.language.binders import ENDS
from verify.language.expression import ONE, Expr, node
from verify.search.base.branches import branch_bounds
from verify.search.base.functions import PIECEWISE, ROUNDING
from verify.search.base.numeric import as_fraction, evaluate
from verify.search.base.polynomials import (
    coefficients,
    expanded,
    factored,
    polynomial,
    raised,
    scaled,
    term_expr,
    terms_of,
    total,
)
from verify.search.base.theorems import Theorem, below, combine
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import DEAD_ENDS, Fail, needed
from verify.search.goals.obligations import establish
from verify.search.session import Session
from verify.search.signs import direct
from verify.search.tails import lemmas, ranges
from verify.search.tails.growth import Growth


class Prover(Protocol):
    """What estimating asks of the search that it serves."""

    growth: Growth
    session: Session
    outer: Context  # what is known of the other variables

    def holds(self, context: Context, fact: Fact) -> Theorem: ...
    def applied(self, context: Context, text: str, *known: Theorem, **values: Expr) -> Theorem: ...


def bounds(prover: Prover, context: Context, term: Expr, upper: bool) -> Iterator[Theorem]:
    """term <= other if `upper`, else other <= term; each with one rough part exchanged for a bound."""
    for part in prover.growth.rough_parts(term):
        with suppress(*DEAD_ENDS):
            power, weight = _share(term, part)
            direction, signed = _signed_part(prover, context, weight, upper)
            is_upper = upper == (direction * power > 0)
            for bound in _of_part(prover, context, part, is_upper):
                with suppress(*DEAD_ENDS):
                    if power != 1:
                        a, _, b = bound.fact
                        bound = prover.applied(context, lemmas.of_powers(power), bound, a=a, b=b)
                    loss = signed.gap * bound.gap
                    fact = below(term, term + loss) if upper else below(term - loss, term)
                    yield combine(fact, loss, signed, bound)


def positive_cover(outer: Context, weight: Expr) -> Expr:
    """A positive term that is no less."""
    if outer.allows(weight):
        return weight if outer.allows(weight, True) else weight + 1
    return node("abs", weight) + 1


def _signed_part(prover: Prover, context: Context, weight: Expr, upper: bool) -> tuple[int, Theorem]:
    """The weight's sign, and that its size is not negative.

    If its sign depends on the other variables, a part is taken out that leaves the rest with one sign.
    """
    direction = prover.growth.sign(weight) or 1
    with suppress(*DEAD_ENDS):
        return direction, prover.holds(context, below(0, weight if direction > 0 else -weight))
    form, direction = factored(weight), 1 if upper else -1
    groups = prover.growth.groups(scaled(expanded(form.top), -direction))
    sizes = [
        positive_cover(prover.outer, scaled(factor, -1)) * term_expr(monomial)
        for monomial, factor in groups.items()
        if not prover.outer.allows(factor)
    ]
    if not sizes:
        raise Fail
    return direction, prover.holds(context, below(0, total(sizes) / form.bottom))


def _share(term: Expr, part: Expr) -> tuple[int, Expr]:
    """A power of the part that stands in the term, and what multiplies it there."""
    form = factored(term)
    if part.op == "/":
        return 1, factored(term / part).expr
    if power := dict(form.factors).get(part):
        return power, factored(term / raised(part, power)).expr
    power, weight = next(iter(coefficients(expanded(form.top), part).items()))
    return power, weight if form.bottom is ONE else weight / form.bottom


def _of_part(prover: Prover, context: Context, part: Expr, upper: bool) -> Iterator[Theorem]:
    growth, op = prover.growth, "1/" if part.op == "/" else part.op
    if op in PIECEWISE and upper == (op == "min"):
        yield from (theorem for _, theorem in branch_bounds(part))
    if op in ENDS:
        later = assuming(context, *ranges.starts(growth, part))
        for guess in ranges.guesses(later, growth, part, upper):
            if theorem := prover.session.within(ranges.STEPS, establish(later, guess)):
                yield theorem
    for whole in _nearby_integers(growth, part) if op in ROUNDING else ():
        with suppress(*DEAD_ENDS):
            known = needed(direct.evident(context, integer(whole)))
            yield prover.applied(context, lemmas.ROUNDED[op][upper], known, a=part.args[0], b=whole)
    if op not in lemmas.ESTIMATES and op not in lemmas.NEAR_ZERO:
        return
    a = part.args[op == "1/"]
    is_small = op in lemmas.NEAR_ZERO and growth.is_small(a)
    if op in lemmas.INCREASING and not is_small:
        for inner in bounds(prover, context, a, upper):
            with suppress(*DEAD_ENDS):
                yield prover.applied(
                    context, lemmas.INCREASING[op], inner, a=inner.fact.left, b=inner.fact.right
                )
    values = {"a": a, "b": part.args[-1]}
    if op in ("1/", "ln", "sqrt"):
        if not (lead := growth.leading(a)):
            return
        values["m"] = lead
    for text in (lemmas.NEAR_ZERO if is_small else lemmas.ESTIMATES).get(op, ([], []))[upper]:
        with suppress(*DEAD_ENDS):
            theorem = prover.applied(context, text, **values)
            if part in theorem.fact:
                yield theorem


def _nearby_integers(growth: Growth, rounding: Expr) -> Iterator[Expr]:
    """Terms that a floor or a ceiling may equal: its argument with the constant rounded, or a line."""
    if factored(rounding.args[0]).bottom is ONE:
        terms, rounded = terms_of(rounding.args[0]), floor if rounding.op == "floor" else ceil
        yield polynomial(terms | {(): Fraction(rounded(terms.get((), 0)))})
    values = [evaluate(rounding, growth.points[0] | {growth.n: arb(place)}) for place in (40, 41, 80)]
    if all(value.is_exact() and abs(value) < 10**6 for value in values):
        first, second, far = map(as_fraction, values)
        if far - first == 40 * (second - first):
            yield expanded((second - first) * (growth.n - 40) + first)
