"""The points of a claim: where each variable may lie, and how the claim fares there."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from enum import IntEnum
from itertools import repeat
from operator import add, gt, truediv
from types import MappingProxyType
from typing import Any, NamedTuple

from flint import arb

from verify.kernel.facts import Fact, integer
from verify.language.expression import ONE, ZERO, Expr, node, number, replace, subterms
from verify.language.text import expression_text
from verify.search.base.expansion import TooLarge
from verify.search.base.numeric import NAN, NIL, Points, constant_value
from verify.search.base.polynomials import factored
from verify.search.base.problem import Problem
from verify.search.base.theorems import gap
from verify.search.base.trigonometry import waves_in
from verify.search.context.context import Context, variables_named
from verify.search.context.divisors import UnknownSign
from verify.search.goals.derived_contexts import eliminating, is_solved
from verify.search.normal.normal_form import normalize
from verify.search.signs import direct
from verify.search.signs.constant_bounds import limit_of
from verify.search.witness.places import Place, Ray

Point = tuple[Place, ...]  # in the order of `Space.variables`
MINUS_ONE = number(-1)
_HALF, _LONG_INTEGER = arb(0.5), arb(2**200)
_KEPT_VALUES, _LONGEST_KEPT = 300_000, 400


class Status(IntEnum):
    BROKEN = 0
    DOUBTFUL = 1  # only exact arithmetic can tell
    HOLDS = 2
    OUTSIDE = 3


class Outcome(NamedTuple):
    status: Status
    margin: arb  # the least gap between two sides
    relative: arb  # the least such gap, as a share of their sizes
    is_inside: bool = True  # it certainly meets the conditions that exclude a boundary
    is_at_pole: bool = False  # a divisor seems to be 0 there, though no exact number shows it


_BROKEN, _DOUBTFUL, _HOLDS = Status.BROKEN, Status.DOUBTFUL, Status.HOLDS
_OUTSIDE = Outcome(Status.OUTSIDE, NAN, NAN, False)


def truths_of(fact: Fact, points: Points) -> list[bool | None]:
    """Do not change the list."""
    if (truths := points.truths.get(fact)) is None:
        truths = points.truths[fact] = _truths(fact, points)
    return truths


def _truths(fact: Fact, points: Points) -> list[bool | None]:
    if fact.relation == "integer":
        return [True] * points.count
    if fact.relation == "power":
        return list(map(_has_power, points.values(fact.left), points.values(fact.right)))
    gaps = points.values(gap(fact))
    if fact.relation in ("<", "<=", "!=") and all(map(gt, gaps, repeat(NIL))):
        return [True] * points.count
    if fact.relation in ("<", "<="):
        at_zero = fact.relation == "<="
        return [True if g > NIL else False if g < NIL else at_zero if g.is_zero() else None for g in gaps]
    equal = fact.relation == "=="
    return [equal if g.is_zero() else (not equal) if g != NIL else None for g in gaps]


def _has_power(base: arb, exponent: arb) -> bool | None:
    if (
        base > NIL
        or (base >= NIL and exponent >= NIL)
        or (exponent.is_integer() and (base != NIL or exponent >= NIL))
    ):
        return True
    return (
        False
        if (base.is_zero() and exponent < NIL) or (base < NIL and not exponent.contains_integer())
        else None
    )


def _is_unusual(end: Expr) -> bool:
    return end.op != "number" or not (end is ZERO or 1e-6 < abs(end.value) <= 1000)


def _stands_still(rows: Sequence[Point], index: int) -> bool:
    """Whether a variable has one place in all the rows, which depends on no other variable."""
    if len(rows) < 2:
        return False
    (anchor, scale, _), offset = place = rows[0][index]
    is_fixed = not (anchor.variables or scale.variables or offset.variables)
    return is_fixed and all(row[index] is place for row in rows)


def _rows(columns: Sequence[list[Any]], count: int) -> Iterable[tuple[Any, ...]]:
    return zip(*columns, strict=True) if columns else repeat((), count)


class Space:
    def __init__(self, problem: Problem, context: Context, turn: int = 0) -> None:
        self.given, self.goals = problem.given, problem.goals
        self.compared = problem.compared
        self.integers = variables_named(problem.integers)
        self.context = context
        names = sorted(variables_named(problem.names), key=lambda x: x not in self.integers)
        turn %= len(names) or 1
        self.variables: list[Expr] = []
        self.rays: list[list[Ray]] = []
        # Last variable first, so that what it demands of the others becomes a bound on them.
        remaining = names[turn:] + names[:turn]
        while remaining:
            x = next((each for each in remaining[::-1] if is_solved(context, each)), remaining[-1])
            remaining.remove(x)
            self.variables.insert(0, x)
            self.rays.insert(0, list(self._rays(context, x)))
            smaller = eliminating(context, x)
            context = context.without(x) if smaller.contradiction else smaller

    def _rays(self, context: Context, x: Expr) -> Iterator[Ray]:
        lower, upper = (
            [limit_of(b, bool(side)) for b in bounds] for side, bounds in enumerate(context.bounds(x))
        )
        for low in lower:
            yield from (Ray(low, high if low is ZERO else high - low, True) for high in upper)
        for high in upper:
            yield from (Ray(high, -high if low is ZERO else low - high, True) for low in lower)
        if not (lower and upper) or x in self.integers or context.box.get(x, (NAN, NAN))[1] > 20:
            yield from (Ray(low, ONE) for low in lower)
            yield from (Ray(high, MINUS_ONE) for high in upper)
        # Multiples of an end, whose own size may be far from that of every offset.
        yield from (Ray(low, low) for low in lower if _is_unusual(low))
        yield from (Ray(high, -high) for high in upper if _is_unusual(high) and not lower)
        if not context.allows(x) and not context.allows(-x):
            yield from (Ray(ZERO, ONE), Ray(ZERO, MINUS_ONE))
        elif not (lower or upper):
            yield Ray(ZERO, ONE if context.allows(x) else MINUS_ONE)

    def columns(self, rows: Sequence[Point]) -> Points:
        """The values at these points."""
        kept = self.context.workspace.batches
        if kept is None or not 1 < len(rows) <= _LONGEST_KEPT:
            return self._columns(rows, Points({}, len(rows)))
        key = tuple(self.variables), tuple(self.integers), tuple(rows)
        kept[key] = points = kept.pop(key, None) or self._columns(rows, Points({}, len(rows)))
        while sum(each.count * len(each.columns) for each in kept.values()) > _KEPT_VALUES:
            del kept[next(iter(kept))]
        return points

    def sliding(self, point: Point, index: int) -> Callable[[arb], Points]:
        """The values at a point, as a function of one variable's offset. What stands still is kept."""
        moving = {self.variables[index].value}
        for x, ((anchor, scale, _), offset) in zip(self.variables, point, strict=True):
            if moving & (anchor.variables | scale.variables | offset.variables):
                moving.add(x.value)
        first: Points | None = None
        still: Points | None = None

        def at(offset: arb) -> Points:
            nonlocal first, still
            if first and not still:
                still = first.without(moving)
            points = self._columns([point], still.copy() if still else Points({}, 1), {index: [offset]})
            first = first or points
            return points

        return at

    def _columns(
        self, rows: Sequence[Point], points: Points, offsets: Mapping[int, list[arb]] = MappingProxyType({})
    ) -> Points:
        """Fills in the variables that `points` lacks. `offsets` stand in for those of the rows."""
        for index, x in enumerate(self.variables):
            if x in points.columns:
                continue
            is_still = _stands_still(rows, index)
            places = [row[index] for row in (rows[:1] if is_still else rows)]
            sizes = offsets.get(index) or [points.at(offset, row) for row, (_, offset) in enumerate(places)]
            values, at = [], points.at
            for row, (((anchor, scale, _), _), size) in enumerate(zip(places, sizes, strict=True)):
                values.append(at(anchor, row) if size.is_zero() else at(anchor, row) + at(scale, row) * size)
            if x in self.integers:
                values = [(n + _HALF).mid().floor() if abs(n) < _LONG_INTEGER else n for n in values]
            points.columns[x] = values * len(rows) if is_still else values
        return points

    def outcomes(self, points: Points) -> list[Outcome]:
        given = [truths_of(fact, points) for fact in self.given]
        open_given = [
            truth for fact, truth in zip(self.given, given, strict=True) if fact.relation in ("<", "!=")
        ]
        goals = [truths_of(fact, points) for fact in self.goals]
        finite = [list(map(arb.is_finite, points.values(x))) for x in self.variables]
        outcomes = []
        for conditions, opens, truths, (margin, relative), is_at_pole in zip(
            *(_rows(columns, points.count) for columns in (given + finite, open_given, goals)),
            self._least_margins(points),
            self._poles(points),
            strict=True,
        ):
            if False in conditions:
                outcomes.append(_OUTSIDE)
                continue
            is_inside = all(opens)
            status = _HOLDS if all(truths) else _BROKEN if is_inside and False in truths else _DOUBTFUL
            outcomes.append(Outcome(status, margin, relative, is_inside, is_at_pole))
        return outcomes

    def _least_margins(self, points: Points) -> Iterable[tuple[arb, arb]]:
        """For each point, the gap that is the least share of its sides' sizes, and that share."""
        margins = []
        for fact in self.compared:
            gaps, left, right = map(points.values, (gap(fact), fact.left, fact.right))
            shares = map(truediv, gaps, map(add, map(abs, left), map(abs, right)))
            margins.append(list(zip(gaps, shares, strict=True)))
        if len(margins) == 1:
            return margins[0]
        return (min(pairs, key=lambda pair: pair[1].mid()) for pairs in _rows(margins, points.count))

    def _poles(self, points: Points) -> Iterable[bool]:
        divisors = [points.values(gap(f)) for f in self.goals if f.relation == "!=" and waves_in(f.left)]
        if not divisors:
            return repeat(False, points.count)
        return (
            any(value.contains(NIL) and value.rad() < 2.0**-200 for value in values)
            for values in zip(*divisors, strict=True)
        )

    def meets(self, points: Points) -> list[bool]:
        """For each point, whether it meets the conditions as far as rounding lets one see."""
        met = [True] * points.count
        for fact in self.given:
            gaps = points.values(gap(fact))
            for row, truth in enumerate(truths_of(fact, points)):
                is_tie = truth is None and fact.relation in ("<=", "==") and gaps[row].is_finite()
                met[row] &= bool(truth or is_tie)
        return met

    def breaks(self, points: Points, goal: Fact) -> list[bool]:
        """For each point, whether it may meet the conditions and break this goal, with its terms defined."""
        needed = [
            *self.given,
            *(fact for fact in self.goals[: self.goals.index(goal)] if fact not in self.compared),
        ]
        truths = [truths_of(fact, points) for fact in needed]
        return [
            holds is not True and all(truth[row] is not False for truth in truths)
            for row, holds in enumerate(truths_of(goal, points))
        ]

    def terms(self) -> list[Expr]:
        return [term for fact in self.goals for term in (fact.left, fact.right)]

    def exact(self, point: Point) -> dict[Expr, Expr]:
        """The point's values, written in the claim language."""
        values: dict[Expr, Expr] = {}
        for x, place in zip(self.variables, point, strict=True):
            value = replace(place.expr, values)
            values[x] = tidied(self.context.workspace.empty, value, x in self.integers)
        return values


