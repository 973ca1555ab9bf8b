"""Puts a textbook bound in the place of a function."""

from collections.abc import Iterator
from itertools import combinations

from verify.language.expression import ONE, Expr, node, replace, subterms, variable
from verify.search.base.functions import BOUNDED_BY_LIMIT
from verify.search.base.polynomials import (
    atoms_of,
    coefficients,
    expanded,
    factored,
    grouped,
    term_expr,
    terms_of,
)
from verify.search.base.theorems import added, below, from_table, instance
from verify.search.context.context import Context
from verify.search.goals import textbook_proofs
from verify.search.goals.goal import Attempt, Goal, Proof, is_plausible
from verify.search.goals.reduction import prove
from verify.search.goals.textbook_proofs import Bound
from verify.search.moves.known_multiples import can_subtract, subtracted, weight_of
from verify.search.moves.mean_value import Stretch, ordered_ends

Z = variable("z")
MAX_PER_TERM = 2


def _proof(context: Context, bound: Bound, argument: Expr) -> Proof:
    conditions = []
    for condition in bound.conditions:
        conditions.append((yield from prove(context, condition.replace({Z: argument}))))
    if bound.table_name:
        return from_table(bound.table_name, [argument], *conditions)
    general = yield from textbook_proofs.proof(context, bound)
    return instance(general, {Z: argument}, conditions)


def _applicable(context: Context, term: Expr, upper: bool) -> Iterator[tuple[Bound, Expr]]:
    values = {Z: term.args[0]}
    for bound in textbook_proofs.bounds(term.op) if len(term.args) == 1 else ():
        conditions = (condition.replace(values) for condition in bound.conditions)
        if bound.upper == upper and all(is_plausible(context, condition) for condition in conditions):
            yield bound, replace(bound.limit, values)


def _targets(goal: Goal) -> Iterator[tuple[float, Expr, Expr | None]]:
    """Applications to bound, each with its coefficient if it is not one of the goal's atoms as it stands."""
    atoms = [atom for atom in atoms_of(goal.poly)[::-1] if atom.variables and atom.args]
    logs = {
        atom: by_power[1]
        for atom in atoms
        if atom.op == "ln" and max(by_power := coefficients(goal.poly, atom)) == 1
    }
    # The normal form splits the logarithm of a quotient, and the exponential of a sum.
    for atom, weight in logs.items():
        argument = atom.args[0]
        for other in atoms_of(goal.poly):
            if (
                other.op == "ln"
                and other is not atom
                and max(by_power := coefficients(goal.poly, other)) == 1
            ):
                ratio = factored(by_power[1] / weight)
                if not ratio.factors and ratio.constant.denominator == 1 and abs(ratio.constant) <= 12:
                    argument = argument * other.args[0] ** ratio.constant
        if argument is not atom.args[0]:
            yield 0, node("ln", factored(argument).expr), weight
        for whole in dict.fromkeys([argument, atom.args[0]]):
            form = factored(whole)
            if 1 < len(terms := terms_of(form.top)) <= 6 and form.bottom is ONE:
                leading = [term_expr(m, c) for m, c in terms.items() if m and c > 0][:2]
                yield from (
                    (0.2, node("ln", whole / part), weight)
                    for part in leading
                    if goal.context.allows(part, True)
                )
    for (a, first), (b, second) in combinations(logs.items(), 2) if len(logs) <= 4 else ():
        if a.variables & b.variables or expanded(first + second).size == 1:
            yield 0.2, node("ln", a.args[0] / b.args[0]), first
            yield 0.2, node("ln", b.args[0] / a.args[0]), second
    yield from ((0.1, atom, None) for atom in atoms)
    groups = grouped(goal.poly, lambda atom: atom.op == "exp")
    exponents = {m: expanded(sum((k * atom.args[0] for atom, k in m), 0 * ONE)) for m in groups}
    for monomial, coefficient in groups.items() if len(groups) <= 4 else ():
        for base in groups:
            if base != monomial and (base or sum(k for _, k in monomial) > 1):
                yield 0.3, node("exp", exponents[monomial] - exponents[base]), coefficient * term_expr(base)


def standard_bounds(goal: Goal) -> Iterator[Attempt]:
    context, seen = goal.context, set()
    for cost, term, coefficient in _targets(goal):
        direction = context.seeming_sign(coefficient or weight_of(goal.poly, term, term))
        if not direction or term in seen or not term.variables:
            continue
        seen.add(term)
        cost += 0.6 * (len(goal.variables) == 1 and term.op not in BOUNDED_BY_LIMIT) + 0.6 * (
            term.op == "sqrt"
        )
        found = 0
        for bound, limit in _applicable(context, term, direction < 0):
            known = bound.fact.replace({Z: term.args[0]})
            weight = direction * (coefficient or weight_of(goal.poly, term, limit))
            if found < MAX_PER_TERM and can_subtract(goal, weight, known):
                proof = subtracted(goal, weight, known, lambda b=bound, t=term: _proof(context, b, t.args[0]))  # type: ignore[misc]
                yield Attempt(cost + 0.7 * found, proof)
                found += 1


def nested_bounds(goal: Goal) -> Iterator[Attempt]:
    """An application inside another becomes a variable, of which only a textbook bound is known."""
    context = goal.context
    inner = [term for atom in atoms_of(goal.poly) for term in subterms(atom.args) if term in goal.functions()]
    for term in dict.fromkeys(inner):
        for upper in (False, True):
            found = 0
            for bound, limit in _applicable(context, term, upper):
                changed = replace(goal.poly, {term: limit})
                samples = context.samples(goal.poly.variables)
                if (
                    not found
                    and samples.allow(changed, goal.strict)
                    and samples.is_defined(changed)
                    and samples.allow(goal.poly - changed)
                ):
                    yield Attempt(0, _by_moving(goal, term, bound, limit))
                    found += 1


def _by_moving(goal: Goal, term: Expr, bound: Bound, limit: Expr) -> Proof:
    context = goal.context
    at_limit = yield from prove(context, goal.fact.replace({term: limit}))
    t = context.fresh_variable("tu", goal.poly)
    function, (low, high) = replace(goal.poly, {term: t}), (term, limit) if bound.upper else (limit, term)
    order = yield from _proof(context, bound, term.args[0])
    stretch = Stretch(t, low, high, [below(low, t), below(t, high)], [order])
    moved = yield from ordered_ends(context, function, stretch, not bound.upper, False)
    return added(goal.fact, at_limit, moved)
