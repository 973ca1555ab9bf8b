"""Reads a polynomial's sign off its coefficients, after each atom is shifted to its bounds.

An atom with one bound is written as the distance from it. One with two gives Bernstein's basis.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import comb
from typing import NamedTuple

from verify.language.expression import ONE, ZERO, Expr, number
from verify.search.base.constant_signs import enclosed
from verify.search.base.memo import remembered
from verify.search.base.numeric import as_fraction, finite_extremes, is_moderate, rounded
from verify.search.base.polynomials import (
    Monomial,
    Terms,
    atom_order,
    expanded,
    polynomial,
    raised,
    terms_of,
    total,
)
from verify.search.base.theorems import Theorem, below, combine
from verify.search.context.context import Context
from verify.search.signs import constant_bounds

MAX_WORK = 6_000


class Part(NamedTuple):
    """A term that is evidently not negative, given the premises."""

    expr: Expr
    premises: tuple[Theorem, ...]
    strict: bool


def _power(bound: Theorem, exponent: int) -> Part:
    return Part(raised(bound.gap, exponent), (bound,) * (exponent > 0), bound.strict or not exponent)


def times(*parts: Part) -> Part:
    expr, strict = ONE, True
    premises: tuple[Theorem, ...] = ()
    for part in parts:
        if part.expr is not ONE:
            expr = part.expr if expr is ONE else expr * part.expr
        premises += part.premises
        strict = strict and part.strict
    return Part(expr, premises, strict)


def summed(parts: Sequence[Part]) -> Part:
    premises = tuple(dict.fromkeys(premise for part in parts for premise in part.premises))
    return Part(total(part.expr for part in parts), premises, any(part.strict for part in parts))


def concluded(poly: Expr, part: Part) -> Theorem:
    if len(part.premises) == 1 and part.premises[0].fact == below(0, poly, part.strict):
        return part.premises[0]
    return combine(below(0, poly, part.strict), part.expr, *part.premises)


def atom_sign(context: Context, atom: Expr) -> tuple[int, Part] | None:
    """The atom's sign, and its size as a part."""
    if ("atom sign", atom) not in context.memo:
        context.memo["atom sign", atom] = _atom_sign(context, atom)
    return context.memo["atom sign", atom]


def _atom_sign(context: Context, atom: Expr) -> tuple[int, Part] | None:
    if (plain := constant_bounds.sign_of_atom(context, atom)) and (plain.strict or atom.variables):
        return 1, _power(plain, 1)
    for upper in (False, True):
        if bound := constant_bounds.rational_bound(context, atom, upper):
            limit = constant_bounds.limit_of(bound, upper)
            if limit.value <= 0 if upper else limit.value >= 0:
                fact = constant_bounds.ordered(ZERO, atom, upper, bound.strict or limit is not ZERO)
                if bound.fact != fact:
                    bound = (
                        combine(fact, bound.gap + abs(limit.value), bound)
                        if atom.variables
                        else enclosed(fact)
                    )
                assert bound is not None
                return (-1, Part(-atom, (bound,), bound.strict)) if upper else (1, _power(bound, 1))
    return None


def monomial_sign(context: Context, monomial: Monomial) -> tuple[int, Part] | None:
    direction, parts = 1, []
    for atom, power in monomial:
        if found := atom_sign(context, atom):
            direction *= found[0] ** power
            parts.append(found[1] if power == 1 else found[1]._replace(expr=raised(found[1].expr, power)))
        elif power % 2:
            return None
        else:
            parts.append(Part(atom**power, (), False))
    return direction, times(*parts)


def _term_by_term(context: Context, terms: Terms) -> Part | None:
    found = []
    for monomial, coefficient in terms.items():
        signed = monomial_sign(context, monomial)
        if not signed or signed[0] * coefficient.numerator < 0:
            return None
        found.append((coefficient, signed[1]))
    return summed([times(Part(number(abs(c)), (), True), part) for c, part in found])


def _mixed(rows: Sequence[Terms], weights: Sequence[Fraction | int]) -> Terms:
    mixture: Terms = {}
    for row, weight in zip(rows, weights, strict=True):
        is_unit = weight == 1
        for monomial, coefficient in row.items() if weight else ():
            share = coefficient if is_unit else weight * coefficient
            mixture[monomial] = mixture[monomial] + share if monomial in mixture else share
    return {monomial: coefficient for monomial, coefficient in mixture.items() if coefficient}


