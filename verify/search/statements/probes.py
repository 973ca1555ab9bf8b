"""How a problem fares at sample points as one variable grows. It suggests values, and proves nothing."""

from collections.abc import Sequence
from fractions import Fraction

from flint import arb

from verify.language.expression import Expr, number
from verify.search.base.numeric import Points, as_fraction, rounded
from verify.search.base.problem import Problem
from verify.search.context.context import Context, variables_named
from verify.search.goals.obligations import context_of
from verify.search.tails.thresholds import round_number
from verify.search.witness.space import truths_of

FAR_POWERS = (10**55, 10**13, 3000, 200, 60, 30, 12)  # of 2, the furthest first
MAX_ROWS, FEW_ROWS, NEIGHBOURS = 10, 4, 4
MAX_SHARED_THRESHOLD, MAX_EXACT = 10**15, 10**7


def verdicts(problem: Problem, points: Points) -> list[bool | None]:
    """For each point: False if it breaks the problem, True if all goals hold there, and else None."""
    given, goals = ([truths_of(fact, points) for fact in facts] for facts in (problem.given, problem.goals))
    found: list[bool | None] = []
    for row in range(points.count):
        truths = [each[row] for each in goals]
        is_outside = any(each[row] is False for each in given)
        found.append(None if is_outside else False if False in truths else all(truths) or None)
    return found


class Probe:
    def __init__(self, empty: Context, problem: Problem, n: Expr) -> None:
        self.empty, self.problem, self.n = empty, problem, n
        self.is_whole = n.value in problem.integers
        self.others = variables_named(set(problem.names) - {n.value})
        fixed = context_of(empty, [fact for fact in problem.given if n.value not in fact.variables])
        self.samples = fixed.samples(frozenset(x.value for x in self.others))
        self.rows = [] if fixed.contradiction else list(range(self.samples.count))
        if problem.is_slow_to_evaluate:
            near = [row for row in self.rows if not self.samples.is_far[row]]
            self.rows = near[:: 1 + len(near) // FEW_ROWS]

    def _at(self, rows: Sequence[int], places: Sequence[arb]) -> list[bool | None]:
        self.empty.check_time()
        columns = {x: [self.samples.at(x, row) for row in rows for _ in places] for x in self.others}
        return verdicts(
            self.problem, Points(columns | {self.n: [*places] * len(rows)}, len(rows) * len(places))
        )

    def in_the_end(self, powers: Sequence[int] = FAR_POWERS) -> bool | None:
        """Whether it holds at the furthest places where that shows. None if it shows nowhere."""
        rows = [row for row in self.rows if not self.samples.is_far[row]]
        rows, is_seen = rows[: MAX_ROWS // 2] + rows[MAX_ROWS // 2 :: 1 + len(rows) // MAX_ROWS], False
        for power in powers:
            places = [arb(2) ** power + k for k in range(NEIGHBOURS if power < 500 else 1)]
            found = self._at(rows, places)
            if False in found:
                return False
            is_seen |= True in found
            rows = [
                row
                for i, row in enumerate(rows)
                if True not in found[i * len(places) : (i + 1) * len(places)]
            ]
        return is_seen or None

    def _fails(self, place: Fraction) -> bool:
        return False in self._at(self.rows, [arb(place.numerator) / place.denominator])

    def threshold(self) -> Fraction | None:
        """The number from which on no sample fails."""
        if self.others:
            ladder = [*range(9), *(2**k for k in (*range(4, 21), 24, 32, 50, 64, 128, 200))]
        else:
            ladder = [*range(130), *(int(130 * 1.25**k) for k in range(40))]
            ladder += [2 ** int(20 * 1.15**k) for k in range(36)]
        found = self._at(self.rows, list(map(arb, ladder)))
        failing = [i for i in range(len(ladder)) if False in found[i :: len(ladder)]]
        last = failing[-1] if failing else -1
        good = next((i for i in range(last + 1, len(ladder)) if True in found[i :: len(ladder)]), None)
        if good is None or (self.others and ladder[good] > MAX_SHARED_THRESHOLD):
            return None
        low, high = Fraction(ladder[last]), Fraction(ladder[good])
        while failing and (middle := self._between(low, high)):
            low, high = (middle, high) if self._fails(middle) else (low, middle)
        return high

    def _between(self, low: Fraction, high: Fraction) -> Fraction | None:
        middle = (low + high) / 2
        if high > 4 * low > 0:
            middle = as_fraction((arb(int(low)) + 1).sqrt() * arb(int(high)).sqrt())
        if (self.is_whole and high < MAX_EXACT) or 10 < high < 200:
            options = [Fraction(int(middle))]
        else:
            digits = 2 if str(int(middle))[0] == "1" and middle > 1 else 1
            options = [rounded(middle, digits, up) for up in (False, True) if middle > 0.1]
        return next((each for each in options if low < each < high), None)

    def written(self, threshold: Fraction) -> Expr:
        if self.is_whole and threshold < MAX_EXACT:
            return number(-(-threshold // 1))
        return round_number(threshold, digits=3)
