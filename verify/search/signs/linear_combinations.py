"""Writes a polynomial as a sum of known facts, each times a monomial, by linear programming."""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import combinations, combinations_with_replacement, permutations
from typing import NamedTuple

from verify.language.expression import ONE, Expr, number
from verify.search.base.functions import INCREASING
from verify.search.base.polynomials import (
    Monomial,
    Terms,
    atom_order,
    atoms_of,
    factored,
    term_expr,
    terms_of,
)
from verify.search.base.simplex import nonnegative_weights
from verify.search.base.theorems import Theorem, below, follows
from verify.search.base.trigonometry import partner, pythagoras
from verify.search.context.context import Context
from verify.search.signs import constant_bounds
from verify.search.signs.coefficient_signs import Part, concluded, monomial_sign, summed, times

MAX_TERMS, MAX_COLUMNS, MAX_PRODUCT_COLUMNS = 24, 150, 500
_STRICT_WEIGHT: Monomial = ((ONE, 0),)  # a row of its own


class Column(NamedTuple):
    terms: Terms
    part: Part


def quotient_of(monomial: Monomial, divisor: Monomial) -> Monomial | None:
    powers = dict(monomial)
    for atom, power in divisor:
        if powers.get(atom, 0) < power:
            return None
        powers[atom] -= power
    return tuple(pair for pair in powers.items() if pair[1])


def _product_of(first: Monomial, second: Monomial) -> Monomial:
    if not (first and second):
        return first or second
    powers = dict(first)
    for atom, power in second:
        powers[atom] = powers.get(atom, 0) + power
    return tuple(sorted(powers.items(), key=lambda pair: atom_order(pair[0])))


def _linked(context: Context, poly: Expr) -> tuple[list[Theorem], list[Expr]]:
    """The ties that a chain of shared atoms joins to the polynomial, and all their atoms."""
    atoms, ties = dict.fromkeys(atoms_of(poly)), []
    for _ in context.ties:
        for tie in context.ties:
            if tie not in ties and any(atom.variables and atom in atoms for atom in atoms_of(tie.gap)):
                ties.append(tie)
                atoms.update(dict.fromkeys(atoms_of(tie.gap)))
    return ties, list(atoms)


def _facts(context: Context, poly: Expr) -> list[Column]:
    ties, atoms = _linked(context, poly)
    known: list[Theorem | None] = [*ties]
    for atom in atoms:
        bound_of = constant_bounds.exact_bound if atom.variables else constant_bounds.rational_bound
        known += [bound_of(context, atom, upper) for upper in (False, True)]
    for wave in atoms:
        if wave.op == "sin" and partner(wave) in atoms:
            circle = pythagoras(wave)
            sides = circle.fact.left, circle.fact.right
            known += [follows(below(*order), circle) for order in (sides, sides[::-1])]
    for first, second in permutations([atom for atom in atoms_of(poly) if atom.variables], 2):
        if first.op == second.op and first.op in INCREASING:
            known.append(constant_bounds.order_between(context, first, second))
    return [
        Column(terms_of(theorem.gap), Part(theorem.gap, (theorem,), theorem.strict))
        for theorem in filter(None, known)
        if factored(theorem.gap).bottom is ONE
    ]


def _multiples(context: Context, facts: list[Column], wanted: Iterable[Monomial]) -> Iterator[Column]:
    """Each fact times each monomial that brings one of its terms onto a wanted one."""
    wanted = list(wanted)
    for fact in facts:
        quotients = [quotient_of(monomial, own) for own in fact.terms if own for monomial in wanted]
        for multiplier in dict.fromkeys([(), *quotients]):
            if multiplier is not None and (signed := monomial_sign(context, multiplier)):
                terms = {_product_of(multiplier, own): signed[0] * c for own, c in fact.terms.items()}
                yield Column(terms, times(signed[1], fact.part))


def _products(facts: list[Column], poly: Expr) -> Iterator[Column]:
    for first, second in combinations_with_replacement(facts, 2):
        part = times(first.part, second.part)
        yield Column(terms_of(part.expr), part)
    roots = [tuple((atom, k // 2) for atom, k in m) for m in terms_of(poly) if all(k % 2 == 0 for _, k in m)]
    for a, b in combinations(map(term_expr, roots[:8]), 2):
        for base in (a - b, a + b, a - 2 * b, 2 * a - b):
            yield Column(terms_of(base**2), Part(base**2, (), False))


def _monomials(target: Terms, columns: list[Column]) -> list[Monomial]:
    return list(dict.fromkeys([(), *target, *(monomial for column in columns for monomial in column.terms)]))


def _solved(context: Context, poly: Expr, strict: bool, columns: list[Column]) -> Theorem | None:
    target = terms_of(poly)
    for monomial in _monomials(target, columns):
        if signed := monomial_sign(context, monomial):
            columns = [*columns, Column({monomial: Fraction(signed[0])}, signed[1])]
    weights = nonnegative_weights([column.terms for column in columns], target)
    if weights is not None and strict and not any(columns[index].part.strict for index in weights):
        counted = [c.terms | {_STRICT_WEIGHT: Fraction(1)} if c.part.strict else c.terms for c in columns]
        surplus = {_STRICT_WEIGHT: Fraction(-1)}
        weights = nonnegative_weights([*counted, surplus], target | {_STRICT_WEIGHT: Fraction(1, 10**9)})
    if weights is None:
        return None
    parts = [
        times(Part(number(w), (), True), columns[i].part) for i, w in weights.items() if i < len(columns)
    ]
    return concluded(poly, summed(parts))


def by_linear_combination(context: Context, poly: Expr, strict: bool) -> Theorem | None:
    target = terms_of(poly)
    is_linear = all(sum(power for atom, power in monomial if atom.variables) <= 1 for monomial in target)
    if (
        len(target) > MAX_TERMS
        or not (is_linear or _linked(context, poly)[0])
        or not context.allows(poly, strict)
    ):
        return None
    columns = list(_multiples(context, _facts(context, poly), target))
    return _solved(context, poly, strict, columns) if len(columns) <= MAX_COLUMNS else None


def by_products(context: Context, poly: Expr, strict: bool) -> Theorem | None:
    """A wider and slower search: also products of two facts, and squares."""
    target = terms_of(poly)
    if len(target) > MAX_TERMS:
        return None
    facts = _facts(context, poly)
    first = list(_multiples(context, facts, target))
    if len(facts) > 16:
        return None
    products = list(_products(facts, poly))
    for columns in (
        [*_multiples(context, facts, _monomials(target, first)), *_multiples(context, products, target)],
        first + products,
    ):
        if len(columns) <= MAX_PRODUCT_COLUMNS:
            return _solved(context, poly, strict, columns)
    return None
