"""The ansatz for a sum of squares: which products of conditions occur, and what each may be multiplied by."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import combinations, combinations_with_replacement, islice, product
from math import comb
from typing import NamedTuple

from flint import fmpq, fmpq_mat

from verify.language.expression import Expr
from verify.search.base import polynomials
from verify.search.moves.polynomial.region import Poly, Powers, Region, degree, terms

MAX_MONOMIALS, MAX_BLOCKS = 700, 260


class Block(NamedTuple):
    """Stands for the factor times a sum of squares of combinations of the basis."""

    factor: Poly
    term: Expr  # the factor, written so that the kernel sees its sign
    basis: list[Poly]


def monomials(region: Region, used: Sequence[int], total: int) -> list[Poly]:
    size = len(region.coordinates)
    choices = combinations_with_replacement(used, total) if total >= 0 else ()
    return [region.ring.from_dict({tuple(map(each.count, range(size))): 1}) for each in choices]


def _factors(region: Region, used: list[int], top: int) -> Iterator[tuple[Poly, Expr]]:
    """Products of different signed coordinates and of up to two conditions, the simplest first."""
    signed = [(region.ring.gen(i), region.coordinates[i]) for i in used if region.signs[i]]
    sides = [(each.poly, each.theorem.gap) for each in region.inequalities]
    for count in range(min(top, len(signed) + 2) + 1):
        for from_sides in range(min(count, 2) + 1):
            for first, second in product(
                combinations(signed, count - from_sides), combinations(sides, from_sides)
            ):
                poly = region.ring.constant(1)
                for factor, _ in first + second:
                    poly *= factor
                if degree(poly) <= top and (top - degree(poly)) % 2 == 0:
                    yield poly, polynomials.product(term for _, term in first + second)


def blocks_for(region: Region, poly: Poly) -> list[Block] | None:
    """None if they would be too large."""
    used, top = region.used(poly), degree(poly)
    factors = list(islice(_factors(region, used, top), MAX_BLOCKS))
    halves = [(top - degree(factor)) // 2 for factor, _ in factors]
    if sum(comb(half + len(used) - 1, half) for half in halves) > MAX_MONOMIALS:
        return None
    leading = [next(iter(terms(each.poly))) for each in region.equations]
    blocks = [
        Block(
            factor, term, [each for each in monomials(region, used, half) if not _is_multiple(each, leading)]
        )
        for (factor, term), half in zip(factors, halves, strict=True)
    ]
    return blocks if region.conditions else _within_support(blocks, poly)


def _is_multiple(monomial: Poly, leading: list[Powers]) -> bool:
    return any(all(a >= b for a, b in zip(monomial.degrees(), powers, strict=True)) for powers in leading)


def _within_support(blocks: list[Block], poly: Poly) -> list[Block]:
    """Without the monomials whose square is not in the polynomial, and could not be cancelled."""
    radix = degree(poly) + 1

    def code(powers: Sequence[int]) -> int:
        return sum(int(power) * radix**index for index, power in enumerate(powers))

    present = {code(powers) for powers in poly.monoms()}
    shifts = [code(block.factor.degrees()) for block in blocks]
    bases = [{code(each.degrees()): each for each in block.basis} for block in blocks]
    mixed = Counter(
        shift + a + b for shift, basis in zip(shifts, bases, strict=True) for a, b in combinations(basis, 2)
    )
    is_settled = False
    while not is_settled:
        is_settled = True
        for shift, basis in zip(shifts, bases, strict=True):
            for a in [a for a in basis if shift + 2 * a not in present and not mixed[shift + 2 * a]]:
                del basis[a]
                mixed.subtract(shift + a + b for b in basis)
                is_settled = False
    return [
        block._replace(basis=list(basis.values()))
        for block, basis in zip(blocks, bases, strict=True)
        if basis
    ]


def orthogonal_to(basis: list[Poly], rows: Sequence[Sequence[fmpq]]) -> list[Poly]:
    """A basis of the combinations whose coefficients are orthogonal to the rows."""
    if not rows:
        return basis
    reduced, rank = fmpq_mat([list(row) for row in rows]).rref()
    pivots = {next(j for j, entry in enumerate(row) if entry): row for row in reduced.tolist()[:rank]}
    return [
        each - sum((row[column] * basis[pivot] for pivot, row in pivots.items() if row[column]), 0 * each)
        for column, each in enumerate(basis)
        if column not in pivots
    ]
