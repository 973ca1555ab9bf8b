"""Intervals on a fact as it is written, where its one variable is unbounded or nears a pole.

Near such an end each rational part becomes a variable with constant bounds. So squares stay squares, which
the normal form would multiply out.
"""

from collections.abc import Iterator

from flint import arb, ctx

from verify.kernel.enclosure import enclosure
from verify.kernel.facts import Fact, negation
from verify.kernel.rules import box_of
from verify.language.expression import ZERO, Expr, node, replace, subterms, variable
from verify.search.base.numeric import Points, constant_between, constant_value, evaluation_order, is_moderate
from verify.search.base.theorems import Theorem, assume, below, by_cases, discharged, gap, instance, rewritten
from verify.search.base.trigonometry import TRIGONOMETRIC
from verify.search.context.context import Context, variables_named
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import applications
from verify.search.goals.plain_boxes import enclosed_as_written
from verify.search.normal.normal_form import equated
from verify.search.signs import direct
from verify.search.signs.constant_bounds import limit_of, ordered

PRECISION, SLACK = 64, 1 / 64
_CUTS = (4, 32, 2**10, 2**20, 2**30)
_APPROACH = (1, 1.2, 1.5, 2, 3, 5, 10, 30, 2**7, 2**10, 2**14, 2**20, 2**30, 2**45, 2**90, 2**180)
_LOGARITHMS = ("ln", "log2", "log10")


def enclosed_to_the_ends(context: Context, fact: Fact) -> Theorem | None:
    if len(fact.variables) != 1 or not _is_spoilt_by_expansion(gap(fact)):
        return None
    (x,) = variables_named(fact.variables)
    middle, pieces = context.workspace.context(context.constant_bounds(fact.variables)), []
    values = [
        constant_value(replace(gap(fact), {x: limit_of(side[x], upper > 0)})) if x in side else arb("nan")
        for upper, side in enumerate((middle.lower, middle.upper))
    ]
    if any(value.is_finite() and not value > 0 for value in values):
        return None
    for upper in (False, True):
        if not values[upper].is_finite():
            if not (piece := _end_piece(middle, fact, x, upper)):
                return None
            pieces.append(piece)
            middle = assuming(middle, negation(piece[0]))
    theorem = enclosed_as_written(middle, fact) if pieces and not middle.contradiction else None
    for cut, near in pieces[::-1]:
        theorem = theorem and by_cases(cut, near, theorem)
    return theorem


def _is_spoilt_by_expansion(term: Expr) -> bool:
    return any(
        part.op in TRIGONOMETRIC or (part.op == "^" and part.args[0].size > 20 and applications(part.args[0]))
        for part in evaluation_order(term)
        if part.variables
    )


def _approaches(context: Context, x: Expr, upper: bool) -> Iterator[tuple[Expr, list[arb]]]:
    """Cuts ever nearer to the end, each with places from there to the end."""
    outward, sides = 1 if upper else -1, (context.lower, context.upper)
    other = context.box[x][not upper] if x in sides[not upper] else None
    for share in _CUTS:
        if x in sides[upper]:
            end = constant_value(limit_of(sides[upper][x], upper))
            step = (arb(-outward) if other is None else other - end) / share
            cut = constant_between(end + step, end + step / 2)
            yield cut, [end + (constant_value(cut) - end) / each for each in _APPROACH]
        else:
            start = outward * share * (arb(1) if other is None else max((outward * other).mid(), arb(1)))
            cut = constant_between(start, 2 * start)
            yield cut, [constant_value(cut) * each for each in _APPROACH]


def _end_piece(context: Context, fact: Fact, x: Expr, upper: bool) -> tuple[Fact, Theorem] | None:
    for limit, places in _approaches(context, x, upper):
        points = Points({x: places}, len(places))
        if not points.values(gap(fact))[-3] > 2.0**-40:
            return None
        logs = [f for f in applications(gap(fact)) if f.op in _LOGARITHMS and _trend(points, f.args[0]) < 0]
        turned = fact.replace({log: -node(log.op, 1 / log.args[0]) for log in logs})
        names: dict[Expr, Expr] = {}
        for part in _rational_parts(turned):
            names[part] = part if part is x else context.fresh_variable("tuvw", x, *names.values())
        bounds = [bound for part, name in names.items() for bound in _seen_bounds(points, part, name)]
        general = turned.replace(names)
        with ctx.workprec(PRECISION):
            difference = general.right - general.left
            if not enclosure(subterms([difference]), box_of(difference, bounds)).low > 0:
                continue
        cut, values = (
            ordered(limit, x, not upper),
            {name: part for part, name in names.items() if part is not x},
        )
        zone = assuming(context, cut)
        known = [direct.evident(zone.general, bound.replace(values)) for bound in bounds]
        equations = [_of_reciprocal(zone.general, log) for log in logs]
        if all(known) and all(equations):
            theorem = Theorem("enclose", general, map(assume, bounds), numbers=(PRECISION, 0, 0))
            theorem = rewritten(fact, instance(theorem, values, filter(None, known)), *equations)
            return cut, discharged(theorem, zone.theorems)
    return None


def _rational_parts(fact: Fact) -> list[Expr]:
    parts = subterms([fact.left, fact.right], applications)
    return [part for part in parts if part.variables and not applications(part)]


def _trend(points: Points, term: Expr) -> int:
    """1 if it grows without bound towards the end, -1 if it goes to 0, and else 0."""
    before, last = map(abs, points.values(term)[-2:])
    return (last > 2**10 * before) - (2**10 * last < before)


def _seen_bounds(points: Points, part: Expr, name: Expr) -> Iterator[Fact]:
    values, trend = [value.mid() for value in points.values(part)], _trend(points, part)
    for upper, extreme in ((False, min(values)), (True, max(values))):
        slack = abs(extreme) * (SLACK if upper else -SLACK)
        if extreme is values[-1] and trend < 0:
            yield ordered(ZERO, name, upper)
        elif not (extreme is values[-1] and trend > 0) and is_moderate(extreme) and extreme != 0:
            yield ordered(constant_between(extreme + slack, extreme + 2 * slack), name, upper)


def _of_reciprocal(context: Context, log: Expr) -> Theorem | None:
    """log(u) == -log(1/u), since intervals that reach 0 have no logarithm."""
    z, (u,) = variable("z"), log.args
    positive = direct.evident(context, below(0, u, True))
    general = assuming(context.workspace.empty, below(0, z, True))
    equation = equated(general, node(log.op, z), -node(log.op, 1 / z))
    return positive and equation and instance(equation, {z: u}, [positive])