def _moved(rows: Sequence[Terms], origin: Fraction, step: Fraction | int) -> list[Terms]:
    """The coefficients of s, where the atom is origin + step*s."""
    return [_mixed(rows[k:], weights) for k, weights in enumerate(_shift(len(rows), origin, step))]


@remembered
def _shift(size: int, origin: Fraction, step: Fraction | int) -> list[list[Fraction]]:
    return [[comb(j, k) * origin ** (j - k) * step**k for j in range(k, size)] for k in range(size)]


def _mixture(first: tuple[Part, Part], second: tuple[Part, Part]) -> Part | None:
    """p*a + q*b is positive if a and b are and p + q is a positive number w: times a + b it exceeds w*a*b."""
    (a, p), (b, q) = first, second
    width = expanded(p.expr + q.expr)
    if width.op != "number":
        return None
    top = summed([times(Part(width, (), True), a, b), times(p, a, a), times(q, b, b)])
    return top._replace(expr=top.expr / (a.expr + b.expr))


class _Shifter:
    def __init__(self, context: Context) -> None:
        self.context, self.work = context, 0

    def part(self, terms: Terms) -> Part | None:
        varying = {monomial[-1][0] for monomial in terms if monomial and monomial[-1][0].variables}
        if plain := _term_by_term(self.context, terms):
            return plain
        if not varying:
            positive = enclosed(below(0, polynomial(terms), True), (64, 256))
            return _power(positive, 1) if positive else None
        atom = max(varying, key=atom_order)
        rows: list[Terms] = []
        for monomial, coefficient in terms.items():
            power = monomial[-1][1] if monomial and monomial[-1][0] is atom else 0
            rows += [{} for _ in range(power + 1 - len(rows))]
            rows[power][monomial[:-1] if power else monomial] = coefficient
        self.work += len(terms) * len(rows)
        if self.work > MAX_WORK:
            return None
        basis = self._basis(atom, rows)
        pairs = []
        for weight, row in basis[-1:] + basis[:-1]:
            if row:
                if not (weight and (inner := self.part(row))):
                    return None
                pairs.append((inner, weight))
        whole = summed([times(*pair) for pair in pairs])
        if not whole.strict and len(pairs) == len(basis) == 2 and all(inner.strict for inner, _ in pairs):
            return _mixture(*pairs) or whole
        return whole

    def _basis(self, atom: Expr, rows: list[Terms]) -> list[tuple[Part | None, Terms]]:
        low, high = (constant_bounds.rational_bound(self.context, atom, upper) for upper in (False, True))
        n = len(rows) - 1
        if low and high and (width := high.fact.right.value - low.fact.left.value) > 0:
            rows = _moved(rows, low.fact.left.value, width)
            return [
                (
                    times(_power(low, k), _power(high, n - k)),
                    _mixed(rows[: k + 1], [comb(n - j, k - j) / width**n for j in range(k + 1)]),
                )
                for k in range(n + 1)
            ]
        if bound := low or high:
            origin = constant_bounds.limit_of(bound, not low).value
            return [(_power(bound, k), row) for k, row in enumerate(_moved(rows, origin, 1 if low else -1))]
        return [(None if k % 2 else Part(raised(atom, k), (), not k), row) for k, row in enumerate(rows)]


def by_coefficients(context: Context, poly: Expr, strict: bool) -> Theorem | None:
    terms = terms_of(poly)
    part = _Shifter(context).part(terms)
    if part is None:
        return None
    if part.strict or not strict:
        return concluded(poly, part)
    # No one term of Bernstein's basis is positive throughout, so a little is set aside.
    extremes = finite_extremes(context.samples(poly.variables).values(poly))
    if not (extremes and extremes[0] > 0 and is_moderate(extremes[0])):
        return None
    margin = rounded(as_fraction(extremes[0]) / 1000, 0, False)
    rest = _Shifter(context).part(_mixed([terms, {(): margin}], [1, -1]))
    return rest and concluded(poly, summed([rest, Part(number(margin), (), True)])) if margin else None
