"""The one move for every goal with a binder in it. It offers all the methods, the exact ones first."""

from collections.abc import Iterator

from verify.language.expression import Expr, subterms
from verify.search.base.functions import PIECEWISE
from verify.search.base.polynomials import atoms_of, expanded, grouped, term_expr
from verify.search.base.theorems import below
from verify.search.goals.goal import Attempt, Fail, Goal, Proof, is_borne_out
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.moves import both_sides, jumps_and_kinks, monotone
from verify.search.moves.binders import (
    bounds,
    closed_forms,
    constants,
    convergence,
    known_series,
    products,
    termwise,
)
from verify.search.moves.binders.ranges import Range, as_variables, binders_in, weight_of


def binders(goal: Goal) -> Iterator[Attempt]:
    atoms = binders_in(goal.poly)
    if not atoms or any(atom.op in ("Always", "Continuous") for atom in atoms):
        return
    spans = [Range(goal.context, atom, goal.poly) for atom in atoms]
    if atoms[0].op == "Converges":
        yield from known_series.tabled_convergence(goal, spans[0])
        yield from convergence.attempts(goal, spans[0])
        return
    if tidying := _tidying(goal, spans):
        yield Attempt(-1, tidying)
        return
    delay = 0.0
    if any(atom.op == "exp" and binders_in(atom) for atom in atoms_of(goal.poly)):
        for cost, proof in _logarithms(goal):
            delay = 2.5
            yield Attempt(cost - 0.5, proof)
    yield from termwise.attempts(goal, spans)
    yield from termwise.inductions(goal)
    for rank, span in enumerate(spans):
        for cost, proof in _of_one(goal, span, spans):
            yield Attempt(cost + 0.1 * rank + (delay + 0.5 * (len(spans) > 1)) * (cost >= 0), proof)
    yield Attempt(2.5, _by_signs(goal, atoms))
    if all(atom.op == "Integral" or not atom.variables for atom in atoms):
        yield Attempt(0.6, _towards_an_end(goal, 0))
        yield Attempt(1.6, _towards_an_end(goal, 1))


def _logarithms(goal: Goal) -> Iterator[Attempt]:
    groups = grouped(goal.poly, lambda atom: atom.op == "exp" and binders_in(atom))
    if len(groups) == 2:
        parts = [expanded(term_expr(outer) * inner) for outer, inner in groups.items()]
        for left, right in (parts, parts[::-1]):
            if goal.context.allows(-left, True):
                yield Attempt(0, both_sides.by_logarithms(goal, expanded(-left), right))
                return
    yield from both_sides.logarithms(goal)


def _tidying(goal: Goal, spans: list[Range]) -> Proof | None:
    """What must come before any method."""
    for span in spans:
        if proof := closed_forms.in_order(goal, span):
            return proof
        if span.is_infinite and (split := convergence.unsigned_base(goal, span)):
            return split
    for term in subterms([goal.poly]):
        if term.op in PIECEWISE and binders_in(term) and term in atoms_of(goal.poly):
            return jumps_and_kinks.by_branches(goal, term)
    return closed_forms.aligned(goal)


def _of_one(goal: Goal, span: Range, spans: list[Range]) -> Iterator[Attempt]:
    yield from closed_forms.listed(goal, span)
    yield from constants.attempts(goal, span)
    if span.is_infinite:
        yield Attempt(0 if span.op == "Product" else 2, known_series.from_partial_results(goal, span))
    if span.op == "Product":
        yield from products.attempts(goal, span, spans) if span.high else ()
        return
    weight = weight_of(goal.poly, span.atom)
    if weight and goal.context.changes_sign(weight):
        yield Attempt(0.5, prove_by_cases(goal.context, goal.fact, below(0, weight)))
    yield Attempt(-0.6, closed_forms.closed_form(goal, span, thorough=False))
    yield Attempt(2.4, closed_forms.closed_form(goal, span, thorough=True))
    yield from bounds.attempts(goal, span)
    if span.op == "Sum":
        is_likely = any(term.op in ("pi", "factorial") for term in subterms([goal.poly, span.body]))
        yield Attempt(-0.1 if is_likely else 0.8, known_series.tabled(goal, span))


def _towards_an_end(goal: Goal, rank: int) -> Proof:
    """An integral has a derivative in its ends, so the usual move applies."""
    found = sorted(monotone.towards_an_end(goal), key=lambda attempt: attempt.cost)
    if rank >= len(found):
        raise Fail
    return (yield from found[rank].proof)


def _by_signs(goal: Goal, atoms: list[Expr]) -> Proof:
    """Nothing of the binders matters but their signs, and what the conditions say of them."""
    context = goal.context
    known = [tie for tie in context.ties if binders_in(tie.gap)]
    if (
        goal.poly in atoms
        or -goal.poly in atoms
        or not (known or any(not weight_of(goal.poly, a) for a in atoms))
    ):
        raise Fail
    for atom in atoms:
        if is_borne_out(context, below(0, atom)):
            known.append((yield from prove(context, below(0, atom, context.allows(atom, True)))))
    return (yield from as_variables(context.dropping(*known), goal.fact, known))
