"""Refutes a quantified statement by a family of points, with a member for all constants and thresholds."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace as changed
from itertools import islice

from verify.kernel.facts import Fact, integer, negation
from verify.kernel.meaning import definedness
from verify.language.binders import fresh_index
from verify.language.expression import Expr, number, replace, variable
from verify.language.statement import Statement
from verify.search.base.problem import Problem, known_of_constants
from verify.search.base.theorems import Theorem, below, from_table, gap, instance, is_whole
from verify.search.effort import Finding, Turns
from verify.search.goals.goal import DEAD_ENDS, Fail, needed
from verify.search.session import Session
from verify.search.statements.alternatives import Cases
from verify.search.statements.instances import offered
from verify.search.statements.paths import LEVELS, Path, Paths
from verify.search.tails import thresholds
from verify.search.tails.tail import Tail

MAX_TRIED, MAX_DOUBTFUL = 40, 3
SLOW_START = 6  # turns that a proof gets first, where following the paths takes long


def new_names(statement: Statement) -> tuple[Expr, Expr]:
    """For the place on a path, and for the threshold."""
    taken = [*statement.variables(), *(each.name for each in statement.definitions())]
    return fresh_index(taken, "t"), fresh_index(taken, "NM")


class Families:
    def __init__(self, session: Session, statement: Statement, cases: Cases) -> None:
        self.session, self.statement, self.cases = session, statement, cases
        self.t, self.threshold = new_names(statement)
        self.n = variable(statement.eventually) if statement.eventually else None
        self.constants, self.known = list(map(variable, statement.exists)), known_of_constants(statement)

    def turns(self) -> Turns[Finding | None]:
        ranked = []
        for case in self.cases.problems.values():
            for _ in range(SLOW_START if case.is_slow_to_evaluate else 1):
                yield
            names = tuple(name for name in case.names if name not in self.statement.exists)
            problem = changed(case.assuming(*self.known), names=names)
            with suppress(*DEAD_ENDS):
                paths = Paths(self.session.empty, problem, self.t, self.n, self.constants)
                ranked += [(rank, path, problem) for rank, path in paths.ranked(self._starts(case))]
        ranked.sort(key=lambda each: -each[0])
        is_clear = bool(ranked) and ranked[0][0] == (len(LEVELS) if self.constants else 1)
        for _, path, problem in ranked[: MAX_TRIED if is_clear else MAX_DOUBTFUL]:
            for _ in range(1 if is_clear else 3):  # a proof is the likelier end
                yield
            with suppress(*DEAD_ENDS):
                return self._along(problem, path)
        return None

    def _starts(self, case: Problem) -> list[Path]:
        """Single points that break the claim even with extreme constants."""
        starts: list[Path] = []
        for size in (number(10**12), number(1) / 10**12)[: 1 + bool(self.constants)]:
            extreme = case.at(dict.fromkeys(self.constants, size))
            if len(extreme.names) > bool(self.n) and not case.is_slow_to_evaluate:
                far = extreme.assuming(below(10**9, self.n)) if self.n else extreme
                starts += islice(offered(self.session, far, 2), 6)
        return starts

    def _along(self, problem: Problem, path: Path) -> Finding:
        names = [*self.statement.exists, self.threshold.value]
        tail = Tail(self.session, [*self.known, integer(self.t)], self.t, names)
        facts = [*definedness(path.values()), *(fact.replace(path) for fact in problem.given)]
        if self.n:
            facts.append(below(self.threshold, path[self.n]))
        theorems = [self._broken(tail, problem, path), *(needed(tail.proof(fact)) for fact in facts)]
        theorems = thresholds.simplified(tail, theorems)
        passed = thresholds.assumed_by(tail, theorems)
        start = thresholds.greatest(passed)
        if any(integer(self.t) in theorem.assumptions for theorem in theorems):
            large = from_table("ceil-lower", [start])
        else:
            large = needed(thresholds.follows_at_once(below(start, start)))
        place = {self.t: large.fact.right}
        premises = [is_whole(large.fact.right), *(thresholds.passing(each, large) for each in passed)]
        theorems = [instance(theorem, place, premises) for theorem in theorems]
        point = {x: replace(value, place) for x, value in path.items()}
        if any(thresholds.written(value) is not value for value in point.values()):
            raise Fail
        shown = {theorem.fact for theorem in theorems}
        theorems += [needed(tail.proof(fact)) for fact in definedness(point.values()) if fact not in shown]
        found = [(c, c) for c in self.constants] + ([(self.n, self.threshold)] if self.n else [])
        return Finding("refuted", theorems, point.items(), found)

    def _broken(self, tail: Tail, problem: Problem, path: Path) -> Theorem:
        """One goal must fail for all values of the constants."""
        denials: Sequence[Fact] = [negation(goal).replace(path) for goal in problem.goals]
        for goal, denial in zip(problem.goals, denials, strict=True):
            is_likely = goal in problem.compared or tail.growth.sign(gap(goal.replace(path))) <= 0
            if is_likely and goal.relation != "integer" and (theorem := tail.proof(denial)):
                return theorem
        raise Fail
