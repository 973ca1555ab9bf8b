"""A statement with `exists` or `eventually`: proved with values that are named, or refuted for all values."""

from verify.language.statement import Statement
from verify.language.text import expression_text
from verify.search.base.problem import known_of_constants
from verify.search.effort import Finding, Turns, finished
from verify.search.goals.obligations import context_of
from verify.search.session import Session
from verify.search.statements.alternatives import Cases, emptiness
from verify.search.statements.constants import Fitting, Values
from verify.search.statements.families import Families
from verify.search.statements.instances import Instance
from verify.search.statements.turns import best_of, side_by_side

PATIENCE, MODEST_THRESHOLD = 700, 10**6
_WAITS = (0, 100, 200, 150, 250, 400)  # for each candidate, from the best to the loosest


def by_values(session: Session, statement: Statement) -> Finding | None:
    cases = Cases(statement)
    works = [_proved(session, statement, cases), Families(session, statement, cases).turns()]
    known = known_of_constants(statement)
    regions = (context_of(session.empty, [*domain.given, *known]) for domain in cases.domains)
    if all(
        each.contradiction or not each.samples(frozenset(statement.variables())).count for each in regions
    ):
        works.insert(0, _vacuous(session, statement, cases))
    asked = " and ".join(["constants"] * bool(statement.exists) + ["threshold"] * bool(statement.eventually))
    session.remarks.append(f"Found no {asked} with which it is proved, and no family of counterexamples.")
    return next(filter(None, finished(side_by_side(works, bool))), None)


def _vacuous(session: Session, statement: Statement, cases: Cases) -> Turns[Finding | None]:
    finding = yield from emptiness(session, cases.domains, *known_of_constants(statement))
    return finding if finding and finding.verdict == "vacuous" else None


def _proved(session: Session, statement: Statement, cases: Cases) -> Turns[Finding | None]:
    candidates: list[Values] = [{}]
    if statement.exists:
        candidates = yield from Fitting(session.empty, statement, cases).candidates()
        if candidates:
            values = ", ".join(f"{x.value} = {expression_text(value)}" for x, value in candidates[0].items())
            session.remarks.append(f"It holds at the sample points with {values}.")
    instances = [Instance(session, statement, cases, values) for values in candidates]
    if statement.eventually:  # a slightly better constant is not worth an astronomic threshold
        modest = (i for i, each in enumerate(instances[:4]) if (each.guess or 0) < MODEST_THRESHOLD)
        instances = instances[next(modest, 0) :]
    works = [each.turns() for each in instances]
    return (yield from best_of(session, list(zip(_WAITS, works, strict=False)), PATIENCE))
