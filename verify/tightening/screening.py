"""A short look for a counterexample, for callers that have many statements to sort and few to prove."""

import math
from contextlib import suppress

from flint import ctx

from verify.language.statement import Statement
from verify.search.base.memo import forget_all
from verify.search.base.numeric import PRECISION
from verify.search.base.problem import Problem
from verify.search.context.context import Context
from verify.search.goals.goal import DEAD_ENDS
from verify.search.goals.obligations import context_of
from verify.search.reasoner import Reasoner
from verify.search.statements.alternatives import Cases
from verify.search.witness.confirmation import confirmed
from verify.search.witness.hunt import Hunt


def seems_false(statement: Statement, rounds: int) -> bool:
    """No verdict either way. The effort is counted in rounds, so every machine gives the same answer."""
    forget_all()
    empty = Reasoner(statement.variables(), math.inf).empty
    with ctx.workprec(PRECISION):
        return any(_is_broken(empty, case, rounds) for case in Cases(statement).problems.values())


def _is_broken(empty: Context, problem: Problem, rounds: int) -> bool:
    with suppress(RecursionError, *DEAD_ENDS):
        context = context_of(empty, problem.given)
        if context.contradiction:
            return False
        for point in Hunt(problem, context.general).rounds():
            if point is not None and confirmed(empty, list(problem.given), list(problem.goals), point):
                return True
            rounds -= point is None
            if not rounds:
                break
    return False
