"""Along which variables a goal may be proved by its tail."""

from collections.abc import Iterator

from verify.kernel.facts import ORDER, Fact, bounds_below
from verify.language.expression import Expr, subterms
from verify.search.base.problem import Problem
from verify.search.context.context import variables_named
from verify.search.goals.goal import Proof
from verify.search.goals.obligations import context_of
from verify.search.session import Session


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
    from verify.search.tails.beyond import beyond_threshold  # 0.01 s, and most claims end sooner

    return (yield from beyond_threshold(session, problem, n, lower, fact))
