"""Facial reduction: where the polynomial is 0, so is each square whose factor is not.

A solver is only exact enough to round if the solution lies inside the cone, so this is left out beforehand.
"""

from collections.abc import Iterator, Sequence
from itertools import product

from flint import arb_poly, fmpq, fmpq_poly

from verify.search.moves.polynomial import grid
from verify.search.moves.polynomial.bases import Block, orthogonal_to
from verify.search.moves.polynomial.region import Poly, Powers, Region, degree

MAX_ZEROS, MAX_COORDINATES = 40, 4


class _Ray:
    """The line from a zero into the region. Along it, no summand can outgrow the sum."""

    def __init__(self, point: Powers, direction: Sequence[int]) -> None:
        self.lines = [fmpq_poly([start, step]) for start, step in zip(point, direction, strict=True)]
        self.monomials: dict[Powers, fmpq_poly] = {}

    def along(self, poly: Poly) -> fmpq_poly:
        result = fmpq_poly()
        for powers, coefficient in poly.terms():
            if powers not in self.monomials:
                value = fmpq_poly([1])
                for line, power in zip(self.lines, powers, strict=True):
                    value *= line ** int(power)
                self.monomials[powers] = value
            result += coefficient * self.monomials[powers]
        return result

    def lowest(self, poly: Poly) -> tuple[int, fmpq] | None:
        return next(((order, c) for order, c in enumerate(self.along(poly).coeffs()) if c), None)


def _rays(region: Region, used: list[int], point: Powers) -> Iterator[_Ray]:
    size, walls = len(point), [index for index in used if region.signs[index] and not point[index]]
    directions = [[step * (index == axis) for index in range(size)] for axis in used for step in (1, -1)]
    for fixed in [[], walls, *([wall] for wall in walls if len(walls) > 1)][: 1 + 4 * bool(walls)]:
        for seed in range(1, 4):
            directions.append(
                [(i in used and i not in fixed) * (1 + (seed + 1) ** (i + 1) % 11) for i in range(size)]
            )
    for direction in directions:
        ray = _Ray(point, direction)
        limits = [region.ring.gen(index) for index in walls] + [each.poly for each in region.inequalities]
        if all(low is None or low[1] > 0 for low in map(ray.lowest, limits)) and not any(
            ray.lowest(each.poly) for each in region.equations
        ):
            yield ray


def _double_zeros(region: Region, poly: Poly) -> Iterator[tuple[_Ray, fmpq_poly]]:
    """Zeros on the lines where each coordinate is 0, 1 or s, with the minimal polynomial of s.

    Symmetric claims are tight there, often at an irrational s. A rational square then vanishes at its
    conjugates too.
    """
    used = region.used(poly)
    if len(used) > MAX_COORDINATES:
        return
    for pattern in product("01s", repeat=len(used)):
        if "".join(pattern).lstrip("0").startswith("1") and "s" in pattern:
            kinds = dict(zip(used, pattern, strict=True))
            start, step = ([int(kinds.get(i) == kind) for i in range(len(region.signs))] for kind in "1s")
            line = _Ray(tuple(start), step)
            limits = [line.lines[index] for index in used if region.signs[index]]
            limits += [line.along(each.poly) for each in region.inequalities]
            common = line.along(poly)
            crossings = [each for each in (line.along(each.poly) for each in region.equations) if each != 0]
            for crossing in crossings or [common.derivative()]:
                common = common.gcd(crossing)
            for factor, _ in common.factor()[1]:
                roots = [root.real for root, _ in factor.complex_roots() if root.imag == 0]
                if any(not any(arb_poly(limit)(root) < 0 for limit in limits) for root in roots):
                    yield line, factor


def vanishing_at_zeros(region: Region, poly: Poly, blocks: list[Block]) -> list[Block]:
    used = region.used(poly)
    rows: list[list[list[fmpq]]] = [[] for _ in blocks]
    for line, minimal in _double_zeros(region, poly):
        for block, found in zip(blocks, rows, strict=True):
            if not (line.along(block.factor) % minimal).is_zero():
                rests = [line.along(each) % minimal for each in block.basis]
                found += [[rest[order] for rest in rests] for order in range(minimal.degree())]
    for point in grid.zeros(region, poly)[:MAX_ZEROS]:
        if not region.conditions and sum(map(bool, point)) == 1:
            continue  # the support has told all about a corner
        for block, found in zip(blocks, rows, strict=True):
            if block.factor(*point) > 0:
                found.append([each(*point) for each in block.basis])
        for ray in _rays(region, used, point):
            low = ray.lowest(poly)
            for block, found in zip(blocks, rows, strict=True):
                if own := ray.lowest(block.factor):
                    orders = (low[0] - own[0] + 1) // 2 if low else degree(poly) // 2 + 1
                    values = [ray.along(each) for each in block.basis] if orders > 0 else []
                    found += [[value[order] for value in values] for order in range(orders)]
    reduced = (
        block._replace(basis=orthogonal_to(block.basis, found))
        for block, found in zip(blocks, rows, strict=True)
        if block.basis
    )
    return [block for block in reduced if block.basis]
