"""Sample points of a context. They steer the search and prove nothing."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import compress, repeat
from operator import gt, not_
from typing import Protocol

from flint import arb

from verify.kernel.intervals import Interval
from verify.language.expression import Expr
from verify.search.base.numeric import NIL, Points, is_negligible
from verify.search.base.polynomials import atoms_of
from verify.search.base.theorems import Theorem
from verify.search.context.projection import Projection, systems
from verify.search.context.sample_places import column_between, places_of, untied_column

Row = tuple[bool, tuple[arb, ...]]  # whether the point is far, and its values
ENOUGH_POINTS, FEW_POINTS, STARTS = 24, 8, 24
_TAIL, _PAST_END = arb(14), arb(9)


def _oddness(value: arb) -> arb:
    return ((abs(value) + 1e-9).log() - 0.5).mid() ** 2


class Samples(Points):
    def __init__(self, variables: Sequence[Expr], rows: list[Row]) -> None:
        if len(variables) == 1:
            rows = sorted(rows, key=lambda row: row[1][0].mid())
        super().__init__({x: [row[1][i] for row in rows] for i, x in enumerate(variables)}, len(rows))
        self.is_far = [is_far for is_far, _ in rows]
        self._signs: dict[Expr, frozenset[int]] = {}

    def signs(self, expr: Expr) -> frozenset[int]:
        """The signs seen; 2 among them if the term looks undefined somewhere."""
        if expr not in self._signs:
            values = self.values(expr)
            is_positive = list(map(gt, values, repeat(NIL)))
            seen = {1} if True in is_positive else set()
            for value, is_far in compress(zip(values, self.is_far, strict=True), map(not_, is_positive)):
                if value < NIL:
                    seen.add(-1)
                elif not is_far:
                    seen.add(0 if is_negligible(value) else 3 if value.is_finite() else 2)
            self._signs[expr] = frozenset(seen - {3})
        return self._signs[expr]

    def allow(self, expr: Expr, strict: bool = False) -> bool:
        """Whether no sample speaks against 0 <= expr, or 0 < expr."""
        signs = self.signs(expr)
        return -1 not in signs and not (strict and 0 in signs)

    def sign(self, expr: Expr) -> int:
        """1 or -1 if the term seems never to have the other sign, else 0."""
        signs = self.signs(expr)
        return (1 in signs) - (-1 in signs)

    def typical_point(self) -> dict[Expr, arb]:
        """The sample that is furthest from both 0 and infinity, moved a little off any special value."""
        return dict(self._typical_point)

    @cached_property
    def _typical_point(self) -> dict[Expr, arb]:
        columns = {x: column for x, column in self.columns.items() if x.op == "variable"}
        oddness = [
            sum((_oddness(column[row]) for column in columns.values()), NIL).mid()
            for row in range(self.count)
        ]
        row = min(range(self.count), key=oddness.__getitem__)
        return {
            x: (column[row] * (1 + arb(index + 1) / 4099)).mid()
            for index, (x, column) in enumerate(columns.items())
        }

    def is_defined(self, expr: Expr) -> bool:
        return 2 not in self.signs(expr)

    def vanishes(self, expr: Expr) -> bool:
        return self.signs(expr) == {0}


class Region(Protocol):
    """What sampling asks of a context."""

    integers: dict[Expr, Theorem]
    ties: list[Theorem]

    @property
    def box(self) -> dict[Expr, Interval]: ...
    @property
    def equations(self) -> list[tuple[Theorem, Theorem]]: ...
    def inequalities(self) -> list[Theorem]: ...
    def bounds(self, x: Expr) -> tuple[list[Theorem], list[Theorem]]: ...
    def is_introduced(self, x: Expr) -> bool: ...
    def dropping(self, *theorems: Theorem) -> "Region": ...
    def samples(self, names: frozenset[str]) -> Samples: ...
    def check_time(self) -> None: ...


def _draw(context: Region, order: Sequence[Expr], seed: int) -> tuple[Points, list[bool]]:
    """One batch. Each variable is placed between the bounds that those before it determine."""
    places = [places_of(column, len(order), seed) for column in range(len(order))]
    points, drawn = Points({}, len(places[0])), set[str]()
    for column, x in enumerate(order):
        lower, upper = context.bounds(x)
        every = [(b.fact.left, b.strict) for b in lower], [(b.fact.right, b.strict) for b in upper]
        sides = tuple(tuple(limit for limit in limits if limit[0].variables <= drawn) for limits in every)
        if any(term.variables for limits in sides for term, _ in limits):
            points.columns[x] = column_between(points, places[column], sides, x in context.integers)
        else:
            points.columns[x] = untied_column((column, len(order), seed), sides, x in context.integers)
        drawn.add(x.value)
    return points, [any(place.is_far for place in row) for row in zip(*places, strict=True)]


def _is_out(value: arb, ends: Iterable[arb]) -> bool:
    """Far enough into a tail for exp(-x^2) to be lost in a sum."""
    return abs(value) > _TAIL and all(abs(value - end) > _PAST_END for end in ends)


def _meets(points: Points, theorem: Theorem, is_far: list[bool], context: Region) -> list[bool]:
    """For each point, whether it seems to meet the inequality. Many lie on its boundary."""
    integers = [n for n in context.integers if n.value in theorem.fact.variables]

    def is_on_boundary(row: int, value: arb) -> bool:
        if value < NIL or not value.is_finite():
            return False
        is_doubtful = any(context.is_introduced(n) or not points.at(n, row).is_exact() for n in integers)
        if is_far[row] and is_doubtful and not value.is_zero():  # rounding may have crossed a jump
            return False
        if is_negligible(value):
            return not theorem.strict or (is_far[row] and not value.is_zero())
        parts = (points.at(atom, row) for atom in atoms_of(theorem.gap))
        return all(part.rel_accuracy_bits() > 20 or is_negligible(part) for part in parts)

    return [value > NIL or is_on_boundary(row, value) for row, value in enumerate(points.values(theorem.gap))]


def _kept(context: Region, variables: Sequence[Expr], points: Points, is_far: list[bool]) -> list[Row]:
    boxes = [context.box.get(x, ()) for x in variables]
    verdicts = [_meets(points, theorem, is_far, context) for theorem in context.inequalities()]
    keep = [all(row) for row in zip(*verdicts, strict=True)] or [True] * points.count
    found = zip(is_far, zip(*(points.columns[x] for x in variables), strict=True), keep, strict=True)
    return [(far or any(map(_is_out, row, boxes)), row) for far, row, kept in found if kept]


def _on_equations(context: Region, variables: Sequence[Expr]) -> list[Row]:
    """No drawn point meets an equation that cannot be solved for a variable, so points are moved there."""
    loose = context.dropping(*(side for sides in context.equations for side in sides))
    around = loose.samples(frozenset(x.value for x in variables))
    near = [row for row in range(around.count) if not around.is_far[row]]
    starts = [{x: around.at(x, row) for x in variables} for row in near[:: 1 + len(near) // STARTS]]
    free = [x for x in variables if x not in context.integers]
    solutions = {}
    for terms in systems([side.gap for side, _ in context.equations]) if free else ():
        projection = Projection(terms, free)
        for start in starts:
            context.check_time()
            if point := projection.of(start):
                solutions[tuple(point[x].mid().str(30) for x in variables)] = point
    points = Points({x: [point[x] for point in solutions.values()] for x in variables}, len(solutions))
    return _kept(context, variables, points, [False] * points.count)


def draw_samples(context: Region, variables: Sequence[Expr]) -> Samples:
    if not variables:
        return Samples([], [(False, ())])
    rows: list[Row] = []
    # Integers last: a ceiling's range is narrow, and is found only from its argument.
    order = sorted(variables, key=lambda x: x in context.integers and context.is_introduced(x))
    for seed in range(2 + 2 * len(variables) if context.ties else 1):
        rows += _kept(context, variables, *_draw(context, order, seed))
        if len(rows) >= ENOUGH_POINTS * (2 if context.ties and len(variables) > 1 else 1):
            break
        order = order[1:] + order[:1]
    if context.equations and len({str(row) for is_far, row in rows if not is_far}) < FEW_POINTS:
        rows += _on_equations(context, variables)
    return Samples(variables, rows)
