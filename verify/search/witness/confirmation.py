"""Proves that an exact point meets a claim's conditions and breaks it."""

from contextlib import suppress

from flint import ctx

from verify.kernel.facts import Fact, negation
from verify.kernel.meaning import definedness
from verify.kernel.signs import ALLOWED
from verify.language.expression import Expr
from verify.search.base.constant_signs import enclosed
from verify.search.base.numeric import evaluate
from verify.search.base.problem import Problem
from verify.search.base.theorems import Theorem, gap
from verify.search.context.context import Context
from verify.search.goals.goal import DEAD_ENDS
from verify.search.goals.obligations import context_of, establish
from verify.search.witness.hunt import Hunt

PRECISION = 2048


def _is_worth_trying(fact: Fact) -> bool:
    """Whether evaluation shows a closed fact true, or leaves a doubt that algebra may settle."""
    if fact.relation in ("integer", "power", "no-power"):
        return True
    with ctx.workprec(PRECISION):
        value = evaluate(gap(fact), {})
    if value != 0 or value.is_zero():
        return (value > 0) - (value < 0) in ALLOWED[fact.relation]
    return bool(value.is_finite())


def _closed(empty: Context, fact: Fact) -> Theorem | None:
    if not _is_worth_trying(fact):
        return None
    if fact.relation == "<" and (theorem := enclosed(fact, (64, 256, PRECISION))):
        return theorem
    try:
        next(establish(empty, fact))
    except StopIteration as finished:
        return finished.value
    except DEAD_ENDS:
        pass
    return None


def confirmed(
    empty: Context, given: list[Fact], goals: list[Fact], point: dict[Expr, Expr]
) -> list[Theorem] | None:
    broken = next(filter(None, (_closed(empty, negation(goal).replace(point)) for goal in goals)), None)
    theorems = [broken] if broken else []
    for fact in [*definedness(point.values()), *(fact.replace(point) for fact in given)] if broken else ():
        if not (theorem := _closed(empty, fact)):
            return None
        theorems.append(theorem)
    return theorems or None


def seems_broken(empty: Context, problem: Problem, rounds: int) -> bool:
    """Whether so many rounds of the hunt find a counterexample."""
    with suppress(RecursionError, *DEAD_ENDS):
        context = context_of(empty, problem.given)
        if context.contradiction:
            return False
        for point in Hunt(problem, context.general).rounds():
            if point is not None and confirmed(empty, list(problem.given), list(problem.goals), point):
                return True
            rounds -= point is None
            if not rounds:
                break
    return False
