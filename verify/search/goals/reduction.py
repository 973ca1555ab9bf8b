"""Reduces a fact to goals."""

from collections.abc import Generator
from fractions import Fraction

from verify.kernel.facts import FALSE, Fact, negation
from verify.language.binders import ENDS
from verify.language.expression import ZERO, Expr, integer_value, subterms
from verify.search.base.functions import PIECEWISE, ROUNDING
from verify.search.base.polynomials import Factored, expanded, is_compound, scaled
from verify.search.base.theorems import (
    Normal,
    Sign,
    Theorem,
    absurd,
    added,
    assume,
    below,
    by_cases,
    combine,
    discharged,
    follows,
    gap,
    rewritten,
)
from verify.search.context.context import Context, variables_named
from verify.search.context.divisors import UnknownSign, divisor_signs
from verify.search.goals.derived_contexts import assuming, eliminating, exchanging, is_solved, pinned
from verify.search.goals.goal import Fail, Goal, Proof, is_plausible
from verify.search.normal.normal_form import normalize
from verify.search.signs import direct

MAX_UNKNOWN_SIGNS = 8
HIGH_POWER = 32


def prove(context: Context, fact: Fact) -> Proof:
    """Exactly this inequality."""
    if context.contradiction:
        return absurd(fact, context.contradiction)
    theorem = yield from _prove_generally(context.general, fact)
    return discharged(theorem, context.theorems)


def prove_after_exchange(context: Context, fact: Fact, equation: Theorem) -> Proof:
    """`fact`, with the equation's right side in place of its left side there and in the context."""
    exchanged = fact.replace({equation.fact.left: equation.fact.right})
    theorem = yield from prove(exchanging(context, equation), exchanged)
    return rewritten(fact, theorem, equation)


def prove_by_cases(context: Context, fact: Fact, condition: Fact) -> Proof:
    sides = [assuming(context, condition), assuming(context, negation(condition))]
    if any(side.general is context.general for side in sides) and not any(s.contradiction for s in sides):
        raise Fail
    if_so = yield from prove(sides[0], fact)
    if condition not in if_so.assumptions:
        return if_so
    if_not = yield from prove(sides[1], fact)
    return by_cases(condition, if_so, if_not)


def _prove_generally(context: Context, fact: Fact) -> Proof:
    if equation := pinned(context):
        return (yield from prove_after_exchange(context, fact, equation))
    context = context.about(fact.variables)
    # Not yet strictly: a margin that is lost in rounding may show once the large terms have cancelled.
    if not context.allows(gap(fact)):
        raise Fail
    if not context.samples(fact.variables).count:
        return (yield from _prove_whole(context, fact))
    if base := _vanishing_base(context, fact):
        return (yield from _prove_around_zeros(context, fact, base))
    for _ in range(MAX_UNKNOWN_SIGNS):
        try:
            normal = normalize(context, gap(fact))
            break
        except UnknownSign as unknown:
            factor = unknown.factor
        if context.changes_sign(factor):
            return (yield from prove_by_cases(context, fact, below(0, factor, True)))
        yield from prove_sign(context, factor, strict=True)
    else:
        raise Fail
    if hiding := _hiding_factor(context, normal.form):
        return (yield from prove_by_cases(context, fact, below(0, hiding, True)))
    return (yield from _prove_factors(context, fact, normal))


def _vanishing_base(context: Context, fact: Fact) -> Expr | None:
    """The base of a high power, which would be multiplied out unless its zeros are set apart."""
    for term in subterms([fact.left, fact.right]):
        if term.op == "^" and (integer_value(term.args[1]) or 0) > HIGH_POWER and is_compound(term.args[0]):
            base = term.args[0]
            signs = context.samples(base.variables).signs(base) - {2}
            if base.variables and (len(signs) > 1 or signs == {0}):
                return base
    return None


def _prove_around_zeros(context: Context, fact: Fact, base: Expr) -> Proof:
    signs = context.samples(base.variables).signs(base)
    if signs & {1, -1}:
        return (yield from prove_by_cases(context, fact, below(0, base if 1 in signs else -base, True)))
    sides = (yield from prove(context, below(0, base))), (yield from prove(context, below(base, 0)))
    return (yield from prove_after_exchange(context, fact, follows(Fact(base, "==", ZERO), *sides)))


