"""A short look for a counterexample, for callers that have many statements to sort and few to prove."""

import math

from flint import ctx

from verify.language.statement import Statement
from verify.search.base.memo import forget_all
from verify.search.base.numeric import PRECISION
from verify.search.reasoner import Reasoner
from verify.search.statements.alternatives import Cases
from verify.search.statements.constants import Fitting
from verify.search.witness.confirmation import seems_broken


def seems_false(statement: Statement, rounds: int) -> bool:
    """No verdict either way. The effort is counted in rounds, so every machine gives the same answer."""
    forget_all()
    empty = Reasoner(statement.variables(), math.inf).empty
    with ctx.workprec(PRECISION):
        if statement.is_quantified:
            return Fitting(empty, statement, Cases(statement)).start() is None
        return any(seems_broken(empty, case, rounds) for case in Cases(statement).problems.values())
