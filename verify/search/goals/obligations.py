"""Proofs of each kind of fact that a statement asserts, under each kind that it assumes."""

from collections.abc import Generator, Sequence
from contextlib import suppress

from verify.kernel.facts import FALSE, Fact, integer, negation
from verify.kernel.signs import is_arithmetic
from verify.language.expression import ZERO, Expr, node, subterms
from verify.search.base.constant_signs import enclosed
from verify.search.base.theorems import (
    Theorem,
    absurd,
    assume,
    below,
    by_cases,
    discharged,
    follows,
    from_table,
    gap,
    rewritten,
)
from verify.search.context.context import Context
from verify.search.context.divisors import UnknownSign
from verify.search.goals import long_terms
from verify.search.goals.binder_facts import flagged, is_flag
from verify.search.goals.derived_contexts import assuming, exchanging, pinned
from verify.search.goals.goal import Fail, Goal, Proof, is_plausible, needed
from verify.search.goals.plain_boxes import enclosed_as_written
from verify.search.goals.plain_ends import enclosed_to_the_ends
from verify.search.goals.reduction import prove
from verify.search.normal.normal_form import equated
from verify.search.signs import direct

MAX_SPLITS = 6


def establish(context: Context, fact: Fact, splits: int = MAX_SPLITS) -> Proof:
    left, relation, right = fact
    if context.contradiction:
        return absurd(fact, context.contradiction)
    if fact == FALSE:
        return discharged((yield Goal(context.general, ZERO, True)), context.theorems)
    if is_flag(fact):
        return (yield from flagged(establish, context, fact))
    if relation in ("<", "<="):
        if not fact.variables:
            return enclosed(fact, (64, 256)) or (yield from prove(context, fact))
        if theorem := enclosed_as_written(context, fact) or enclosed_to_the_ends(context, fact):
            return theorem
        has_square = any(term.op == "^" for term in subterms([left, right], is_arithmetic))
        if has_square and (theorem := direct.as_written(context, fact)):
            return theorem
        return (yield from (_long_inequality if long_terms.is_long(fact) else prove)(context, fact))
    if relation == "integer":
        return needed(direct.evident(context, fact))
    if relation == "==":
        return (yield from _equation(context, fact))
    if relation == "no-power":
        return (yield from _no_power(context, left, right))
    if relation == "power":
        if theorem := (yield from _power(context, left, right)):
            return theorem
        condition = (
            below(0, left, True) if context.allows(left) or context.changes_sign(left) else below(0, right)
        )
        condition = below(0, right) if context.allows(-left) else condition
    else:
        for order in (below(right, left, True), below(left, right, True)):
            if is_plausible(context, order):
                return follows(fact, (yield from establish(context, order)))
        condition = below(left, right, True)
    if not splits or not fact.variables:
        raise Fail
    if_so = yield from establish(assuming(context, condition), fact, splits - 1)
    if_not = yield from establish(assuming(context, negation(condition)), fact, splits - 1)
    return by_cases(condition, if_so, if_not)


def _long_inequality(context: Context, fact: Fact) -> Proof:
    if theorem := long_terms.by_short_parts(context, fact):
        return theorem
    if parts := long_terms.shared_parts(fact):
        with suppress(Fail):  # the samples may show at once that more than their signs is needed
            return (yield from long_terms.without_shared_parts(context, fact, parts))
    return (yield from prove(context, fact))


def _equation(context: Context, fact: Fact) -> Proof:
    left, _, right = fact
    if left is right:
        return Theorem("congruence", fact)
    if equation := pinned(context):
        exchanged = fact.replace({equation.fact.left: equation.fact.right})
        return rewritten(fact, (yield from establish(exchanging(context, equation), exchanged)), equation)
    try:
        if equation := equated(context, left, right):
            return equation
    except UnknownSign:
        pass
    below_right = yield from prove(context, below(left, right))
    above_right = yield from prove(context, below(right, left))
    return follows(fact, below_right, above_right)


def _power(context: Context, base: Expr, exponent: Expr) -> Generator[Goal, Theorem, Theorem | None]:
    whole = direct.evident(context, integer(exponent))
    options = [("positive", [below(0, base, True)]), ("nonnegative", [below(0, base), below(0, exponent)])]
    if whole:
        options += [("natural", [below(0, exponent)]), ("integer", [Fact(base, "!=", ZERO)])]
    for name, conditions in options:
        if all(_is_plausible(context, condition) for condition in conditions):
            premises = [whole] if whole and name in ("natural", "integer") else []
            for condition in conditions:
                premises.append((yield from establish(context, condition)))
            return from_table(f"power-defined-{name}", [base, exponent], *premises)
    return None


def _is_plausible(context: Context, fact: Fact) -> bool:
    if fact.relation == "!=":
        return 0 not in context.samples(fact.variables).signs(gap(fact))
    return is_plausible(context, fact)


def _no_power(context: Context, base: Expr, exponent: Expr) -> Proof:
    if is_plausible(context, below(base, 0, True)):
        name, conditions = "negative", [below(base, 0, True), below(node("floor", exponent), exponent, True)]
    else:
        name, conditions = "zero", [Fact(base, "==", ZERO), below(exponent, 0, True)]
    premises = []
    for condition in conditions:
        premises.append((yield from establish(context, condition)))
    return from_table(f"power-undefined-{name}", [base, exponent], *premises)


def context_of(empty: Context, hypotheses: Sequence[Fact]) -> Context:
    """What the hypotheses say, but for those that call for cases."""
    usable = [
        fact for fact in hypotheses if fact.relation in ("integer", "<", "<=", "==") and not is_flag(fact)
    ]
    return assuming(empty, *sorted(usable, key=_simplest_first))


def _simplest_first(fact: Fact) -> tuple[bool, int, int]:
    return fact.relation != "integer", len(fact.variables), fact.left.size + fact.right.size


def under_hypotheses(empty: Context, hypotheses: Sequence[Fact], fact: Fact) -> Proof:
    """`fact`, by cases on each hypothesis a != b that the others do not imply."""
    context = context_of(empty, hypotheses)
    for unequal in hypotheses:
        left, relation, right = unequal
        if relation == "!=" and not context.contradiction and not direct.evident(context, unequal):
            others = [each for each in hypotheses if each != unequal]
            less, greater = below(left, right, True), below(right, left, True)
            if_less = yield from under_hypotheses(empty, [*others, less], fact)
            if less not in if_less.assumptions:
                return if_less
            if_greater = yield from under_hypotheses(empty, [*others, greater], fact)
            otherwise = follows(greater, assume(negation(less)), assume(unequal))
            return by_cases(less, if_less, discharged(if_greater, [otherwise]))
    if fact in hypotheses:
        return assume(fact)
    return discharged((yield from establish(context.general, fact)), context.theorems)
