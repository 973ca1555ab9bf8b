"""Proves that an exact point meets a claim's conditions and breaks it."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from flint import ctx

from verify.kernel.facts import Fact, negation
from verify.kernel.meaning import definedness
from verify.kernel.signs import ALLOWED
from verify.language.binders import ENDS
from verify.language.expression import Expr, subterms
from verify.search.base.constant_signs import enclosed
from verify.search.base.numeric import constant_value, evaluate
from verify.search.base.problem import Problem
from verify.search.base.theorems import Theorem, gap
from verify.search.context.context import Context
from verify.search.goals.goal import DEAD_ENDS, Proof
from verify.search.goals.obligations import context_of, establish
from verify.search.witness.hunt import Hunt

PRECISION = 2048
STEPS, STEPS_FOR_A_TIE = 250, 12
Within = Callable[[int, Proof], Theorem | None]  # a search of so many steps


def _is_worth_trying(fact: Fact) -> bool:
    """Whether evaluation shows a closed fact true, or leaves a doubt that algebra may settle."""
    if fact.relation in ("integer", "power", "no-power"):
        return True
    with ctx.workprec(PRECISION):
        value = evaluate(gap(fact), {})
    if value != 0 or value.is_zero():
        return (value > 0) - (value < 0) in ALLOWED[fact.relation]
    return bool(value.is_finite())


def _by_search(empty: Context, fact: Fact, within: Within, is_plain: bool) -> Theorem | None:
    """A long sum, an integral or a series needs a proof of its own. For a tie, only a short one is tried."""
    value = constant_value(gap(fact))
    if fact.relation not in ALLOWED or not value.is_finite():
        return None
    if value != 0 or value.is_zero():
        is_true = (value > 0) - (value < 0) in ALLOWED[fact.relation]
        failures = empty.memo.get("unconfirmed", 0)  # each makes the next try shorter
        theorem = within(STEPS // (1 + failures) ** 2 + 1, establish(empty, fact)) if is_true else None
        empty.memo["unconfirmed"] = failures + (is_true and not theorem)
        return theorem
    is_tie = is_plain and 0 in ALLOWED[fact.relation] and value.rad() < 1e-6
    return within(STEPS_FOR_A_TIE, establish(empty, fact)) if is_tie else None


def _closed(empty: Context, fact: Fact, within: Within | None, is_plain: bool) -> Theorem | None:
    if within and fact.relation in ALLOWED and any(term.op in ENDS for term in subterms([gap(fact)])):
        return _by_search(empty, fact, within, is_plain)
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
    empty: Context,
    given: list[Fact],
    goals: list[Fact],
    point: dict[Expr, Expr],
    within: Within | None = None,
) -> list[Theorem] | None:
    is_plain = all(value.op == "number" and abs(value.value) <= 10 for value in point.values())
    closed = partial(_closed, empty, within=within, is_plain=is_plain)
    broken = next(filter(None, (closed(negation(goal).replace(point)) for goal in goals)), None)
    theorems = [broken] if broken else []
    for fact in [*definedness(point.values()), *(fact.replace(point) for fact in given)] if broken else ():
        if not (theorem := closed(fact)):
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
