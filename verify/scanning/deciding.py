"""Decides the links of a scan, within a time that grows with the length of the document.

Each link asks a series of questions. The next question of every link goes to the gate in one round, so
that the easy links are settled before a hard one can use up the time.
"""

import time
from collections.abc import Generator, Iterable
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from verify.gate.cross_check import second_opinion
from verify.gate.opinions import with_opinion
from verify.gate.results import Result, raise_faults
from verify.gate.runner import check_claims
from verify.language.claim import Claim
from verify.language.expression import Expr, subterms
from verify.language.statement import Chain, Statement
from verify.reading.conditions import Conditions
from verify.reading.marked.settings import bearing_on, variables_of
from verify.reading.statements import stated
from verify.runtime.errors import InputError
from verify.runtime.workers import Job, available_cores, run_jobs
from verify.scanning.guesses import admits, counted, guesses, weaker
from verify.scanning.model import LINK_SECONDS, Entry, Fact, Link, Scan
from verify.scanning.nearby import chosen, definitions_used
from verify.scanning.wording import statement_of

_TOTAL_SECONDS, _CHARACTERS = 40.0, 50_000  # for a document of up to that length, and in proportion above it
_GLANCE_SECONDS = (0.5, 2.0)  # the more if there is time for it
_ROUNDS = 15  # about as many as a link that needs conditions takes
_LEAST_SECONDS = 0.1
_SWEEP_SECONDS = 3.0
_GLANCE, _THOROUGH, _GUESS = range(3)  # in this order


class _Question(NamedTuple):
    statement: Statement
    stage: int = _GLANCE


_Inquiry = Generator[_Question, Result, None]


def decide_scan(scan: Scan, seconds: float | None, jobs: int | None, progress: bool = False) -> None:
    """Fills in the verdicts. With `seconds` for each link there is no limit in all."""
    total = _TOTAL_SECONDS * max(1, scan.size / _CHARACTERS) if seconds is None else float("inf")
    deadline, most = time.monotonic() + total, seconds or LINK_SECONDS
    waiting: dict[_Inquiry, _Question] = {}
    for entry in scan.entries:
        for link in entry.links:
            with suppress(StopIteration):
                inquiry = _inquiry(entry, link)
                waiting[inquiry] = next(inquiry)
    while waiting and (left := deadline - time.monotonic()) > 0:
        stage = min(question.stage for question in waiting.values())
        batch = [each for each, question in waiting.items() if question.stage == stage]
        work = left * (jobs or available_cores())
        # A search may overrun its limit by a second, and later rounds need their share.
        batch = batch[: max(1, int(min(work, len(batch))))]
        glance = min(max(work / len(batch) / _ROUNDS, _GLANCE_SECONDS[0]), _GLANCE_SECONDS[1])
        limit = most if stage == _THOROUGH else min(most, glance)
        limit = max(min(limit, work / len(batch) / 2), min(most, _LEAST_SECONDS))
        claims = [Claim(str(count), waiting[each].statement) for count, each in enumerate(batch)]
        results = check_claims(claims, seconds=limit, jobs=jobs, sweep=False, progress=progress)
        raise_faults(results)
        for inquiry, result in zip(batch, results, strict=True):
            del waiting[inquiry]
            with suppress(StopIteration):
                waiting[inquiry] = inquiry.send(result)
    _cross_check([link for entry in scan.entries for link in entry.links if link.verdict == "proved"], jobs)


def _cross_check(links: list[Link], jobs: int | None) -> None:
    """mpmath can withdraw a proof here as in the gate. It has already seen each counterexample."""
    sweeps = [Job(second_opinion, (statement_of(link), None, True), _SWEEP_SECONDS) for link in links]
    for link, opinion in zip(links, run_jobs(sweeps, jobs), strict=True):
        assert link.result
        link.result = with_opinion(link.result, opinion)
        link.verdict, link.note = link.result.verdict, link.result.conflict or link.note


def _statement(
    entry: Entry, show: Chain, facts: Iterable[Fact], further: Conditions | None = None
) -> Statement:
    found = Conditions()
    for each in (entry.own, *(fact.conditions for fact in facts), further or Conditions()):
        found.add(each)
    return stated(show, bearing_on(show, found))


