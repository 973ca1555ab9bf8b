"""A term as a sum of plain functions of x, with coefficients that are free of x."""

from fractions import Fraction

from verify.language.expression import ONE, ZERO, Expr
from verify.search.base.polynomials import (
    Factored,
    atoms_of,
    coefficients,
    factored,
    grouped,
    is_compound,
    raised,
    term_expr,
)
from verify.search.context.context import Context
from verify.search.moves.binders.ranges import at, mentions, simplified, tidy
from verify.search.normal.normal_form import normalize


def is_rational(term: Expr, x: Expr) -> bool:
    return all(atom is x or not mentions(atom, x) for atom in atoms_of(term))


def separated(term: Expr, x: Expr) -> tuple[Expr, Expr]:
    """The factor that is free of x, and the rest."""
    form = factored(term)
    fixed, varying = (
        [pair for pair in form.factors if mentions(pair[0], x) == side] for side in (False, True)
    )
    return Factored(form.constant, tuple(fixed)).expr, Factored(Fraction(1), tuple(varying)).expr


def leading(term: Expr, x: Expr) -> tuple[int, Expr]:
    """The degree and the leading coefficient of a rational function."""
    form = factored(term)
    (m, a), (n, b) = (next(iter(coefficients(side, x).items())) for side in (form.top, form.bottom))
    return m - n, tidy(a / b)


def quotient(context: Context, top: Expr, bottom: Expr) -> Expr | None:
    """In lowest terms. Unlike a normal form it needs no sign of the divisor."""
    top, bottom = simplified(context, top), simplified(context, bottom)
    if bottom is ZERO:
        return None
    form = factored(top / bottom)
    return tidy(simplified(context, form.top) / simplified(context, form.bottom))


def by_kernels(context: Context, term: Expr, x: Expr) -> dict[Expr, Expr]:
    """For each product of functions of x, the rational function that it is multiplied by."""
    form = normalize(context, term).form
    if not form.constant:
        return {}
    divisors = [(factor, power) for factor, power in form.factors if power < 0]
    plain, other = (
        Factored(Fraction(1), tuple(pair for pair in divisors if is_rational(pair[0], x) == side)).expr
        for side in (True, False)
    )
    groups = grouped(form.top, lambda atom: atom is not x and mentions(atom, x))
    return {tidy(term_expr(outer) * other): tidy(inner * plain) for outer, inner in groups.items()}


def partial_fractions(rational: Expr, x: Expr) -> list[Expr]:
    """Powers of x, powers of its linear divisors, and what is left."""
    pieces = []
    while rational is not ZERO and (top := leading(rational, x))[0] >= 0:
        pieces.append(top[1] * raised(x, top[0]))
        rational = tidy(rational - pieces[-1])
    while rational is not ZERO:
        poles = [
            (factor, -power)
            for factor, power in factored(rational).factors
            if power < 0 and max(coefficients(factor, x)) == 1
        ]
        if not poles:
            return [*pieces, rational]
        factor, order = poles[0]
        line = coefficients(factor, x)
        residue = at(tidy(rational * raised(factor, order)), x, -line.get(0, ZERO) / line[1])
        pieces.append(tidy(residue) / raised(factor, order))
        rational = tidy(rational - pieces[-1])
    return pieces


def is_polynomial(rational: Expr, x: Expr) -> bool:
    return not mentions(factored(rational).bottom, x)


def exponents(kernel: Expr, x: Expr) -> list[tuple[Expr, Expr]] | None:
    """For a product of exponentials and powers that are linear in x: each atom, and its exponent's slope."""
    found = []
    for atom, power in factored(kernel).factors if kernel is not ONE else ():
        if is_compound(atom) or atom.op not in ("exp", "^") or (atom.op == "^" and mentions(atom.args[0], x)):
            return None
        exponent = atom.args[-1]
        slope = tidy(power * (at(exponent, x, x + 1) - exponent))
        if mentions(slope, x):
            return None
        found.append((atom, slope))
    return found
