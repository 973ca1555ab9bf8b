"""Chooses the search that a statement calls for, and makes a certificate of what it finds."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager, suppress

from flint import ctx

from verify.kernel.check import Certificate
from verify.kernel.meaning import hypotheses, obligations
from verify.language.expression import Expr
from verify.language.statement import Statement
from verify.search.base.high_powers import abridged
from verify.search.base.numeric import PRECISION
from verify.search.base.problem import problem_of
from verify.search.base.theorems import as_steps
from verify.search.context.context import OutOfTime
from verify.search.effort import Effort, Finding, finished
from verify.search.orders import USUAL, Order
from verify.search.session import Session


def search(
    statement: Statement, seconds: float, lemmas: Sequence[Certificate] = (), order: Order = USUAL
) -> Certificate | tuple[str, ...]:
    """A certificate that is yet to be checked, or an account of where the search got stuck."""
    names = statement.variables()
    if statement.is_quantified:  # the imports from `statements` would cost other claims 0.02 s
        from verify.search.statements.families import new_names

        names += [x.value for x in new_names(statement)]
    with (
        ctx.workprec(PRECISION),
        _collector_paused(),
        closing(Session(names, seconds, lemmas, order)) as session,
    ):
        with suppress(OutOfTime):
            if finding := _finding(session, statement):
                try:
                    steps = as_steps(finding.theorems, abridged)
                except RecursionError:
                    return ("The search ended early: a term or a proof is nested too deeply.",)
                return Certificate(statement, finding.verdict, steps, *map(_by_name, finding[2:]))
        return (*session.remarks, *session.account())


def _finding(session: Session, statement: Statement) -> Finding | None:
    if statement.is_quantified:
        from verify.search.statements.quantified import by_values

        return by_values(session, statement)
    if statement.has_alternatives:
        from verify.search.statements.alternatives import by_alternatives

        return finished(by_alternatives(session, statement))
    problem = problem_of(statement, hypotheses(statement), obligations(statement))
    return finished(Effort(session, problem).turns())


def _by_name(values: Iterable[tuple[Expr, Expr]]) -> tuple[tuple[str, Expr], ...]:
    return tuple(sorted((x.value, value) for x, value in values))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Nearly all that a search allocates stays in use to its end, so looking for cycles only costs time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
