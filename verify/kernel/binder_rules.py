"""The rules for sums, products, integrals and limits, each with the reason why it is sound.

Termwise order, splitting a range and closed forms follow by induction; for integrals they follow from the
`monotone` rule, since an integral has a derivative in its ends.
"""

from collections.abc import Iterable

from verify.kernel.calculus import continuity
from verify.kernel.facts import Fact, at_index, bounds_below, flag, integer, require
from verify.kernel.meaning import within
from verify.kernel.steps import Facts, Sequent, Sequents, Step
from verify.language.binders import body_at, ends, of_kind, with_ends
from verify.language.expression import ONE, ZERO, Expr, node, replace


def _require_new(x: Expr, *others: Expr | Fact) -> None:
    require(
        x.op == "variable" and all(x.value not in each.variables for each in others), "not a new variable"
    )


def _beyond(subproof: Sequent, granted: Iterable[Fact], *variables: Expr) -> list[Fact]:
    """What the subproof assumes besides the granted facts. That must not be about these variables."""
    rest = list(subproof.assumptions.difference(granted))
    for x in variables:
        require(
            all(x.value not in fact.variables for fact in rest), f"more is assumed of {x.value} than is given"
        )
    return rest


def unfold(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """The definition of the sum, product or integral on the left, in the case `name`."""
    whole = step.fact.left
    require(whole.op in ("Sum", "Product", "Integral"), "no sum, product or integral")
    a, b = ends(whole)
    laws = {"empty": ([Fact(a, "==", b)], ZERO)}
    if whole.op != "Integral":
        op, unit = ("+", ZERO) if whole.op == "Sum" else ("*", ONE)
        laws = {
            "empty": ([Fact(b, "<", a)], unit),
            "last": ([integer(b), Fact(a, "<=", b)], node(op, with_ends(whole, a, b - 1), body_at(whole, b))),
            "whole-ends": ([], with_ends(whole, node("ceil", a), node("floor", b))),
        }
    require(step.name in laws, "no such case")
    conditions, value = laws[step.name]
    require(step.fact == Fact(whole, "==", value), "not the definition")
    require(all(fact in premises for fact in conditions), "a condition is missing")
    return []


def induction(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """The claim `left name right` holds at n = a and passes from n to n + 1, so it holds at b."""
    n, left, right, a, b = step.terms
    (passes,) = subproofs
    claim = Fact(left, step.name, right)
    _require_new(n, a, b)
    start = [integer(a), integer(b), Fact(a, "<=", b), claim.replace({n: a})]
    require(all(fact in premises for fact in start), "the start, or a fact on the ends, is missing")
    require(passes.fact == claim.replace({n: n + 1}) and step.fact == claim.replace({n: b}), "wrong form")
    return _beyond(passes, [claim, integer(n), Fact(a, "<=", n), Fact(n + 1, "<=", b)], n)


def generalise(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """What follows from the guards for a new variable holds always."""
    (x,), (instance,) = step.terms, subproofs
    _require_new(x, step.fact)
    guards, conclusion = at_index(step.fact, x)
    require(instance.fact == conclusion, "the subproof shows another fact")
    return _beyond(instance, guards, x)


def specialise(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """What the first premise says always holds, holds at `terms[0]` if that meets the guards."""
    guards, conclusion = at_index(premises[0], step.terms[0])
    require(step.fact == conclusion and all(guard in premises for guard in guards), "not an instance")
    return []


def continuous(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """The body's conditions for continuity hold at each x between the ends, and each holds on an open set."""
    (x,), term = step.terms, flag("Continuous", step.fact)
    _require_new(x, term)
    shown = {subproof.fact for subproof in subproofs}
    require(
        all(shown.intersection(each) for each in continuity(body_at(term, x), x)), "a condition is missing"
    )
    return [fact for subproof in subproofs for fact in _beyond(subproof, within(term, x), x)]


def converges(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """From `start` on the body moves no more than h rises, and h is bounded: so Cauchy's criterion holds."""
    (y, z, h, start, bound), term = step.terms, flag("Converges", step.fact)
    _require_new(y, term, start, bound)
    _require_new(z, term, start, bound, h, y)
    moves, is_bounded = subproofs
    distance = node("abs", body_at(term, z) - body_at(term, y))
    require(moves.fact == Fact(distance, "<=", replace(h, {y: z}) - h), "h is not shown to rise enough")
    require(is_bounded.fact == Fact(h, "<=", bound), "h is not shown to be bounded")
    late = Fact(start, "<=", y)
    return _beyond(moves, [late, Fact(y, "<=", z)], y, z) + _beyond(is_bounded, [late], y)


def _is_near_limit(fact: Fact, y: Expr, premises: Facts) -> bool:
    """|body(y) - limit| < eps, or the same at y + 1, for a limit that exists and a positive eps."""
    distance, relation, eps = fact
    if relation != "<" or distance.op != "abs" or distance.args[0].op != "-":
        return False
    value, limit = distance.args[0].args
    if limit.op != "Limit" or y.value in limit.variables | eps.variables:
        return False
    needed = Fact(ZERO, "<", of_kind("Converges", limit)), Fact(ZERO, "<", eps)
    return value in (body_at(limit, y), body_at(limit, y + 1)) and all(each in premises for each in needed)


def approach(step: Step, premises: Facts, subproofs: Sequents) -> Facts:
    """Some integer y is above any given bounds, with the bodies of limits as near to them as asked."""
    (y,), (far_out,) = step.terms, subproofs
    _require_new(y, step.fact)
    require(far_out.fact == step.fact, "the subproof shows another fact")
    late = [
        fact for fact in far_out.assumptions if bounds_below(fact, y) or _is_near_limit(fact, y, premises)
    ]
    return _beyond(far_out, [integer(y), *late], y)


RULES = (unfold, induction, generalise, specialise, continuous, converges, approach)
