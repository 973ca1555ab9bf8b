"""Inequalities that can be settled outright, without search."""

from collections.abc import Iterable

from verify.kernel.facts import Fact
from verify.kernel.signs import ALLOWED, possible_signs
from verify.language.expression import ZERO, Expr
from verify.search.base.constant_signs import enclosed
from verify.search.base.expansion import TooLarge
from verify.search.base.polynomials import is_compound, scaled
from verify.search.base.theorems import (
    Normal,
    Sign,
    Theorem,
    absurd,
    added,
    below,
    chained,
    combine,
    discharged,
    follows,
    gap,
    in_reading_order,
    rewritten,
)
from verify.search.context.context import Context
from verify.search.context.divisors import UnknownSign
from verify.search.normal import integrality
from verify.search.normal.normal_form import normalize
from verify.search.signs import coefficient_signs, constant_bounds, linear_combinations, vanishing_angles


def as_sign(factor: Expr, direction: int, nonnegative: Theorem) -> Sign:
    return Sign(
        direction, nonnegative if direction > 0 else added(below(factor, 0, nonnegative.strict), nonnegative)
    )


def sign(context: Context, factor: Expr, strict: bool) -> Sign | None:
    for direction in _directions(context, factor):
        if theorem := nonnegative(context, scaled(factor, direction), strict):
            return as_sign(factor, direction, theorem)
    vanishing = None if strict or factor.variables else vanishing_angles.as_zero(context, factor)
    return Sign(0, vanishing) if vanishing else None


def _directions(context: Context, factor: Expr) -> list[int]:
    low, high = context.range_of(factor)
    if low >= 0 or high <= 0:
        return [1 if low >= 0 else -1]
    if context.changes_sign(factor):
        return []
    return [seeming] if (seeming := context.seeming_sign(factor)) else [1, -1]


def recalled(context: Context, poly: Expr, strict: bool) -> Theorem | None:
    for known in context.workspace.nonnegative.get(poly, ()):
        if known.strict >= strict and known.assumptions <= context.assumed:
            return known
    return None


def record(context: Context, theorem: Theorem) -> None:
    known = context.workspace.nonnegative.setdefault(theorem.fact.right, [])
    known.insert(0 if theorem.strict else len(known), theorem)


def nonnegative(context: Context, poly: Expr, strict: bool) -> Theorem | None:
    """0 <= poly or 0 < poly, for a polynomial in normal form; strict wherever that costs nothing."""
    if not poly.variables:
        beyond_bounds = constant_bounds.sign_of_atom(context, poly) if poly.op == "exp" else None
        return beyond_bounds or enclosed(below(0, poly, strict or poly is not ZERO))
    if known := recalled(context, poly, strict):
        return known
    context = context.about(poly.variables)
    attempt = "tried", poly, strict, len(context.workspace.hard_won.get(poly, ()))
    if attempt in context.memo:
        return None
    context.memo[attempt] = True
    context.workspace.check_time()
    if context.contradiction:
        return absurd(below(0, poly, True), context.contradiction)
    theorem = _outright(context, poly, strict) or _reused(context, poly, strict)
    if theorem:
        record(context, theorem)
    return theorem


def _reused(context: Context, poly: Expr, strict: bool) -> Theorem | None:
    """A theorem found under other assumptions, if these evidently hold here."""
    for known in context.workspace.hard_won.get(poly, ()):
        missing = in_reading_order(known.assumptions - context.assumed)
        if known.strict >= strict and all(_may_hold(context, fact) for fact in missing):
            premises = [evident(context, fact) for fact in missing]
            if all(premises):
                return discharged(known, filter(None, premises))
    return None


def _may_hold(context: Context, fact: Fact) -> bool:
    is_order = fact.relation in ("<", "<=")
    return fact.variables <= context.variables and (
        not is_order or context.allows(gap(fact), fact.relation == "<")
    )


def _outright(context: Context, poly: Expr, strict: bool) -> Theorem | None:
    for tie in context.ties:
        if tie.fact.right is poly and tie.strict >= strict:
            return tie
    if not is_compound(poly):
        theorem = constant_bounds.sign_of_atom(context, poly)
        if theorem and theorem.strict >= strict:
            return theorem
    return (
        coefficient_signs.by_coefficients(context, poly, strict)
        or _at_its_bound(context, poly, strict)
        or linear_combinations.by_linear_combination(context, poly, strict)
    )


def _at_its_bound(context: Context, poly: Expr, strict: bool) -> Theorem | None:
    bound = constant_bounds.linear_bound(context, poly, upper=False) if is_compound(poly) else None
    least = bound and evident(context, below(0, bound.fact.left, strict and not bound.strict))
    return chained(least, bound) if bound and least else None


def as_written(context: Context, fact: Fact) -> Theorem | None:
    """For a sum of squares and the like, whose sign would be lost by multiplying out."""
    term = -fact.left if fact.right is ZERO else gap(fact)
    known = [each for each in context.inequalities() if each.fact.variables <= fact.variables]
    signs = possible_signs([term], [theorem.fact for theorem in known])[term]
    return combine(fact, term, *known) if signs <= ALLOWED[fact.relation] else None


def from_normal_form(fact: Fact, normal: Normal, signs: Iterable[Theorem]) -> Theorem:
    """`fact`, where the signs show that of the normal form of its gap."""
    signed = follows(Fact(ZERO, fact.relation, normal.expr), *signs)
    of_gap = rewritten(Fact(ZERO, fact.relation, gap(fact)), signed, normal.equation)
    return added(fact, of_gap)


def evident(context: Context, fact: Fact) -> Theorem | None:
    """Exactly this fact, if each factor of its gap has an evident sign."""
    if fact.relation == "integer":
        return integrality.is_integer(context, fact.left)
    if context.contradiction:
        return absurd(fact, context.contradiction)
    if ("evident", fact) in context.memo:
        return context.memo["evident", fact]
    try:
        normal = normalize(context, gap(fact))
    except (UnknownSign, TooLarge):
        return None
    strict, direction, signs = fact.relation != "<=", normal.form.constant, []
    for factor, power in normal.form.factors:
        if strict or power % 2:
            found = sign(context, factor, strict)
            if found is None:
                return None
            direction *= found.direction ** abs(power)
            signs.append(found.theorem)
    if (direction < 0 and fact.relation != "!=") or (strict and not direction):
        return None
    context.memo["evident", fact] = from_normal_form(fact, normal, signs)
    return context.memo["evident", fact]
