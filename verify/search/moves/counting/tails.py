"""Bounds a part of a binomial expansion by a tilted whole, as Chernoff does, or by its last term."""

from collections.abc import Iterator
from itertools import permutations

from verify.kernel.facts import integer
from verify.language.binders import body_at, with_ends
from verify.language.expression import ONE, ZERO, Expr, node, number, replace, subterms
from verify.search.base.polynomials import atoms_of, coefficients, expanded, total
from verify.search.base.theorems import added, below, combine, from_table
from verify.search.context.context import Context
from verify.search.context.increasing import ln_of
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Goal, Proof, is_borne_out, is_plausible
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves.binders.accumulation import Growth, over_integers
from verify.search.moves.binders.ranges import (
    Range,
    at,
    binders_in,
    directions,
    from_bound,
    simplified,
    tidy,
    weight_of,
)
from verify.search.normal.binders import empty, without_last

BEFORE_FIRST = number(-1)


def attempts(goal: Goal) -> Iterator[Attempt]:
    for atom in binders_in(goal.poly):
        if (
            atom.op == "Sum"
            and any(term.op == "binomial" for term in subterms([atom.value]))
            and True in directions(goal, atom)
        ):
            span = Range(goal.context, atom, goal.poly)
            if not is_plausible(goal.context, inhabited := below(atom.args[0], atom.args[1])):
                yield Attempt(0.3, prove_by_cases(goal.context, goal.fact, inhabited))
                continue
            yield from _by_last_term(goal, span)
            yield from _by_tilting(goal, span)


def _by_last_term(goal: Goal, span: Range) -> Iterator[Attempt]:
    """The terms grow at least geometrically, so the sum so far stays below a fixed multiple of the latest."""
    context, x, high = goal.context, span.x, span.atom.args[1]
    if weight := weight_of(goal.poly, span.atom):
        limit = -at(goal.poly, span.atom, ZERO) / weight
        for ahead in (ZERO, ONE):
            multiple = simplified(context, tidy(limit / simplified(context, span.term(total([high, ahead])))))
            growth = Growth(x, [(number(-1), span.up_to(x))], multiple * span.term(total([x, ahead])))
            steps = assuming(context, integer(x), below(span.low, x), below(x + 1, high))
            if not any(
                term.op in ("factorial", "binomial") for term in subterms([multiple])
            ) and is_borne_out(steps, below(0, growth.gain())):
                yield Attempt(-2, _below_potential(goal, span, growth))


def _below_potential(goal: Goal, span: Range, growth: Growth) -> Proof:
    context, high = goal.context, span.atom.args[1]
    start = yield from prove(context, below(0, growth.at(span.low), goal.strict))
    order = yield from over_integers(context, growth, span.low, high, "<=")
    bound = added(below(span.atom, at(growth.rest, span.x, high), goal.strict), start, order)
    return (yield from from_bound(context, goal.fact, span.atom, bound))


def _by_tilting(goal: Goal, span: Range) -> Iterator[Attempt]:
    context, x = goal.context, span.x
    for count in (term for term in subterms([span.body]) if term.op == "binomial" and term.args[1] is x):
        n, weights = count.args[0], replace(span.body, {count: ONE})
        ratio = simplified(context, at(weights, x, x + 1) / weights)
        if x.value in n.variables | ratio.variables:
            continue
        ends = [end.args[0] if end.op in ("floor", "ceil") else end for end in span.atom.args[:2]]
        tilts = [
            (tilt, end)
            for end in ends
            if end.variables and end is not n
            for tilt in _tilts(tidy(end / n), ratio)
        ]
        for rank, (tilt, end) in enumerate([(ratio, ZERO), *tilts]):
            scale = at(weights, x, end) / tilt**end
            if is_borne_out(context, below(0, tilt, True)) and is_borne_out(
                context, goal.fact.replace({span.atom: scale * (tilt + 1) ** n})
            ):
                yield Attempt(0.3 * rank - 2, _below_expansion(goal, span, n, tilt, scale))


def _tilts(share: Expr, ratio: Expr) -> list[Expr]:
    """The plainest, Hoeffding's, and the best."""
    return [share, ratio * node("exp", tidy(4 * (share - ratio / (1 + ratio)))), tidy(share / (1 - share))]


