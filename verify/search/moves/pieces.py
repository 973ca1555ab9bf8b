"""Cuts a bounded box into pieces, on each of which a tie fails or the goal exceeds a multiple of the ties.

The multiples are Lagrange's: they cancel the goal's slope across the boundary, so few pieces are needed.
"""

from collections.abc import Iterator

from flint import arb, ctx

from verify.kernel.facts import FALSE, Fact, negation
from verify.kernel.rules import box_of
from verify.kernel.taylor import JOINTLY, bisection_depth
from verify.language.expression import Expr, number
from verify.search.base.functions import PIECEWISE, ROUNDING
from verify.search.base.numeric import (
    Points,
    as_fraction,
    constant_between,
    evaluate,
    evaluation_order,
    is_moderate,
    rounded,
)
from verify.search.base.polynomials import total
from verify.search.base.theorems import Theorem, absurd, added, assume, below, by_cases, combine
from verify.search.context.context import variables_named
from verify.search.goals.goal import Attempt, Fail, Goal, Proof
from verify.search.goals.plain_boxes import JOINT_DEGREES

PRECISION, MAX_VARIABLES = 64, 8
FEW_PIECES, MANY_PIECES = 100, 1500
MAX_HALVINGS, SWEEPS = 72, 4
_DEGREES = {1: 4, 2: 6, 3: 4, 4: 3}  # by the number of variables
Bounds = dict[tuple[Expr, bool], Theorem]  # by variable, and whether it is the upper one


def quickly(goal: Goal) -> Iterator[Attempt]:
    if goal.context.ties and _is_suited(goal):
        yield Attempt(0, _Cutter(goal, FEW_PIECES).proof())


def thoroughly(goal: Goal) -> Iterator[Attempt]:
    if (goal.context.ties or len(goal.variables) > 1) and _is_suited(goal):
        yield Attempt(-2 * bool(goal.context.equations), _Cutter(goal, MANY_PIECES).proof())


def _is_suited(goal: Goal) -> bool:
    """Bounded, smooth, and with room to spare even where a strict condition just fails."""
    context = goal.context
    names = context.variables | goal.poly.variables
    if not (goal.poly.variables and len(names) <= MAX_VARIABLES and context.is_bounded(names)):
        return False
    if context.integers or any(term.op in PIECEWISE + ROUNDING for term in goal.functions()):
        return False
    origin = dict.fromkeys(variables_named(names), arb(0))
    if not any(evaluate(term, origin) < 0 for term in (-goal.poly, *(t.gap for t in context.inequalities()))):
        return False  # the samples seldom include it
    closed = context.workspace.context(assume(t.fact._replace(relation="<=")) for t in context.inequalities())
    return closed.allows(goal.poly, True) and closed.samples(names).is_defined(goal.poly)


