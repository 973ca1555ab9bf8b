"""Moves points onto the solutions of equations, by Newton's method. It steers, and proves nothing."""

from collections.abc import Iterator, Sequence
from itertools import islice, product

from flint import arb, arb_mat

from verify.language.expression import Expr
from verify.search.base.numeric import NIL, evaluate
from verify.search.base.polynomials import factored

Point = dict[Expr, arb]
MAX_STEPS, MAX_HALVINGS, MAX_SYSTEMS = 50, 8, 6
_NUDGE, _SETTLED, _RADIUS = (arb(2) ** -bits for bits in (200, 460, 440))
_DAMPING = arb(2) ** -120  # lets a step be taken where one equation follows from the others


def systems(equations: Sequence[Expr]) -> Iterator[tuple[Expr, ...]]:
    """A factor of each polynomial, since the method crawls towards a multiple root."""
    choices = [[f for f, power in factored(poly).factors if power > 0 and f.variables] for poly in equations]
    return islice(product(*choices), MAX_SYSTEMS)


class Projection:
    """Onto the points where all of `terms` are 0. Only the `free` variables move."""

    def __init__(self, terms: Sequence[Expr], free: Sequence[Expr]) -> None:
        self.terms, self.free = terms, free

    def of(self, start: Point) -> Point | None:
        """Small balls, which seem to hold a solution. A residual that merely fades away does not count."""
        point = {x: value.mid() for x, value in start.items()}
        residuals = self._residuals(point)
        for _ in range(MAX_STEPS):
            step = self._step(point, residuals)
            if step is None:
                return None
            if all(abs(change) <= _SETTLED * abs(point[x]) for x, change in step.items()):
                found = point | {x: arb(point[x], (_RADIUS * abs(point[x])).upper()) for x in self.free}
                values = [evaluate(term, found) for term in self.terms]
                return found if all(v.is_finite() and v.contains(NIL) for v in values) else None
            for halvings in range(MAX_HALVINGS):
                moved = point | {x: (point[x] - change / 2**halvings).mid() for x, change in step.items()}
                smaller = self._residuals(moved)
                if _length(smaller) < _length(residuals):
                    break
            else:
                return None
            point, residuals = moved, smaller
        return None

    def _residuals(self, point: Point) -> list[arb]:
        values = (evaluate(term, point) for term in self.terms)
        return [value.mid() if value.is_finite() else arb.pos_inf() for value in values]

    def _slopes(self, point: Point, x: Expr, residuals: list[arb]) -> list[arb]:
        """By differences, which serve for kinks and all kinds of power alike."""
        nudge = _NUDGE if point[x].is_zero() else _NUDGE * abs(point[x])
        nudged = self._residuals(point | {x: (point[x] + nudge).mid()})
        return [((after - before) / nudge).mid() for before, after in zip(residuals, nudged, strict=True)]

    def _step(self, point: Point, residuals: list[arb]) -> Point | None:
        """The shortest change that solves the linearised equations."""
        slopes = arb_mat([self._slopes(point, x, residuals) for x in self.free]).transpose()
        gram = slopes * slopes.transpose()
        for i in range(len(residuals)):
            gram[i, i] *= 1 + _DAMPING
        step = slopes.transpose() * gram.solve(arb_mat([[value] for value in residuals]), nonstop=True)
        changes = step.entries()
        if not all(change.is_finite() for change in changes):
            return None
        return {x: change.mid() for x, change in zip(self.free, changes, strict=True)}


def _length(residuals: list[arb]) -> arb:
    return sum((abs(value) for value in residuals), NIL)
