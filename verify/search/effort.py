"""The search on one problem, shared between looking for a proof and looking for a counterexample."""

from collections import deque
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import NamedTuple, TypeVar

from verify.kernel.check import Verdict
from verify.kernel.facts import FALSE, Fact, negation
from verify.language.expression import Expr
from verify.search import stuck
from verify.search.base.expansion import TooLarge
from verify.search.base.problem import Problem
from verify.search.base.theorems import Theorem, absurd, assume, by_cases
from verify.search.context.context import Context, OutOfTime
from verify.search.engine import Node
from verify.search.goals.goal import DEAD_ENDS, Proof
from verify.search.goals.obligations import context_of, under_hypotheses
from verify.search.goals.plain_boxes import is_inhabited_box
from verify.search.goals.slack import without_slack
from verify.search.goals.used_claims import from_certificate, with_lemmas, with_power_bounds
from verify.search.moves import weighted_means
from verify.search.moves.polynomial.turns import is_unwieldy, turns_beside_algebra
from verify.search.session import Session
from verify.search.tails.choice import by_tails, has_long_bound
from verify.search.witness.confirmation import confirmed
from verify.search.witness.hunt import Candidate, Hunt
from verify.search.witness.shortening import Shortening

FIRST_STEPS, STEPS_BEFORE_LEMMAS = 90, 40
STEPS_BEFORE_TAILS = (400, 150)  # for a whole statement, and for a part of one
STEPS_PER_ROUND = 60  # of the proof, for each round of the hunt: the hunt gets about a quarter of the time
FIRST_OF_ALL = -100  # a cost
_REASONS = {TooLarge: "a term grew too large", RecursionError: "a term or a proof is nested too deeply"}


class Finding(NamedTuple):
    verdict: Verdict
    theorems: Sequence[Theorem]
    point: Iterable[tuple[Expr, Expr]] = ()
    found: Iterable[tuple[Expr, Expr]] = ()


Result = TypeVar("Result")
Turns = Generator[None, None, Result]  # work that pauses now and then, so that other work gets its turn
Worker = Iterator[Finding | None]


def finished(turns: Turns[Result]) -> Result:
    while True:
        try:
            next(turns)
        except StopIteration as stop:
            return stop.value


