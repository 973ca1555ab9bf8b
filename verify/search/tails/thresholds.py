"""Turns the thresholds that a proof assumes into few and readable ones, and closes those assumptions."""

from collections.abc import Sequence
from fractions import Fraction
from functools import reduce
from math import ceil

from verify.kernel.facts import Fact
from verify.kernel.meaning import elementary
from verify.language.expression import ONE, Expr, node, number, subterms
from verify.language.text import expression_text
from verify.reading.plain.parser import parse_expression
from verify.runtime.errors import InputError
from verify.search.base.branches import branch_bounds
from verify.search.base.numeric import as_fraction, constant_value, is_moderate, rounded
from verify.search.base.theorems import Theorem, assume, below, chained, discharged, in_reading_order
from verify.search.goals.goal import Fail, needed
from verify.search.tails.tail import Tail
from verify.search.tails.wording import Wording


def written(term: Expr) -> Expr:
    """The term that its own text reads back as. Only such a term can stand in a certificate's header."""
    try:
        return elementary(parse_expression(expression_text(term)))
    except InputError:
        raise Fail from None


def round_number(value: Fraction, up: bool = True, digits: int = 2) -> Expr:
    """About so many digits, and a power of ten for a long row of zeros."""
    short = rounded(value, digits - 1, up)
    power = len(str(abs(short.numerator))) - len(str(short.denominator))
    if abs(power) < 9:
        return written(number(short))
    while (mantissa := short / Fraction(10) ** power).denominator != 1:
        power -= 1
    size = number(10) ** number(power)
    return written(size if mantissa == 1 else number(mantissa) * size)


def _readable(tail: Tail, threshold: Expr) -> Theorem:
    """threshold <= a term that reads well."""
    options = [Wording(tail.outer).term(threshold), threshold]
    if not threshold.variables and is_moderate(value := constant_value(threshold)):
        exact = threshold.value if threshold.op == "number" else as_fraction(value.upper())
        options.insert(0, number(max(1, ceil(exact))) if exact < 10**4 else round_number(exact))
    elif not threshold.variables and 0 < (digits := constant_value(threshold).log_base(10)) < 10**9:
        options.insert(0, number(10) ** number(ceil(rounded(as_fraction(digits.upper()), 1, True))))
    for option in map(written, options):
        fact = below(threshold, option)
        if theorem := follows_at_once(fact) or tail.proof(fact):
            return theorem
    raise Fail


def follows_at_once(fact: Fact) -> Theorem | None:
    """a <= b, where a is b or one of the terms that b is the greatest of."""
    if fact.left is fact.right:
        return Theorem("combine", fact, terms=(number(0),))
    for branch, bound in branch_bounds(fact.right) if fact.right.op == "max" else ():
        if inner := follows_at_once(below(fact.left, branch)):
            return chained(inner, bound)
    return None


def assumed_by(tail: Tail, theorems: Sequence[Theorem]) -> list[Expr]:
    facts = in_reading_order({fact for theorem in theorems for fact in theorem.assumptions})
    return [fact.left for fact in facts if fact.right is tail.n and fact.relation == "<="]


def simplified(tail: Tail, theorems: Sequence[Theorem]) -> list[Theorem]:
    """The same facts, from thresholds that read well, of which none is evidently below another."""
    steps = [_readable(tail, threshold) for threshold in assumed_by(tail, theorems)]
    kept = sorted(dict.fromkeys(step.fact.right for step in steps), key=lambda term: -term.size)
    for term in list(kept):
        larger = (other for other in kept if other is not term and tail.outer.allows(other - term))
        if order := next(filter(None, (tail.proof(below(term, other)) for other in larger)), None):
            kept.remove(term)
            steps = [chained(step, order) if step.fact.right is term else step for step in steps]
    passed = [
        chained(step, assume(below(step.fact.right, tail.n)))
        for step in steps
        if step.fact.left is not step.fact.right
    ]
    return [discharged(theorem, passed) for theorem in theorems]


def greatest(terms: Sequence[Expr]) -> Expr:
    ordered = sorted(dict.fromkeys(terms), key=lambda term: (term.size, expression_text(term)))
    return written(reduce(lambda a, b: node("max", a, b), ordered or [ONE]))


def passing(threshold: Expr, large: Theorem) -> Theorem:
    """threshold <= n, where `large` says that n passes the greatest of several, this one among them."""
    order = needed(follows_at_once(below(threshold, large.fact.left)))
    return large if threshold is large.fact.left else chained(order, large)


def ordered(tail: Tail, threshold: Expr, bound: Expr) -> Theorem | None:
    """threshold <= bound, by way of one of the terms that the bound is the greatest of."""
    if theorem := follows_at_once(below(threshold, bound)):
        return theorem
    for term in subterms([bound], lambda term: term.op == "max"):
        is_larger = term.op != "max" and tail.outer.allows(term - threshold)
        if is_larger and (order := tail.proof(below(threshold, term))):
            return chained(order, needed(follows_at_once(below(term, bound))))
    return None
