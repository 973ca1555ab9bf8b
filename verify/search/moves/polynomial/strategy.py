"""The order in which the methods are tried on a polynomial: what is cheap and what simplifies come first."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from verify.kernel.facts import FALSE, Fact
from verify.language.expression import ONE, ZERO, Expr, number
from verify.search.base.polynomials import product, raised
from verify.search.base.theorems import Theorem, below, combine
from verify.search.moves.polynomial import equations, grid
from verify.search.moves.polynomial.coordinates import straightened
from verify.search.moves.polynomial.differences import by_differences
from verify.search.moves.polynomial.effort import Effort
from verify.search.moves.polynomial.region import (
    Poly,
    Region,
    by_signs,
    degree,
    fraction,
    occurring,
)
from verify.search.moves.polynomial.walls import by_a_wall

MAX_SOLUTIONS = 3
MARGIN = 2**12  # a strict inequality is tried with this part of its least coefficient to spare


def prove(effort: Effort, region: Region, poly: Poly, strict: bool) -> Theorem | None:
    if region.is_evident(poly) and (theorem := region.evidently(poly, region.goal(poly, strict))):
        return theorem
    if poly.is_constant():
        return None
    region = region.about(poly)
    key = region.shape, str(poly), strict
    if key in effort.failed:
        return None
    effort.failed.add(key)  # already now, so that no circle is run
    if grid.is_negative_somewhere(region, poly):
        return None
    theorem = next(filter(None, _attempts(effort, region, poly, region.goal(poly, strict))), None)
    if theorem:
        effort.failed.discard(key)
    return theorem


def refuted(effort: Effort, region: Region) -> Theorem | None:
    """0 < 0, from a proof that 1, or the square of the last condition, is not positive."""
    last = region.inequalities[-1]
    region = region.about(last.poly)
    top = max(degree(each.poly) for each in region.conditions or [last])
    positive = [(region.ring.gens()[-1] ** top, ONE), (last.poly**2, last.theorem.gap**2)]
    for poly, term in positive[: 1 + last.theorem.strict]:
        fact = below(0, -term)
        if theorem := next(filter(None, _directly(effort, *straightened(region, -poly), fact)), None):
            return combine(FALSE, theorem.gap + term, theorem, last.theorem)
    return None


def _attempts(effort: Effort, region: Region, poly: Poly, fact: Fact) -> Iterator[Theorem | None]:
    strict = fact.relation == "<"
    yield _by_a_condition(region, poly, fact)
    if strict and region.conditions and region.is_evident(poly):
        yield by_a_wall(effort, region, poly, fact)
    if (rest := _without_evident_factors(region, poly, strict)) is not None:
        main, cofactor = rest
        theorem = effort.prove(region, main, strict)
        yield theorem and by_signs(fact, theorem.gap * cofactor, [theorem, *region.bare.premises])
        return
    roots = [each for each in region.equations if each.root is not None]
    if region.conditions and not occurring(poly) & {each.root for each in roots}:
        yield effort.prove(region.bare, poly, strict)
        if region.equations and region.inequalities:
            yield effort.prove(region.keeping(region.equations), poly, strict)
    for solved in islice(equations.solutions(effort, region, poly, region.equations), MAX_SOLUTIONS):
        if equations.is_moderate(poly, solved):
            yield equations.by_equation(effort, region, poly, fact, solved)
        if solved.condition.root in occurring(poly):
            break
    if not region.equations:
        curved = tuple(each for each in region.inequalities if len(occurring(each.poly)) > 2)
        for solved in islice(equations.solutions(effort, region, poly, curved), 1):
            if solved.index == len(region.coordinates) - 1 and equations.is_moderate(poly, solved):
                yield equations.by_inequality(effort, region, poly, fact, solved)
    yield from _directly(effort, *straightened(region, poly), fact)
    if strict:
        yield _with_a_margin(effort, region, poly, fact)


def _directly(effort: Effort, region: Region, poly: Poly, fact: Fact) -> Iterator[Theorem | None]:
    yield region.evidently(poly, fact)
    if not region.equations:
        yield by_differences(effort, region, poly, fact, None)
    if effort.level.largest_program:
        # numpy, SciPy and Clarabel take 0.4 s to load.
        from verify.search.moves.polynomial.centring import centred
        from verify.search.moves.polynomial.squares import by_squares

        if moved := centred(region, poly):
            region, poly = moved
            yield by_differences(effort, region, poly, fact, None)
        yield by_squares(effort, region, poly, fact, (0,))
        if not region.equations:
            yield by_differences(effort, region, poly, fact, partial(by_squares, effort, raisings=(0, 1, 2)))
        yield by_squares(effort, region, poly, fact, (1, 2, 3, 4))


def _by_a_condition(region: Region, poly: Poly, fact: Fact) -> Theorem | None:
    """The polynomial is an evident multiple of a condition, with an evident remainder."""
    for each in region.conditions:
        if degree(each.poly) <= degree(poly):
            quotient, rest = divmod(poly, each.poly)
            if region.is_evident(rest) and not quotient.is_zero():
                combination = region.written(quotient) * each.theorem.gap + region.written(rest)
                if theorem := by_signs(fact, combination, region.premises):
                    return theorem
    return None


def _without_evident_factors(region: Region, poly: Poly, strict: bool) -> tuple[Poly, Expr] | None:
    """The polynomial as a smaller one times a term whose sign the kernel sees."""
    content, factors = poly.factor()
    main, evident = region.ring.constant(1 if content > 0 else -1), []
    for factor, power in factors:
        term = region.written(factor)
        for exponent in (int(power), int(power) // 2 * 2):
            if by_signs(
                Fact(ZERO, "<" if strict else "<=", term), raised(term, exponent), region.bare.premises
            ):
                break
        else:
            exponent = 0
        evident.append(raised(term, exponent))
        main *= factor ** (power - exponent)
    return (
        (main, product([number(abs(fraction(content))), *evident])) if degree(main) < degree(poly) else None
    )


def _with_a_margin(effort: Effort, region: Region, poly: Poly, fact: Fact) -> Theorem | None:
    """A sum of squares need not show that it is positive, so a little of something positive is set aside."""
    positive = [index for index in region.used(poly) if (sign := region.signs[index]) and sign.strict]
    for index in positive[::-1][:2]:
        margin = min(map(abs, poly.coeffs())) / MARGIN * region.ring.gen(index) ** degree(poly)
        if theorem := effort.prove(region, poly - margin):
            return by_signs(fact, theorem.gap + region.written(margin), [theorem, *region.bare.premises])
    return None
