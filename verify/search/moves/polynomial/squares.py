"""Writes a multiple of a polynomial as a sum of squares times conditions, for one `combine` step."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Literal

from flint import fmpq

from verify.kernel.facts import FALSE, Fact, negation
from verify.language.expression import ONE, ZERO, Expr, number
from verify.search.base.polynomials import product, raised
from verify.search.base.theorems import Theorem, absurd, added, assume, below, by_cases, combine, follows
from verify.search.moves.polynomial import bases, rounding
from verify.search.moves.polynomial.effort import Effort, failures
from verify.search.moves.polynomial.equality_cases import vanishing_at_zeros
from verify.search.moves.polynomial.faces import on_a_face
from verify.search.moves.polynomial.program import Program, balanced, work_of
from verify.search.moves.polynomial.region import Poly, Region, by_signs, degree, fraction, long_sum

MAX_FACES = 5
MAX_MULTIPLES, MAX_BITS = 1_200, 300
INSIDE, OUTSIDE = 2e-7, -2e-5  # a least eigenvalue between these is taken for 0


def by_squares(
    effort: Effort, region: Region, poly: Poly, fact: Fact, raisings: Sequence[int]
) -> Theorem | None:
    """`raisings` are the degrees of the multipliers to try."""
    if max(coefficient.height_bits() for coefficient in poly.coeffs()) > MAX_BITS:
        return None
    for raising in raisings:
        for base, power in _multipliers(region, poly, raising):
            key = region.shape, str(poly * base**power)
            if key in failures():
                continue
            combination = _decomposed(effort, region, poly * base**power)
            if combination is False:
                return None
            if combination is None:
                failures().add(key)
            else:
                return _divided(region, poly, fact, combination, base, power)
    return None


def _multipliers(region: Region, poly: Poly, raising: int) -> Iterator[tuple[Poly, int]]:
    """Powers of a form that is 0 at the origin at most."""
    used, x = region.used(poly), region.ring.gens()
    if not raising:
        yield region.ring.constant(1), 1
        return
    if region.conditions and region.coordinates[used[-1]] is ONE:
        yield x[used[-1]], raising
    if all(region.signs[index] for index in used):
        yield sum(x[index] for index in used), raising
    elif raising % 2 == 0:
        yield sum(x[index] ** 2 for index in used), raising // 2


def _decomposed(effort: Effort, region: Region, poly: Poly) -> Expr | Literal[False] | None:
    """None if there seems to be no such sum, and False if it is too much work to find out."""
    blocks = bases.blocks_for(region, poly)
    if blocks is None or work_of(blocks) > 8 * effort.level.largest_program:
        return False
    blocks = vanishing_at_zeros(region, poly, blocks)
    used = region.used(poly)
    cofactors = [bases.monomials(region, used, degree(poly) - degree(each.poly)) for each in region.equations]
    multiples = [
        m * each.poly for each, group in zip(region.equations, cofactors, strict=True) for m in group
    ]
    for _ in range(MAX_FACES):
        if not blocks:
            return None
        if len(multiples) > MAX_MULTIPLES or not effort.affords(work_of(blocks) + len(multiples) ** 3):
            return False
        program = Program(poly, balanced(blocks, poly), multiples)
        solution = program.solve()
        if solution is None or solution.least < OUTSIDE:
            return None
        if solution.least > INSIDE and (found := rounding.rounded(program, solution)):
            return _written(region, program, found, cofactors)
        blocks = on_a_face(program, solution)
    return None


def _written(
    region: Region, program: Program, found: rounding.Decomposition, cofactors: list[list[Poly]]
) -> Expr:
    summands, weights = [], iter(found.weights)
    for block, squares in zip(program.blocks, found.squares, strict=True):
        if squares:
            summands.append(product([block.term, long_sum([_square(region, *each) for each in squares])]))
    for equation, group in zip(region.equations, cofactors, strict=True):
        cofactor = sum((next(weights) * monomial for monomial in group), 0 * program.poly)
        if not cofactor.is_zero():
            summands.append(region.written(cofactor) * equation.theorem.gap)
    return long_sum(summands)


def _square(region: Region, weight: fmpq, base: Poly) -> Expr:
    """With whole coefficients that have no common factor."""
    content = reduce(fmpq.gcd, base.coeffs(), fmpq(0)) * (1 if base.leading_coefficient() > 0 else -1)
    term = region.written(base / content)
    return product([number(fraction(weight * content**2)), ONE if term is ONE else term**2])


def _divided(
    region: Region, poly: Poly, fact: Fact, combination: Expr, base: Poly, power: int
) -> Theorem | None:
    divisor = region.written(base)
    if divisor is ONE:
        return by_signs(fact, combination, region.premises)
    positive = below(0, divisor, True)
    known = by_signs(positive, divisor, region.bare.premises)
    theorem = by_signs(
        fact, combination / raised(divisor, power), [known or assume(positive), *region.premises]
    )
    if known or not theorem:
        return theorem
    if fact.relation == "<":
        return None
    # The multiplier vanishes only with all the coordinates, and then the polynomial does too.
    zeros = [_vanishing(region, region.coordinates[index], positive) for index in region.used(poly)]
    return by_cases(positive, theorem, combine(fact, region.written(poly), *zeros))


def _vanishing(region: Region, x: Expr, positive: Fact) -> Theorem:
    is_zero = Fact(x, "==", ZERO)
    nonzero = follows(positive, assume(negation(is_zero)), *region.bare.premises)
    return by_cases(
        is_zero, assume(is_zero), absurd(is_zero, added(FALSE, nonzero, assume(negation(positive))))
    )
