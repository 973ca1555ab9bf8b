"""Settles a located boundary: each value that is reported as proved or refuted has been through the gate."""

from collections.abc import Generator, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import TypeVar

from verify.gate.results import Result, raise_faults
from verify.gate.runner import DEFAULT_SECONDS, check_claims
from verify.language.claim import Claim
from verify.language.expression import Expr, variable
from verify.language.statement import Chain
from verify.language.substitution import parameters
from verify.language.values import numeral
from verify.reading.plain.parser import parse_value
from verify.runtime.errors import InputError
from verify.runtime.workers import Failure, Job, Workers, run_jobs
from verify.tightening.locating import Located, locate, starting_values
from verify.tightening.question import Boundary, Question

Outcome = TypeVar("Outcome")
Steps = Generator[list[Claim], list[Result], Outcome]  # yields claims for the gate, and is sent the results

_RETREATS = (1, 10, 100, 1000)  # steps of the grid, back from a value that was not proved
_MAX_UNDECIDED = 6  # each costs a whole time limit
_LOCATING_LIMITS = 6  # locating may take this many times the limit for one claim


def tighten(question: Question, seconds: float = DEFAULT_SECONDS, jobs: Workers = None) -> Boundary:
    """`seconds` is the limit for one claim at one value."""
    return tighten_all([question], seconds, jobs)[0]


def tighten_all(
    questions: Sequence[Question], seconds: float, jobs: Workers, progress: bool = False
) -> list[Boundary]:
    """The searches advance in step, so that one run of the gate serves them all and every core has work."""
    located = run_jobs([Job(locate, (each,), _LOCATING_LIMITS * seconds) for each in questions], jobs)
    searches = [_Search(question) for question in questions]
    running = {key: search.run(located[key]) for key, search in enumerate(searches)}
    asked = {key: next(steps) for key, steps in running.items()}
    while asked:
        claims = [claim for key, batch in asked.items() for claim in _tagged(batch, key)]
        checked = check_claims(claims, seconds=seconds, jobs=jobs, progress=progress)
        raise_faults(checked)
        results = iter(checked)
        for key, batch in list(asked.items()):
            try:
                asked[key] = running[key].send([replace(next(results), subject=claim) for claim in batch])
            except StopIteration:
                del asked[key]
    return [search.boundary() for search in searches]


def _tagged(batch: Sequence[Claim], key: int) -> list[Claim]:
    """Under ids that no other search has. The first keeps its own, so a lone search's messages name them."""
    ids = {claim.id: f"{key}/{claim.id}" if key else claim.id for claim in batch}
    return [replace(c, id=ids[c.id], uses=tuple(ids[used] for used in c.uses if used in ids)) for c in batch]


