"""Cuts off an end of a range that intervals cannot reach, and settles the piece there at once.

Where both sides touch, derivatives are taken until one is not 0. Where the range is unbounded or the goal
is undefined, constant bounds on its atoms may do.
"""

from collections.abc import Generator, Iterator
from itertools import product

from flint import arb

from verify.kernel.calculus import derivative
from verify.kernel.facts import Fact, negation
from verify.kernel.functions import FUNCTIONS
from verify.language.expression import Expr, replace
from verify.search.base.functions import BOUNDED_BY_LIMIT
from verify.search.base.numeric import (
    Points,
    constant_between,
    constant_value,
    evaluate,
    is_moderate,
    is_negligible,
)
from verify.search.base.polynomials import is_compound, scaled, terms_of
from verify.search.base.theorems import Sign, Theorem, added, assume, below, by_cases, discharged, weakened
from verify.search.base.trigonometry import TRIGONOMETRIC
from verify.search.context.divisors import UnknownSign
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, applications, needed
from verify.search.goals.plain_boxes import enclosed_as_written
from verify.search.goals.reduction import prove, prove_sign
from verify.search.moves.mean_value import Stretch, ordered_ends
from verify.search.normal.normal_form import normalize
from verify.search.signs import direct
from verify.search.signs.constant_bounds import limit_of, ordered

MAX_ORDER, MAX_TERMS, GRID, MAX_HALVINGS = 24, 250, 12, 40
TAILS, SHARES = (2, 4, 8, 16, 64, 1024, 10**6), (4, 32, 2**10, 2**20, 2**50)
LATER_WITHOUT_ANGLES = 1.5


def _cost(goal: Goal) -> float:
    """Goals in exp and ln have shorter proofs by other moves, as a rule."""
    return 0 if any(term.op in TRIGONOMETRIC for term in goal.functions()) else LATER_WITHOUT_ANGLES


def _is_smooth(term: Expr) -> bool:
    return term.op in FUNCTIONS and FUNCTIONS[term.op].slope is not None


def _and_beyond(goal: Goal, cut: Fact, near: Theorem) -> Proof:
    rest = yield from prove(assuming(goal.context, negation(cut)), goal.fact)
    return by_cases(cut, near, rest)


def contacts(goal: Goal) -> Iterator[Attempt]:
    if len(goal.variables) == 1 and all(map(_is_smooth, goal.functions())):
        (x,) = goal.variables
        for upper, side in enumerate((goal.context.lower, goal.context.upper)):
            if x in side and is_negligible(
                constant_value(replace(goal.poly, {x: limit_of(side[x], upper > 0)}))
            ):
                yield Attempt(_cost(goal), _Contact(goal, side[x], upper > 0).proof())
                return


