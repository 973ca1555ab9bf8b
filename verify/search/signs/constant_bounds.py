"""Constant bounds on atoms and on whole terms."""

from collections.abc import Iterator
from fractions import Fraction

from verify.kernel.facts import Fact
from verify.language.expression import ONE, ZERO, Expr, number, replace
from verify.search.base.branches import branch_bounds
from verify.search.base.constant_signs import enclosed
from verify.search.base.functions import FUNCTIONS, INCREASING, POSITIVE, ROUNDING
from verify.search.base.memo import remembered
from verify.search.base.numeric import (
    as_fraction,
    constant_value,
    is_moderate,
    recognised,
    rounded,
)
from verify.search.base.polynomials import atoms_of, coefficients, expanded, factored, replace_atoms
from verify.search.base.theorems import Theorem, added, below, chained, combine, from_table, rewritten
from verify.search.base.trigonometry import WAVES, atan_bound
from verify.search.context.context import Context
from verify.search.context.divisors import divisor_signs
from verify.search.context.increasing import applied, erfc_of
from verify.search.normal import integrality, normal_form
from verify.search.signs import wave_bounds

DIGITS = 5


def ordered(constant: Expr, term: Expr, upper: bool, strict: bool = False) -> Fact:
    return below(term, constant, strict) if upper else below(constant, term, strict)


def limit_of(bound: Theorem, upper: bool) -> Expr:
    return bound.fact.right if upper else bound.fact.left


def sign_of_atom(context: Context, atom: Expr) -> Theorem | None:
    """0 <= atom or 0 < atom, where that needs no bound on the argument."""
    if atom.op in POSITIVE:
        return from_table(FUNCTIONS[atom.op].positive, atom.args)
    if atom.op == "factorial":
        least = from_table("factorial-least", atom.args)
        return combine(below(0, atom, True), least.gap + 1, least)
    if atom.op == "binomial":
        return from_table("binomial-nonnegative", atom.args)
    if atom.op == "sqrt":
        positive = context.workspace.side_condition(context, below(0, atom.args[0], True))
        return (
            from_table("sqrt-positive", atom.args, positive)
            if positive
            else from_table("sqrt-nonnegative", atom.args)
        )
    return None


def exact_bound(context: Context, atom: Expr, upper: bool) -> Theorem | None:
    """constant <= atom, or atom <= constant, with the constant in normal form."""
    if atom.op == "variable":
        return (context.upper if upper else context.lower).get(atom)
    context = context.about(atom.variables)
    if ("exact", atom, upper) not in context.memo:
        context.memo["exact", atom, upper] = None
        doubts = context.workspace.doubts
        context.memo["exact", atom, upper] = _of_function(context, atom, upper)
        context.workspace.doubts = doubts
    return context.memo["exact", atom, upper]


def _of_function(context: Context, atom: Expr, upper: bool) -> Theorem | None:
    if atom.op in WAVES:
        return wave_bounds.bound(context, atom, upper, lambda side: term_bound(context, atom.args[0], side))
    if atom.op in INCREASING:
        is_total = atom.op in ("exp", "atan")
        inner = term_bound(context, atom.args[0], upper, ZERO if is_total else ONE)
        if (
            inner
            and (outer := applied(context, atom.op, inner))
            and (upper or limit_of(inner, upper) is not ZERO or is_total)
        ):
            normal = normal_form.normalize(context, limit_of(outer, upper))
            return rewritten(ordered(normal.expr, atom, upper, outer.strict), outer, normal.equation)
    if atom.op == "erfc" and (inner := term_bound(context, atom.args[0], not upper)):
        outer = erfc_of(inner)
        normal = normal_form.normalize(context, limit_of(outer, upper))
        return rewritten(ordered(normal.expr, atom, upper, outer.strict), outer, normal.equation)
    if atom.op == "atan":
        return atan_bound(atom, upper)
    if atom.op in ROUNDING and (inner := term_bound(context, atom.args[0], upper, ONE)):
        step = from_table(f"{atom.op}-{'upper' if upper else 'lower'}", atom.args)
        slack = 0 if (atom.op == "floor") == upper else 1 if upper else -1
        moved, is_strict = limit_of(inner, upper) + slack, inner.strict or step.strict
        limit = normal_form.normalize(context, moved)
        bound = added(ordered(moved, atom, upper, is_strict), inner, step)
        bound = rewritten(ordered(limit.expr, atom, upper, is_strict), bound, limit.equation)
        return _whole(context, bound, atom, upper) if limit.expr.op == "number" else bound
    if atom.op == "factorial" and not upper:
        return from_table("factorial-least", atom.args)
    if atom.op == "abs" and not upper:
        (_, first), (_, second) = branch_bounds(atom)
        return combine(below(0, atom), (first.gap + second.gap) / 2, first, second)
    if atom.op == ("min" if upper else "max"):
        for value, bound in branch_bounds(atom):
            if inner := term_bound(context, value, upper):
                return chained(bound, inner) if upper else chained(inner, bound)
    if atom.op in POSITIVE and upper and (name := FUNCTIONS[atom.op].reflection):  # f(-a) == c - f(a)
        reflection = from_table(name, atom.args)
        positive = from_table(FUNCTIONS[atom.op].positive, [-atom.args[0]])
        rest = reflection.fact.right
        return added(below(atom, rest.args[0], True), rewritten(below(0, rest, True), positive, reflection))
    return None if upper else sign_of_atom(context, atom)


