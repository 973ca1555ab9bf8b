"""Goals, which are polynomials without factors that must be shown not negative, and their proofs.

A proof is a generator. It yields each goal that it needs and is sent the theorem, if one is ever found.
"""

from collections.abc import Callable, Generator, Iterator
from typing import NamedTuple

from verify.kernel.facts import Fact, Rejected
from verify.language.expression import Expr, subterms
from verify.search.base.expansion import TooLarge
from verify.search.base.theorems import (
    Theorem,
    below,
    gap,
)
from verify.search.context.context import Context, variables_named
from verify.search.context.divisors import UnknownSign


class Goal(NamedTuple):
    context: Context  # general: it only assumes
    poly: Expr
    strict: bool

    @property
    def fact(self) -> Fact:
        return below(0, self.poly, self.strict)

    @property
    def variables(self) -> list[Expr]:
        return variables_named(self.poly.variables)

    def functions(self) -> list[Expr]:
        """The applications of functions to variables, here and in the ties, innermost first."""
        return applications(self.poly, *(tie.fact.right for tie in self.context.ties))


Proof = Generator[Goal, Theorem, Theorem]


class Attempt(NamedTuple):
    cost: float  # how much less promising it is than the best of its move
    proof: Proof


Move = Callable[[Goal], Iterator[Attempt]]


class Fail(Exception):
    """This way of proving a goal leads nowhere."""


DEAD_ENDS = (Fail, TooLarge, UnknownSign, Rejected)


def applications(*roots: Expr) -> list[Expr]:
    return [
        term
        for term in subterms(roots)
        if term.variables and term.args and term.op not in ("+", "-", "*", "/", "neg")
        if term.op != "^" or term.args[1].op != "number" or term.args[1].value.denominator != 1
    ]


def needed(theorem: Theorem | None) -> Theorem:
    if theorem is None:
        raise Fail
    return theorem


def at_once(find: Callable[[], Theorem | None]) -> Proof:
    """A proof that needs no other goal."""
    yield from ()
    return needed(find())


def first_of_all(context: Context, steps: Proof) -> Proof:
    """The same proof, whose goals the search takes up before all others."""
    theorem: Theorem | None = None
    while True:
        try:
            goal = steps.send(theorem)  # type: ignore[arg-type]
        except StopIteration as finished:
            return finished.value
        context.workspace.within_reach.add(goal)
        theorem = yield goal


def is_plausible(context: Context, fact: Fact) -> bool:
    return bool(context.contradiction) or context.allows(gap(fact), fact.relation == "<")


def is_borne_out(context: Context, fact: Fact) -> bool:
    """More than plausible: there are samples, and the fact is defined at each."""
    samples = context.samples(fact.variables)
    return bool(samples.count) and is_plausible(context, fact) and samples.is_defined(gap(fact))
