"""The ways to show that a polynomial, in atoms that vary with n, is positive for all large n."""

from contextlib import suppress
from fractions import Fraction

from verify.language.expression import ZERO, Expr
from verify.search.base.branches import branch_equations
from verify.search.base.functions import PIECEWISE
from verify.search.base.polynomials import Monomial, atoms_of, factored, scaled, term_expr, total
from verify.search.base.theorems import (
    Theorem,
    added,
    assume,
    below,
    by_cases,
    combine,
    from_table,
    rewritten,
)
from verify.search.context.context import Context
from verify.search.goals.goal import DEAD_ENDS, Fail
from verify.search.tails import estimates, lemmas
from verify.search.tails.estimates import Prover

_MULTIPLICATIVE = ("exp", "factorial", "binomial")
MAX_LEADERS, MAX_BOUNDS = 2, 3


def _as_strict_as(text: str, strict: bool) -> str:
    return text.replace("<<", "<" if strict else "<=")


def _rising(prover: Prover, groups: dict[Monomial, Expr]) -> list[Monomial]:
    return [monomial for monomial, weight in groups.items() if prover.outer.allows(weight, True)]


def _lone_atom(monomial: Monomial) -> Expr | None:
    return monomial[0][0] if len(monomial) == 1 and monomial[0][1] == 1 else None


def _refuse_if_it_seems_false(prover: Prover, poly: Expr) -> None:
    """Plain terms are left to algebra, which sees further than numbers do."""
    if prover.growth.rough_parts(poly) and prover.growth.sign(poly) < 0:
        raise Fail


def solved(prover: Prover, context: Context, poly: Expr, strict: bool) -> Theorem:
    """A multiple of one atom passes a constant."""
    groups, n = prover.growth.groups(poly), prover.growth.n
    rest = groups.pop((), ZERO)
    (monomial, weight), *others = groups.items()
    atom = _lone_atom(monomial)
    if others or not atom or not (atom is n or atom.op in lemmas.INVERSES):
        raise Fail
    positive, level = prover.holds(context, below(0, weight, True)), factored(-rest / weight).expr
    if atom is n:
        large = assume(below(factored(level + 1).expr if strict else level, n))
        return combine(
            below(0, poly, strict),
            weight * (large.gap + int(strict)),
            positive,
            large,
            *_divisors(prover, context, level),
        )
    passed = prover.applied(context, _as_strict_as(lemmas.INVERSES[atom.op], strict), k=level, a=atom.args[0])
    return combine(
        below(0, poly, strict), weight * passed.gap, positive, passed, *_divisors(prover, context, level)
    )


def _divisors(prover: Prover, context: Context, quotient: Expr) -> list[Theorem]:
    below_line = [factor for factor, power in factored(quotient).factors if power < 0]
    return [prover.holds(context, below(0, each, True)._replace(relation="!=")) for each in below_line]


def two_products(prover: Prover, context: Context, poly: Expr, strict: bool) -> Theorem:
    growth, groups = prover.growth, prover.growth.groups(poly)
    if len(groups) != 2 or len(rising := _rising(prover, groups)) != 1:
        raise Fail
    (large,), (small,) = rising, groups.keys() - rising
    p, q = groups[large], scaled(groups[small], -1)
    signs = [prover.holds(context, below(0, each, True)) for each in (p, q)]
    if not large and all(growth.level(atom) is not None for atom, _ in small):
        raise Fail
    high, low = _lone_atom(large), _lone_atom(small)
    if (
        high
        and low
        and (first := growth.level(high)) is not None
        and (second := growth.level(low)) is not None
    ):
        if first > second:
            raise Fail
        slope = p * low.args[0] / (2 * q)  # so that the tangent takes half of the larger term at most
        tangent = from_table("ln-tangent", [slope], prover.holds(context, below(0, slope, True)))
        rest = prover.holds(context, below(0, poly - q * tangent.gap, strict))
        return combine(below(0, poly, strict), rest.gap + q * tangent.gap, rest, tangent, *signs)
    _refuse_if_it_seems_false(prover, poly)
    if growth.rough_parts(poly) and not any(atom.op in _MULTIPLICATIVE for atom, _ in large + small):
        raise Fail
    text = _as_strict_as(lemmas.BY_LOGARITHMS, strict)
    order = prover.applied(context, text, a=q * term_expr(small), b=p * term_expr(large))
    return added(below(0, poly, strict), order)


def shared_out(prover: Prover, context: Context, poly: Expr, strict: bool) -> Theorem:
    """One term outweighs those that may be negative, each of which gets an equal share of it."""
    groups, outer = prover.growth.groups(poly), prover.outer
    rising = _rising(prover, groups)
    falling = [monomial for monomial, weight in groups.items() if not outer.allows(weight)]
    if len(groups) == 1 and rising:
        raise Fail
    if len(groups) == 2 and falling and outer.allows(-groups[falling[0]], True):
        raise Fail
    _refuse_if_it_seems_false(prover, poly)
    terms = {groups[monomial] * term_expr(monomial): monomial for monomial in rising}
    for leader in prover.growth.largest_first(list(terms))[:MAX_LEADERS]:
        share = Fraction(1, len(falling) or 1) * leader
        facts = [] if falling else [below(0, leader, strict)]
        for monomial, weight in groups.items():
            if monomial in falling:
                size = estimates.positive_cover(outer, scaled(weight, -1))
                facts += [
                    below(size * term_expr(monomial), share, strict),
                    below(0, (size + weight) * term_expr(monomial)),
                ]
            elif monomial != terms[leader]:
                facts.append(below(0, weight * term_expr(monomial)))
        with suppress(*DEAD_ENDS):
            for fact in facts:
                _refuse_if_it_seems_false(prover, fact.right - fact.left)
            parts = [prover.holds(context, fact) for fact in facts]
            return combine(below(0, poly, strict), total(part.gap for part in parts), *parts)
    raise Fail


def estimated(prover: Prover, context: Context, poly: Expr, strict: bool) -> Theorem:
    _refuse_if_it_seems_false(prover, poly)
    tries = 0
    for bound in estimates.bounds(prover, context, poly, upper=False):
        if not prover.growth.is_lost(poly, bound.fact.left):
            with suppress(*DEAD_ENDS):
                return added(
                    below(0, poly, strict), prover.holds(context, below(0, bound.fact.left, strict)), bound
                )
            if (tries := tries + 1) == MAX_BOUNDS:
                break
    raise Fail


def by_branches(prover: Prover, context: Context, poly: Expr, strict: bool) -> Theorem:
    """It holds with either branch of an abs, min or max."""
    for atom in atoms_of(poly)[::-1]:
        if atom.op in PIECEWISE and prover.growth.varies(atom):
            fact, (condition, equations) = below(0, poly, strict), branch_equations(atom)
            cases = [
                rewritten(fact, prover.holds(context, fact.replace({atom: equation.fact.right})), equation)
                for equation in equations
            ]
            return by_cases(condition, *cases)
    raise Fail


WAYS = (solved, two_products, shared_out, by_branches, estimated)
