"""The series whose values the kernel's table has, and limits that follow from their partial results."""

from collections.abc import Iterator

from verify.language.expression import ZERO, Expr, node, number, subterms
from verify.search.base.numeric import NAN, as_fraction, constant_value, is_moderate, rounded
from verify.search.base.theorems import Theorem, below, combine, from_table
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, at_once, is_borne_out
from verify.search.goals.reduction import prove
from verify.search.moves.binders.antidifferences import common_ratio
from verify.search.moves.binders.potentials import with_inner_closed
from verify.search.moves.binders.ranges import Range, at, binders_in, mentions, simplified, tidy, weight_of
from verify.search.moves.binders.series import Share, far_out, in_the_limit
from verify.search.moves.binders.summands import quotient, separated

STARTS = (0, 2, 8, 50)


def _tabled(span: Range) -> Iterator[tuple[Theorem, Expr]]:
    """A series of the table, and the multiple of its terms that these are."""
    x, inside = span.x, span.inside(span.origin)
    for shift in (0, 1):
        multiple = quotient(inside, with_inner_closed(span, span.body), 1 / (x + shift) ** 2)
        if multiple and not mentions(multiple, x):
            yield from_table("basel", []), multiple
    if node("factorial", x) in subterms([span.body]):
        _, power = separated(simplified(inside, span.body * node("factorial", x)), x)
        if ratio := common_ratio(inside, power, x):
            multiple = quotient(inside, span.body * node("factorial", x), ratio**x)
            if multiple and not mentions(multiple, x):
                yield from_table("exp-series", [ratio]), multiple


def tabled(goal: Goal, span: Range) -> Proof:
    """The table's series comes in beside this one, to be compared with it term by term."""
    weight = weight_of(goal.poly, span.atom)
    for equation, multiple in _tabled(span) if weight else ():
        series = simplified(goal.context, equation.fact.left)
        if weight and (series is span.atom or series not in binders_in(goal.poly)):
            change = weight * multiple * equation.gap
            theorem = yield from prove(goal.context, below(0, goal.poly + change, goal.strict))
            return combine(goal.fact, theorem.gap - change, theorem, equation)
    raise Fail


def tabled_convergence(goal: Goal, span: Range) -> Iterator[Attempt]:
    for equation, _ in _tabled(span):
        if equation.name == "exp-series":
            theorem = from_table("exp-series-converges", equation.terms)
            if theorem.fact == goal.fact:
                yield Attempt(-2, at_once(lambda found=theorem: found))  # type: ignore[misc]


def from_partial_results(goal: Goal, span: Range) -> Proof:
    """The goal holds for all late partial results, perhaps with a slack that vanishes."""
    context, weight = goal.context, weight_of(goal.poly, span.atom)
    if not weight or not context.seeming_sign(weight):
        raise Fail
    y, margin = context.fresh_variable("ywz", goal.poly, span.x), ZERO
    if goal.strict:
        value = constant_value(goal.poly) if not goal.poly.variables else NAN
        if not (value > 0 and is_moderate(value)):
            raise Fail
        margin = number(rounded(as_fraction(value) / 2, 1, False))
    rest = at(goal.poly, span.atom, ZERO) - margin
    for tail in (ZERO, 1 / y, 100 / y):
        for start in (tidy(span.origin + count) for count in STARTS):
            far, fact = far_out(context, y, start), below(0, weight * span.up_to(y) + rest + tail)
            if is_borne_out(far, fact):
                partial = yield from prove(far, fact)
                theorem = yield from in_the_limit(
                    context, [Share(weight, span.atom, y)], rest, y, start, partial, tail
                )
                return combine(goal.fact, theorem.gap + margin, theorem)
    raise Fail
