"""Turns checked steps into verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from verify.kernel.facts import FALSE, Fact, Rejected, integer, negation, require
from verify.kernel.meaning import cases, definedness, domains
from verify.kernel.rules import RULES
from verify.kernel.steps import Sequent, Step
from verify.language.expression import ZERO, Expr, variable
from verify.language.statement import Statement

Verdict = Literal["proved", "refuted", "vacuous"]


@dataclass(frozen=True)
class Certificate:
    """Evidence for a verdict on a statement. It means nothing until `check` accepts it."""

    statement: Statement
    verdict: Verdict
    steps: tuple[Step, ...]
    # A point that meets `given`: one that breaks the claim, or one that shows `found` not to be vacuous.
    witness: tuple[tuple[str, Expr], ...] = ()
    # The constants, and the threshold under the name of its variable. In a refutation the threshold is a
    # new variable, and each constant stands for itself.
    found: tuple[tuple[str, Expr], ...] = ()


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
    if certificate.verdict == "vacuous":
        for given in domains(statement):
            require(
                FALSE in _implied(shown, [*given, *_constant(statement)]),
                "no contradiction follows from `given`",
            )
        return "vacuous"
    named = [*statement.exists, *[statement.eventually] * bool(statement.eventually)]
    require(
        sorted(name for name, _ in certificate.found) == sorted(named), "other values were found than asked"
    )
    (_check_refutation if certificate.verdict == "refuted" else _check_proof)(certificate, shown)
    return "refuted" if certificate.verdict == "refuted" else "proved"


def _implied(shown: Sequence[Sequent], given: Sequence[Fact]) -> set[Fact]:
    return {fact for assumptions, fact in shown if assumptions.issubset(given)}


def _constant(statement: Statement) -> list[Fact]:
    """What is known of the constants, whatever they are."""
    names = statement.exists
    whole = [integer(variable(name)) for name in names if name in statement.integers]
    return [Fact(ZERO, "<", variable(name)) for name in names] + whole


def _point(certificate: Certificate, true: set[Fact]) -> dict[Expr, Expr]:
    statement = certificate.statement
    names = [name for name in statement.variables() if name not in statement.exists]
    require(sorted(name for name, _ in certificate.witness) == names, "incomplete witness")
    point = {variable(name): value for name, value in certificate.witness}
    require(true.issuperset(definedness(point.values())), "the witness is not shown to be defined")
    return point


def _check_proof(certificate: Certificate, shown: Sequence[Sequent]) -> None:
    statement, found = certificate.statement, dict(certificate.found)
    constants = {variable(name): found[name] for name in statement.exists}
    large, threshold = [], found.get(statement.eventually, ZERO)
    if statement.eventually:
        others = set(statement.variables()) - {statement.eventually, *statement.exists}
        require(threshold.variables <= others, "the threshold may depend only on the other variables")
        large = [Fact(threshold, "<=", variable(statement.eventually))]
    for given, goals in cases(statement):
        implied = _implied(shown, [*(fact.replace(constants) for fact in given), *large])
        require(
            implied.issuperset([*(goal.replace(constants) for goal in goals), *definedness([threshold])]),
            "the steps do not show the statement, with its definedness, from `given`",
        )
    if statement.is_quantified:
        true = _implied(shown, [])
        point = _point(certificate, true) | constants
        require(not any(value.variables for value in point.values()), "a value is not constant")
        needed = [
            *definedness(constants.values()),
            *(fact.replace(point) for fact in _constant(statement) + large),
        ]
        require(
            true.issuperset(needed), "a constant is not shown positive, or the point not past the threshold"
        )
        is_met = any(all(fact.replace(point) in true for fact in given) for given in domains(statement))
        require(is_met, "no point is shown to meet `given`")


def _check_refutation(certificate: Certificate, shown: Sequence[Sequent]) -> None:
    """The witness may depend on the constants, and its large variable on the threshold too."""
    statement = certificate.statement
    true = _implied(shown, _constant(statement))
    point = _point(certificate, true)
    for x, value in point.items():
        free = set(statement.exists)
        if x.value == statement.eventually:
            threshold = dict(certificate.found)[x.value]
            require(
                threshold.op == "variable" and threshold.value not in statement.variables(),
                "no new threshold",
            )
            require(Fact(threshold, "<=", value) in true, "the witness is not shown to pass every threshold")
            free.add(threshold.value)
        require(value.variables <= free, "the witness is not constant")
    met = [case for case in cases(statement) if all(fact.replace(point) in true for fact in case.given)]
    require(met, "the witness is not shown to meet `given`")
    require(any(negation(goal).replace(point) in true for goal in met[0].goals), "the witness breaks nothing")