def _whole(context: Context, bound: Theorem, atom: Expr, upper: bool) -> Theorem:
    tighter = integrality.rounded_up(context, added(below(0, expanded(bound.gap), bound.strict), bound))
    if tighter is None:
        return bound
    return added(ordered(expanded(tighter.gap + atom if upper else atom - tighter.gap), atom, upper), tighter)


def term_bound(context: Context, term: Expr, upper: bool, landmark: Expr = ZERO) -> Theorem | None:
    """A constant bound on a term in normal form. `landmark` is tried where intervals overshoot it."""
    if not term.variables:
        return combine(below(term, term), ZERO)
    if term.op in ("variable", *INCREASING) and term.variables and not context.ties:
        return exact_bound(context, term, upper)
    if bound := linear_bound(context, term, upper):
        return bound
    for constant in _guesses(context, term, upper, landmark):
        for strict in (True, False):
            fact = ordered(constant, term, upper, strict)
            if context.allows(fact.right - fact.left, strict) and (
                bound := context.workspace.side_condition(context, fact)
            ):
                return bound
    return None


def linear_bound(context: Context, term: Expr, upper: bool) -> Theorem | None:
    """Exact, for a constant multiple of one atom plus a constant."""
    form, varying = factored(term), [atom for atom in atoms_of(term) if atom.variables]
    if (
        context.ties
        or len(varying) != 1
        or form.bottom.variables
        or max(coefficients(form.top, varying[0])) != 1
    ):
        return None
    slope = coefficients(form.top, varying[0])[1] / form.bottom
    direction = 1 if constant_value(slope) > 0 else -1
    inner = exact_bound(context, varying[0], upper == (direction > 0))
    positive = inner and enclosed(below(0, slope if direction > 0 else -slope, True))
    if not (inner and positive):
        return None
    bound = through_atom(context, term, varying[0], inner, positive, upper)
    at_end = limit_of(bound, upper)
    normal = normal_form.normalize(context, at_end)
    return rewritten(ordered(normal.expr, term, upper, inner.strict), bound, normal.equation)


def through_atom(
    context: Context, term: Expr, atom: Expr, inner: Theorem, steepness: Theorem, upper: bool
) -> Theorem:
    """A bound on a term that is linear in the atom, from one on the atom and from 0 < |slope|."""
    moved = replace_atoms(term, {atom: limit_of(inner, inner.fact.left is atom)})
    fact, signs = ordered(moved, term, upper, inner.strict), divisor_signs(context, factored(term))
    return combine(fact, steepness.gap * inner.gap, inner, steepness, *signs)


def _guesses(context: Context, term: Expr, upper: bool, landmark: Expr) -> Iterator[Expr]:
    end = context.range_of(term)[upper]
    if not (end <= constant_value(landmark) if upper else end >= constant_value(landmark)):
        yield landmark
    if not is_moderate(end):
        return
    simple = recognised(end)
    if simple is None and len(term.variables) == 1:
        for bound in context.constant_bounds(term.variables):
            is_upper = bound.fact.left.op == "variable"
            at_end = replace(term, {limit_of(bound, not is_upper): limit_of(bound, is_upper)})
            if abs(constant_value(at_end) - end) <= abs(end) * 2.0**-200:
                yield normal_form.normalize(context, at_end).expr
    if simple is not None:
        yield number(simple)
    yield number(_outward(as_fraction(end), upper))
    yield number(rounded(as_fraction(end + abs(end) / (500 if upper else -500)), 3, upper))


def _outward(value: Fraction, upper: bool) -> Fraction:
    return rounded(value + abs(value) / (10**9 if upper else -(10**9)), DIGITS + _shared_digits(value), upper)


def _shared_digits(value: Fraction) -> int:
    """More digits near 1, whose distance from 1 a logarithm will magnify."""
    distance = abs(value - 1)
    return min(30, len(str(int(1 / distance)))) - 1 if 0 < distance < 1 else 0


def rational_bound(context: Context, atom: Expr, upper: bool) -> Theorem | None:
    """Like `exact_bound`, rounded outward to a number. The atom may be a constant."""
    bound = exact_bound(context, atom, upper) if atom.variables else None
    constant = limit_of(bound, upper) if bound else atom
    if constant.op == "number" or constant.variables:
        return bound
    rounding = _rounding(constant, upper)
    if not (rounding and bound):
        return rounding
    return chained(bound, rounding) if upper else chained(rounding, bound)


@remembered
def _rounding(constant: Expr, upper: bool) -> Theorem | None:
    value = constant_value(constant)
    if is_moderate(value):
        near = number(_outward(as_fraction(value), upper))
    elif (value < 0) == upper or abs(value) < 1:
        near = number(Fraction(10) ** (300 if abs(value) > 1 else -300) * (1 if value > 0 else -1))
        near = near if abs(value) > 1 or (value > 0) == upper else ZERO
    else:
        return None
    return enclosed(ordered(near, constant, upper, True))


def order_between(context: Context, first: Expr, second: Expr) -> Theorem | None:
    """first <= second for two atoms of one increasing function, from the order of their arguments."""
    a, b = first.args[0], second.args[0]
    for strict in (True, False):
        if context.allows(b - a, strict) and (
            order := context.workspace.side_condition(context, below(a, b, strict))
        ):
            return applied(context, first.op, order)
    return None
