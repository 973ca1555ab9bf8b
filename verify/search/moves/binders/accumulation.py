"""Adds up a fact on each term, by induction, or on each point, by the mean value theorem."""

from collections.abc import Callable, Generator, Sequence
from typing import NamedTuple

from verify.kernel.facts import Fact, integer
from verify.language.binders import body_at, ends, with_ends
from verify.language.expression import ZERO, Expr
from verify.search.base.polynomials import total
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    combine,
    congruent,
    discharged,
    follows,
    identity,
    instance,
    rewritten,
)
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Goal, Proof, is_borne_out
from verify.search.goals.induction import granted, induction
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove
from verify.search.moves.binders.ranges import as_variables, at, binders_in, mentions
from verify.search.moves.mean_value import Stretch, ordered_ends
from verify.search.normal.binders import without_last

Step = Callable[[Context, Fact], Proof]


class Growth(NamedTuple):
    """A function of x: multiples of binders whose upper ends are x plus a constant, and a rest."""

    x: Expr
    multiples: Sequence[tuple[Expr, Expr]]
    rest: Expr

    def at(self, value: Expr) -> Expr:
        return at(total([*(weight * atom for weight, atom in self.multiples), self.rest]), self.x, value)

    def gain(self) -> Expr:
        """From x to x + 1."""
        terms = [w * body_at(atom, at(atom.args[1], self.x, self.x + 1)) for w, atom in self.multiples]
        return total([*terms, ZERO if self.rest is ZERO else at(self.rest, self.x, self.x + 1) - self.rest])


def span(context: Context, first: Expr, last: Expr) -> Generator[Goal, Theorem, list[Theorem]]:
    theorems = []
    for fact in (integer(first), integer(last), below(first, last)):
        theorems.append((yield from establish(context, fact)))
    return theorems


def unfolded(context: Context, atom: Expr, x: Expr) -> Proof:
    """The atom at x + 1 == the atom at x, with one more term."""
    longer = at(atom, x, x + 1)
    low, high = ends(longer)
    is_whole = yield from establish(context, integer(high))
    equation = without_last(longer, is_whole, (yield from prove(context, below(low, high))))
    same = congruent(with_ends(atom, low, high - 1), atom, identity(high - 1, atom.args[1]))
    value = equation.fact.right
    return rewritten(Fact(longer, "==", value.with_args((atom, value.args[1]))), equation, same)


def _loosest(context: Context, x: Expr, first: Expr, last: Expr, fact: Fact) -> Context:
    """Each fact on x that is left out makes the step a plainer goal."""
    whole, started, unfinished = granted(x, first, last)
    if fact.relation != "==":
        needs_integers = any(map(binders_in, (fact.left, fact.right)))
        for facts in ([started], [whole, started])[needs_integers:]:
            if is_borne_out(loose := assuming(context, *facts), fact):
                return loose
    return assuming(context, whole, started, unfinished)


def over_integers(
    context: Context, growth: Growth, first: Expr, last: Expr, relation: str, step: Step = establish
) -> Proof:
    """growth(first) `relation` growth(last). For "<" there must be a step at least."""
    outer, x = context.general, growth.x
    wanted = Fact(ZERO, relation, growth.gain())
    ordered = yield from span(outer, first + 1 if relation == "<" else first, last)
    loose = _loosest(outer, x, first, last, wanted)
    gain = discharged((yield from step(loose.general, wanted)), loose.theorems)
    inner, surplus, equations = assuming(outer, *granted(x, first, last)), gain.gap, []
    for weight, atom in growth.multiples:
        equations.append((yield from unfolded(inner, atom, x)))
        surplus -= weight * equations[-1].gap
    passes = combine(Fact(growth.at(x), relation, growth.at(x + 1)), surplus, gain, *equations)
    claim = Fact(growth.at(first), relation, growth.at(x))
    if relation == "<":
        facts = granted(x, first, last)
        premises = [
            (yield from establish(outer, integer(first))),
            combine(below(first, first), ZERO),
            ordered[2],
        ]
        base = instance(passes, {x: first}, premises)
        later = added(facts[1], assume(below(first + 1, x)))
        passes = discharged(passes, [later])
    else:
        base = combine(claim.replace({x: first}), ZERO)
    onward = added(claim.replace({x: x + 1}), assume(claim), passes)
    return discharged(induction(claim, x, base, onward, ordered), context.theorems)


def over_reals(
    context: Context, growth: Growth, first: Expr, last: Expr, relation: str, sign: Theorem | None = None
) -> Proof:
    """growth(first) `relation` growth(last), from the sign of the derivative."""
    x, outer, strict = growth.x, context.general, relation == "<"
    order = yield from prove(outer, below(first, last, strict))
    stretch = Stretch(x, first, last, [below(first, x), below(x, last)], [order])
    theorem = yield from ordered_ends(outer, growth.at(x), stretch, True, strict, sign)
    if relation == "==":
        mirrored = yield from ordered_ends(outer, -growth.at(x), stretch, True, False)
        opposite = added(below(theorem.fact.right, theorem.fact.left), mirrored)
        theorem = follows(theorem.fact._replace(relation="=="), theorem, opposite)
    return discharged(theorem, context.theorems)


def with_hypothesis(context: Context, claim: Fact, x: Expr, first: Expr, last: Expr) -> Proof:
    """The claim at x = last. The step knows only the claim at x, and the signs of its binders."""
    outer = context.general
    ordered = yield from span(outer, first, last)
    base = yield from establish(outer, claim.replace({x: first}))
    inner = assuming(outer, *granted(x, first, last))
    known, equations = [assume(claim)], []
    for atom in binders_in(claim.left, claim.right):
        if mentions(atom, x):
            equations.append((yield from unfolded(inner, atom, x)))
        is_own_sign = claim.left is ZERO and claim.right is atom
        for sign in () if is_own_sign or claim.relation == "==" else (below(0, atom), below(atom, 0)):
            if is_borne_out(inner, sign):
                known.append((yield from prove(inner, sign)))
                break
    onward = claim.replace({x: x + 1})
    written_out = onward.replace({each.fact.left: each.fact.right for each in equations})
    if claim.relation == "==":  # the left side is the atom, and is exchanged for the right one
        step = yield from establish(inner, written_out.replace({claim.left: claim.right}))
        step = rewritten(written_out, step, assume(claim))
    else:
        step = yield from as_variables(inner, written_out, known)
    return discharged(
        induction(claim, x, base, rewritten(onward, step, *equations), ordered), context.theorems
    )
