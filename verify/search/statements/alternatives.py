"""A statement with `or`: a proof for each case, or a counterexample in any."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product

from verify.kernel.facts import Fact, negation
from verify.kernel.meaning import domains, obligations
from verify.language.expression import ZERO, Expr
from verify.language.statement import Statement
from verify.search.base.problem import Problem, problem_of
from verify.search.base.theorems import Theorem, below, by_cases
from verify.search.effort import Effort, Finding, Turns
from verify.search.session import Session
from verify.search.statements.turns import side_by_side

Key = tuple[int, ...]  # which domain, and then which fact of each alternative is the first to fail


class Cases:
    """The kernel's cases, made disjoint, so that a term is defined wherever a condition mentions it."""

    def __init__(self, statement: Statement) -> None:
        alternatives = statement.show.alternatives()
        *self.others, goals = (obligations(Statement((), (), chain)) for chain in alternatives)
        self.domains = [problem_of(statement, given, goals) for given in domains(statement)]
        self.problems: dict[Key, Problem] = {}
        for key in product(*(range(size) for size in (len(self.domains), *map(len, self.others)))):
            case = self.domains[key[0]]
            for facts, i in zip(self.others, key[1:], strict=True):
                case = case.assuming(*facts[:i], negation(facts[i]))
                case = replace(case, failed=(*case.failed, facts[i]))
            self.problems[key] = case

    def joined(self, proofs: Sequence[Sequence[Theorem]], values: Mapping[Expr, Expr]) -> list[Theorem]:
        """From the theorems on each of `problems`, those on the kernel's cases."""
        by_key = dict(zip(self.problems, proofs, strict=True))

        def theorem(goal: int, done: Key, rest: Key) -> Theorem:
            if not rest:
                return by_key[done][goal]
            found = theorem(goal, (*done, rest[0]), rest[1:])
            for i in range(rest[0])[::-1]:
                fact = self.others[len(done) - 1][i].replace(values)
                found = by_cases(fact, found, theorem(goal, (*done, i), rest[1:]))
            return found

        return [theorem(goal, key[:1], key[1:]) for key in by_key for goal in range(len(by_key[key]))]


def emptiness(session: Session, regions: Iterable[Problem], *known: Fact) -> Turns[Finding | None]:
    """Vacuous if each is empty, and proved, with no theorem, if one has a point."""
    efforts = [Effort(session, each.assuming(*known).showing(below(ZERO, 1))).turns() for each in regions]
    findings = yield from side_by_side(efforts, lambda finding: finding and finding.verdict == "proved")
    if None in findings:
        return None
    theorems = [each for found in findings if found and found.verdict == "vacuous" for each in found.theorems]
    return Finding("vacuous" if theorems else "proved", theorems)


def all_proved(
    session: Session, problems: Iterable[Problem], hunts: bool = True
) -> Turns[list[Finding] | None]:
    """A proof of each, or a refutation of one."""
    efforts = [Effort(session, problem, is_part=True).turns(hunts) for problem in problems]
    findings = yield from side_by_side(efforts, lambda finding: finding and finding.verdict == "refuted")
    return None if None in findings else list(filter(None, findings))


def by_alternatives(session: Session, statement: Statement) -> Turns[Finding | None]:
    cases = Cases(statement)
    findings = yield from all_proved(session, cases.problems.values())
    if not findings or findings[0].verdict == "refuted":
        return findings[0] if findings else None
    extent = yield from emptiness(session, cases.domains)
    if not extent or extent.verdict == "vacuous":
        return extent
    return Finding("proved", cases.joined([finding.theorems for finding in findings], {}))
