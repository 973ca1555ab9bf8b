"""Waves over a wide range: one period stands for all, and a*sin + b*cos is within its amplitude."""

from collections.abc import Iterator
from fractions import Fraction
from math import gcd, lcm

from verify.kernel.calculus import derivative
from verify.language.expression import ONE, ZERO, Expr, node, replace
from verify.search.base.numeric import constant_value
from verify.search.base.polynomials import Factored, atoms_of, expanded, factored, grouped
from verify.search.base.theorems import Theorem, added, below, combine, from_table, instance, rewritten
from verify.search.base.trigonometry import PI, by_equations, partner, unit_bound, waves_in
from verify.search.context.context import Context
from verify.search.context.increasing import unsquared
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Goal, Proof, applications, is_plausible, needed
from verify.search.goals.reduction import prove
from verify.search.normal.normal_form import equated, normalize

MAX_PERIODS, MAX_FREE_WAVES, ENDLESS = 24, 4, 1000


def one_period(goal: Goal) -> Iterator[Attempt]:
    context = goal.context
    for x in goal.variables if waves_in(goal.poly) else ():
        if period := _period(goal.poly, x):
            is_wide = x not in context.box or context.box[x].high - context.box[x].low > 2 * constant_value(
                period
            )
            if is_wide and context.without(x).allows(goal.poly, goal.strict):
                yield Attempt(0, _within_period(goal, x, period))
                return


def _period(poly: Expr, x: Expr) -> Expr | None:
    """If x stands only in waves, with frequencies that are rational multiples of one constant."""
    waves = [wave for wave in waves_in(poly) if x.value in wave.variables and not applications(*wave.args)]
    if not waves or x.value in replace(poly, dict.fromkeys(waves, ZERO)).variables:
        return None
    speeds = [factored(derivative(wave.args[0], x)) for wave in waves]
    if len({speed.factors for speed in speeds}) > 1 or speeds[0].expr.variables:
        return None
    sizes = [abs(speed.constant) for speed in speeds]
    unit = Fraction(gcd(*(c.numerator for c in sizes)), lcm(*(c.denominator for c in sizes)))
    if not unit or max(sizes) > MAX_PERIODS * unit:
        return None
    period = factored(2 * PI / Factored(unit, speeds[0].factors).expr).expr
    return period if constant_value(period) > 0 else None


def _within_period(goal: Goal, x: Expr, period: Expr) -> Proof:
    outer, position = goal.context.without(x), x / period
    bounds = [below(0, x), below(x, period)]
    general = yield from prove(assuming(outer, *bounds), goal.fact)
    positive = yield from prove(outer, below(0, period, True))
    reduced = x - period * node("floor", position)
    premises = [
        by_equations(bound.replace({x: reduced}), (period, from_table(name, [position])), signs=(positive,))
        for bound, name in zip(bounds, ("floor-upper", "floor-lower"), strict=True)
    ]
    there = instance(general, {x: reduced}, premises)
    normal = normalize(goal.context, there.fact.right)
    same = needed(equated(goal.context, goal.poly, normal.expr)) if normal.expr is not goal.poly else None
    return rewritten(
        goal.fact, rewritten(there.fact._replace(right=normal.expr), there, normal.equation), same
    )


def as_variables(goal: Goal) -> Iterator[Attempt]:
    """A wave that swings without end becomes any number from -1 to 1."""
    samples, names = goal.context.samples(goal.poly.variables), dict[Expr, Expr]()
    for wave in waves_in(goal.poly):
        if wave in atoms_of(goal.poly) and any(abs(u) > ENDLESS for u in samples.values(wave.args[0])):
            names[wave] = goal.context.fresh_variable("sc", goal.poly, *names.values())
    if 0 < len(names) <= MAX_FREE_WAVES:
        bounds = [unit_bound(wave, upper) for wave in names for upper in (False, True)]
        wider = assuming(goal.context, *(bound.fact.replace(names) for bound in bounds))
        if is_plausible(wider, goal.fact.replace(names)):
            yield Attempt(0, _for_all_values(goal, wider, names, bounds))


def _for_all_values(goal: Goal, wider: Context, names: dict[Expr, Expr], bounds: list[Theorem]) -> Proof:
    general = yield from prove(wider, goal.fact.replace(names))
    return instance(general, {name: wave for wave, name in names.items()}, bounds)


def amplitudes(goal: Goal) -> Iterator[Attempt]:
    """Also for two variables that a condition keeps within the unit circle."""
    for s, c, circle in _circles(goal):
        groups = grouped(goal.poly, (s, c).__contains__)
        a, b, rest = (groups.pop(monomial, ZERO) for monomial in (((s, 1),), ((c, 1),), ()))
        if groups or (a, b) == (ZERO, ZERO) or not goal.context.allows(rest):
            continue
        if goal.context.allows(rest**2 - a**2 - b**2, goal.strict):
            yield Attempt(0.3 * (ZERO in (a, b)), _within_amplitude(goal, (a, s), (b, c), rest, circle))
            return


def _circles(goal: Goal) -> Iterator[tuple[Expr, Expr, Theorem]]:
    """Pairs of atoms, each with a theorem whose gap is 1 less their squares."""
    for tie in goal.context.ties:
        pair = atoms_of(tie.gap)
        if len(pair) == 2 and expanded(tie.gap + pair[0] ** 2 + pair[1] ** 2) is ONE:
            yield pair[0], pair[1], tie
    for wave in waves_in(goal.poly)[::-1]:
        yield wave, partner(wave), from_table("sin-squared", wave.args)


def _within_amplitude(
    goal: Goal, first: tuple[Expr, Expr], second: tuple[Expr, Expr], rest: Expr, circle: Theorem
) -> Proof:
    (a, s), (b, c), context = first, second, goal.context
    swing, size = -(a * s + b * c), a**2 + b**2
    if ZERO in (a, b):
        size = (b if a is ZERO else a) ** 2
    room = yield from prove(context, below(size, rest**2, goal.strict))
    nonnegative = yield from prove(context, below(0, rest))
    lagrange = room.gap + (a * c - b * s) ** 2 + size * circle.gap
    squares = combine(below(swing**2, rest**2, goal.strict), lagrange, room, circle)
    return added(goal.fact, unsquared(squares, nonnegative))