def _inquiry(entry: Entry, link: Link) -> _Inquiry:
    link.verdict, link.note = "undecided", "The scan's time was up; --timeout S gives each link its own."
    try:
        yield from _settle(entry, link)
        if link.verdict in ("proved", "needs-conditions", "refuted") and link.swapped:
            yield from _other_base(entry, link, link.swapped)
        if link.verdict == "needs-conditions" and variables_of(link.chain):
            yield from _find_conditions(entry, link, guesses(link.chain))
        elif link.verdict == "undecided" and counted(link.chain):
            yield from _find_conditions(entry, link, islice(guesses(link.chain), 1))
    except InputError as error:
        link.note = f"It was not tried: {error}."


def _settle(entry: Entry, link: Link) -> _Inquiry:
    """First with the conditions nearby, and then with the equations too."""
    tiers = [chosen(entry.nearby, link.chain, with_equations) for with_equations in (False, True)]
    tiers = tiers[: 1 + (tiers[0] != tiers[1])]
    for stage in (_GLANCE, _THOROUGH):
        open_tiers = []
        for facts in tiers:
            result = yield _Question(_statement(entry, link.chain, facts), stage)
            if result.verdict == "vacuous" and facts is tiers[0] and facts:
                facts = []  # they belong to different cases
                result = yield _Question(_statement(entry, link.chain, facts), stage)
            if result.verdict != "vacuous" or not link.result:
                _record(entry, link, facts, result)
            if result.verdict == "proved":
                return
            open_tiers += [facts] * (result.verdict == "undecided")
        if link.verdict != "undecided":
            return
        tiers = open_tiers[-1:]


def _record(entry: Entry, link: Link, facts: list[Fact], result: Result) -> None:
    assert result.claim
    link.result, link.verdict, link.note = result, result.verdict, ""
    link.used = [*definitions_used(entry.nearby, result.claim.statement), *facts]
    if result.verdict == "vacuous":
        link.verdict, link.note = "undecided", "No point meets its conditions."
    elif result.verdict == "refuted" and (result.claim.statement.variables() or entry.is_narrowed):
        link.verdict = "needs-conditions"
    if entry.is_narrowed and link.verdict != "proved":
        link.note = "A condition inside the formula could not be read."


def _other_base(entry: Entry, link: Link, swapped: Chain) -> _Inquiry:
    result = yield _Question(_statement(entry, swapped, link.used))
    other = "e" if any(term.op in ("log2", "log10") for term in _changed(link.chain, swapped)) else "2"
    if link.verdict == "proved" and result.verdict == "refuted" and entry.log_base == "e":
        link.note = "It is proved with log read as ln, and fails in base 2 (--log-base 2)."
    elif link.verdict != "proved" and result.verdict == "proved":
        link.note = f"It holds with log in base {other} (--log-base {other})."
        if entry.log_base == "e":  # nobody has said which is meant
            link.verdict = "needs-conditions"


def _changed(chain: Chain, swapped: Chain) -> list[Expr]:
    others = set(subterms(swapped.terms))
    return [term for term in subterms(chain.terms) if term not in others]


def _find_conditions(entry: Entry, link: Link, tries: Iterable[list[Chain]]) -> _Inquiry:
    def question(given: list[Chain]) -> _Question:
        return _Question(_statement(entry, link.chain, link.used, Conditions(given, whole)), _GUESS)

    whole, broken = counted(link.chain), [link.result]
    for guess in tries:
        if whole or not any(admits(guess, result) for result in broken):
            broken.append(result := (yield question(guess)))
            if result.verdict == "proved":
                break
    else:
        return
    link.sufficient = Conditions(guess, whole)
    for strong in guess:
        for weak in weaker(strong):
            fewer = [each for old in link.sufficient.given for each in (weak if old is strong else [old])]
            is_hopeless = not whole and any(admits(fewer, result) for result in broken)
            if (fewer or whole) and not is_hopeless and (yield question(fewer)).verdict == "proved":
                link.sufficient = Conditions(fewer, whole)
                break
