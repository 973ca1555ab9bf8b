"""Keeps no more of a ceiling, a floor or an integer than its bounds, where the goal has room for that."""

from collections.abc import Iterator

from verify.kernel.facts import Fact
from verify.language.expression import ZERO, Expr, subterms
from verify.search.base.functions import INCREASING, ROUNDING
from verify.search.base.polynomials import atoms_of, coefficients, factored, terms_of
from verify.search.base.theorems import (
    Theorem,
    added,
    below,
    chained,
    combine,
    from_table,
    instance,
    rewritten,
    weakened,
)
from verify.search.context.context import Context
from verify.search.context.increasing import applied
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Goal, Proof, is_borne_out
from verify.search.goals.reduction import prove, prove_by_cases
from verify.search.normal.normal_form import normalize
from verify.search.signs import direct
from verify.search.signs.constant_bounds import limit_of, ordered, through_atom

FIRST_FEW = 6


def _roundings(*terms: Expr) -> list[Expr]:
    return [term for term in subterms(terms) if term.op in ROUNDING and term.variables]


def by_bounds(goal: Goal) -> Iterator[Attempt]:
    """The outermost one becomes a real variable. Those inside it go with it."""
    context, atoms = goal.context, _roundings(goal.poly)
    is_begun = any(map(context.is_introduced, context.integers))  # on the exact way, through integers
    if not atoms or is_begun or _roundings(*(tie.gap for tie in context.ties)):
        return
    atom, t = atoms[-1], context.fresh_variable("mnkj", goal.poly)
    bounds = [bound for upper in (False, True) if (bound := _plain_bound(context, atom, upper))]
    fact = goal.fact.replace({atom: t})
    relaxed = assuming(context, *(bound.fact.replace({atom: t}) for bound in bounds))
    if bounds and is_borne_out(relaxed, fact):
        # The bound on the harmless side has already left a constant one behind.
        looser = (relaxed.dropping(tie) for tie in relaxed.ties_on(t))
        relaxed = next((each for each in looser if is_borne_out(each, fact)), relaxed)
        yield Attempt(-0.6, _proof(relaxed, fact, {t: atom}, bounds))


def over_the_reals(goal: Goal) -> Iterator[Attempt]:
    """Samples at integers alone would suggest bounds that hold only there, and calculus proves none such."""
    context = goal.context
    tied = [n for n in context.integers if context.ties_on(n)]
    if tied and is_borne_out(context.real, goal.fact):
        yield Attempt(0, prove(context.real, goal.fact))
        return
    # Where only the first few values need their integrality, they are set apart one by one.
    for n in [n for n in goal.variables if n in tied and context.is_introduced(n) and n in context.lower]:
        first = context.lower[n].fact.left
        if is_borne_out(assuming(context, below(first + FIRST_FEW, n)).real, goal.fact):
            yield Attempt(0, prove_by_cases(context, goal.fact, below(n, first)))
            return


def _proof(context: Context, fact: Fact, values: dict[Expr, Expr], bounds: list[Theorem]) -> Proof:
    return instance((yield from prove(context, fact)), values, bounds)


def _plain_bound(context: Context, atom: Expr, upper: bool) -> Theorem | None:
    """Never strict, so that samples lie on it."""
    bound = _of_atom(context, atom, upper, False)
    if bound is None:
        return None
    limit = normalize(context, limit_of(bound, upper))
    return rewritten(ordered(limit.expr, atom, upper), weakened(bound), limit.equation)


def _of_term(context: Context, term: Expr, upper: bool, in_logarithm: bool) -> Theorem | None:
    """A bound that is free of ceilings and floors."""
    atoms = [atom for atom in atoms_of(term) if _roundings(atom)]
    if not atoms:
        return combine(below(term, term), ZERO)
    form, atom = factored(term), atoms[0]
    if len(atoms) > 1 or _roundings(form.bottom) or max(by_power := coefficients(form.top, atom)) != 1:
        return None
    direction = context.seeming_sign(by_power[1] / form.bottom)
    size, inner_is_upper = direction * by_power[1] / form.bottom, upper == (direction > 0)
    positive = direct.evident(context, below(0, size, True))
    inner = positive and _of_atom(context, atom, inner_is_upper, in_logarithm)
    if not (positive and inner):
        return None
    return through_atom(context, term, atom, inner, positive, upper)


def _of_atom(context: Context, atom: Expr, upper: bool, in_logarithm: bool) -> Theorem | None:
    if atom.op in INCREASING:
        inner = _of_term(context, atom.args[0], upper, atom.op == "ln")
        return inner and applied(context, atom.op, inner)
    if atom.op not in ROUNDING:
        return None
    step = from_table(f"{atom.op}-{'upper' if upper else 'lower'}", atom.args)
    if step.strict and in_logarithm:
        step = _as_multiple(context, atom, step, upper) or step
    inner = _of_term(context, limit_of(step, upper), upper, in_logarithm)
    return inner and (chained(step, inner) if upper else chained(inner, step))


def _as_multiple(context: Context, atom: Expr, step: Theorem, upper: bool) -> Theorem | None:
    """Twice or half a power in place of one more or one less, so that the logarithm undoes the power."""
    (argument,) = atom.args
    monomials = list(terms_of(factored(argument).top))
    if len(monomials) > 1 or not any(each.op == "exp" for each, _ in monomials[0]):
        return None
    multiple = 2 * argument if upper else argument / 2
    is_large = direct.evident(context, ordered(multiple, limit_of(step, upper), upper))
    return is_large and added(ordered(multiple, atom, upper, True), step, is_large)
