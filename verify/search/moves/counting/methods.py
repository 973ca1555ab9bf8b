"""All that is tried on a goal with a factorial or a binomial."""

from collections.abc import Iterator
from functools import partial

from verify.kernel.facts import Fact
from verify.language.expression import Expr
from verify.search.base.polynomials import atoms_of
from verify.search.base.theorems import below, from_table, instance
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Goal, Proof, is_borne_out, is_plausible
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves.counting import ratios, stirling, tails
from verify.search.moves.known_multiples import can_subtract, subtracted, weight_of


def counts(goal: Goal) -> Iterator[Attempt]:
    functions = goal.functions()
    if binomials := [term for term in functions if term.op == "binomial"]:
        yield from _in_range(goal, binomials[0])
    elif factorials := [term for term in functions if term.op == "factorial"]:
        yield from _as_variable(goal, factorials)
        yield from _in_order(goal)
        yield from tails.single_term(goal)
        yield from ratios.inductions(goal, factorials)
        yield from stirling.bounds(goal, factorials)


def _in_range(goal: Goal, binomial: Expr) -> Iterator[Attempt]:
    """Inside 0 <= k <= n, and on either side of that, the normal form removes it."""
    n, k = binomial.args
    for condition in (below(0, k), below(k, n)):
        yield Attempt(
            -0.5 if not is_plausible(goal.context, condition) else 1,
            prove_by_cases(goal.context, goal.fact, condition),
        )


def _as_variable(goal: Goal, factorials: list[Expr]) -> Iterator[Attempt]:
    """Where it is enough that a factorial is at least 1."""
    for term in factorials:
        m = goal.context.fresh_variable("mrs", goal.poly)
        if is_borne_out(assuming(goal.context, below(1, m)), goal.fact.replace({term: m})):
            yield Attempt(-0.5, _for_any(goal, term, m))
            return


def _for_any(goal: Goal, term: Expr, m: Expr) -> Proof:
    general = yield from prove(assuming(goal.context, below(1, m)), goal.fact.replace({term: m}))
    return instance(general, {m: term}, [from_table("factorial-least", term.args)])


def _in_order(goal: Goal) -> Iterator[Attempt]:
    """One factorial gives way to another whose argument is on the safe side."""
    atoms = [atom for atom in atoms_of(goal.poly) if atom.op == "factorial"]
    for atom in atoms:
        for other in (each for each in atoms if each is not atom):
            weight = weight_of(goal.poly, atom, other)
            direction = goal.context.seeming_sign(weight)
            low, high = (other, atom) if direction > 0 else (atom, other)
            order, known = below(low.args[0], high.args[0]), below(low, high)
            if (
                direction
                and is_plausible(goal.context, order)
                and can_subtract(goal, direction * weight, known)
            ):
                yield Attempt(
                    -0.3, subtracted(goal, direction * weight, known, partial(_monotone, goal, order))
                )
                return


def _monotone(goal: Goal, order: Fact) -> Proof:
    return from_table(
        "factorial-monotone", [order.left, order.right], (yield from prove(goal.context, order))
    )
