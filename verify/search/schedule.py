"""Shares the time between looking for a proof and looking for a counterexample."""

import gc
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from itertools import islice

from flint import ctx

from verify.kernel.check import Certificate
from verify.kernel.facts import FALSE, Fact, negation
from verify.kernel.meaning import hypotheses, obligations
from verify.language.statement import Statement
from verify.search import stuck
from verify.search.base.expansion import TooLarge
from verify.search.base.high_powers import abridged
from verify.search.base.memo import forget_all
from verify.search.base.numeric import PRECISION
from verify.search.base.theorems import Theorem, as_steps
from verify.search.context.context import OutOfTime
from verify.search.engine import Engine, Node
from verify.search.goals.goal import DEAD_ENDS
from verify.search.goals.obligations import context_of, under_hypotheses
from verify.search.goals.used_claims import from_certificate, with_lemmas, with_power_bounds
from verify.search.moves.repertoire import MOVES
from verify.search.reasoner import Reasoner
from verify.search.witness.confirmation import confirmed
from verify.search.witness.hunt import Candidate, Hunt
from verify.search.witness.shortening import Shortening

FIRST_STEPS, STEPS_BEFORE_LEMMAS = 90, 40
STEPS_PER_ROUND = 60  # of the proof, for each round of the hunt: the hunt gets about a quarter of the time
_REASONS = {TooLarge: "a term grew too large", RecursionError: "a term or a proof is nested too deeply"}

Worker = Iterator[Certificate | None]


def search(
    statement: Statement, seconds: float, lemmas: Sequence[Certificate] = ()
) -> Certificate | tuple[str, ...]:
    """A certificate that is yet to be checked, or an account of where the search got stuck."""
    if statement.is_quantified or statement.has_alternatives:
        return ("The search has no method for `or`, `eventually` or `exists`.",)
    with ctx.workprec(PRECISION), _collector_paused(), closing(_Effort(statement, seconds, lemmas)) as effort:
        with suppress(OutOfTime):
            if certificate := effort.run():
                return certificate
        return stuck.account(effort.engine, effort.fact, effort.hunt, effort.mishaps)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Nearly all that a search allocates stays in use to its end, so looking for cycles only costs time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class _Effort:
    def __init__(self, statement: Statement, seconds: float, lemmas: Sequence[Certificate]) -> None:
        forget_all()
        self.statement, self.lemmas = statement, lemmas
        self.workspace = Reasoner(statement.variables(), seconds)
        self.given, self.goals = hypotheses(statement), obligations(statement)
        self.engine = Engine(self.workspace, MOVES)
        self.hunt: Hunt | None = None
        self.fact: Fact | None = None  # the one being proved
        self.mishaps: list[str] = []

    def close(self) -> None:
        """Breaks the cycles, so that memory is freed without the collector's help."""
        for node in (*self.engine.roots, *self.engine.nodes.values()):
            vars(node).clear()
        for holder in (*self.workspace.contexts.values(), self.workspace, self.engine, self):
            vars(holder).clear()
        forget_all()

    def run(self) -> Certificate | None:
        """The turns grow in steps and not in seconds, so that the result does not depend on the machine."""
        workers = deque(
            [self._guarded(self._refuting(), "a counterexample"), self._guarded(self._proving(), "a proof")]
        )
        while workers:
            worker = workers.popleft()
            for result in islice(worker, 1):
                if result:
                    return result
                workers.append(worker)
        return None

    def _guarded(self, worker: Worker, sought: str) -> Worker:
        """One search that cannot go on says why, and leaves the time to the other. Other errors pass."""
        try:
            yield from worker
        except (RecursionError, *DEAD_ENDS) as error:
            reason = _REASONS.get(type(error), "it met a term that it cannot work with")
            self.mishaps.append(f"The search for {sought} ended early: {reason}.")

    def _refuting(self) -> Worker:
        context = context_of(self.workspace.empty, self.given)
        if context.contradiction:
            return
        self.hunt = Hunt(self.statement, context.general)
        rounds = 0
        for point in self.hunt.rounds():
            if point is None:
                if (rounds := rounds + 1) > self.engine.steps // STEPS_PER_ROUND:
                    yield None
            elif theorems := confirmed(self.workspace.empty, self.given, self.goals, point):
                yield self._refutation(self.hunt, point, theorems)

    def _refutation(self, hunt: Hunt, point: Candidate, theorems: list[Theorem]) -> Certificate:
        """At the shortest point that is found to break the same part of the claim."""
        goal = next(goal for goal in self.goals if negation(goal).replace(point) == theorems[0].fact)
        with suppress(OutOfTime, *DEAD_ENDS):
            shortening = Shortening(hunt.space, hunt.latest, goal)
            for shorter in shortening.candidates():
                if found := confirmed(self.workspace.empty, self.given, [goal], shorter):
                    shortening.accept()
                    point, theorems = shorter, found
        witness = tuple(sorted((x.value, value) for x, value in point.items()))
        return Certificate(self.statement, "refuted", as_steps(theorems, abridged), witness)

    def _proving(self) -> Worker:
        if not (self.hunt and self.hunt.has_point):
            root = self.engine.start(under_hypotheses(self.workspace.empty, self.given, FALSE))
            while self.engine.has_work and not (self.hunt and self.hunt.has_point):
                if contradiction := self.engine.work(root, FIRST_STEPS):
                    yield Certificate(self.statement, "vacuous", as_steps([contradiction], abridged))
                yield None
        theorems = []
        for fact in self.goals:
            self.fact = fact
            root = self.engine.start(under_hypotheses(self.workspace.empty, self.given, fact))
            if not self.engine.work(root, STEPS_BEFORE_LEMMAS):
                self._add_lemmas(root, fact)
            while not (theorem := self.engine.work(root, FIRST_STEPS + self.engine.steps // 2)):
                if not self.engine.has_work:
                    return
                yield None
            theorems.append(theorem)
        # A claim that no point is known to meet may be vacuous, which is the worse news.
        while not (self.hunt and self.hunt.has_point):
            if self.mishaps:
                return
            self.workspace.check_time()
            yield None
        yield Certificate(self.statement, "proved", as_steps(theorems, abridged))

    def _add_lemmas(self, root: Node, fact: Fact) -> None:
        context = context_of(self.workspace.empty, self.given)
        lemmas = [lemma for certificate in self.lemmas for lemma in from_certificate(certificate)]
        for proofs in (with_lemmas(context, fact, lemmas), with_power_bounds(context, fact)):
            with suppress(*DEAD_ENDS):
                for rank, proof in enumerate(proofs):
                    self.engine.add(root, 0.3 * rank - 1.5, proof)
