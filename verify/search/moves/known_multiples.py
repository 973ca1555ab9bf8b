"""Takes a multiple of a known inequality away from a goal."""

from collections.abc import Callable

from verify.kernel.facts import Fact
from verify.language.expression import ONE, Expr
from verify.search.base.polynomials import coefficients, product, raised, total
from verify.search.base.theorems import below, combine, gap
from verify.search.goals.goal import Goal, Proof, is_plausible
from verify.search.goals.reduction import prove


def weight_of(poly: Expr, atom: Expr, bound: Expr) -> Expr:
    """W such that `poly` is W*(atom - bound) more than `poly` with the bound in the atom's place."""
    return total(
        product([coefficient, raised(atom, j), raised(bound, power - 1 - j)])
        for power, coefficient in coefficients(poly, atom).items()
        for j in range(power)
    )


def can_subtract(goal: Goal, weight: Expr, known: Fact) -> bool:
    rest = goal.poly - weight * gap(known)
    samples = goal.context.samples(goal.poly.variables | rest.variables)
    return (
        samples.allow(weight)
        and samples.allow(rest, _rest_is_strict(goal, weight, known))
        and samples.is_defined(rest)
    )


def _rest_is_strict(goal: Goal, weight: Expr, known: Fact) -> bool:
    return goal.strict and not (known.relation == "<" and goal.context.allows(weight, True))


def subtracted(
    goal: Goal, weight: Expr, known: Fact, proof_of_known: Callable[[], Proof] | None = None
) -> Proof:
    """What is left is proved first, since it is the likelier to fail."""
    context, rest = goal.context, goal.poly - weight * gap(known)
    is_strict = goal.strict and (
        _rest_is_strict(goal, weight, known) or is_plausible(context, below(0, rest, True))
    )
    remainder = yield from prove(context, below(0, rest, is_strict))
    signs = (
        []
        if weight is ONE
        else [(yield from prove(context, below(0, weight, goal.strict and not is_strict)))]
    )
    theorem = yield from (proof_of_known() if proof_of_known else prove(context, known))
    return combine(goal.fact, rest + weight * theorem.gap, remainder, theorem, *signs)
