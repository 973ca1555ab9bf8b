"""Polynomials and factored quotients over atoms: the subterms that are not sums, products or quotients."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, reduce
from operator import mul

from flint import fmpq_mpoly

from verify.kernel.algebra import is_expanded
from verify.language.expression import ONE, ZERO, Expr, number, replace
from verify.language.text import Printer
from verify.search.base.expansion import TooLarge, multiplied_out
from verify.search.base.factoring import irreducible_factors
from verify.search.base.memo import remembered

Monomial = tuple[tuple[Expr, int], ...]  # atoms in `atom_order`, with positive exponents
Terms = dict[Monomial, Fraction]
MAX_TERMS = 1_500
MAX_FACTORED_DEGREE = 150
_UNIT = Fraction(1)
_FIELD_OPERATIONS = frozenset(("+", "-", "*", "/", "neg"))

_printer = remembered(Printer)
_fraction = remembered(Fraction)


@remembered
def atom_order(atom: Expr) -> tuple[bool, int, str]:
    """Constants first, then by size. It depends on the text alone, so every run agrees."""
    return bool(atom.variables), atom.size, _printer().text(atom)


def _always(_: Expr) -> bool:
    return True


def is_compound(term: Expr) -> bool:
    return term.op in _FIELD_OPERATIONS or (term.op == "^" and is_expanded(term, _always))


@remembered
def atoms_of(expr: Expr) -> tuple[Expr, ...]:
    atoms, seen, waiting = [], set(), [expr]
    while waiting:
        if (part := waiting.pop()) not in seen:
            seen.add(part)
            if part.op in _FIELD_OPERATIONS or (part.op == "^" and is_compound(part)):
                waiting += part.args[::-1]
            elif part.op != "number":
                atoms.append(part)
    return tuple(sorted(atoms, key=atom_order))


def replace_atoms(expr: Expr, replacements: dict[Expr, Expr]) -> Expr:
    """Like `replace`, but it does not look inside atoms."""
    return replace(expr, {atom: atom for atom in atoms_of(expr)} | replacements)


def product(factors: Iterable[Expr]) -> Expr:
    return reduce(mul, [factor for factor in factors if factor is not ONE] or [ONE])


def total(summands: Iterable[Expr]) -> Expr:
    parts = [summand for summand in summands if summand is not ZERO]
    return sum(parts[1:], parts[0]) if parts else ZERO


def raised(base: Expr, exponent: int) -> Expr:
    return ONE if exponent == 0 else base if exponent == 1 else base**exponent


def term_expr(monomial: Monomial, coefficient: Fraction = Fraction(1)) -> Expr:
    expr = number(coefficient)
    for atom, power in monomial:
        if (factor := atom if power == 1 else raised(atom, power)) is not ONE:
            expr = factor if expr is ONE else expr * factor
    return expr


@remembered
def _known_terms() -> dict[Expr, Terms]:
    return {}


@remembered
def _term_order(monomial: Monomial) -> list[tuple[tuple[bool, int, str], int]]:
    return [(atom_order(atom), power) for atom, power in monomial[::-1]]


def polynomial(terms: Terms) -> Expr:
    """The one way in which a polynomial is written: positive terms first, each kind in a fixed order."""
    ordered = sorted(filter(terms.__getitem__, terms), key=_term_order, reverse=True)
    expr, negative = ZERO, []
    for monomial in ordered:
        if terms[monomial].numerator < 0:
            negative.append(monomial)
        else:
            summand = term_expr(monomial, terms[monomial])
            expr = summand if expr is ZERO else expr + summand
    for monomial in negative:
        size = term_expr(monomial, -terms[monomial])
        expr = expr - size if expr is not ZERO else -size if monomial else number(terms[monomial])
    _known_terms()[expr] = {monomial: terms[monomial] for monomial in ordered}
    return expr


def _read(poly: fmpq_mpoly, atoms: tuple[Expr, ...]) -> Terms:
    if len(poly) > MAX_TERMS:
        raise TooLarge
    return {
        tuple([(atom, int(power)) for atom, power in zip(atoms, powers, strict=False) if power]): _fraction(
            int(coefficient.p), int(coefficient.q)
        )
        for powers, coefficient in zip(poly.monoms(), poly.coeffs(), strict=True)
    }


def terms_of(expr: Expr) -> Terms:
    """The terms, leading one first, of an expression that divides by numbers only. Do not change them."""
    known = _known_terms()
    if expr not in known:
        atoms = atoms_of(expr)
        known[expr] = known[polynomial(_read(multiplied_out(expr, atoms)[0], atoms))]
    return known[expr]


def expanded(expr: Expr) -> Expr:
    return polynomial(terms_of(expr))


def scaled(poly: Expr, factor: Fraction | int) -> Expr:
    return poly if factor == 1 else polynomial({m: c * factor for m, c in terms_of(poly).items()})


def grouped(poly: Expr, is_outer: Callable[[Expr], object]) -> dict[Monomial, Expr]:
    """`poly` as a polynomial in the atoms that `is_outer` picks, with polynomial coefficients."""
    groups: dict[Monomial, Terms] = {}
    for monomial, coefficient in terms_of(poly).items():
        outer = tuple(pair for pair in monomial if is_outer(pair[0]))
        groups.setdefault(outer, {})[tuple(pair for pair in monomial if pair not in outer)] = coefficient
    return {outer: polynomial(terms) for outer, terms in groups.items()}


@remembered
def coefficients(poly: Expr, atom: Expr) -> dict[int, Expr]:
    """The coefficient of each power of `atom`, highest first."""
    by_power = {
        outer[0][1] if outer else 0: inner for outer, inner in grouped(poly, lambda a: a is atom).items()
    }
    return dict(sorted(by_power.items(), reverse=True))


@dataclass(frozen=True)
class Factored:
    """A constant times powers of irreducible polynomials, each with a positive leading coefficient."""

    constant: Fraction
    factors: tuple[tuple[Expr, int], ...] = ()

    @cached_property
    def top(self) -> Expr:
        powers = [raised(factor, power) for factor, power in self.factors if power > 0]
        if self.constant == -1 and powers:
            return -product(powers)
        return product([number(self.constant), *powers])

    @cached_property
    def bottom(self) -> Expr:
        return product(raised(factor, -power) for factor, power in self.factors if power < 0)

    @cached_property
    def expr(self) -> Expr:
        return self.top if self.bottom is ONE else self.top / self.bottom

    @property
    def is_irreducible(self) -> bool:
        return abs(self.constant) == 1 and [power for _, power in self.factors] == [1]


def _factor(poly: fmpq_mpoly, atoms: tuple[Expr, ...]) -> tuple[Fraction, list[tuple[Expr, int]]]:
    if len(poly) > MAX_TERMS:
        raise TooLarge
    if poly.is_one():
        return _UNIT, []
    is_low = poly.total_degree() <= MAX_FACTORED_DEGREE
    content, parts = irreducible_factors(poly) if is_low else poly.factor_squarefree()
    constant, factors = Fraction(int(content.p), int(content.q)), []
    for part, power in parts:
        terms = _read(part, atoms)
        if terms[max(terms, key=_term_order)].numerator < 0:
            terms = {monomial: -coefficient for monomial, coefficient in terms.items()}
            constant *= (-1) ** int(power)
        factors.append((polynomial(terms), int(power)))
    return constant, factors


@remembered
def factored(expr: Expr) -> Factored:
    """Equal to `expr` wherever none of its divisors is 0."""
    if not is_compound(expr):
        return Factored(expr.value) if expr.op == "number" else Factored(_UNIT, ((expr, 1),))
    atoms = atoms_of(expr)
    top, bottom = multiplied_out(expr, atoms)
    (a, above), (b, beneath) = _factor(top, atoms), _factor(bottom, atoms)
    factors = above + [(factor, -power) for factor, power in beneath]
    return Factored(a if b is _UNIT else a / b, tuple(sorted(factors, key=lambda pair: atom_order(pair[0]))))
