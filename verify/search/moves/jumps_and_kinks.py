"""Removes what calculus cannot work on: ceilings, floors, branches, and powers of a base that may be 0."""

from collections.abc import Iterator

from verify.kernel.facts import Fact, integer, negation
from verify.language.expression import ZERO, Expr, node, replace, subterms
from verify.search.base.branches import branch_bounds, branch_equations
from verify.search.base.functions import PIECEWISE, ROUNDING
from verify.search.base.polynomials import coefficients
from verify.search.base.theorems import (
    Theorem,
    assume,
    below,
    by_cases,
    combine,
    discharged,
    follows,
    from_table,
    instance,
    is_whole,
    rewritten,
)
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Goal, Proof, is_borne_out, is_plausible
from verify.search.goals.reduction import prove, prove_after_exchange, prove_by_cases, prove_by_denial
from verify.search.moves import rounding_bounds
from verify.search.moves.equations import ruled_out, unsolvable


def contradictions(goal: Goal) -> Iterator[Attempt]:
    """No point meets the context if the other facts rule one of them out."""
    if goal.poly is ZERO:
        context = goal.context
        yield from unsolvable(goal)
        for rank, theorem in enumerate(
            [*context.ties[::-1], *context.lower.values(), *context.upper.values()]
        ):
            others = context.dropping(theorem)
            if is_plausible(others, negation(theorem.fact)):
                yield Attempt(0.3 * rank, ruled_out(others, theorem))


def roundings(goal: Goal) -> Iterator[Attempt]:
    atom = next((term for term in goal.functions() if term.op in ROUNDING), None)
    if atom:
        relaxed = list(rounding_bounds.by_bounds(goal))
        yield from relaxed
        yield Attempt(1.0 if relaxed else -0.5, _as_integer(goal, atom))


def _as_integer(goal: Goal, atom: Expr) -> Proof:
    n = goal.context.fresh_variable("nmkj", goal.poly)
    known = [is_whole(atom), *(from_table(f"{atom.op}-{side}", atom.args) for side in ("lower", "upper"))]
    context = assuming(goal.context, integer(n), *(theorem.fact.replace({atom: n}) for theorem in known[1:]))
    general = yield from prove_after_exchange(context, goal.fact, assume(Fact(atom, "==", n)))
    return instance(general, {n: atom}, [*known, Theorem("congruence", Fact(atom, "==", atom))])


def branches(goal: Goal) -> Iterator[Attempt]:
    atoms = [term for term in goal.functions() if term.op in PIECEWISE]
    if not atoms:
        return
    for atom in atoms[::-1]:
        if shortcuts := list(_without_cases(goal, atom)):
            yield from (Attempt(-0.3, proof) for proof in shortcuts)
            yield Attempt(1.5, _by_branch(goal, atoms[0]))
            return
    yield Attempt(-0.3, _by_branch(goal, atoms[0]))


def by_branches(goal: Goal, atom: Expr) -> Proof:
    """The plainest way to remove this one."""
    if shortcut := next(_without_cases(goal, atom), None):
        return (yield from shortcut)
    condition, equations = branch_equations(atom)
    for side, equation in zip((condition, negation(condition)), equations, strict=True):
        if is_borne_out(goal.context, side) and not is_plausible(goal.context, negation(side)):
            shown = [(yield from prove(goal.context, side))]
            theorem = yield from prove(goal.context, goal.fact.replace({atom: equation.fact.right}))
            return rewritten(goal.fact, theorem, discharged(equation, shown))
    return (yield from _by_branch(goal, atom))


def _without_cases(goal: Goal, atom: Expr) -> Iterator[Proof]:
    """The goal may hold with either branch in the atom's place, or follow from one of them."""
    if atom not in subterms([goal.poly]):
        return
    bounds = branch_bounds(atom)
    samples = goal.context.samples(goal.poly.variables)
    polys = [replace(goal.poly, {atom: value}) for value, _ in bounds]
    plausible = [samples.allow(poly, goal.strict) and samples.is_defined(poly) for poly in polys]
    by_power = coefficients(goal.poly, atom)
    if max(by_power) == 1 and atom not in subterms(by_power.values()):
        weight = -by_power[1] if atom.op == "min" else by_power[1]
        if goal.context.allows(weight):
            for (value, bound), is_enough in zip(bounds, plausible, strict=True):
                if is_enough:
                    yield _by_one_branch(goal, atom, value, bound, weight)
            return
    if all(plausible):
        yield _by_both_branches(goal, atom)


def _by_one_branch(goal: Goal, atom: Expr, value: Expr, bound: Theorem, weight: Expr) -> Proof:
    rest = yield from prove(goal.context, goal.fact.replace({atom: value}))
    sign = yield from prove(goal.context, below(0, weight))
    return combine(goal.fact, rest.gap + weight * bound.gap, rest, sign, bound)


def _by_both_branches(goal: Goal, atom: Expr) -> Proof:
    condition, equations = branch_equations(atom)
    cases = []
    for equation in equations:
        theorem = yield from prove(goal.context, goal.fact.replace({atom: equation.fact.right}))
        cases.append(rewritten(goal.fact, theorem, equation))
    return by_cases(condition, *cases)


def _by_branch(goal: Goal, atom: Expr) -> Proof:
    condition, equations = branch_equations(atom)
    cases = []
    for side, equation in zip((condition, negation(condition)), equations, strict=True):
        cases.append((yield from prove_after_exchange(assuming(goal.context, side), goal.fact, equation)))
    return by_cases(condition, *cases)


def powers(goal: Goal) -> Iterator[Attempt]:
    atom = next((term for term in goal.functions() if term.op == "^"), None)
    if atom is None:
        return
    base, exponent = atom.args
    if base is ZERO:
        yield Attempt(0, prove_by_cases(goal.context, goal.fact, below(0, exponent, True)))
    elif goal.context.seeming_sign(base) < 0 and goal.context.allows(-base, True):
        yield Attempt(0, _by_parity(goal, atom))
    else:
        yield Attempt(0, _by_base(goal, atom))


def _by_base(goal: Goal, atom: Expr) -> Proof:
    base, context = atom.args[0], goal.context
    positive = below(0, base, True)
    as_exponential = from_table("power-exp", atom.args, assume(positive))
    if_so = yield from prove_after_exchange(assuming(context, positive), goal.fact, as_exponential)
    otherwise = assuming(context, negation(positive))
    if context.allows(base, True):
        if_not = yield from prove_by_denial(context, goal.fact, positive)
    elif context.allows(base):
        nonnegative = yield from prove(context, below(0, base))
        vanishes = follows(Fact(base, "==", ZERO), nonnegative, assume(negation(positive)))
        if_not = yield from prove_after_exchange(otherwise, goal.fact, vanishes)
    else:
        if_not = yield from prove_by_cases(otherwise, goal.fact, below(0, base))
    return by_cases(positive, if_so, if_not)


def _by_parity(goal: Goal, atom: Expr) -> Proof:
    """The exponent of a negative base is twice its halved floor, or one more."""
    exponent = atom.args[1]
    return prove_by_cases(goal.context, goal.fact, below(exponent, 2 * node("floor", exponent / 2)))
