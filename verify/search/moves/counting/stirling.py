"""Robbins' form of Stirling's bounds, in the place of every factorial at once."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from verify.kernel.facts import integer
from verify.kernel.table import entry
from verify.language.expression import Expr, node, number, replace
from verify.search.base.numeric import as_fraction
from verify.search.base.polynomials import atoms_of, expanded, grouped, replace_atoms, term_expr, total
from verify.search.base.theorems import added, below, combine, from_table, rewritten
from verify.search.context.increasing import exp_of
from verify.search.goals.goal import Attempt, Goal, Proof, is_plausible, needed
from verify.search.goals.obligations import establish
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves.both_sides import by_logarithms
from verify.search.moves.known_multiples import weight_of
from verify.search.signs.constant_bounds import ordered, sign_of_atom

FIRST_FEW = 12


class Bound(NamedTuple):
    atom: Expr  # a factorial, or the logarithm of one
    upper: bool
    correction: Expr  # what is added to Stirling's formula for the logarithm
    weight: Expr

    @property
    def argument(self) -> Expr:
        return (self.atom.args[0] if self.atom.op == "ln" else self.atom).args[0]


def _formula(u: Expr) -> Expr:
    letters, _, upper = entry("robbins-upper")
    return replace(upper.right.args[0], {letters[0]: u})


def bounds(goal: Goal, factorials: list[Expr]) -> Iterator[Attempt]:
    context, arguments = goal.context, [term.args[0] for term in factorials]
    for u in arguments:
        if not is_plausible(context, below(1, u)):
            yield Attempt(0.6, prove_by_cases(context, goal.fact, below(0, u, True)))
            return
    yield from _in_logarithms(goal)
    atoms = [
        atom
        for atom in atoms_of(goal.poly)
        if atom in factorials or (atom.op == "ln" and atom.args[0] in factorials)
    ]
    cost = 1.2 * any(atom.op == "factorial" for atom in atoms)
    samples, rest = context.samples(goal.poly.variables), None
    for sharpness in range(3) if atoms else ():
        if not (found := _replaced(goal, atoms, sharpness)):
            return
        rest, used = found
        if samples.allow(rest, goal.strict):
            yield Attempt(cost + 0.2 * sharpness, _proof(goal, rest, used))
            return
    failing = [row for row, value in enumerate(samples.values(rest)) if value < 0] if rest else []
    if failing and all(any(samples.at(u, row) <= FIRST_FEW for u in arguments) for row in failing):
        u = min(arguments, key=lambda u: max(samples.at(u, row).mid() for row in failing))
        first = number(round(as_fraction(min(value.mid() for value in samples.values(u)))))
        yield Attempt(cost + 0.6, prove_by_cases(context, goal.fact, below(first, u, True)))


def _in_logarithms(goal: Goal) -> Iterator[Attempt]:
    groups = grouped(goal.poly, lambda atom: atom.op == "factorial" and atom.variables)
    parts = [expanded(term_expr(outer) * inner) for outer, inner in groups.items()]
    if len(parts) == 2:
        left, right = sorted(parts, key=goal.context.seeming_sign)
        if goal.context.allows(-left, True):
            yield Attempt(0.2, by_logarithms(goal, expanded(-left), right))
        elif goal.context.allows(right):
            yield Attempt(0.6, prove_by_cases(goal.context, goal.fact, below(left, 0, True)))


def _replaced(goal: Goal, atoms: list[Expr], sharpness: int) -> tuple[Expr, list[Bound]] | None:
    """The bluntest bounds have constant corrections, and the sharpest are Robbins' own."""
    poly, used, limits = goal.poly, [], dict[Expr, Expr]()
    for atom in atoms:
        direction = goal.context.seeming_sign(replace(weight_of(poly, atom, atom), limits))
        if not direction:
            return None
        u = (atom.args[0] if atom.op == "ln" else atom).args[0]
        from_below = [number(0), number(0), 1 / (12 * u + 1)]
        from_above = [number(Fraction(1, 12)), 1 / (12 * u), 1 / (12 * u)]
        correction = (from_above if direction < 0 else from_below)[sharpness]
        letter = goal.context.fresh_variable("b", poly, *limits)  # so that `poly` stays a polynomial
        limits[letter] = (
            _formula(u) + correction if atom.op == "ln" else node("exp", _formula(u) + correction)
        )
        used.append(
            Bound(atom, direction < 0, correction, replace(direction * weight_of(poly, atom, letter), limits))
        )
        poly = replace_atoms(poly, {atom: letter})
    return replace(poly, limits), used


def _known(goal: Goal, bound: Bound) -> Proof:
    context, u = goal.context, bound.argument
    premises = (yield from establish(context, integer(u))), (yield from prove(context, below(1, u)))
    sharp = from_table("robbins-upper" if bound.upper else "robbins-lower", [u], *premises)
    logarithm, own = (sharp.fact.left, sharp.fact.right)[:: 1 if bound.upper else -1]
    slack = yield from prove(context, ordered(bound.correction, own.args[1], bound.upper))
    theorem = added(ordered(_formula(u) + bound.correction, logarithm, bound.upper, True), sharp, slack)
    if bound.atom.op == "ln":
        return theorem
    undone = from_table("exp-ln", [bound.atom], needed(sign_of_atom(context, bound.atom)))
    raised = exp_of(theorem)
    return rewritten(raised.fact.replace({undone.fact.left: bound.atom}), raised, undone)


def _proof(goal: Goal, rest: Expr, used: list[Bound]) -> Proof:
    theorems = [(yield from prove(goal.context, below(0, rest, goal.strict)))]
    summands = [rest]
    for bound in used:
        known = yield from _known(goal, bound)
        theorems += [known, (yield from prove(goal.context, below(0, bound.weight)))]
        summands.append(bound.weight * known.gap)
    return combine(goal.fact, total(summands), *theorems)
