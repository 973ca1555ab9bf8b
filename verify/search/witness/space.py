"""The points of a claim: where each variable may lie, and how the claim fares there."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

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


def truths_of(fact: Fact, points: Points) -> list[bool | None]:
    if fact.relation == "integer":
        return [True] * points.count
    if fact.relation == "power":
        return list(map(_has_power, points.values(fact.left), points.values(fact.right)))
    gaps = points.values(gap(fact))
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

    def columns(self, rows: Sequence[Point], offsets: tuple[int, list[arb]] | None = None) -> Points:
        """The values at these points; `offsets` stands in for those of one variable."""
        points = Points({}, len(rows))
        for index, x in enumerate(self.variables):
            values = []
            is_still = not offsets and _stands_still(rows, index)
            for row, point in enumerate(rows[:1] if is_still else rows):
                (anchor, scale, _), offset = point[index]
                size = offsets[1][row] if offsets and offsets[0] == index else points.at(offset, row)
                value = points.at(anchor, row)
                value = value if size.is_zero() else value + points.at(scale, row) * size
                values.append(
                    (value + 0.5).mid().floor() if x in self.integers and abs(value) < 2**200 else value
                )
            points.columns[x] = values * len(rows) if is_still else values
        return points

    def outcomes(self, points: Points) -> list[Outcome]:
        given = [truths_of(fact, points) for fact in self.given]
        open_given = [
            truth for fact, truth in zip(self.given, given, strict=True) if fact.relation in ("<", "!=")
        ]
        goals = [truths_of(fact, points) for fact in self.goals]
        sides = [
            (points.values(gap(fact)), points.values(fact.left), points.values(fact.right))
            for fact in self.compared
        ]
        divisors = [points.values(gap(f)) for f in self.goals if f.relation == "!=" and waves_in(f.left)]
        outcomes = []
        for row in range(points.count):
            if any(truth[row] is False for truth in given) or any(
                not points.values(x)[row].is_finite() for x in self.variables
            ):
                outcomes.append(Outcome(Status.OUTSIDE, NAN, NAN, False))
                continue
            truths = [truth[row] for truth in goals]
            is_inside = all(truth[row] for truth in open_given)
            status = (
                Status.BROKEN
                if False in truths and is_inside
                else Status.HOLDS
                if all(truths)
                else Status.DOUBTFUL
            )
            margins = [(g[row], g[row] / (abs(a[row]) + abs(b[row]))) for g, a, b in sides]
            is_at_pole = any(
                values[row].contains(NIL) and values[row].rad() < 2.0**-200 for values in divisors
            )
            outcomes.append(
                Outcome(status, *min(margins, key=lambda pair: pair[1].mid()), is_inside, is_at_pole)
            )
        return outcomes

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