class _Search:
    """What the gate has said so far."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.sign = 1 if question.is_rising else -1
        self.proved: list[Fraction] = []
        self.failed: dict[Fraction, Result] = {}
        self.unbounded_from: Fraction | None = None

    def run(self, located: Located | Failure) -> Steps[None]:
        question = self.question
        if isinstance(located, Failure):
            located.raise_if_fault("locating the boundary")
            located = Located(start := starting_values(question)[0], start, start)
        if located.bad is None and (question.high if question.is_rising else question.low) is None:
            if (yield from self.holds_past(located.start)):
                self.unbounded_from = located.start
                return
            if self.failed:  # the strides stepped over a stretch that fails
                located = replace(located, good=located.start)
        if located.bad is not None:
            if located.culprit:
                yield from self.settle(located.bad, located.culprit)
            if located.bad not in self.failed:  # locating failed or was wrong, so only the gate can tell
                yield from self.climb(located.bad)
        if located.good is not None and not self.proved:
            yield from self.retreat(located)
        yield from self.advance()

    def settle(self, value: Fraction, only: Claim | None = None) -> Steps[bool]:
        """Whether all the claims are proved at this value. With `only`, just look for its refutation."""
        question = self.question
        claims = [question.at(value, claim) for claim in ((only,) if only else question.claims)]
        lemmas = [] if only else [question.at(value, each) for each in question.lemmas]
        results = (yield [*claims, *lemmas])[: len(claims)]
        if unproved := [result for result in results if result.verdict != "proved"]:
            self.failed[value] = next((each for each in unproved if each.verdict == "refuted"), unproved[0])
        elif not only:
            self.proved.append(value)
        return value in self.proved

    def holds_past(self, start: Fraction) -> Steps[bool]:
        """Whether the claims are proved with the parameter as a variable, for every value from `start` on."""
        question = self.question
        free = _fresh_variable(question)
        span = Chain((free, numeral(start)), (">=" if question.is_rising else "<=",))

        def freed(claim: Claim) -> Claim:
            old = question.at(free, claim).statement
            integers = (*old.integers, free.value) if question.grid.is_whole else old.integers
            return replace(
                claim, statement=replace(old, given=(span, *old.given), integers=tuple(sorted(integers)))
            )

        results = (yield list(map(freed, (*question.claims, *question.lemmas))))[: len(question.claims)]
        for result in results:
            if result.verdict == "refuted":
                with suppress(InputError):  # a witness need not be a fraction
                    value = parse_value(result.witness[free.value])
                    yield from self.settle(value, next(c for c in question.claims if c.id == result.id))
        return all(result.verdict == "proved" for result in results)

    def climb(self, start: Fraction) -> Steps[None]:
        """Stride on from `start` until a value is not proved."""
        for value in (start, *self.question.grid.rungs(start, self.question.ends()[1])):
            if not (yield from self.settle(value)):
                return

    def retreat(self, located: Located) -> Steps[None]:
        """Step back from the located value until one is proved."""
        for value in dict.fromkeys(self._retreats(located)):
            is_last = self._is_tired() and self.sign * value <= self.sign * located.start
            if (yield from self.settle(value)) or is_last:
                return

    def advance(self) -> Steps[None]:
        """Bisect between the best proved value and the nearest failure past it."""
        while self.proved and (failures := self._past()):
            middle = self.question.grid.between(self.proved[-1], failures[0])
            if middle is None or self._is_tired():
                return
            yield from self.settle(middle)

    def boundary(self) -> Boundary:
        if self.unbounded_from is not None:
            return Boundary(self.unbounded_from, is_tight=True, is_unbounded=True)
        failures = self._past()
        best = self.proved[-1] if self.proved else None
        refuted = next((value for value in failures if self.failed[value].verdict == "refuted"), None)
        is_tight = best is not None and (
            best == self.question.ends()[1]
            or (refuted is not None and self.question.grid.between(best, refuted) is None)
        )
        obstacle = next((self.failed[at] for at in failures if self.failed[at].verdict != "refuted"), None)
        broken = None if refuted is None else self.failed[refuted]
        return Boundary(best, refuted, broken, is_tight, obstacle=None if is_tight else obstacle)

    def _retreats(self, located: Located) -> Iterator[Fraction]:
        assert located.good is not None
        yield located.good
        for steps in _RETREATS if located.bad is not None else ():
            value = located.good - steps * ((located.bad or 0) - located.good)
            if self.sign * value > self.sign * located.start:
                yield self.question.grid.around(value)[0 if self.question.is_rising else 1]
        yield located.start
        # The glance that chose the start may have missed a counterexample, or that it is vacuous.
        yield from self.question.grid.rungs(located.start, self.question.ends()[0])

    def _is_tired(self) -> bool:
        return sum(result.verdict == "undecided" for result in self.failed.values()) >= _MAX_UNDECIDED

    def _past(self) -> list[Fraction]:
        """The values that failed beyond the best proved one, nearest first."""
        ordered = sorted(self.failed, key=lambda value: self.sign * value)
        return [at for at in ordered if not self.proved or self.sign * at > self.sign * self.proved[-1]]


def _fresh_variable(question: Question) -> Expr:
    """Named after the parameter, unless a definition's argument of that name would capture it."""
    statements = [claim.statement for claim in (*question.claims, *question.lemmas)]
    taken = {name for each in statements for used in each.definitions() for name in used.parameters}
    taken |= {name for each in statements for name in parameters(each)} - {question.parameter}
    name = question.parameter
    while name in taken:
        name += "_"
    return variable(name)
