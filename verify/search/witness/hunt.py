"""Walks through a claim's points, one variable at a time, towards the least margin."""

from collections.abc import Generator, Iterator, Sequence
from fractions import Fraction
from itertools import count, product
from random import Random
from typing import TypeVar

from flint import arb

from verify.kernel.intervals import INFINITY
from verify.language.expression import ZERO, Expr, number
from verify.language.text import expression_text
from verify.search.base.numeric import NIL, constant_value
from verify.search.base.problem import Problem
from verify.search.context.context import Context
from verify.search.context.minima import closed_form, golden_section
from verify.search.witness.anchors import crests, jumps, solved_places, special_places
from verify.search.witness.places import Place, exactly, ladder, plain_points, roundings
from verify.search.witness.space import Outcome, Point, Space, Status

Candidate = dict[Expr, Expr]
Found = TypeVar("Found")
Offers = Generator[Candidate, None, Found]
MAX_BROKEN, MAX_DOUBTFUL = 3, 4


def _plainness(point: Point) -> tuple[int, int]:
    return sum(len(expression_text(place.offset)) for place in point), sum(
        len(expression_text(place.ray.anchor)) for place in point
    )


def _is_plain(point: Point) -> bool:
    return all(place.offset.op == "number" for place in point)


def _dips(places: Sequence[Place], scores: Sequence[arb]) -> list[int]:
    """Where the score is below both its neighbours on the same ray, the lowest first."""
    inner = [i for i in range(1, len(places) - 1) if places[i - 1].ray == places[i + 1].ray]
    dips = [i for i in inner if scores[i - 1] > scores[i] <= scores[i + 1] and scores[i - 1].is_finite()]
    return sorted(dips, key=scores.__getitem__)


