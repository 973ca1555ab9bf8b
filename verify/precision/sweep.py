"""Evaluates a statement over many points, for its margins and for any point where it fails."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from mpmath.libmp import libmpf

from verify.language.statement import Statement
from verify.language.text import expression_text
from verify.precision.display import decimal_text
from verify.precision.evaluation import (
    PRECISIONS,
    Comparison,
    Evaluator,
    Point,
    conditions,
    in_order,
    is_true,
    judge,
    point_text,
)
from verify.precision.findings import DIGITS, Sample, Sweep, place_text
from verify.precision.points import find_points
from verify.precision.values import Missing

SHORT_SWEEP_POINTS = 20

_MARGIN_DIGITS = 6
_OBSTACLES = {
    Missing.OUT_OF_RANGE: "a value is too large to hold or to compute",
    Missing.UNCLEAR: f"{libmpf.prec_to_dps(PRECISIONS[-1]):,} digits do not settle it",
}


@dataclass(frozen=True)
class Reading:
    """`show` at one point; `comparison` is None if the point does not certainly meet `given`."""

    point: Mapping[str, str]
    comparison: Comparison | None

    @property
    def margin(self) -> float | None:
        """For plots. None where there is no margin."""
        if self.comparison is None or isinstance(self.comparison.outcome, Missing):
            return None
        return float(libmpf.to_float(self.comparison.margin))


def short_sweep(statement: Statement) -> Sweep:
    evaluator = Evaluator()
    readings = []
    for point in find_points(statement, SHORT_SWEEP_POINTS):
        evaluator.move_to(point)
        readings.append(Reading(point_text(point), judge(evaluator, statement.show)))
    return summarize(readings)


class Reader:
    """Reads a statement at points of the caller's choice, quickest if each differs little from the last.

    Readers that visit the same points in turn can share an evaluator, and with it their common terms.
    """

    def __init__(self, statement: Statement, evaluator: Evaluator) -> None:
        self._show, self._evaluator = statement.show, evaluator
        self._given = [
            (chain, sorted({name for term in chain.terms for name in term.variables}))
            for chain in conditions(statement)
        ]
        self._truths: dict[tuple[object, ...], bool] = {}
        self._text = cache(expression_text)

    def at(self, point: Point) -> Reading:
        self._evaluator.move_to(point)
        is_inside = all(self._meets(position, point) for position in range(len(self._given)))
        texts = {name: self._text(point[name]) for name in sorted(point)}
        return Reading(texts, judge(self._evaluator, self._show) if is_inside else None)

    def _meets(self, position: int, point: Point) -> bool:
        chain, names = self._given[position]
        if (key := (position, *map(point.get, names))) not in self._truths:
            self._truths[key] = is_true(self._evaluator, chain)
        return self._truths[key]


def read_points(statement: Statement, points: Iterable[Point]) -> list[Reading]:
    return list(map(Reader(statement, Evaluator()).at, points))


def _length(point: Mapping[str, str]) -> int:
    return sum(map(len, point.values()))


def summarize(readings: Sequence[Reading]) -> Sweep:
    inside = [(each.point, each.comparison) for each in readings if each.comparison]
    seen = [(point, each) for point, each in inside if each.outcome not in _OBSTACLES]
    stopped = [] if inside else ["Its samples include no point that meets the conditions."]
    for reason, words in _OBSTACLES.items():
        if missed := [point for point, each in inside if each.outcome is reason]:
            count = f"{len(missed):,} points, the first" if len(missed) > 1 else "one point,"
            stopped.append(f"It left out {count} {place_text(missed[0])}: {words}.")
    broken = (
        f"The statement is {'false' if each.outcome == 'false' else 'undefined'} {place_text(point)}."
        for point, each in seen
        if each.outcome in ("false", Missing.UNDEFINED)
    )
    measured = [(point, each) for point, each in seen if each.outcome is not Missing.UNDEFINED]
    least = None
    if measured:
        point, each = min(measured, key=lambda pair: (in_order(pair[1].margin), _length(pair[0])))
        least = Sample(dict(point), decimal_text(each.margin, _MARGIN_DIGITS))
    return Sweep(len(seen), DIGITS, least, next(broken, ""), tuple(stopped))
