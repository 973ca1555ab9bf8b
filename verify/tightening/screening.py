"""A short look for a counterexample, for callers that have many statements to sort and few to prove."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

from flint import ctx

from verify.language.statement import Statement
from verify.search.base.memo import forget_all, remembered
from verify.search.base.numeric import PRECISION
from verify.search.reasoner import Reasoner
from verify.search.statements.alternatives import Cases
from verify.search.statements.constants import Fitting
from verify.search.witness.confirmation import seems_broken

_MOST_SHARED = 100  # statements, after which the memory that they share is freed


@contextmanager
def screening() -> Iterator[None]:
    """The statements of one block share their work, so an answer depends on that block alone."""
    forget_all()
    try:
        yield
    finally:
        forget_all()


def seems_false(statement: Statement, rounds: int) -> bool:
    """No verdict either way. The effort is counted in rounds, so every machine gives the same answer."""
    if statement.is_quantified or len(_screened()) >= _MOST_SHARED:
        forget_all()
    _screened().append(statement)
    with ctx.workprec(PRECISION):
        if statement.is_quantified:
            empty = Reasoner(statement.variables(), math.inf).empty
            return Fitting(empty, statement, Cases(statement)).start() is None
        empty = _shared_workspace(tuple(statement.variables())).empty
        return any(seems_broken(empty, case, rounds) for case in Cases(statement).problems.values())


@remembered
def _screened() -> list[Statement]:
    return []


@remembered
def _shared_workspace(names: tuple[str, ...]) -> Reasoner:
    workspace = Reasoner(names, math.inf)
    workspace.batches = {}
    return workspace
