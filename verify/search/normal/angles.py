"""Normal forms of sines, cosines and arctangents. Their arguments have no leading minus by now.

Whole right angles leave an argument, and known values are written in. Sums of angles stay whole, since
writing them out helps only some goals.
"""

from fractions import Fraction
from math import ceil

from flint import arb

from verify.kernel.facts import Fact, integer
from verify.language.expression import ONE, Expr, node, number
from verify.search.base.constant_signs import enclosed
from verify.search.base.numeric import constant_value, recognised
from verify.search.base.polynomials import (
    Factored,
    Monomial,
    Terms,
    atoms_of,
    expanded,
    factored,
    is_compound,
    polynomial,
    product,
    raised,
    term_expr,
    terms_of,
    total,
)
from verify.search.base.theorems import Theorem, below, congruent, from_table, identity, in_turn, rewritten
from verify.search.base.trigonometry import PI, WAVES, as_root, pythagoras, restated, sine_of_a_sixth
from verify.search.context.context import Context
from verify.search.context.divisors import divisor_signs
from verify.search.normal.side_conditions import Result, conditional, joined, with_argument

HALF_TURN: Monomial = ((PI, 1),)
MAX_ARCTANGENTS, MAX_SQUARED_TERMS = 6, 60


def of_sum(context: Context, term: Expr, first: Expr, second: Expr) -> Theorem:
    return joined(with_argument(context, term, first + second), from_table(f"{term.op}-sum", [first, second]))


def wave(context: Context, term: Expr, argument: Factored) -> Result:
    if argument.bottom is not ONE:
        return None
    terms = terms_of(argument.top)
    turns = terms.get(HALF_TURN, Fraction(0))
    rest = {monomial: c for monomial, c in terms.items() if monomial != HALF_TURN}
    if not rest:
        return _of_multiple_of_pi(context, term, turns)
    if shift := Fraction(ceil(2 * turns - Fraction(1, 2)), 2):
        return of_sum(context, term, polynomial(terms | {HALF_TURN: turns - shift}), shift * PI)
    return _without_periods(context, term, terms) or _of_arctangents(context, term, terms)


