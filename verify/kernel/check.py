"""Turns checked steps into verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from verify.kernel.facts import FALSE, Rejected, negation, require
from verify.kernel.meaning import definedness, hypotheses, obligations
from verify.kernel.rules import RULES, Sequent, Step
from verify.language.expression import Expr, variable
from verify.language.statement import Statement

Verdict = Literal["proved", "refuted", "vacuous"]


@dataclass(frozen=True)
class Certificate:
    """Evidence for a verdict on a statement. It means nothing until `check` accepts it."""

    statement: Statement
    verdict: Verdict
    steps: tuple[Step, ...]
    witness: tuple[tuple[str, Expr], ...] = ()


def sequents(steps: Sequence[Step]) -> list[Sequent]:
    """Check every step, and return what each one shows."""
    shown: list[Sequent] = []
    for position, step in enumerate(steps):
        try:
            require(step.rule in RULES, "no such rule")
            require(all(0 <= i < position for i in step.premises + step.subproofs), "cites no earlier step")
            premises = [shown[i].fact for i in step.premises]
            left_open = RULES[step.rule](step, premises, [shown[i] for i in step.subproofs])
        except Rejected as error:
            raise Rejected(f"step {position} ({step.rule}): {error}") from None
        except (ValueError, IndexError):
            raise Rejected(f"step {position} ({step.rule}): the wrong number of parts") from None
        inherited = [shown[i].assumptions for i in step.premises]
        shown.append(Sequent(frozenset(left_open).difference(premises).union(*inherited), step.fact))
    return shown


def check(certificate: Certificate) -> Verdict:
    """Return the certificate's verdict if its steps establish it, and raise Rejected if not."""
    statement, shown = certificate.statement, sequents(certificate.steps)
    given, goals = hypotheses(statement), obligations(statement)
    if certificate.verdict == "refuted":
        require(
            sorted(name for name, _ in certificate.witness) == statement.variables(), "incomplete witness"
        )
        require(not any(value.variables for _, value in certificate.witness), "the witness is not constant")
        point = {variable(name): value for name, value in certificate.witness}
        true = {fact for assumptions, fact in shown if not assumptions}
        require(true.issuperset(definedness(point.values())), "the witness is not shown to be defined")
        require(
            all(fact.replace(point) in true for fact in given), "the witness is not shown to meet `given`"
        )
        require(any(negation(goal).replace(point) in true for goal in goals), "the witness breaks nothing")
        return "refuted"
    implied = {fact for assumptions, fact in shown if assumptions.issubset(given)}
    if certificate.verdict == "vacuous":
        require(FALSE in implied, "no contradiction follows from `given`")
        return "vacuous"
    require(
        implied.issuperset(goals), "the steps do not show the statement, with its definedness, from `given`"
    )
    return "proved"