class _Contact:
    def __init__(self, goal: Goal, bound: Theorem, upper: bool) -> None:
        self.goal, self.bound, self.upper = goal, bound, upper
        (self.x,), self.end = goal.variables, limit_of(bound, upper)
        self.start, self.empty = constant_value(self.end), goal.context.workspace.empty
        self.inside = bound.fact._replace(relation="<")
        self.signs: dict[Expr, Sign] = {}

    def proof(self) -> Proof:
        low, high = self.goal.context.box[self.x]
        reach = min(((high - low) * 0.6).mid(), arb(2)) if (high - low).is_finite() else arb(2)
        reach = -reach if self.upper else reach
        if not (is_moderate(reach) and (self.bound.strict or not self.goal.strict)):
            raise Fail
        self._reach(reach)
        factors = yield from self._last_factors(self.goal.poly, MAX_ORDER)
        for _ in range(MAX_HALVINGS):
            if self._keep_their_signs(factors, reach):
                break
            reach /= 2
        else:
            raise Fail
        self._reach(reach)
        near = yield from self._away_from_zero(self.goal.poly, self.bound, self.goal.strict)
        return (yield from _and_beyond(self.goal, self.cut, near))

    def _reach(self, reach: arb) -> None:
        limit = constant_between(self.start + reach * 0.7, self.start + reach)
        self.cut, self.probe = ordered(limit, self.x, not self.upper), {self.x: self.start + reach / 2**20}
        self.zone = self.empty.workspace.context([assume(self.inside), assume(self.cut)])

    def _slope(self, poly: Expr) -> Generator[Goal, Theorem, tuple[Expr, list[Expr]]]:
        """The derivative, and the factors of its normal form."""
        slope = derivative(poly, self.x)
        for _ in range(MAX_ORDER):
            try:
                return slope, [factor for factor, _ in normalize(self.zone, slope).form.factors]
            except UnknownSign as unknown:
                factor = unknown.factor
            yield from prove_sign(self.zone, factor, True)
        raise Fail

    def _vanishes(self, factor: Expr) -> bool:
        return is_negligible(evaluate(factor, {self.x: self.start}))

    def _is_evident(self, factor: Expr) -> Sign | None:
        is_small = not is_compound(factor) or factor.size < 12
        return direct.sign(self.zone, factor, True) if is_small or not factor.variables else None

    def _last_factors(self, poly: Expr, order: int) -> Generator[Goal, Theorem, list[Expr]]:
        """The factors of the derivatives that are not 0 at the end."""
        is_kinked = any(f.op == "sqrt" and self._vanishes(f.args[0]) for f in applications(poly))
        if is_kinked or not order or len(terms_of(poly)) > MAX_TERMS:
            raise Fail
        _, factors = yield from self._slope(poly)
        found = []
        for factor in factors:
            if self._is_evident(factor):
                continue
            if self._vanishes(factor):
                found += yield from self._last_factors(factor, order - 1)
            else:
                found.append(factor)
        return found

    def _keep_their_signs(self, factors: list[Expr], reach: arb) -> bool:
        grid = [self.start + reach * max(k, 2.0**-30) / GRID for k in range(GRID + 1)]
        columns = map(Points({self.x: grid}, len(grid)).values, factors)
        return all(value / values[0] > 1 / 64 for values in columns for value in values)

    def _sign(self, factor: Expr) -> Generator[Goal, Theorem, Sign]:
        if factor not in self.signs:
            direction = 1 if evaluate(factor, self.probe) > 0 else -1
            poly = scaled(factor, direction)
            if sign := self._is_evident(factor):
                return sign
            if self._vanishes(factor):
                theorem = yield from self._away_from_zero(poly, assume(self.inside), True)
            else:
                fact = below(0, poly, True)
                theorem = enclosed_as_written(self.zone, fact) or (yield from prove(self.zone, fact))
            self.signs[factor] = direct.as_sign(factor, direction, theorem)
        return self.signs[factor]

    def _away_from_zero(self, poly: Expr, order: Theorem, strict: bool) -> Proof:
        """The polynomial is 0 at the end, and grows from there."""
        x, end = self.x, self.end
        at_end = needed(direct.evident(self.empty, below(0, replace(poly, {x: end}))))
        slope, factors = yield from self._slope(poly)
        signs = []
        for factor in factors:
            signs.append((yield from self._sign(factor)).theorem)
        wanted = below(slope, 0, strict) if self.upper else below(0, slope, strict)
        outward = normalize(self.zone, -slope if self.upper else slope)
        if not evaluate(outward.expr, self.probe) > 0:
            raise Fail
        sign = added(
            wanted, direct.from_normal_form(below(0, -slope if self.upper else slope, strict), outward, signs)
        )
        closed = [self.inside._replace(relation="<="), self.cut]
        premises = [order, weakened(order), assume(self.cut)]
        stretch = Stretch(x, *((x, end) if self.upper else (end, x)), closed, premises)
        growth = yield from ordered_ends(self.empty, poly, stretch, not self.upper, strict, sign)
        return added(below(0, poly, strict), at_end, growth)


def far_ends(goal: Goal) -> Iterator[Attempt]:
    is_plain = len(goal.variables) <= 2 and not goal.context.ties
    if is_plain and not any(term.op in BOUNDED_BY_LIMIT for term in goal.functions()):
        cost = 2 * _cost(goal) + 0.8 * (len(goal.variables) - 1)
        for x, upper in product(goal.variables, (True, False)):
            yield Attempt(cost, _by_bounds(goal, _cuts(goal, x, upper)))


def _cuts(goal: Goal, x: Expr, upper: bool) -> Iterator[Fact]:
    """Ever smaller pieces at this end, if it is infinite or the goal is undefined there."""
    context, outward = goal.context, 1 if upper else -1
    sides = (context.lower, context.upper)
    other = context.box[x][not upper] if x in sides[not upper] else None
    if x not in sides[upper]:
        start = max((outward * other).mid(), arb(1)) if other is not None else arb(1)
        places = [outward * start * multiple for multiple in TAILS]
        yield from (ordered(constant_between(place, place * 1.2), x, not upper) for place in places)
        return
    end = limit_of(sides[upper][x], upper)
    if not context.samples(goal.poly.variables).is_defined(replace(goal.poly, {x: end})):
        at, width = constant_value(end), other - constant_value(end) if other is not None else arb(-outward)
        for share in SHARES:
            yield ordered(constant_between(at + width / share, at + width / share / 2), x, not upper)


def _by_bounds(goal: Goal, cuts: Iterator[Fact]) -> Proof:
    for cut in cuts:
        zone = assuming(goal.context, cut)
        if zone.general is not goal.context and (near := direct.evident(zone.general, goal.fact)):
            return (yield from _and_beyond(goal, cut, discharged(near, zone.theorems)))
    raise Fail
