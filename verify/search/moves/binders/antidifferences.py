"""Suggests G with G(x) - G(x - 1) = f(x): polynomial, geometric and telescoping sums."""

from verify.language.expression import ONE, ZERO, Expr, node
from verify.search.base.polynomials import product, raised, total
from verify.search.context.context import Context
from verify.search.moves.binders.ranges import at, mentions, simplified, tidy
from verify.search.moves.binders.summands import (
    by_kernels,
    exponents,
    is_polynomial,
    leading,
    partial_fractions,
    quotient,
    separated,
)

MAX_DEGREE, MAX_SHIFT, MAX_PIECES = 30, 4, 12


def common_ratio(context: Context, kernel: Expr, x: Expr) -> Expr | None:
    found = exponents(kernel, x)
    if found is None:
        return None
    ratios = (node("exp", slope) if atom.op == "exp" else atom.args[0] ** slope for atom, slope in found)
    return simplified(context, product(ratios))


def _of_polynomial(poly: Expr, ratio: Expr, x: Expr) -> Expr | None:
    """Q with ratio*Q(x) - Q(x - 1) = poly, one leading term at a time."""
    terms = []
    while poly is not ZERO:
        degree, lead = leading(poly, x)
        if degree > MAX_DEGREE:
            return None
        term = lead * raised(x, degree) * (x / (degree + 1) if ratio is ONE else 1 / (ratio - 1))
        terms.append(term)
        poly = tidy(poly - ratio * term + at(term, x, x - 1))
    return tidy(total(terms))


def _telescoped(context: Context, pieces: list[Expr], x: Expr) -> Expr | None:
    """Each piece is moved onto another that it is a shift of, and all must cancel."""
    terms, remaining = [], [separated(piece, x) for piece in pieces]
    while remaining:
        weight, piece = remaining.pop()
        if weight is ZERO:
            continue
        matches = (
            (position, shift, multiple)
            for size in range(MAX_SHIFT + 1)
            for shift in {size, -size}
            for position, (_, other) in enumerate(remaining)
            if (multiple := quotient(context, piece, at(other, x, x + shift))) and not mentions(multiple, x)
        )
        if not (match := next(matches, None)):
            return None
        position, shift, multiple = match
        kept, other = remaining[position]
        remaining[position] = tidy(kept + weight * multiple), other
        between = total(at(other, x, x + step) for step in range(min(shift, 0) + 1, max(shift, 0) + 1))
        terms.append(weight * multiple * (between if shift > 0 else -between))
    return total(terms)


def antidifference(context: Context, term: Expr, x: Expr) -> Expr | None:
    terms, others = [], []
    for kernel, rational in by_kernels(context, term, x).items():
        ratio, pieces = common_ratio(context, kernel, x), partial_fractions(rational, x)
        others += [piece * kernel for piece in pieces if not (ratio and is_polynomial(piece, x))]
        if ratio:
            factor = _of_polynomial(tidy(total(each for each in pieces if is_polynomial(each, x))), ratio, x)
            if factor is None:
                return None
            terms.append(product([factor, at(kernel, x, x + 1)]) if factor is not ZERO else ZERO)
    rest = _telescoped(context, others, x) if len(others) <= MAX_PIECES else None
    if rest is None and term.op == "-" and quotient(context, term.args[1], at(term.args[0], x, x + 1)) is ONE:
        return -term.args[1]
    if rest is None and term.op == "-" and quotient(context, term.args[0], at(term.args[1], x, x + 1)) is ONE:
        return term.args[0]
    return rest and total([*terms, rest])