class _Cutter:
    def __init__(self, goal: Goal, pieces: int) -> None:
        self.goal, self.pieces = goal, pieces
        self.variables = variables_named(goal.context.variables | goal.poly.variables)
        self.degree = _DEGREES.get(len(self.variables), 2)

    def proof(self) -> Proof:
        yield from ()
        context = self.goal.context
        bounds = {
            (x, up): (context.upper if up else context.lower)[x]
            for x in self.variables
            for up in (False, True)
        }
        return self._on(bounds, 0)

    def _on(self, bounds: Bounds, cuts: int) -> Theorem:
        goal = self.goal
        goal.context.check_time()
        self.pieces -= 1
        halvings = cuts // len(self.variables)
        if halvings > MAX_HALVINGS or self.pieces < 0:
            raise Fail
        with ctx.workprec(PRECISION + 32 * (halvings // 12)):
            box = box_of(total(self.variables), [bound.fact for bound in bounds.values()])
            points = _star([(x, *box[x]) for x in self.variables])
            slopes = {
                term: _slopes(points.values(term))
                for term in (goal.poly, *(t.gap for t in goal.context.ties))
            }
            near = [t for t in goal.context.ties if not points.values(t.gap)[0] > 2 * _spread(slopes[t.gap])]
            weights = _multipliers(slopes[goal.poly], [slopes[tie.gap] for tie in near])
            if theorem := self._settled(
                bounds, points, dict(zip(near, weights, strict=True)), 2 + halvings // 3
            ):
                return theorem
            x = self._widest(points, near, slopes)
        low, high = box[x]
        cut = below(x, constant_between(low + (high - low) * 0.42, low + (high - low) * 0.58))
        first = self._on(bounds | {(x, True): assume(cut)}, cuts + 1)
        if cut not in first.assumptions:
            return first
        return by_cases(cut, first, self._on(bounds | {(x, False): assume(negation(cut))}, cuts + 1))

    def _settled(
        self, bounds: Bounds, points: Points, weights: dict[Theorem, arb], digits: int
    ) -> Theorem | None:
        goal = self.goal
        if theorem := self._enclosed(below(0, goal.poly, True), bounds, points):
            return added(goal.fact, theorem)
        for tie in weights:
            if theorem := self._enclosed(below(tie.gap, 0, True), bounds, points):
                return absurd(goal.fact, added(FALSE, theorem, tie))
        used = {tie: weight for tie, weight in weights.items() if weight > 0 and is_moderate(weight)}
        share = total(number(rounded(as_fraction(w), digits, False)) * tie.gap for tie, w in used.items())
        if used and (theorem := self._enclosed(below(share, goal.poly, True), bounds, points)):
            return combine(goal.fact, theorem.gap + share, theorem, *used)
        return None

    def _enclosed(self, fact: Fact, bounds: Bounds, points: Points) -> Theorem | None:
        difference = fact.right - fact.left
        values = points.values(difference)
        if not (all(value > 0 for value in values) and values[0] > _spread(_slopes(values)) / 2):
            return None
        used = [bound for (x, _), bound in bounds.items() if x.value in fact.variables]
        box = box_of(difference, [bound.fact for bound in used])
        method = JOINTLY if len(box) in JOINT_DEGREES else ""
        if bisection_depth(evaluation_order(difference), box, self.degree, 0, 1, method) is None:
            return None
        return Theorem("enclose", fact, used, name=method, numbers=(ctx.prec, self.degree, 0))

    def _widest(self, points: Points, near: list[Theorem], slopes: dict[Expr, list[arb]]) -> Expr:
        """The variable that moves and bends the goal and the nearby ties the most, each by its own scale."""
        scores = [0.0] * len(self.variables)
        for term in (self.goal.poly, *(tie.gap for tie in near)):
            values = points.values(term)
            moves = [
                abs(a - values[0]) + abs(b - values[0])
                for a, b in zip(values[1::2], values[2::2], strict=True)
            ]
            whole = sum(moves, arb(0))
            for index, move in enumerate(moves if whole > 0 else ()):
                scores[index] += float(move / whole) / (1 if term is self.goal.poly else len(near))
        for index, x in enumerate(self.variables):  # no variable is left whole for ever
            (first, last), (low, high) = (
                points.values(x)[2 * index + 1 : 2 * index + 3],
                self.goal.context.box[x],
            )
            scores[index] += 0.1 * float(((last - first) / (high - low)).log())
        return self.variables[max(range(len(scores)), key=scores.__getitem__)]


def _star(sides: list[tuple[Expr, arb, arb]]) -> Points:
    """The centre of the box, and then those of its faces."""
    columns = {}
    for index, (x, low, high) in enumerate(sides):
        columns[x] = [((low + high) / 2).mid()] * (2 * len(sides) + 1)
        columns[x][2 * index + 1 : 2 * index + 3] = low, high
    return Points(columns, 2 * len(sides) + 1)


def _slopes(values: list[arb]) -> list[arb]:
    return [((high - low) / 2).mid() for low, high in zip(values[1::2], values[2::2], strict=True)]


def _spread(slopes: list[arb]) -> arb:
    return sum(map(abs, slopes), arb(0))


def _multipliers(slope: list[arb], normals: list[list[arb]]) -> list[arb]:
    """Weights, none negative, with which the normals come near to the slope."""
    weights = [arb(0)] * len(normals)
    for _ in range(SWEEPS if len(normals) > 1 else 1):
        for index, normal in enumerate(normals):
            length = sum((each * each for each in normal), arb(0))
            if length > 0:
                step = (sum((a * b for a, b in zip(slope, normal, strict=True)), arb(0)) / length).mid()
                step = max(step, -weights[index])
                weights[index] = (weights[index] + step).mid()
                slope = [(a - step * b).mid() for a, b in zip(slope, normal, strict=True)]
    return weights
