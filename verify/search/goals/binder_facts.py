"""Proofs and disproofs of the facts that say where a sum, a product or an integral is defined."""

from collections.abc import Callable, Iterable
from fractions import Fraction

from verify.kernel.calculus import continuity
from verify.kernel.facts import Fact, at_index, negation
from verify.kernel.meaning import within
from verify.language.binders import body_at, ends
from verify.language.expression import ZERO, Expr, node, number
from verify.search.base import probes
from verify.search.base.branches import branch_equations
from verify.search.base.numeric import as_fraction, compiled, constant_value, is_moderate, recognised
from verify.search.base.theorems import Theorem, added, assume, below, by_cases, discharged, rewritten
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Fail, Goal, Proof, is_borne_out, is_plausible
from verify.search.normal.normal_form import normalize

Establish = Callable[[Context, Fact], Proof]
FLAGS = ("Always", "Continuous", "Converges")


def is_flag(fact: Fact) -> bool:
    return fact.left.op in FLAGS or fact.right.op in FLAGS


def free_of(x: Expr, *theorems: Theorem) -> list[Fact]:
    """What a rule that binds x leaves open."""
    return [fact for each in theorems for fact in each.assumptions if x.value not in fact.variables]


def flagged(establish: Establish, context: Context, fact: Fact) -> Proof:
    """0 < flag, or its negation."""
    outer = context.general
    if fact.right.op == "Always":
        theorem = yield from _always(establish, outer, fact)
    elif fact.right.op == "Continuous":
        theorem = yield from _continuous(establish, outer, fact)
    elif fact.left.op == "Always":
        theorem = yield from _not_always(establish, outer, fact)
    elif fact.right.op == "Converges":
        normal = normalize(outer, fact.right)
        theorem = rewritten(
            fact, (yield Goal(outer.about(fact.variables), normal.expr, True)), normal.equation
        )
    elif fact.left.op == "Converges":
        theorem = added(fact, (yield Goal(outer.about(fact.variables), -fact.left, False)))
    else:
        raise Fail
    return discharged(theorem, context.theorems)


def _holds_at_samples(context: Context, fact: Fact) -> bool:
    if fact.relation == "!=":
        return is_borne_out(context, below(fact.right, fact.left, True))
    if fact.relation == "power":
        return is_borne_out(context, below(0, fact.left, True))
    return fact.relation != "integer" and is_borne_out(context, fact)


def _under(establish: Establish, context: Context, guards: Iterable[Fact], fact: Fact) -> Proof:
    """Without the last guard, the upper end, if it is not needed: it ties the index to other variables."""
    guards = list(guards)
    if fact in guards:
        return assume(fact)
    inner = assuming(context, *guards[:-1])
    if is_flag(fact) or not _holds_at_samples(inner, fact):
        inner = assuming(context, *guards)
    return discharged((yield from establish(inner.general, fact)), inner.theorems)


def _between(establish: Establish, context: Context, x: Expr, a: Expr, b: Expr, fact: Fact) -> Proof:
    """`fact`, assuming of x only min(a, b) <= x <= max(a, b)."""
    least, greatest = node("min", a, b), node("max", a, b)
    condition, minima = branch_equations(least)
    maxima = [
        Theorem("table", Fact(greatest, "==", end), [order], terms=(a, b), name=name)
        for end, name, order in zip(
            (b, a), ("max-right", "max-left"), (m.premises[0] for m in minima), strict=True
        )
    ]
    cases = []
    for side, low, high in zip((condition, negation(condition)), minima, maxima, strict=True):
        bounds = [
            rewritten(below(low.fact.right, x), assume(below(least, x)), low),
            rewritten(below(x, high.fact.right), assume(below(x, greatest)), high),
        ]
        if (
            is_plausible(context, negation(side))
            and not assuming(context, side).contradiction
            and side.relation == "<"
        ):
            denial = yield from establish(context, negation(side))
            cases.append(Theorem("absurd", fact, [denial, assume(side)]))
        else:
            theorem = yield from _under(
                establish, assuming(context, side), [each.fact for each in bounds], fact
            )
            cases.append(discharged(theorem, bounds))
    return by_cases(condition, *cases)


def _always(establish: Establish, context: Context, fact: Fact) -> Proof:
    x = context.fresh_variable("kji", fact.right)
    guards, conclusion = at_index(fact, x)
    if len(guards) == 2 and guards[0].left.op == "min" and guards[1].right.op == "max":
        theorem = yield from _between(
            establish, context, x, guards[0].left.args[0], guards[0].left.args[1], conclusion
        )
    else:
        theorem = yield from _under(establish, context, guards, conclusion)
    return Theorem("generalise", fact, subproofs=[theorem], terms=(x,), left_open=free_of(x, theorem))


def _continuous(establish: Establish, context: Context, fact: Fact) -> Proof:
    x, subproofs = context.fresh_variable("tsu", fact.right), []
    low, high = ends(fact.right)
    for options in continuity(body_at(fact.right, x), x):
        inside = assuming(context, *within(fact.right, x)) if len(options) > 1 else context
        condition = next((each for each in options[:-1] if is_plausible(inside, each)), options[-1])
        subproofs.append((yield from _between(establish, context, x, low, high, condition)))
    return Theorem("continuous", fact, subproofs=subproofs, terms=(x,), left_open=free_of(x, *subproofs))


def _not_always(establish: Establish, context: Context, fact: Fact) -> Proof:
    claim = negation(fact)
    if fact.variables or fact.right is not ZERO:
        raise Fail
    place = probes.failure(compiled, fact.left.value, list(map(constant_value, fact.left.args)))
    if place is None or not is_moderate(place):
        raise Fail
    exact = recognised(place, Fraction(1, 10**25)) or as_fraction(place)
    guards, conclusion = at_index(claim, number(exact))
    met = []
    for each in (*guards, negation(conclusion)):
        met.append((yield from establish(context, each)))
    special = Theorem("specialise", conclusion, [assume(claim), *met[:-1]], terms=(number(exact),))
    return by_cases(claim, Theorem("absurd", fact, [special, met[-1]]), assume(fact))
