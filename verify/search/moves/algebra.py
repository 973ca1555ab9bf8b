"""Polynomial and logical steps."""

from collections.abc import Iterator

from verify.kernel.facts import negation
from verify.language.expression import ZERO, Expr
from verify.search.base.polynomials import atoms_of, coefficients
from verify.search.base.theorems import Theorem, added, assume, below, by_cases, combine, from_table
from verify.search.goals.derived_contexts import assuming, is_solved
from verify.search.goals.goal import Attempt, Goal, Proof, at_once
from verify.search.goals.reduction import prove, prove_by_cases, prove_by_denial
from verify.search.normal.integrality import is_integer, may_be_integer
from verify.search.signs.linear_combinations import by_products


def products(goal: Goal) -> Iterator[Attempt]:
    if len(goal.variables) > 1 or goal.context.ties:
        yield Attempt(
            0.5 * len(goal.functions()), at_once(lambda: by_products(goal.context, goal.poly, goal.strict))
        )


def integer_slack(goal: Goal) -> Iterator[Attempt]:
    """An integer that is above -1 is not negative."""
    context = goal.context
    if context.integers and not goal.strict and may_be_integer(context, goal.poly):
        relaxed = context.real
        if not relaxed.allows(goal.poly) and (whole := is_integer(context, goal.poly + 1)):
            yield Attempt(-0.8 if relaxed.allows(goal.poly + 1) else 0.6, _by_slack(goal, whole))


def _by_slack(goal: Goal, whole: Theorem) -> Proof:
    positive = yield from prove(goal.context, below(0, goal.poly + 1, True))
    return added(goal.fact, from_table("integer-gap", [goal.poly + 1], whole, positive))


def completed_square(goal: Goal) -> Iterator[Attempt]:
    for atom in atoms_of(goal.poly):
        by_power = coefficients(goal.poly, atom) if atom.variables else {0: ZERO}
        if max(by_power) == 2 and 1 in by_power and goal.context.allows(a := by_power[2]):
            rest = 4 * a * by_power.get(0, ZERO) - by_power[1] ** 2
            if goal.context.allows(rest, goal.strict):
                if goal.context.allows(a, True):
                    yield Attempt(0, _by_square(goal, a, 2 * a * atom + by_power[1], rest))
                else:
                    yield Attempt(0.5, prove_by_cases(goal.context, goal.fact, below(0, a, True)))


def _by_square(goal: Goal, leading: Expr, base: Expr, rest: Expr) -> Proof:
    positive = yield from prove(goal.context, below(0, leading, True))
    remainder = yield from prove(goal.context, below(0, rest, goal.strict))
    return combine(goal.fact, (base**2 + rest) / (4 * leading), positive, remainder)


def contrapositives(goal: Goal) -> Iterator[Attempt]:
    """Where the goal is easier to solve for a variable than a tie is, the two change places."""
    for tie in goal.context.ties:
        if not all(is_solved(goal.context, x) for x in goal.variables if x.value in tie.fact.variables):
            yield Attempt(0, _by_contraposition(goal, tie))


def _by_contraposition(goal: Goal, tie: Theorem) -> Proof:
    context = assuming(goal.context.dropping(tie), negation(goal.fact))
    denied = yield from prove_by_denial(context, goal.fact, negation(tie.fact))
    return by_cases(goal.fact, assume(goal.fact), denied)
