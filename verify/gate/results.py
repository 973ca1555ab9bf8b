"""The one result model. The gate fills it in; every output format reads it."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from verify.gate.evidence import Plot, Row, TestOutcome
from verify.kernel.check import Certificate
from verify.language.claim import Claim
from verify.language.text import expression_text
from verify.precision.findings import Side, Sweep
from verify.runtime.errors import EXIT_INTERNAL_ERROR, InternalError

Verdict = Literal["proved", "tested", "cited", "undecided", "vacuous", "refuted"]
Status = Literal["holds", "open", "fails"]

STRONGEST_FIRST: tuple[Verdict, ...] = ("proved", "tested", "cited", "undecided", "vacuous", "refuted")
EXIT_HOLDS, EXIT_FAILS, EXIT_OPEN = 0, 1, 3


@dataclass(frozen=True)
class Result:
    """A claim's verdict is the kernel's. A row's is never stronger than that of anything it rests on."""

    subject: Claim | Row
    verdict: Verdict
    rests_on: tuple[str, ...] = ()  # ids of direct supports, `uses` included
    support: Verdict = "proved"  # the weakest verdict among all that it rests on, however indirectly
    weakest: str = ""  # the id of a support with that verdict; empty if all are proved
    certificate: Certificate | None = None  # accepted by the kernel
    witness: dict[str, str] = field(default_factory=dict)  # exact values, in the claim language
    sides: tuple[Side, ...] = ()  # if refuted
    stuck: tuple[str, ...] = ()  # if undecided: what remains, and what to try; if refuted, a hint
    test: TestOutcome | None = None  # of a row that has a test
    sweep: Sweep | None = None
    long_sweep: Sweep | None = None
    plots: tuple[Plot, ...] = ()  # the margins of the long sweep
    conflict: str = ""  # how mpmath contradicts the kernel; the verdict is then undecided, and the gate fails
    base_note: str = ""  # that the verdict is the opposite one with another base of the logarithm
    fault: str = ""  # an internal error in one of its workers; the gate fails, with a status of its own
    coq: str = ""  # in a report, what Coq made of a row's whole proof

    @property
    def id(self) -> str:
        return self.subject.id

    @property
    def title(self) -> str:
        return self.subject.title

    @property
    def source(self) -> str:
        return self.subject.source

    @property
    def claim(self) -> Claim | None:
        return self.subject if isinstance(self.subject, Claim) else None

    @property
    def found(self) -> dict[str, str]:
        """The constants and the threshold with which the claim was proved."""
        values = self.certificate.found if self.certificate and self.verdict == "proved" else ()
        return {name: expression_text(value) for name, value in values}

    @property
    def whole_proof(self) -> str:
        """The name of a row's statement in Coq, if it has one."""
        return self.subject.coq if isinstance(self.subject, Row) else ""

    @property
    def place(self) -> str:
        """file:line, or nothing for a row and for a claim that came from no file."""
        return f"{self.claim.file}:{self.claim.line}" if self.claim and self.claim.file else ""

    @property
    def expect(self) -> str:
        return self.claim.expect if self.claim else "proved"

    @property
    def status(self) -> Status:
        """What the gate makes of it. A known erratum holds when it is refuted."""
        if self.conflict or self.fault:
            return "fails"
        if self.verdict == "undecided":
            return "open"
        return "holds" if self.verdict in (self.expect, "tested", "cited") else "fails"


def weakest_of(verdicts: Iterable[Verdict]) -> Verdict:
    return max(verdicts, key=STRONGEST_FIRST.index, default="proved")


def raise_faults(results: Iterable[Result]) -> None:
    """For callers that would otherwise go on as if such a claim were merely undecided."""
    for result in results:
        if result.fault:
            raise InternalError(f"{result.id}: {result.fault}")


def exit_status(results: Iterable[Result]) -> int:
    statuses = {"fault" if result.fault else result.status for result in results}
    if "fault" in statuses:
        return EXIT_INTERNAL_ERROR
    return EXIT_FAILS if "fails" in statuses else EXIT_OPEN if "open" in statuses else EXIT_HOLDS
