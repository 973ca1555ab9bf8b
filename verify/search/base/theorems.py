"""Proofs under construction: a graph of steps, which becomes a certificate's list of steps."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from verify.kernel.facts import FALSE, Fact, integer, negation
from verify.kernel.steps import Step
from verify.kernel.table import entry
from verify.language.expression import ZERO, Expr, Operand, lift
from verify.language.text import expression_text
from verify.search.base.memo import remembered
from verify.search.base.polynomials import Factored


class Theorem:
    """A step with the steps that it cites, and the assumptions that it leaves open. Not yet checked."""

    __slots__ = ("assumptions", "fact", "name", "numbers", "premises", "rule", "subproofs", "terms")

    def __init__(
        self,
        rule: str,
        fact: Fact,
        premises: Iterable[Theorem] = (),
        *,
        subproofs: Sequence[Theorem] = (),
        terms: tuple[Expr, ...] = (),
        name: str = "",
        numbers: tuple[int, ...] = (),
        left_open: Iterable[Fact] = (),
    ) -> None:
        self.rule, self.fact, self.premises = rule, fact, tuple(dict.fromkeys(premises))
        self.subproofs, self.terms, self.name, self.numbers = subproofs, terms, name, numbers
        assumptions = frozenset(left_open)
        if assumptions:
            assumptions -= {premise.fact for premise in self.premises}
        for premise in self.premises:
            if not premise.assumptions <= assumptions:
                assumptions = assumptions | premise.assumptions if assumptions else premise.assumptions
        self.assumptions: frozenset[Fact] = assumptions

    @property
    def strict(self) -> bool:
        return self.fact.relation == "<"

    @property
    def gap(self) -> Expr:
        """The term whose sign this theorem states."""
        return gap(self.fact)


class Normal(NamedTuple):
    form: Factored
    equation: Theorem | None  # the term == form.expr

    @property
    def expr(self) -> Expr:
        return self.form.expr


class Sign(NamedTuple):
    direction: int
    theorem: Theorem  # compares the factor, as it is written, with 0


def gap(fact: Fact) -> Expr:
    return fact.right if fact.left is ZERO else fact.right - fact.left


def in_reading_order(facts: Iterable[Fact]) -> list[Fact]:
    """By their text alone, so that every run agrees."""
    return sorted(
        facts, key=lambda fact: (expression_text(fact.left), fact.relation, expression_text(fact.right))
    )


def below(left: Operand, right: Operand, strict: bool = False) -> Fact:
    return Fact(lift(left), "<" if strict else "<=", lift(right))


@remembered
def assume(fact: Fact) -> Theorem:
    return Theorem("assume", fact, left_open=[fact])


def absurd(fact: Fact, contradiction: Theorem) -> Theorem:
    return contradiction if fact == FALSE else Theorem("absurd", fact, [contradiction])


def from_table(name: str, values: Sequence[Operand], *premises: Theorem) -> Theorem:
    letters, _, conclusion = entry(name)
    terms = tuple(map(lift, values))
    fact = conclusion.replace(dict(zip(letters, terms, strict=True)))
    return Theorem("table", fact, premises, terms=terms, name=name)


def combine(fact: Fact, combination: Expr, *premises: Theorem) -> Theorem:
    return Theorem("combine", fact, premises, terms=(combination,))


def follows(fact: Fact, *premises: Theorem) -> Theorem:
    """`fact`, whose two sides' difference has an evident sign as it is written."""
    for premise in premises:
        if premise.fact == fact:
            return premise
    return combine(fact, gap(fact), *premises)


def added(fact: Fact, *premises: Theorem) -> Theorem:
    """`fact`, which is the sum of the premises."""
    if len(premises) == 1 and premises[0].fact == fact:
        return premises[0]
    return combine(fact, sum((premise.gap for premise in premises[1:]), premises[0].gap), *premises)


def weakened(theorem: Theorem) -> Theorem:
    return added(theorem.fact._replace(relation="<="), theorem)


