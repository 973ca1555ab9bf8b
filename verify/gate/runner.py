"""Decides claims and runs tests, each in a worker process with hard limits on time and memory."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from graphlib import TopologicalSorter

from verify.certificates.packing import pack, unpack
from verify.gate.cross_check import Opinion, second_opinion, with_opinion
from verify.gate.decide import Decision, decide
from verify.gate.evidence import Row, TestOutcome
from verify.gate.results import Result, Verdict
from verify.gate.support import closure, with_support
from verify.language.claim import Claim
from verify.language.statement import Statement
from verify.reading.references import check_references, suggestion
from verify.runtime.errors import InputError
from verify.runtime.progress import progress_bar
from verify.runtime.workers import DEFAULT_SECONDS, Failure, Job, Pool

_GRACE_SECONDS = 1.0  # for the search to say where it is stuck, or the kernel to check a late find
_SWEEP_SECONDS = 10.0
_TEST_SECONDS = 120.0
_TEST_VERDICTS: dict[str, Verdict] = {"failed": "refuted", "inconclusive": "undecided"}


def check_claims(
    claims: Sequence[Claim],
    rows: Sequence[Row] = (),
    rests_on: Mapping[str, Sequence[str]] | None = None,
    *,
    only: Iterable[str] = (),
    seconds: float = DEFAULT_SECONDS,
    jobs: int | None = None,
    sweep: bool = True,
    progress: bool = False,
) -> list[Result]:
    """One result for each claim and then each row, in their order.

    `rests_on` gives the supports of claims. With `only`, just those ids get a result, though all that they
    rest on is checked too. `seconds` is the limit for each claim.
    """
    check_references(claims)
    supports = {row.id: row.rests_on for row in rows}
    for claim in claims:
        supports[claim.id] = tuple(dict.fromkeys([*(rests_on or {}).get(claim.id, ()), *claim.uses]))
    wanted = dict.fromkeys(only) or supports
    for each in wanted:
        if each not in supports:
            raise InputError(f"no claim has the id {each!r}{suggestion(each, supports)}")
    needed = closure(wanted, supports)
    everything: list[Claim | Row] = [*claims, *rows]
    subjects = [each for each in everything if each.id in needed]
    results: dict[str, Result] = {}
    with Pool(jobs) as pool, progress_bar("checking", len(subjects), progress) as advance:
        run = _Run(pool, subjects, seconds, sweep)
        for result in run.results():
            results[result.id] = replace(result, rests_on=supports[result.id])
            advance()
    return [each for each in with_support([results[each.id] for each in subjects]) if each.id in wanted]


class _Run:
    """A claim is decided once those that it uses are, and then gets mpmath's opinion in a job of its own."""

    def __init__(self, pool: Pool, subjects: Sequence[Claim | Row], seconds: float, sweep: bool) -> None:
        self.pool, self.seconds, self.sweep = pool, seconds, sweep
        self.rows = {each.id: each for each in subjects if isinstance(each, Row)}
        self.claims = {each.id: each for each in subjects if isinstance(each, Claim)}
        self.order = TopologicalSorter({claim.id: claim.uses for claim in self.claims.values()})
        self.decided: dict[str, Result] = {}
        self.proofs: dict[str, bytes] = {}

    def results(self) -> Iterable[Result]:
        for row in self.rows.values():
            if row.test:
                self.pool.submit(row.id, Job(row.test, (), max(_TEST_SECONDS, self.seconds)))
            else:
                yield Result(row, "cited")
        self.order.prepare()
        self.submit_ready()
        for each, value in self.pool.finished():
            if each in self.rows:
                yield _tested(self.rows[each], value)
            elif each in self.decided:
                opinion: Opinion | Failure = value
                yield with_opinion(self.decided[each], opinion)
            elif (result := self.record(self.claims[each], value)) is not None:
                yield result

    def submit_ready(self) -> None:
        for each in self.order.get_ready():
            claim = self.claims[each]
            lemmas = [self.proofs[used] for used in claim.uses if used in self.proofs]
            args = (claim.statement, self.seconds, lemmas)
            self.pool.submit(each, Job(_decide, args, self.seconds, _GRACE_SECONDS))

    def record(self, claim: Claim, value: tuple[Decision, bytes | None] | Failure) -> Result | None:
        """The result, unless it has to wait for mpmath."""
        decision, packed = (_cut_short(value), None) if isinstance(value, Failure) else value
        certificate = unpack(packed) if packed else None
        stuck = decision.stuck
        if decision.verdict == "undecided":
            unproved = [used for used in claim.uses if used not in self.proofs]
            stuck += tuple(
                f"It could not use {used}, which is {self.decided[used].verdict}." for used in unproved
            )
        elif decision.verdict == "proved" and packed:
            self.proofs[claim.id] = packed
        result = Result(
            claim, decision.verdict, certificate=certificate, witness=decision.witness, stuck=stuck
        )
        if isinstance(value, Failure) and value.is_fault:
            fault = f"the search was stopped: {value.reason}"
            result = Result(claim, "undecided", stuck=(f"Internal error: {fault}.",), fault=fault)
        self.decided[claim.id] = result
        self.order.done(claim.id)
        self.submit_ready()
        witness = dict(certificate.witness) if certificate and decision.verdict == "refuted" else None
        if witness is None and not self.sweep:
            return result
        found = dict(certificate.found) if certificate else {}
        self.pool.submit(
            claim.id, Job(second_opinion, (claim.statement, witness, found, self.sweep), _SWEEP_SECONDS)
        )
        return None


def _decide(statement: Statement, seconds: float, lemmas: list[bytes]) -> tuple[Decision, bytes | None]:
    decision = decide(statement, seconds, [unpack(lemma) for lemma in lemmas])
    return replace(decision, certificate=None), pack(decision.certificate) if decision.certificate else None


def _cut_short(failure: Failure) -> Decision:
    advice = "Try smaller numbers, a longer --timeout, or intermediate claims through `uses`."
    return Decision("undecided", stuck=(f"The search was stopped: {failure.reason}.", advice))


def _tested(row: Row, outcome: TestOutcome | Failure) -> Result:
    if isinstance(outcome, Failure):
        if outcome.is_fault:
            return Result(row, "undecided", fault=f"the test was stopped: {outcome.reason}")
        outcome = TestOutcome("inconclusive", f"The test was stopped: {outcome.reason}.")
    return Result(
        row, _TEST_VERDICTS.get(outcome.status, "cited" if row.citation else "tested"), test=outcome
    )
