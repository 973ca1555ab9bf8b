"""A product of powers whose exponents add up to 1 is at most the mean of the bases with those weights."""

from verify.kernel.facts import ORDER, Fact, negation
from verify.language.expression import ONE, ZERO, Expr, node, subterms, variable
from verify.search.base.polynomials import total
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    by_cases,
    combine,
    follows,
    from_table,
    instance,
    rewritten,
)
from verify.search.context.context import Context
from verify.search.goals.goal import Proof, is_borne_out
from verify.search.goals.obligations import context_of
from verify.search.goals.reduction import prove

BASE, WEIGHT, MEAN = map(variable, "pwg")


def _powers(term: Expr) -> list[Expr]:
    return [*_powers(term.args[0]), *_powers(term.args[1])] if term.op == "*" else [term]


def _mean(powers: list[Expr]) -> Expr:
    return total(power.args[1] * power.args[0] for power in powers)


def applies(empty: Context, given: list[Fact], fact: Fact) -> bool:
    powers = _powers(fact.left)
    is_product = len(powers) > 1 and all(each.op == "^" and each.args[1].variables for each in powers)
    if fact.relation not in ORDER or not is_product:
        return False
    context = context_of(empty, given)
    surplus = total(power.args[1] for power in powers) - 1
    needed = [below(0, arg) for power in powers for arg in power.args]
    return context.samples(fact.variables).vanishes(surplus) and all(
        is_borne_out(context, each) for each in (*needed, fact._replace(left=_mean(powers)))
    )


def proof(context: Context, fact: Fact) -> Proof:
    """Each base lies above the tangent of exp at the logarithm of the product."""
    whole, powers = fact.left, _powers(fact.left)
    signs = {}
    for term in dict.fromkeys(term for power in powers for term in (*power.args, power)):
        signs[term] = yield from prove(context, below(0, term))
    weights = total(power.args[1] for power in powers)
    sides = (yield from prove(context, below(weights, 1))), (yield from prove(context, below(1, weights)))
    unit = follows(Fact(weights, "==", ONE), *sides)
    rest = yield from prove(context, fact._replace(left=_mean(powers)))
    positive, general = assume(below(0, whole, True)), _tangent()
    known = {whole: positive}
    sums = []
    for term in subterms([whole], lambda term: term.op == "*")[::-1]:
        if term.op == "*":
            for factor, other in (term.args, term.args[::-1]):
                known[factor] = _positive_factor(factor, other, known[term], [signs[p] for p in powers])
            sums.append(from_table("ln-product", term.args, *(known[factor] for factor in term.args)))
    tangents = [
        instance(
            general,
            {BASE: power.args[0], WEIGHT: power.args[1], MEAN: whole},
            [positive, known[power], *(signs[arg] for arg in power.args)],
        )
        for power in powers
    ]
    slack = whole * (total(each.gap for each in sums) - (1 - node("ln", whole)) * unit.gap)
    ordered = below(whole, _mean(powers))
    if_so = combine(ordered, total(each.gap for each in tangents) + slack, *tangents, *sums, unit)
    otherwise = assume(negation(positive.fact))
    if_not = combine(ordered, otherwise.gap + _mean(powers), otherwise, *signs.values())
    return added(fact, by_cases(positive.fact, if_so, if_not), rest)


def _positive_factor(factor: Expr, other: Expr, product: Theorem, signs: list[Theorem]) -> Theorem:
    fact = below(0, factor, True)
    denied = assume(negation(fact))
    vanishing = combine(below(product.gap, 0), denied.gap * other, denied, *signs)
    return by_cases(fact, assume(fact), Theorem("absurd", fact, [product, vanishing]))


def _tangent() -> Theorem:
    """g*(w + ln(p^w) - w*ln(g)) <= w*p, where p and w are not negative, and g and p^w are positive."""
    p, w, g = BASE, WEIGHT, MEAN
    fact = below(g * (w + node("ln", p**w) - w * node("ln", g)), w * p)
    has_base, has_weight, has_mean = (assume(below(0, each, True)) for each in (p, w, g))
    weight = assume(below(0, w))
    tangent = from_table("ln-tangent", [p / g], follows(below(0, p / g, True), has_base, has_mean))
    quotient, power = (
        from_table("ln-quotient", [p, g], has_base, has_mean),
        from_table("ln-power", [p, w], has_base),
    )
    usual = combine(
        fact, g * (w * (tangent.gap - quotient.gap) + power.gap), tangent, quotient, power, weight, has_mean
    )
    # At p = 0 the power is positive only if w = 0, and then both sides are 0.
    no_base = follows(Fact(p, "==", ZERO), assume(below(0, p)), assume(negation(has_base.fact)))
    no_weight = follows(Fact(w, "==", ZERO), weight, assume(negation(has_weight.fact)))
    vanishing = rewritten(below(0, ZERO**w, True), assume(below(0, p**w, True)), no_base)
    false = rewritten(below(0, 0, True), vanishing, from_table("power-of-zero", [w], has_weight))
    one = combine(Fact(p**0, "==", ONE), ZERO)
    logarithm = rewritten(Fact(node("ln", p**0), "==", ZERO), from_table("ln-one", []), one)
    plain = combine(fact.replace({w: ZERO}), g * logarithm.gap, logarithm)
    at_zero = by_cases(has_weight.fact, Theorem("absurd", fact, [false]), rewritten(fact, plain, no_weight))
    return by_cases(has_base.fact, usual, at_zero)
