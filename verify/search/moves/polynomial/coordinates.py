"""Takes linear conditions as coordinates: a triangle's sides, a >= b >= c and x >= 1 all give an orthant."""

from collections.abc import Sequence
from itertools import combinations, islice

from flint import fmpq, fmpq_mat

from verify.search.base.theorems import Theorem
from verify.search.moves.polynomial.region import Condition, Poly, Region, degree, terms

MAX_CHOICES = 130


def substituted(region: Region, forms: Sequence[Poly], signs: Sequence[Theorem | None]) -> Region:
    """Each old coordinate is the given form in the new ones. A new coordinate is the gap of its sign."""
    coordinates = tuple(sign.gap if sign else x for x, sign in zip(region.coordinates, signs, strict=True))
    bare = Region(coordinates, tuple(signs))
    conditions = (Condition(each.poly.compose(*forms), each.theorem) for each in region.conditions)
    return bare.keeping(
        each for each in conditions if each.theorem.fact.relation == "==" or not bare.is_evident(each.poly)
    )


def _row(form: Poly, size: int) -> list[fmpq]:
    by_index = {powers.index(1): coefficient for powers, coefficient in terms(form).items()}
    return [by_index.get(index, fmpq(0)) for index in range(size)]


def straightened(region: Region, poly: Poly) -> tuple[Region, Poly]:
    """In those coordinates that leave the fewest conditions."""
    linear = [each for each in region.inequalities if degree(each.poly) == 1]
    used, generators, size = region.used(poly), region.ring.gens(), len(region.coordinates)
    if not linear:
        return region, poly
    signed = [Condition(generators[i], sign) for i in used if (sign := region.signs[i])]
    walls = linear + signed
    rows = [_row(wall.poly, size) for wall in walls]
    rank = fmpq_mat(rows).rank()
    # The unit coordinate first, since it keeps bounds on different variables apart.
    order = sorted(range(len(walls)), key=lambda place: bool(walls[place].theorem.fact.variables))
    choices = [_independent(rows, order), *islice(combinations(order, rank), MAX_CHOICES)]
    best = None
    for chosen in choices:
        if change := _change([rows[place] for place in chosen], size):
            places, inverse = change
            images = (fmpq_mat(rows) * inverse).tolist()
            left = sum(any(entry < 0 for entry in image) for image in images)
            if left < (best[0] if best else len(linear)):
                best = left, chosen, places, inverse
    if best is None:
        return region, poly
    _, chosen, places, inverse = best
    forms = [sum((c * x for c, x in zip(row, generators, strict=True)), 0 * poly) for row in inverse.tolist()]
    signs: list[Theorem | None] = [None if index in used else sign for index, sign in enumerate(region.signs)]
    for place, wall in zip(places, chosen, strict=True):
        signs[place] = walls[wall].theorem
    return substituted(region.keeping([*region.conditions, *signed]), forms, signs), poly.compose(*forms)


def _pivots(matrix: fmpq_mat) -> list[int]:
    reduced, rank = matrix.rref()
    return [next(column for column, entry in enumerate(row) if entry) for row in reduced.tolist()[:rank]]


def _independent(rows: list[list[fmpq]], order: list[int]) -> tuple[int, ...]:
    return tuple(order[place] for place in _pivots(fmpq_mat([rows[place] for place in order]).transpose()))


def _change(rows: list[list[fmpq]], size: int) -> tuple[list[int], fmpq_mat] | None:
    """The coordinates that these forms replace, and the matrix that gives the old ones from the new."""
    places = _pivots(fmpq_mat(rows))
    if len(places) < len(rows):
        return None
    matrix = [[fmpq(int(i == j)) for j in range(size)] for i in range(size)]
    for place, row in zip(places, rows, strict=True):
        matrix[place] = row
    return places, fmpq_mat(matrix).inv()
