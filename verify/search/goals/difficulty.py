"""A guess at how much work a goal will take."""

from math import log2

from verify.language.binders import ENDS
from verify.language.expression import Expr, subterms
from verify.search.base.functions import REMOVABLE
from verify.search.base.polynomials import terms_of
from verify.search.goals.goal import Goal, applications


def difficulty(goal: Goal) -> float:
    monomials = {tuple(pair for pair in monomial if pair[0].variables) for monomial in terms_of(goal.poly)}
    degree = max((sum(power for _, power in monomial) for monomial in monomials), default=0)
    # Each differentiation removes at most one logarithm from a product of them.
    logs = max((sum(k for atom, k in monomial if atom.op in REMOVABLE) for monomial in monomials), default=0)
    return (
        1.2 * len(goal.poly.variables | goal.context.variables)
        + sum(0.6 + 0.1 * log2(f.size) + 0.3 * len(applications(*f.args)) for f in applications(goal.poly))
        + 0.3 * len(goal.context.ties)
        + 0.3 * log2(1 + len(terms_of(goal.poly)))
        + 0.08 * min(40, len(monomials))
        + 0.15 * log2(1 + degree)
        + 0.5 * (logs > 1)
        + 2.2 * _binders(goal.poly)
    )


def _binders(term: Expr) -> int:
    return sum(
        1 + _binders(each.value) * (each.op != "Limit") for each in subterms([term]) if each.op in ENDS
    )