class Effort:
    """A problem that `is_part` of a statement is proved even if no point meets its conditions."""

    def __init__(self, session: Session, problem: Problem, is_part: bool = False) -> None:
        self.session, self.problem, self.is_part = session, problem, is_part
        self.empty, self.given, self.goals = session.empty, list(problem.given), list(problem.goals)
        self.engine = session.engine()
        self.hunt: Hunt | None = None
        self.fact: Fact | None = None  # the one being proved
        self.mishaps: list[str] = []
        self.is_box = False

    def turns(self, hunts: bool = True) -> Turns[Finding | None]:
        """The turns grow in steps and not in seconds, so that the result does not depend on the machine."""
        workers = deque(
            [
                self._guarded(self._refuting(), "a counterexample"),
                self._guarded(self._proving(hunts), "a proof"),
            ]
        )
        if not hunts:
            workers.popleft()
        with suppress(RecursionError, *DEAD_ENDS):
            self.is_box = is_inhabited_box(context_of(self.empty, self.given), self.given)
        if self.is_box:  # intervals may settle it sooner than the hunt is set up
            workers.reverse()
        while workers:
            self.session.account, worker = self._account, workers.popleft()
            for result in islice(worker, 1):
                if result:
                    return result
                workers.append(worker)
            yield
        return None

    def _account(self) -> tuple[str, ...]:
        return stuck.account(self.engine, self.fact, self.hunt, self.mishaps)

    @property
    def _has_point(self) -> bool:
        return self.is_box or bool(self.hunt and self.hunt.has_point)

    @property
    def _turn(self) -> int:
        return STEPS_PER_ROUND if self.is_part else FIRST_STEPS + self.engine.steps // 2

    def _guarded(self, worker: Worker, sought: str) -> Worker:
        """One search that cannot go on says why, and leaves the time to the other. Other errors pass."""
        try:
            yield from worker
        except (RecursionError, *DEAD_ENDS) as error:
            reason = _REASONS.get(type(error), "it met a term that it cannot work with")
            self.mishaps.append(f"The search for {sought} ended early: {reason}.")

    def _refuting(self) -> Worker:
        context = context_of(self.empty, self.given)
        if context.contradiction:
            return
        self.hunt = Hunt(self.problem, context.general)
        rounds = 0
        for point in self.hunt.rounds():
            if point is None:
                if (rounds := rounds + 1) > self.engine.steps // STEPS_PER_ROUND:
                    yield None
            elif theorems := confirmed(self.empty, self.given, self.goals, point, self.session.within):
                yield self._refutation(self.hunt, point, theorems)

    def _refutation(self, hunt: Hunt, point: Candidate, theorems: list[Theorem]) -> Finding:
        """At the shortest point that is found to break the same part of the claim."""
        goal = next(goal for goal in self.goals if negation(goal).replace(point) == theorems[0].fact)
        with suppress(OutOfTime, *DEAD_ENDS):
            shortening = Shortening(hunt.space, hunt.latest, goal)
            for shorter in shortening.candidates():
                if found := confirmed(self.empty, self.given, [goal], shorter, self.session.within):
                    shortening.accept()
                    point, theorems = shorter, found
        return Finding("refuted", theorems, point.items())

    def _proving(self, hunts: bool) -> Worker:
        if hunts and not self._has_point:
            root = self.engine.start(under_hypotheses(self.empty, self.given, FALSE))
            while self.engine.has_work and not self._has_point:
                if contradiction := self.engine.work(root, FIRST_STEPS):
                    proofs = [absurd(goal, contradiction) for goal in self.goals]
                    yield Finding("proved", proofs) if self.is_part else Finding("vacuous", [contradiction])
                yield None
                if self.is_part:
                    break
        theorems = []
        for fact in self.goals:
            self.fact = fact
            root = self.engine.start(under_hypotheses(self.empty, self.given, fact))
            tails = list(by_tails(self.session, self.problem, fact))
            if tails and has_long_bound(self.problem):
                self.engine.add(root, FIRST_OF_ALL, tails.pop())
            if weighted_means.applies(self.empty, self.given, fact):
                self.engine.add(root, -2, weighted_means.proof(context_of(self.empty, self.given), fact))
            for failed in self.problem.failed:
                self.engine.add(root, 0, _by_denial(self.empty, self.given, failed, fact))
            if self.is_box and not (self.hunt or self.engine.work(root, 1)):
                yield None
            algebra = _by_algebra(self.empty, self.given, fact)
            if is_unwieldy(fact) and not self.engine.work(root, 1):
                root.theorem = next(algebra, None)
            if not self.engine.work(root, STEPS_BEFORE_LEMMAS):
                self._add_lemmas(root, fact)
            short_turns = iter(turns_beside_algebra(self.given, fact))
            while not (
                theorem := root.theorem
                or next(algebra, None)
                or self.engine.work(root, next(short_turns, self._turn))
            ):
                if tails and (
                    self.engine.steps > STEPS_BEFORE_TAILS[self.is_part] or not self.engine.has_work
                ):
                    self.engine.add(root, FIRST_OF_ALL, tails.pop())
                if not self.engine.has_work:
                    if theorem := next(filter(None, algebra), None):
                        break
                    return
                yield None
            theorems.append(theorem)
        # A claim that no point is known to meet may be vacuous, which is the worse news.
        while not (self._has_point or self.is_part):
            if self.mishaps:
                return
            self.session.workspace.check_time()
            yield None
        yield Finding("proved", theorems)

    def _add_lemmas(self, root: Node, fact: Fact) -> None:
        context = context_of(self.empty, self.given)
        lemmas = [lemma for certificate in self.session.lemmas for lemma in from_certificate(certificate)]
        for proofs in (
            with_lemmas(context, fact, lemmas),
            with_power_bounds(context, fact),
            without_slack(context, fact),
        ):
            with suppress(*DEAD_ENDS):
                for rank, proof in enumerate(proofs):
                    self.engine.add(root, 0.3 * rank - 1.5, proof)


def _by_denial(empty: Context, given: list[Fact], failed: Fact, fact: Fact) -> Proof:
    """`fact`, since without it another alternative would hold."""
    others = [each for each in given if each != negation(failed)]
    theorem = yield from under_hypotheses(empty, [*others, negation(fact)], failed)
    return by_cases(fact, assume(fact), Theorem("absurd", fact, [theorem, assume(negation(failed))]))


def _by_algebra(empty: Context, given: list[Fact], fact: Fact) -> Iterator[Theorem | None]:
    from verify.search.moves.polynomial import attempts  # 0.01 s, and most claims end sooner

    yield from attempts.polynomial_attempts(empty, given, fact)
