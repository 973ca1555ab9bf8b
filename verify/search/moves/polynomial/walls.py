"""A strict inequality where a coordinate may be 0: off that wall it is positive, and on it, it drops out."""

from verify.kernel.facts import FALSE, Fact, negation
from verify.language.expression import ZERO
from verify.search.base.theorems import Theorem, absurd, assume, below, by_cases, combine, follows
from verify.search.moves.polynomial.effort import Effort
from verify.search.moves.polynomial.region import Condition, Poly, Region, by_signs, occurring


def by_a_wall(effort: Effort, region: Region, poly: Poly, fact: Fact) -> Theorem | None:
    """For a polynomial that is evidently not negative, such as a + b where a*b + b*c + c*a == 1."""
    signs = ((index, region.signs[index]) for index in sorted(occurring(poly)))
    index, sign = next(((i, each) for i, each in signs if each and not each.strict), (0, None))
    if sign is None:
        return None
    positive = below(0, sign.gap, True)
    is_zero = follows(Fact(ZERO, "==", sign.gap), sign, assume(negation(positive)))
    on_it = _on_the_wall(effort, region, poly, fact, index, is_zero)
    off_it = on_it and effort.prove(region.with_sign(index, assume(positive)), poly, True)
    return on_it and off_it and by_cases(positive, off_it, on_it)


def _on_the_wall(
    effort: Effort, region: Region, poly: Poly, fact: Fact, index: int, is_zero: Theorem
) -> Theorem | None:
    x, kept = region.ring.gen(index), []
    for each in region.conditions:
        quotient, rest = divmod(each.poly, x)
        theorem = each.theorem
        if not quotient.is_zero():
            shorter = Fact(ZERO, theorem.fact.relation, region.written(rest))
            theorem = combine(shorter, theorem.gap - region.written(quotient) * is_zero.gap, theorem, is_zero)
        if contradiction := _contradiction(region, rest, theorem):
            return absurd(fact, contradiction)
        if not rest.is_zero():
            kept.append(Condition(rest, theorem, None if each.root == index else each.root))
    quotient, rest = divmod(poly, x)
    found = effort.prove(region.keeping(kept), rest, True)
    return found and combine(fact, found.gap + region.written(quotient) * is_zero.gap, found, is_zero)


def _contradiction(region: Region, poly: Poly, condition: Theorem) -> Theorem | None:
    if condition.fact == FALSE:
        return condition
    for side in (1, -1) if condition.fact.relation == "==" else (1,):
        if region.is_evident(-side * poly):
            nothing = side * condition.gap + region.written(-side * poly)
            if theorem := by_signs(FALSE, nothing, [condition, *region.bare.premises]):
                return theorem
    return None