def chained(first: Theorem, second: Theorem) -> Theorem:
    return added(below(first.fact.left, second.fact.right, first.strict or second.strict), first, second)


def identity(left: Expr, right: Expr, *signs: Theorem) -> Theorem | None:
    """left == right by the field laws. Throughout, None stands for an equation between the same terms."""
    return None if left is right else combine(Fact(left, "==", right), ZERO, *signs)


def congruent(left: Expr, right: Expr, *equations: Theorem | None) -> Theorem | None:
    if left is right:
        return None
    used = [equation for equation in equations if equation]
    if len(used) == 1 and used[0].fact == Fact(left, "==", right):
        return used[0]
    return Theorem("congruence", Fact(left, "==", right), used)


def rewritten(fact: Fact, source: Theorem, *equations: Theorem | None) -> Theorem:
    return source if fact == source.fact else Theorem("rewrite", fact, [source, *filter(None, equations)])


def in_turn(*equations: Theorem | None) -> Theorem | None:
    """a == z from a == b, b == c, ..., y == z."""
    joined = None
    for equation in filter(None, equations):
        if joined is None:
            joined = equation
        else:
            joined = rewritten(Fact(joined.fact.left, "==", equation.fact.right), joined, equation)
    return joined


def is_whole(term: Expr, *premises: Theorem) -> Theorem:
    return next((p for p in premises if p.fact == integer(term)), None) or Theorem(
        "whole", integer(term), premises
    )


def by_cases(condition: Fact, if_so: Theorem, if_not: Theorem) -> Theorem:
    opposite = negation(condition)
    if condition not in if_so.assumptions:
        return if_so
    if opposite not in if_not.assumptions:
        return if_not
    left_open = (if_so.assumptions - {condition}) | (if_not.assumptions - {opposite})
    terms, name = (condition.left, condition.right), condition.relation
    return Theorem(
        "cases", if_so.fact, subproofs=[if_so, if_not], terms=terms, name=name, left_open=left_open
    )


def instance(general: Theorem, values: Mapping[Expr, Expr], premises: Iterable[Theorem]) -> Theorem:
    """`general` with values for its variables. Those of `premises` that it needs close its assumptions."""
    needed = {fact.replace(values) for fact in general.assumptions} if values else general.assumptions
    return Theorem(
        "instantiate",
        general.fact.replace(values),
        [premise for premise in premises if premise.fact in needed],
        subproofs=[general],
        terms=tuple(term for pair in values.items() for term in pair),
        left_open=needed,
    )


def discharged(theorem: Theorem, premises: Iterable[Theorem]) -> Theorem:
    """`theorem` with those of its assumptions closed that the premises prove."""
    used = [each for each in premises if each.rule != "assume" and each.fact in theorem.assumptions]
    if used and theorem.rule == "assume":
        return used[0]
    return instance(theorem, {}, used) if used else theorem


def as_steps(conclusions: Iterable[Theorem], restated: Callable[[Theorem], Theorem]) -> tuple[Step, ...]:
    """The steps that the conclusions need, each sequent once and after all that it cites.

    `restated` may give another proof of a step, from some of the same premises.
    """
    steps: list[Step] = []
    position: dict[tuple[Fact, frozenset[Fact]], int] = {}

    def place(theorem: Theorem) -> int:
        sequent = theorem.fact, theorem.assumptions
        if sequent not in position:
            theorem = restated(theorem)
            premises, subproofs = tuple(map(place, theorem.premises)), tuple(map(place, theorem.subproofs))
            if sequent not in position:
                position[sequent] = len(steps)
                steps.append(
                    Step(
                        theorem.rule,
                        theorem.fact,
                        premises,
                        subproofs,
                        theorem.terms,
                        theorem.name,
                        theorem.numbers,
                    )
                )
        return position[sequent]

    for conclusion in conclusions:
        place(conclusion)
    return tuple(steps)
