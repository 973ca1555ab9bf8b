"""Interval and Taylor bounds on a bounded box where the goal holds with some room."""

from collections.abc import Iterator
from itertools import product

from flint import ctx

from verify.kernel.facts import Fact
from verify.kernel.rules import box_of
from verify.kernel.taylor import JOINTLY, bisection_depth
from verify.language.expression import subterms
from verify.search.base.functions import PIECEWISE, ROUNDING
from verify.search.base.numeric import Points, finite_extremes
from verify.search.base.theorems import Theorem, gap
from verify.search.context.context import Context, variables_named
from verify.search.goals.goal import Attempt, Goal, at_once
from verify.search.goals.plain_boxes import joint_degree

# By the number of variables: the Taylor degree, and how many boxes a quick and a thorough try may take.
_EFFORT = {
    1: (8, 60, 1500),
    2: (4, 60, 2500),
    3: (3, 40, 2500),
    4: (2, 30, 2000),
    5: (2, 20, 800),
    6: (2, 12, 400),
}
_DEPTH_PER_VARIABLE = 110
_TYPICAL_SIZE = 60


def quickly(goal: Goal) -> Iterator[Attempt]:
    if has_room(goal.context, goal.fact) and (theorem := on_box(goal.context, goal.fact, thorough=False)):
        yield Attempt(-100, at_once(lambda: theorem))


def thoroughly(goal: Goal) -> Iterator[Attempt]:
    if has_room(goal.context, goal.fact):
        yield Attempt(
            len(goal.variables) - 1, at_once(lambda: on_box(goal.context, goal.fact, thorough=True))
        )


def has_room(context: Context, fact: Fact) -> bool:
    """Whether the fact seems to hold strictly on the whole closed box, whatever the ties."""
    names, difference = fact.variables, gap(fact)
    if len(names) not in _EFFORT or not context.is_bounded(names):
        return False
    variables = variables_named(names)
    corners = list(product(*(context.box[x] for x in variables)))
    points = Points(dict(zip(variables, map(list, zip(*corners, strict=True)), strict=True)), len(corners))
    if len(names) > 1 and any(term.op in ROUNDING + PIECEWISE for term in subterms([difference])):
        return False
    if not all(
        value > 2.0**-200 or (value > 0 and value.rel_accuracy_bits() > 100)
        for value in points.values(difference)
    ):
        return False
    box = context.workspace.context(context.constant_bounds(names))
    return box.allows(difference, True) and box.samples(names).is_defined(difference)


def on_box(context: Context, fact: Fact, thorough: bool) -> Theorem | None:
    difference, bounds = fact.right - fact.left, context.constant_bounds(fact.variables)
    order = subterms([difference])
    degree, few, many = _EFFORT[len(fact.variables)]
    boxes = (many if thorough else few) * _TYPICAL_SIZE // max(_TYPICAL_SIZE, len(order))
    if any(term.op in ROUNDING + PIECEWISE for term in order):
        degree, boxes = 0, boxes // 2
    lost, method = _cancelled_bits(context, fact), ""
    precision = 64 + 16 * (lost // 16)
    if degree and len(fact.variables) == 1:
        degree += min(12, (precision - 64) // 8)
    elif degree and thorough:
        degree, method = joint_degree(len(fact.variables), lost), JOINTLY
    with ctx.workprec(precision):
        box = box_of(difference, [bound.fact for bound in bounds])
        depth = bisection_depth(order, box, degree, _DEPTH_PER_VARIABLE * len(box), boxes, method)
        if depth == 0 and bisection_depth(order, box, 0, 0, 1) == 0:
            degree, method = 0, ""
    if depth is None:
        return None
    return Theorem("enclose", fact, bounds, name=method, numbers=(precision, degree, depth))


def _cancelled_bits(context: Context, fact: Fact) -> int:
    """How many bits the sums may lose."""
    samples = context.samples(fact.variables)
    values = samples.values(gap(fact))
    parts = [samples.values(term) for term in subterms([gap(fact)], lambda term: term.op in "+-")]
    extremes = finite_extremes(abs(part[i] / value) for part in parts for i, value in enumerate(values))
    bits = float(extremes[1].log_base(2)) if extremes else 0
    return int(min(192, max(0, bits)))
