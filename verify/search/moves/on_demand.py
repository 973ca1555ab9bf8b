"""Moves whose code is loaded only when a goal calls for it, which saves 0.03 s at each start."""

from collections.abc import Iterator

from verify.language.binders import ENDS
from verify.language.expression import subterms
from verify.search.goals.goal import Attempt, Goal


def _has_binder(goal: Goal) -> bool:
    return any(term.op in ENDS for term in subterms([goal.poly]))


def binders(goal: Goal) -> Iterator[Attempt]:
    if _has_binder(goal):
        from verify.search.moves.binders import methods

        yield from methods.binders(goal)


def binomial_tails(goal: Goal) -> Iterator[Attempt]:
    if _has_binder(goal):
        from verify.search.moves.counting import tails

        yield from tails.attempts(goal)


def counts(goal: Goal) -> Iterator[Attempt]:
    if any(term.op in ("factorial", "binomial") for term in goal.functions()):
        from verify.search.moves.counting import methods

        yield from methods.counts(goal)
