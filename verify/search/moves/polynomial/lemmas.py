"""Textbook inequalities, proved in letters, so that the terms put for these are never multiplied out."""

from collections.abc import Sequence
from math import comb

from verify.kernel.facts import FALSE, Fact, negation
from verify.language.expression import Expr, number, variable
from verify.search.base.polynomials import product, raised, total
from verify.search.base.theorems import (
    Theorem,
    absurd,
    assume,
    below,
    by_cases,
    combine,
    from_table,
    instance,
)


def from_powers(powers: Theorem, nonnegative: Theorem) -> Theorem:
    """a <= b from a^n <= b^n and 0 <= b, and likewise with <."""
    (low, exponent), high = powers.fact.left.args, nonnegative.fact.right
    n = exponent.value.numerator
    if n == 2:
        return from_table(
            "square-increasing" if powers.strict else "square-monotone", [low, high], nonnegative, powers
        )
    a, b = variable("a"), variable("b")
    fact = below(a, b, powers.strict)
    excess = total(comb(n, k) * raised(b, k) * (a - b) ** (n - k) for k in range(n))
    given = [assume(below(a**n, b**n, powers.strict)), assume(below(0, b)), assume(negation(fact))]
    denied = absurd(fact, combine(FALSE, b**n - a**n + excess, *given))
    return instance(by_cases(fact, assume(fact), denied), {a: low, b: high}, [powers, nonnegative])


def holder_condition(
    powers: Sequence[Expr], weights: Sequence[Expr], bound: Expr, n: int, is_upper: bool, strict: bool
) -> Fact:
    """What Hölder's inequality asks of the n-th powers of the summands and of the bound on their sum."""
    whole, pairs = total(weights), zip(powers, weights, strict=True)
    if is_upper:
        return below(raised(whole, n - 1) * total(p / raised(w, n - 1) for p, w in pairs), bound, strict)
    return below(bound * total(w ** (n + 1) / p for p, w in pairs), whole ** (n + 1), strict)


def holder(
    summands: Sequence[Theorem],
    weights: Sequence[Theorem],
    bound: Theorem,
    n: int,
    is_upper: bool,
    condition: Theorem,
) -> Theorem:
    """The sum is at most the bound, or at least it. The theorems say that all these terms are positive.

    With y the ratio of a summand to its weight's share of the bound, this is the tangent at y = 1 to y^n or
    to 1/y^n, averaged with the weights.
    """
    ts, ws = ([variable(f"{letter}{i + 1}") for i in range(len(summands))] for letter in "tw")
    r, whole = variable("r"), total(ws)
    given = holder_condition([t**n for t in ts], ws, r**n, n, is_upper, condition.strict)
    parts = [(given.right - given.left) / (r**n if is_upper else whole ** (n + 1))]
    for t, w in zip(ts, ws, strict=True):
        y = t * whole / (w * r)
        cofactor = total(
            product([number(n - 1 - k if is_upper else k + 1), raised(y, k)]) for k in range(n - is_upper)
        )
        parts.append(w / whole * (y - 1) ** 2 * (cofactor if is_upper else cofactor / y**n))
    known = [*summands, *weights, bound]
    letters = dict(zip([*ts, *ws, r], known, strict=True))
    signs = [assume(below(0, letter, theorem.strict)) for letter, theorem in letters.items()]
    fact = below(total(ts), r, condition.strict) if is_upper else below(r, total(ts), condition.strict)
    lemma = combine(fact, r / n * total(parts), assume(given), *signs)
    return instance(lemma, {letter: theorem.gap for letter, theorem in letters.items()}, [*known, condition])
