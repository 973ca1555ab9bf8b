"""One statement in, one decision out: the search proposes and the kernel decides."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from time import monotonic
from typing import Literal

from verify.kernel.check import Certificate, Verdict, check
from verify.kernel.facts import ORDER, Rejected, require
from verify.kernel.meaning import domains
from verify.language.expression import variable
from verify.language.statement import Statement
from verify.language.text import expression_text

SEARCH = "verify.search.schedule"

HINT_SHARE, MAX_HINTED = 0.15, 3  # of the time, for each of so many variables that `eventually` may help with


@dataclass(frozen=True)
class Decision:
    verdict: Verdict | Literal["undecided"]
    certificate: Certificate | None = None  # accepted by the kernel; None if undecided
    witness: dict[str, str] = field(default_factory=dict)  # exact values, in the claim language
    # If undecided: the subgoal that remains, the least margin seen, and what to try. If refuted: a hint.
    stuck: tuple[str, ...] = ()


def decide(statement: Statement, seconds: float, lemmas: Sequence[Certificate] = ()) -> Decision:
    """Runs in this process and stops at about `seconds`; only a worker process can make that limit hard.

    `lemmas` are certificates of proved claims. The steps of any that is used become part of the new
    certificate, so that the kernel checks its conditions at the point of use.
    """
    deadline, decision = monotonic() + seconds, _checked(statement, seconds, lemmas)
    if decision.verdict in ("refuted", "undecided") and statement.exists and not statement.eventually:
        for name in _unbounded(statement):
            left = min(seconds * HINT_SHARE, deadline - monotonic())
            if left > 0 and (hint := _hint(replace(statement, eventually=name), left, lemmas)):
                return replace(decision, stuck=(*decision.stuck, hint))
    return decision


def _unbounded(statement: Statement) -> list[str]:
    """The variables that no condition bounds from above, the integers first."""
    below = {fact.left for given in domains(statement) for fact in given if fact.relation in ORDER}
    names = [
        name for name in statement.variables() if name not in statement.exists and variable(name) not in below
    ]
    return sorted(names, key=lambda name: name not in statement.integers)[:MAX_HINTED]


def _hint(weaker: Statement, seconds: float, lemmas: Sequence[Certificate]) -> str:
    decision, n = _checked(weaker, seconds, lemmas), weaker.eventually
    if decision.verdict != "proved" or not decision.certificate:
        return ""
    found = {name: expression_text(value) for name, value in decision.certificate.found}
    constants = " and ".join(f"{name} = {found[name]}" for name in weaker.exists)
    return (
        f"Only small {n} stand in the way: it is proved with {constants}, for {n} >= {found[n]}. "
        f'If that is meant, add `eventually = "{n}"` or `--eventually {n}`.'
    )


def _checked(statement: Statement, seconds: float, lemmas: Sequence[Certificate]) -> Decision:
    from verify.search.schedule import search  # 0.05 s or more, which kept certificates do without

    found = search(statement, seconds, lemmas)
    if not isinstance(found, Certificate):
        return Decision("undecided", stuck=found)
    return judged(statement, found)


def judged(statement: Statement, found: Certificate) -> Decision:
    try:
        require(found.statement == statement, "it is about another statement")
        verdict = check(found)
    except Rejected as error:
        return Decision(
            "undecided", stuck=(f"The kernel rejected the certificate that the search found: {error}.",)
        )
    witness = found.witness if verdict == "refuted" else ()
    return Decision(verdict, found, {name: expression_text(value) for name, value in witness})
