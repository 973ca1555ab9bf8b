"""What one search works on: a statement, or one of its cases, as facts without alternatives."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from verify.kernel.check import Certificate
from verify.kernel.facts import Fact, integer
from verify.kernel.meaning import cases, comparisons
from verify.language.binders import ENDS
from verify.language.expression import ZERO, Expr, subterms, variable
from verify.language.statement import Statement


@dataclass(frozen=True)
class Problem:
    names: tuple[str, ...]  # of the variables
    given: tuple[Fact, ...]
    goals: tuple[Fact, ...]
    compared: tuple[Fact, ...]  # the goals that were written, without those on definedness
    failed: tuple[Fact, ...] = ()  # from the other alternatives: their negations are given

    @property
    def integers(self) -> list[str]:
        whole = [left for left, relation, _ in self.given if relation == "integer"]
        return [x.value for x in whole if x.op == "variable"]

    @property
    def is_slow_to_evaluate(self) -> bool:
        """Whether it has a sum, a product or an integral."""
        return any(term.op in ENDS for fact in self.compared for term in subterms([fact.left, fact.right]))

    def at(self, values: Mapping[Expr, Expr]) -> "Problem":
        """With constants in place of these variables."""
        names = tuple(name for name in self.names if variable(name) not in values)
        parts = (self.given, self.goals, self.compared, self.failed)
        return Problem(names, *(tuple(fact.replace(values) for fact in facts) for facts in parts))

    def assuming(self, *facts: Fact) -> "Problem":
        return replace(self, given=tuple(dict.fromkeys([*self.given, *facts])))

    def showing(self, *goals: Fact) -> "Problem":
        return replace(self, goals=goals, compared=goals)


def problem_of(statement: Statement, given: Iterable[Fact], goals: Iterable[Fact]) -> Problem:
    compared = comparisons(statement.show.alternatives()[-1])
    return Problem(tuple(statement.variables()), tuple(given), tuple(goals), tuple(compared))


def proved_cases(certificate: Certificate) -> list[Problem]:
    """What the steps of a proof show: each case of its statement, with the found values written in."""
    statement, found = certificate.statement, dict(certificate.found)
    constants = {variable(name): found[name] for name in statement.exists}
    large = [Fact(found.get(statement.eventually, ZERO), "<=", variable(statement.eventually))]
    return [
        problem_of(statement, *case).at(constants).assuming(*large * bool(statement.eventually))
        for case in cases(statement)
    ]


def known_of_constants(statement: Statement) -> list[Fact]:
    constants = list(map(variable, statement.exists))
    return [
        *(Fact(ZERO, "<", c) for c in constants),
        *(integer(c) for c in constants if c.value in statement.integers),
    ]
