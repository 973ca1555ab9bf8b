"""Uses a condition A*v^k == B, where v is a coordinate, to get rid of v.

If v is the coordinate 1, this makes the claim homogeneous. If v is a root, it takes powers of both sides.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from verify.kernel.facts import Fact, negation
from verify.language.expression import ONE, Expr
from verify.search.base.polynomials import product, raised
from verify.search.base.theorems import Theorem, added, assume, below, by_cases, combine
from verify.search.moves.polynomial.effort import Effort
from verify.search.moves.polynomial.lemmas import from_powers
from verify.search.moves.polynomial.region import Condition, Poly, Region, by_power, degree, occurring

MAX_TERMS, MAX_DEGREE = 2_500, 64


@dataclass
class Solved:
    """The condition's polynomial is `direction`*(leading*v^order - value), with a positive `leading`."""

    condition: Condition
    index: int
    order: int
    direction: int
    leading: Poly
    value: Poly
    positive: Theorem

    def divided(self, poly: Poly) -> tuple[int, Poly, Poly]:
        """m, q and r with leading^m*poly = q*(the condition's polynomial) + r, and low powers of v in r."""
        v, parts = poly.context().gen(self.index), by_power(poly, self.index)
        times = max(parts) // self.order
        rest = 0 * poly
        for power, part in parts.items():
            high, low = divmod(power, self.order)
            rest += part * v**low * self.value**high * self.leading ** (times - high)
        return times, (self.leading**times * poly - rest) / self.condition.poly, rest

    def scale(self, times: int) -> Expr:
        return ONE if self.positive.gap is ONE else raised(self.positive.gap, times)


def solutions(
    effort: Effort, region: Region, poly: Poly, conditions: tuple[Condition, ...]
) -> Iterator[Solved]:
    """Roots first, outermost first; then the coordinate 1, which keeps a symmetry; then the variables."""
    unit = len(region.coordinates) - 1
    options = []
    for condition in conditions:
        for index in occurring(condition.poly) if condition.root is None else [condition.root]:
            parts = by_power(condition.poly, index)
            order = max(parts)
            if set(parts) == {0, order} and (
                order % 2 or region.signs[index] or _is_even(poly, index, order)
            ):
                rank = (0, -index) if index == condition.root else (1, 0) if index == unit else (2, order)
                if order == 1 and any(each.root == index for each in region.others(condition)):
                    rank = (-1, 0)
                is_absent = index not in occurring(poly)
                options.append(
                    ((rank[0] > 0, is_absent, rank, degree(parts[order]), -index), condition, index, parts)
                )
    for _, condition, index, parts in sorted(options, key=lambda option: option[0]):
        order = max(parts)
        direction = 1 if parts[order].leading_coefficient() > 0 else -1
        loose = region.keeping(each for each in region.inequalities if each is not condition)
        if positive := effort.prove(loose, direction * parts[order], True):
            yield Solved(
                condition, index, order, direction, direction * parts[order], -direction * parts[0], positive
            )


def _is_even(poly: Poly, index: int, order: int) -> bool:
    return all(power % order == 0 for power in by_power(poly, index))


def is_moderate(poly: Poly, solved: Solved) -> bool:
    times = int(poly.degrees()[solved.index]) // solved.order
    return degree(poly) + times * degree(solved.leading) <= MAX_DEGREE and len(poly) <= MAX_TERMS


def without(region: Region, solved: Solved) -> Region:
    """With what the coordinate's sign says of the others, and the conditions that it can be taken out of."""
    kept, equation = [], solved.condition.theorem
    for each in region.others(solved.condition):
        if solved.index not in occurring(each.poly):
            kept.append(each)
        elif is_moderate(each.poly, solved):
            times, quotient, rest = solved.divided(each.poly)
            if solved.index not in occurring(rest) and not rest.is_zero():
                fact = Fact(each.theorem.fact.left, each.theorem.fact.relation, region.written(rest))
                combination = (
                    product([solved.scale(times), each.theorem.gap]) - region.written(quotient) * equation.gap
                )
                kept.append(
                    Condition(
                        rest,
                        combine(fact, combination, each.theorem, equation, solved.positive),
                        None if each.root == solved.index else each.root,
                    )
                )
    sign = region.signs[solved.index]
    if (sign or solved.order % 2 == 0) and not region.is_evident(solved.value):
        power = solved.positive.gap * region.coordinates[solved.index] ** solved.order
        fact = region.goal(solved.value, bool(sign and sign.strict))
        premises = [equation, solved.positive, *filter(None, [sign])]
        kept.append(
            Condition(solved.value, combine(fact, power - solved.direction * equation.gap, *premises))
        )
    return region.keeping(kept)


