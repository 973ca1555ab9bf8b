"""One statement in, one decision out: the search proposes and the kernel decides."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from verify.kernel.check import Certificate, Verdict, check
from verify.kernel.facts import Rejected, require
from verify.language.statement import Statement
from verify.language.text import expression_text

SEARCH = "verify.search.schedule"


@dataclass(frozen=True)
class Decision:
    verdict: Verdict | Literal["undecided"]
    certificate: Certificate | None = None  # accepted by the kernel; None if undecided
    witness: dict[str, str] = field(default_factory=dict)  # exact values, in the claim language
    # If undecided: the subgoal that remains, the least margin seen, and what to try.
    stuck: tuple[str, ...] = ()


def decide(statement: Statement, seconds: float, lemmas: Sequence[Certificate] = ()) -> Decision:
    """Runs in this process and stops at about `seconds`; only a worker process can make that limit hard.

    `lemmas` are certificates of proved claims. The steps of any that is used become part of the new
    certificate, so that the kernel checks its conditions at the point of use.
    """
    from verify.search.schedule import search  # half of the start-up, which kept certificates do without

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
