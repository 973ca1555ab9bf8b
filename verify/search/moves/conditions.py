"""Draws plainer facts from the ties: without a root, or bounds on a variable inside an ellipse."""

from collections.abc import Iterator
from itertools import permutations

from flint import arb

from verify.language.expression import ZERO, Expr
from verify.search.base.numeric import constant_between, constant_value, evaluate, is_negligible
from verify.search.base.polynomials import atoms_of, coefficients, expanded
from verify.search.base.theorems import Theorem, below, combine, from_table, rewritten
from verify.search.context.context import Context
from verify.search.context.increasing import square_of
from verify.search.goals.derived_contexts import knowing
from verify.search.goals.goal import Attempt, Goal, Proof
from verify.search.goals.reduction import prove, prove_by_cases

GRID = 24


def without_roots(goal: Goal) -> Iterator[Attempt]:
    for tie in goal.context.ties:
        roots = [atom for atom in atoms_of(tie.gap) if atom.op == "sqrt" and atom.variables]
        by_power = coefficients(tie.gap, roots[0]) if len(roots) == 1 and len(roots[0].variables) > 1 else {}
        if by_power and max(by_power) == 1 and by_power[1].op == "number":
            limit = by_power.get(0, ZERO) / -by_power[1].value
            if by_power[1].value < 0 or goal.context.allows(limit):
                yield Attempt(0, _squared(goal, tie, roots[0], limit, by_power[1]))
                return


def _squared(goal: Goal, tie: Theorem, root: Expr, limit: Expr, weight: Expr) -> Proof:
    context, sides = goal.context, (root, limit) if weight.value < 0 else (limit, root)
    order = combine(below(*sides, tie.strict), tie.gap / abs(weight.value), tie)
    if weight.value < 0:
        squares = square_of(order, from_table("sqrt-nonnegative", root.args))
    else:
        squares = square_of(order, (yield from prove(context, below(0, limit))))
    equation = from_table("sqrt-squared", root.args, (yield from prove(context, below(0, root.args[0]))))
    plain = rewritten(squares.fact.replace({root**2: root.args[0]}), squares, equation)
    return (yield from prove(knowing(context.dropping(tie), [plain]), goal.fact))


def within_ellipses(goal: Goal) -> Iterator[Attempt]:
    context = goal.context
    for tie in context.ties:
        if not context.is_bounded(tie.fact.variables):
            shadows = list(_shadows(tie))
            narrower = knowing(context, shadows) if shadows else context
            if _bound_count(narrower) > _bound_count(context):
                yield Attempt(0, prove(narrower, goal.fact))
                return


def _bound_count(context: Context) -> int:
    return len(context.lower) + len(context.upper)


def _shadows(tie: Theorem) -> Iterator[Theorem]:
    """For each variable of a concave quadratic, what is left when the others are at their best."""
    variables = [atom for atom in atoms_of(tie.gap) if atom.variables]
    for kept in variables if 1 < len(variables) <= 4 and all(x.op == "variable" for x in variables) else ():
        shadow: Theorem | None = tie
        for x in variables:
            shadow = _at_best(shadow, x) if shadow and x is not kept else shadow
        if shadow:
            yield shadow
            yield from _around_the_vertex(shadow, kept)


def _parabola(poly: Expr, x: Expr) -> tuple[Expr, Expr] | None:
    """a and the square s such that poly + a*s is free of x, with a positive number a."""
    by_power = coefficients(poly, x)
    if max(by_power, default=0) != 2 or by_power[2].op != "number" or not constant_value(by_power[2]) < 0:
        return None
    return expanded(-by_power[2]), x + by_power.get(1, ZERO) / (2 * by_power[2].value)


def _at_best(theorem: Theorem, x: Expr) -> Theorem | None:
    if not (parabola := _parabola(theorem.gap, x)):
        return None
    whole = theorem.gap + parabola[0] * parabola[1] ** 2
    return combine(below(0, expanded(whole), theorem.strict), whole, theorem)


def _around_the_vertex(theorem: Theorem, x: Expr) -> Iterator[Theorem]:
    """A parabola is below its tangents, and two of them bound x."""
    if (parabola := _parabola(theorem.gap, x)) and 1 in coefficients(theorem.gap, x):
        size, offset = parabola
        radius = constant_value(expanded(theorem.gap + size * offset**2) / size).sqrt()
        for side in (1, -1) if radius > 0 else ():
            whole = theorem.gap + size * (offset - side * constant_between(radius * 0.9, radius * 1.1)) ** 2
            yield combine(below(0, expanded(whole), theorem.strict), whole, theorem)


def around_a_contact(goal: Goal) -> Iterator[Attempt]:
    """A goal that is quadratic in y and 0 at the origin: a square for small x, and with room beyond."""
    context = goal.context
    if len(goal.variables) != 2 or not context.ties or not context.is_bounded(goal.poly.variables):
        return
    for x, y in permutations(goal.variables):
        by_power, (low, high) = coefficients(goal.poly, y), context.box[x]
        if max(by_power) != 2 or any(y.value in part.variables for part in by_power.values()):
            continue
        rest = 4 * by_power[2] * by_power.get(0, ZERO) - by_power.get(1, ZERO) ** 2
        for end in (low, high) if low <= 0 <= high and is_negligible(evaluate(rest, {x: arb(0)})) else ():
            places = [end * k / GRID for k in range(1, GRID + 1)]
            if held := next((k for k, at in enumerate(places) if not evaluate(rest, {x: at}) > 0), 0):
                cut = constant_between(places[held - 1] * 0.8, places[held - 1] * 0.95)
                yield Attempt(0, prove_by_cases(context, goal.fact, below(x, cut)))
                return
