"""Case distinctions."""

from collections.abc import Iterator
from fractions import Fraction

from flint import arb

from verify.kernel.facts import Fact
from verify.kernel.intervals import Interval
from verify.language.expression import ONE, ZERO, Expr, number, replace
from verify.search.base.numeric import as_fraction, constant_between, is_moderate
from verify.search.base.polynomials import factored
from verify.search.base.theorems import below
from verify.search.context.minima import touching_points
from verify.search.goals.goal import Attempt, Goal, Proof
from verify.search.goals.reduction import prove, prove_by_cases, prove_sign
from verify.search.normal.integrality import may_be_integer
from verify.search.normal.solving import roots
from verify.search.signs import direct


def _split(goal: Goal, cost: float, condition: Fact) -> Attempt:
    return Attempt(cost, prove_by_cases(goal.context, goal.fact, condition))


def _obstacles(goal: Goal) -> Iterator[tuple[Expr, bool, bool]]:
    """Factors whose unknown sign keeps a logarithm or a root whole; if it must be strict; if it seems so."""
    context = goal.context
    for term in goal.functions():
        if term.op in ("ln", "sqrt") and not (term.op == "ln" and factored(term.args[0]).is_irreducible):
            for factor, power in factored(term.args[0]).factors:
                strict = term.op == "ln" or power < 0
                if not direct.sign(context, factor, strict):
                    direction = context.seeming_sign(factor)
                    yield factor, strict, bool(direction) and context.allows(direction * factor, strict)


def unproved_signs(goal: Goal) -> Iterator[Attempt]:
    obstacles = list(_obstacles(goal))
    if obstacles and all(has_sign for _, _, has_sign in obstacles):
        yield Attempt(-0.5, _with_sign(goal, *obstacles[0][:2]))


def changing_signs(goal: Goal) -> Iterator[Attempt]:
    for factor in [factor for factor, _, has_sign in _obstacles(goal) if not has_sign][:1]:
        yield _split(goal, 0, below(0, factor if goal.context.seeming_sign(factor) >= 0 else -factor, True))


def _with_sign(goal: Goal, factor: Expr, strict: bool) -> Proof:
    yield from prove_sign(goal.context, factor, strict)
    goal.context.workspace.doubtful_forms.clear()
    return (yield from prove(goal.context, goal.fact))


def _special_values(goal: Goal, x: Expr) -> list[Expr]:
    """Where a function takes its plainest value, or two variables meet."""
    values = [ZERO, ONE, *(y for y in goal.variables if y is not x)]
    for term in goal.functions():
        if x.value in term.variables:
            values += roots(goal.context, term.args[0] - (1 if term.op in ("ln", "sqrt") else 0), x)
    return list(dict.fromkeys(values))


def contacts(goal: Goal) -> Iterator[Attempt]:
    """At the inner points where both sides touch."""
    context = goal.context
    samples = context.samples(goal.poly.variables)
    for x in goal.variables:
        values = _special_values(goal, x)
        if len(goal.variables) == 1:
            values += touching_points(samples, goal.poly, x)
        else:
            values += [-y for y in goal.variables if y is not x] + [number(Fraction(1, 2))]
        for value in dict.fromkeys(values):
            if context.changes_sign(x - value) and samples.signs(replace(goal.poly, {x: value})) - {2} == {0}:
                yield _split(goal, 0.2 * bool(value.variables), below(x, value))
                break
    factors = [factor for factor, _ in factored(goal.poly).factors if context.changes_sign(factor)]
    if len(factors) > 1:
        yield _split(goal, -0.5, below(0, factors[0]))


def landmarks(goal: Goal) -> Iterator[Attempt]:
    context, found = goal.context, 0
    for x in goal.variables:
        for value in _special_values(goal, x):
            if found < 6 and context.changes_sign(x - value):
                is_symmetry = value.op == "variable" and factored(
                    replace(goal.poly, {x: value, value: x})
                ) == factored(goal.poly)
                yield _split(
                    goal, -1 if is_symmetry else 0.2 * found + 0.3 * (value is not ZERO), below(x, value)
                )
                found += 1
    for x in goal.variables:
        for bound in context.constant_bounds([x.value]):
            limit = bound.fact.left if bound.fact.right is x else bound.fact.right
            at_end = replace(goal.poly, {x: limit})
            if not bound.strict and not context.samples(goal.poly.variables).is_defined(at_end):
                yield _split(goal, 0, bound.fact._replace(relation="<"))


def integer_gaps(goal: Goal) -> Iterator[Attempt]:
    """Between two integers: around a point where the goal fails for real values, or just past a bound."""
    context = goal.context
    if not context.integers:
        return
    relaxed = context.real.samples(goal.poly.variables)
    failing = [index for index, value in enumerate(relaxed.values(goal.poly)) if value < 0]
    for tie in context.ties if failing else ():
        if may_be_integer(context, tie.gap):
            yield _split(goal, 0.3, below(0, tie.gap, True))
    for n in context.integers:
        if n not in relaxed.columns:
            continue
        places = sorted(
            as_fraction(v) // 1 for index in failing if is_moderate(v := relaxed.values(n)[index])
        )
        if places and abs(middle := places[len(places) // 2]) < 10**30:
            yield _split(goal, 0.2 * min(8, len(set(places))), below(n, middle))
            if places[-1] < 3000 and len(goal.variables) == 1:
                yield _split(goal, 0.2, below(n, places[-1] + 1 + places[-1] // 2))
        for bound in context.constant_bounds([n.value]):
            yield _split(goal, 1.0 if failing else 2.2, bound.fact._replace(relation="<"))
        if n in context.box and context.box[n].high - context.box[n].low < 40:
            yield _split(
                goal, 0.6 if failing else 1.6, below(n, constant_between(*_middle_third(context.box[n])))
            )


def _middle_third(ends: Interval) -> tuple[arb, arb]:
    low, high = ends
    return (2 * low + high) / 3, (low + 2 * high) / 3


def halves(goal: Goal) -> Iterator[Attempt]:
    """A last resort: each range is cut near the middle of its samples."""
    samples = goal.context.samples(goal.poly.variables)
    for x in goal.variables:
        values = sorted(value.mid() for value in samples.values(x))
        if len(values) > 4 and (low := values[2 * len(values) // 5]) < (high := values[3 * len(values) // 5]):
            yield _split(goal, 0, below(x, constant_between(low, high)))
