"""Both sides touch in several places that move with the other variables: split wherever the slope is 0.

No equation is solved. The places are looked for among small multiples of the goal's own terms.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product

from verify.kernel.calculus import derivative
from verify.kernel.facts import negation
from verify.language.expression import ONE, Expr, number, replace
from verify.search.base.numeric import Points, evaluate, is_negligible
from verify.search.base.polynomials import total
from verify.search.base.theorems import below, by_cases, discharged, gap
from verify.search.context.context import Context
from verify.search.goals.derived_contexts import assuming
from verify.search.goals.goal import Attempt, Goal, Proof, applications, first_of_all
from verify.search.goals.reduction import prove
from verify.search.moves.monotone import from_an_end
from verify.search.signs.constant_bounds import limit_of

_MULTIPLES = [Fraction(halves, 2) for halves in (0, 2, -2, 4, -4, 1, -1)]
_MAX_TERMS, _MAX_PLACES = 2, 5


def between_turning_points(goal: Goal) -> Iterator[Attempt]:
    context = goal.context
    for x, terms in _families(goal) if len(goal.variables) > 1 and not context.ties else ():
        places = _turning_points(goal, x, terms)
        if len(places) > sum(_touches(goal, x, each) for each in places) > 1:
            inner = [each for each in places if context.changes_sign(x - each)]
            if inner:
                yield Attempt(-1, first_of_all(context, _by_pieces(goal, context, x, inner)))
                return


def _families(goal: Goal) -> Iterator[tuple[Expr, list[Expr]]]:
    """A variable that stands in a function, and terms without it of which its places may be made."""
    functions = applications(goal.poly)
    for x in goal.variables:
        fixed = [each for each in functions if x.value not in each.variables]
        if len(fixed) < len(functions):
            for terms in (fixed, [ONE, *(y for y in goal.variables if y is not x)]):
                if 0 < len(terms) <= _MAX_TERMS:
                    yield x, terms


def _turning_points(goal: Goal, x: Expr, terms: Sequence[Expr]) -> list[Expr]:
    """In their order at a typical point."""
    samples, slope = goal.context.samples(goal.poly.variables), derivative(goal.poly, x)
    if not samples.count:
        return []
    point = samples.typical_point()
    values = [evaluate(term, point) for term in terms]
    choices = list(product(_MULTIPLES, repeat=len(terms)))
    tried = [sum(float(k) * value for k, value in zip(each, values, strict=True)) for each in choices]
    line = Points({y: [value] * len(tried) for y, value in point.items()} | {x: tried}, len(tried))
    found = [
        total(number(k) * term for k, term in zip(choice, terms, strict=True) if k)
        for choice, value in zip(choices, line.values(slope), strict=True)
        if is_negligible(value)
    ]
    if len(found) > _MAX_PLACES:  # the goal does not depend on x, or the terms on each other
        return []
    return sorted(found, key=lambda place: evaluate(place, point).mid())


def _touches(goal: Goal, x: Expr, place: Expr) -> bool:
    samples = goal.context.samples(goal.poly.variables)
    return samples.signs(replace(goal.poly, {x: place})) - {2} == {0}


def _by_pieces(goal: Goal, piece: Context, x: Expr, places: Sequence[Expr]) -> Proof:
    if not places:
        return (yield from _from_its_contact(goal, piece, x))
    middle = len(places) // 2
    cut = below(x, places[middle])
    before = yield from _by_pieces(goal, assuming(piece, cut), x, places[:middle])
    after = yield from _by_pieces(goal, assuming(piece, negation(cut)), x, places[middle + 1 :])
    return by_cases(cut, before, after)


def _from_its_contact(goal: Goal, piece: Context, x: Expr) -> Proof:
    for upper, ends in enumerate(() if piece.contradiction else piece.general.bounds(x)):
        for end in ends:
            is_nearest = all(piece.allows(gap(other.fact) - gap(end.fact)) for other in ends)
            if is_nearest and _touches(goal, x, limit_of(end, upper > 0)):
                theorem = yield from from_an_end(goal._replace(context=piece.general), x, end, not upper)
                return discharged(theorem, piece.theorems)
    return (yield from prove(piece, goal.fact))
