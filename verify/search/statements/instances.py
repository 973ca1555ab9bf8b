"""Proves a quantified statement with given constants: finds the threshold, and a point past it."""

from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction
from functools import cached_property
from itertools import islice

from verify.kernel.facts import Fact, integer
from verify.kernel.meaning import definedness
from verify.language.expression import ZERO, Expr, node, replace, variable
from verify.language.statement import Statement
from verify.search.base.numeric import as_fraction, constant_value, is_moderate
from verify.search.base.problem import Problem
from verify.search.base.theorems import Theorem, assume, below, discharged
from verify.search.effort import Finding, Turns
from verify.search.goals.goal import DEAD_ENDS, needed
from verify.search.goals.obligations import context_of, under_hypotheses
from verify.search.session import Session
from verify.search.statements.alternatives import Cases, all_proved
from verify.search.statements.constants import Values
from verify.search.statements.probes import Probe
from verify.search.statements.turns import best_of
from verify.search.tails import thresholds
from verify.search.tails.beyond import eventually
from verify.search.tails.tail import SIDE_STEPS, Tail
from verify.search.witness.hunt import Hunt

PATIENCE, MAX_RAISES, MAX_POINTS = 500, 12, 40
_NOWHERE = below(1, 0)  # a goal that every point breaks


class Instance:
    def __init__(self, session: Session, statement: Statement, cases: Cases, values: Values) -> None:
        self.session, self.statement, self.cases, self.values = session, statement, cases, values
        self.n = variable(statement.eventually)
        self.problems = [case.at(values) for case in cases.problems.values()]

    @cached_property
    def _probes(self) -> list[Probe]:
        return [Probe(self.session.empty, problem, self.n) for problem in self.problems]

    @cached_property
    def guess(self) -> Fraction | None:
        """A number that seems to serve as the threshold, whatever the other variables are."""
        guesses = [probe.threshold() if probe.rows else Fraction(0) for probe in self._probes]
        return None if None in guesses else max(guess or Fraction(0) for guess in guesses)

    def turns(self) -> Turns[Finding | None]:
        if not self.statement.eventually:
            findings = yield from self._all_proved(self.problems)
            return self._finding(findings, None)
        works = []
        if (least := self.guess) is not None:
            works.append((0, self._from_number(least)))
            works.append((200, self._from_number(Fraction(10) ** len(str(int(2 * least))))))
        works += [(100, self._from(threshold)) for threshold in self._borrowed()]
        return (yield from best_of(self.session, [*works, (100, self._by_growth())], PATIENCE))

    def _all_proved(self, problems: list[Problem]) -> Turns[list[Finding] | None]:
        return all_proved(self.session, problems, hunts=not problems[0].is_slow_to_evaluate)

    def _borrowed(self) -> list[Expr]:
        """The greatest threshold of the claims that this one uses."""
        others = set(self.problems[0].names) - {self.n.value}
        found = [
            dict(each.found)[each.statement.eventually]
            for each in self.session.lemmas
            if each.statement.eventually
        ]
        usable = [threshold for threshold in found if threshold.variables <= others]
        return [thresholds.greatest(usable)] if usable else []

    def _from(self, threshold: Expr) -> Turns[Finding | None]:
        problems = [problem.assuming(below(threshold, self.n)) for problem in self.problems]
        return self._finding((yield from self._all_proved(problems)), threshold)

    def _from_number(self, least: Fraction) -> Turns[Finding | None]:
        """A counterexample that the samples missed moves the threshold past it."""
        probe = self._probes[0]
        for _ in range(3 if probe.others else MAX_RAISES):
            threshold = probe.written(least)
            problems = [problem.assuming(below(threshold, self.n)) for problem in self.problems]
            findings = yield from self._all_proved(problems)
            if not findings or findings[0].verdict == "proved":
                return self._finding(findings, threshold)
            if not is_moderate(place := constant_value(dict(findings[0].point)[self.n])):
                break
            least = as_fraction(place) + (
                1 if probe.is_whole else as_fraction(abs(place)) / 50 + Fraction(1, 100)
            )
        return None

    def _by_growth(self) -> Turns[Finding | None]:
        yield
        with suppress(*DEAD_ENDS):
            proofs, passed = [], []
            for problem in self.problems:
                tail = Tail(self.session, problem.given, self.n, problem.names)
                if (theorems := eventually(tail, problem)) is None:
                    return None
                proofs.append(thresholds.simplified(tail, theorems))
                passed += thresholds.assumed_by(tail, proofs[-1])
            large = assume(below(threshold := thresholds.greatest(passed), self.n))
            premises = [thresholds.passing(each, large) for each in passed]
            closed = [[discharged(each, premises) for each in proof] for proof in proofs]
            return self._finding([Finding("proved", proof) for proof in closed], threshold)
        return None

    def _finding(self, findings: list[Finding] | None, threshold: Expr | None) -> Finding | None:
        if not findings or findings[0].verdict != "proved":
            return None
        theorems = self.cases.joined([finding.theorems for finding in findings], self.values)
        with suppress(*DEAD_ENDS):
            for domain in self.cases.domains:
                given = domain.at(self.values).given
                theorems += [self._shown(fact, *given) for fact in definedness([threshold or ZERO])]
            whole = [integer(value) for x, value in self.values.items() if x.value in self.statement.integers]
            positive = [below(0, value, True) for value in self.values.values()]
            theorems += map(self._shown, [*definedness(self.values.values()), *positive, *whole])
            for domain, point in islice(self._points(threshold), MAX_POINTS):
                facts = [*domain.given, *([below(threshold, self.n)] if threshold else [])]
                with suppress(*DEAD_ENDS):
                    facts = [*definedness(point.values()), *(fact.replace(point) for fact in facts)]
                    found = self.values | ({self.n: threshold} if threshold else {})
                    return Finding(
                        "proved", [*theorems, *map(self._shown, facts)], point.items(), found.items()
                    )
        return None

    def _shown(self, fact: Fact, *given: Fact) -> Theorem:
        proof = thresholds.follows_at_once(fact) if fact.relation == "<=" else None
        return needed(
            proof or self.session.within(3 * SIDE_STEPS, under_hypotheses(self.session.empty, given, fact))
        )

    def _points(self, threshold: Expr | None) -> Iterator[tuple[Problem, Values]]:
        for domain in (each.at(self.values) for each in self.cases.domains):
            for point in islice(offered(self.session, domain.showing(_NOWHERE)), 6):
                if not threshold:
                    yield domain, point
                    continue
                with suppress(*DEAD_ENDS):
                    least = replace(threshold, point)
                    if is_moderate(value := constant_value(least)) and value < 10**30:
                        least = thresholds.round_number(Fraction(max(1, as_fraction(value.upper()) // 1 + 1)))
                    elif self.n.value in domain.integers:
                        least = node("ceil", least)
                    yield from (
                        (domain, point | {self.n: n}) for n in (thresholds.written(least), point[self.n])
                    )
            if threshold:
                past = domain.assuming(below(threshold, self.n)).showing(_NOWHERE)
                yield from ((domain, point) for point in offered(self.session, past))


def offered(session: Session, problem: Problem, rounds: int = 4) -> Iterator[Values]:
    """Points that seem to break the problem."""
    with suppress(*DEAD_ENDS):
        context = context_of(session.empty, problem.given)
        for point in () if context.contradiction else Hunt(problem, context.general).rounds():
            if point is not None:
                yield {x: thresholds.written(value) for x, value in point.items()}
            elif not (rounds := rounds - 1):
                return
