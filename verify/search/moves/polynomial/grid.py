"""A polynomial's exact values at small whole points: a quick test, and the source of its equality cases."""

from collections.abc import Iterator
from itertools import product
from math import gcd

from verify.search.moves.polynomial.region import Poly, Powers, Region

MAX_POINTS, MAX_WORK, MAX_REACH = 700, 60_000, 6


def _points(region: Region, poly: Poly) -> Iterator[Powers]:
    used = region.used(poly)
    for reach in range(MAX_REACH, 0, -1):
        ranges = [
            range(0 if sign else -reach, reach + 1) if index in used else range(1)
            for index, sign in enumerate(region.signs)
        ]
        count = 1
        for each in ranges:
            count *= len(each)
        if count <= MAX_POINTS and (count * len(poly) <= MAX_WORK or reach == 1):
            return (point for point in product(*ranges) if gcd(*point) == 1)
    return iter(())


def is_negative_somewhere(region: Region, poly: Poly) -> bool:
    """Strictly within the inequalities, since clearing denominators can add points to their boundary."""
    return not region.equations and any(
        all(each.poly(*point) > 0 for each in region.inequalities) and poly(*point) < 0
        for point in _points(region, poly)
    )


def zeros(region: Region, poly: Poly) -> list[Powers]:
    """In the closure of the region, with its points at infinity."""
    return [
        point
        for point in _points(region, poly)
        if all(each.poly(*point) == 0 for each in region.equations)
        if all(each.poly(*point) >= 0 for each in region.inequalities) and poly(*point) == 0
    ]
