"""All that a report says, as plain data. The HTML, Markdown and JSON writers read nothing else."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from verify.coq.check import CoqReport
from verify.coq.development import Development
from verify.gate.evidence import Finding, Section
from verify.gate.results import EXIT_FAILS, Result, exit_status
from verify.language.expression import Definition


@dataclass(frozen=True)
class Group:
    """A statement with the steps of its proof, or a list of claims under a title."""

    title: str
    members: tuple[Result, ...]
    head: Result | None = None

    @property
    def results(self) -> tuple[Result, ...]:
        return (self.head, *self.members) if self.head else self.members


@dataclass(frozen=True)
class Report:
    title: str
    results: tuple[Result, ...]  # the gate's, in its order
    groups: tuple[Group, ...]  # the same results, in the order for reading
    main: tuple[str, ...] = ()  # the ids for the first screen; by default the first few
    findings: tuple[Finding, ...] = ()
    sections: tuple[Section, ...] = ()
    further: tuple[Group, ...] = ()  # claims of ours, which have no bearing on the answer
    coq: CoqReport = field(default_factory=lambda: CoqReport({}, {}))
    development: Development | None = None  # the whole proofs of rows

    def with_coq(self, coq: CoqReport) -> "Report":
        """A row with a whole proof is shown by what Coq made of it, so it carries that."""

        def marked(result: Result) -> Result:
            return replace(result, coq=coq.claims[result.id].status) if result.whole_proof else result

        def regrouped(group: Group) -> Group:
            return Group(group.title, tuple(map(marked, group.members)), group.head and marked(group.head))

        return replace(
            self,
            results=tuple(map(marked, self.results)),
            groups=tuple(map(regrouped, self.groups)),
            further=tuple(map(regrouped, self.further)),
            coq=coq,
        )

    @cached_property
    def further_results(self) -> tuple[Result, ...]:
        return tuple(result for group in self.further for result in group.results)

    @cached_property
    def by_id(self) -> dict[str, Result]:
        return {result.id: result for result in (*self.results, *self.further_results)}

    @cached_property
    def rejected_by_coq(self) -> tuple[Result, ...]:
        return tuple(self.by_id[name] for name, entry in self.coq.claims.items() if entry.status == "failed")

    @property
    def exit_status(self) -> int:
        return EXIT_FAILS if self.rejected_by_coq else exit_status(self.by_id.values())


def definitions_of(results: tuple[Result, ...]) -> list[Definition]:
    claims = [result.claim for result in results if result.claim]
    return list(dict.fromkeys(each for claim in claims for each in claim.statement.definitions()))
