"""Decides claims and runs tests, each in a worker process with hard limits on time and memory."""

import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from graphlib import TopologicalSorter
from typing import NamedTuple

from verify.certificates.packing import pack, unpack
from verify.gate.cache import (
    claim_entry,
    decision_text,
    recalled_claim,
    recalled_row,
    row_entry,
    unfinished_account,
    unfinished_entry,
)
from verify.gate.cache_keys import key_of
from verify.gate.decide import SEARCH, Decision, decide
from verify.gate.evidence import Row, TestOutcome
from verify.gate.opinions import Opinion, with_opinion
from verify.gate.results import Result, Verdict
from verify.gate.support import closure, with_support
from verify.language.claim import Claim
from verify.language.statement import Statement
from verify.reading.references import check_references, suggestion
from verify.runtime.errors import InputError
from verify.runtime.progress import progress_bar
from verify.runtime.store import Store
from verify.runtime.workers import DEFAULT_SECONDS, Failure, Job, Pool, Workers, pool_of

_LATE_IMPORTS = (SEARCH, "verify.gate.cross_check")
_GRACE_SECONDS = 1.0  # for the search to say where it is stuck, or the kernel to check a late find
_FAIR_SHARE = 0.8  # of a core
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
    jobs: Workers = None,
    sweep: bool = True,
    progress: bool = False,
    store: Store | None = None,
) -> list[Result]:
    """One result for each claim and then each row, in their order.

    `rests_on` gives the supports of claims. With `only`, just those ids get a result, though all that they
    rest on is checked too. `seconds` is the limit for each claim. `store` is the cache, if any.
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
    with pool_of(jobs) as pool, progress_bar("checking", len(subjects), progress) as advance:
        run = _Run(pool, subjects, seconds, sweep, store)
        for result in run.results():
            results[result.id] = replace(result, rests_on=supports[result.id])
            advance()
    if store:
        store.trim()
    return [each for each in with_support([results[each.id] for each in subjects]) if each.id in wanted]


class _Found(NamedTuple):
    """What a worker hands back on a claim."""

    decision: Decision  # without its certificate
    packed: bytes | None = None
    text: bytes = b""  # for the cache, if it may be kept
    opinion: Opinion | None = None  # from the cache
    is_unfinished: bool = False  # undecided, and another try may do better


class _Run:
    """A claim is decided once those that it uses are, and then gets mpmath's opinion in a job of its own."""

    def __init__(
        self, pool: Pool, subjects: Sequence[Claim | Row], seconds: float, sweep: bool, store: Store | None
    ) -> None:
        self.pool, self.seconds, self.sweep, self.store = pool, seconds, sweep, store
        self.rows = {each.id: each for each in subjects if isinstance(each, Row)}
        self.claims = {each.id: each for each in subjects if isinstance(each, Claim)}
        self.order = TopologicalSorter({claim.id: claim.uses for claim in self.claims.values()})
        self.decided: dict[str, Result] = {}
        self.proofs: dict[str, bytes] = {}
        self.keys: dict[str, str] = {}
        # Where a search stops depends on the machine's load, so one that is tried again keeps its account.
        self.accounts: dict[str, tuple[str, ...]] = {}
        self.texts: dict[str, bytes] = {}  # of decisions that wait for mpmath before they are kept

    def results(self) -> Iterable[Result]:
        for row in self.rows.values():
            if not row.test:
                yield Result(row, "cited")
            elif entry := self.kept(row.id, "row", row.id):
                yield _tested(row, recalled_row(entry))
            else:
                self.pool.submit(("test", row.id), Job(row.test, (), max(_TEST_SECONDS, self.seconds)))
        self.order.prepare()
        self.submit_ready()
        for (stage, each), value in self.pool.finished():
            if stage == "test":
                if isinstance(value, TestOutcome) and value.status == "passed":
                    self.keep(each, row_entry(value))
                yield _tested(self.rows[each], value)
            elif stage == "opinion":
                yield self.concluded(each, value)
            elif stage == "recall" and isinstance(value, Failure):
                self.submit_search(self.claims[each])
            elif (result := self.record(self.claims[each], value)) is not None:
                yield result

    def kept(self, name: str, *key_parts: object) -> bytes | None:
        if not self.store:
            return None
        self.keys[name] = key_of(*key_parts)
        return self.store.read(self.keys[name])

    def keep(self, name: str, entry: bytes) -> None:
        if self.store:
            self.store.write(self.keys[name], entry)

    def submit_ready(self) -> None:
        for claim in (self.claims[each] for each in self.order.get_ready()):
            lemmas = [self.keys.get(used) for used in claim.uses if used in self.proofs]
            entry = self.kept(claim.id, claim.statement, lemmas, self.seconds, self.sweep) or b""
            self.accounts[claim.id] = unfinished_account(entry)
            if entry and not self.accounts[claim.id]:
                self.pool.submit(("recall", claim.id), Job(_recall, (claim.statement, entry), self.seconds))
            else:
                self.submit_search(claim)

    def submit_search(self, claim: Claim) -> None:
        lemmas = [self.proofs[used] for used in claim.uses if used in self.proofs]
        args = (claim.statement, self.seconds, lemmas, bool(self.store), self.accounts[claim.id])
        self.pool.submit(
            ("search", claim.id), Job(_decide, args, self.seconds, _GRACE_SECONDS, _LATE_IMPORTS)
        )

    def record(self, claim: Claim, value: _Found | Failure) -> Result | None:
        """The result, unless it has to wait for mpmath."""
        found = _cut_short(value, self.accounts[claim.id]) if isinstance(value, Failure) else value
        decision, packed, text, opinion, is_unfinished = found
        if is_unfinished and decision.stuck:
            self.keep(claim.id, unfinished_entry(decision.stuck))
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
        self.decided[claim.id], self.texts[claim.id] = result, text
        self.order.done(claim.id)
        self.submit_ready()
        witness = dict(certificate.witness) if certificate and decision.verdict == "refuted" else None
        if opinion or (witness is None and not self.sweep):
            return self.concluded(claim.id, opinion or Opinion(None))
        from verify.gate.cross_check import second_opinion  # 0.02 s, which kept opinions do without

        args = (claim.statement, witness, dict(certificate.found) if certificate else {}, self.sweep)
        self.pool.submit(("opinion", claim.id), Job(second_opinion, args, _SWEEP_SECONDS))
        return None

    def concluded(self, name: str, opinion: Opinion | Failure) -> Result:
        result = with_opinion(self.decided[name], opinion)
        if (text := self.texts.pop(name)) and not result.conflict:
            self.keep(name, claim_entry(text, opinion if isinstance(opinion, Opinion) else None))
        return result


