"""Compares an arctangent with a constant through its argument."""

from collections.abc import Iterator

from flint import arb

from verify.language.expression import Expr, node, number, replace
from verify.search.base.numeric import constant_between, constant_value, finite_extremes, recognised
from verify.search.base.polynomials import atoms_of, coefficients
from verify.search.base.theorems import below, combine
from verify.search.context.increasing import applied
from verify.search.goals.goal import Attempt, Goal, Proof, needed
from verify.search.goals.reduction import prove


def by_argument(goal: Goal) -> Iterator[Attempt]:
    varying = [atom for atom in atoms_of(goal.poly) if atom.variables]
    if len(varying) != 1 or varying[0].op != "atan":
        return
    (atom,), by_power = varying, coefficients(goal.poly, varying[0])
    if max(by_power) != 1:
        return
    rising = constant_value(by_power[1]) > 0
    angle = -constant_value(by_power.get(0, number(0)) / by_power[1])
    seen = finite_extremes(goal.context.samples(atom.variables).values(atom.args[0]))
    if not (seen and abs(angle) < arb.pi() / 2):
        return
    edge, nearest = angle.tan(), seen[not rising]
    if (exact := recognised(edge)) is not None:
        limit = number(exact)
    else:  # just inside, since the samples may have missed the extreme
        step = min(abs(nearest - edge).mid(), abs(edge).mid()) * (1 if rising else -1) / 10**6
        limit = constant_between(edge + step, edge + 100 * step)
    yield Attempt(0, _proof(goal, atom, by_power[1], limit, rising))


def _proof(goal: Goal, atom: Expr, weight: Expr, limit: Expr, rising: bool) -> Proof:
    context, (u,) = goal.context, atom.args
    at_limit = replace(goal.poly, {atom: node("atan", limit)})
    has_room = bool(constant_value(at_limit) > 0)
    rest = yield from prove(context, below(0, at_limit, has_room))
    size = yield from prove(context, below(0, weight if rising else -weight, True))
    order = yield from prove(
        context, below(*((limit, u) if rising else (u, limit)), goal.strict and not has_room)
    )
    angles = needed(applied(context, "atan", order))
    return combine(goal.fact, rest.gap + size.gap * angles.gap, rest, size, angles)
