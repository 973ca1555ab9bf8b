"""Signs and constant bounds of a sine or a cosine, from bounds on its argument."""

from collections.abc import Callable
from fractions import Fraction

from flint import arb, ctx

from verify.kernel.facts import Fact, negation
from verify.kernel.rules import box_of
from verify.kernel.taylor import bisection_depth
from verify.language.expression import ZERO, Expr, node, number, subterms, variable
from verify.search.base.functions import FUNCTIONS
from verify.search.base.numeric import as_fraction, constant_value, simplest_between
from verify.search.base.theorems import (
    Theorem,
    assume,
    below,
    by_cases,
    follows,
    from_table,
    gap,
    instance,
    rewritten,
)
from verify.search.base.trigonometry import PI, by_equations, partner, unit_bound
from verify.search.context.context import Context
from verify.search.normal.normal_form import normalize

ANGLE = variable("z")
LARGEST_ANGLE, LEAST_VALUE = 2**40, 2.0**-100
MAX_BOXES = 300


def bound(context: Context, wave: Expr, upper: bool, of_angle: Callable[[bool], Theorem | None]) -> Theorem:
    """constant <= wave, or wave <= constant. `of_angle` gives a lower or an upper bound on the argument."""
    samples, outward = context.samples(wave.variables), 1 if upper else -1
    angles = [value.mid() for value in samples.values(wave.args[0]) if value.is_finite()]
    if not angles or not max(angles) - min(angles) < 7 or not abs(angles[0]) < LARGEST_ANGLE:
        return unit_bound(wave, upper)
    has_sign = samples.sign(wave) == -outward
    low, high = of_angle(False), of_angle(True)
    found = _between(wave, upper, low, high) if low and high else None
    if has_sign and not (found and (found.fact.right if upper else found.fact.left).value * outward < 0):
        found = _sign(context, wave, angles) or found
    if found:
        return found
    other = partner(wave)
    apart = _sign(context, other, angles) if samples.signs(other) in ({1}, {-1}) else None
    return unit_bound(wave, upper, apart if apart and apart.strict else None)


def _between(wave: Expr, upper: bool, low: Theorem, high: Theorem) -> Theorem | None:
    """A number a little beyond the wave's values at both bounds, if it has no crest between them."""
    ends, outward = [constant_value(low.fact.left), constant_value(high.fact.right)], 1 if upper else -1
    crest = arb.pi() * (outward / 2 if wave.op == "sin" else 1 - upper)
    first, last = ((end - crest) / (2 * arb.pi()) for end in ends)
    if not first.lower().ceil() > last:
        return None
    values = sorted((outward * FUNCTIONS[wave.op].value(end)).mid() for end in ends)
    slack = min(abs(values[1]), 1 - values[1], max(values[1] - values[0], arb(2) ** -20)) / 32
    if not slack > LEAST_VALUE:
        return None
    limit = number(outward * simplest_between(*(as_fraction(values[1] + k * slack / 2) for k in (1, 2))))
    (u,) = wave.args
    z = u if u.op == "variable" else ANGLE
    general = node(wave.op, z)
    fact = below(general, limit, True) if upper else below(limit, general, True)
    bounds = (
        [low, high] if z is u else [assume(low.fact._replace(right=z)), assume(high.fact._replace(left=z))]
    )
    precision = 64 if slack > 2.0**-20 and abs(ends[0]) < 2**20 else 192
    with ctx.workprec(precision):
        difference = fact.right - fact.left
        box = box_of(difference, [each.fact for each in bounds])
        depth = bisection_depth(subterms([difference]), box, 3, 110, MAX_BOXES)
    if depth is None:
        return None
    theorem = Theorem("enclose", fact, bounds, numbers=(precision, 3, depth))
    return theorem if z is u else instance(theorem, {z: u}, [low, high])


def _sign(context: Context, wave: Expr, angles: list[arb]) -> Theorem | None:
    """From the two zeros of the wave that the argument stays between."""
    (u,), phase = wave.args, Fraction(wave.op == "cos", 2)
    arch = int(((min(angles) + max(angles)) / (2 * arb.pi()) + float(phase)).mid().floor().unique_fmpz())
    if wave.op == "cos" and not arch:
        inside = [_evident(context, each) for each in (below(-PI / 2, u, True), below(u, PI / 2, True))]
        if all(inside):
            return from_table("cos-positive", [u], *filter(None, inside))
    shift = (phase - arch) * PI
    angle = u + shift if phase - arch else u
    low, high = (
        _evident(context, below(*pair, True)) or _evident(context, below(*pair))
        for pair in ((ZERO, angle), (angle, PI))
    )
    if not (low and high):
        return None
    of_sine = _on_first_arch(context, angle, low, high)
    if angle is u:
        return of_sine
    values = [normalize(context, node(op, shift)) for op in ("sin", "cos")]
    addition = from_table("sin-sum", [u, shift])
    written = node("sin", u) * values[1].expr + node("cos", u) * values[0].expr
    addition = rewritten(addition.fact._replace(right=written), addition, *(each.equation for each in values))
    fact = below(wave, 0, of_sine.strict) if arch % 2 else below(0, wave, of_sine.strict)
    return by_equations(fact, (1, of_sine), (1, addition))


def _evident(context: Context, fact: Fact) -> Theorem | None:
    is_possible = context.allows(gap(fact), fact.relation == "<")
    return context.workspace.side_condition(context, fact) if is_possible else None


def _on_first_arch(context: Context, angle: Expr, low: Theorem, high: Theorem) -> Theorem:
    """The sine is positive between 0 and pi, and 0 at an end that is included."""
    inside = [each if each.strict else assume(each.fact._replace(relation="<")) for each in (low, high)]
    theorem = from_table("sin-positive", [angle], *inside)
    if low.strict and high.strict:
        return theorem
    fact = theorem.fact._replace(relation="<=")
    theorem = follows(fact, theorem)
    for given, strict, end in zip((low, high), inside, (ZERO, PI), strict=True):
        if not given.strict:
            there = follows(Fact(angle, "==", end), given, assume(negation(strict.fact)))
            value = normalize(context, node("sin", end)).equation
            assert value is not None
            at_end = rewritten(fact, follows(below(0, node("sin", end)), value), there)
            theorem = by_cases(strict.fact, theorem, at_end)
    return theorem
