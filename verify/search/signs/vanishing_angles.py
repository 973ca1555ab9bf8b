"""A constant sum of arctangents and a multiple of pi that is exactly 0, as in Machin's formula."""

from fractions import Fraction
from math import gcd, lcm

from verify.kernel.facts import FALSE, Fact, negation
from verify.language.expression import ZERO, Expr, node
from verify.search.base.constant_signs import enclosed
from verify.search.base.numeric import constant_value, is_negligible
from verify.search.base.polynomials import scaled, terms_of
from verify.search.base.theorems import (
    Theorem,
    absurd,
    added,
    assume,
    below,
    by_cases,
    combine,
    follows,
    from_table,
    rewritten,
)
from verify.search.base.trigonometry import PI
from verify.search.context.context import Context
from verify.search.normal.angles import HALF_TURN
from verify.search.normal.normal_form import normalize


def as_zero(context: Context, poly: Expr) -> Theorem | None:
    above = _nonnegative(context, poly)
    beneath = above and _nonnegative(context, scaled(poly, -1))
    return above and beneath and follows(Fact(poly, "==", ZERO), above, added(below(poly, 0), beneath))


def _nonnegative(context: Context, poly: Expr) -> Theorem | None:
    """Were it a little below 0, its sine would not be 0."""
    weights = [c for monomial, c in terms_of(poly).items() if [atom.op for atom, _ in monomial] == ["atan"]]
    if not weights or not is_negligible(constant_value(poly)):
        return None
    scale = Fraction(lcm(*(c.denominator for c in weights)), gcd(*(c.numerator for c in weights)))
    scale *= (
        12 * scale * terms_of(poly).get(HALF_TURN, Fraction(0))
    ).denominator  # so that its sine is known
    angle, fact = scaled(poly, -scale), below(0, poly)
    sine, small = normalize(context, node("sin", angle)), enclosed(below(angle, PI, True))
    if sine.expr is not ZERO or not small:
        return None
    denied = assume(negation(fact))
    positive = from_table(
        "sin-positive", [angle], combine(below(0, angle, True), scale * denied.gap, denied), small
    )
    return by_cases(fact, assume(fact), absurd(fact, rewritten(FALSE, positive, sine.equation)))