class _Expansion:
    """That of (tilt + 1)^n."""

    def __init__(self, context: Context, n: Expr, tilt: Expr, x: Expr) -> None:
        self.context, self.n, self.tilt, self.x = context, n, tilt, x
        self.whole = from_table("binomial-theorem", [tilt, ONE, n]).fact.left

    def up_to(self, end: Expr) -> Expr:
        return with_ends(self.whole, ZERO, end)

    def above_part(self, before: Expr, last: Expr) -> Proof:
        """The terms after `before` and up to `last` add up to at most (tilt + 1)^n."""
        context, n, growth = self.context, self.n, Growth(self.x, [(ONE, self.up_to(self.x))], ZERO)
        premises = (yield from establish(context, integer(n))), (yield from prove(context, below(0, n)))
        equation = from_table("binomial-theorem", [self.tilt, ONE, n], *premises)
        nothing = empty(self.up_to(BEFORE_FIRST), (yield from prove(context, below(BEFORE_FIRST, 0, True))))
        head = yield from over_integers(context, growth, BEFORE_FIRST, before, "<=")
        tail = yield from over_integers(context, growth, last, n, "<=")
        fact = below(self.up_to(last) - self.up_to(before), equation.fact.right)
        return combine(fact, head.gap + tail.gap + equation.gap - nothing.gap, head, tail, equation, nothing)


def _below_expansion(goal: Goal, span: Range, n: Expr, tilt: Expr, scale: Expr) -> Proof:
    context, x, before, high = goal.context, span.x, span.origin, span.atom.args[1]
    expansion = _Expansion(context, n, tilt, x)
    growth = Growth(x, [(scale, expansion.up_to(x)), (number(-1), span.up_to(x))], ZERO)
    termwise = yield from over_integers(context, growth, before, high, "<=")
    nothing = empty(span.up_to(before), (yield from prove(context, below(before, span.low, True))))
    part = yield from expansion.above_part(before, high)
    sign = yield from prove(context, below(0, scale))
    surplus = termwise.gap + scale * part.gap + nothing.gap
    bound = combine(below(span.atom, scale * part.fact.right), surplus, termwise, part, nothing, sign)
    return (yield from from_bound(context, goal.fact, span.atom, bound))


def single_term(goal: Goal) -> Iterator[Attempt]:
    """In logarithms: binomial(n, k)*t^k <= (t + 1)^n, with the t that removes k from the goal."""
    logs = [atom for atom in atoms_of(goal.poly) if atom.op == "ln" and atom.args[0].op == "factorial"]
    for top, first, second in permutations(logs) if len(logs) == 3 else ():
        n, k, other = (atom.args[0].args[0] for atom in (top, first, second))
        weight = weight_of(goal.poly, first)
        if k.op != "variable" or expanded(n - k - other) is not ZERO or not weight or weight.op != "number":
            continue
        rest = expanded(goal.poly / weight + top - first - second)
        by_power = coefficients(rest, k)
        if weight.value > 0 and max(by_power) == 1 and k.value not in by_power[1].variables:
            tilt = simplified(goal.context, node("exp", -by_power[1]))
            if is_borne_out(
                goal.context, below(n * node("ln", tilt + 1), rest + k * node("ln", tilt), goal.strict)
            ):
                yield Attempt(-0.4, _below_single(goal, n, k, tilt, weight))
                return


def _below_single(goal: Goal, n: Expr, k: Expr, tilt: Expr, weight: Expr) -> Proof:
    context = goal.context
    expansion = _Expansion(context, n, tilt, context.fresh_variable("ji", goal.poly))
    premises = (yield from establish(context, integer(k))), (yield from prove(context, below(0, k)))
    last = without_last(expansion.up_to(k), *premises)
    part = yield from expansion.above_part(k - 1, k)
    order = combine(below(body_at(expansion.whole, k), part.fact.right), part.gap - last.gap, part, last)
    known = ln_of(order, (yield from prove(context, below(0, order.fact.left, True))))
    rest = yield from prove(context, below(0, goal.poly - weight * known.gap, goal.strict))
    return combine(goal.fact, rest.gap + weight * known.gap, rest, known)