class Hunt:
    """`rounds` yields candidates, and None between rounds, where the caller may turn to other work."""

    def __init__(self, problem: Problem, context: Context) -> None:
        self.problem, self.context = problem, context
        self.random = Random(0)
        self.space = Space(problem, context)
        # Whether a point that meets the conditions has been seen.
        self.has_point = any(self.space.meets(self.space.columns(self._plain_points())))
        self.suspect: dict[Expr, arb] = {}  # an inexact point where the claim seems to fail
        self.least: tuple[Outcome, Space, Point] | None = None
        self.offered: set[tuple[Expr, ...]] = set()
        self.special: dict[tuple[Space, int, bool], list[Place]] = {}  # each line of a variable has the same
        self.latest: Point = ()  # the place of the last candidate
        # Whether a point where two terms are equal could break the claim.
        is_strict = any(fact.relation in ("<", "!=") for fact in self.space.compared)
        self.wants_ties = is_strict or len(self.space.goals) > len(self.space.compared)

    def rounds(self) -> Iterator[Candidate | None]:
        if not self.space.variables:
            self.has_point = self.space.outcomes(self.space.columns([()]))[0].status != Status.OUTSIDE
            yield {}
            return
        for turn in count():
            if turn > 1 and len(self.space.variables) > 1:
                self.space = Space(self.problem, self.context, turn // 2)
            starts = yield from self._scatter(turn)
            if not turn and (self.context.equations or any(f.relation == "==" for f in self.space.given)):
                yield from self._test(self._plain_points(), turn)
                self._visit_solutions()
            if not turn and self.has_point:
                yield None
            for start in starts[: 3 if turn else 1]:
                for _ in range(min(2, len(self.space.variables)) if turn else 1):
                    for index in range(len(self.space.variables)):
                        start = yield from self._line(start, index, turn)
                yield None
            if not starts:
                yield None
            if len(self.space.variables) == 1 and turn >= (6 if self.space.integers else 2):
                return

    def _plain_points(self) -> list[Point]:
        return list(plain_points(tuple(x in self.space.integers for x in self.space.variables)))

    def _visit_solutions(self) -> None:
        """Solutions of equations that are known only in digits meet the conditions, but are no witness."""
        points = self.context.samples(frozenset(self.problem.names))
        for row, (is_met, outcome) in enumerate(
            zip(self.space.meets(points), self.space.outcomes(points), strict=True)
        ):
            self.has_point |= is_met
            if is_met and outcome.status == Status.BROKEN and not self.suspect:
                self.suspect = {x: points.at(x, row) for x in self.space.variables}

    def _score(self, outcome: Outcome, turn: int) -> arb:
        margin = outcome.margin if turn % 2 == 0 and turn else outcome.relative
        return margin.mid() if outcome.status is Status.HOLDS and margin > NIL else INFINITY

    def _test(self, rows: Sequence[Point], turn: int) -> Offers[list[Outcome]]:
        self.context.workspace.check_time()
        outcomes = self.space.outcomes(self.space.columns(rows))
        self.has_point |= any(outcome.is_inside for outcome in outcomes)
        by_status: dict[Status, list[Point]] = {status: [] for status in Status}
        for outcome, row in zip(outcomes, rows, strict=True):
            by_status[outcome.status].append(row)
            is_least = not self.least or outcome.relative < self.least[0].relative
            if is_least and outcome.status is Status.HOLDS and outcome.relative >= NIL:
                self.least = outcome, self.space, row
        doubtful = by_status[Status.DOUBTFUL]
        if turn < 2:
            doubtful = [row for row in doubtful if self.wants_ties and _is_plain(row)]
        broken = sorted(by_status[Status.BROKEN], key=_plainness)[:MAX_BROKEN]
        poles = [row for each, row in zip(outcomes, rows, strict=True) if each.is_at_pole and each.is_inside]
        broken += sorted(poles, key=_plainness)[:MAX_BROKEN]
        for row in broken + sorted(doubtful, key=_plainness)[: MAX_DOUBTFUL * (1 + turn)]:
            values = self.space.exact(row)
            if tuple(values.values()) not in self.offered:
                self.offered.add(tuple(values.values()))
                self.latest = row
                yield values
        return outcomes

    def _scored(self, rows: Sequence[Point], turn: int) -> Offers[list[tuple[arb, Point]]]:
        outcomes = yield from self._test(rows, turn)
        return [(self._score(outcome, turn), row) for outcome, row in zip(outcomes, rows, strict=True)]

    def _random_place(self, index: int, turn: int, solved: list[Place]) -> Place:
        if solved and self.random.random() < 0.7:
            return self.random.choice(solved)
        ray = self.random.choice(self.space.rays[index])
        offsets = ladder(ray.is_bounded, turn > 2)
        kind = self.random.random()
        if kind < 0.2:
            return Place(ray, ZERO)
        if self.space.variables[index] in self.space.integers and kind < 0.7 and not ray.is_bounded:
            return Place(ray, number(self.random.randrange(4 + 6 * turn)))
        usual = offsets[10:] if ray.is_bounded else offsets[10:-18]
        return Place(ray, self.random.choice(usual if kind < 0.75 else offsets))

    def _scatter(self, turn: int) -> Offers[list[Point]]:
        size = len(self.space.variables)
        solved = [solved_places(self.space, index) for index in range(size)]
        rows = [
            tuple(self._random_place(index, turn, solved[index]) for index in range(size))
            for _ in range(8 if size == 1 else 60 if not turn else 300)
        ]
        corners = product(*([Place(ray, ZERO) for ray in rays[:2]] for rays in self.space.rays[:6]))
        rows += [row for row in corners if len(row) == size and turn < 3]
        outcomes = yield from self._test(rows, turn)
        ranked = sorted(
            zip(outcomes, rows, strict=True),
            key=lambda pair: (pair[0].status == Status.OUTSIDE, self._score(pair[0], turn)),
        )
        inside = [row for outcome, row in ranked if outcome.status != Status.OUTSIDE]
        if size == 1:
            return rows[:1]
        return inside[:2] + inside[self.random.randrange(len(inside)) :][:1] if inside else rows[:1]

    def _line(self, start: Point, index: int, turn: int) -> Offers[Point]:
        """Moves one variable. Returns the best point found."""
        space = self.space
        is_fine = (turn > 0 and len(space.variables) == 1) or turn > 4

        def moved(places: list[Place]) -> list[Point]:
            return [(*start[:index], place, *start[index + 1 :]) for place in places]

        places = [Place(ray, step) for ray in space.rays[index] for step in ladder(ray.is_bounded, is_fine)]
        rows = moved(places)
        outcomes = yield from self._test(rows, turn)
        scores = [self._score(outcome, turn) for outcome in outcomes]
        inside = [row for row, each in zip(rows, outcomes, strict=True) if each.status != Status.OUTSIDE]
        found = list(zip(scores, rows, strict=True))
        found += yield from self._scored(moved(self._landmarks(index, inside, turn)), turn)
        for rank, i in enumerate(_dips(places, scores)[: 16 if is_fine else 2 if turn else 0]):
            ends = places[i - 1].offset, places[i + 1].offset
            refined = self._refined(rows[i], index, *ends, turn, is_fine and rank < 2)
            found += yield from self._scored(moved(refined), turn)
        score, best = min(found, key=lambda pair: pair[0])
        return best if score.is_finite() else start

    def _landmarks(self, index: int, line: list[Point], turn: int) -> list[Place]:
        """What a ladder of offsets would step over: special values, jumps, and the first integers."""
        space = self.space
        if (key := (space, index, turn > 0)) not in self.special:
            self.special[key] = special_places(*key) + solved_places(space, index)
        places = list(self.special[key])
        points = space.columns(line)
        places += jumps(space, index, points, 6 + 30 * min(turn, 3))
        places += crests(space, index, points, 5 + 20 * min(turn, 3))
        if space.variables[index] in space.integers:
            reach = 12 if not turn else 40 * 3 ** min(turn, 6) if len(space.variables) == 1 else 60
            unit_rays = [ray for ray in space.rays[index] if ray.scale.value in (1, -1)]
            places += [Place(ray, number(k)) for ray in unit_rays for k in range(reach)]
        return places

    def _refined(
        self, point: Point, index: int, low: Expr, high: Expr, turn: int, is_fine: bool
    ) -> list[Place]:
        """Exact places near the minimum between two offsets."""
        ends = [constant_value(offset).mid() for offset in (low, high)]
        in_logarithms = ends[0] > 0 and ends[1] > 8 * ends[0]
        at_offset = self.space.sliding(point, index)

        def margin(position: arb) -> arb:
            offset = position.exp().mid() if in_logarithms else position
            (outcome,) = self.space.outcomes(at_offset(offset))
            return arb(-1) if outcome.status == Status.BROKEN else self._score(outcome, turn)

        first, last = (end.log().mid() if in_logarithms else end for end in ends)
        best = golden_section(margin, first, last, 130 if is_fine else 22)
        offset = best.exp().mid() if in_logarithms else best
        places = [Place(point[index].ray, rounding) for rounding in roundings(offset)] if offset > 0 else []
        value = at_offset(offset).values(self.space.variables[index])[0]
        if is_fine and (exact := closed_form(value, Fraction(1, 10**9))):
            places.append(exactly(exact))
        return places