def _decide(
    statement: Statement, seconds: float, lemmas: list[bytes], for_cache: bool, account: tuple[str, ...] = ()
) -> _Found:
    started, worked = time.monotonic(), time.process_time()
    decision = decide(statement, seconds, [unpack(lemma) for lemma in lemmas])
    taken = time.monotonic() - started
    # A search that ran out of time while it waited for a core may do better in the next run.
    was_starved = taken >= seconds and time.process_time() - worked < _FAIR_SHARE * taken
    if decision.verdict == "undecided":
        decision = replace(decision, stuck=account or decision.stuck)
        if was_starved:
            return _Found(decision, is_unfinished=True)
    return _handed_back(decision, decision_text(decision) if for_cache and not was_starved else b"")


def _recall(statement: Statement, entry: bytes) -> _Found:
    decision, opinion = recalled_claim(statement, entry)
    return _handed_back(decision)._replace(opinion=opinion)


def _handed_back(decision: Decision, text: bytes = b"") -> _Found:
    packed = pack(decision.certificate) if decision.certificate else None
    return _Found(replace(decision, certificate=None), packed, text)


def _cut_short(failure: Failure, account: tuple[str, ...]) -> _Found:
    advice = "Try smaller numbers, a longer --timeout, or intermediate claims through `uses`."
    stuck = account or (f"The search was stopped: {failure.reason}.", advice)
    return _Found(Decision("undecided", stuck=stuck), is_unfinished=not failure.is_fault)


def _tested(row: Row, outcome: TestOutcome | Failure) -> Result:
    if isinstance(outcome, Failure):
        if outcome.is_fault:
            return Result(row, "undecided", fault=f"the test was stopped: {outcome.reason}")
        outcome = TestOutcome("inconclusive", f"The test was stopped: {outcome.reason}.")
    return Result(
        row, _TEST_VERDICTS.get(outcome.status, "cited" if row.citation else "tested"), test=outcome
    )
