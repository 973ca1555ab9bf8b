"""Puts a goal's terms on two sides, and compares their logarithms, squares or exponentials."""

from collections.abc import Callable, Iterator

from verify.language.expression import ZERO, Expr, node
from verify.search.base.functions import REMOVABLE
from verify.search.base.polynomials import atoms_of, coefficients, expanded, grouped, term_expr, total
from verify.search.base.theorems import added, below, combine, from_table, rewritten
from verify.search.context.increasing import exp_of, ln_of, unsquared
from verify.search.goals.goal import Attempt, Goal, Proof, applications
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.normal.normal_form import with_lower_roots


def _parts(goal: Goal, is_outer: Callable[[Expr], object]) -> list[Expr]:
    return [expanded(term_expr(outer) * inner) for outer, inner in grouped(goal.poly, is_outer).items()]


def _sides(goal: Goal, parts: list[Expr]) -> Iterator[tuple[float, Expr, Expr]]:
    """The parts that seem negative on the left, and each other way to set one part against the rest."""
    signs = [goal.context.seeming_sign(part) for part in parts]
    lefts = [total(part for part, sign in zip(parts, signs, strict=True) if sign < 0)] if all(signs) else []
    for part, sign in zip(parts, signs, strict=True) if len(parts) <= 4 else ():
        lefts += [part] * (sign <= 0) + [goal.poly - part] * (sign >= 0)
    for rank, left in enumerate(dict.fromkeys(expanded(-left) for left in lefts if left is not ZERO)):
        if (right := expanded(goal.poly + left)) is not ZERO:
            yield 0.4 * rank, left, right


def logarithms(goal: Goal) -> Iterator[Attempt]:
    parts = _parts(goal, lambda atom: atom.op == "exp" and atom.variables)
    if len(parts) > 1:
        for cost, left, right in _sides(goal, parts):
            cost += 1.2 * (len(parts) > 2)
            if goal.context.allows(left, True):
                yield Attempt(cost, by_logarithms(goal, left, right))
            elif goal.context.allows(right) and goal.context.seeming_sign(left) >= 0:
                yield Attempt(cost + 0.4, _where_positive(goal, left, right))


def _where_positive(goal: Goal, left: Expr, right: Expr) -> Proof:
    return prove_by_cases(goal.context, goal.fact, below(0, left, True))


def by_logarithms(goal: Goal, left: Expr, right: Expr) -> Proof:
    equations = []
    for side in (left, right):
        equations.append(from_table("exp-ln", [side], (yield from prove(goal.context, below(0, side, True)))))
    order = yield from prove(goal.context, below(node("ln", left), node("ln", right), goal.strict))
    return added(goal.fact, rewritten(below(left, right, goal.strict), exp_of(order), *equations))


def squares(goal: Goal) -> Iterator[Attempt]:
    radicals = [atom for atom in atoms_of(goal.poly)[::-1] if atom.op == "sqrt" and atom.variables]
    groupings = [_parts(goal, lambda atom, root=root: atom is root) for root in radicals[:3]]  # type: ignore[misc]
    if len(radicals) > 1:
        groupings.insert(0, _parts(goal, radicals.__contains__))
    seen = set()
    for rank, parts in enumerate(groupings):
        for cost, left, right in _sides(goal, parts) if len(parts) > 1 else ():
            if left not in seen and goal.context.allows(right):
                seen.add(left)
                others = [atom for atom in atoms_of(goal.poly) if atom.variables and atom.op in REMOVABLE]
                cost += 0.2 * rank + 0.5 * min(3, len(others))
                if goal.context.allows(right**2 - left**2, goal.strict):
                    yield Attempt(cost, _by_squares(goal, left, right))
                else:
                    yield Attempt(cost + 0.6, _where_positive(goal, left, right))


def _by_squares(goal: Goal, left: Expr, right: Expr) -> Proof:
    nonnegative = yield from prove(goal.context, below(0, right))
    # Left to the normal form, the difference of squares would just be factored again.
    equations = [with_lower_roots(goal.context, side**2) for side in (left, right)]
    lowered = [
        equation.fact.right if equation else side**2
        for equation, side in zip(equations, (left, right), strict=True)
    ]
    order = yield from prove(goal.context, below(lowered[0], lowered[1], goal.strict))
    order = rewritten(below(left**2, right**2, goal.strict), order, *equations)
    return added(goal.fact, unsquared(order, nonnegative))


def exponentials(goal: Goal) -> Iterator[Attempt]:
    logs = [atom for atom in atoms_of(goal.poly)[::-1] if atom.op == "ln" and atom.variables]
    for rank, atom in enumerate(logs[:2]):
        by_power = coefficients(goal.poly, atom)
        direction = goal.context.seeming_sign(by_power[max(by_power)])
        if max(by_power) == 1 and direction and goal.context.allows(weight := direction * by_power[1], True):
            is_nested = bool(applications(*atom.args))
            cost = 0.3 * rank + (0 if is_nested or not weight.variables else 1)
            other = by_power.get(0, ZERO) / weight
            yield Attempt(
                cost, _by_exponentials(goal, weight, *((-other, atom) if direction > 0 else (atom, other)))
            )


def _by_exponentials(goal: Goal, weight: Expr, left: Expr, right: Expr) -> Proof:
    positive = yield from prove(goal.context, below(0, weight, True))
    order = yield from prove(goal.context, below(node("exp", left), node("exp", right), goal.strict))
    of_logs = ln_of(order, from_table("exp-positive", [left]))
    plain = rewritten(
        below(left, right, goal.strict), of_logs, *(from_table("ln-exp", [s]) for s in (left, right))
    )
    return combine(goal.fact, plain.gap * weight, plain, positive)
