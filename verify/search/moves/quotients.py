"""Quotients of a goal whose derivative is simpler than the goal, or has one sign where the goal's has not."""

from collections.abc import Iterator
from typing import NamedTuple

from verify.language.expression import ONE, Expr
from verify.search.base.functions import REMOVABLE
from verify.search.base.polynomials import Factored, coefficients, factored, grouped, term_expr
from verify.search.base.theorems import Theorem, below, combine
from verify.search.goals.goal import Goal, Proof, applications
from verify.search.goals.reduction import prove
from verify.search.normal.solving import varying_atoms

MAX_FORMS = 6


class Form(NamedTuple):
    cost: float
    divisor: Expr  # meant to be positive
    function: Expr


def forms(goal: Goal, x: Expr) -> list[Form]:
    """The goal itself is among them. A divisor may still change sign, or be 0 somewhere."""
    if ("forms", goal.poly, x) not in goal.context.memo:
        costs: dict[Expr, float] = {}
        for cost, divisor in _divisors(goal.poly, x):
            varying = tuple(pair for pair in factored(divisor).factors if x.value in pair[0].variables)
            divisor = Factored(factored(ONE).constant, varying).expr
            divisor = -divisor if goal.context.seeming_sign(divisor) < 0 else divisor
            costs[divisor] = min(cost, costs.get(divisor, cost))
        found = [Form(cost, d, goal.poly if d is ONE else goal.poly / d) for d, cost in costs.items()]
        goal.context.memo["forms", goal.poly, x] = sorted(found, key=lambda form: form.cost)[:MAX_FORMS]
    return goal.context.memo["forms", goal.poly, x]


def _divisors(poly: Expr, x: Expr) -> Iterator[tuple[float, Expr]]:
    atoms = varying_atoms(poly, x)
    removable = [atom for atom in atoms[::-1] if atom.op in REMOVABLE]
    yield (0.5 if removable else 0), ONE
    for rank, atom in enumerate(removable):
        leading = next(iter(coefficients(poly, atom).values()))
        nested = [each for each in applications(leading) if x.value in each.variables and each.op != "sqrt"]
        yield 0.2 * rank + 0.4 * bool(nested), leading
    # Among exponentials, the variable itself is removed in the same way.
    if x in atoms and all(atom is x or atom.op == "exp" for atom in atoms):
        by_power = coefficients(poly, x)
        if max(by_power) == 1 and len(grouped(by_power[1], atoms.__contains__)) > 1:
            yield 0.1, by_power[1]
    exponentials = grouped(poly, lambda atom: atom in atoms and atom.op == "exp")
    for monomial in exponentials if len(exponentials) <= 4 else ():
        yield 0.7, term_expr(monomial)
    by_variable = grouped(poly, lambda atom: atom in atoms)
    for monomial in by_variable if len(by_variable) <= 5 else ():
        yield 1.2, term_expr(monomial)
    for monomial, coefficient in exponentials.items() if 1 < len(exponentials) <= 3 else ():
        yield 1.2, term_expr(monomial) * coefficient


def multiplied_out(goal: Goal, form: Form, of_function: Theorem) -> Proof:
    """The goal, from the sign of its form."""
    if form.divisor is ONE:
        return of_function
    positive = yield from prove(goal.context, below(0, form.divisor, True))
    return combine(goal.fact, form.function * form.divisor, of_function, positive)
