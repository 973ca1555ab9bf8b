"""Suggests round values for the constants, near the best that the samples allow."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import product
from math import ceil

from verify.kernel.facts import ORDER, Fact
from verify.language.expression import Expr, variable
from verify.language.statement import Statement
from verify.search.base.numeric import constant_value
from verify.search.base.problem import Problem
from verify.search.base.theorems import gap
from verify.search.context.context import Context
from verify.search.effort import Turns
from verify.search.goals.goal import DEAD_ENDS
from verify.search.goals.obligations import context_of
from verify.search.normal.solving import roots
from verify.search.statements.alternatives import Cases
from verify.search.statements.probes import FAR_POWERS, Probe
from verify.search.tails.thresholds import round_number, written
from verify.search.witness.confirmation import seems_broken

Values = dict[Expr, Expr]
Places = tuple[int, ...]  # for each constant, how many steps of the grid it is above 1

_GRID = [*(Fraction(k, 20) for k in range(20, 40)), *(Fraction(k, 10) for k in range(20, 100))]
DECADE = len(_GRID)
_STARTS = (0, 20, 30, 50, 100, 200, 400, 1000, 3000, 10_000, 40_000)
_STRIDES = (20, 100, 300, 1000, 4000)
_RETREATS = (1, 2, 4, 8, 20, 50, 100, 300)
_LOOSER = (0, 1, 4, 20, 100, 400)
HUNT_ROUNDS = 3


def _moved(places: Places, ways: Sequence[int], steps: int) -> Places:
    return tuple(place + way * steps for place, way in zip(places, ways, strict=True))


def _last(good: int, bad: int, is_good: Callable[[int], object]) -> int:
    while abs(good - bad) > 1:
        middle = (good + bad) // 2
        good, bad = (middle, bad) if is_good(middle) else (good, middle)
    return good


class Fitting:
    def __init__(self, empty: Context, statement: Statement, cases: Cases) -> None:
        self.empty, self.statement, self.cases = empty, statement, cases
        self.constants = list(map(variable, statement.exists))
        self.seen: dict[Places, bool | None] = {}

    def start(self) -> Places | None:
        """The most modest values with which the claim holds at the samples."""
        every_way = list(product((1, -1), repeat=len(self.constants)))
        starts = (_moved((0,) * len(ways), ways, steps) for steps in _STARTS for ways in every_way)
        return next((places for places in starts if self._holds(places)), None)

    def candidates(self) -> Turns[list[Values]]:
        """The best first, and then ever looser ones."""
        exact = self._solutions()
        if (places := self.start()) is None:
            return exact
        hard = [self._hard_way(places, i) for i in range(len(places))]
        alone = [[way * (i == j) for j, way in enumerate(hard)] for i in range(len(hard))]
        for ways in (hard, *alone):
            places = self._tightest(places, ways)
        if self.statement.eventually:
            for i, ways in enumerate(alone):  # if any constant would do, there is no best one
                if places[i] * ways[i] > 0 and not self._fares(
                    self._values(_moved(places, ways, -8)), FAR_POWERS[-3:]
                ):
                    places = _moved(places, ways, -abs(places[i]))
        elif not self.cases.domains[0].is_slow_to_evaluate:
            yield
            for bad, steps in zip((-1, 0, *_RETREATS), (0, *_RETREATS), strict=False):
                if self._withstands(_moved(places, hard, -steps)):
                    places = self._tightest_hunted(places, hard, steps, bad)
                    break
                yield
            else:
                return exact
        looser = (
            self._values(_moved(places, hard, -steps), 3 if steps < 20 else 1, hard) for steps in _LOOSER
        )
        return exact + list({tuple(values.values()): values for values in looser}.values())

    def _values(self, places: Places, digits: int = 3, hard: Sequence[int] = ()) -> Values:
        values = {}
        for i, (x, place) in enumerate(zip(self.constants, places, strict=True)):
            value = _GRID[place % DECADE] * Fraction(10) ** (place // DECADE)
            value = Fraction(ceil(value)) if x.value in self.statement.integers else value
            values[x] = round_number(value, not hard or hard[i] <= 0, digits if not hard or hard[i] else 3)
        return values

    def _solutions(self) -> list[Values]:
        """An equation leaves its constant no room, and a round value would miss it."""
        found = []
        for fact in self.cases.domains[0].compared if len(self.constants) == 1 else ():
            with suppress(*DEAD_ENDS):
                context, (x,) = context_of(self.empty, self.cases.domains[0].given), self.constants
                values = roots(context, gap(fact), x) if fact.relation == "==" else []
                found += [
                    {x: written(each)} for each in values if not each.variables and constant_value(each) > 0
                ]
        return found

    def _holds(self, places: Places) -> bool | None:
        if places not in self.seen:
            self.seen[places] = self._fares(self._values(places))
        return self.seen[places]

    def _fares(self, values: Values, powers: Sequence[int] = FAR_POWERS) -> bool | None:
        """False if a sample breaks the claim, and None if no sample meets its conditions."""
        self.empty.check_time()

        def outcome(problem: Problem) -> bool | None:
            with suppress(*DEAD_ENDS):
                if self.statement.eventually:
                    return Probe(self.empty, problem, variable(self.statement.eventually)).in_the_end(powers)
                return _at_samples(self.empty, problem)
            return None

        if any(outcome(case.at(values)) is False for case in self.cases.problems.values()):
            return False
        return any(outcome(domain.at(values).showing()) for domain in self.cases.domains) or None

    def _hard_way(self, places: Places, i: int) -> int:
        """1 if the claim breaks as this constant grows, -1 if as it shrinks, and 0 if both or neither."""
        unit = [int(i == j) for j in range(len(places))]
        breaks = [
            any(self._holds(_moved(places, unit, way * steps)) is False for steps in _STRIDES)
            for way in (1, -1)
        ]
        return breaks[0] - breaks[1]

    def _tightest(self, places: Places, ways: Sequence[int]) -> Places:
        def holds(steps: int) -> bool | None:
            return self._holds(_moved(places, ways, steps))

        bad = next((steps for steps in (1, *_STRIDES, *_STARTS[-2:]) if not holds(steps)), 0)
        return _moved(places, ways, _last(0, bad, holds))

    def _withstands(self, places: Places) -> bool:
        problems = (case.at(self._values(places)) for case in self.cases.problems.values())
        return not any(seems_broken(self.empty, problem, HUNT_ROUNDS) for problem in problems)

    def _tightest_hunted(self, places: Places, hard: Sequence[int], good: int, bad: int) -> Places:
        return _moved(
            places, hard, -_last(good, bad, lambda steps: self._withstands(_moved(places, hard, -steps)))
        )


def _at_samples(empty: Context, problem: Problem) -> bool | None:
    context = context_of(empty, problem.given)
    samples = context.samples(frozenset(problem.names))
    if context.contradiction or not samples.count:
        return None

    def is_broken(fact: Fact) -> bool:
        if fact.relation in ORDER:
            return not samples.allow(gap(fact), fact.relation == "<")
        return fact.relation == "==" and bool(samples.signs(gap(fact)) & {1, -1})

    return not any(is_broken(fact) for fact in problem.goals if fact not in problem.given)