def _hiding_factor(context: Context, form: Factored) -> Expr | None:
    """A factor that is not negative, and is 0 wherever the others have the wrong sign."""
    for factor, power in form.factors if len(form.factors) > 1 else ():
        signs = context.samples(factor.variables).signs(factor) if power > 0 else set()
        if signs in ({0, 1}, {0, -1}):
            others = Factored(form.constant, tuple(pair for pair in form.factors if pair[0] is not factor))
            if not context.allows(sum(signs) ** power * others.expr):
                return scaled(factor, sum(signs))
    return None


def _prove_whole(context: Context, fact: Fact) -> Proof:
    """With no sample to tell the factors' signs. Most likely no point meets the context."""
    if theorem := direct.evident(context, fact):
        return theorem
    if context.equations:
        return (yield from prove_by_contradiction(context, fact))
    contradiction = yield Goal(context, ZERO, True)
    return absurd(fact, contradiction)


def prove_empty(context: Context) -> Proof:
    """0 < 0."""
    while not context.contradiction and context.equations and (equation := pinned(context)):
        context, before = exchanging(context, equation), context
        if context.variables >= before.variables:
            break
    if context.contradiction:
        return context.contradiction
    return discharged((yield Goal(context.general, ZERO, True)), context.theorems)


def prove_by_contradiction(context: Context, fact: Fact) -> Proof:
    contradiction = yield from prove_empty(assuming(context, negation(fact)))
    return by_cases(fact, assume(fact), absurd(fact, contradiction))


def prove_sign(context: Context, factor: Expr, strict: bool) -> Generator[Goal, Theorem, Sign]:
    direction = context.seeming_sign(factor) or 1
    theorem = yield from _prove_polynomial(context, scaled(factor, direction), strict)
    return direct.as_sign(factor, direction, theorem)


def _needs_search(poly: Expr) -> bool:
    """Intervals settle a constant, unless it has a sum or an integral in it."""
    return bool(poly.variables) or any(term.op in ENDS for term in subterms([poly]))


def _prove_factors(context: Context, fact: Fact, normal: Normal) -> Proof:
    form, strict = normal.form, fact.relation == "<"
    if not form.constant and strict:
        raise Fail
    wanted = [(factor, power) for factor, power in form.factors if strict or power % 2]
    unsigned = [
        (factor, power)
        for factor, power in wanted
        if power > 0 and _needs_search(factor) and not context.seeming_sign(factor)
    ]
    direction, signs = 1 if form.constant >= 0 else -1, divisor_signs(context, form)
    for factor, power in wanted:
        if (factor, power) not in unsigned:
            found = direct.sign(context, factor, strict or power < 0) or (
                yield from prove_sign(context, factor, strict)
            )
            direction *= found.direction ** abs(power)
            signs.append(found.theorem)
    if not unsigned:
        if direction < 0:
            raise Fail
        return direct.from_normal_form(fact, normal, signs)
    poly = scaled(expanded(Factored(Fraction(1), tuple(unsigned)).expr), direction)
    theorem = yield from _prove_polynomial(context, poly, strict)
    rest = Factored(form.constant * direction, tuple(pair for pair in form.factors if pair not in unsigned))
    whole = combine(below(0, normal.expr, strict), poly * rest.expr, theorem, *signs)
    return direct.from_normal_form(fact, normal, [whole])


def _prove_polynomial(context: Context, poly: Expr, strict: bool) -> Proof:
    context = context.about(poly.variables)
    if not context.allows(poly, strict):
        raise Fail
    if theorem := direct.nonnegative(context, poly, strict):
        return theorem
    if not _needs_search(poly):
        raise Fail
    smaller = _projected(context, poly, strict)
    if smaller is context:
        theorem = yield Goal(context, poly, strict)
    else:
        theorem = yield from prove(smaller, below(0, poly, strict))
    direct.record(context, theorem)
    context.workspace.hard_won.setdefault(poly, []).append(theorem)
    return theorem


def _projected(context: Context, poly: Expr, strict: bool) -> Context:
    """Without one variable that the polynomial does not mention, if that loses nothing."""
    if not any(term.op in PIECEWISE + ROUNDING for term in Goal(context, poly, strict).functions()):
        for x in variables_named(context.variables - poly.variables):
            lower, upper = context.bounds(x)
            if is_solved(context, x) and len(lower) * len(upper) <= 6:
                smaller = eliminating(context, x)
                if is_plausible(smaller, below(0, poly, strict)):
                    return smaller
    return context


def prove_by_denial(context: Context, fact: Fact, truth: Fact) -> Proof:
    """`fact`, under the further assumption that `truth` fails, which the context rules out."""
    theorem = yield from prove(context, truth)
    return absurd(fact, added(FALSE, theorem, assume(negation(truth))))