def _of_multiple_of_pi(context: Context, term: Expr, turns: Fraction) -> Result:
    if turns >= 2:
        return _by_period(context, term, (turns % 2) * PI, number(turns // 2))
    if turns == Fraction(1, 2):
        return restated(from_table(f"{term.op}-right-angle", []), term)
    if turns > Fraction(1, 4):
        return of_sum(context, term, (turns - Fraction(1, 2)) * PI, PI / 2)
    if turns == Fraction(1, 4):
        value, quarter = from_table(f"{term.op}-atan", [ONE]), from_table("atan-one", [])
        return restated(rewritten(value.fact._replace(left=node(term.op, PI / 4)), value, quarter), term)
    if turns == Fraction(1, 6):
        nonnegative = enclosed(below(0, term))
        return sine_of_a_sixth(term) if term.op == "sin" else nonnegative and as_root(term, nonnegative)
    return of_sum(context, term, PI / 4, -PI / 6) if turns == Fraction(1, 12) else None


def _by_period(context: Context, term: Expr, rest: Expr, periods: Expr) -> Theorem | None:
    rule = conditional(context, f"{term.op}-period", [rest, periods], integer(periods))
    return rule and joined(with_argument(context, term, rule.fact.left.args[0]), rule)


def _without_periods(context: Context, term: Expr, terms: Terms) -> Theorem | None:
    for monomial, coefficient in terms.items():
        if (PI, 1) in monomial and len(monomial) > 1 and coefficient % 2 == 0:
            periods = term_expr(tuple(pair for pair in monomial if pair[0] is not PI), coefficient / 2)
            if rule := _by_period(context, term, polynomial(terms | {monomial: Fraction(0)}), periods):
                return rule
    return None


def _of_arctangents(context: Context, term: Expr, terms: Terms) -> Theorem | None:
    """A sum of a few arctangents has an algebraic sine and cosine."""
    terms = {monomial: c for monomial, c in terms.items() if monomial != HALF_TURN}
    is_whole = all([(atom.op, k) for atom, k in m] == [("atan", 1)] and c % 1 == 0 for m, c in terms.items())
    if not is_whole or sum(map(abs, terms.values())) > MAX_ARCTANGENTS:
        return None
    (u,) = term.args
    if u.op == "atan":
        return from_table(f"{term.op}-atan", u.args)
    monomial, count = next(iter(terms.items()))
    first = term_expr(monomial, Fraction(1 if count > 0 else -1))
    return of_sum(context, term, first, u - first)


def arctangent(context: Context, term: Expr, argument: Factored) -> Result:
    (u,) = term.args
    if u is ONE:
        return from_table("atan-one", [])
    if not u.variables and u.op != "number":
        turns = recognised(constant_value(term) / arb.pi(), denominator=12)
        if turns and (rule := _of_tangent(context, term, turns * PI)):
            return rule
    if u.op == "/" and (u.args[0].op, u.args[1].op) == WAVES and u.args[0].args == u.args[1].args:
        return _of_tangent(context, term, u.args[0].args[0])
    if argument.bottom.variables and not argument.top.variables:
        inverse = Factored(1 / argument.constant, tuple((f, -k) for f, k in argument.factors)).expr
        for sign in (1, -1):
            if rule := _of_reciprocal(context, term, inverse, sign):
                return rule
    return None


def _of_tangent(context: Context, term: Expr, angle: Expr) -> Theorem | None:
    rule = conditional(context, "atan-tan", [angle], below(-PI / 2, angle, True), below(angle, PI / 2, True))
    if rule is None or rule.fact.left is term:
        return rule
    same = context.workspace.equated(context, term.args[0], rule.fact.left.args[0])
    return same and joined(congruent(term, rule.fact.left, same), rule)


def _of_reciprocal(context: Context, term: Expr, inverse: Expr, sign: int) -> Theorem | None:
    size = inverse if sign > 0 else -inverse
    rule = conditional(context, "atan-reciprocal", [size], below(0, size, True))
    if rule is None:
        return None
    signs = *rule.premises, *divisor_signs(context, factored(inverse))
    if sign > 0:
        return joined(with_argument(context, term, 1 / size, *signs), rule)
    reflection = from_table("atan-reflection", [1 / size])
    mirrored = rewritten(reflection.fact._replace(right=-rule.fact.right), reflection, rule)
    return joined(with_argument(context, term, -(1 / size), *signs), mirrored)


def squared_waves(poly: Expr) -> list[Expr]:
    """The sines and cosines that stand in it to a power above 1."""
    return list(dict.fromkeys(a for m in terms_of(poly) for a, k in m if k > 1 and a.op in WAVES))


def without_squares(poly: Expr, waves: list[Expr]) -> Theorem | None:
    """poly == the same with 1 - partner^2 for each square of these waves."""
    equations = {each: pythagoras(each) for each in waves}

    def power_of(atom: Expr, k: int, is_lowered: bool) -> Expr:
        if atom not in equations:
            return raised(atom, k)
        side = equations[atom].fact.right if is_lowered else equations[atom].fact.left
        return product([raised(side, k // 2), raised(atom, k % 2)])

    before, after = (
        total(
            product([number(c), *(power_of(*pair, is_lowered) for pair in monomial)])
            for monomial, c in terms_of(poly).items()
        )
        for is_lowered in (False, True)
    )
    lowered = congruent(before, after, *equations.values())
    return in_turn(identity(poly, before), lowered, identity(after, expanded(after)))


def shortened(form: Factored) -> list[Theorem]:
    """The numerator with fewer terms, by sin^2 + cos^2 == 1, if that can be had. Squares are kept whole."""
    simple = [f for f, k in form.factors if k == 1 and is_compound(f) and _has_waves(f)]
    if not simple or sum(len(terms_of(factor)) for factor in simple) > MAX_SQUARED_TERMS:
        return []
    poly = expanded(product(simple))
    squared = squared_waves(poly)
    choices = [[each for each in squared if each.op == op] for op in WAVES]
    others = Factored(form.constant, tuple((f, k) for f, k in form.factors if k > 0 and f not in simple)).expr
    for waves in [*choices, *([each] for each in squared if len(squared) > 2)]:
        equation = without_squares(poly, waves) if waves else None
        # The whole must shrink, or two forms could lead to each other.
        if equation and all(_is_shorter(each * equation.fact.right, each * poly) for each in (ONE, others)):
            lowered = Fact(others * poly, "==", others * equation.fact.right)
            return [joined(identity(form.top, others * poly), Theorem("congruence", lowered, [equation]))]
    return []


def _is_shorter(first: Expr, second: Expr) -> bool:
    return len(terms_of(first)) < len(terms_of(second))


def _has_waves(poly: Expr) -> bool:
    return any(atom.op in WAVES for atom in atoms_of(poly))
