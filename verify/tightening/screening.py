"""A short look for a counterexample, for callers that have many statements to sort and few to prove."""

import math
from contextlib import suppress

from flint import ctx

from verify.kernel.meaning import hypotheses, obligations
from verify.language.statement import Statement
from verify.search.base.memo import forget_all
from verify.search.base.numeric import PRECISION
from verify.search.goals.goal import DEAD_ENDS
from verify.search.goals.obligations import context_of
from verify.search.reasoner import Reasoner
from verify.search.witness.confirmation import confirmed
from verify.search.witness.hunt import Hunt


def seems_false(statement: Statement, rounds: int) -> bool:
    """No verdict either way. The effort is counted in rounds, so every machine gives the same answer."""
    forget_all()
    empty = Reasoner(statement.variables(), math.inf).empty
    given, goals = hypotheses(statement), obligations(statement)
    with ctx.workprec(PRECISION), suppress(RecursionError, *DEAD_ENDS):
        context = context_of(empty, given)
        if context.contradiction:
            return False
        for point in Hunt(statement, context.general).rounds():
            if point is not None and confirmed(empty, given, goals, point):
                return True
            rounds -= point is None
            if not rounds:
                break
    return False
