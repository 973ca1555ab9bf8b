"""Whole problems: all their goals from some threshold on, or one goal by its tail and what lies before."""

from verify.kernel.facts import Fact, negation
from verify.language.expression import Expr
from verify.search.base.problem import Problem
from verify.search.base.theorems import Theorem, assume, below, by_cases, chained, discharged, weakened
from verify.search.goals.goal import Proof, is_plausible, needed
from verify.search.goals.obligations import context_of, under_hypotheses
from verify.search.session import Session
from verify.search.tails.tail import Tail
from verify.search.tails.thresholds import assumed_by, ordered, simplified


def eventually(tail: Tail, problem: Problem) -> list[Theorem] | None:
    """A theorem for each goal: since it holds for large n, or since a condition then fails."""
    theorems = []
    for goal in problem.goals:
        if not (theorem := tail.proof(goal)):
            break
        theorems.append(theorem)
    else:
        return theorems
    for failed in problem.failed:
        if theorem := tail.proof(failed):
            return [Theorem("absurd", goal, [theorem, assume(negation(failed))]) for goal in problem.goals]
    return None


def beyond_threshold(session: Session, problem: Problem, n: Expr, lower: list[Fact], fact: Fact) -> Proof:
    tail, given = Tail(session, problem.given, n, problem.names), problem.given
    found = eventually(tail, problem.showing(fact))
    (theorem,) = simplified(tail, [needed(found[0] if found else None)])
    for threshold in assumed_by(tail, [theorem]):
        large = below(threshold, n)
        if large in given:
            continue
        orders = ((ordered(tail, threshold, bound.left), bound) for bound in lower)
        if passed := next((chained(order, assume(bound)) for order, bound in orders if order), None):
            theorem = discharged(theorem, [weakened(passed)])
        elif is_plausible(context_of(session.empty, given), large):
            theorem = discharged(theorem, [(yield from under_hypotheses(session.empty, given, large))])
        else:
            before = yield from under_hypotheses(session.empty, [*given, negation(large)], fact)
            theorem = by_cases(large, theorem, before)
    return theorem