def _with_powers(value: Expr) -> Expr:
    """2^x for the normal form's exp(ln(2)*x), and 2^(3/7) for (2^(1/7))^3."""
    powers = {}
    for term in subterms([value]):
        form = factored(term.args[0]) if term.op == "exp" else None
        for factor, power in form.factors if form else ():
            if power == 1 and factor.op == "ln" and factor.args[0].op == "number":
                powers[term] = factor.args[0] ** factored(term.args[0] / factor).expr
    value = replace(value, powers)
    merged = {
        term: term.args[0].args[0] ** number(term.args[0].args[1].value * term.args[1].value)
        for term in subterms([value])
        if term.op == "^" and term.args[0].op == "^"
        if all(part.op == "number" for part in (*term.args[0].args, term.args[1]))
    }
    return replace(value, merged)


def tidied(empty: Context, value: Expr, is_integer: bool) -> Expr:
    ball, value = constant_value(value), _with_powers(value)
    if is_integer:
        if abs(ball) < 2**200:
            whole = number(int((ball + 0.5).mid().floor().unique_fmpz()))
            is_shorter = len(expression_text(value)) < len(expression_text(whole))
            return value if is_shorter and direct.evident(empty, integer(value)) else whole
        return value if direct.evident(empty, integer(value)) else node("ceil", value)
    if any(term.op == "^" and not abs(constant_value(term.args[1])) < 64 for term in subterms([value])):
        return value
    try:
        plain = normalize(empty, value).expr
    except (UnknownSign, TooLarge):
        return value
    return min(plain, _with_powers(plain), value, key=lambda each: len(expression_text(each)))
