"""The signs that a term can have, read off its sums and products and the given facts."""

from collections.abc import Iterable
from functools import cache

from verify.kernel.facts import Fact
from verify.language.expression import ZERO, Expr, integer_value, subterms

Signs = frozenset[int]
ANY: Signs = frozenset({-1, 0, 1})
# The signs of right - left under which each relation holds.
ALLOWED: dict[str, Signs] = {
    "<": frozenset({1}),
    "<=": frozenset({0, 1}),
    "==": frozenset({0}),
    "!=": frozenset({-1, 1}),
}


def is_arithmetic(term: Expr) -> bool:
    return term.op in ("+", "-", "*", "/", "neg") or (
        term.op == "^" and integer_value(term.args[1]) is not None
    )


@cache
def _negated(signs: Signs) -> Signs:
    return frozenset(-sign for sign in signs)


@cache
def _sum(left: Signs, right: Signs) -> Signs:
    if any(a * b < 0 for a in left for b in right):
        return ANY
    return frozenset(a or b for a in left for b in right)


@cache
def _product(left: Signs, right: Signs) -> Signs:
    return frozenset(a * b for a in left for b in right)


def stated_signs(facts: Iterable[Fact]) -> dict[Expr, Signs]:
    """A fact on p and q speaks of q - p and p - q, and of p or q itself where the other is 0."""
    stated: dict[Expr, Signs] = {}
    for left, relation, right in facts:
        signs = ALLOWED.get(relation, ANY)
        for low, high, difference in ((left, right, signs), (right, left, _negated(signs))):
            for term in (high - low, high) if low is ZERO else (high - low,):
                stated[term] = stated.get(term, ANY) & difference
    return stated


def structural_signs(term: Expr, signs: dict[Expr, Signs]) -> Signs:
    """The signs that `term` can have, from those of its arguments."""
    if term.op == "number":
        return frozenset({(term.value > 0) - (term.value < 0)})
    if not is_arithmetic(term):
        return ANY
    left, right = signs[term.args[0]], signs[term.args[-1]]
    if term.op == "neg":
        return _negated(left)
    if term.op in ("+", "-"):
        return _sum(left, right if term.op == "+" else _negated(right))
    if term.op == "^":  # 0^0 = 1, and 0^-n = 1/0 = 0
        exponent = term.args[1].value
        return frozenset(1 if exponent == 0 else sign if exponent % 2 else sign * sign for sign in left)
    return _product(left, right)  # also for a quotient, since x/0 = 0


def possible_signs(terms: Iterable[Expr], facts: Iterable[Fact]) -> dict[Expr, Signs]:
    """Wherever the facts hold, each arithmetic subterm has one of the signs returned for it."""
    stated = stated_signs(facts)
    signs: dict[Expr, Signs] = {}
    for term in subterms(terms, is_arithmetic):
        signs[term] = structural_signs(term, signs) & stated.get(term, ANY)
    return signs
