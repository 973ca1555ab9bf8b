"""Whole problems: all their goals from some threshold on, or one goal by its tail and what lies before."""

from collections.abc import Iterator

from verify.kernel.facts import ORDER, Fact, bounds_below, negation
from verify.language.expression import Expr, subterms
from verify.search.base.problem import Problem
from verify.search.base.theorems import Theorem, assume, below, by_cases, chained, discharged, weakened
from verify.search.context.context import variables_named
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


def has_long_bound(problem: Problem) -> bool:
    """Whether a variable must pass a term that looks like a threshold that was found."""
    lower = [left for left, relation, right in problem.given if relation == "<=" and right.op == "variable"]
    return any(term.op == "max" for term in lower) or any(term.op == "abs" for term in subterms(lower))


def _weight_of_bounds(problem: Problem, x: Expr) -> int:
    return sum(fact.left.size for fact in problem.given if bounds_below(fact, x))


def by_tails(session: Session, problem: Problem, fact: Fact) -> Iterator[Proof]:
    """For a lone variable with no upper bound, or one that must pass a compound term. Likeliest last."""
    context = context_of(session.empty, problem.given)
    for n in sorted(variables_named(problem.names), key=lambda x: _weight_of_bounds(problem, x)):
        lower = [each for each in problem.given if bounds_below(each, n)]
        is_suited = len(problem.names) == 1 or any(each.left.args and each.left.variables for each in lower)
        if (
            is_suited
            and n.value in fact.variables
            and n not in context.upper
            and fact.relation in (*ORDER, "!=", "power")
        ):
            yield _proof(session, problem, n, lower, fact)


def _proof(session: Session, problem: Problem, n: Expr, lower: list[Fact], fact: Fact) -> Proof:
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
