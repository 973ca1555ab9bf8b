"""The kernel's monotone rule, for a variable that moves within its bounds."""

from collections.abc import Sequence
from typing import NamedTuple

from verify.kernel.calculus import derivative, regularity
from verify.kernel.facts import Fact
from verify.language.expression import Expr, replace
from verify.search.base.theorems import Theorem, below, discharged
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Proof
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove


class Stretch(NamedTuple):
    """A range of x, and where it lies: `closed` holds from end to end and `premises` show that."""

    x: Expr
    low: Expr
    high: Expr
    closed: Sequence[Fact]
    premises: Sequence[Theorem]


def interior(outer: Context, bounds: Sequence[Fact]) -> Context:
    return assuming(outer.general, *(bound._replace(relation="<") for bound in bounds))


def ordered_ends(
    outer: Context, function: Expr, stretch: Stretch, rising: bool, strict: bool, sign: Theorem | None = None
) -> Proof:
    """The function at one end is below that at the other. `outer` says nothing of x."""
    x, low, high, closed, premises = stretch
    slope, inside = derivative(function, x), interior(outer, closed)
    wanted = below(0, slope, strict) if rising else below(slope, 0, strict)
    subproofs = [sign or (yield from prove(inside, wanted))]
    for condition, at_ends in regularity(function, x):
        subproofs.append(
            (yield from establish(assuming(outer.general, *closed) if at_ends else inside, condition))
        )
    values = [replace(function, {x: end}) for end in ((low, high) if rising else (high, low))]
    theorem = Theorem(
        "monotone",
        below(values[0], values[1], strict),
        premises,
        subproofs=subproofs,
        terms=(function, x, low, high),
        left_open=[fact for each in subproofs for fact in each.assumptions if x.value not in fact.variables],
    )
    return discharged(theorem, outer.theorems)