def by_equation(effort: Effort, region: Region, poly: Poly, fact: Fact, solved: Solved) -> Theorem | None:
    times, quotient, rest = solved.divided(poly)
    strict, equation = fact.relation == "<", solved.condition.theorem
    if solved.index in occurring(rest):
        theorem = _by_powers(effort, region, rest, strict, solved)
    else:
        theorem = effort.prove(without(region, solved), rest, strict)
    if theorem is None or quotient.is_zero():
        return theorem and added(fact, theorem)
    combination = (theorem.gap + region.written(quotient) * equation.gap) / solved.scale(times)
    return combine(fact, combination, theorem, equation, solved.positive)


def by_inequality(effort: Effort, region: Region, poly: Poly, fact: Fact, solved: Solved) -> Theorem | None:
    """Where the worst case is on the boundary of the condition, it serves as an equation."""
    times, quotient, rest = solved.divided(poly)
    if not times or solved.index in occurring(rest) or -1 in effort.signs_seen(region, quotient):
        return None
    loose, bound = region.keeping(region.others(solved.condition)), solved.condition.theorem
    factor = effort.prove(loose, quotient)
    theorem = factor and effort.prove(loose, rest, fact.relation == "<")
    if not (factor and theorem):
        return None
    combination = (theorem.gap + factor.gap * bound.gap) / solved.scale(times)
    return combine(fact, combination, theorem, factor, bound, solved.positive)


def _by_powers(effort: Effort, region: Region, poly: Poly, strict: bool, solved: Solved) -> Theorem | None:
    """For P + Q*v^j, which is not negative if its positive part has the larger k-th power."""
    parts, sign = by_power(poly, solved.index), region.signs[solved.index]
    if not sign or len(parts) > 2 or (len(parts) == 2 and 0 not in parts):
        return None
    power, fact = max(parts), region.goal(poly, strict)
    v_j, smaller = region.ring.gen(solved.index) ** power, without(region, solved)
    free, factor = parts.get(0, 0 * poly), parts[power]
    if free.is_zero():
        return effort.prove(region, poly, strict)
    if solved.order * degree(poly) > MAX_DEGREE or len(poly) > MAX_TERMS // 4:
        return None
    seen = [effort.signs_seen(region, part) for part in (free, factor)]
    if -1 not in seen[0] | seen[1]:
        first, second = effort.prove(smaller, free, strict), effort.prove(smaller, factor)
        return (
            first
            and second
            and combine(fact, first.gap + second.gap * region.written(v_j), first, second, sign)
        )
    for part, larger, signs in ((free, free, seen[0]), (factor, factor * v_j, seen[1])):
        surplus = larger**solved.order - (larger - poly) ** solved.order
        times, quotient, rest = solved.divided(surplus)
        if -1 in signs or len(rest) > MAX_TERMS or -1 in effort.signs_seen(region, rest):
            continue
        powers = effort.prove(smaller, rest, strict)
        if not (powers and (positive := effort.prove(smaller, part))):
            return None
        high, low = (
            positive.gap if part is larger else positive.gap * region.written(v_j),
            region.written(larger - poly),
        )
        equation = solved.condition.theorem
        combination = (powers.gap + region.written(quotient) * equation.gap) / solved.scale(times)
        ordered = combine(
            below(low**solved.order, high**solved.order, strict),
            combination,
            powers,
            equation,
            solved.positive,
        )
        return added(fact, from_powers(ordered, combine(below(0, high), high, positive, sign)))
    changing = [part for part, signs in zip((free, factor), seen, strict=True) if len(signs) == 2]
    return _by_sign(effort, region, poly, strict, solved, min(changing, key=len)) if changing else None


def _by_sign(
    effort: Effort, region: Region, poly: Poly, strict: bool, solved: Solved, part: Poly
) -> Theorem | None:
    condition = region.goal(part)
    opposite = added(region.goal(-part, True), assume(negation(condition)))
    if_not = _by_powers(effort, region.plus(Condition(-part, opposite)), poly, strict, solved)
    if_so = if_not and _by_powers(
        effort, region.plus(Condition(part, assume(condition))), poly, strict, solved
    )
    return if_so and if_not and by_cases(condition, if_so, if_not)
